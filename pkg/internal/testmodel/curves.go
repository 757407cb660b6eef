package testmodel

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// across is the frame of the y-z plane.
var across = geom.Frame{X: geom.Y, Y: geom.Z, Z: geom.X}

// curves holds each kind of curve, as the outline of a plate or the axis of a bar.
func curves(m *Model) {
	m.conics()
	m.splines()
	m.trims()
	m.derivedCurves()
	m.flatPoints()
	m.flawedOutlines()
}

// sheet writes a plate 10 thick. Each boundary is a run of curves.
func (m *Model) sheet(boundaries ...[]ref) ref {
	return m.sheetOn(m.Surface(boundaries...))
}

func (m *Model) sheetOn(surface ref) ref {
	return m.Part("part_sheet_bounded_complex", 0, attrs{"sheet_thickness": 10, "sheet_boundary": surface})
}

// closedBy writes a sheet whose outline is a curve, and straight lines from its end back to its start.
func (m *Model) closedBy(curve ref, yz ...float64) ref {
	var points []geom.Vec
	for n := 0; n < len(yz); n += 2 {
		points = append(points, v(0, yz[n], yz[n+1]))
	}
	return m.sheet([]ref{curve, m.Polyline(points...)})
}

// bent writes a bar 40 deep and 20 wide along a curve.
func (m *Model) bent(axis ref, length float64) ref {
	sizes := attrs{"profile": m.Rectangle(40, 20, 5), "cut_length": length, "axis_definition": axis}
	return m.Part("part_prismatic_simple_curved", 0, sizes)
}

// trimmed writes a stretch of a curve. Each end is a parameter or a point.
func (m *Model) trimmed(basis ref, from, to any, forward bool) ref {
	trim := func(end any) list {
		if point, ok := end.(geom.Vec); ok {
			return list{m.New("cartesian_point", attrs{"coordinates": list{point.X, point.Y, point.Z}})}
		}
		return list{cis2file.Raw(fmt.Sprintf("PARAMETER_VALUE(%.10f)", end))}
	}
	ends := attrs{"basis_curve": basis, "trim_1": trim(from), "trim_2": trim(to), "sense_agreement": forward}
	return m.New("trimmed_curve", ends)
}

// degrees returns an angle as a bare number of the file's unit.
func (m *Model) degrees(angle float64) float64 { return m.Own("plane_angle", angle*math.Pi/180) }

// flat writes a point with two coordinates.
func (m *Model) flat(a, b float64) ref {
	return m.New("cartesian_point", attrs{"coordinates": list{a, b}})
}

// flatPolyline writes straight lines through points with two coordinates.
func (m *Model) flatPolyline(ab ...float64) ref {
	var points []ref
	for n := 0; n < len(ab); n += 2 {
		points = append(points, m.flat(ab[n], ab[n+1]))
	}
	return m.New("polyline", attrs{"points": points})
}

func (m *Model) conics() {
	oval := m.New("ellipse", attrs{"position": across.At(v(100, 50, 0)), "semi_axis_1": 80, "semi_axis_2": 40})
	pierced := m.sheet([]ref{m.Outline(0, 0, 200, 0, 200, 100, 0, 100)}, []ref{oval})
	m.Show("ellipse", pierced, 10*(20000-3200*math.Pi)).Rounded().AirAt(0, 177, 50).SteelAt(0, 165, 80)

	quarter := m.trimmed(oval, m.degrees(90), m.degrees(0), false)
	m.Show("quarter ellipse", m.closedBy(quarter, 180, 50, 100, 50, 100, 90), 10*800*math.Pi).
		Rounded().In(-5, 100, 50, 5, 180, 90)

	// It runs from (y, z) = (25, -50) to (100, 100); a segment is a sixth of its width cubed, over 4 focal lengths.
	parabola := m.trimmed(m.New("parabola", attrs{"position": across, "focal_dist": 25}), -1.0, 2.0, true)
	m.Show("parabola", m.closedBy(parabola, 100, 100, 25, -50), 10*150*150*150/600.0).
		Rounded().In(-5, 0, -50, 5, 100, 100)

	// At ln 2 it is at (1.25 a, 0.75 b), and its sector has the area a b ln 2 / 2.
	branch := m.New("hyperbola", attrs{"position": across, "semi_axis": 120, "semi_imag_axis": 80})
	sector := m.closedBy(m.trimmed(branch, v(0, 120, 0), math.Ln2, true), 150, 60, 0, 0, 120, 0)
	m.Show("hyperbola", sector, 10*4800*math.Ln2).Rounded().In(-5, 0, 0, 5, 150, 60)
}

func (m *Model) splines() {
	spline := func(entities string, more attrs, poles ...geom.Vec) ref {
		return m.New(entities, more.With(attrs{"degree": 2, "control_points_list": poles}))
	}
	// Each of these is the parabola z = y * y / 400, from y = 0 to 200.
	arch := []geom.Vec{v(0, 0, 0), v(0, 100, 0), v(0, 200, 100)}
	knots := attrs{"knots": list{2, 3, 6}, "knot_multiplicities": list{3, 1, 3}}
	for _, c := range []struct {
		name  string
		curve ref
	}{
		{"Bezier curve", spline("bezier_curve", nil, arch...)},
		{"uniform spline", spline("uniform_curve", nil, v(0, -100, 0), v(0, 100, 0), v(0, 300, 200))},
		{"quasi-uniform spline", spline("quasi_uniform_curve", nil, arch[0], v(0, 50, 0), v(0, 150, 50), arch[2])},
		{"spline with knots", spline("b_spline_curve_with_knots", knots, arch[0], v(0, 25, 0), v(0, 125, 25), arch[2])},
	} {
		m.Show(c.name, m.closedBy(c.curve, 200, 100, 200, 0, 0, 0), 10*20000/3.0).
			Rounded().In(-5, 0, 0, 5, 200, 100).SteelAt(0, 100, 24).AirAt(0, 100, 26)
	}

	weights := attrs{"weights_data": list{2, math.Sqrt2, 2}, "knots": list{0, 1}, "knot_multiplicities": list{3, 3}}
	corner := []geom.Vec{v(0, 100, 0), v(0, 100, 100), v(0, 0, 100)}
	round := spline("b_spline_curve_with_knots+rational_b_spline_curve", weights, corner...)
	m.Show("rational spline", m.closedBy(round, 0, 100, 0, 0, 100, 0), 10*Disc(100)/4).Rounded().AirAt(0, 71.5, 71.5)

	length := 500 * (math.Sqrt2 + math.Asinh(1)) // of y = x * x / 2000, from x = 0 to 1000
	axis := spline("bezier_curve", nil, v(0, 0, 0), v(500, 0, 0), v(1000, 500, 0))
	m.Show("bar on a spline", m.bent(axis, length), 800*length).Rounded().SteelAt(600, 180, 18).AirAt(600, 165, 0)
}

func (m *Model) trims() {
	rectangle := m.Outline(0, 0, 200, 0, 200, 100, 0, 100)
	forward := m.trimmed(rectangle, 0.0, 2.5, true)
	m.Show("trimmed polyline", m.closedBy(forward, 100, 100, 0, 0), 10*15000).AirAt(0, 20, 80)
	backward := m.trimmed(rectangle, v(0, 50, 0), 2.75, false)
	m.Show("polyline trimmed past its start", m.closedBy(backward, 50, 100, 50, 0), 10*5000).In(-5, 0, 0, 5, 50, 100)

	// A line with a range of 1, an arc with one of 90 degrees, and a knee that is given one of 4.
	segment := func(entity string, curve ref, forward bool, more attrs) ref {
		return m.New(entity, more.With(attrs{"transition": "continuous", "same_sense": forward, "parent_curve": curve}))
	}
	knee := m.Polyline(v(0, -80, 40), v(0, -40, 100), v(0, 0, 100))
	hook := m.New("composite_curve", attrs{"segments": list{
		segment("composite_curve_segment", m.Polyline(v(0, 100, -80), v(0, 100, 0)), true, nil),
		segment("composite_curve_segment", m.Arc(across, 100, 0, math.Pi/2), true, nil),
		segment("reparametrised_composite_curve_segment", knee, false, attrs{"param_length": 4}),
	}})
	middle := m.trimmed(hook, 0.75, 1+m.degrees(90)+3, true)
	m.Show("trimmed composite", m.closedBy(middle, -60, 70, -60, -20, 100, -20), 10*(160*120-Spandrel(100)-300)).
		Rounded().In(-5, -60, -20, 5, 100, 100)

	half := m.Arc(At(0, 500, 0), 500, -math.Pi, 0)
	m.Show("trimmed arc", m.bent(m.trimmed(half, m.degrees(90), m.degrees(180), true), 250*math.Pi), 800*250*math.Pi).
		Rounded().In(0, -10, -20, 510, 500, 20)
}

func (m *Model) derivedCurves() {
	triangle := m.Outline(0, 0, 60, 0, 0, 40)
	mirror := m.New("cartesian_transformation_operator_3d", attrs{
		"axis1": geom.X, "axis2": v(0, 0, 1), "axis3": v(0, 1, 0), "local_origin": v(0, 10, 20), "scale": 2,
	})
	replica := m.New("curve_replica", attrs{"parent_curve": triangle, "transformation": mirror})
	m.Show("curve replica", m.sheet([]ref{replica}), 10*4800).In(-5, 10, 20, 5, 90, 140)

	circle := m.New("circle", attrs{"position": across, "radius": 100})
	inside := m.New("offset_curve_3d", attrs{"basis_curve": circle, "distance": 30, "ref_direction": geom.X})
	m.Show("offset in space", m.sheet([]ref{inside}), 10*Disc(70)).Rounded().In(-5, -70, -70, 5, 70, 70)

	centre := m.New("axis2_placement_2d", attrs{"location": m.flat(20, 10)})
	outside := m.New("offset_curve_2d", attrs{
		"basis_curve": m.New("circle", attrs{"position": centre, "radius": 50}), "distance": -10,
	})
	m.Show("offset in a plane", m.sheet([]ref{outside}), 10*Disc(60)).Rounded().In(-5, -40, -50, 5, 80, 70)

	turn := m.New("cartesian_transformation_operator_2d", attrs{
		"axis1": m.New("direction", attrs{"direction_ratios": list{0, 1}}), "local_origin": m.flat(5, 0), "scale": 3,
	})
	flatTriangle := m.flatPolyline(0, 0, 60, 0, 0, 40, 0, 0)
	turned := m.New("curve_replica", attrs{"parent_curve": flatTriangle, "transformation": turn})
	m.Show("flat curve replica", m.sheet([]ref{turned}), 10*10800).In(-5, -115, 0, 5, 5, 180)

	parametric := m.New("parametric_representation_context", nil)
	definition := attrs{"items": list{flatTriangle}, "context_of_items": parametric}
	onPlane := m.New("bounded_pcurve", attrs{
		"basis_surface":      m.Plane(across.At(v(10, 20, 0))),
		"reference_to_curve": m.New("definitional_representation", definition),
	})
	surface := m.New("curve_bounded_surface", attrs{
		"basis_surface": m.Plane(across), "boundaries": list{m.Chain("outer_boundary_curve", onPlane)},
	})
	m.Show("curve on a plane", m.sheetOn(surface), 10*1200).In(-5, 10, 20, 5, 70, 60)
}

func (m *Model) flatPoints() {
	edge := m.flatPolyline(0, 0, 200, 0, 150, 120, 0, 120, 0, 0)
	edged := m.Section("_edge_defined", "Edged", 5, attrs{"external_edge": edge})
	m.Show("flat edges", m.Bar(edged, 300, 0), 300*175*120).In(0, 0, 0, 300, 200, 120)

	fold := m.flatPolyline(0, 0, 100, 0, 100, 80)
	folded := m.Section("_centreline", "Folded", 5, attrs{"centreline": fold, "thickness": 10})
	m.Show("flat centreline", m.Bar(folded, 300, 0), 300*1800).In(0, 0, -5, 300, 105, 80)

	upright := m.New("axis2_placement_2d", attrs{
		"location": m.flat(10, 20), "ref_direction": m.New("direction", attrs{"direction_ratios": list{0, 1}}),
	})
	oval := m.New("ellipse", attrs{"position": upright, "semi_axis_1": 50, "semi_axis_2": 30})
	m.Show("flat ellipse", m.sheet([]ref{oval}), 10*1500*math.Pi).Rounded().In(-5, -20, -30, 5, 40, 70)

	// The outer edge is that of the surface that the opening is in.
	whole := m.New("rectangular_trimmed_surface", attrs{
		"basis_surface": m.Plane(across), "usense": true, "vsense": true,
		"u1": m.Own("length", -10), "u2": m.Own("length", 90), "v1": m.Own("length", -20), "v2": m.Own("length", 60),
	})
	opening := m.Chain("boundary_curve", m.flatPolyline(0, 0, 60, 0, 0, 40, 0, 0))
	pierced := m.New("curve_bounded_surface", attrs{
		"basis_surface": whole, "boundaries": list{opening}, "implicit_outer": true,
	})
	m.Show("implicit outer edge", m.sheetOn(pierced), 10*(8000-1200)).In(-5, -10, -20, 5, 90, 60)

	bores := m.New("feature_volume_hole_circular+feature_volume_with_layout", attrs{
		"hole_radius": 10, "layout": list{m.flat(0, 0), m.flat(80, 30)},
	})
	plate := m.sheet([]ref{m.flatPolyline(0, 0, 200, 0, 200, 100, 0, 100, 0, 0)})
	m.Cut("flat layout", plate, 10*(20000-2*Disc(10)), On(bores, At(-5, 50, 25))).Rounded().AirAt(0, 130, 55)
}

func (m *Model) flawedOutlines() {
	spiked := m.Outline(0, 0, 230, 0, 200, 0, 200, 100, 0, 100)
	m.Show("spike", m.sheet([]ref{spiked}), 10*20000).In(-5, 0, 0, 5, 200, 100)
	bite := m.Outline(0, 20, 40, 20, 40, 60, 0, 60)
	bitten := m.sheet([]ref{m.Outline(0, 0, 200, 0, 200, 100, 0, 100)}, []ref{bite})
	m.Show("opening at an edge", bitten, 10*18400).AirAt(0, 1, 40)
}
