package section

import (
	_ "embed"
	"iter"
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// scripts/tables describes the format.
//
//go:embed catalogue.txt
var catalogueText string

// Entry is a section found by its name.
type Entry struct {
	Shape  Shape
	Name   string
	Source string  // a table of the catalogue, "user", or FromName
	Unit   float64 // of the dimensions, in metres
	Paired bool    // two of the shape, back to back
	Gap    float64 // between a pair
}

// FromName is the Source of a section whose name spells its size.
const FromName = "name"

const inch, millimetre = units.Inch, 0.001

// Catalogue holds the tables of sections. Its zero value has the built-in ones.
type Catalogue struct {
	own map[string]Entry // the user's, by the key of each name
	// Names are indexed by first character on demand, so that a small file does not pay for 7,292 sections.
	indexed   map[byte]bool
	byPattern map[string][]listing
}

// row is a line of the built-in tables, and the heading that it stands under.
type row struct{ heading, text string }

// listing is one of a row's names.
type listing struct {
	numbers []float64
	row     row
}

// builtInNames yields every name and alias, those of the preferred tables first.
func builtInNames() iter.Seq2[string, row] {
	return func(yield func(string, row) bool) {
		heading := ""
		for line := range strings.Lines(catalogueText) {
			line = strings.TrimRight(line, "\r\n")
			if title, ok := strings.CutPrefix(line, "= "); ok {
				heading = title
			}
			names, _, isRow := strings.Cut(line, "\t")
			for name := range strings.SplitSeq(names, "|") {
				if isRow && !yield(name, row{heading, line}) {
					return
				}
			}
		}
	}
}

// listings returns the built-in names that have a pattern.
func (c *Catalogue) listings(pattern string) []listing {
	if c.indexed == nil {
		c.indexed = map[byte]bool{}
		c.byPattern = map[string][]listing{}
	}
	if first := pattern[0]; !c.indexed[first] {
		c.indexed[first] = true
		for text, r := range builtInNames() {
			if text[0] == first || first == '#' && isDigit(text[0]) {
				parsed := parseName(text)
				c.byPattern[parsed.pattern] = append(c.byPattern[parsed.pattern], listing{parsed.numbers, r})
			}
		}
	}
	return c.byPattern[pattern]
}

// lookUp finds a name as it stands, in the user's table or else the built-in ones. It gives one reading at most.
func (c *Catalogue) lookUp(n name) []reading {
	if entry, ok := c.own[n.key()]; ok {
		return []reading{{entry: entry, basis: defined, inInches: entry.Unit == inch, rarity: usual}}
	}
	var found []reading
	for _, l := range c.listings(n.pattern) {
		if !sameNumbers(l.numbers, n.numbers) {
			continue
		}
		if found == nil {
			found = []reading{l.reading(listed)}
		}
		found[0].regions |= regionOfTable[l.row.table()]
	}
	return found
}

func (l listing) reading(b basis) reading {
	entry := l.row.entry()
	inInches := entry.Unit == inch && name{numbers: l.numbers}.startsSmall()
	return reading{entry: entry, basis: b, inInches: inInches, rarity: usual, regions: regionOfTable[entry.Source]}
}

func (r row) table() string {
	table, _, _ := strings.Cut(r.heading, " ")
	return table
}

// DIN 1026 gauges deeper channels along the outstand, like everyone else.
const deepestGaugedFromCentre = 300

func (r row) entry() Entry {
	cells := strings.Split(r.text, "\t")
	s := Shape{Kind: Kind(cells[1])}
	var degrees float64
	sizes := []*float64{&s.Depth, &s.Width, &s.Web, &s.Flange, &s.RootRadius, &s.EdgeRadius, &degrees, &s.Lip}
	for n, cell := range cells[2:] {
		*sizes[n], _ = strconv.ParseFloat(cell, 64) // An empty cell is 0.
	}
	s.Slope = tangent(degrees)
	taperedByDIN := r.table() == "european" && s.Slope != 0
	s.GaugeFromCentre = taperedByDIN && (s.Kind == I || s.Depth <= deepestGaugedFromCentre)

	entry := Entry{Shape: s, Source: r.table(), Unit: millimetre}
	entry.Name, _, _ = strings.Cut(cells[0], "|")
	if strings.HasSuffix(r.heading, " in") {
		entry.Unit = inch
	}
	return entry
}

func tangent(degrees float64) float64 { return math.Tan(degrees * math.Pi / 180) }
