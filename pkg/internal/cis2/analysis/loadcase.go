package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// loadCase is a load case of the source.
type loadCase struct {
	read   *steel.LoadCase
	failed bool
	handed bool
}

func (r *reader) caseOf(in store.Instance) *loadCase {
	if r.cases[in.Index] == nil {
		who := steel.Identity{Name: in.GetAny("load_case_name").Text()}
		r.cases[in.Index] = &loadCase{read: &steel.LoadCase{Identity: who}}
	}
	return r.cases[in.Index]
}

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

func (r *reader) walkCases() {
	for in := range r.store.All("load_case") {
		c := r.caseOf(in)
		c.failed = !r.store.Attempt(in, func() {
			if factor := in.Get("load_case_factor"); factor.IsSet() {
				c.read.Factor = new(factor.ReadNumber())
			}
		})
		switch {
		case c.failed:
		case len(c.read.Models) == 0 && r.options.NoEmptyGroups:
			noteEmpty(in, "load case", c.read.Name)
		default:
			r.describeCase(in, c.read)
			c.handed = true
			r.visitor.Case(c.read)
		}
	}
}

func noteEmpty(in store.Instance, what, name string) {
	in.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so %s %q is left out; its results are kept",
		what, quote.Short(name))
}

func (r *reader) describeCase(in store.Instance, c *steel.LoadCase) {
	c.Identity = r.facts.Identify(in, r.facts.Root, "load case", c.Name, "")
	c.Duration, c.Cause = natureOf(in.Peek("time_variation"))
	c.Data = r.facts.Describe(in)
	c.Data.Add(r.facts.Attributes("CIS2_LoadCase", in, "load_case_name", "load_case_factor"))
	c.Models = r.orFirstModel(c.Models)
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
		if len(c.Terms) == 0 && r.options.NoEmptyGroups {
			noteEmpty(in, "combination", name)
			continue
		}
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
	places := map[*loadCase]int{}
	for _, occurrence := range combination.Referrers("load_combination_occurrence", "parent_load_combination") {
		occurrence.Use()
		factor := occurrence.Get("load_combination_factor").ReadNumberOr(1)
		source := occurrence.ReadRef("component_load_case")
		c := r.caseOf(source)
		switch at, again := places[c]; {
		case c.failed:
			source.Fail(notWritten)
		case again:
			terms[at].Factor += factor
		case c.handed:
			places[c] = len(terms)
			terms = append(terms, steel.Term{Case: c.read, Factor: factor})
		}
	}
	return terms
}
