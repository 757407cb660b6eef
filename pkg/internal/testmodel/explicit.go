package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// explicit holds the rarer solids, as parts and as cutters.
func explicit(m *Model) {
	m.cones()
	m.flatPrimitives()
	m.sweptSolids()
	m.copiedSolids()
	m.shells()
	m.straightEdges()
	m.solidCutters()
}

// shaped writes a part that is made of solids.
func (m *Model) shaped(items ...ref) ref {
	return m.New("part_complex", attrs{"part_shape": m.Shape(items...)})
}

func (m *Model) axis(through, way geom.Vec) ref {
	return m.New("axis1_placement", attrs{"location": through, "axis": way})
}

func (m *Model) boolean(operator string, first, second ref) ref {
	return m.New("boolean_result", attrs{"operator": operator, "first_operand": first, "second_operand": second})
}

func (m *Model) cone(tip, way geom.Vec, height, radius, slope float64) ref {
	sizes := attrs{"position": m.axis(tip, way), "height": height, "radius": radius, "semi_angle": math.Atan(slope)}
	return m.New("right_circular_cone", sizes)
}

// frustum is the volume of a cone between two radii.
func frustum(height, a, b float64) float64 { return math.Pi * height * (a*a + a*b + b*b) / 3 }

func (m *Model) cones() {
	m.Show("cone", m.shaped(m.cone(v(10, 0, 0), geom.X, 100, 30, 0.5)), frustum(100, 30, 80)).
		Rounded().In(-90, -80, -80, 10, 80, 80).SteelAt(-85, 70, 0).AirAt(5, 40, 0)

	leaning := m.New("eccentric_cone", attrs{
		"position": At(0, 0, 5), "semi_axis_1": 40, "semi_axis_2": 20, "height": 90,
		"x_offset": 50, "y_offset": -30, "ratio": 0.5,
	})
	m.Show("eccentric cone", m.shaped(leaning), frustum(90, 40, 20)/2).Rounded().In(-40, -40, 5, 70, 20, 95)
}

func (m *Model) flatPrimitives() {
	pyramid := m.New("rectangular_pyramid", attrs{"position": At(10, 0, 0), "xlength": 80, "ylength": 60, "height": 50})
	m.Show("rectangular pyramid", m.shaped(pyramid), 80000).In(10, 0, 0, 90, 60, 50).SteelAt(50, 30, 48)

	corner := m.New("tetrahedron", attrs{"points": []geom.Vec{v(0, 0, 0), v(0, 60, 0), v(90, 0, 0), v(0, 0, 40)}})
	m.Show("tetrahedron", m.shaped(corner), 36000).In(0, 0, 0, 90, 60, 40)

	ramp := m.New("convex_hexahedron", attrs{"points": []geom.Vec{
		v(0, 0, 0), v(100, 0, 0), v(100, 50, 0), v(0, 50, 0), v(0, 0, 20), v(100, 0, 60), v(100, 50, 60), v(0, 50, 20),
	}})
	m.Show("hexahedron", m.shaped(ramp), 200000).In(0, 0, 0, 100, 50, 60).AirAt(10, 25, 40)

	// Of the block, what is in the box and above z = 30.
	above := m.New("boxed_half_space", attrs{
		"base_surface": m.Plane(At(0, 0, 30)), "agreement_flag": false,
		"enclosure": m.New("box_domain", attrs{"corner": v(60, -10, 10), "xlength": 30, "ylength": 40, "zlength": 35}),
	})
	pocketed := m.boolean("difference", m.Block(geom.World, 100, 60, 50), above)
	m.Show("boxed half-space", m.shaped(pocketed), 300000-30*30*15).
		AirAt(75, 10, 40).SteelAt(75, 10, 25).SteelAt(75, 10, 47).SteelAt(95, 10, 40)

	// A square of 60 across a bar of radius 40 cuts off four segments.
	bar := m.New("right_circular_cylinder", attrs{"position": m.axis(geom.Vec{}, geom.Z), "height": 50, "radius": 40})
	segment := 1600*math.Acos(0.75) - 30*math.Sqrt(700)
	common := m.boolean("intersection", bar, m.Block(At(-30, -30, -5), 60, 60, 60))
	m.Show("flats on a bar", m.shaped(common, bar), 50*(Disc(40)-4*segment)).Rounded().In(-30, -30, 0, 30, 30, 50)
}

func (m *Model) sweptSolids() {
	area := m.Surface([]ref{m.Outline(100, 0, 120, 0, 120, 50, 100, 50)})
	face := m.face(m.Plane(across), true, m.polygon(v(0, 0, 0), v(0, 30, 0), v(0, 0, 40)))
	upright := m.axis(geom.Vec{}, geom.Z)

	quarter := m.New("revolved_area_solid", attrs{"swept_area": area, "axis": upright, "angle": math.Pi / 2})
	m.Show("revolved area", m.shaped(quarter), 1000*55*math.Pi).Rounded().In(-120, 0, 0, 0, 120, 50)

	spun := m.New("revolved_face_solid", attrs{"swept_face": face, "axis": upright, "angle": 1.5 * math.Pi})
	m.Show("revolved face", m.shaped(spun), 0.75*frustum(40, 30, 0)).Rounded().SteelAt(10, -10, 5).AirAt(10, 10, 5)

	pushed := m.New("extruded_face_solid", attrs{"swept_face": face, "extruded_direction": v(-4, 0, 3), "depth": 100})
	m.Show("extruded face", m.shaped(pushed), 600*80).In(-80, 0, 0, 0, 30, 100)

	// Drawn in the x-y plane, 20 along the cylinder's normal and 10 down its axis.
	flat := m.face(m.Plane(geom.World), true, m.polygon(v(0, 0, 0), v(20, 0, 0), v(20, 10, 0), v(0, 10, 0)))
	hoop := m.New("surface_curve_swept_face_solid", attrs{
		"swept_face": flat, "directrix": m.New("circle", attrs{"position": geom.World, "radius": 100}),
		"start_param": m.degrees(90), "end_param": m.degrees(180),
		"reference_surface": m.New("cylindrical_surface", attrs{"position": geom.World, "radius": 100}),
	})
	m.Show("swept face", m.shaped(hoop), 200*55*math.Pi).Rounded().In(-120, 0, -10, 0, 120, 0)

	// Standing at the start of its path, on the inside of its corner.
	knee := m.New("surface_curve_swept_area_solid", attrs{
		"swept_area":  m.Surface([]ref{m.Outline(0, 0, 20, 0, 20, 10, 0, 10)}),
		"directrix":   m.Polyline(v(-100, 0, 0), v(100, 0, 0), v(100, 200, 0)),
		"start_param": 0.5, "end_param": 1.25, "reference_surface": m.Plane(geom.World),
	})
	m.Show("swept area", m.shaped(knee), 200*(90+40)).In(0, 0, 0, 100, 50, 10)
}

func (m *Model) copiedSolids() {
	wedge := m.New("right_angular_wedge", attrs{"position": geom.World, "x": 30, "y": 20, "z": 10, "ltx": 0})
	mirror := m.New("cartesian_transformation_operator_3d", attrs{
		"axis1": v(-1, 0, 0), "axis2": geom.Y, "axis3": geom.Z, "local_origin": v(-5, 0, 0), "scale": 2,
	})
	original := m.New("csg_solid", attrs{"tree_root_expression": wedge})
	replica := m.New("solid_replica", attrs{"parent_solid": original, "transformation": mirror})
	m.Show("solid and replica", m.shaped(original, replica), 9*3000).In(-65, 0, 0, 30, 40, 20).AirAt(-55, 35, 5)

	source := m.New("representation_map", attrs{
		"mapping_origin":        m.New("axis2_placement_3d", attrs{"location": v(0, 5, 0)}),
		"mapped_representation": m.Shape(wedge),
	})
	mapped := m.New("mapped_item", attrs{"mapping_source": source, "mapping_target": mirror})
	m.Show("mapped by an operator", m.shaped(mapped), 8*3000).In(-65, -10, 0, -5, 30, 20)

	centre := m.New("point_replica", attrs{"parent_pt": v(10, 5, 0), "transformation": mirror})
	bores := m.New("feature_volume_hole_circular+feature_volume_with_layout", attrs{
		"hole_radius": 5, "layout": list{centre},
	})
	m.Cut("point replica", m.Plate(10, 0, 0, 0, 100, 0, 100, 60, 0, 60), 10*(6000-Disc(5)), On(bores, At(20, 30, 20))).
		Rounded().AirAt(0, 40, 20)
}

func (m *Model) solidCutters() {
	plate := m.Plate(20, 0, 0, 0, 200, 0, 200, 100, 0, 100)
	cutter := func(solids ...ref) ref {
		return m.New("feature_volume_complex", attrs{"feature_shape": m.Shape(solids...)})
	}

	sink := cutter(m.cone(geom.Vec{}, v(-1, 0, 0), 8, 11, 1))
	m.Cut("countersink", plate, 400000-12*Disc(11)-frustum(8, 11, 19),
		On(m.Holes("circular", 20, attrs{"hole_radius": 11}), At(-10, 60, 50)), On(sink, At(2, 60, 50))).
		Rounded().AirAt(9, 76, 50).SteelAt(3, 76, 50)

	plane := m.Plane(Axes(v(0, 150, 0), geom.Y, geom.X))
	beyond := m.New("half_space_solid", attrs{"base_surface": plane, "agreement_flag": false})
	m.Cut("half-space as a cutter", plate, 300000, On(cutter(beyond), geom.World)).In(-10, 0, 0, 10, 150, 100)

	m.Cut("cutter inside", plate, 400000-6000, On(cutter(m.Block(At(-5, 20, 30), 10, 30, 20)), geom.World)).
		AirAt(0, 30, 40).SteelAt(7, 30, 40)
}
