package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// loadGroup is a load case or a combination. Its ID is 0 until it is written, and stays so if it cannot be.
type loadGroup struct {
	ifc.Object
	name       string
	items      []ifc.ID
	models     []*model
	failed     bool
	hasResults bool
}

func (m *translator) loadGroup(in store.Instance) *loadGroup {
	if m.cases[in.Index] == nil {
		m.cases[in.Index] = &loadGroup{name: in.GetAny("load_case_name", "loading_combination_name").Text()}
	}
	return m.cases[in.Index]
}

func (g *loadGroup) actsOn(models ...*model) {
	for _, one := range models {
		if !slices.Contains(g.models, one) {
			g.models = append(g.models, one)
		}
	}
}

// list has the models list a group. One that loads nothing goes to the first model.
func (m *translator) list(g *loadGroup) {
	if len(g.models) == 0 && m.firstModel.Exists() {
		g.actsOn(m.model(m.firstModel))
	}
	for _, one := range g.models {
		one.Loads = append(one.Loads, g.ID)
	}
}

// sources holds the values that IFC spells otherwise; the rest are the same in upper case.
var sources = map[string]string{
	"dead": "DEAD_LOAD_G", "self_weight": "DEAD_LOAD_G", "prestress": "PRESTRESSING_P", "live": "LIVE_LOAD_Q", "settlement": "SETTLEMENT_U",
	"temperature_effect": "TEMPERATURE_T", "wind": "WIND_W", "snow": "SNOW_S", "undefined": "NOTDEFINED", "": "NOTDEFINED",
}

func actionOf(physical store.Instance) (action, source string) {
	given := physical.Text("action_source")
	source = cmp.Or(sources[given], strings.ToUpper(given))
	switch {
	case physical.Is("physical_action_permanent"):
		return "PERMANENT_G", source
	case physical.Is("physical_action_seismic"):
		return "EXTRAORDINARY_A", "EARTHQUAKE_E"
	case physical.Is("physical_action_accidental"):
		return "EXTRAORDINARY_A", source
	case physical.Is("physical_action_variable"):
		return "VARIABLE_Q", source
	}
	return "NOTDEFINED", source
}

func (m *translator) loadCases() {
	for in := range m.store.All("load_case") {
		g := m.loadGroup(in)
		var c ifc.Case
		if g.failed = !m.store.Attempt(in, func() {
			if factor := in.Get("load_case_factor"); factor.IsSet() {
				c.Factor = new(factor.ReadNumber())
			}
		}); g.failed {
			continue
		}
		if len(g.items) == 0 && !m.b.AllowsEmptyGroups() {
			in.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so load case %q is left out; its results are kept", quote.Short(g.name))
			continue
		}
		c.Identity = m.facts.Identify(in, m.facts.Root, "load case", g.name, "")
		c.Action, c.Source = actionOf(in.Peek("time_variation"))
		g.Object = m.b.LoadCase(c, g.items)
		data := m.facts.Describe(in)
		data.Add(m.facts.Attributes("CIS2_LoadCase", in, "load_case_name", "load_case_factor"))
		m.b.Describe(g.Object, data)
		m.list(g)
	}
}

func (m *translator) combinations() {
	for in := range m.store.All("loading_combination") {
		g := m.loadGroup(in)
		var terms []ifc.Term
		if !m.store.Attempt(in, func() { terms = m.terms(in, g) }) {
			continue
		}
		if len(terms) == 0 && !m.b.AllowsEmptyGroups() {
			in.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so combination %q is left out; its results are kept", quote.Short(g.name))
			continue
		}
		var factors steel.Data
		g.Object, factors = m.b.Combination(m.facts.Identify(in, m.facts.Root, "combination", g.name, in.Text("loading_combination_description")), terms)
		factors.Merge(m.facts.Describe(in))
		m.b.Describe(g.Object, factors)
		m.list(g)
	}
}

// terms fails if any of them does: a combination that lacks a case would be a wrong one.
func (m *translator) terms(in store.Instance, g *loadGroup) (terms []ifc.Term) {
	if owner := in.Peek("loaded_model"); owner.Is("analysis_model") {
		g.actsOn(m.model(owner))
	}
	places := map[ifc.ID]int{}
	for _, occurrence := range in.Referrers("load_combination_occurrence", "parent_load_combination") {
		occurrence.Use()
		factor, source := occurrence.Get("load_combination_factor").ReadNumberOr(1), occurrence.ReadRef("component_load_case")
		loadCase := m.loadGroup(source)
		switch at, again := places[loadCase.ID]; {
		case loadCase.failed:
			source.Fail("it is not in the IFC")
		case again:
			terms[at].Factor += factor
		case loadCase.ID != 0:
			places[loadCase.ID], terms = len(terms), append(terms, ifc.Term{Case: loadCase.Object, Name: loadCase.name, Factor: factor})
			g.actsOn(loadCase.models...)
		}
	}
	return terms
}
