package facts

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Sections returns sections as data, with their stated properties. Equal ones are the same pointer.
func (r *Reader) Sections(sections ...*cis2.SectionProfile) []*steel.Section {
	all := make([]*steel.Section, len(sections))
	for n, section := range sections {
		if r.sections[section] == nil {
			made := &steel.Section{
				Name:     section.Name,
				Placed:   section.Placed,
				Cardinal: section.Cardinal,
				Mirrored: section.Mirrored,
			}
			r.sectionProperties(made, section.Properties)
			if r.isAnalysed {
				r.computeProperties(made, section.Src)
			}
			r.sections[section] = made
		}
		all[n] = r.sections[section]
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

func (r *Reader) sectionProperties(section *steel.Section, in store.Instance) {
	if !in.Exists() {
		return
	}
	section.AxesExchanged = r.axesSwapped(section, in)
	var taken []string
	for _, p := range standardProperties {
		if p.attribute == "actual_mass" && !in.Get(p.attribute).IsSet() {
			p.attribute = "nominal_mass"
		}
		if section.AxesExchanged {
			p.name = cmp.Or(p.swapped, p.name)
		}
		if value := in.Get(p.attribute).Float(); value > 0 && !math.IsInf(value, 0) {
			section.Mechanical = append(section.Mechanical, steel.Measured(p.name, p.measure, value))
			taken = append(taken, p.attribute)
		}
	}
	section.Other = r.Attributes("", in, taken...).Properties
}

const (
	// clearlyStronger is the ratio of two second moments from which one axis is the strong one.
	clearlyStronger = 1.2
	// nearlyEqual is the logarithm of a ratio below which fillets and rounding could decide which is larger.
	nearlyEqual = 0.1
)

// axesSwapped tells whether the properties have y along the web, as some exporters write them.
func (r *Reader) axesSwapped(section *steel.Section, in store.Instance) bool {
	if axes := r.model.Assume(in, assume.SectionAxes); axes != assume.Auto {
		return axes == assume.Swapped
	}
	return contradictsShape(section, in)
}

// contradictsShape tells whether the properties have another strong axis than the shape has.
func contradictsShape(section *steel.Section, in store.Instance) bool {
	iy, iz := in.Get("inertia_moment_Iy").Float(), in.Get("inertia_moment_Iz").Float()
	if len(section.Placed) == 0 && iz > clearlyStronger*iy && iy > 0 {
		in.Note(note.SectionAxes, "section %q has its strong axis as z and no shape to compare with; "+
			"its properties are copied as they are; %s", quote.Short(section.Name), assume.SectionAxes.Hint)
	}
	if len(section.Placed) == 0 || iy <= 0 || iz <= 0 {
		return false
	}
	moments := section.Placed.Moments()
	drawn, given := math.Log(moments.AboutY/moments.AboutZ), math.Log(iy/iz)
	if drawn*given >= 0 || min(math.Abs(drawn), math.Abs(given)) < nearlyEqual {
		return false
	}
	in.Note(note.SectionAxes, "the properties of section %q have y along its depth, "+
		"so y and z are exchanged to suit its shape; %s", quote.Short(section.Name), assume.SectionAxes.Hint)
	return true
}
