package takeoff

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/natural"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// stock is all that a row says of a part but its marks. Its numbers are rounded.
type stock struct {
	section, material, kind      string
	length, width, weight, paint float64
}

// measuredStock is a type's stock, and what one part of it adds to a sum.
type measuredStock struct {
	stock stock
	one   sum
}

// partKey is the same for like parts.
type partKey struct {
	assembly, mark string
	stock          stock
}

func (t *Takeoff) countPart(p *steel.Product, assembly string) sum {
	measured, known := t.stocks[p.Type]
	if !known {
		measured = t.scale.measure(p.Type)
		t.stocks[p.Type] = measured
	}
	t.parts.add(partKey{assembly, p.Tag, measured.stock}, measured.one)
	t.sections.add(sectionKey{measured.stock.section, measured.stock.material}, measured.one)
	return measured.one
}

func (s scale) measure(t *steel.Type) measuredStock {
	one := sum{
		count:  1,
		length: s.run.of(t.Quantities.Length),
		weight: s.weight.of(t.Quantities.NetWeight),
		paint:  s.area.of(paintArea(t)),
	}
	if one.weight == 0 {
		one.unweighed = 1
	}
	length, width := sides(t)
	return measuredStock{one: one, stock: stock{
		section:  t.Name,
		material: t.Makeup.Grade(),
		kind:     t.Class.Family,
		length:   s.size.rounded(s.size.of(length)),
		width:    s.size.rounded(s.size.of(width)),
		weight:   s.weight.rounded(one.weight),
		paint:    s.area.rounded(one.paint),
	}}
}

// sides returns a member's length, or a plate's length and width. Those of a sheet are of the rectangle, in its own
// axes, that it is cut from.
func sides(t *steel.Type) (length, width float64) {
	q := t.Quantities
	switch {
	case q.Thickness == 0:
		return q.Length, 0
	case q.Length > 0:
		return q.Length, q.GrossArea / q.Length
	case t.Body == nil || t.Body.Pieces[0].Profile == nil:
		return 0, 0
	}
	sheet := t.Body.Pieces[0]
	size := sheet.Profile.Region[0].Bounds().Size()
	if isDeck := sheet.Depth != q.Thickness; isDeck { // Its profile is that of its ribs, which repeat along y.
		return sheet.Depth, size.Y
	}
	return max(size.X, size.Y), min(size.X, size.Y)
}

// paintArea returns the faces of the finished part, without the inside of a hollow section. Cuts are taken to remove
// the same share of that inside as of the steel.
func paintArea(t *steel.Type) float64 {
	q := t.Quantities
	sections := t.Makeup.Sections
	if q.NetSurfaceArea == 0 {
		return 0
	}
	voids := 0.0 // the mean length around them
	for _, section := range sections {
		for _, component := range section.Placed {
			for _, void := range component.Profile.Region[1:] {
				voids += void.Perimeter() / float64(len(sections))
			}
		}
	}
	return q.NetSurfaceArea - voids*q.Length*q.NetVolume/q.GrossVolume
}

// Parts returns a row for each group of like parts, by the marks of their assemblies and then by their own.
func (t *Takeoff) Parts() Table {
	s := t.scale
	columns := []Column{
		TextColumn("Assembly"), TextColumn("Mark"), TextColumn("Section"), TextColumn("Material"),
		summed(CountColumn("Count")), s.size.column("Length"),
		s.weight.column("Weight"), summed(s.weight.column("Total weight")),
		s.area.column("Paint area"), summed(s.area.column("Total paint area")),
		s.size.column("Width"), TextColumn("Kind"),
	}
	row := func(key partKey, all sum) Row {
		one := key.stock
		return Row{
			text(key.assembly), text(key.mark), text(one.section), text(one.material),
			whole(all.count), number(one.length),
			number(one.weight), number(all.weight),
			number(one.paint), number(all.paint),
			number(one.width), text(one.kind),
		}
	}
	return Table{Name: "Parts", Columns: columns, Rows: t.parts.rows(compareParts, row)}
}

func compareParts(a, b partKey) int {
	if order := cmp.Or(natural.Compare(a.assembly, b.assembly), natural.Compare(a.mark, b.mark)); order != 0 {
		return order
	}
	return cmp.Or(
		natural.Compare(a.stock.section, b.stock.section),
		natural.Compare(a.stock.material, b.stock.material),
		cmp.Compare(a.stock.length, b.stock.length),
		cmp.Compare(a.stock.width, b.stock.width),
		cmp.Compare(a.stock.weight, b.stock.weight),
		cmp.Compare(a.stock.paint, b.stock.paint),
		cmp.Compare(a.stock.kind, b.stock.kind),
	)
}
