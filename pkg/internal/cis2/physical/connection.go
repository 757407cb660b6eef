package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
)

// connection joins two products, by their serials.
type connection struct {
	ifc.Identity
	first, second int32
	kind          string
	realizing     []int32
}

// connections yields each pair that the source joins. IFC joins two elements at a time, so where the source joins
// more, the first is joined to each of the others.
func (s *Scene) connections(yield func(connection)) {
	join := func(in cis2.Instance, name, kind, attribute string, realizing []int32) {
		var joined []anchor
		for v := range in.Get(attribute).Each() {
			if anchors := s.anchors[v.Peek().Index]; len(anchors) > 0 {
				joined = append(joined, anchors[0])
			}
		}
		for _, other := range joined {
			if first := joined[0]; other.serial != first.serial {
				who := s.Identify(in, s.Root, "connection", name, in.Text("item_description"), first.from, first.to, other.from, other.to)
				yield(connection{who, first.serial, other.serial, kind, realizing})
			}
		}
	}
	for in := range s.All("located_part_joint") {
		var realizing []int32
		for v := range in.Get("required_joints").Each() {
			realizing = append(realizing, s.serials(v.Peek())...)
		}
		slices.Sort(realizing)
		join(in, in.Text("part_joint_label"), in.Text("part_joint_nature"), "logically_joined_parts", slices.Compact(realizing))
	}
	for in := range s.All("design_joint_system") {
		join(in, in.Text("design_joint_system_name"), "", "connected_parts", s.serials(in))
	}
	for in := range s.All("assembly_design_structural_connection_internal") {
		join(in, in.Text("item_name"), in.Text("struc_connection_type"), "connected_members", s.serials(in))
	}
}

func (s *Scene) serials(in cis2.Instance) (serials []int32) {
	for _, a := range s.anchors[in.Index] {
		for n := range 1 + a.more {
			serials = append(serials, a.serial+n)
		}
	}
	return serials
}
