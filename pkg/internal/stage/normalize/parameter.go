package normalize

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// curveParameter converts a conic's parameter, which is an angle. A line's is a multiple of its vector.
func (n *normalizer) curveParameter(in store.Instance, v store.Value, t *schema.Type) string {
	if !v.Bare().IsNumber() {
		return n.value(in, v, t)
	}
	return n.number(v.Bare().Float(), n.parameterScale(in, v))
}

func (n *normalizer) parameterScale(in store.Instance, parameter store.Value) float64 {
	if !in.Peek("basis_curve").Is("conic") {
		return 1
	}
	return n.units.scaleOf(in, "plane_angle_measure", parameter.Bare().Float())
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
