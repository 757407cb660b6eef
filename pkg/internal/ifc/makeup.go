package ifc

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// unknownMaterial stands in where the source names none. Take-off programs fail on a profile without a material.
var unknownMaterial = &steel.Material{Name: unknownName}

// typeMakeup returns the relations that say what a type's elements are made of, and the type's own definition.
func (b *Builder) typeMakeup(t *steel.Type) (all []relation, forType ID) {
	makeup := t.Makeup
	switch {
	case makeup.Material != nil:
	case t.Grade != "":
		makeup.Material = &steel.Material{Name: t.Grade}
	case !t.Class.IsBond():
		makeup.Material = unknownMaterial
	}
	if !b.lacksUsage(t) {
		return b.associations(makeup, 0)
	}
	set := b.profileSet(b.material(makeup.Material), makeup.Sections[0])
	return []relation{b.relation(hasMaterial, set)}, set
}

// lacksUsage tells a type whose profile cannot be given with its place on the axis. The standard allows that only for
// a member that runs along its z, and whose body is swept and at most clipped.
func (b *Builder) lacksUsage(t *steel.Type) bool {
	if !b.has.materialUsages || len(t.Makeup.Sections) == 0 {
		return false
	}
	return b.has.noProfileData || !b.isStraightMember(t) || t.Body != nil && !isSwept(t.Body)
}

// usageSet holds what a usage would say of some sections.
func usageSet(sections []*steel.Section) steel.Set {
	first, last := endSections(sections)
	set := steel.Set{Name: "CIS2_Section"}
	set.Add(known(steel.Measured("CardinalPoint", steel.Integer, float64(first.FinalCardinal())))...)
	if first != last {
		set.Add(steel.Words("StartProfile", first.Name), steel.Words("EndProfile", last.Name))
	}
	return set
}

// wholeSectionSet holds all the properties of a section, for an element whose profile can have none.
func wholeSectionSet(s *steel.Section) steel.Set {
	set := otherSectionSet(s)
	set.Properties = slices.Concat(s.Mechanical, s.Computed, set.Properties)
	return set
}

// associations returns the relations that say what a member is made of, and the definition that its type should have.
// orientation is a structural member's up, which IFC2X3 keeps with the profile.
func (b *Builder) associations(makeup steel.Makeup, orientation ID) (all []relation, forType ID) {
	material := b.material(makeup.Material)
	forMember, forType := material, material
	switch {
	case !b.has.materialUsages:
		all = b.profileRelations(makeup.Sections, orientation)
	case len(makeup.Sections) > 0:
		forMember, forType = b.profileUsage(material, makeup.Sections)
	case makeup.Thickness > 0:
		forMember = b.layerUsage(material, makeup.Thickness)
	}
	if forMember != 0 {
		all = append(all, b.relation(hasMaterial, forMember))
	}
	return all, forType
}

// endSections returns a member's first and last section. IFC has no place for those between.
func endSections(sections []*steel.Section) (start, end *steel.Section) {
	return sections[0], sections[len(sections)-1]
}

func (b *Builder) profileRelations(sections []*steel.Section, orientation ID) []relation {
	if len(sections) == 0 {
		return nil
	}
	relationTo := func(s *steel.Section) relation {
		return b.relationBy(relationKey{hasProfile, b.section(s).properties, orientation})
	}
	start, end := endSections(sections)
	if start == end {
		return []relation{relationTo(start)}
	}
	return []relation{relationTo(start), relationTo(end)}
}

// profileUsage writes how sections lie on a member's axis. It also returns the set of the first.
func (b *Builder) profileUsage(material ID, sections []*steel.Section) (usage, startSet ID) {
	start, end := endSections(sections)
	startSet = b.profileSet(material, start)
	set := ref("ForProfileSet", startSet)
	cardinal := positive("CardinalPoint", float64(start.FinalCardinal()))
	if start == end {
		return b.share("IfcMaterialProfileSetUsage", set, cardinal), startSet
	}
	endSet := ref("ForProfileEndSet", b.profileSet(material, end))
	endCardinal := positive("CardinalEndPoint", float64(end.FinalCardinal()))
	return b.share("IfcMaterialProfileSetUsageTapering", set, cardinal, endSet, endCardinal), startSet
}

func (b *Builder) profileSet(material ID, s *steel.Section) ID {
	name := label("Name", s.Name)
	madeOf := ref("Material", b.orUnknown(material))
	var profiles []ID
	for _, profile := range b.profilesOf(s) {
		profiles = append(profiles, b.share("IfcMaterialProfile", name, madeOf, ref("Profile", profile)))
	}
	return b.share("IfcMaterialProfileSet", name, refs("MaterialProfiles", profiles...))
}

// profilesOf returns a section's one profile or, where only outlines are allowed, one for each component.
func (b *Builder) profilesOf(s *steel.Section) (profiles []ID) {
	switch {
	case !b.has.onlyOutlines:
		return []ID{b.section(s).profile}
	case len(s.Placed) == 0:
		return []ID{b.dataProfile(s)}
	}
	for _, component := range s.Placed {
		profiles = append(profiles, b.outlineProfile(s.Name, component.Region()))
	}
	return distinct(profiles)
}

func (b *Builder) orUnknown(material ID) ID {
	if material == 0 {
		return b.material(unknownMaterial)
	}
	return material
}

// layerUsage writes one layer that is centred on a member's plane.
func (b *Builder) layerUsage(material ID, thickness float64) ID {
	layer := b.share("IfcMaterialLayer", ref("Material", b.orUnknown(material)), length("LayerThickness", thickness))
	set := b.share("IfcMaterialLayerSet", refs("MaterialLayers", layer))
	return b.share("IfcMaterialLayerSetUsage",
		ref("ForLayerSet", set),
		label("LayerSetDirection", "AXIS3"),
		label("DirectionSense", "POSITIVE"),
		length("OffsetFromReferenceLine", -thickness/2))
}
