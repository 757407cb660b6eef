package takeoff

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/natural"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// assemblyKey is the same for like assemblies. Its numbers are of one, without the assemblies in it, so that each
// part is in one row.
type assemblyKey struct {
	mark, parent, mainSection string
	parts                     int
	weight                    float64
}

func (t *Takeoff) countAssembly(p *steel.Product, parent string) {
	key := assemblyKey{mark: p.Tag, parent: parent}
	var own sum
	for _, child := range p.Children {
		added := t.count(child, p.Tag)
		if own.count == 0 && added.count > 0 { // The main piece comes first.
			key.mainSection = child.Type.Name
		}
		own.add(added)
	}
	key.parts = own.count
	key.weight = t.scale.weight.rounded(own.weight)
	own.count = 1
	t.assemblies.add(key, own)
}

// Assemblies returns a row for each group of like assemblies, and one for the parts that are in none.
func (t *Takeoff) Assemblies() Table {
	s := t.scale
	columns := []Column{
		TextColumn("Assembly"), TextColumn("Part of"), TextColumn("Main section"),
		summed(CountColumn("Count")), CountColumn("Parts"), s.weight.column("Weight"),
		summed(s.weight.column("Total weight")), summed(s.area.column("Total paint area")), unweighedColumn,
	}
	row := func(key assemblyKey, all sum) Row {
		return Row{
			text(key.mark), text(key.parent), text(key.mainSection),
			whole(all.count), whole(key.parts), number(key.weight),
			number(all.weight), number(all.paint), whole(all.unweighed),
		}
	}
	rows := t.assemblies.rows(compareAssemblies, row)
	if loose := t.loose; loose.count > 0 {
		key := assemblyKey{mark: "(in no assembly)", parts: loose.count}
		loose.count = 0
		rows = append(rows, row(key, loose))
	}
	return Table{Name: "Assemblies", Columns: columns, Rows: rows}
}

func compareAssemblies(a, b assemblyKey) int {
	return cmp.Or(
		natural.Compare(a.mark, b.mark),
		natural.Compare(a.parent, b.parent),
		natural.Compare(a.mainSection, b.mainSection),
		cmp.Compare(a.parts, b.parts),
		cmp.Compare(a.weight, b.weight),
	)
}
