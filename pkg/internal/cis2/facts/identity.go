package facts

import (
	"cmp"
	"encoding/binary"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Unique returns g, or for a twin that comes later, another GUID derived from it.
func (r *Reader) Unique(g guid.GUID) guid.GUID {
	twins := r.taken.At(digest.Of(g[:]))
	*twins++
	if *twins > 1 {
		return g.Nth("twin", int(*twins))
	}
	return g
}

// Derive returns a GUID from what an object is, what it is called and where it is, and from nothing else, so that
// it outlasts a new export.
func (r *Reader) Derive(owner guid.GUID, role, name string, places ...geom.Vec) guid.GUID {
	var buffer [160]byte // Most keys fit, and then stay on the stack.
	key := append(append(buffer[:0], name...), 0)
	for _, p := range places {
		key = r.AppendPlace(key, p)
	}
	return r.Unique(owner.Derive(role, key...))
}

// Released GUIDs are derived with these numbers, so they never change.
const (
	// placeStepsPerMM rounds a place to 0.1 mm, which is coarser than any exporter's noise.
	placeStepsPerMM = 10
	// placeOffset puts the edges of the steps where no round dimension falls, so that noise seldom crosses one.
	placeOffset = 0.4321
	// cornerReachMM makes a turn of a thousandth of a radian one step.
	cornerReachMM = 100
)

// AppendPlace appends a rounded point to a key.
func (r *Reader) AppendPlace(key []byte, p geom.Vec) []byte {
	for _, v := range p.Array() {
		key = binary.AppendVarint(key, int64(math.Floor(v/r.model.Units.MM()*placeStepsPerMM+placeOffset)))
	}
	return key
}

// Corners returns points that fix a frame, for Derive.
func (r *Reader) Corners(f geom.Frame) []geom.Vec {
	reach := cornerReachMM * r.model.Units.MM()
	return []geom.Vec{f.Origin, f.X.Scale(reach), f.Z.Scale(reach)}
}

// Identify returns the identity of the object that stands for an instance: the source's GUID if it has one, and
// otherwise a derived one.
func (r *Reader) Identify(
	in store.Instance, owner guid.GUID, role, name, description string, places ...geom.Vec,
) steel.Identity {
	in.Use()
	who := steel.Identity{Name: name, Description: description, Src: in.ID, KeepsNumber: true}
	for _, item := range r.managed.To(in) {
		if g, ok := guid.Parse(item.Text("instance_id")); ok && who.GUID == (guid.GUID{}) {
			item.Use()
			who.GUID = r.Unique(g)
		}
		who.History = cmp.Or(who.History, r.histories.of(item))
	}
	if who.GUID == (guid.GUID{}) {
		who.GUID = r.Derive(owner, role, name, places...)
	}
	return who
}

// HasGUID tells whether the source gives an instance a GUID.
func (r *Reader) HasGUID(in store.Instance) bool {
	_, item := r.sourceGUID(in)
	return item.Exists()
}

// sourceGUID returns an instance's GUID and the managed_data_item that gives it, or None.
func (r *Reader) sourceGUID(in store.Instance) (guid.GUID, store.Instance) {
	for _, item := range r.managed.To(in) {
		if g, ok := guid.Parse(item.Text("instance_id")); ok {
			return g, item
		}
	}
	return guid.GUID{}, r.store.None()
}

// Inherit is for an object that stands for several instances. Unless its own has a GUID, it takes the first that the
// source gives to one of the others, and that no object has yet.
func (r *Reader) Inherit(who *steel.Identity, own store.Instance, others ...store.Instance) {
	if r.HasGUID(own) {
		return
	}
	for _, other := range others {
		if g, item := r.sourceGUID(other); item.Exists() && r.taken.Get(digest.Of(g[:])) == 0 {
			item.Use()
			who.GUID = r.Unique(g)
			who.History = cmp.Or(who.History, r.histories.of(item))
			return
		}
	}
}
