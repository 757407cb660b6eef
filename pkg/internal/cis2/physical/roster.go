package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/paged"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// roster numbers the products, and remembers those that a connection or an analysis element will look for. The
// products themselves are let go as soon as they are written.
type roster struct {
	count   int32
	extent  geom.Box        // of the products' axes
	sought  []bool          // of each instance: something will look for its products
	latest  map[int32]int32 // of each instance that has products: the place of its last anchor, counted from 1
	anchors paged.List[chainedAnchor]
}

// chainedAnchor is an anchor with the place of the one before it, or 0. A slice for each instance would give the
// collector a pointer for each part to follow.
type chainedAnchor struct {
	anchor
	earlier int32
}

// anchor is what is remembered of a product: its serial, and its axis in the world.
type anchor struct {
	serial    int32
	followers int32 // how many fasteners of the same joint come right after it
	from, to  geom.Vec
}

// seekers holds the attributes by which connections and analysis elements name products.
var seekers = []store.Inverse{
	{Entity: "located_part_joint", Attribute: "logically_joined_parts"},
	{Entity: "located_part_joint", Attribute: "required_joints"},
	{Entity: "design_joint_system", Attribute: "connected_parts"},
	{Entity: "assembly_design_structural_connection", Attribute: "connected_members"},
	{Entity: "element_mapping", Attribute: "represented_part"},
	{Entity: "part_map", Attribute: "represented_part"},
	{Entity: "assembly_map", Attribute: "represented_assembly"},
}

func newRoster(instances *store.Store) *roster {
	r := &roster{extent: geom.NoBox, sought: make([]bool, instances.Len()), latest: map[int32]int32{}}
	for _, seeker := range seekers {
		for in := range instances.All(seeker.Entity) {
			r.sought[in.Index] = true // A connection looks for its own fasteners too.
		}
		for _, target := range instances.References(seeker.Entity, seeker.Attribute) {
			r.sought[target.Index] = true
		}
	}
	return r
}

// add makes the next product, which can be found again by each of its sources.
func (r *roster) add(who steel.Identity, t *steel.Type, frame geom.Frame, sources ...store.Instance) *steel.Product {
	p := &steel.Product{Identity: who, Type: t, Frame: frame, Serial: r.count}
	r.count++
	a := anchorOf(p)
	p.Lowest = min(a.from.Z, a.to.Z)
	r.extent = r.extent.With(a.from, a.to)
	r.link(p, sources...)
	return p
}

func anchorOf(p *steel.Product) anchor {
	if p.Type == nil || len(p.Type.Axis) == 0 {
		return anchor{serial: p.Serial, from: p.Frame.Origin, to: p.Frame.Origin}
	}
	axis := p.Type.Axis
	return anchor{serial: p.Serial, from: p.Frame.Point(axis[0]), to: p.Frame.Point(axis[len(axis)-1])}
}

// link lets a product be found by more sources.
func (r *roster) link(p *steel.Product, sources ...store.Instance) {
	for _, source := range sources {
		if r.isSought(source) {
			r.linkAnchor(anchorOf(p), source)
		}
	}
}

func (r *roster) isSought(source store.Instance) bool {
	return source.Exists() && r.sought[source.Index]
}

func (r *roster) linkAnchor(a anchor, source store.Instance) {
	if !r.isSought(source) {
		return
	}
	latest := r.latest[source.Index]
	if latest > 0 {
		last := r.anchors.At(int(latest) - 1)
		if last.serial == a.serial {
			return
		}
		if source.Is("located_joint_system") && last.serial+last.followers+1 == a.serial { // One anchor serves a run.
			last.followers++
			return
		}
	}
	r.latest[source.Index] = int32(1 + r.anchors.Add(chainedAnchor{a, latest}))
}

// of returns the products that were made of an instance, in the order of their serials.
func (r *roster) of(source store.Instance) (all []anchor) {
	for place := r.latest[source.Index]; place > 0; {
		chained := r.anchors.At(int(place) - 1)
		all = append(all, chained.anchor)
		place = chained.earlier
	}
	slices.Reverse(all)
	return all
}

// serials returns the serials of the products that were made of an instance.
func (r *roster) serials(source store.Instance) (serials []int32) {
	for _, a := range r.of(source) {
		for n := range 1 + a.followers {
			serials = append(serials, a.serial+n)
		}
	}
	return serials
}

// distance returns how far a point is from the product's axis.
func (a anchor) distance(p geom.Vec) float64 {
	way := a.to.Sub(a.from)
	if way == (geom.Vec{}) {
		return p.Distance(a.from)
	}
	share := p.Sub(a.from).Dot(way) / way.Dot(way)
	return p.Distance(a.from.Toward(a.to, min(1, max(0, share))))
}
