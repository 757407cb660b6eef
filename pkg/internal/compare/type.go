package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// typeDifference is how the types of two products differ.
type typeDifference struct {
	stated     []string // in names and sizes
	drawn      []string // in what only their bodies show
	isSameBody bool
}

func (c *comparer) types(a, b *Item) typeDifference {
	both := [2]*steel.Type{a.Product.Type, b.Product.Type}
	d, known := c.known[both]
	if known {
		return d
	}
	older, newer := both[0], both[1]
	d.stated = c.sections(a, b, older.Makeup, newer.Makeup)
	d.stated = c.sizes(d.stated, a, b)
	d.drawn, d.isSameBody = c.bodies(a.shape, b.shape, len(d.stated) > 0)
	if (older.Body == nil) != (newer.Body == nil) {
		d.drawn = flagged(nil, "without a body", older.Body == nil, newer.Body == nil)
	}
	d.stated = materials(d.stated, a, b, older.Makeup.Material, newer.Makeup.Material)
	d.stated = c.words.size(d.stated, "camber", camberOf(a), camberOf(b))
	if a.Object == Bolt {
		d.stated = fasteners(d.stated, older, newer)
	}
	if a.Object == Weld {
		d.stated = renamed(d.stated, "kind", weldKind(older), weldKind(newer))
	}
	c.known[both] = d
	return d
}

// sections goes by their names or, under one name, by the outer sizes of the first.
func (c *comparer) sections(a, b *Item, older, newer steel.Makeup) []string {
	phrases := renamed(nil, "section", sectionNames(older), sectionNames(newer))
	if len(phrases) > 0 || !isDrawn(older) || !isDrawn(newer) {
		return phrases
	}
	from := a.inMM(older.Sections[0].Placed.Bounds().Size())
	to := b.inMM(newer.Sections[0].Placed.Bounds().Size())
	phrases = c.words.size(phrases, "section's depth", from.Y, to.Y)
	return c.words.size(phrases, "section's width", from.X, to.X)
}

func isDrawn(makeup steel.Makeup) bool {
	return len(makeup.Sections) > 0 && len(makeup.Sections[0].Placed) > 0
}

// sectionNames has each name once, from the start to the end.
func sectionNames(makeup steel.Makeup) string {
	var names []string
	for _, section := range makeup.Sections {
		names = append(names, section.Name)
	}
	return strings.Join(slices.Compact(names), "/")
}

func camberOf(item *Item) float64 { return item.mm(item.Product.Type.Data.Find("Camber").Number) }

// size is a length of a type, in its export's unit.
type size struct {
	name  string
	value float64
}

// sizesOf returns the same names for every type.
func sizesOf(t *steel.Type) []size {
	var weld steel.WeldSizes
	if t.Weld != nil {
		weld = *t.Weld
	}
	length := t.Quantities.Length + t.Length // A type has one or the other.
	if t.Class.IsBond() {
		length = t.Data.Find("Length").Number
	}
	return []size{
		{"diameter", t.Diameter}, {"length", length}, {"thickness", t.Quantities.Thickness},
		{"leg", weld.Leg}, {"throat", weld.Throat}, {"run", weld.Length}, {"spacing", weld.Spacing},
	}
}

func (c *comparer) sizes(phrases []string, a, b *Item) []string {
	newer := sizesOf(b.Product.Type)
	for n, older := range sizesOf(a.Product.Type) {
		phrases = c.words.size(phrases, older.name, a.mm(older.value), b.mm(newer[n].value))
	}
	return phrases
}

// bodies compares two shapes. A new section or size explains a new outline, and holes and cuts that follow it.
func (c *comparer) bodies(a, b *shape, isResized bool) (phrases []string, isSame bool) {
	centred := geom.World.At(a.centre.Sub(b.centre))
	if a.isSameIn(geom.World, b, centred) {
		return nil, true
	}
	differ := func(older, newer landmarks) bool { return !older.isSame(newer) && !older.isSame(newer.placed(centred)) }
	if !isResized && differ(a.stock, b.stock) {
		phrases = append(phrases, "outline changed")
	}
	if holes := c.holes(a.holeSizes, b.holeSizes); len(holes) > 0 {
		phrases = append(phrases, holes...)
	} else if differ(a.holes, b.holes) && (!isResized || differ(axesOf(a.holes), axesOf(b.holes))) {
		phrases = append(phrases, "holes moved")
	}
	if a.cutCount != b.cutCount {
		phrases = append(phrases, fmt.Sprintf("cuts %d to %d", a.cutCount, b.cutCount))
	} else if differ(a.cuts, b.cuts) {
		phrases = append(phrases, "cuts moved or resized")
	}
	if !isResized && len(phrases) == 0 {
		phrases = append(phrases, "holes or cuts moved")
	}
	return phrases, false
}

// axesOf returns the middles of holes, which stay where they were when the steel gets thicker. The landmarks of a
// hole come in twos, one at each of its ends.
func axesOf(holes landmarks) (middles landmarks) {
	for ends := range slices.Chunk(holes, 2) {
		middles = append(middles, landmark{at: ends[0].at.Toward(ends[1].at, 0.5)})
	}
	return middles
}

func (c *comparer) holes(older, newer []float64) (phrases []string) {
	if len(older) != len(newer) {
		phrases = append(phrases, fmt.Sprintf("holes %d to %d", len(older), len(newer)))
	}
	older = slices.CompactFunc(slices.Clone(older), isSameLength)
	newer = slices.CompactFunc(slices.Clone(newer), isSameLength)
	if len(older) > 0 && len(newer) > 0 && !slices.EqualFunc(older, newer, isSameLength) {
		from, to := c.words.numbers(older), c.words.numbers(newer)
		phrases = append(phrases, "hole size "+from+" to "+to+" "+c.words.distance.name)
	}
	return phrases
}

// materials goes by the grade and, within one grade, by the values that both exports give.
func materials(phrases []string, a, b *Item, older, newer *steel.Material) []string {
	from, to := steel.Makeup{Material: older}.Grade(), steel.Makeup{Material: newer}.Grade()
	if from != to || older == nil || newer == nil {
		return renamed(phrases, "grade", from, to)
	}
	for _, v := range []struct {
		name      string
		dimension units.Dimension
		from, to  float64
	}{
		{"density", units.Density, older.Density, newer.Density},
		{"elastic modulus", units.Pressure, older.Young, newer.Young},
		{"yield stress", units.Pressure, older.YieldStress, newer.YieldStress},
	} {
		phrases = share(phrases, v.name, v.from*a.units.Factor(v.dimension), v.to*b.units.Factor(v.dimension))
	}
	return phrases
}

func fasteners(phrases []string, older, newer *steel.Type) []string {
	phrases = renamed(phrases, "kind", strings.ToLower(older.Class.Role), strings.ToLower(newer.Class.Role))
	phrases = renamed(phrases, "grade", older.Grade, newer.Grade)
	phrases = renamed(phrases, "nuts", strconv.Itoa(older.Nuts), strconv.Itoa(newer.Nuts))
	return renamed(phrases, "washers", strconv.Itoa(older.Washers), strconv.Itoa(newer.Washers))
}

func weldKind(t *steel.Type) string {
	switch {
	case t.Weld == nil:
		return strings.ToLower(t.Class.Role)
	case t.Weld.Staggered:
		return "staggered " + t.Weld.Kind
	}
	return t.Weld.Kind
}
