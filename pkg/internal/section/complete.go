package section

import (
	"math"
	"slices"
	"strings"
)

// The largest bore that is taken as inches without a weight. PIPE15 and PIPE20 may be millimetres.
const largestBareBore = 12

// complete finds the listed section whose name says more than a standardized name does: its series, its width,
// or the decimals of its weight. Where several fit, it finds none.
func (c *Catalogue) complete(n, written name) []reading {
	prefix, rest := n.split()
	switch {
	case n.pattern == "PIPE#" && written.pattern != "P#" && n.numbers[0] <= largestBareBore:
		return c.sole(n.numbers, sameNumbers, "PIPE#STD")
	case n.pattern == "U#" && !n.startsSmall():
		return c.sole(n.numbers, sameNumbers, "UPN#")
	case n.pattern == "I#" && !n.startsSmall():
		return c.sole(n.numbers, sameNumbers, "IPN#")
	case n.pattern == "PFC#":
		return c.sole(n.numbers, sameNumbers, "#PFC")
	case n.pattern == "#PFC#":
		return c.withMass(n.with("#PFC", n.numbers[0]), n.numbers[1])
	case n.pattern == "H#X#":
		return c.soleH(n.numbers)
	case strings.HasPrefix(prefix, "IS") && rest == "##":
		return c.nthWeight(prefix, n.numbers[0], n.numbers[1])
	case (prefix == "UB" || prefix == "UC") && rest == "#X#":
		return c.soleUniversal(prefix, n.numbers)
	case n.pattern == "S#X#" && !n.startsSmall(): // In Dutch, S100X12 is a flat.
		return nil
	case slices.Contains(endInWeight, n.pattern):
		return c.sole(n.numbers, sameButRounded, n.pattern)
	}
	return nil
}

// endInWeight lists the patterns whose last number is a weight.
var endInWeight = []string{
	"W#X#", "M#X#", "S#X#", "C#X#", "MC#X#", "WT#X#", "MT#X#", "ST#X#", "HD#X#", "HP#X#",
	"UB#X#X#", "UC#X#X#", "UBP#X#X#", "PFC#X#X#", "#UB#", "#UC#", "NPB#X#X#", "WPB#X#X#",
}

// sameButRounded tells whether two names differ only in that one has cut or rounded its weight to a whole number.
func sameButRounded(listed, given []float64) bool {
	last := len(given) - 1
	exact, whole := listed[last], given[last]
	if isWhole(exact) {
		exact, whole = whole, exact
	}
	return sameNumbers(listed[:last], given[:last]) && (math.Floor(exact) == whole || math.Round(exact) == whole)
}

// sole returns the section that is listed under one of the patterns with numbers that fit, if there is only one.
func (c *Catalogue) sole(given []float64, fit func(listed, given []float64) bool, patterns ...string) []reading {
	var found []reading
	for _, pattern := range patterns {
		for _, l := range c.listings(pattern) {
			if !fit(l.numbers, given) {
				continue
			}
			switch r := l.reading(completed); {
			case found == nil:
				found = []reading{r}
			case found[0].sameSteel(r):
				found[0].regions |= r.regions
			default:
				return nil
			}
		}
	}
	return found
}

// soleH reads H300X150 by its depth and width, as China does, or else H400X237 by its mass, as CSI does.
func (c *Catalogue) soleH(given []float64) []reading {
	if found := c.sole(given, sameNumbers, "HW#X#", "HM#X#", "HN#X#"); found != nil {
		return found
	}
	const columnSeries = 400 // the only one that CSI's table has
	return c.sole(given, func(listed, given []float64) bool {
		return given[0] == columnSeries && listed[0] == columnSeries && math.Abs(listed[1]-given[1]) <= 1
	}, "HD#X#")
}

// soleUniversal reads a depth and a mass: Australia's UB310X40, or Britain's UC305X198 without its width.
func (c *Catalogue) soleUniversal(series string, given []float64) []reading {
	if found := c.sole(given, sameButRounded, "#"+series+"#"); found != nil {
		return found
	}
	return c.sole(given, func(listed, given []float64) bool {
		return sameButRounded([]float64{listed[0], listed[2]}, given)
	}, series+"#X#X#")
}

// withMass finds a name that is listed without its mass, if it has that mass in kg/m.
func (c *Catalogue) withMass(n name, mass float64) []reading {
	found := c.lookUp(n)
	if found == nil || math.Abs(found[0].entry.area()*steelDensity-mass) > sameSizeShare*mass {
		return nil
	}
	return found
}

// nthWeight reads ISHB150-3 as the third of the sections that are named ISHB150, from the lightest.
func (c *Catalogue) nthWeight(series string, depth, nth float64) []reading {
	count := 0.0
	for _, l := range c.listings(series + "#X#") {
		if l.numbers[0] != depth {
			continue
		}
		count++
		if count == nth {
			return []reading{l.reading(completed)}
		}
	}
	return nil
}
