package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Connections yields, after Walk, each pair that the source joins. IFC joins two elements at a time, so where the source joins
// more, the first is joined to each of the others.
func (s *Scene) Connections(yield func(steel.Connection)) {
	join := func(in store.Instance, name, kind, attribute string, realizing []int32) {
		var joined []anchor
		for v := range in.Get(attribute).Each() {
			if anchors := s.anchors[v.Peek().Index]; len(anchors) > 0 {
				joined = append(joined, anchors[0])
			}
		}
		for _, other := range joined {
			if first := joined[0]; other.serial != first.serial {
				who := s.facts.Identify(in, s.facts.Root, "connection", name, in.GetAny("item_description").Text(), first.from, first.to, other.from, other.to)
				yield(steel.Connection{Identity: who, First: first.serial, Second: other.serial, Kind: kind, Realizing: realizing})
			}
		}
	}
	for in := range s.store.All("located_part_joint") {
		var realizing []int32
		for v := range in.Get("required_joints").Each() {
			realizing = append(realizing, s.serials(v.Peek())...)
		}
		slices.Sort(realizing)
		join(in, in.Text("part_joint_label"), in.Text("part_joint_nature"), "logically_joined_parts", slices.Compact(realizing))
	}
	for in := range s.store.All("design_joint_system") {
		join(in, in.Text("design_joint_system_name"), "", "connected_parts", s.serials(in))
	}
	for in := range s.store.All("assembly_design_structural_connection_internal") {
		join(in, in.Text("item_name"), in.Text("struc_connection_type"), "connected_members", s.serials(in))
	}
}

func (s *Scene) serials(in store.Instance) (serials []int32) {
	for _, a := range s.anchors[in.Index] {
		for n := range 1 + a.more {
			serials = append(serials, a.serial+n)
		}
	}
	return serials
}
