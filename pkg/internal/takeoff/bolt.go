package takeoff

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/natural"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// boltKey is the same for like fasteners.
type boltKey struct {
	name, grade, place string
	diameter, length   float64
	nuts, washers      int // on each
}

func (t *Takeoff) countBolt(p *steel.Product) {
	size := t.scale.size
	key := boltKey{
		name:     p.Type.Name,
		grade:    cmp.Or(p.Type.Grade, p.Type.Makeup.Grade()),
		place:    p.JoinedAt(),
		diameter: size.rounded(size.of(p.Type.Diameter)),
		length:   size.rounded(size.of(p.Type.Length)),
		nuts:     p.Type.Nuts,
		washers:  p.Type.Washers,
	}
	t.bolts.add(key, sum{count: 1})
}

// Bolts returns a row for each group of like bolts, studs and other fasteners, by size.
func (t *Takeoff) Bolts() Table {
	size := t.scale.size
	columns := []Column{
		TextColumn("Fastener"), TextColumn("Grade"), size.column("Diameter"), size.column("Length"),
		TextColumn("Shop or site"),
		summed(CountColumn("Count")), summed(CountColumn("Nuts")), summed(CountColumn("Washers")),
	}
	row := func(key boltKey, all sum) Row {
		return Row{
			text(key.name), text(key.grade), number(key.diameter), number(key.length),
			text(key.place),
			whole(all.count), whole(all.count * key.nuts), whole(all.count * key.washers),
		}
	}
	return Table{Name: "Bolts", Columns: columns, Rows: t.bolts.rows(compareBolts, row)}
}

func compareBolts(a, b boltKey) int {
	return cmp.Or(
		cmp.Compare(a.diameter, b.diameter),
		cmp.Compare(a.length, b.length),
		natural.Compare(a.name, b.name),
		natural.Compare(a.grade, b.grade),
		cmp.Compare(a.place, b.place),
		cmp.Compare(a.nuts, b.nuts),
		cmp.Compare(a.washers, b.washers),
	)
}
