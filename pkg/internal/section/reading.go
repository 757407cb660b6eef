package section

import (
	"cmp"
	"math"
	"regexp"
	"slices"
)

// reading is one thing that a name can mean. Most names have one; PL1X12 has two, in inches and in millimetres.
type reading struct {
	entry    Entry
	basis    basis
	inInches bool // the name's numbers are inches. Those of W310X38.7 are not, though its table is in inches
	rarity   rarity
	regions  regions // whose tables list the name
	// idiomatic says that the name is written as names in this unit usually are: D20 in millimetres, PL6x0.5 in inches.
	idiomatic bool
	foreign   bool // it takes a metric name, such as D1, in inches
}

// basis is how a reading was come by.
type basis int

const (
	defined   basis = iota // in the user's table
	listed                 // in a built-in table
	completed              // in a built-in table, once something that the name leaves out is supplied
	spelled                // the name gives every dimension
)

// A longer text is prose.
const longestName = 100

// readings returns all that a text can mean.
func (c *Catalogue) readings(text string) []reading {
	if len(text) > longestName {
		return nil
	}
	for _, bare := range withoutTableName(text) {
		found := c.readBare(bare)
		for n := range found {
			found[n].entry.Name = cmp.Or(found[n].entry.Name, text)
		}
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

// csiForm matches CSI's names of a tee and a pair, T-IPE160/.5/ and 2UPN100/20/.
var csiForm = regexp.MustCompile(`^\s*([Tt]-|2)(.+)/(\d*\.?\d+)/\s*$`)

func (c *Catalogue) readBare(text string) []reading {
	parsed := parseName(text)
	if parsed.pattern == "" {
		return nil
	}
	if found := c.lookUp(parsed); found != nil {
		return found
	}
	if groupedNumber.MatchString(text) {
		return nil
	}
	if match := csiForm.FindStringSubmatch(text); match != nil {
		whole := c.readOne(parseName(match[2]))
		number, _, _ := readNumber(match[3], 0)
		if match[1] == "2" {
			return paired(whole, pairing{gap: number, metricGap: true})
		}
		return cutToTees(whole, number)
	}
	if found := c.readOne(parsed); found != nil {
		return found
	}
	if one, how, ok := parsed.halved(); ok {
		return paired(c.readOne(one), how)
	}
	if unslashed, ok := slashesAsTimes(text, parsed); ok {
		return slices.DeleteFunc(c.readOne(unslashed), func(r reading) bool { return r.inInches })
	}
	return nil
}

// groupedNumber finds the 1,200 of PL10x1,200, whose comma could be of either kind.
var groupedNumber = regexp.MustCompile(`(^|[^\d.,])[1-9],\d{3}($|\D)`)

// readOne reads the name of a single section.
func (c *Catalogue) readOne(written name) []reading {
	if written.pattern == "" {
		return nil
	}
	n := written.standardized()
	for _, candidate := range append([]name{written, n}, n.decoded(written)...) {
		if found := c.lookUp(candidate); found != nil {
			return found
		}
	}
	if found := c.complete(n, written); found != nil {
		return found
	}
	sizes := n.spelledSizes(written)
	sixteenths, ok := n.wallInSixteenths()
	if !ok {
		return sizes
	}
	inInches := c.lookUp(sixteenths)
	if inInches == nil {
		inInches = sixteenths.spelledSizes(written)
	}
	prefix, _ := written.split()
	if americanTubes[prefix] && len(inInches) > 0 && inInches[0].rarity == usual {
		return inInches
	}
	inMillimetres := slices.DeleteFunc(sizes, func(r reading) bool { return r.inInches })
	return append(inMillimetres, inInches...)
}

// Tables round one section's dimensions differently, and some by this much.
const sameSizeShare = 0.04

// sameSteel tells whether two readings are one section, perhaps from two tables or with its sides exchanged.
func (r reading) sameSteel(other reading) bool {
	a, b := r.entry, other.entry
	if a.Shape.Kind != b.Shape.Kind || a.Paired != b.Paired {
		return false
	}
	return slices.EqualFunc(a.sizes(), b.sizes(), func(x, y float64) bool {
		return math.Abs(x-y) <= sameSizeShare*max(x, y)
	})
}

// sizes returns the larger and the smaller side and the thicknesses, in metres.
func (e Entry) sizes() []float64 {
	s := e.Shape
	sizes := []float64{max(s.Depth, s.Width) * e.Unit, min(s.Depth, s.Width) * e.Unit}
	if s.Kind == Flat || s.Kind == Round {
		return sizes
	}
	return append(sizes, s.Web*e.Unit, s.Flange*e.Unit)
}

// area is that of the steel, in square metres. It is 0 for a shape that cannot be drawn.
func (e Entry) area() float64 {
	const micrometre = 1e-6
	shape, err := e.Shape.Fitted(micrometre / e.Unit)
	if err != nil {
		return 0
	}
	area := shape.Outline().Area() * e.Unit * e.Unit
	if e.Paired {
		return 2 * area
	}
	return area
}
