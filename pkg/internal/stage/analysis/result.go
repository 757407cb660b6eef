package analysis

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// place is where a result is.
type place struct {
	on    ifc.Object
	model *model
	at    *geom.Vec  // nil at a node
	axes  geom.Frame // that a node's result is given in
}

type writtenResult struct {
	id    ifc.ID
	model *model
}

// results writes them set by set, so that a result's GUID can come from its set, and then those in no set.
func (m *translator) results() {
	written := map[int32]writtenResult{}
	for set := range m.store.All("analysis_results_set") {
		who := m.facts.Identify(set, m.facts.Root, "results", set.Text("results_set_name"), "")
		var ids []ifc.ID
		var owner *model
		method := m.store.None()
		for v := range set.Get("component_results").Each() {
			in := v.Peek()
			r, known := written[in.Index]
			if !known && in.Is("analysis_result") {
				r = m.result(in, who)
				written[in.Index] = r
			}
			if r.id != 0 {
				if ids = append(ids, r.id); owner == nil {
					owner, method = r.model, in.Peek("results_for_analysis")
				}
			}
		}
		slices.Sort(ids)
		m.resultSet(set, who, method, slices.Compact(ids), owner)
	}
	for in := range m.store.All("analysis_result") {
		if _, known := written[in.Index]; !known {
			m.result(in, steel.Identity{GUID: m.facts.Root})
		}
	}
}

func (m *translator) result(in store.Instance, set steel.Identity) writtenResult {
	var where place
	var value steel.Value
	values := in.Peek("result_values")
	standard := values.Is("reaction_force") || values.Is("reaction_displacement")
	if !m.store.Attempt(in, func() {
		if where = m.placeOf(in); standard || in.Get("result_values").Invalid() != "" {
			value = turned(valueOf(in.ReadRef("result_values"), steel.Force, steel.Displacement), where.axes)
		}
	}) {
		return writtenResult{}
	}
	in.Peek("results_for_analysis").Use()
	activity := &ifc.Activity{On: where.on.ID, Local: where.at != nil, Data: m.facts.Describe(in)}
	activity.Identity = m.facts.Identify(in, where.on.GUID.Derive("", set.GUID[:]...), "result", in.Text("analysis_result_name"), "")
	if !standard {
		activity.Data.Add(m.facts.Attributes("CIS2_Result", in, "analysis_result_name", "results_for_analysis"))
		in.Note(note.AnalysisAsData, "IFC has only forces and displacements as results; the values of an %s are a property set of an empty reaction", in.Kind.Name)
	} else if in.Get("sign_convention").IsSet() || in.Get("x_increasing").IsSet() {
		activity.Data.Add(m.facts.Attributes("CIS2_Result", in, "analysis_result_name", "results_for_analysis", "result_values", "result_position"))
	}
	return writtenResult{m.b.Reaction(activity, where.at, value).ID, where.model}
}

func (m *translator) placeOf(in store.Instance) place {
	onMember := func(element *member, at geom.Vec) place { return place{element.Object, element.model, &at, geom.World} }
	switch {
	case in.Is("analysis_result_node"):
		if n := m.writtenNode(in.ReadRef("result_for_node")); !m.store.Failed() {
			return place{on: n.Object, model: m.model(n.owner), axes: n.axes}
		}
	case in.Is("analysis_result_element_node"):
		end := in.ReadRef("result_for_element_node")
		element := m.writtenMember(end.ReadRef("connecting_element"))
		if n := slices.IndexFunc(element.Ends, func(e cis2.End) bool { return e.Source.Index == end.Index }); n >= 0 {
			in.Note(note.AnalysisMeaning, "results on an element are taken in the element's own axes, with their signs as they are")
			return onMember(element, element.Ends[n].At)
		}
	case in.Is("analysis_result_element_curve"):
		element := m.writtenMember(in.ReadRef("result_for_element_curve"))
		links := []link{{member: element}}
		along, on := links[0].position(in.Get("result_position").ReadLength(), m.slack(links))
		if !on {
			in.Fail("its position is not on its element")
		}
		in.Note(note.AnalysisMeaning, "a result along an element is placed from the element's start, in its own axes; x_increasing is kept as data")
		return onMember(element, element.Frame.Point(geom.X.Scale(along)))
	case in.Is("analysis_result_element_surface"):
		element := m.writtenMember(in.ReadRef("result_for_element_surface"))
		if at := m.source.ReadPoint(in.Get("result_position")); !m.store.Failed() {
			_, points := m.onSurface(in, []link{{member: element}}, []geom.Vec{at}, geom.World)
			return onMember(element, points[0])
		}
	}
	in.Fail("what it is a result for is not in the IFC")
	return place{axes: geom.World}
}

func theoryOf(method store.Instance) (theory string, linear bool) {
	switch kind := method.Text("analysis_type"); {
	case kind == "elastic_1st_order":
		return "FIRST_ORDER_THEORY", true
	case kind == "elastic_2nd_order":
		return "SECOND_ORDER_THEORY", false
	case strings.HasSuffix(kind, "plastic"):
		return "FULL_NONLINEAR_THEORY", false
	}
	return "NOTDEFINED", true
}

func (m *translator) resultSet(in store.Instance, who steel.Identity, method store.Instance, results []ifc.ID, owner *model) {
	if len(results) == 0 {
		in.Note(note.ObjectFailed, "%s is left out: none of its results is in the IFC", in.Kind.Name)
		return
	}
	set := m.facts.Attributes("CIS2_ResultSet", in, "results_set_name", "component_results")
	set.Add(steel.Words("Kind", strings.TrimPrefix(in.Kind.Name, "analysis_results_set_")))
	set.Add(m.facts.Attributes("", method).Properties...)
	var combinations []string
	for v := range in.Get("component_combinations").Each() {
		combinations = append(combinations, v.Peek().Text("results_set_name"))
	}
	set.Add(steel.Words("Combinations", strings.Join(combinations, ", ")))
	var loads ifc.ID
	for _, name := range []string{"basic_load_case", "loading_combination_ref"} {
		if source := in.Peek(name); source.Exists() {
			g := m.loadGroup(source)
			if set.Add(steel.Words("Loads", g.name)); !g.hasResults { // IFC gives a load group one result group.
				loads, g.hasResults = g.ID, true
			}
		}
	}
	theory, linear := theoryOf(method)
	group, data := m.b.ResultGroup(who, theory, linear, loads, results), m.facts.Describe(in)
	data.Add(set)
	m.b.Describe(group, data)
	owner.Results = append(owner.Results, group.ID)
}
