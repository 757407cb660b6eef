package analysis_test

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

const loadGroup, analysisModel = "IfcStructuralLoadGroup", "IfcStructuralAnalysisModel"

type (
	attrs = cis2file.A
	list  = cis2file.L
)

// cantilever is a loaded beam in a child model, with an idle case and two result sets for one case.
func cantilever(m *testmodel.Model) {
	whole := m.Model("whole", "space_frame")
	part := m.New("analysis_model_child", attrs{"model_name": "part", "parent_model": whole})
	m.Model("empty", "space_frame")
	springs := cis2file.Springs(geom.V(1, 2, 3), geom.V(4, 5, 6)).With(attrs{"bc_warping": 7})
	root := m.Node(part, "root", geom.Vec{}, m.New("boundary_condition_warping", springs))
	beam := m.Element(part, "beam", m.Girder(10), m.Steel("S355", 0), geom.Z)
	m.Connect(beam, root, m.Node(part, "tip", geom.V(3000, 0, 0), 0))
	snow := m.Case("snow", "_variable_short_term", "snow")
	m.Load("element", "distributed_curve", "uniform", snow, beam, m.Spread(0, 3000, geom.Z, geom.Z))
	heat := attrs{"temperature_gradients": list{m.Measure("thermodynamic_temperature", 30)}, "destablizing_load": true}
	m.Load("element", "thermal", "heat", snow, beam, heat)
	m.Combination("nothing", 0, cis2file.Term{Case: m.Case("idle", "_permanent", "lack_of_fit"), Factor: 2})
	for _, name := range []string{"first", "second"} {
		result := m.New("analysis_result_node", attrs{
			"result_for_node":      root,
			"result_values":        m.New("reaction_force", attrs{"reaction_force_fx": 5}),
			"results_for_analysis": m.New("analysis_method_static", attrs{"analysis_type": "elastic_2nd_order"}),
		})
		m.New("analysis_results_set_basic",
			attrs{"results_set_name": name, "basic_load_case": snow, "component_results": list{result}})
	}
}

func TestEachVersionSpellsTheModel(t *testing.T) {
	source, _ := verify.Source(t, cantilever)
	that := verify.That
	for _, schema := range verify.Schemas {
		file := verify.Translate(t, source, "--schema "+schema)
		verify.Facts(t, file,
			that(loadGroup, "snow", "ActionType", "VARIABLE_Q"),
			that(loadGroup, "snow", "ActionSource", "SNOW_S"),
			that(analysisModel, "part", "HasResults.#", 2),
			that("IfcStructuralResultGroup", "first", "TheoryType", "SECOND_ORDER_THEORY"),
			that("IfcStructuralResultGroup", "first", "ResultForLoadGroup.Name", "snow"),
			that("IfcStructuralResultGroup", "second", "ResultForLoadGroup", nil),
			that("IfcStructuralLinearAction", "uniform", "ProjectedOrTrue", "TRUE_LENGTH"),
			that("IfcStructuralLinearAction", "heat", "DestabilizingLoad", true),
			that("IfcStructuralPointConnection", "root", "AppliedCondition.WarpingStiffness", verify.AsWritten(7)),
		)
		if whole := file.Named(analysisModel, "part").Whole().Name(); whole != "whole" {
			t.Errorf("%s: the child's parent is %q", schema, whole)
		}
		groups, models, temperature := 3, 3, "AppliedLoad.DeltaTConstant"
		if schema == "IFC2X3" { // It allows no empty group.
			groups, models, temperature = 1, 2, "AppliedLoad.DeltaT_Constant"
		}
		verify.Facts(t, file, that("IfcStructuralLinearAction", "heat", temperature, verify.AsWritten(30)))
		if g, m := len(file.All(loadGroup)), len(file.All(analysisModel)); g != groups || m != models {
			t.Errorf("%s has %d load groups and %d models, want %d and %d", schema, g, m, groups, models)
		}
	}
}
