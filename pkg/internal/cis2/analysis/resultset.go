package analysis

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// walkResults hands over the results set by set, and then those in no set.
func (r *reader) walkResults() {
	for in := range r.store.All("analysis_results_set") {
		r.walkResultSet(in)
	}
	for in := range r.store.All("analysis_result") {
		r.walkResult(in, r.facts.Root)
	}
}

func (r *reader) walkResultSet(in store.Instance) {
	set := &steel.ResultSet{Identity: r.facts.Identify(in, r.facts.Root, "results", in.Text("results_set_name"), "")}
	method := r.store.None()
	for v := range in.Get("component_results").Each() {
		result := v.Peek()
		if !result.Is("analysis_result") {
			continue
		}
		handed := r.walkResult(result, set.GUID)
		if handed.model == nil {
			continue
		}
		set.Results = append(set.Results, handed.serial)
		if set.Model == nil {
			set.Model = handed.model
			method = result.Peek("results_for_analysis")
		}
	}
	if set.Model == nil {
		in.Note(note.ObjectFailed, "%s is left out: none of its results is in the IFC", in.Kind.Name)
		return
	}
	if c := r.cases[in.Peek("basic_load_case").Index]; c != nil && c.handed {
		set.Case = c.read
	}
	set.Combination = r.combinations[in.Peek("loading_combination_ref").Index]
	set.Theory = theoryOf(method)
	set.Linear = set.Theory == steel.FirstOrder || set.Theory == steel.UnknownTheory
	set.Data = r.describeResultSet(in, method)
	r.visitor.ResultSet(set)
}

func theoryOf(method store.Instance) steel.Theory {
	switch kind := method.Text("analysis_type"); {
	case kind == "elastic_1st_order":
		return steel.FirstOrder
	case kind == "elastic_2nd_order":
		return steel.SecondOrder
	case strings.HasSuffix(kind, "plastic"):
		return steel.Plastic
	}
	return steel.UnknownTheory
}

func (r *reader) describeResultSet(in, method store.Instance) steel.Data {
	var combinations []string
	for v := range in.Get("component_combinations").Each() {
		combinations = append(combinations, v.Peek().Text("results_set_name"))
	}
	set := r.facts.Attributes("CIS2_ResultSet", in, "results_set_name", "component_results")
	set.Add(steel.Words("Kind", strings.TrimPrefix(in.Kind.Name, "analysis_results_set_")))
	set.Add(r.facts.Attributes("", method).Properties...)
	set.Add(
		steel.Words("Combinations", strings.Join(combinations, ", ")),
		steel.Words("Loads", in.Peek("basic_load_case").Text("load_case_name")),
		steel.Words("Loads", in.Peek("loading_combination_ref").Text("loading_combination_name")),
	)
	data := r.facts.Describe(in)
	data.Add(set)
	return data
}
