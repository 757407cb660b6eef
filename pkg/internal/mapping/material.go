package mapping

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// MaterialOf returns the material of a product or an element, or nil if it has none that can be read.
func (s *Source) MaterialOf(owner cis2.Instance) *ifc.Material {
	in := owner.Get("material_definition").Peek()
	if !in.Is("material") {
		return nil
	}
	if s.materials[in.Index] == nil {
		if s.materials == nil {
			s.materials = map[int32]*ifc.Material{}
		}
		s.materials[in.Index] = s.readMaterial(in)
	}
	in.Use()
	return s.materials[in.Index]
}

// readMaterial takes the first value of each kind, and the least of each strength.
func (s *Source) readMaterial(in cis2.Instance) *ifc.Material {
	material := &ifc.Material{Src: in.ID, Name: cmp.Or(in.Text("item_name"), "Unnamed"), Description: in.Text("item_description")}
	err := s.Try(func() {
		representation := s.None()
		for _, name := range []string{"definition", "in_plane_properties", "properties"} {
			for v := range in.Get(name).Each() {
				representation = v.Instance()
				break
			}
		}
		if representation.Exists() && !in.Is("material_isotropic") {
			in.Note(note.DataFailed, "IFC's standard sets hold one direction of a material; the first is given")
		}
		representation.Get("context_of_items").Peek().Use()
		for v := range representation.Get("items").Items() {
			takeValues(material, v.Peek())
		}
	})
	if err != nil {
		in.Note(note.DataFailed, "some of the material's values are left out: %v", err)
	}
	return material
}

func takeValues(m *ifc.Material, item cis2.Instance) {
	first := func(value *float64, name string) {
		if given := item.Get(name).Or(0); given > 0 && *value == 0 {
			*value = given
			item.Use()
		}
	}
	first(&m.Young, "young_modulus")
	first(&m.Shear, "shear_modulus")
	first(&m.Poisson, "poisson_ratio")
	first(&m.Expansion, "thermal_expansion_coeff")
	first(&m.Density, "mass_density")
	if limit := map[string]*float64{"yield": &m.YieldStress, "ultimate": &m.UltimateStress}[item.Text("limit")]; limit != nil {
		if given := item.Get("material_strength_value").Or(0); given > 0 {
			*limit = min(given, cmp.Or(*limit, given))
		}
		item.Use()
	}
}

// Sections returns sections as IFC's data.
func (s *Source) Sections(sections ...*cis2.Section) []*ifc.Section {
	all := make([]*ifc.Section, len(sections))
	for n, section := range sections {
		if s.sections[section] == nil {
			if s.sections == nil {
				s.sections = map[*cis2.Section]*ifc.Section{}
			}
			made := &ifc.Section{Name: section.Name, Placed: section.Placed, Cardinal: section.Cardinal, Mirrored: section.Mirrored}
			s.sectionProperties(made, section.Properties)
			s.sections[section] = made
		}
		all[n] = s.sections[section]
	}
	return all
}

// standardProperties holds the attributes that Pset_ProfileMechanical has, with their names for depth along z
// and for depth along y.
var standardProperties = []struct{ attribute, name, swapped, measure string }{
	{"actual_mass", "MassPerLength", "", "IfcMassPerLengthMeasure"},
	{"section_area_Ax", "CrossSectionArea", "", "IfcAreaMeasure"},
	{"surface_per_length", "Perimeter", "", "IfcPositiveLengthMeasure"},
	{"torsional_constant_Ix", "TorsionalConstantX", "", "IfcMomentOfInertiaMeasure"},
	{"inertia_moment_Iy", "MomentOfInertiaY", "MomentOfInertiaZ", "IfcMomentOfInertiaMeasure"},
	{"inertia_moment_Iz", "MomentOfInertiaZ", "MomentOfInertiaY", "IfcMomentOfInertiaMeasure"},
	{"warping_constant", "WarpingConstant", "", "IfcWarpingConstantMeasure"},
	{"shear_deformation_area_Ay", "ShearDeformationAreaY", "ShearDeformationAreaZ", "IfcAreaMeasure"},
	{"shear_deformation_area_Az", "ShearDeformationAreaZ", "ShearDeformationAreaY", "IfcAreaMeasure"},
	{"shear_area_Asy", "ShearAreaY", "ShearAreaZ", "IfcAreaMeasure"},
	{"shear_area_Asz", "ShearAreaZ", "ShearAreaY", "IfcAreaMeasure"},
}

func (s *Source) sectionProperties(section *ifc.Section, in cis2.Instance) {
	if !in.Exists() {
		return
	}
	swapped := axesSwapped(section, in)
	var taken []string
	for _, p := range standardProperties {
		if p.attribute == "actual_mass" && !in.Get(p.attribute).Set() {
			p.attribute = "nominal_mass"
		}
		if swapped {
			p.name = cmp.Or(p.swapped, p.name)
		}
		if value := in.Get(p.attribute).Float(); value > 0 && !math.IsInf(value, 0) {
			section.Mechanical, taken = append(section.Mechanical, ifc.Measured(p.name, p.measure, value)), append(taken, p.attribute)
		}
	}
	section.Other = s.Attributes("", in, taken...).Properties
}

// axesSwapped tells whether the properties have y along the web, as some exporters write them. Only the shape can tell.
func axesSwapped(section *ifc.Section, in cis2.Instance) bool {
	iy, iz := in.Get("inertia_moment_Iy").Float(), in.Get("inertia_moment_Iz").Float()
	if len(section.Placed) == 0 && iz > 1.2*iy && iy > 0 {
		in.Note(note.SectionAxes, "section %q has its strong axis as z and no shape to compare with; its properties are copied as they are", note.Short(section.Name))
	}
	if len(section.Placed) != 1 || iy <= 0 || iz <= 0 {
		return false
	}
	aboutY, aboutZ := section.Placed[0].Region().SecondMoments()
	drawn, given := math.Log(aboutY/aboutZ), math.Log(iy/iz)
	if drawn*given >= 0 || min(math.Abs(drawn), math.Abs(given)) < 0.1 {
		return false
	}
	in.Note(note.SectionAxes, "the properties of section %q have y along its depth, so y and z are exchanged to suit its shape", note.Short(section.Name))
	return true
}
