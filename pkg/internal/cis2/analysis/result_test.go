package analysis_test

import (
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestCombinationsAddTheFactorsOfACase(t *testing.T) {
	var first, other, wind, idle, quake, combination ref
	w := walk(t, func(r *rig) {
		first = r.model
		r.locate("space_frame", geom.World)
		other = r.model
		r.bar(origin, v(1000, 0, 0))
		wind = r.Case("wind", "_variable_short_term", "wind")
		idle = r.Case("idle", "_accidental", "undefined")
		quake = r.Case("quake", "_seismic", "")
		r.NodeLoad("", wind, r.node(origin), r.Force(geom.X))
		terms := []cis2file.Term{{Case: wind, Factor: 1.5}, {Case: wind, Factor: 0.25}}
		combination = r.Combination("ULS", 0, terms...)
	})
	c := w.combinations[combination]
	equal(t, "the terms", slices.Equal(c.Terms, []steel.Term{{Case: w.cases[wind], Factor: 1.75}}), true)
	equal(t, "the combination's model", c.Models[0], w.models[other])
	equal(t, "the model of a case without loads", w.cases[idle].Models[0], w.models[first])
	equal(t, "the duration of wind", w.cases[wind].Duration, steel.Variable)
	equal(t, "an undefined cause", w.cases[idle].Cause, "")
	equal(t, "a seismic cause", w.cases[quake].Cause, "earthquake")
}

func (r *rig) method(kind, analysisType string) ref {
	return r.New("analysis_method_"+kind, attrs{"analysis_type": analysisType})
}

func (r *rig) result(kind string, method ref, where attrs) ref {
	force := r.New("reaction_force", cis2file.Components("reaction_force_f", v(1, 2, 3)))
	return r.New("analysis_result_"+kind, where.With(attrs{"results_for_analysis": method, "result_values": force}))
}

func TestResultsFindTheirPlaces(t *testing.T) {
	var atNode, atEnd, along, beyond, emptied ref
	w := walk(t, func(r *rig) {
		r.locate("space_frame", quarterTurn)
		method := r.method("static", "elastic_1st_order")
		beam := r.Element(r.model, "beam", r.section, r.steel, geom.Z)
		ends := r.Connect(beam, r.node(origin), r.node(v(3000, 0, 0)))
		atNode = r.result("node", method, attrs{"result_for_node": r.node(origin)})
		atEnd = r.result("element_node", method, attrs{"result_for_element_node": ends[1]})
		onBeam := attrs{"result_for_element_curve": beam, "x_increasing": true}
		along = r.result("element_curve", method, onBeam.With(attrs{"result_position": 1200}))
		beyond = r.result("element_curve", method, onBeam.With(attrs{"result_position": 3002}))
		emptied = r.New("analysis_results_set", attrs{"component_results": list{beyond}})
	})
	for result, want := range map[ref][2]geom.Vec{
		atNode: {v(100, 200, 300), v(3, 1, 2)},
		atEnd:  {v(100, 3200, 300), v(1, 2, 3)},
		along:  {v(100, 1400, 300), v(1, 2, 3)},
	} {
		verify.Vec(t, "the place", w.results[result].At, want[0])
		verify.Vec(t, "the force", w.results[result].Value.Along, want[1])
	}
	w.says(beyond, "not on its element")
	w.says(emptied, "none of its results")
}

func TestResultSetsHaveTheirTheories(t *testing.T) {
	theories := map[string]steel.Theory{
		"elastic_1st_order": steel.FirstOrder,
		"elastic_2nd_order": steel.SecondOrder,
		"rigid_plastic":     steel.Plastic,
	}
	sets := map[string]ref{}
	var dead ref
	w := walk(t, func(r *rig) {
		dead = r.dead
		r.bar(origin, v(1000, 0, 0))
		for name := range theories {
			result := r.result("node", r.method("static", name), attrs{"result_for_node": r.node(origin)})
			set := attrs{"basic_load_case": dead, "component_results": list{result}}
			sets[name] = r.New("analysis_results_set_basic", set)
		}
	})
	for name, theory := range theories {
		set := w.sets[sets[name]]
		equal(t, "the theory of "+name, set.Theory, theory)
		equal(t, "whether it is linear", set.Linear, theory == steel.FirstOrder)
		equal(t, "its case", set.Case, w.cases[dead])
	}
}
