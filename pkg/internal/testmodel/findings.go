package testmodel

import (
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// study is the analysis model of the fixture findings.
type study struct {
	m                *Model
	model, node      ref
	beam, end, plate ref
	method, loadCase ref
	clause           ref
	corners          []ref
}

// findings has each kind of method, action and result, and the elements that IFC keeps only as data.
func findings(m *Model) {
	s := &study{m: m}
	s.clause = m.New("document_usage_constraint", attrs{
		"subject_element": "Clause", "subject_element_value": "5.2",
		"source": m.New("document", attrs{"name": "Design code", "kind": m.New("document_type", attrs{})}),
	})
	s.method = m.New("analysis_method_static+analysis_method_documented", attrs{
		"analysis_name": "Linear", "analysis_assumptions": "Small displacements", "analysis_type": "elastic_1st_order",
		"documented_constraints": list{s.clause},
	})
	s.structure()
	s.actions()
	s.nodeResults()
	s.elementResults()
}

func (s *study) structure() {
	m := s.m
	s.model = m.New("analysis_model_3D+analysis_model_located", attrs{
		"model_name": "Study", "model_description": "Of results", "model_type": "space_frame",
		"method_of_analysis": s.method, "coordinate_space_dimension": 3, "model_coord_sys": m.System(At(0, 0, 500), 0),
	})
	m.New("analysis_model_relationship", attrs{
		"relationship_name": "Replaces", "relationship_description": "The first scheme",
		"relating_model": s.model, "related_model": m.New("analysis_model", attrs{"model_name": "Sketch"}),
	})
	for n, at := range []geom.Vec{v(0, 0, 0), v(3000, 0, 0), v(0, 2000, 0), v(0, 0, 1000)} {
		s.corners = append(s.corners, m.Node(s.model, fmt.Sprint("N", n+1), at, 0))
	}
	s.node = s.corners[0]
	s.beam = m.Element(s.model, "beam", m.Girder(10), m.Steel("S355", 0), geom.Y)
	s.end = m.Connect(s.beam, s.node, s.corners[3])[1]
	s.plate = s.element("surface_simple", attrs{"thickness": 12, "shape": "triangle", "assumption": "plane_strain"}, 3)
}

// element writes an element on so many of the corners.
func (s *study) element(kind string, values attrs, corners int) ref {
	element := s.m.New("element_"+kind, values.With(attrs{"element_name": kind, "parent_model": s.model}))
	s.m.Connect(element, s.corners[:corners]...)
	return element
}

func (s *study) actions() {
	m := s.m
	action := m.New("physical_action", attrs{
		"basic_magnitude": m.Measure("pressure", 0.001), "derived_magnitude": m.Measure("pressure", 0.0012),
		"derivation_factors": list{1.2}, "derivation_factor_labels": list{"Shape"},
	})
	s.loadCase = m.New("load_case_documented", attrs{
		"load_case_name": "coded", "governing_analyses": list{s.method}, "time_variation": action, "code_ref": s.clause,
	})
	moved := m.New("applied_load_static_displacement", numbered("preset_displacement_", 0.001, "d", "r"))
	for _, loadCase := range []ref{
		s.loadCase,
		m.Case("fire", "_accidental", "fire"),
		m.Case("earthquake", "_seismic", ""),
		m.Case("erection", "_variable_transient", "erection"),
	} {
		m.NodeLoad("imposed", loadCase, s.node, moved)
	}
}

// numbered gives the x, y and z of each kind of component a value of its own: a multiple of a step.
func numbered(prefix string, step float64, kinds ...string) attrs {
	values := attrs{}
	for _, kind := range kinds {
		for _, axis := range "xyz" {
			values[prefix+kind+string(axis)] = step * float64(len(values)+1)
		}
	}
	return values
}

// perTime writes a measure whose unit is that of a quantity, if there is one, over a power of seconds.
func (s *study) perTime(name, quantity string, power int) ref {
	m := s.m
	second := m.New("time_unit+si_unit", attrs{"name": "second"})
	elements := list{m.New("derived_unit_element", attrs{"unit": second, "exponent": -power})}
	if quantity != "" {
		elements = append(elements, m.New("derived_unit_element", attrs{"unit": m.Unit(quantity), "exponent": 1}))
	}
	return m.New(name+"_measure_with_unit", attrs{
		"value_component": cis2file.Raw(strings.ToUpper(name) + "_MEASURE(2.5)"),
		"unit_component":  m.New("derived_unit", attrs{"elements": elements}),
	})
}

// motion writes a velocity or an acceleration.
func (s *study) motion(name, letter string, power int) ref {
	values := attrs{}
	for _, axis := range "xyz" {
		prefix := "reaction_" + name + "_" + letter
		values[prefix+string(axis)] = s.perTime("linear_"+name, "length", power)
		values[prefix+"r"+string(axis)] = s.perTime("rotational_"+name, "plane_angle", power)
	}
	return s.m.New("reaction_"+name, values)
}

func (s *study) result(kind string, method ref, values attrs) ref {
	values = values.With(attrs{"analysis_result_name": kind, "results_for_analysis": method})
	return s.m.New("analysis_result_"+kind, values)
}

func (s *study) force() ref {
	return s.m.New("reaction_force", numbered("reaction_force_", 100, "f", "m"))
}

func (s *study) nodeResults() {
	m := s.m
	spectrum := m.New("analysis_method_dynamic", attrs{"analysis_name": "Modal", "analysis_type": "response_spectrum"})
	pushover := m.New("analysis_method_pseudo_dynamic", attrs{"analysis_name": "Push", "analysis_type": "pushover"})
	atNode := func(method, values ref) ref {
		return s.result("node", method, attrs{"result_for_node": s.node, "result_values": values})
	}
	mode := attrs{"phase_angle": 0.5, "response_amplitude": 3, "natural_frequency": s.perTime("frequency", "", 1)}
	m.New("analysis_results_set", attrs{"results_set_name": "shaken", "component_results": list{
		atNode(spectrum, s.motion("velocity", "v", 1)),
		atNode(spectrum, s.motion("acceleration", "a", 2)),
		atNode(spectrum, m.New("reaction_dynamic", mode)),
		atNode(pushover, m.New("reaction_displacement", numbered("reaction_displacement_", 0.001, "d", "r"))),
	}})
	m.New("analysis_results_set_redistributed", attrs{
		"results_set_name": "redistributed", "redistribution_factors": list{m.Measure("ratio", 0.9)},
		"component_results": list{atNode(s.method, s.force())},
	})
	plain := m.New("analysis_method", attrs{"analysis_name": "Check"})
	atNode(plain, m.New("reaction_equilibrium", numbered("equilibrium_", 0.001, "d", "m")))
}

func (s *study) elementResults() {
	m := s.m
	stresses := func(names ...string) attrs {
		values := attrs{"result_position": v(500, 400, 0), "position_label": "Middle"}
		for n, name := range names {
			values[name] = n + 1
		}
		return values
	}
	onPlate := attrs{"result_for_element_surface": s.plate}
	damper := s.element("point_grounded_damper", attrs{"damping_coefficients": list{1, 2, 3, 4, 5, 6}}, 1)
	block := s.element("volume_simple", attrs{"shape": "tetrahedron_element"}, 4)
	s.element("volume_complex", attrs{"shape": m.Shape(m.Block(geom.World, 300, 200, 100))}, 4)
	results := list{
		s.result("element_node", s.method, attrs{
			"result_for_element_node": s.end, "result_values": s.force(), "sign_convention": "Tension positive",
		}),
		s.result("element_curve", s.method, attrs{
			"result_for_element_curve": s.beam, "result_values": s.force(),
			"result_position": 400, "position_label": "Cut",
		}),
		s.result("element_surface_stresses", s.method,
			stresses("direct_stress_sigma_y", "membrane_stress_tau_yz", "direct_stress_sigma_z").With(onPlate)),
		s.result("element_surface_tractions", s.method, stresses(
			"thrust_tz", "thrust_ty", "bending_traction_my", "bending_traction_mz", "torsional_traction_mzy",
			"torsional_traction_myz", "shear_traction_qz", "shear_traction_qy").With(onPlate)),
		s.result("element_point", s.method, attrs{"result_for_element_point": damper, "result_values": s.force()}),
		s.result("element_volume_stress_tensor", s.method, stresses(
			"normal_stress_sigma_x", "normal_stress_sigma_y", "normal_stress_sigma_z",
			"shear_stress_tau_xy", "shear_stress_tau_xz", "shear_stress_tau_yx", "shear_stress_tau_yz",
			"shear_stress_tau_zx", "shear_stress_tau_zy").With(attrs{"result_for_element_volume": block})),
	}
	m.New("analysis_results_set_basic",
		attrs{"results_set_name": "coded", "basic_load_case": s.loadCase, "component_results": results})
}
