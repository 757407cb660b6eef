package testmodel

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// analysis has the rest of Lipman's appendix D, Figs 25 to 34, and more.
func analysis(m *Model) {
	a := &analysed{
		m:       m,
		model:   m.Model("Whole", "space_frame"),
		steel:   m.Steel("S355", 0),
		section: m.Girder(10),
		loads:   m.Case("loads", "_variable_short_term", "snow"),
	}
	plain := a.addStruts()
	a.addHaunch()
	part := m.DesignPart("own part", m.Bar(a.section, 2900, a.steel), m.Member("own", "beam"), At(50, 2000, 0))
	m.New("element_mapping", attrs{"mapped_element": plain.element, "represented_part": part})
	a.load(plain)
	a.loadFloor(a.addFloor())
	a.addResults(plain)
	a.addGable()
	mass := m.New("element_point_stationary_mass", attrs{
		"element_name":       "motor",
		"parent_model":       a.model,
		"masses":             list{50, 50, 50},
		"moments_of_inertia": list{list{1, 0, 0}, list{0, 1, 0}, list{0, 0, 1}},
	})
	m.Connect(mass, plain.root)
}

type analysed struct {
	m                            *Model
	model, steel, section, loads ref
	lastStrutY                   float64
}

// strut is an element 3000 long, along x.
type strut struct {
	element, root ref
	tipEnd        ref // its connectivity there
}

func (a *analysed) addStrut(name string, support ref, orientation any, rootEnd attrs) strut {
	m := a.m
	a.lastStrutY += 2000
	element := m.Element(a.model, name, a.section, a.steel, orientation)
	root := m.Node(a.model, name+" root", v(0, a.lastStrutY, 0), support)
	m.End(element, 1, root, rootEnd)
	tip := m.Node(a.model, name+" tip", v(3000, a.lastStrutY, 0), 0)
	return strut{element, root, m.End(element, 2, tip, nil)}
}

// addStruts has one for each kind of support, and returns the first.
func (a *analysed) addStruts() strut {
	m := a.m
	plain := a.addStrut("plain", m.Support("FTFUFT"), geom.Z, attrs{"fixity": m.Release("FFFFTT")})
	springs := cis2file.Springs(v(100, 200, 300), v(4e6, 5e6, 0))
	warping := m.New("boundary_condition_warping", springs.With(attrs{"bc_warping": 7e6}))
	follower := a.addStrut("warping", warping, math.Pi/6, nil)
	skewed := cis2file.SupportFlags("TFFTTT").With(attrs{"z_skew_angle": math.Pi / 6})
	a.addStrut("skewed", m.New("boundary_condition_logical+boundary_condition_skewed", skewed), geom.Z, nil)
	softening := m.New("boundary_condition_spring_non_linear", attrs{
		"values": list{
			m.New("boundary_condition_spring_linear", springs),
			m.New("boundary_condition_spring_linear", springs.With(attrs{"bc_x_displacement": 50})),
		},
		"change_values": list{m.Measure("force", 0), m.Measure("force", 900)},
	})
	a.addStrut("non-linear", softening, geom.Z, nil)
	offset := m.New("element_eccentricity", attrs{"x_eccentricity": 200})
	a.addStrut("eccentric", 0, geom.Z, attrs{"eccentricity": offset})
	m.New("node_dependency", attrs{"master_node": plain.root, "slave_node": follower.root})
	return plain
}

func (a *analysed) addHaunch() {
	m := a.m
	spine := m.Line(v(0, -2000, 0), v(4000, -2000, 0))
	haunch := m.New("element_curve_complex", attrs{
		"element_name": "tapered",
		"parent_model": a.model,
		"points_defining_element_axis": list{
			m.New("point_on_curve", attrs{"basis_curve": spine}),
			m.New("point_on_curve", attrs{"basis_curve": spine, "point_parameter": 1}),
		},
		"cross_sections":       list{m.Rectangle(400, 100, 5), m.Rectangle(200, 100, 5)},
		"element_orientations": list{geom.Z, v(0, 0, 0)},
	})
	node := func(name string, x float64) ref { return m.Node(a.model, name, v(x, -2000, 0), 0) }
	m.Connect(haunch, node("T1", 0), node("T2", 4000), node("T between", 1000))
	member := m.Member("tapered", "beam")
	m.Idealize(member, haunch)
	m.Expect("tapered", member, At(0, -2000, 0), 300*100*4000).In(0, -50, -200, 4000, 50, 200).SteelAt(100, 0, 190)
}

func (a *analysed) load(s strut) {
	m := a.m
	kelvin := func(change float64) ref { return m.Measure("thermodynamic_temperature", change) }
	heat := attrs{"temperature_gradients": list{kelvin(30), kelvin(0), kelvin(-10)}}
	m.Load("element", "thermal", "heat", a.loads, s.element, heat)
	projected := m.Spread(0, 3000, down(2), down(2)).With(attrs{"projected_or_true": "projected_length"})
	m.Load("element", lineLoad, "projected", a.loads, s.element, projected)
	m.Load("element", "concentrated", "off axis", a.loads, s.element, m.Concentrated(v(1000, 50, 0), down(1000)))
	sinking := attrs{"preset_displacement_dx": 0, "preset_displacement_dz": -5}
	m.NodeLoad("settlement", a.loads, s.root, m.New("applied_load_static_displacement", sinking))
}

// addFloor returns a slab of 4000 by 3000, as an element and as a design member.
func (a *analysed) addFloor() (slab, floor ref) {
	m := a.m
	var corners []ref
	points := []geom.Vec{v(6000, 0, 0), v(10000, 0, 0), v(10000, 3000, 0), v(6000, 3000, 0), v(12000, 1500, 0)}
	for n, at := range points {
		corners = append(corners, m.Node(a.model, fmt.Sprint("S", n+1), at, 0))
	}
	shell := func(name, shape string, nodes ...ref) ref {
		element := m.New("element_surface_simple+element_with_material", attrs{
			"element_name": name, "parent_model": a.model, "element_dimensionality": 2,
			"thickness": 120, "shape": shape, "material_definition": a.steel,
		})
		m.Connect(element, nodes...)
		return element
	}
	slab = shell("slab", "quadrilateral", corners[:4]...)
	shell("tip", "triangle", corners[1], corners[4], corners[2])
	m.Connect(m.Element(a.model, "edge beam", m.Girder(8), a.steel, geom.Z), corners[0], corners[1])
	floor = m.PlanarMember("floor", "slab")
	m.Idealize(floor, slab)
	m.Expect("floor", floor, At(6000, 0, 0), 120*4000*3000).In(0, 0, -60, 4000, 3000, 60).As("IfcSlab")
	return slab, floor
}

func (a *analysed) loadFloor(slab, floor ref) {
	m := a.m
	region := func(width, height float64) ref {
		return m.New("rectangular_trimmed_surface", attrs{
			"basis_surface": m.Plane(geom.World), "u2": m.Own("length", width), "v2": m.Own("length", height),
		})
	}
	pressure := func(value float64) ref {
		return m.New("applied_load_static_pressure", attrs{"applied_pressure_pz": value})
	}
	whole := attrs{"surface_definition": region(4000, 3000), "load_value": pressure(-0.002)}
	m.Load("element", "distributed_surface_uniform", "whole", a.loads, slab, whole)
	patch := attrs{"surface_definition": region(1000, 500), "load_value": pressure(-0.004)}
	m.Load("member", "distributed_surface_uniform", "patch", a.loads, floor, patch)
	m.Load("element", "distributed_surface_varying", "drift", a.loads, slab, attrs{
		"surface_definition": region(4000, 3000),
		"load_values":        list{pressure(0), pressure(-0.003), pressure(-0.003), pressure(0)},
	})
	m.Load("element", "concentrated", "wheel", a.loads, slab, m.Concentrated(v(500, 700, 0), down(900)))
	m.Load("element", lineLoad, "wall", a.loads, slab, m.Spread(500, 2500, down(1), down(3)))
}

func (a *analysed) addResults(s strut) {
	m := a.m
	method := m.New("analysis_method_static", attrs{"analysis_name": "P-delta", "analysis_type": "elastic_2nd_order"})
	result := func(kind, name string, where attrs, values ref) ref {
		what := attrs{"analysis_result_name": name, "results_for_analysis": method, "result_values": values}
		return m.New("analysis_result_"+kind, what.With(where))
	}
	force := func(f geom.Vec) ref {
		moment := attrs{"reaction_force_my": 2.5e6}
		return m.New("reaction_force", cis2file.Components("reaction_force_f", f).With(moment))
	}
	atRoot := attrs{"result_for_node": s.root}
	atTip := attrs{"result_for_element_node": s.tipEnd}
	between := attrs{"result_for_element_curve": s.element, "x_increasing": true, "result_position": 1200}

	moved := m.New("reaction_displacement", attrs{"reaction_displacement_dy": 1.5, "reaction_displacement_rz": 0.002})
	m.New("analysis_results_set_basic", attrs{
		"results_set_name": "basic",
		"basic_load_case":  a.loads,
		"component_results": list{
			result("node", "moved", atRoot, moved),
			result("node", "held", atRoot, force(v(0, 0, 7000))),
			result("element_curve", "along", between, force(v(10, 0, 20))),
		},
	})
	combined := m.New("analysis_results_set_combined", attrs{
		"results_set_name":        "combined",
		"loading_combination_ref": m.Combination("SLS", 0, cis2file.Term{Factor: 0.7, Case: a.loads}),
		"component_results":       list{result("element_node", "end", atTip, force(v(100, 200, 300)))},
	})
	m.New("analysis_results_set_envelope", attrs{
		"results_set_name":       "envelope",
		"max_or_min":             "maximum",
		"component_combinations": list{combined},
		"component_results":      list{result("element_node", "worst", atTip, force(v(100, 200, 300)))},
	})
}

// addGable is a two-dimensional model within the whole. Its x is the world's y, and its y the world's z.
func (a *analysed) addGable() {
	m := a.m
	gable := m.New("analysis_model_2D+analysis_model_child+analysis_model_located", attrs{
		"model_name":                 "Gable",
		"model_type":                 "plane_truss",
		"coordinate_space_dimension": 2,
		"parent_model":               a.model,
		"model_coord_sys":            m.System(Axes(v(20000, 0, 0), geom.X, geom.Y), 0),
	})
	rafter := m.Element(gable, "rafter", a.section, a.steel, geom.Y)
	node := func(name string, x, y float64) attrs {
		at := m.New("cartesian_point", attrs{"coordinates": list{x, y}})
		return attrs{"node_name": name, "node_coords": at, "parent_model": gable}
	}
	eaves := m.New("node", node("eaves", 0, 0).With(attrs{"restraints": m.Support("TFUUUT")}))
	m.Connect(rafter, eaves, m.New("node", node("ridge", 4000, 3000)))
}
