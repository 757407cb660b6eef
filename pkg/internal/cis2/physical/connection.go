package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// connectionReader reads which products the source says are joined.
type connectionReader struct {
	store  *store.Store
	facts  *facts.Reader
	roster *roster
}

// joining is an instance that joins parts or members.
type joining struct {
	source     store.Instance
	name, kind string
	joined     []store.Instance
	fasteners  []int32 // their serials
}

func (r connectionReader) read(yield func(steel.Connection)) {
	for in := range r.store.All("located_part_joint") {
		r.pairs(yield, joining{
			source:    in,
			name:      in.Text("part_joint_label"),
			kind:      in.Text("part_joint_nature"),
			joined:    cis2.PeekAll(in, "logically_joined_parts"),
			fasteners: r.requiredFasteners(in),
		})
	}
	for in := range r.store.All("design_joint_system") {
		r.pairs(yield, joining{
			source:    in,
			name:      in.Text("design_joint_system_name"),
			joined:    cis2.PeekAll(in, "connected_parts"),
			fasteners: r.roster.serials(in),
		})
	}
	for in := range r.store.All("assembly_design_structural_connection_internal") {
		r.pairs(yield, joining{
			source:    in,
			name:      in.Text("item_name"),
			kind:      in.Text("struc_connection_type"),
			joined:    cis2.PeekAll(in, "connected_members"),
			fasteners: r.roster.serials(in),
		})
	}
}

func (r connectionReader) requiredFasteners(partJoint store.Instance) (serials []int32) {
	for _, joint := range cis2.PeekAll(partJoint, "required_joints") {
		serials = append(serials, r.roster.serials(joint)...)
	}
	slices.Sort(serials)
	return slices.Compact(serials)
}

// pairs joins the first product to each of the others, since a connection has only two sides.
func (r connectionReader) pairs(yield func(steel.Connection), j joining) {
	var joined []anchor
	for _, in := range j.joined {
		if products := r.roster.of(in); len(products) > 0 {
			joined = append(joined, products[0])
		}
	}
	description := j.source.GetAny("item_description").Text()
	for _, other := range joined {
		first := joined[0]
		if other.serial == first.serial {
			continue
		}
		who := r.facts.Identify(j.source, r.facts.Root, "connection", j.name, description,
			first.from, first.to, other.from, other.to)
		yield(steel.Connection{
			Identity:  who,
			First:     first.serial,
			Second:    other.serial,
			Kind:      j.kind,
			Realizing: j.fasteners,
		})
	}
}
