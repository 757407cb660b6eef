package ifc

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/zeebo/xxh3"
)

// writtenSection is a section as data: its profile, and what holds its properties.
type writtenSection struct{ profile, properties ID }

func (b *Builder) section(s *steel.Section) writtenSection {
	if made, isWritten := b.written.sections[s]; isWritten {
		return made
	}
	profile := b.dataProfile(s)
	key := fmt.Sprintf("profile properties %d %016x", profile, xxh3.Hash(s.AppendValuesKey(nil)))
	properties := b.once(key, func() ID { return b.sectionProperties(s, profile) })
	made := writtenSection{profile, properties}
	b.written.sections[s] = made
	return made
}

// sectionProperties returns what holds the properties that it writes: the profile itself, where that can have sets.
func (b *Builder) sectionProperties(s *steel.Section, profile ID) ID {
	owner := ref("ProfileDefinition", profile)
	if b.has.resourceSets {
		mechanical := steel.Set{Name: "Pset_ProfileMechanical", Properties: s.Mechanical}
		b.resourceSets("IfcProfileProperties", owner, mechanical, otherSectionSet(s))
		return profile
	}
	entity := "IfcStructuralSteelProfileProperties"
	if len(s.Mechanical) == 0 {
		entity = "IfcGeneralProfileProperties"
	}
	return b.add(entity, asAttrs(s.Mechanical, label("ProfileName", s.Name), owner)...)
}

// otherSectionSet holds the properties of a section that IFC has no name for.
func otherSectionSet(s *steel.Section) steel.Set {
	return steel.Set{Name: "CIS2_SectionProperties", Properties: s.Other}
}

// dataProfile writes a section's profile, or returns 0 if it can have none. No body is made of it, so it may use what
// receivers draw wrongly.
func (b *Builder) dataProfile(s *steel.Section) ID {
	switch {
	case len(s.Placed) > 1:
		return b.compositeProfile(s)
	case len(s.Placed) == 1:
		return b.singleProfile(s.Name, s.Placed[0])
	case b.has.bareProfiles:
		return b.once("profile "+s.Name, func() ID { return b.add("IfcProfileDef", profileAttrs(s.Name)...) })
	}
	return 0
}

func (b *Builder) compositeProfile(s *steel.Section) ID {
	var components []ID
	for _, c := range s.Placed {
		components = append(components, b.outlineProfile(c.Profile.Name, c.Region()))
	}
	components = distinct(components)
	if len(components) == 1 { // The schema demands two.
		return components[0]
	}
	return b.share("IfcCompositeProfileDef", profileAttrs(s.Name, refs("Profiles", components...))...)
}

func (b *Builder) singleProfile(name string, c body.Component) ID {
	if c.Profile.Shape == nil {
		return b.outlineProfile(name, c.Region())
	}
	profile := b.profile(c.Profile, true)
	keepsSides := c.X.X > 0
	if keepsSides || c.Profile.Shape.SymmetricAcross() {
		return profile
	}
	return b.once(fmt.Sprintf("mirrored %d", profile), func() ID { return b.mirroredProfile(c.Profile.Name, profile) })
}

// mirroredProfile writes a profile's image in its vertical axis.
func (b *Builder) mirroredProfile(name string, original ID) ID {
	parent := ref("ParentProfile", original)
	if b.has.mirroredProfiles {
		return b.add("IfcMirroredProfileDef", profileAttrs(name, parent)...)
	}
	mirror := b.share("IfcCartesianTransformationOperator2D",
		ref("Axis1", b.direction2(geom.P(-1, 0))),
		ref("Axis2", b.direction2(geom.P(0, 1))),
		ref("LocalOrigin", b.point2(geom.Point{})))
	return b.add("IfcDerivedProfileDef", profileAttrs(name, parent, ref("Operator", mirror))...)
}
