package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// shapes has the parts that are not straight bars: Lipman's Figs 10, 11b and 12, and more.
func shapes(m *Model) {
	m.Show("gusset", m.Plate(12, 0, 0, 0, 400, 0, 400, 120, 150, 300, 0, 300), 12*(120000-250*90)).In(-6, 0, 0, 6, 400, 300).AirAt(0, 380, 280).As("IfcPlate")
	m.Show("rectangular sheet", m.New("part_sheet_bounded_simple", attrs{"sheet_thickness": 10, "cut_y_dimension": 300, "cut_z_dimension": 200}), 600000).In(-5, 0, 0, 5, 300, 200)
	side := func(y, z float64) geom.Frame { return Axes(v(0, y, z), geom.X, geom.Y) }
	eye := m.Surface([]ref{m.Arc(side(0, 200), 80, 0, math.Pi), m.Polyline(v(0, -80, 200), v(0, -80, 0), v(0, 80, 0), v(0, 80, 200))},
		[]ref{m.New("circle", attrs{"position": side(0, 200), "radius": 30})})
	m.Show("lifting eye", m.New("part_sheet_bounded_complex", attrs{"sheet_thickness": 20, "sheet_boundary": eye}), 20*(32000+Disc(80)/2-Disc(30))).
		In(-10, -80, 0, 10, 80, 280).AirAt(0, 0, 200).SteelAt(0, 0, 270).Rounded()

	// A rib is 60 flat, 50 up, 60 flat and 50 down: 220 of sheet in a pitch of 200.
	rib := attrs{"sheet_thickness": 2, "sheet_profile": m.Polyline(v(-15, 0, 0), v(-15, 30, 0), v(15, 70, 0), v(15, 130, 0), v(-15, 170, 0), v(-15, 200, 0))}
	m.Show("deck", m.New("part_sheet_profiled+part_sheet_bounded_simple", rib.With(attrs{"cut_y_dimension": 700, "cut_z_dimension": 1200})), 3.5*220*2*1200).
		In(-16, 0, 0, 16, 700, 1200).SteelAt(15, 300, 600).AirAt(0, 300, 600)
	stepped := m.Surface([]ref{m.Outline(0, 0, 600, 0, 600, 500, 400, 500, 400, 1000, 0, 1000)})
	m.Show("trimmed deck", m.New("part_sheet_profiled+part_sheet_bounded_complex", rib.With(attrs{"sheet_boundary": stepped})), 220*2*(2*1000+500)).AirAt(15, 500, 800).SteelAt(15, 500, 200)

	curved := func(section, axis ref) ref {
		return m.New("part_prismatic_simple_curved", attrs{"profile": section, "cut_length": 1, "axis_definition": axis})
	}
	quarter := m.Arc(At(0, 800, 0), 800, -math.Pi/2, 0)
	m.Show("bend in plan", curved(m.Rectangle(120, 60, 8), quarter), 7200*400*math.Pi).In(0, -30, -120, 830, 800, 0).Rounded()
	angle := m.Section("_angle", "L100", 1, attrs{"depth": 100, "thickness": 10})
	m.Show("rolled angle", curved(angle, quarter), 1900*(800+(1000*5+900*55)/1900.0)*math.Pi/2).In(0, -100, 0, 900, 800, 100).Rounded()
	arch := m.Arc(Axes(v(0, 0, -700), geom.Y, geom.Z), 700, 0, math.Pi/2)
	m.Show("arch", curved(m.Rectangle(100, 40, 5), arch), 4000*350*math.Pi).In(0, -20, -700, 750, 20, 50).Rounded()
	m.Show("cranked", curved(m.Rectangle(80, 40, 5), m.Polyline(v(0, 0, 0), v(600, 0, 0), v(600, 400, 0))), 3200*1000).In(0, -20, -40, 620, 400, 40).SteelAt(615, -15, 0)
	pipe := m.Section("_circle_hollow", "P", 5, attrs{"external_radius": 25, "wall_thickness": 4})
	rail := m.Chain("composite_curve", m.Polyline(v(0, 0, 0), v(500, 0, 0)), m.Arc(At(500, 150, 0), 150, -math.Pi/2, math.Pi/2))
	m.Show("rail with a return", curved(pipe, rail), (Disc(25)-Disc(21))*(500+150*math.Pi)).In(0, -25, -25, 675, 325, 25).Rounded()

	tapered := func(length float64, sections ...ref) ref {
		spine, points, ups := m.Line(v(0, 0, 0), v(length, 0, 0)), list{}, list{}
		for n := range sections {
			points, ups = append(points, m.New("point_on_curve", attrs{"basis_curve": spine, "point_parameter": float64(n) / float64(len(sections)-1)})), append(ups, geom.Z)
		}
		return m.New("part_prismatic_complex", attrs{"cross_sections": sections, "points_defining_part_axis": points, "section_orientations": ups})
	}
	deep := m.Section("_i_type", "G700", 8, attrs{"overall_depth": 700, "overall_width": 200, "web_thickness": 10, "flange_thickness": 16})
	m.Show("haunch", tapered(2000, deep, m.Girder(8), m.Girder(8)), 2000*GirderArea+1000*300*10/2).In(0, -100, -700, 2000, 100, 0).AirAt(1500, 0, -450)
	// A frustum: L/6 × (A1 + 4 Am + A2).
	m.Show("tapered both ways", tapered(1500, m.Rectangle(300, 200, 5), m.Rectangle(100, 100, 5)), 250*(60000+4*200*150+10000)).In(0, -100, -150, 1500, 100, 150)

	castellated := attrs{"profile": m.Girder(8), "cut_length": 2000, "end_post_width_1": 200, "castellation_spacing": 450, "castellation_height": 240}
	hexagons := castellated.With(attrs{"part_castellation_type": "hexagonal", "castellation_width": 250, "castellation_depth": 500})
	m.Show("castellated", m.New("part_prismatic_simple_castellated", hexagons), 2000*(GirderArea+1000)-4*10*240*(250-120/math.Sqrt(3))).
		In(0, -100, -500, 2000, 100, 0).AirAt(325, 0, -250).SteelAt(550, 0, -250)
	m.Show("cellular", m.New("part_prismatic_simple_castellated", castellated.With(attrs{"part_castellation_type": "circular"})), 2000*GirderArea-4*10*Disc(120)).AirAt(320, 0, -200).Rounded()
	m.Show("derived", m.New("part_derived", attrs{"made_from": m.Bar(m.Girder(5), 900, 0)}), 900*GirderArea).In(0, -100, -200, 900, 100, 200)
}

// solids has parts that are given as explicit solids.
func solids(m *Model) {
	block := func(frame geom.Frame, x, y, z float64) ref {
		return m.New("block", attrs{"position": frame, "x": x, "y": y, "z": z})
	}
	boolean := func(operator string, first, second ref) ref {
		return m.New("boolean_result", attrs{"operator": operator, "first_operand": first, "second_operand": second})
	}
	part := func(items ...ref) ref { return m.New("part_complex", attrs{"part_shape": m.shape(items...)}) }
	m.Show("block", part(block(At(0, 0, 0), 300, 200, 100)), 6e6).In(0, 0, 0, 300, 200, 100)
	pin := m.New("right_circular_cylinder", attrs{"position": m.New("axis1_placement", attrs{"location": v(150, 100, -10), "axis": geom.Z}), "height": 120, "radius": 40})
	bored := m.New("csg_solid", attrs{"tree_root_expression": boolean("difference", block(At(0, 0, 0), 300, 200, 100), pin)})
	m.Show("bored block", part(bored), 6e6-100*Disc(40)).AirAt(150, 100, 50).Rounded()
	m.Show("union", part(boolean("union", block(At(0, 0, 0), 300, 200, 100), block(At(200, 50, 50), 200, 100, 100))), 6e6+2e6-5e5).In(0, 0, 0, 400, 200, 150)
	m.Show("intersection", part(boolean("intersection", block(At(0, 0, 0), 300, 200, 100), block(At(200, 50, 50), 200, 100, 100))), 5e5).In(200, 50, 50, 300, 150, 100)
	beyond := m.New("half_space_solid", attrs{"base_surface": m.New("plane", attrs{"position": Axes(v(250, 0, 0), geom.X, geom.Y)}), "agreement_flag": false})
	m.Show("clipped", part(boolean("difference", block(At(0, 0, 0), 300, 200, 100), beyond)), 5e6).In(0, 0, 0, 250, 200, 100)
	m.Show("wedge", part(m.New("right_angular_wedge", attrs{"position": geom.World, "x": 300, "y": 200, "z": 100, "ltx": 100})), 4e6).AirAt(280, 180, 50)
	leaning := m.New("extruded_area_solid", attrs{"swept_area": m.Surface([]ref{m.Outline(0, 0, 100, 0, 100, 50, 0, 50)}), "extruded_direction": v(4, 3, 0), "depth": 500})
	m.Show("leaning extrusion", part(leaning), 5000*400).In(0, 0, 0, 400, 400, 50)
	m.Show("pyramid", part(m.pyramid(200, 300)), 200*200*300/3).In(0, 0, 0, 200, 200, 300)
	source := m.New("representation_map", attrs{"mapping_origin": m.New("axis2_placement_3d", attrs{"location": v(0, 0, 0)}), "mapped_representation": m.shape(block(geom.World, 100, 50, 20))})
	target := m.New("axis2_placement_3d", attrs{"location": v(10, 20, 30), "axis": geom.Z, "ref_direction": geom.Y})
	m.Show("mapped", part(m.New("mapped_item", attrs{"mapping_source": source, "mapping_target": target})), 1e5).In(-40, 20, 30, 10, 120, 50)
}

func (m *Model) shape(items ...ref) ref {
	context := m.New("geometric_representation_context+global_unit_assigned_context", attrs{"coordinate_space_dimension": 3, "units": list{m.Unit("length")}})
	return m.New("shape_representation_with_units", attrs{"items": items, "context_of_items": context})
}

func (m *Model) pyramid(side, height float64) ref {
	a, b, c, d, top := v(0, 0, 0), v(side, 0, 0), v(side, side, 0), v(0, side, 0), v(side/2, side/2, height)
	var faces []ref
	for _, corners := range [][]geom.Vec{{d, c, b, a}, {a, b, top}, {b, c, top}, {c, d, top}, {d, a, top}} {
		bound := m.New("face_outer_bound", attrs{"bound": m.New("poly_loop", attrs{"polygon": corners}), "orientation": true})
		faces = append(faces, m.New("face", attrs{"bounds": list{bound}}))
	}
	return m.New("faceted_brep", attrs{"outer": m.New("closed_shell", attrs{"cfs_faces": faces})})
}
