package analysis_test

import (
	"fmt"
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

func TestOnlyResultsThatAddUpAreLinear(t *testing.T) {
	linear := map[ref]bool{}
	var loose ref
	w := walk(t, func(r *rig) {
		r.bar(origin, v(1000, 0, 0))
		by := func(kind, analysisType string) ref {
			return r.result("node", r.method(kind, analysisType), attrs{"result_for_node": r.node(origin)})
		}
		set := func(kind string, results ...any) ref {
			return r.New("analysis_results_set"+kind, attrs{"component_results": list(results)})
		}
		const plain = "elastic_1st_order"
		linear[set("", by("static", plain), by("dynamic", "linear_dynamic"), by("static", "undefined"))] = true
		linear[set("", by("pseudo_dynamic", "Equivalent static"))] = true
		linear[set("", by("pseudo_dynamic", "non-linear"))] = false
		linear[set("", by("static", plain), by("static", "elasto_plastic"), by("static", plain))] = false
		linear[set("", by("dynamic", "response_spectrum"))] = false
		linear[set("_envelope", by("static", plain))] = false
		linear[set("_redistributed", by("static", plain))] = false
		loose = by("static", plain)
	})
	for set, want := range linear {
		equal(t, fmt.Sprint("whether it is linear: #", set), w.sets[set].Linear, want)
	}
	made := w.sets[0]
	equal(t, "the set of a result in none", slices.Equal(made.Results, []int32{w.results[loose].Serial}), true)
	equal(t, "whether that is linear", made.Linear, true)
}

func TestSelfWeightIsOfTheModelsThatItsCombinationsName(t *testing.T) {
	var named, everywhere, given, child ref
	w := walk(t, func(r *rig) {
		r.bar(origin, v(1000, 0, 0))
		given = r.Case("", "_permanent", "self_weight")
		r.NodeLoad("", given, r.node(origin), r.Force(geom.Z))
		parent := r.Model.Model("parent", "space_frame")
		child = r.New("analysis_model_child", attrs{"parent_model": parent})
		r.model = child
		r.bar(v(0, 900, 0), v(1000, 900, 0))
		named = r.Case("", "_permanent", "self_weight")
		everywhere = r.Case("", "_permanent", "self_weight")
		r.Combination("", parent, cis2file.Term{Case: named, Factor: 1.35})
	})
	equal(t, "whether a case with loads adds the weight", w.cases[given].SelfWeight, false)
	equal(t, "whether one without does", w.cases[named].SelfWeight, true)
	equal(t, "its models", slices.Equal(w.cases[named].Models, []*steel.AnalysisModel{w.models[child]}), true)
	equal(t, "the number of models of a case in no combination", len(w.cases[everywhere].Models), 2)
}
