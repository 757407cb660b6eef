package facts

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// MaterialOf returns the material of a product or an element, or nil if it has none that can be read.
func (s *Reader) MaterialOf(owner store.Instance) *steel.Material {
	in := owner.Peek("material_definition")
	if !in.Is("material") {
		return nil
	}
	if s.materials[in.Index] == nil {
		s.materials[in.Index] = s.readMaterial(in)
	}
	in.Use()
	return s.materials[in.Index]
}

// readMaterial takes the first value of each kind, and the least of each strength.
func (s *Reader) readMaterial(in store.Instance) *steel.Material {
	material := &steel.Material{Src: in.ID, Name: cmp.Or(in.Text("item_name"), "Unnamed"), Description: in.Text("item_description")}
	err := s.store.Try(func() {
		representation := s.store.None()
		for _, name := range []string{"definition", "in_plane_properties", "properties"} {
			for v := range in.Get(name).Each() {
				representation = v.ReadInstance()
				break
			}
		}
		if representation.Exists() && !in.Is("material_isotropic") {
			in.Note(note.DataFailed, "IFC's standard sets hold one direction of a material; the first is given")
		}
		representation.Peek("context_of_items").Use()
		for v := range representation.Get("items").ReadItems() {
			takeValues(material, v.Peek())
		}
	})
	if err != nil {
		in.Note(note.DataFailed, "some of the material's values are left out: %v", err)
	}
	return material
}

func takeValues(m *steel.Material, item store.Instance) {
	first := func(value *float64, name string) {
		if given := item.Get(name).ReadNumberOr(0); given > 0 && *value == 0 {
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
		if given := item.Get("material_strength_value").ReadNumberOr(0); given > 0 {
			*limit = min(given, cmp.Or(*limit, given))
		}
		item.Use()
	}
}

// Sections returns sections as IFC's data.
func (s *Reader) Sections(sections ...*cis2.Section) []*steel.Section {
	all := make([]*steel.Section, len(sections))
	for n, section := range sections {
		if s.sections[section] == nil {
			made := &steel.Section{Name: section.Name, Placed: section.Placed, Cardinal: section.Cardinal, Mirrored: section.Mirrored}
			s.sectionProperties(made, section.Properties)
			s.sections[section] = made
		}
		all[n] = s.sections[section]
	}
	return all
}

// standardProperties holds the attributes that Pset_ProfileMechanical has, with their names for depth along z
// and for depth along y.
var standardProperties = []struct {
	attribute, name, swapped string
	measure                  steel.Measure
}{
	{"actual_mass", "MassPerLength", "", steel.MassPerLengthMeasure},
	{"section_area_Ax", "CrossSectionArea", "", steel.AreaMeasure},
	{"surface_per_length", "Perimeter", "", steel.PositiveLengthMeasure},
	{"torsional_constant_Ix", "TorsionalConstantX", "", steel.MomentOfInertiaMeasure},
	{"inertia_moment_Iy", "MomentOfInertiaY", "MomentOfInertiaZ", steel.MomentOfInertiaMeasure},
	{"inertia_moment_Iz", "MomentOfInertiaZ", "MomentOfInertiaY", steel.MomentOfInertiaMeasure},
	{"warping_constant", "WarpingConstant", "", steel.WarpingConstantMeasure},
	{"shear_deformation_area_Ay", "ShearDeformationAreaY", "ShearDeformationAreaZ", steel.AreaMeasure},
	{"shear_deformation_area_Az", "ShearDeformationAreaZ", "ShearDeformationAreaY", steel.AreaMeasure},
	{"shear_area_Asy", "ShearAreaY", "ShearAreaZ", steel.AreaMeasure},
	{"shear_area_Asz", "ShearAreaZ", "ShearAreaY", steel.AreaMeasure},
}

func (s *Reader) sectionProperties(section *steel.Section, in store.Instance) {
	if !in.Exists() {
		return
	}
	swapped := axesSwapped(section, in)
	var taken []string
	for _, p := range standardProperties {
		if p.attribute == "actual_mass" && !in.Get(p.attribute).IsSet() {
			p.attribute = "nominal_mass"
		}
		if swapped {
			p.name = cmp.Or(p.swapped, p.name)
		}
		if value := in.Get(p.attribute).Float(); value > 0 && !math.IsInf(value, 0) {
			section.Mechanical, taken = append(section.Mechanical, steel.Measured(p.name, p.measure, value)), append(taken, p.attribute)
		}
	}
	section.Other = s.Attributes("", in, taken...).Properties
}

// axesSwapped tells whether the properties have y along the web, as some exporters write them. Only the shape can tell.
func axesSwapped(section *steel.Section, in store.Instance) bool {
	iy, iz := in.Get("inertia_moment_Iy").Float(), in.Get("inertia_moment_Iz").Float()
	if len(section.Placed) == 0 && iz > 1.2*iy && iy > 0 {
		in.Note(note.SectionAxes, "section %q has its strong axis as z and no shape to compare with; its properties are copied as they are", quote.Short(section.Name))
	}
	if len(section.Placed) != 1 || iy <= 0 || iz <= 0 {
		return false
	}
	aboutY, aboutZ := section.Placed[0].Region().SecondMoments()
	drawn, given := math.Log(aboutY/aboutZ), math.Log(iy/iz)
	if drawn*given >= 0 || min(math.Abs(drawn), math.Abs(given)) < 0.1 {
		return false
	}
	in.Note(note.SectionAxes, "the properties of section %q have y along its depth, so y and z are exchanged to suit its shape", quote.Short(section.Name))
	return true
}
