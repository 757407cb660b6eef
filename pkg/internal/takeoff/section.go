package takeoff

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/natural"
)

// sectionKey is the same for parts that are bought together.
type sectionKey struct{ section, material string }

// unweighedColumn shows where a total is too low.
var unweighedColumn = summed(CountColumn("Parts without weight"))

// Sections returns the totals of each section in each material.
func (t *Takeoff) Sections() Table {
	s := t.scale
	columns := []Column{
		TextColumn("Section"), TextColumn("Material"), summed(CountColumn("Count")), s.run.column("Total length"),
		summed(s.weight.column("Total weight")), summed(s.area.column("Total paint area")), unweighedColumn,
	}
	row := func(key sectionKey, all sum) Row {
		return Row{
			text(key.section), text(key.material), whole(all.count), number(all.length),
			number(all.weight), number(all.paint), whole(all.unweighed),
		}
	}
	order := func(a, b sectionKey) int {
		return cmp.Or(natural.Compare(a.section, b.section), natural.Compare(a.material, b.material))
	}
	return Table{Name: "Sections", Columns: columns, Rows: t.sections.rows(order, row)}
}
