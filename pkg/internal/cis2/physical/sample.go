package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// placings are the entities that put a part or a joint somewhere.
var placings = []string{"located_part", "located_joint_system", "design_part", "design_joint_system"}

// IsPlacing tells an instance that puts a part or a joint somewhere, and that WalkSome can read.
func IsPlacing(in store.Instance) bool { return slices.ContainsFunc(placings, in.Is) }

// WalkSome is Walk for a few placings. It gives their places and bodies, but no assemblies, and does not merge the
// design view with the detailed one.
func (s *Scene) WalkSome(sources []store.Instance, visit func(*steel.Product)) {
	s.detailed.twins = &twins{}
	s.design.flights = flights{visit: visit, byStand: map[flightKey]*steel.Product{}}
	for _, in := range sources {
		switch {
		case in.Is("design_part"):
			s.design.addPieces(s.design.pieces(in))
		case in.Is("design_joint_system"):
			s.design.addJoint(in)
		default:
			s.detailed.walkOne(in, visit)
		}
	}
	s.design.flights.finish()
}

// walkOne visits a located part or joint at each stand of its assembly.
func (r *detailedReader) walkOne(in store.Instance, visit func(*steel.Product)) {
	located := in.Peek("parent_assembly")
	var stands []*cis2.Stand
	if err := r.model.Store.Try(func() { stands = r.placer.ReadStands(located) }); err != nil || len(stands) == 0 {
		stands = []*cis2.Stand{nil}
	}
	for _, stand := range stands {
		var products []*steel.Product
		if in.Is("located_joint_system") {
			products = r.joint(in, stand)
		} else {
			products = r.parts([]store.Instance{in}, r.placedAt(stand))
		}
		for _, p := range products {
			visit(p)
		}
	}
}

// users holds, for each kind of instance, the attributes by which things that are shaped or placed by it refer to it.
var users = []struct {
	entity string
	by     []store.Inverse
}{
	{"section_profile", []store.Inverse{
		{Entity: "part_prismatic_simple", Attribute: "profile"},
		{Entity: "part_prismatic_complex", Attribute: "cross_sections"},
		{Entity: "section_profile_compound", Attribute: "component_sections"},
		{Entity: "section_profile_derived", Attribute: "original_section"},
	}},
	{"part", []store.Inverse{
		{Entity: "located_part", Attribute: "descriptive_part"},
		{Entity: "design_part", Attribute: "design_part_spec"},
		{Entity: "part_derived", Attribute: "made_from"},
	}},
	{"feature", []store.Inverse{{Entity: "located_feature", Attribute: "descriptive_feature"}}},
	{"fastener", []store.Inverse{{Entity: "fastener_mechanism", Attribute: "fasteners"}}},
	{"fastener_mechanism", []store.Inverse{{Entity: "joint_system_mechanical", Attribute: "mechanism"}}},
	{"joint_system", []store.Inverse{
		{Entity: "located_joint_system", Attribute: "descriptive_joint_system"},
		{Entity: "design_joint_system", Attribute: "design_joint_system_spec"},
		{Entity: "joint_system_complex", Attribute: "systems"},
	}},
	{"located_assembly", []store.Inverse{{Entity: "located_part", Attribute: "parent_assembly"}}},
	{"assembly_design", []store.Inverse{{Entity: "design_part", Attribute: "parent_assemblies"}}},
}

// Users returns the instances that are shaped or placed by one, a step nearer to the placings.
func Users(in store.Instance) (all []store.Instance) {
	if in.Is("located_feature") {
		if modified := in.GetAny("modified_part", "modified_assembly").Peek(); modified.Exists() {
			return []store.Instance{modified}
		}
	}
	for _, kind := range users {
		if !in.Is(kind.entity) {
			continue
		}
		for _, inverse := range kind.by {
			all = append(all, in.Referrers(inverse.Entity, inverse.Attribute)...)
		}
	}
	return all
}
