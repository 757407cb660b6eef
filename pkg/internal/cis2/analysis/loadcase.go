package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// withModels adds those models that a list lacks.
func withModels(list []*steel.AnalysisModel, more ...*steel.AnalysisModel) []*steel.AnalysisModel {
	for _, m := range more {
		if !slices.Contains(list, m) {
			list = append(list, m)
		}
	}
	return list
}

// orFirstModel gives the first model to a case or a combination that loads none.
func (r *reader) orFirstModel(models []*steel.AnalysisModel) []*steel.AnalysisModel {
	if len(models) == 0 && r.firstModel.Exists() {
		return []*steel.AnalysisModel{r.modelOf(r.firstModel).read}
	}
	return models
}

func (r *reader) readCases() {
	for in := range r.store.All("load_case") {
		c := &steel.LoadCase{}
		if !r.store.Attempt(in, func() { c.Factor = in.Get("load_case_factor").ReadNumberOr(1) }) {
			continue
		}
		c.Identity = r.facts.Identify(in, r.facts.Root, "load case", in.Text("load_case_name"), "")
		c.Duration, c.Cause = natureOf(in.Peek("time_variation"))
		c.Data = r.facts.Describe(in)
		c.Data.Add(r.facts.Attributes("CIS2_LoadCase", in, "load_case_name", "load_case_factor"))
		r.cases[in.Index] = c
	}
}

// readCase returns the case of a load or a term. It fails, and is nil, unless that could be read.
func (r *reader) readCase(in store.Instance) *steel.LoadCase {
	c := r.cases[in.Index]
	if c == nil {
		in.Fail(notWritten)
	}
	return c
}

func (r *reader) walkCases() {
	for in := range r.store.All("load_case") {
		c := r.cases[in.Index]
		if c == nil {
			continue
		}
		if c.Cause == "self_weight" {
			r.findSelfWeight(in, c)
		}
		c.Models = r.orFirstModel(c.Models)
		r.visitor.Case(c)
	}
}

// findSelfWeight makes a case stand for the members' weight: in the models that its combinations name,
// or else in all.
func (r *reader) findSelfWeight(in store.Instance, c *steel.LoadCase) {
	if !r.hasMembersWeight(in) {
		return
	}
	c.SelfWeight = true
	for _, occurrence := range in.Referrers("load_combination_occurrence", "component_load_case") {
		if owner := occurrence.Peek("parent_load_combination").Peek("loaded_model"); owner.Is("analysis_model") {
			c.Models = withModels(c.Models, r.inhabitedWithin(owner)...)
		}
	}
	if len(c.Models) == 0 {
		c.Models = r.inhabitedWithin(r.store.None())
	}
	for _, m := range c.Models {
		r.gatheredFor(m).addLoad(steel.Value{Along: geom.Z})
	}
}

// hasMembersWeight tells whether a self-weight case has the weight of the members, beside any loads.
func (r *reader) hasMembersWeight(in store.Instance) bool {
	if value := r.source.Assume(in, assume.SelfWeight); value != assume.Auto {
		return value == assume.Added
	}
	if len(in.Referrers("load", "parent_load_case")) > 0 {
		in.Note(note.AnalysisMeaning, "the loads of a self-weight case are taken to be the weight, "+
			"which is not added again; --assume self-weight=added says otherwise")
		return false
	}
	in.Note(note.AnalysisMeaning, "a self-weight case without loads is taken as the weight of the members, "+
		"downward; --assume self-weight=ignored says otherwise")
	return true
}

// inhabitedWithin returns the models with members that are a model or its descendants. All descend from None.
func (r *reader) inhabitedWithin(ancestor store.Instance) (models []*steel.AnalysisModel) {
	for _, m := range r.inhabited {
		in := m.source
		for n := 0; n < cis2.MostNesting && in.Exists() && in != ancestor; n++ {
			in = in.Peek("parent_model")
		}
		if in == ancestor || !ancestor.Exists() {
			models = append(models, m.read)
		}
	}
	return models
}

// natureOf reads a physical_action.
func natureOf(action store.Instance) (duration steel.Duration, cause string) {
	if given := action.Text("action_source"); given != "undefined" {
		cause = given
	}
	switch {
	case action.Is("physical_action_permanent"):
		return steel.Permanent, cause
	case action.Is("physical_action_seismic"):
		return steel.Extraordinary, "earthquake"
	case action.Is("physical_action_accidental"):
		return steel.Extraordinary, cause
	case action.Is("physical_action_variable"):
		return steel.Variable, cause
	}
	return steel.UnknownDuration, cause
}

func (r *reader) walkCombinations() {
	for in := range r.store.All("loading_combination") {
		c := &steel.Combination{}
		if owner := in.Peek("loaded_model"); owner.Is("analysis_model") {
			c.Models = withModels(nil, r.modelOf(owner).read)
		}
		if !r.store.Attempt(in, func() { c.Terms = r.readTerms(in) }) {
			continue
		}
		name := in.Text("loading_combination_name")
		for _, term := range c.Terms {
			c.Models = withModels(c.Models, term.Case.Models...)
		}
		c.Models = r.orFirstModel(c.Models)
		c.Identity = r.facts.Identify(in, r.facts.Root, "combination", name, in.Text("loading_combination_description"))
		c.Data = r.facts.Describe(in)
		r.combinations[in.Index] = c
		r.visitor.Combination(c)
	}
}

// readTerms fails if any of them does: a combination that lacks a case would be a wrong one.
func (r *reader) readTerms(combination store.Instance) (terms []steel.Term) {
	places := map[*steel.LoadCase]int{}
	for _, occurrence := range combination.Referrers("load_combination_occurrence", "parent_load_combination") {
		occurrence.Use()
		factor := occurrence.Get("load_combination_factor")
		unset := 1.0
		if !factor.IsSet() && r.source.Assume(occurrence, assume.UnsetFactor) == assume.Ignored {
			unset = 0
		}
		c := r.readCase(occurrence.ReadRef("component_load_case"))
		if _, again := places[c]; !again {
			places[c] = len(terms)
			terms = append(terms, steel.Term{Case: c})
		}
		terms[places[c]].Factor += factor.ReadNumberOr(unset)
	}
	return terms
}
