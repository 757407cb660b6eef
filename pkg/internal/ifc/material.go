package ifc

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/zeebo/xxh3"
)

// Material holds values in the model's units; an unknown one is 0.
type Material struct {
	Src                                       int64
	Name, Description                         string
	Young, Shear, Poisson, Expansion, Density float64
	YieldStress, UltimateStress               float64
	id                                        ID
}

// AppendKey appends bytes that tell materials apart by name.
func (m *Material) AppendKey(key []byte) []byte {
	return append(append(append(key, m.Name...), 0), m.Description...)
}

// Material writes a material once, with its values.
func (b *Builder) Material(m *Material) ID {
	if m == nil {
		return 0
	}
	if m.id == 0 {
		m.id = b.once("material "+strconv.FormatInt(m.Src, 10), func() ID {
			id := b.numberFor(Identity{Src: m.Src, KeepsNumber: true})
			b.end(b.appendAttrs(b.open(id, "IfcMaterial", m.Src), []attr{label("Name", m.Name), text("Description", m.Description).when(b.modern && m.Description != "")}))
			b.materialValues(id, m)
			return id
		})
	}
	return m.id
}

func (b *Builder) materialValues(id ID, m *Material) {
	mechanical := known(Measured("YoungModulus", "IfcModulusOfElasticityMeasure", m.Young), Measured("ShearModulus", "IfcModulusOfElasticityMeasure", m.Shear),
		Measured("PoissonRatio", "IfcPositiveRatioMeasure", m.Poisson), Measured("ThermalExpansionCoefficient", "IfcThermalExpansionCoefficientMeasure", m.Expansion))
	steel := known(Measured("YieldStress", "IfcPressureMeasure", m.YieldStress), Measured("UltimateStress", "IfcPressureMeasure", m.UltimateStress))
	common := known(Measured("MassDensity", "IfcMassDensityMeasure", m.Density))
	sets := []Set{{"Pset_MaterialMechanical", mechanical}, {"Pset_MaterialSteel", steel}, {"Pset_MaterialCommon", common}}
	if !b.modern {
		sets = []Set{{"IfcMechanicalMaterialProperties", append(mechanical, steel...)}, {"IfcGeneralMaterialProperties", common}}
		if len(steel) > 0 {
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

func known(all ...Property) []Property {
	return slices.DeleteFunc(all, func(p Property) bool { return p.Number <= 0 })
}

// asAttrs is for IFC2X3, where the members of the later standard sets are attributes of the same names.
func asAttrs(all []Property, attrs ...attr) []attr {
	for _, p := range all {
		if p.Name == "MassPerLength" {
			p.Name = "PhysicalWeight"
		}
		attrs = append(attrs, number(p.Name, p.Number))
	}
	return attrs
}

// Section is a member's cross-section as data. Mechanical has the names of Pset_ProfileMechanical.
type Section struct {
	Name       string
	Placed     body.Section // empty if only the name is known
	Cardinal   int          // as CIS/2 has it; 0 for none
	Mirrored   bool
	Mechanical []Property
	Other      []Property // what the standard set has no name for

	profile, properties ID
}

// AppendKey appends bytes that are the same for sections with the same data.
func (s *Section) AppendKey(key []byte) []byte {
	return (&Data{Sets: []Set{{s.Name, s.Mechanical}, {"", s.Other}}}).AppendKey(append(key, byte(s.cardinal())))
}

var mirroredCardinal = map[int]int{1: 3, 3: 1, 4: 6, 6: 4, 7: 9, 9: 7, 12: 13, 13: 12, 17: 18, 18: 17}

// cardinal describes the final shape, as IFC's does.
func (s *Section) cardinal() int {
	if image, ok := mirroredCardinal[s.Cardinal]; ok && s.Mirrored {
		return image
	}
	return s.Cardinal
}

func (b *Builder) section(s *Section) {
	if s.profile != 0 || s.properties != 0 {
		return
	}
	s.profile = b.dataProfile(s)
	values := s.AppendKey(nil)[1:] // without the cardinal point
	s.properties = b.once(fmt.Sprintf("profile properties %d %016x", s.profile, xxh3.Hash(values)), func() ID {
		if !b.modern {
			entity := "IfcStructuralSteelProfileProperties"
			if len(s.Mechanical) == 0 {
				entity = "IfcGeneralProfileProperties"
			}
			return b.add(entity, asAttrs(s.Mechanical, label("ProfileName", s.Name), ref("ProfileDefinition", s.profile))...)
		}
		for _, set := range []Set{{"Pset_ProfileMechanical", s.Mechanical}, {"CIS2_SectionProperties", s.Other}} {
			if len(set.Properties) > 0 {
				b.add("IfcProfileProperties", label("Name", set.Name), refs("Properties", b.propertyList(set.Properties)...), ref("ProfileDefinition", s.profile))
			}
		}
		return s.profile
	})
}

// dataProfile may mirror, since no body is made of it.
func (b *Builder) dataProfile(s *Section) ID {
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

// Stuff is what a member is made of: a material, and sections from its start to its end or a thickness.
type Stuff struct {
	Material  *Material
	Sections  []*Section
	Thickness float64
}

// associations returns the relations that give a member its stuff, and the definition that its type should have.
// IFC2X3 keeps a structural member's orientation with its profile.
func (b *Builder) associations(stuff Stuff, orientation ID) (all []*relation, forType ID) {
	material := b.Material(stuff.Material)
	usage, forType := material, material
	var sets []ID
	for n, s := range stuff.Sections {
		if n > 0 && (n < len(stuff.Sections)-1 || s == stuff.Sections[0]) { // IFC has a start and an end.
			continue
		}
		if b.section(s); b.modern {
			sets = append(sets, b.profileSet(material, s))
		} else {
			all = append(all, b.relationBy(relationKey{hasProfile, s.properties, orientation}))
		}
	}
	switch {
	case len(sets) > 0:
		first, last := stuff.Sections[0].cardinal(), stuff.Sections[len(stuff.Sections)-1].cardinal()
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

func (b *Builder) profileSet(material ID, s *Section) ID {
	profile := b.share("IfcMaterialProfile", label("Name", s.Name), ref("Material", material), ref("Profile", s.profile))
	return b.share("IfcMaterialProfileSet", label("Name", s.Name), refs("MaterialProfiles", profile))
}

func (b *Builder) layerUsage(material ID, thickness float64) ID {
	layer := b.share("IfcMaterialLayer", ref("Material", material), length("LayerThickness", thickness))
	return b.share("IfcMaterialLayerSetUsage", ref("ForLayerSet", b.share("IfcMaterialLayerSet", refs("MaterialLayers", layer))),
		label("LayerSetDirection", "AXIS3"), label("DirectionSense", "POSITIVE"), length("OffsetFromReferenceLine", -thickness/2))
}
