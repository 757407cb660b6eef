package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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

func (m *mapper) loadGroup(in cis2.Instance) *loadGroup {
	if m.cases[in.Index] == nil {
		m.cases[in.Index] = &loadGroup{name: in.Text("load_case_name") + in.Text("loading_combination_name")}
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
func (m *mapper) list(g *loadGroup) {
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

func actionOf(physical cis2.Instance) (action, source string) {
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

func (m *mapper) loadCases() {
	for in := range m.All("load_case") {
		g := m.loadGroup(in)
		var c ifc.Case
		if g.failed = !m.Attempt(in, func() {
			if factor := in.Get("load_case_factor"); factor.Set() {
				c.Factor = new(factor.Number())
			}
		}); g.failed {
			continue
		}
		if len(g.items) == 0 && !m.b.AllowsEmptyGroups() {
			in.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so load case %q is left out; its results are kept", note.Short(g.name))
			continue
		}
		c.Identity = m.Identify(in, m.Root, "load case", g.name, "")
		c.Action, c.Source = actionOf(in.Get("time_variation").Peek())
		g.Object = m.b.LoadCase(c, g.items)
		data := m.Describe(in)
		data.Add(m.Attributes("CIS2_LoadCase", in, "load_case_name", "load_case_factor"))
		m.b.Describe(g.Object, data)
		m.list(g)
	}
}

func (m *mapper) combinations() {
	for in := range m.All("loading_combination") {
		g := m.loadGroup(in)
		var terms []ifc.Term
		if !m.Attempt(in, func() { terms = m.terms(in, g) }) {
			continue
		}
		if len(terms) == 0 && !m.b.AllowsEmptyGroups() {
			in.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so combination %q is left out; its results are kept", note.Short(g.name))
			continue
		}
		var factors ifc.Data
		g.Object, factors = m.b.Combination(m.Identify(in, m.Root, "combination", g.name, in.Text("loading_combination_description")), terms)
		factors.Merge(m.Describe(in))
		m.b.Describe(g.Object, factors)
		m.list(g)
	}
}

// terms fails if any of them does: a combination that lacks a case would be a wrong one.
func (m *mapper) terms(in cis2.Instance, g *loadGroup) (terms []ifc.Term) {
	if owner := in.Get("loaded_model").Peek(); owner.Is("analysis_model") {
		g.actsOn(m.model(owner))
	}
	places := map[ifc.ID]int{}
	for _, occurrence := range m.Links("load_combination_occurrence", "parent_load_combination").To(in) {
		occurrence.Use()
		factor, source := occurrence.Get("load_combination_factor").Or(1), occurrence.Ref("component_load_case")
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
