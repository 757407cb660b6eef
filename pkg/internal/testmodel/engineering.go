package testmodel

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// works is the analysis model of the fixture engineering. Each of its structures has a row of its own, along y.
type works struct {
	m                     *Model
	model, steel, section ref
	dead                  ref
}

// engineering has what an analysis model can say beyond straight members and plain supports.
func engineering(m *Model) {
	w := works{m: m, model: m.Model("Works", "space_frame"), steel: m.Steel("S355", 7850), section: m.Girder(8)}
	w.dead = m.Case("finishes", "_permanent", "dead")
	w.arch()
	w.haunch()
	w.stayedMast()
	w.softEnds()
	w.hingedPlates()
	w.namedSurfaces()
	weight := m.New("load_case", attrs{
		"load_case_name":   "self weight",
		"load_case_factor": 1.1,
		"time_variation":   m.New("physical_action_permanent", attrs{"action_source": "self_weight"}),
	})
	m.Combination("ULS", w.model, cis2file.Term{Case: weight, Factor: 1.35}, cis2file.Term{Case: w.dead, Factor: 1.5})
}

func (w works) node(at geom.Vec, support ref) ref {
	return w.m.Node(w.model, fmt.Sprintf("%.0f/%.0f/%.0f", at.X, at.Y, at.Z), at, support)
}

// stationed writes an element with a rectangle, 100 wide, of each depth at each parameter of a curve.
func (w works) stationed(name string, curve ref, parameters, depths []float64) ref {
	var points, sections, orientations list
	for n, parameter := range parameters {
		points = append(points, w.m.New("point_on_curve", attrs{"basis_curve": curve, "point_parameter": parameter}))
		sections = append(sections, w.m.Rectangle(depths[n], 100, 5))
		orientations = append(orientations, geom.Z)
	}
	return w.m.New("element_curve_complex+element_with_material", attrs{
		"element_name": name, "element_description": "With stations", "parent_model": w.model,
		"element_subdivision": 4, "material_definition": w.steel,
		"cross_sections": sections, "points_defining_element_axis": points, "element_orientations": orientations,
	})
}

// arch is a quarter of a level circle, with a radius of 3000.
func (w works) arch() {
	m := w.m
	circle := m.New("circle", attrs{"position": At(0, -5000, 0), "radius": 3000})
	bow := w.stationed("bow", circle, []float64{0, m.Own("plane_angle", math.Pi/2)}, []float64{300, 300})
	m.Connect(bow, w.node(v(3000, -5000, 0), m.Support("FFFFFF")), w.node(v(0, -2000, 0), 0))
	m.Load("element", "distributed_curve", "on the bow", w.dead, bow, m.Spread(1000, 4000, down(2), down(2)))
}

func (w works) haunch() {
	m := w.m
	line := m.Line(v(6000, 0, 0), v(0, 0, 0))
	beam := w.stationed("haunched", line, []float64{0.25, 0.75, 1}, []float64{400, 400, 800})
	m.Connect(beam, w.node(v(0, 0, 0), m.Support("FFFFFF")), w.node(v(6000, 0, 0), 0))
	member := m.Member("haunched", "beam")
	m.Idealize(member, beam)
	m.Expect("haunched", member, geom.World, 100*(1500*600+4500*400)).In(0, -50, -400, 6000, 50, 400)
	labels := attrs{
		"load_description": "From the roof", "load_position_label": "Ridge", "reference_system": "local",
		"destablizing_load": true,
	}
	m.Load("member", "distributed_curve", "across", w.dead, member, m.Spread(0, 3000, down(1), down(4)).With(labels))
	m.Load("member", "concentrated", "hoist", w.dead, member, m.Concentrated(v(4000, 0, 0), down(900)))
	m.Load("element", "concentrated", "lamp", w.dead, beam, m.Concentrated(v(500, 0, 0), down(50)).With(labels))
}

// stayedMast has a cable, a grounded spring, and a load on a node that only a dependency reaches.
func (w works) stayedMast() {
	m := w.m
	foot, top := w.node(v(0, 3000, 0), m.Support("FFFTTF")), w.node(v(0, 3000, 4000), 0)
	anchor := w.node(v(3000, 3000, 0), 0)
	mast := m.Element(w.model, "mast", w.section, w.steel, 0.0)
	stay := m.Element(w.model, "stay", m.Rectangle(20, 20, 5), w.steel, geom.Y)
	m.Connect(mast, foot, top)
	m.Connect(stay, top, anchor)
	members := list{m.Member("mast", "column"), m.Member("stay", "cable")}
	m.Idealize(members[0].(ref), mast)
	m.Idealize(members[1].(ref), stay)
	m.New("analysis_model_mapping", attrs{"mapped_analysis_model": w.model, "represented_assemblies": members})

	stiffness := m.Own("linear_stiffness", 5000)
	m.Connect(m.New("element_point_grounded_spring", attrs{
		"element_name": "soil", "element_description": "Under the anchor", "parent_model": w.model,
		"stiffness_coefficients": list{stiffness, stiffness, 2 * stiffness, 0, 0, 0},
	}), anchor)

	lamp := w.node(v(0, 3500, 4200), 0)
	m.New("node_dependency", attrs{"master_node": lamp, "slave_node": top, "dependency_description": "Rigid arm"})
	m.NodeLoad("floodlight", w.dead, lamp, m.Force(down(300)))
	joint := m.New("assembly_design_structural_connection_internal", attrs{"connected_members": members})
	m.New("load_connection", attrs{
		"parent_load_case":      w.dead,
		"supporting_connection": joint,
		"load_values": m.New("applied_load_static_force", attrs{
			"applied_load_name": "Erection", "applied_force_fx": 1, "applied_force_fy": 2, "applied_force_fz": 3,
			"applied_moment_mx": 4, "applied_moment_my": 5, "applied_moment_mz": 6,
		}),
	})
}

// softEnds has each kind of spring, on a beam whose nodes are sprung too.
func (w works) softEnds() {
	m := w.m
	springs := attrs{
		"release_description": "End plate", "release_axial_force": 1e5, "release_y_force": 2e5, "release_z_force": 3e5,
		"release_torsional_moment": 4e9, "release_y_bending_moment": 5e9, "release_z_bending_moment": 6e9,
	}
	linear := m.New("release_spring_linear", springs)
	softer := m.New("release_spring_linear", springs.With(attrs{"release_y_bending_moment": 1e9}))
	changes := list{m.Measure("moment", 0), m.Measure("moment", 8e7)}
	releases := []ref{
		linear,
		m.New("release_warping", springs.With(attrs{"release_warping_moment": 7e9})),
		m.New("release_spring_non_linear", attrs{"change_values": changes, "values": list{linear, softer}}),
	}
	support := m.New("boundary_condition_spring_linear+boundary_condition_skewed",
		cis2file.Springs(v(100, 200, 300), v(4e6, 5e6, 6e6)).With(attrs{
			"boundary_condition_description": "Bearing", "x_skew_angle": 0.1, "y_skew_angle": 0.2, "z_skew_angle": 0.3,
		}))
	offset := m.New("element_eccentricity", attrs{
		"element_eccentricity_name": "Packing", "x_eccentricity": 10, "y_eccentricity": 20, "z_eccentricity": 30,
	})
	beam := m.Element(w.model, "soft", w.section, w.steel, geom.Z)
	for n, x := range []float64{0, 4000, 1500} {
		m.End(beam, n+1, w.node(v(x, 6000, 0), support), attrs{"fixity": releases[n], "eccentricity": offset})
	}
}

func (w works) plate(entity string, more attrs) ref {
	values := attrs{"parent_model": w.model, "thickness": 20, "material_definition": w.steel}
	return w.m.New(entity+"+element_with_material", values.With(more))
}

// corners writes the nodes of a level square of 2000.
func (w works) corners(x, y float64) (nodes []ref) {
	for _, corner := range []geom.Vec{v(0, 0, 0), v(2000, 0, 0), v(2000, 2000, 0), v(0, 2000, 0)} {
		nodes = append(nodes, w.node(corner.Add(v(x, y, 0)), 0))
	}
	return nodes
}

// hingedPlates is a square and a triangle, under a pressure that varies across both.
func (w works) hingedPlates() {
	m := w.m
	nodes, hinge := w.corners(0, 8000), attrs{"fixity": m.Release("FFFTTT")}
	square := w.plate("element_surface_simple", attrs{"element_name": "flap", "shape": "quadrilateral"})
	for n, more := range []attrs{nil, hinge, hinge, nil} {
		m.End(square, n+1, nodes[n], more)
	}
	triangle := w.plate("element_surface_simple", attrs{"element_name": "gusset", "shape": "triangle"})
	m.Connect(triangle, nodes[1], w.node(v(4000, 9000, 0), 0), nodes[2])
	floor := m.PlanarMember("flaps", "plate")
	m.Idealize(floor, square, triangle)
	var values list
	for _, z := range []float64{-0.001, -0.003, -0.003, -0.001} {
		components := cis2file.Components("applied_pressure_p", v(z, -z, z))
		values = append(values, m.New("applied_load_static_pressure", components))
	}
	plane := m.Plane(At(1000, 8500, 0))
	patch := attrs{"basis_surface": plane, "u2": m.Own("length", 2000), "v2": m.Own("length", 1000)}
	m.Load("member", "distributed_surface_varying", "drift", w.dead, floor, attrs{
		"surface_definition": m.New("rectangular_trimmed_surface", patch), "load_values": values,
	})
}

func (w works) namedSurfaces() {
	m := w.m
	level := attrs{"surface_definition": m.Plane(geom.World)}
	ribs := attrs{"profile": m.Polyline(v(0, 0, 0), v(0, 100, 50), v(0, 200, 0))}
	m.Connect(w.plate("element_surface_complex", level), w.corners(0, 12000)...)
	m.Connect(w.plate("element_surface_plane", level), w.corners(3000, 12000)...)
	m.Connect(w.plate("element_surface_profiled", level.With(ribs)), w.corners(6000, 12000)...)
}
