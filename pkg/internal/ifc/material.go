package ifc

import (
	"slices"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// material writes a material once, with its values. It returns 0 for nil.
func (b *Builder) material(m *steel.Material) ID {
	if m == nil {
		return 0
	}
	if id := b.written.materials[m]; id != 0 {
		return id
	}
	key := "material " + strconv.FormatInt(m.Src, 10)
	if m.Src == 0 {
		key = "material named " + m.Name
	}
	id := b.once(key, func() ID { return b.writeMaterial(m) })
	b.written.materials[m] = id
	return id
}

func (b *Builder) writeMaterial(m *steel.Material) ID {
	id := b.numberFor(steel.Identity{Src: m.Src, KeepsNumber: true})
	line := b.open(id, "IfcMaterial", m.Src)
	line = b.appendAttrs(line, []attr{
		label("Name", m.Name),
		text("Description", m.Description).when(b.has.descriptions),
	})
	b.end(line)
	if b.has.resourceSets {
		b.materialSets(id, valuesOf(m))
	} else {
		b.materialEntities(id, valuesOf(m))
	}
	if m.Description != "" && !b.has.descriptions { // Exporters put the strengths there.
		b.add("IfcExtendedMaterialProperties", ref("Material", id),
			refs("ExtendedProperties", b.propertyList([]steel.Property{steel.Words("Description", m.Description)})...),
			label("Name", "CIS2_Material"))
	}
	return id
}

// materialValues are the known values of a material, grouped and named as the standard property sets have them.
type materialValues struct{ mechanical, strengths, common []steel.Property }

func valuesOf(m *steel.Material) materialValues {
	return materialValues{
		mechanical: known(
			steel.Measured("YoungModulus", steel.ModulusOfElasticityMeasure, m.Young),
			steel.Measured("ShearModulus", steel.ModulusOfElasticityMeasure, m.Shear),
			steel.Measured("PoissonRatio", steel.PositiveRatioMeasure, m.Poisson),
			steel.Measured("ThermalExpansionCoefficient", steel.ThermalExpansionCoefficientMeasure, m.Expansion)),
		strengths: known(
			steel.Measured("YieldStress", steel.PressureMeasure, m.YieldStress),
			steel.Measured("UltimateStress", steel.PressureMeasure, m.UltimateStress)),
		common: known(steel.Measured("MassDensity", steel.MassDensityMeasure, m.Density)),
	}
}

func (b *Builder) materialSets(id ID, values materialValues) {
	b.resourceSets("IfcMaterialProperties", ref("Material", id),
		steel.Set{Name: "Pset_MaterialMechanical", Properties: values.mechanical},
		steel.Set{Name: "Pset_MaterialSteel", Properties: values.strengths},
		steel.Set{Name: "Pset_MaterialCommon", Properties: values.common})
}

func (b *Builder) materialEntities(id ID, values materialValues) {
	owner := ref("Material", id)
	switch {
	case len(values.strengths) > 0:
		all := slices.Concat(values.mechanical, values.strengths)
		b.add("IfcMechanicalSteelMaterialProperties", b.asAttrs(all, owner)...)
	case len(values.mechanical) > 0:
		b.add("IfcMechanicalMaterialProperties", b.asAttrs(values.mechanical, owner)...)
	}
	if len(values.common) > 0 {
		b.add("IfcGeneralMaterialProperties", b.asAttrs(values.common, owner)...)
	}
}

// resourceSets writes those sets of a material or a profile that are not empty.
func (b *Builder) resourceSets(entity string, owner attr, sets ...steel.Set) {
	for _, set := range sets {
		if len(set.Properties) > 0 {
			b.add(entity, label("Name", set.Name), refs("Properties", b.propertyList(set.Properties)...), owner)
		}
	}
}

// asAttrs appends the members of a standard set as attributes, which is how IFC2X3 holds them. All but one have the
// same name there.
func (b *Builder) asAttrs(members []steel.Property, attrs ...attr) []attr {
	for _, p := range members {
		if p.Name == "MassPerLength" {
			p.Name = "PhysicalWeight"
		}
		attrs = append(attrs, number(p.Name, b.inFileUnits(p.Measure, p.Number)))
	}
	return attrs
}
