package ifc

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func TestAMaterialsValues(t *testing.T) {
	grade := &steel.Material{Src: 5, Name: "S355", Description: "hot", Young: 210000, YieldStress: 355, Density: 7}
	s := newSheet(t, IFC4)
	s.expect(s.b.material(grade), "", "IfcMaterial(Name=S355 Description=hot)")
	s.expectEach("IfcMaterialProperties", "Name",
		"Pset_MaterialMechanical", "Pset_MaterialSteel", "Pset_MaterialCommon")
	s.expectEach("IfcMaterialProperties", "Properties.*.NominalValue",
		"IfcModulusOfElasticityMeasure(210000)", "IfcPressureMeasure(355)", "IfcMassDensityMeasure(7)")

	s = newSheet(t, IFC2X3)
	s.b.material(grade)
	s.b.material(&steel.Material{Src: 6, Name: "Timber", Shear: 690})
	s.expect(s.only("IfcMechanicalSteelMaterialProperties"), "YoungModulus", "210000", "YieldStress", "355")
	s.expect(s.only("IfcGeneralMaterialProperties"), "MassDensity", "7", "Material", "IfcMaterial(Name=S355)")
	s.expect(s.only("IfcMechanicalMaterialProperties"), "ShearModulus", "690", "Material.Name", "Timber")
}

var (
	deepSection = &steel.Section{
		Name:       "Deep",
		Cardinal:   8,
		Mechanical: []steel.Property{steel.Measured("MassPerLength", steel.MassPerLengthMeasure, 0.04)},
		Other:      []steel.Property{steel.Words("Maker", "Mill")},
	}
	shallowSection = &steel.Section{Name: "Shallow", Cardinal: 1, Mirrored: true}
	alongX         = []geom.Vec{{}, {X: 700}}
)

func (s *sheet) beamOf(makeup steel.Makeup, axis ...geom.Vec) {
	makeup.Material = &steel.Material{Src: 5, Name: "S355"}
	s.element("B1", s.b.Type(&steel.Type{Class: steel.Beam, Makeup: makeup, Axis: axis}, false))
	s.finish()
}

func TestAUsageHasTheFirstAndTheLastSection(t *testing.T) {
	s := newSheet(t, IFC4)
	s.beamOf(steel.Makeup{Sections: []*steel.Section{deepSection, {Name: "Between"}, shallowSection}}, alongX...)
	s.expect(s.only("IfcMaterialProfileSetUsageTapering"),
		"ForProfileSet.Name", "Deep", "CardinalPoint", "8", "ForProfileEndSet.Name", "Shallow", "CardinalEndPoint", "3")
	s.expectEach("IfcProfileProperties", "Properties.*.Name", "MassPerLength", "Maker")
	s.expectEach("IfcRelAssociatesMaterial", "RelatedObjects.*.type", "IfcBeam", "IfcBeamType")
	s.expectEach("IfcRelAssociatesMaterial", "RelatingMaterial.type",
		"IfcMaterialProfileSetUsageTapering", "IfcMaterialProfileSet")

	s = newSheet(t, IFC4X3)
	s.beamOf(steel.Makeup{Sections: []*steel.Section{deepSection, shallowSection, deepSection}}, alongX...)
	s.expect(s.only("IfcMaterialProfileSetUsage"), "ForProfileSet.MaterialProfiles.*.Material.Name", "S355")
}

func TestAMemberOffItsXHasNoUsage(t *testing.T) {
	for _, axis := range [][]geom.Vec{nil, {{}, {X: 700, Z: 5}}, {{Y: 5}, {X: 700}}, {{}, {X: -700}}} {
		s := newSheet(t, IFC4)
		s.beamOf(steel.Makeup{Sections: []*steel.Section{deepSection, shallowSection}}, axis...)
		s.expectEach("IfcRelAssociatesMaterial", "RelatingMaterial.type", "IfcMaterialProfileSet")
		s.expectEach("IfcPropertySet", "HasProperties.*.NominalValue",
			"IfcIdentifier(Beam) IfcBoolean(true)", "IfcInteger(8) IfcLabel(Deep) IfcLabel(Shallow)")
	}
}

func TestIFC2X3RelatesProfilesAndMaterialApart(t *testing.T) {
	s := newSheet(t, IFC2X3)
	s.beamOf(steel.Makeup{Sections: []*steel.Section{deepSection, shallowSection}})
	s.expectEach("IfcRelAssociatesProfileProperties", "RelatingProfileProperties",
		"IfcStructuralSteelProfileProperties(ProfileName=Deep PhysicalWeight=0.04)",
		"IfcGeneralProfileProperties(ProfileName=Shallow)")
	s.expectEach("IfcRelAssociatesMaterial", "RelatedObjects.*.type", "IfcBeamType IfcBeam")
	s.expectEach("IfcPropertySet", "Name", "Pset_BeamCommon", "CIS2_SectionProperties")
}

func TestALayerIsCentredOnItsPlane(t *testing.T) {
	s := newSheet(t, IFC4)
	s.beamOf(steel.Makeup{Thickness: 14})
	s.expect(s.only("IfcMaterialLayerSetUsage"),
		"ForLayerSet.MaterialLayers.*.LayerThickness", "14",
		"OffsetFromReferenceLine", "-7",
		"DirectionSense", "POSITIVE")
}
