package cis2

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// PeekAll returns the instances in a list. One that is missing is None.
func PeekAll(in store.Instance, attribute string) (all []store.Instance) {
	for v := range in.Get(attribute).Each() {
		all = append(all, v.Peek())
	}
	return all
}

// listsOfParts holds the attributes in which a design assembly lists others as its parts.
var listsOfParts = []store.Inverse{
	{Entity: "assembly_design_structural_member_planar", Attribute: "planar_member_components"},
	{Entity: "assembly_design_structural_member_cubic", Attribute: "cubic_member_components"},
	{Entity: "assembly_design_structural_frame", Attribute: "frame_members"},
	{Entity: "assembly_design_structural_frame", Attribute: "frame_connections"},
}

// WholesOf returns the frames, stairs, floors and other design assemblies that one is directly a part of.
func WholesOf(assembly store.Instance) (wholes []store.Instance) {
	if !assembly.Is("assembly_design") {
		return nil
	}
	for _, parent := range PeekAll(assembly, "parent_assemblies") {
		if parent.Is("assembly_design") {
			wholes = append(wholes, parent)
		}
	}
	for _, list := range listsOfParts {
		wholes = append(wholes, assembly.Referrers(list.Entity, list.Attribute)...)
	}
	return wholes
}

// Buildings returns a model's buildings. A structure that is in none counts as one, unless there is just one building
// for it to be in.
func Buildings(instances *store.Store) []store.Instance {
	buildings := slices.Collect(instances.All("building"))
	if len(buildings) == 1 {
		return buildings
	}
	for structure := range instances.All("structure") {
		if buildingOfStructure(structure).Is("structure") {
			buildings = append(buildings, structure)
		}
	}
	return buildings
}

// BuildingOf returns the building that a located assembly, a zone, a grid or a structure is in. Failing that it returns
// the structure, or else None.
func BuildingOf(in store.Instance) store.Instance {
	for depth := 0; in.Exists() && depth < MostNesting; depth++ {
		switch {
		case in.Is("building"):
			return in
		case in.Is("structure"):
			return buildingOfStructure(in)
		}
		in = in.GetAny("parent_structure", "descriptive_structure", "zone_for_building", "zone_for_structure",
			"grid_for_building", "grid_for_structure").Peek()
	}
	return in.Store.None()
}

func buildingOfStructure(structure store.Instance) store.Instance {
	if listing := structure.Referrers("building", "building_structures"); len(listing) > 0 {
		return listing[0]
	}
	for _, located := range structure.Referrers("located_structure", "descriptive_structure") {
		if building := located.Peek("parent_site").GetAny("zone_for_building").Peek(); building.Is("building") {
			return building
		}
	}
	return structure
}

// SiteOf returns the site of a building, of a zone of one or of a structure, or None.
func SiteOf(in store.Instance) store.Instance {
	if in.Is("zone_of_building") {
		in = in.Peek("zone_for_building")
	}
	for _, group := range in.Referrers("building_complex", "buildings") {
		if site := siteNamedBy(group); site.Exists() {
			return site
		}
	}
	structures := []store.Instance{in}
	if in.Is("building") {
		structures = PeekAll(in, "building_structures")
	}
	for _, structure := range structures {
		for _, located := range structure.Referrers("located_structure", "descriptive_structure") {
			if site := siteNamedBy(located.Peek("parent_site")); site.Exists() {
				return site
			}
		}
	}
	return in.Store.None()
}

// siteNamedBy returns the site of a located site, a zone of a site or a complex of buildings, or the site itself.
func siteNamedBy(in store.Instance) store.Instance {
	if in.Is("site") {
		return in
	}
	if site := in.GetAny("descriptive_site", "zone_for_site", "building_site").Peek(); site.Is("site") {
		return site
	}
	return in.Store.None()
}
