package facts

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

const (
	// computedDigits drops the noise of arithmetic from a computed property.
	computedDigits = 12
	// leastProduct is the share of the second moments below which their product is that noise.
	leastProduct = 1e-9
)

// computeProperties works out what a solver needs of a section, as far as the source does not state it.
func (r *Reader) computeProperties(section *steel.Section, src int64) {
	if len(section.Placed) == 0 {
		return
	}
	lacks := func(name string) bool { return section.Value(name) == 0 }
	add := func(name string, measure steel.Measure, value float64) {
		if lacks(name) {
			p := steel.Measured(name, measure, units.Round(value, computedDigits))
			p.Description = "Computed from the shape"
			section.Computed = append(section.Computed, p)
		}
	}
	moments := section.Placed.Moments()
	// The product belongs only beside the moments that it was computed with.
	isSkew := math.Abs(moments.Product) > leastProduct*(moments.AboutY+moments.AboutZ)
	needsProduct := isSkew && lacks("MomentOfInertiaY") && lacks("MomentOfInertiaZ")
	isOneShape := len(section.Placed) == 1 && section.Placed[0].Profile.Shape != nil
	if lacks("TorsionalConstantX") && !isOneShape {
		r.store.Log.Add(note.SectionComputed, src, "the torsion constant of a compound section is the sum of its "+
			"components', and that of an outline is an estimate")
	}
	add("CrossSectionArea", steel.AreaMeasure, section.Placed.Area())
	add("TorsionalConstantX", steel.MomentOfInertiaMeasure, section.Placed.Torsion())
	add("MomentOfInertiaY", steel.MomentOfInertiaMeasure, moments.AboutY)
	add("MomentOfInertiaZ", steel.MomentOfInertiaMeasure, moments.AboutZ)
	if needsProduct {
		add("MomentOfInertiaYZ", steel.MomentOfInertiaMeasure, moments.Product)
	}
	if len(section.Computed) > 0 {
		r.store.Log.Add(note.SectionComputed, src,
			"a section's area, second moments and torsion constant are computed from its shape where none is given")
	}
}
