package cis2_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestPathsRunBetweenTheirEnds(t *testing.T) {
	type want struct {
		from, to geom.Vec
		length   float64
	}
	var wants []want
	model, curves := reading(t, func(m *testmodel.Model) (refs []cis2file.Ref) {
		add := func(curve cis2file.Ref, from, to geom.Vec, length float64) {
			refs = append(refs, curve)
			wants = append(wants, want{from, to, length})
		}
		centre := testmodel.At(1, 2, 3)
		east, north, south := xyz(11, 2, 3), xyz(1, 12, 3), xyz(1, -8, 3)
		circle := m.New("circle", given{"position": centre, "radius": 10})
		add(circle, east, east, 20*math.Pi)
		add(m.Arc(centre, 10, math.Pi/2, 2*math.Pi), north, east, 15*math.Pi)
		add(m.Arc(centre, 10, -math.Pi/2, math.Pi/2), south, north, 10*math.Pi)
		add(m.Arc(centre, 10, 0, 2*math.Pi), east, east, 20*math.Pi)
		point := func(at geom.Vec) cis2file.L {
			return cis2file.L{m.New("cartesian_point", given{"coordinates": cis2file.L{at.X, at.Y, at.Z}})}
		}
		clockwise := given{"basis_curve": circle, "trim_1": point(north), "trim_2": point(east)}
		add(m.New("trimmed_curve", clockwise), north, east, 5*math.Pi)

		parameter := func(at string) cis2file.L { return cis2file.L{cis2file.Raw("PARAMETER_VALUE(" + at + ")")} }
		line := m.Line(xyz(1, 2, 3), xyz(4, 6, 3))
		stretch := given{"basis_curve": line, "trim_1": parameter("2."), "trim_2": parameter("5.")}
		stretch["sense_agreement"] = true
		add(m.New("trimmed_curve", stretch), xyz(7, 10, 3), xyz(16, 22, 3), 15)

		backward := m.New("composite_curve_segment", given{"parent_curve": m.Polyline(east, xyz(1, 2, 3), north)})
		add(m.New("composite_curve", given{"segments": cis2file.L{backward}}), north, east, 20)
		return refs
	})
	for n, curve := range curves {
		wantFault(t, model, "", func() {
			path, name := model.ReadPath(curve), fmt.Sprint("curve ", n)
			verify.Vec(t, name+"'s start", path[0].From, wants[n].from)
			verify.Vec(t, name+"'s end", path[len(path)-1].To, wants[n].to)
			verify.Number(t, name+"'s length", path.Length(), wants[n].length)
		})
	}
}

func TestPointsOnCurvesAndPlanes(t *testing.T) {
	model, holders := reading(t, func(m *testmodel.Model) []cis2file.Ref {
		knee := m.Polyline(geom.Vec{}, xyz(10, 0, 0), xyz(10, 20, 0))
		holder := func(point cis2file.Ref) cis2file.Ref {
			return m.New("feature_surface_point", given{"feature_point": point})
		}
		on := func(parameter float64) cis2file.Ref {
			return holder(m.New("point_on_curve", given{"basis_curve": knee, "point_parameter": parameter}))
		}
		plane := m.New("plane", given{"position": testmodel.Axes(xyz(1, 2, 3), geom.X, geom.Y)})
		onPlane := given{"basis_surface": plane, "point_parameter_u": 4, "point_parameter_v": 7}
		return []cis2file.Ref{on(1.25), on(2), holder(m.New("point_on_surface", onPlane)), on(2.5)}
	})
	for n, want := range []geom.Vec{xyz(10, 5, 0), xyz(10, 20, 0), xyz(1, 6, 10)} {
		wantFault(t, model, "", func() {
			verify.Vec(t, "the point", model.ReadPoint(holders[n].Get("feature_point")), want)
		})
	}
	wantFault(t, model, "parameter 2.5", func() { model.ReadPoint(holders[3].Get("feature_point")) })
}

func TestAStretchFollowsTheCurveOfItsPoints(t *testing.T) {
	model, holders := reading(t, func(m *testmodel.Model) (refs []cis2file.Ref) {
		circle := m.New("circle", given{"position": geom.World, "radius": 10})
		knee := m.Polyline(geom.Vec{}, xyz(10, 0, 0), xyz(10, 20, 0))
		for _, at := range []struct {
			curve     cis2file.Ref
			parameter float64
		}{{circle, 6}, {circle, 7.5}, {circle, 13}, {knee, 1.5}, {knee, 0.25}} {
			point := m.New("point_on_curve", given{"basis_curve": at.curve, "point_parameter": at.parameter})
			refs = append(refs, m.New("feature_surface_point", given{"feature_point": point}))
		}
		return refs
	})
	stretch := func(from, to int) geom.Path {
		return model.ReadStretch(holders[from].Get("feature_point"), holders[to].Get("feature_point"))
	}
	wantFault(t, model, "", func() {
		verify.Number(t, "an arc past the circle's start", stretch(0, 1).Length(), 15)
		verify.Number(t, "the way back round a knee", stretch(3, 4).Length(), 17.5)
		verify.Vec(t, "its start", stretch(3, 4)[0].From, xyz(10, 10, 0))
		across := xyz(10*math.Cos(6), 10*math.Sin(6), 0).Distance(xyz(10, 10, 0))
		verify.Number(t, "the way from one curve to another", stretch(0, 3).Length(), across)
	})
	wantFault(t, model, "more than once", func() { stretch(0, 2) })
}

func TestCurvesThatCannotBeReadSayWhy(t *testing.T) {
	var causes []string
	model, curves := reading(t, func(m *testmodel.Model) (refs []cis2file.Ref) {
		add := func(cause, entity string, attrs given) {
			causes = append(causes, cause)
			refs = append(refs, m.New(entity, attrs))
		}
		corners := []geom.Vec{{}, xyz(10, 0, 0), xyz(10, 20, 0), xyz(0, 20, 0)}
		spline := given{"degree": 2, "control_points_list": corners}
		add("no knots", "b_spline_curve", spline)
		add("has 6 knots, but its degree and control points need 7", "bezier_curve", spline)
		add("one multiplicity for each knot", "b_spline_curve_with_knots",
			spline.With(given{"knots": cis2file.L{0, 1, 2}, "knot_multiplicities": cis2file.L{3, 3}}))
		add("from 1 to 25", "uniform_curve", spline.With(given{"degree": 1_000_000_000}))
		add("no ends", "parabola", given{"position": geom.World, "focal_dist": 5})
		add("not translated", "clothoid", given{"position": geom.World, "clothoid_constant": 5})
		add("with a corner", "offset_curve_3d",
			given{"basis_curve": m.Polyline(corners...), "distance": 1, "ref_direction": geom.Z})
		return refs
	})
	for n, curve := range curves {
		wantFault(t, model, causes[n], func() { model.ReadPath(curve) })
	}
}

func TestAnOperatorsUnsetAxesFollowTheStandard(t *testing.T) {
	const inSpace, inPlane = "cartesian_transformation_operator_3d", "cartesian_transformation_operator_2d"
	cases := []struct {
		entity string
		axes   given
		image  geom.Vec // of (1, 2, 3)
	}{
		{inSpace, given{"axis1": xyz(-1, 0, 0)}, xyz(-1, 2, 3)},
		{inSpace, given{"axis1": geom.Y}, xyz(-2, 1, 3)},
		{inSpace, given{"axis3": geom.X, "axis2": geom.Z}, xyz(3, 1, 2)},
		{inPlane, given{"axis1": xyz(-1, 0, 0)}, xyz(-1, -2, 3)},
		{inPlane, given{"axis2": geom.X, "scale": 2}, xyz(4, -2, 6)},
	}
	model, operators := reading(t, func(m *testmodel.Model) (refs []cis2file.Ref) {
		for _, c := range cases {
			refs = append(refs, m.New(c.entity, c.axes.With(given{"local_origin": geom.Vec{}})))
		}
		return refs
	})
	for n, operator := range operators {
		wantFault(t, model, "", func() {
			verify.Vec(t, fmt.Sprint("image ", n), model.ReadSimilarity(operator).Point(xyz(1, 2, 3)), cases[n].image)
		})
	}
}
