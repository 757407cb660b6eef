package section

import (
	"fmt"
	"strings"
)

const steelDensity = 7850 // kg/m³

// How many times larger or smaller than a stated area the drawn one may be. AISC's tables have no fillets, which
// are up to a tenth of a light beam; and its tubes' areas have round corners and 93% of the wall that is drawn.
const openLeeway, hollowLeeway = 1.12, 1.25

func (r reading) hasArea(stated float64) bool {
	leeway := openLeeway
	if kind := r.entry.Shape.Kind; kind == Box || kind == Pipe {
		leeway = hollowLeeway
	}
	return span{stated / leeway, stated * leeway}.has(r.entry.area())
}

// confirms tells whether the file states an area or a mass that the reading has.
func (e Evidence) confirms(r reading) bool {
	return e.Area > 0 && r.hasArea(e.Area) || e.Mass > 0 && r.hasArea(e.Mass/steelDensity)
}

// againstSize tells how the stated area or mass contradicts a reading, if it does.
func (e Evidence) againstSize(r reading) string {
	const squareMillimetre = millimetre * millimetre
	switch {
	case e.Area > 0 && !r.hasArea(e.Area):
		stated, drawn := e.Area/squareMillimetre, r.entry.area()/squareMillimetre
		return fmt.Sprintf("the file gives it an area of %.0f mm², not %.0f", stated, drawn)
	case e.Mass > 0 && !r.hasArea(e.Mass/steelDensity):
		return fmt.Sprintf("the file gives it a mass of %.4g kg/m, not %.4g", e.Mass, r.entry.area()*steelDensity)
	}
	return ""
}

// againstTable tells how the stated standard contradicts a reading, if it does. The name of an angle or a tube
// gives its size, which is the same in any country.
func (e Evidence) againstTable(r reading) string {
	stated := regionsNamed(e.Standard)
	kind := r.entry.Shape.Kind
	if stated == 0 || r.regions == 0 || stated&r.regions != 0 || kind == Angle || kind == Box || kind == Pipe {
		return ""
	}
	return fmt.Sprintf("the file gives its standard as %q", e.Standard)
}

var kindWords = map[Kind]string{
	I: "an I", T: "a tee", Channel: "a channel", LippedC: "a lipped C", Angle: "an angle",
	Box: "a rectangular tube", Pipe: "a pipe", Flat: "a flat", Round: "a round bar",
}

// describe names a reading for a message.
func (r reading) describe() string {
	s := r.entry.Shape
	if r.entry.Source != FromName {
		return fmt.Sprintf("%s of the %s table", r.entry.Name, r.entry.Source)
	}
	sizes := []string{fmt.Sprintf("%.6g", s.Depth)}
	if s.Kind != Round && s.Kind != Pipe {
		sizes = append(sizes, fmt.Sprintf("%.6g", s.Width))
	}
	if s.Web != 0 {
		sizes = append(sizes, fmt.Sprintf("%.6g", s.Web))
	}
	return fmt.Sprintf("%s of %s %s", kindWords[s.Kind], strings.Join(sizes, " by "), r.unitWord())
}

func (r reading) unitWord() string {
	if r.entry.Unit == inch {
		return "inches"
	}
	return "millimetres"
}

// guess says what was assumed in reading a name so.
func (r reading) guess(text string) string {
	if r.basis == completed {
		return fmt.Sprintf("section %q is in no table, and is taken as short for %s", text, r.describe())
	}
	if r.entry.Source != FromName {
		return ""
	}
	guess := fmt.Sprintf("section %q is in no table, so its size is read from its name, in %s", text, r.unitWord())
	if r.entry.Shape.Kind == Flat {
		guess += ", and the flat stands on edge"
	}
	return guess
}
