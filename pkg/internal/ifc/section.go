package ifc

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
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
	values := s.AppendValuesKey(nil)
	if len(s.Computed) > 0 { // Without them, the key is that which a mapper of an earlier release left.
		values = steel.Set{Properties: s.Computed}.AppendKey(values)
	}
	key := fmt.Sprintf("profile properties %d %016x", profile, xxh3.Hash(values))
	properties := b.once(key, func() ID { return b.sectionProperties(s, profile) })
	made := writtenSection{profile, properties}
	b.written.sections[s] = made
	return made
}

// sectionProperties returns what holds the properties that it writes: the profile itself, where that can have sets.
func (b *Builder) sectionProperties(s *steel.Section, profile ID) ID {
	owner := ref("ProfileDefinition", profile)
	values := slices.Concat(s.Mechanical, s.Computed)
	if b.has.resourceSets {
		mechanical := steel.Set{Name: "Pset_ProfileMechanical", Properties: values}
		b.resourceSets("IfcProfileProperties", owner, mechanical, otherSectionSet(s))
		return profile
	}
	entity := "IfcStructuralSteelProfileProperties"
	if len(values) == 0 {
		entity = "IfcGeneralProfileProperties"
	}
	return b.add(entity, b.asAttrs(values, label("ProfileName", s.Name), owner)...)
}

// otherSectionSet holds the properties of a section that IFC has no name for, and says which are computed.
func otherSectionSet(s *steel.Section) steel.Set {
	var computed []string
	for _, p := range s.Computed {
		computed = append(computed, p.Name)
	}
	set := steel.Set{Name: "CIS2_SectionProperties"}
	set.Add(s.Other...)
	set.Add(steel.Words("ComputedFromShape", strings.Join(computed, ", ")))
	return set
}

// dataProfile writes a section's profile, or returns 0 if it can have none. No body is made of it, so it may use what
// receivers draw wrongly.
func (b *Builder) dataProfile(s *steel.Section) ID {
	switch {
	case len(s.Placed) > 1:
		return b.compositeProfile(s)
	case len(s.Placed) == 1:
		return b.singleProfile(s)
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

// singleProfile writes a parametric profile if that can be had by moving and mirroring it, and else an outline.
func (b *Builder) singleProfile(s *steel.Section) ID {
	c := s.Placed[0]
	if c.Profile.Shape == nil || !standsUpright(c) || s.OnAxis && !b.hasParameters(c.Profile.Shape) {
		return b.outlineProfile(s.Name, c.Region())
	}
	var centre geom.Point
	if s.OnAxis {
		centre = c.Origin
	}
	keepsSides := c.X.X > 0
	if keepsSides || c.Profile.Shape.SymmetricAcross() {
		return b.profileAt(c.Profile, centre)
	}
	original := b.profileAt(c.Profile, geom.P(-centre.X, centre.Y))
	key := fmt.Sprintf("mirrored %d", original)
	return b.once(key, func() ID { return b.mirroredProfile(c.Profile.Name, original) })
}

// standsUpright tells whether a component looks as its shape does, or as its image in the vertical axis.
func standsUpright(c body.Component) bool {
	kind := c.Profile.Shape.Kind
	sameUpsideDown := kind == section.Channel || kind == section.LippedC
	return math.Abs(c.Y.X) < unturned && (c.Y.Y > 0 || sameUpsideDown)
}

// profileAt writes a parametric profile with the middle of its box at a point.
func (b *Builder) profileAt(p *body.Profile, centre geom.Point) ID {
	if centre.Length() < b.tolerance {
		return b.profile(p, true)
	}
	return b.parametricProfile(p, centre)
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
