package compare

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Export is all that is compared of one model.
type Export struct {
	Units    units.System
	Products []*steel.Product // those that are in no assembly, as physical.Scene walks them
	Weight   float64          // of all parts, in kg

	items []*Item
}

// Item is an object of an export.
type Item struct {
	Object         Object
	Mark, Assembly string // Mark is the name of what has no mark.
	Case, On       string // of a load: its case, and its node or member
	Src            int64
	Product        *steel.Product // of a part, a bolt or a weld, in its export's units

	guid           guid.GUID // the source's, if that names this object alone; or else zero
	centre, origin geom.Vec
	weight         float64
	units          *units.System

	// What it is, by its Object.
	shape       *shape
	node        *steel.Node
	member      *steel.AnalysisMember
	load        *steel.Load
	loadCase    *steel.LoadCase
	combination *steel.Combination
}

// isNamed tells whether another name is a change. Those of joints and loads are often mere serial numbers.
func (i *Item) isNamed() bool { return i.Object != Bolt && i.Object != Weld && i.Object != Load }

// mm converts a length of the item's export.
func (i *Item) mm(length float64) float64 { return length / i.units.MM() }

// inMM converts a point of the item's export.
func (i *Item) inMM(p geom.Vec) geom.Vec { return p.Scale(i.mm(1)) }

// Wanted tells the kinds that Read needs loaded. Between them, the parts and the analysis need all.
func Wanted(*store.Kind) bool { return true }

// Read takes the products and the analysis models of a model.
func Read(model *cis2.Model, options physical.Options) (*Export, error) {
	r := &reader{
		export: &Export{Units: model.Units},
		shapes: map[*steel.Type]*shape{},
		nodes:  map[*steel.Node]bool{},
	}
	options.Surfaces = physical.NoSurfaces
	err := physical.NewScene(model, facts.NewReader(model), options).Walk(func(p *steel.Product) {
		r.export.Products = append(r.export.Products, p)
		r.addProduct(p, "")
	})
	if err != nil {
		return nil, err
	}
	if len(options.Only) == 0 { // A few parts have no analysis model of their own.
		analysis.Walk(model, facts.NewReader(model), r)
	}
	keepSourceGUIDs(r.export.items, model.Store)
	return r.export, nil
}

// reader fills an export. It is the visitor of the analysis models.
type reader struct {
	export *Export
	shapes map[*steel.Type]*shape
	nodes  map[*steel.Node]bool
}

// add makes an item that stands at a point of the model.
func (r *reader) add(object Object, who steel.Identity, at geom.Vec) *Item {
	item := &Item{Object: object, Mark: who.Name, Src: who.Src, guid: who.GUID, units: &r.export.Units}
	item.origin = item.inMM(at)
	item.centre = item.origin
	r.export.items = append(r.export.items, item)
	return item
}

// keepSourceGUIDs clears the GUIDs that were derived, since they depend on the project's name. It also clears those
// that several objects could have got, such as the bolts of a joint, since the order of the file chose among them.
func keepSourceGUIDs(items []*Item, instances *store.Store) {
	const several = -1
	owners := map[guid.GUID]int64{}
	for in := range instances.All("managed_data_item") {
		if g, isGUID := guid.Parse(in.Text("instance_id")); isGUID {
			owner := in.Peek("data_item").ID
			if earlier, isTaken := owners[g]; isTaken && earlier != owner {
				owner = several
			}
			owners[g] = owner
		}
	}
	type source struct {
		object Object
		src    int64
	}
	made := map[source]int{}
	for _, item := range items {
		made[source{item.Object, item.Src}]++
	}
	for _, item := range items {
		owner, isGiven := owners[item.guid]
		if !isGiven || owner == several || made[source{item.Object, item.Src}] > 1 {
			item.guid = guid.GUID{}
		}
	}
}
