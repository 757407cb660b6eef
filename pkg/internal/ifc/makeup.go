package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/steel"

// associations returns the relations that say what a member is made of, and the definition that its type should have.
// orientation is a structural member's up, which IFC2X3 keeps with the profile.
func (b *Builder) associations(makeup steel.Makeup, orientation ID) (all []*relation, forType ID) {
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

func (b *Builder) profileRelations(sections []*steel.Section, orientation ID) []*relation {
	if len(sections) == 0 {
		return nil
	}
	relationTo := func(s *steel.Section) *relation {
		return b.relationBy(relationKey{hasProfile, b.section(s).properties, orientation})
	}
	start, end := endSections(sections)
	if start == end {
		return []*relation{relationTo(start)}
	}
	return []*relation{relationTo(start), relationTo(end)}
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
	profile := b.share("IfcMaterialProfile", name, ref("Material", material), ref("Profile", b.section(s).profile))
	return b.share("IfcMaterialProfileSet", name, refs("MaterialProfiles", profile))
}

// layerUsage writes one layer that is centred on a member's plane.
func (b *Builder) layerUsage(material ID, thickness float64) ID {
	layer := b.share("IfcMaterialLayer", ref("Material", material), length("LayerThickness", thickness))
	set := b.share("IfcMaterialLayerSet", refs("MaterialLayers", layer))
	return b.share("IfcMaterialLayerSetUsage",
		ref("ForLayerSet", set),
		label("LayerSetDirection", "AXIS3"),
		label("DirectionSense", "POSITIVE"),
		length("OffsetFromReferenceLine", -thickness/2))
}
