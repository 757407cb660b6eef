package cis2

import (
	"fmt"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/curve"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

func (r *curveReader) spline(in store.Instance) curve.Curve {
	poles := r.points(in.Get("control_points_list"))
	basis := readBasis(in, len(poles))
	spline, err := curve.Spline(basis, poles, readNumbers(in.Get("weights_data")), r.model.Fine.Tolerance)
	in.Check(err)
	return spline
}

// readBasis returns the degree and the knots of a spline with so many poles.
func readBasis(in store.Instance, poles int) curve.Basis {
	degree := readCount(in.Get("degree"), curve.MostDegree)
	switch {
	case in.Is("b_spline_curve_with_knots"):
		return curve.Basis{Degree: degree, Knots: readKnots(in, degree)}
	case in.Is("uniform_curve"):
		return curve.Uniform(degree, poles)
	case in.Is("quasi_uniform_curve"):
		return curve.QuasiUniform(degree, poles)
	case !in.Is("bezier_curve") && poles != degree+1: // With so few poles, only one span is possible.
		in.Fail("it gives no knots, and no kind that implies them")
	}
	return curve.Bezier(degree, poles)
}

// readKnots returns each knot as often as its multiplicity says.
func readKnots(in store.Instance, degree int) (knots []float64) {
	values := readNumbers(in.Get("knots"))
	multiplicities := slices.Collect(in.Get("knot_multiplicities").ReadItems())
	if len(values) != len(multiplicities) {
		in.Fail("it needs one multiplicity for each knot")
		return nil
	}
	for n, multiplicity := range multiplicities {
		knots = append(knots, slices.Repeat(values[n:n+1], readCount(multiplicity, degree+1))...)
	}
	return knots
}

// readCount returns a whole number from 1 to most. After a fault it is 1.
func readCount(v store.Value, most int) int {
	count := v.ReadNumber()
	if count < 1 || count > float64(most) || count != math.Trunc(count) {
		v.Fail(fmt.Sprintf("a whole number from 1 to %d", most))
		return 1
	}
	return int(count)
}

func readNumbers(list store.Value) (numbers []float64) {
	for v := range list.ReadItems() {
		numbers = append(numbers, v.Bare().ReadNumber())
	}
	return numbers
}
