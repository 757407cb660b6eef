package mapper

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
)

// Ties links products to the structural members that idealize them. map-geometry knows which analysis elements a
// product stands for, map-analysis writes the members, and whichever runs second writes the links.
type Ties struct {
	members     map[int64]ifc.ID // by the number of the CIS/2 element
	left, added []tie            // by an earlier mapper, and by this one
}

type tie struct {
	product  ifc.Object
	elements []int64
}

// AddMember says which structural member a CIS/2 element has become.
func (t *Ties) AddMember(element int64, member ifc.ID) { t.members[element] = member }

// AddProduct says which CIS/2 elements a product stands for.
func (t *Ties) AddProduct(product ifc.Object, elements []int64) {
	t.added = append(t.added, tie{product, elements})
}

// take reads a "@tie" record.
func (t *Ties) take(record *bulk.Record) error {
	id, err := numberOfIFC(record, record.Get("product"))
	if err != nil {
		return err
	}
	g, _ := guid.Parse(record.Get("guid").Str) // Only the link's own GUID depends on it.
	read := tie{product: ifc.Object{ID: id, GUID: g}}
	for _, element := range record.Get("elements").Array() {
		read.elements = append(read.elements, element.Int())
	}
	t.left = append(t.left, read)
	return nil
}

// write writes the links or, while there are no members, leaves word for map-analysis.
func (t *Ties) write(b *ifc.Builder, w *bulk.Writer) {
	for _, one := range t.left {
		t.link(b, one)
	}
	t.left = nil
	for _, one := range t.added {
		if len(t.members) > 0 {
			t.link(b, one)
			continue
		}
		t.left = append(t.left, one)
		w.Meta("@tie",
			bulk.Field{Key: "product", Value: one.product.ID},
			bulk.Field{Key: "guid", Value: one.product.GUID.String()},
			bulk.Field{Key: "elements", Value: one.elements})
	}
	t.added = nil
}

func (t *Ties) link(b *ifc.Builder, one tie) {
	var members []ifc.ID
	for _, element := range one.elements {
		if member := t.members[element]; member != 0 {
			members = append(members, member)
		}
	}
	b.Idealize(one.product, members)
}
