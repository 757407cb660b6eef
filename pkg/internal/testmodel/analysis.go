package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

func down(value float64) geom.Vec { return v(0, 0, -value) }

// textbook has frames with closed-form answers, which scripts/conformance/test_physics.py works out and solves.
func textbook(m *Model) {
	frames, steel, section := m.Model("Textbook", "space_frame"), m.Steel("S355", 0), m.Girder(10)
	fixed := m.Support("FFFFFF")
	node := func(name string, at geom.Vec, support ref) ref { return m.Node(frames, name, at, support) }
	bar := func(name string, from, to ref, up geom.Vec, endRelease ref) ref {
		element := m.Element(frames, name, section, steel, up)
		m.End(element, 1, from, nil)
		m.End(element, 2, to, attrs{"fixity": endRelease})
		return element
	}
	dead, live := m.Case("dead", "_permanent", "dead"), m.Case("live", "_variable_long_term", "live")

	propped := bar("propped", node("propped root", v(0, 0, 0), fixed), node("prop", v(6000, 0, 0), m.Support("TFFTTT")), geom.Z, 0)
	m.Load("element", "distributed_curve_line", "trapezoid", dead, propped, m.Spread(1000, 4000, down(2), down(8)))
	m.Load("element", "concentrated", "point", live, propped, attrs{"load_position": v(4500, 0, 0), "load_value": m.Force(down(12000))})

	// The beam is pinned to the right column, and pushed sideways at the left knee.
	left, right := node("left knee", v(0, 5000, 4000), 0), node("right knee", v(6000, 5000, 4000), 0)
	bar("left column", node("left foot", v(0, 5000, 0), fixed), left, geom.X, 0)
	bar("right column", node("right foot", v(6000, 5000, 0), fixed), right, geom.X, 0)
	bar("portal beam", left, right, geom.Z, m.Release("FFFFTF"))
	m.New("load_node", attrs{"parent_load_case": live, "load_name": "sway", "supporting_node": left, "load_values": m.Force(v(10000, 0, 0))})

	spring := m.New("boundary_condition_spring_linear", attrs{"bc_x_displacement": 0, "bc_y_displacement": 0, "bc_z_displacement": 2000, "bc_x_rotation": 0, "bc_y_rotation": 0, "bc_z_rotation": 0})
	sprung := bar("sprung", node("sprung root", v(0, 10000, 0), fixed), node("spring", v(4000, 10000, 0), spring), geom.Z, 0)
	m.Load("element", "distributed_curve_line", "uniform", dead, sprung, m.Spread(0, 4000, down(5), down(5)).With(attrs{"global_or_local": "local_load"}))

	// One design member over two elements that run against each other, listed out of order.
	pin, middle, roller := node("pin", v(0, 15000, 0), m.Support("FFFFTT")), node("middle", v(5000, 15000, 0), 0), node("roller", v(8000, 15000, 0), m.Support("TFFTTT"))
	member := m.Member("simple", "beam")
	m.New("assembly_map", attrs{"represented_assembly": member, "representing_elements": list{bar("short", roller, middle, geom.Z, 0), bar("long", pin, middle, geom.Z, 0)}})
	m.Load("member", "distributed_curve_line", "triangle", dead, member, m.Spread(2000, 8000, down(0), down(6)))
	m.Expect("merged", member, At(0, 15000, 0), 8000*GirderArea).In(0, -100, -200, 8000, 100, 200).As("IfcBeam")

	combination := m.New("loading_combination", attrs{"loading_combination_name": "ULS", "loaded_model": frames})
	m.New("load_combination_occurrence", attrs{"load_combination_factor": 1.35, "parent_load_combination": combination, "component_load_case": dead})
	m.New("load_combination_occurrence", attrs{"load_combination_factor": 1.5, "parent_load_combination": combination, "component_load_case": live})
}

// analysis has the rest of Lipman's appendix D, Figs 25 to 34, and more.
func analysis(m *Model) {
	whole, steel, section := m.Model("Whole", "space_frame"), m.Steel("S355", 0), m.Girder(10)
	loads := m.Case("loads", "_variable_short_term", "snow")
	row := 0.0
	strut := func(name string, support ref, orientation any, start attrs) (element, root ref, ends []ref) {
		row += 2000
		element, root = m.Element(whole, name, section, steel, orientation), m.Node(whole, name+" root", v(0, row, 0), support)
		return element, root, []ref{m.End(element, 1, root, start), m.End(element, 2, m.Node(whole, name+" tip", v(3000, row, 0), 0), nil)}
	}
	springs := attrs{"bc_x_displacement": 100, "bc_y_displacement": 200, "bc_z_displacement": 300, "bc_x_rotation": 4e6, "bc_y_rotation": 5e6, "bc_z_rotation": 0}
	plain, root, ends := strut("plain", m.Support("FTFUFT"), geom.Z, attrs{"fixity": m.Release("FFFFTT")})
	_, slave, _ := strut("warping", m.New("boundary_condition_warping", springs.With(attrs{"bc_warping": 7e6})), math.Pi/6, nil)
	strut("skewed", m.New("boundary_condition_logical+boundary_condition_skewed", cis2file.SupportFlags("TFFTTT").With(attrs{"z_skew_angle": math.Pi / 6})), geom.Z, nil)
	stages := list{m.New("boundary_condition_spring_linear", springs), m.New("boundary_condition_spring_linear", springs.With(attrs{"bc_x_displacement": 50}))}
	strut("non-linear", m.New("boundary_condition_spring_non_linear", attrs{"change_values": list{m.Measure("force", 0), m.Measure("force", 900)}, "values": stages}), geom.Z, nil)
	strut("eccentric", 0, geom.Z, attrs{"eccentricity": m.New("element_eccentricity", attrs{"x_eccentricity": 200})})
	m.New("node_dependency", attrs{"master_node": root, "slave_node": slave})

	spine := m.Line(v(0, -2000, 0), v(4000, -2000, 0))
	stations := list{m.New("point_on_curve", attrs{"basis_curve": spine}), m.New("point_on_curve", attrs{"basis_curve": spine, "point_parameter": 1})}
	haunch := m.New("element_curve_complex", attrs{"element_name": "tapered", "parent_model": whole, "cross_sections": list{m.Rectangle(400, 100, 5), m.Rectangle(200, 100, 5)},
		"points_defining_element_axis": stations, "element_orientations": list{geom.Z, v(0, 0, 0)}})
	m.Connect(haunch, m.Node(whole, "T1", v(0, -2000, 0), 0), m.Node(whole, "T2", v(4000, -2000, 0), 0), m.Node(whole, "T between", v(1000, -2000, 0), 0))
	member := m.Member("tapered", "beam")
	m.New("assembly_map", attrs{"represented_assembly": member, "representing_elements": list{haunch}})
	m.Expect("tapered", member, At(0, -2000, 0), 300*100*4000).In(0, -50, -200, 4000, 50, 200)
	part := m.DesignPart("own part", m.Bar(section, 2900, steel), m.Member("own", "beam"), At(50, 2000, 0))
	m.New("element_mapping", attrs{"mapped_element": plain, "represented_part": part})

	degrees := func(kelvin float64) ref { return m.Measure("thermodynamic_temperature", kelvin) }
	m.Load("element", "thermal", "heat", loads, plain, attrs{"temperature_gradients": list{degrees(30), degrees(0), degrees(-10)}})
	m.Load("element", "distributed_curve_line", "projected", loads, plain, m.Spread(0, 3000, down(2), down(2)).With(attrs{"projected_or_true": "projected_length"}))
	m.Load("element", "concentrated", "off axis", loads, plain, attrs{"load_position": v(1000, 50, 0), "load_value": m.Force(down(1000))})
	m.New("load_node", attrs{"parent_load_case": loads, "load_name": "settlement", "supporting_node": root,
		"load_values": m.New("applied_load_static_displacement", attrs{"preset_displacement_dx": 0, "preset_displacement_dz": -5})})
	m.surfaces(whole, steel, loads)
	m.results(loads, root, plain, ends[1])

	child := m.New("analysis_model_2D+analysis_model_child+analysis_model_located", attrs{"model_name": "Gable", "model_type": "plane_truss", "coordinate_space_dimension": 2,
		"parent_model": whole, "model_coord_sys": m.System(Axes(v(20000, 0, 0), geom.X, geom.Y), 0)})
	flat := func(x, y float64) ref { return m.New("cartesian_point", attrs{"coordinates": list{x, y}}) }
	m.Connect(m.Element(child, "rafter", section, steel, geom.Y), m.New("node", attrs{"node_name": "eaves", "node_coords": flat(0, 0), "restraints": m.Support("TFUUUT"), "parent_model": child}),
		m.New("node", attrs{"node_name": "ridge", "node_coords": flat(4000, 3000), "parent_model": child}))
	mass := m.New("element_point_stationary_mass", attrs{"element_name": "motor", "parent_model": whole, "masses": list{50, 50, 50},
		"moments_of_inertia": list{list{1, 0, 0}, list{0, 1, 0}, list{0, 0, 1}}})
	m.Connect(mass, root)
}

func (m *Model) surfaces(whole, steel, loads ref) {
	var corners []ref
	for n, at := range []geom.Vec{v(6000, 0, 0), v(10000, 0, 0), v(10000, 3000, 0), v(6000, 3000, 0), v(12000, 1500, 0)} {
		corners = append(corners, m.Node(whole, "S"+"12345"[n:n+1], at, 0))
	}
	shell := func(name, shape string, nodes ...ref) ref {
		element := m.New("element_surface_simple+element_with_material", attrs{"element_name": name, "parent_model": whole, "element_dimensionality": 2,
			"thickness": 120, "shape": shape, "material_definition": steel})
		m.Connect(element, nodes...)
		return element
	}
	slab := shell("slab", "quadrilateral", corners[:4]...)
	shell("tip", "triangle", corners[1], corners[4], corners[2])
	m.Connect(m.Element(whole, "edge beam", m.Girder(8), steel, geom.Z), corners[0], corners[1])
	floor := m.New("assembly_design_structural_member_planar", attrs{"item_name": "floor", "planar_member_type": "slab"})
	m.New("assembly_map", attrs{"represented_assembly": floor, "representing_elements": list{slab}})
	m.Expect("floor", floor, At(6000, 0, 0), 120*12e6).In(0, 0, -60, 4000, 3000, 60).As("IfcSlab")

	region := func(width, height float64) ref {
		return m.New("rectangular_trimmed_surface", attrs{"basis_surface": m.New("plane", attrs{"position": geom.World}), "u2": m.Own("length", width), "v2": m.Own("length", height)})
	}
	pressure := func(value float64) ref {
		return m.New("applied_load_static_pressure", attrs{"applied_pressure_pz": value})
	}
	m.Load("element", "distributed_surface_uniform", "whole", loads, slab, attrs{"surface_definition": region(4000, 3000), "load_value": pressure(-0.002)})
	m.Load("member", "distributed_surface_uniform", "patch", loads, floor, attrs{"surface_definition": region(1000, 500), "load_value": pressure(-0.004)})
	m.Load("element", "distributed_surface_varying", "drift", loads, slab, attrs{"surface_definition": region(4000, 3000),
		"load_values": list{pressure(0), pressure(-0.003), pressure(-0.003), pressure(0)}})
	m.Load("element", "concentrated", "wheel", loads, slab, attrs{"load_position": v(500, 700, 0), "load_value": m.Force(down(900))})
	m.Load("element", "distributed_curve_line", "wall", loads, slab, m.Spread(500, 2500, down(1), down(3)))
}

func (m *Model) results(loads, node, element, end ref) {
	method := m.New("analysis_method_static", attrs{"analysis_name": "P-delta", "analysis_type": "elastic_2nd_order"})
	result := func(kind, name string, more attrs, values ref) ref {
		return m.New("analysis_result_"+kind, more.With(attrs{"analysis_result_name": name, "results_for_analysis": method, "result_values": values}))
	}
	force := func(f geom.Vec) ref {
		return m.New("reaction_force", cis2file.Components("reaction_force_f", f).With(attrs{"reaction_force_my": 2.5e6}))
	}
	moved := m.New("reaction_displacement", attrs{"reaction_displacement_dy": 1.5, "reaction_displacement_rz": 0.002})
	m.New("analysis_results_set_basic", attrs{"results_set_name": "basic", "basic_load_case": loads, "component_results": list{
		result("node", "moved", attrs{"result_for_node": node}, moved), result("node", "held", attrs{"result_for_node": node}, force(v(0, 0, 7000))),
		result("element_curve", "along", attrs{"result_for_element_curve": element, "x_increasing": true, "result_position": 1200}, force(v(10, 0, 20))),
	}})
	combination := m.New("loading_combination", attrs{"loading_combination_name": "SLS"})
	m.New("load_combination_occurrence", attrs{"load_combination_factor": 0.7, "parent_load_combination": combination, "component_load_case": loads})
	atEnd := func(name string) list {
		return list{result("element_node", name, attrs{"result_for_element_node": end}, force(v(100, 200, 300)))}
	}
	combined := m.New("analysis_results_set_combined", attrs{"results_set_name": "combined", "loading_combination_ref": combination, "component_results": atEnd("end")})
	m.New("analysis_results_set_envelope", attrs{"results_set_name": "envelope", "max_or_min": "maximum", "component_combinations": list{combined}, "component_results": atEnd("worst")})
}
