package viewer

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// change is an object that differs between two exports.
type change struct {
	Change compare.Kind   `json:"change"`
	Object compare.Object `json:"object"`
	Label  string         `json:"label"`
	What   string         `json:"what,omitempty"`
	Item   int            `json:"item"`   // that shows it, or for a load what it is on; or none
	Former int            `json:"former"` // that shows where it was before a move, or none
}

// AddChanges marks what differs from an older export, and adds what only that has. The builder must hold the newer
// export, read with the same options. It comes last, after the notes, since the two files number their instances apart.
func (b *Builder) AddChanges(changes []compare.Change, older units.System) {
	b.head.Compared = true
	analysed := map[int64]int{} // the item of each node and member, by its number
	for n, shown := range b.head.Items {
		if b.head.Types[shown.Type].Layer == analysisLayer {
			analysed[shown.Src] = n
		}
	}
	b.fine.Tolerance *= b.units.Length / older.Length
	b.units = older
	former := formerObjects{builder: b, products: newProducts(b), groups: map[string]int{}}
	for _, c := range changes {
		added := change{
			Change: c.Kind, Object: c.Latest().Object, Label: labelOf(c.Latest()), What: strings.Join(c.What, "; "),
			Item: b.itemShowing(c.New, analysed), Former: none,
		}
		switch c.Kind {
		case compare.Removed:
			added.Item = former.add(c.Old, "Removed")
		case compare.Moved:
			added.Former = former.add(c.Old, "Before the move")
		case compare.Added, compare.Changed:
		}
		b.head.Changes = append(b.head.Changes, added)
	}
	b.addShapes(former.products.bodied)
}

func labelOf(object *compare.Item) string {
	var words []string
	add := func(preposition, name string) {
		if name != "" {
			words = append(words, preposition+name)
		}
	}
	add("", object.Mark)
	add("in ", object.Assembly)
	add("on ", object.On)
	add("in case ", object.Case)
	return strings.Join(words, " ")
}

// itemShowing returns the item of an object of the newer export, or none.
func (b *Builder) itemShowing(object *compare.Item, analysed map[int64]int) int {
	if object == nil {
		return none
	}
	index, shown := none, false
	switch on := object.Carrier(); {
	case object.Product != nil:
		index, shown = b.productItems[object.Product.Serial]
	case on.Node != nil:
		index, shown = analysed[on.Node.Src]
	case on.Member != nil:
		index, shown = analysed[on.Member.Src]
	}
	if !shown {
		return none
	}
	return index
}

// formerObjects adds objects of the older export.
type formerObjects struct {
	builder  *Builder
	products *products
	groups   map[string]int // by name
}

// add returns the new item, or none for an object that has no place of its own.
func (f formerObjects) add(object *compare.Item, groupName string) int {
	b := f.builder
	on := object.Carrier()
	if object.Product == nil && object.Object != compare.Node && object.Object != compare.Member {
		return none
	}
	if _, known := f.groups[groupName]; !known {
		f.groups[groupName] = b.addGroup("Group", steel.Identity{Name: groupName}, none)
	}
	group, statics := f.groups[groupName], &b.head.Statics
	switch {
	case on.Node != nil:
		index := b.addItem(itemOf(on.Node.Identity, b.typeOfKind("Node", analysisLayer), group), geom.World)
		statics.Nodes = append(statics.Nodes, node{Item: index, At: b.point(on.Node.At)})
		return index
	case on.Member != nil:
		index := b.addItem(itemOf(on.Member.Identity, b.typeOfKind("Element", analysisLayer), group), geom.World)
		statics.Spans = append(statics.Spans, b.span(on.Member, index))
		return index
	}
	alone := *object.Product
	alone.Children = nil // Each has a change of its own.
	return f.products.add(&alone, group)
}
