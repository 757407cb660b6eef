package section

import (
	"cmp"
	_ "embed"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/xrash/smetrics"
)

// scripts/tables describes the format.
//
//go:embed catalogue.txt
var catalogueText string

// Entry is a section found by its name.
type Entry struct {
	Shape
	Name   string
	Source string  // a standard, "user", or FromName
	Unit   float64 // of the dimensions, in metres
	Paired bool    // two of the shape, back to back
	Gap    float64
}

// FromName is the Source of a section whose name spells its size.
const FromName = "name"

const inch, millimetre = units.Inch, 0.001

// Catalogue finds sections. Its zero value has the built-in tables.
type Catalogue struct {
	own map[string]Entry
	// Rows are indexed by first character on demand, so that a small file does not pay for 7,292 sections.
	indexed map[byte]map[string]row
}

type row struct{ heading, text string }

// Find looks in the user's table, then the standards, then at the name itself.
func (c *Catalogue) Find(text string, imperialFile bool) (Entry, bool) {
	if len(text) > 100 {
		return Entry{}, false
	}
	parsed := parseName(text)
	if entry, ok := c.findOne(parsed, imperialFile); ok {
		entry.Name = cmp.Or(entry.Name, text)
		return entry, true
	}
	one, gap, shortLegs, ok := parsed.halved()
	if !ok {
		return Entry{}, false
	}
	entry, ok := c.findOne(one, imperialFile)
	if !ok || entry.Kind != Angle && entry.Kind != Channel {
		return Entry{}, false
	}
	if shortLegs && entry.Kind == Angle {
		entry.Depth, entry.Width = entry.Width, entry.Depth
	}
	if entry.Unit == inch && one.numbers[0] > 50 { // a metric alias of an inch section
		gap *= millimetre / inch
	}
	entry.Name = cmp.Or(entry.Name, text)
	entry.Paired = true
	entry.Gap = gap
	return entry, true
}

func (c *Catalogue) findOne(parsed name, imperialFile bool) (Entry, bool) {
	if parsed.pattern == "" {
		return Entry{}, false
	}
	standard := parsed.standardized()
	for _, candidate := range []name{parsed, standard} {
		if entry, ok := c.own[candidate.key()]; ok {
			return entry, true
		}
		if found, ok := c.rows(candidate.pattern[0])[candidate.key()]; ok {
			return found.entry(), true
		}
	}
	shape, inches, ok := standard.ownSize(imperialFile)
	entry := Entry{Shape: shape, Source: FromName, Unit: millimetre}
	if inches {
		entry.Unit = inch
	}
	return entry, ok
}

func eachName(visit func(name string, r row)) {
	heading := ""
	for line := range strings.Lines(catalogueText) {
		switch line = strings.TrimRight(line, "\r\n"); line[0] {
		case '#':
		case '=':
			heading = line[2:]
		default:
			for name := range strings.SplitSeq(line[:strings.IndexByte(line, '\t')], "|") {
				visit(name, row{heading, line})
			}
		}
	}
}

func (c *Catalogue) rows(first byte) map[string]row {
	if rows, ok := c.indexed[first]; ok {
		return rows
	}
	rows := map[string]row{}
	eachName(func(name string, r row) {
		if name[0]&^0x20 == first&^0x20 || first == '#' && name[0]-'0' <= 9 {
			if key := parseName(name).key(); rows[key].text == "" {
				rows[key] = r
			}
		}
	})
	if c.indexed == nil {
		c.indexed = map[byte]map[string]row{}
	}
	c.indexed[first] = rows
	return rows
}

func (r row) entry() Entry {
	cells := strings.Split(r.text, "\t")
	var sizes [8]float64
	for n, cell := range cells[2:] {
		sizes[n], _ = strconv.ParseFloat(cell, 64) // An empty cell is 0.
	}
	source, unit, _ := strings.Cut(r.heading, " ")
	entry := Entry{Source: source, Unit: millimetre, Shape: Shape{
		Kind: Kind(cells[1]), Depth: sizes[0], Width: sizes[1], Web: sizes[2], Flange: sizes[3], RootRadius: sizes[4],
		EdgeRadius: sizes[5], Slope: math.Tan(sizes[6] * math.Pi / 180), Lip: sizes[7],
	}}
	// DIN 1026 gauges the deepest channels along the outstand, like everyone else.
	entry.GaugeFromCentre = source == "european" && entry.Slope != 0 && (entry.Kind == I || entry.Depth <= 300)
	entry.Name, _, _ = strings.Cut(cells[0], "|")
	if unit == "in" {
		entry.Unit = inch
	}
	return entry
}

// Nearest returns up to three names that are spelled much like text.
func (c *Catalogue) Nearest(text string) []string {
	type match struct {
		name     string
		distance int
	}
	var matches []match
	text = strings.ToUpper(strings.ReplaceAll(text, " ", ""))
	most := max(1, len(text)/3)
	consider := func(name string, _ row) {
		if max(len(name)-len(text), len(text)-len(name)) <= most {
			if distance := smetrics.WagnerFischer(text, strings.ToUpper(name), 1, 1, 1); distance <= most {
				matches = append(matches, match{name, distance})
			}
		}
	}
	eachName(consider)
	for _, entry := range c.own {
		consider(entry.Name, row{})
	}
	slices.SortFunc(matches, func(a, b match) int {
		return cmp.Or(a.distance-b.distance, strings.Compare(a.name, b.name))
	})
	var names []string
	for _, m := range slices.CompactFunc(matches, func(a, b match) bool { return strings.EqualFold(a.name, b.name) }) {
		if len(names) < 3 {
			names = append(names, m.name)
		}
	}
	return names
}
