package ifc

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/zeebo/xxh3"
)

// Material writes a material once, with its values.
func (b *Builder) Material(m *steel.Material) ID {
	if m == nil {
		return 0
	}
	if b.materials[m] == 0 {
		b.materials[m] = b.once("material "+strconv.FormatInt(m.Src, 10), func() ID {
			id := b.numberFor(steel.Identity{Src: m.Src, KeepsNumber: true})
			b.end(b.appendAttrs(b.open(id, "IfcMaterial", m.Src), []attr{label("Name", m.Name), text("Description", m.Description).when(b.modern && m.Description != "")}))
			b.materialValues(id, m)
			return id
		})
	}
	return b.materials[m]
}

func (b *Builder) materialValues(id ID, m *steel.Material) {
	mechanical := known(steel.Measured("YoungModulus", steel.ModulusOfElasticityMeasure, m.Young), steel.Measured("ShearModulus", steel.ModulusOfElasticityMeasure, m.Shear),
		steel.Measured("PoissonRatio", steel.PositiveRatioMeasure, m.Poisson), steel.Measured("ThermalExpansionCoefficient", steel.ThermalExpansionCoefficientMeasure, m.Expansion))
	strengths := known(steel.Measured("YieldStress", steel.PressureMeasure, m.YieldStress), steel.Measured("UltimateStress", steel.PressureMeasure, m.UltimateStress))
	common := known(steel.Measured("MassDensity", steel.MassDensityMeasure, m.Density))
	sets := []steel.Set{{Name: "Pset_MaterialMechanical", Properties: mechanical}, {Name: "Pset_MaterialSteel", Properties: strengths}, {Name: "Pset_MaterialCommon", Properties: common}}
	if !b.modern {
		sets = []steel.Set{{Name: "IfcMechanicalMaterialProperties", Properties: append(mechanical, strengths...)}, {Name: "IfcGeneralMaterialProperties", Properties: common}}
		if len(strengths) > 0 {
			sets[0].Name = "IfcMechanicalSteelMaterialProperties"
		}
	}
	for _, set := range sets {
		if len(set.Properties) > 0 && b.modern {
			b.add("IfcMaterialProperties", label("Name", set.Name), refs("Properties", b.propertyList(set.Properties)...), ref("Material", id))
		} else if len(set.Properties) > 0 {
			b.add(set.Name, asAttrs(set.Properties, ref("Material", id))...)
		}
	}
}

func known(all ...steel.Property) []steel.Property {
	return slices.DeleteFunc(all, func(p steel.Property) bool { return p.Number <= 0 })
}

// asAttrs is for IFC2X3, where the members of the later standard sets are attributes of the same names.
func asAttrs(all []steel.Property, attrs ...attr) []attr {
	for _, p := range all {
		if p.Name == "MassPerLength" {
			p.Name = "PhysicalWeight"
		}
		attrs = append(attrs, number(p.Name, p.Number))
	}
	return attrs
}

// writtenSection is a section's profile, and what holds its properties.
type writtenSection struct{ profile, properties ID }

func (b *Builder) section(s *steel.Section) writtenSection {
	written, known := b.sections[s]
	if known {
		return written
	}
	written.profile = b.dataProfile(s)
	values := s.AppendValuesKey(nil)
	written.properties = b.once(fmt.Sprintf("profile properties %d %016x", written.profile, xxh3.Hash(values)), func() ID {
		if !b.modern {
			entity := "IfcStructuralSteelProfileProperties"
			if len(s.Mechanical) == 0 {
				entity = "IfcGeneralProfileProperties"
			}
			return b.add(entity, asAttrs(s.Mechanical, label("ProfileName", s.Name), ref("ProfileDefinition", written.profile))...)
		}
		for _, set := range []steel.Set{{Name: "Pset_ProfileMechanical", Properties: s.Mechanical}, {Name: "CIS2_SectionProperties", Properties: s.Other}} {
			if len(set.Properties) > 0 {
				b.add("IfcProfileProperties", label("Name", set.Name), refs("Properties", b.propertyList(set.Properties)...), ref("ProfileDefinition", written.profile))
			}
		}
		return written.profile
	})
	b.sections[s] = written
	return written
}

// dataProfile may mirror, since no body is made of it.
func (b *Builder) dataProfile(s *steel.Section) ID {
	area, name := label("ProfileType", "AREA"), label("ProfileName", s.Name)
	switch {
	case len(s.Placed) == 0 && b.modern:
		return b.once("profile "+s.Name, func() ID { return b.add("IfcProfileDef", area, name) })
	case len(s.Placed) == 0:
		return 0
	case len(s.Placed) > 1:
		var components []ID
		for _, c := range s.Placed {
			components = append(components, b.outlineProfile(c.Profile.Name, c.Region()))
		}
		if slices.Sort(components); len(slices.Compact(slices.Clone(components))) == 1 {
			return components[0]
		}
		return b.share("IfcCompositeProfileDef", area, name, refs("Profiles", slices.Compact(components)...))
	}
	c := s.Placed[0]
	if c.Profile.Shape == nil {
		return b.outlineProfile(s.Name, c.Region())
	}
	parent := b.profile(c.Profile, true)
	if c.X.X > 0 || c.Profile.Shape.SymmetricAcross() {
		return parent
	}
	return b.once(fmt.Sprintf("mirrored %d", parent), func() ID {
		name = label("ProfileName", c.Profile.Name)
		if b.modern {
			return b.add("IfcMirroredProfileDef", area, name, ref("ParentProfile", parent))
		}
		operator := b.share("IfcCartesianTransformationOperator2D", ref("Axis1", b.direction2(geom.P(-1, 0))), ref("Axis2", b.direction2(geom.P(0, 1))),
			ref("LocalOrigin", b.point2(geom.Point{})))
		return b.add("IfcDerivedProfileDef", area, name, ref("ParentProfile", parent), ref("Operator", operator))
	})
}

// associations returns the relations that give a member its stuff, and the definition that its type should have.
// IFC2X3 keeps a structural member's orientation with its profile.
func (b *Builder) associations(stuff steel.Makeup, orientation ID) (all []*relation, forType ID) {
	material := b.Material(stuff.Material)
	usage, forType := material, material
	var sets []ID
	for n, s := range stuff.Sections {
		if n > 0 && (n < len(stuff.Sections)-1 || s == stuff.Sections[0]) { // IFC has a start and an end.
			continue
		}
		if written := b.section(s); b.modern {
			sets = append(sets, b.profileSet(material, s))
		} else {
			all = append(all, b.relationBy(relationKey{hasProfile, written.properties, orientation}))
		}
	}
	switch {
	case len(sets) > 0:
		first, last := stuff.Sections[0].FinalCardinal(), stuff.Sections[len(stuff.Sections)-1].FinalCardinal()
		attrs, entity := []attr{ref("ForProfileSet", sets[0]), positive("CardinalPoint", float64(first))}, "IfcMaterialProfileSetUsage"
		if len(sets) > 1 {
			attrs, entity = append(attrs, ref("ForProfileEndSet", sets[1]), positive("CardinalEndPoint", float64(last))), "IfcMaterialProfileSetUsageTapering"
		}
		usage, forType = b.share(entity, attrs...), sets[0]
	case stuff.Thickness > 0 && b.modern:
		usage = b.layerUsage(material, stuff.Thickness)
	}
	if usage != 0 {
		all = append(all, b.relation(hasMaterial, usage))
	}
	return all, forType
}

func (b *Builder) profileSet(material ID, s *steel.Section) ID {
	profile := b.share("IfcMaterialProfile", label("Name", s.Name), ref("Material", material), ref("Profile", b.sections[s].profile))
	return b.share("IfcMaterialProfileSet", label("Name", s.Name), refs("MaterialProfiles", profile))
}

func (b *Builder) layerUsage(material ID, thickness float64) ID {
	layer := b.share("IfcMaterialLayer", ref("Material", material), length("LayerThickness", thickness))
	return b.share("IfcMaterialLayerSetUsage", ref("ForLayerSet", b.share("IfcMaterialLayerSet", refs("MaterialLayers", layer))),
		label("LayerSetDirection", "AXIS3"), label("DirectionSense", "POSITIVE"), length("OffsetFromReferenceLine", -thickness/2))
}
