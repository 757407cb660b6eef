package normalize

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// curveParameter converts the parameter of a circle or an ellipse, which is an angle. No other has a unit.
func (n *normalizer) curveParameter(in store.Instance, v store.Value, t *schema.Type) string {
	if !v.Bare().IsNumber() {
		return n.value(in, v, t)
	}
	return n.number(v.Bare().Float(), n.parameterScale(in, v))
}

func (n *normalizer) parameterScale(in store.Instance, parameter store.Value) float64 {
	if !cis2.HasAngles(baseCurveOf(in)) {
		return 1
	}
	return n.units.scaleOf(in, "plane_angle_measure", parameter.Bare().Float())
}

// baseCurveOf returns the curve that an instance gives parameters of.
func baseCurveOf(in store.Instance) store.Instance {
	return cis2.BaseCurve(in.GetAny("basis_curve", "directrix").Peek())
}

// angleUnit writes the source's unit of angle, in radians, beside a parameter of a composite curve with arcs. Such a
// parameter adds up angles and plain numbers, so it cannot be converted.
func (n *normalizer) angleUnit(in store.Instance, _ store.Value, _ *schema.Type) string {
	base := baseCurveOf(in)
	if !base.Is("composite_curve") || !hasParameter(in) {
		return ""
	}
	if looked := 0; !hasArcs(base, &looked) {
		return ""
	}
	unit, known := n.units.unitFor(in, bareAngle.name, bareAngle.dimension)
	if !known {
		return "no representation gives it a unit of angle"
	}
	return n.number(1, n.units.system.Scale(unit))
}

// hasParameter tells whether a point or a trim is given by a number other than 0. A swept solid's always is.
func hasParameter(in store.Instance) bool {
	counts := func(v store.Value) bool { return v.Bare().Float() != 0 }
	if !in.Is("trimmed_curve") {
		return in.Is("solid_model") || counts(in.Get("point_parameter"))
	}
	return slices.ContainsFunc([]string{"trim_1", "trim_2"}, func(name string) bool {
		given := slices.Collect(in.Get(name).Each())
		return slices.ContainsFunc(given, counts) && !slices.ContainsFunc(given, store.Value.IsRef)
	})
}

// hasArcs tells whether any of a curve's range is an angle. It counts the curves that it has looked at.
func hasArcs(base store.Instance, looked *int) bool {
	const mostLooks = 1000 // A curve with more is taken to have some, which also ends a cycle.
	*looked++
	if *looked > mostLooks || cis2.HasAngles(base) {
		return true
	}
	for segment := range base.GetAny("segments").Each() {
		if hasArcs(cis2.BaseCurve(segment.Peek()), looked) {
			return true
		}
	}
	return false
}

// trim writes one end of a trimmed curve. A point needs no unit of angle, so it is preferred to a parameter.
func (n *normalizer) trim(in store.Instance, v store.Value, t *schema.Type) (problem string) {
	given := slices.Collect(v.Each())
	point := slices.IndexFunc(given, store.Value.IsRef)
	parameter := slices.IndexFunc(given, func(item store.Value) bool { return item.Bare().IsNumber() })
	n.out = append(n.out, '[')
	switch {
	case point >= 0:
		problem = n.value(in, given[point], t.Element)
	case parameter >= 0:
		item := given[parameter]
		problem = n.typedNumber("parameter_value", item.Bare().Float(), n.parameterScale(in, item))
	default:
		problem = "it has no point and no parameter"
	}
	n.out = append(n.out, ']')
	return problem
}

// planeParameter converts a plane's parameter, which is a length.
func (n *normalizer) planeParameter(in store.Instance, v store.Value, t *schema.Type) string {
	if !v.Bare().IsNumber() || !in.Peek("basis_surface").Is("plane") {
		return n.value(in, v, t)
	}
	return n.number(v.Bare().Float(), n.units.scaleOf(in, "length_measure", v.Bare().Float()))
}
