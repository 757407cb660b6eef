package analysis

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/mapper"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// writer writes what it is handed, and remembers what each object became.
type writer struct {
	builder *ifc.Builder
	ties    *mapper.Ties
	log     *note.Log
	units   units.System

	models       map[*steel.AnalysisModel]*writtenModel
	nodes        map[*steel.Node]ifc.Node
	members      map[*steel.AnalysisMember]ifc.ID
	inOrder      []*steel.AnalysisMember // but for parts
	loads        map[*steel.LoadCase][]ifc.ID
	cases        map[*steel.LoadCase]ifc.ID
	combinations map[*steel.Combination]ifc.ID
	combined     map[ifc.ID]bool // the cases that are in a combination
	results      []ifc.ID        // by serial
	analysed     map[ifc.ID]bool // the cases and combinations that have a result group
}

type writtenModel struct {
	id    ifc.ID
	lists ifc.ModelLists
}

func newWriter(job *mapper.Job) *writer {
	return &writer{
		builder:      job.Builder,
		ties:         job.Ties,
		log:          job.Model.Store.Log,
		units:        job.Model.Units,
		models:       map[*steel.AnalysisModel]*writtenModel{},
		nodes:        map[*steel.Node]ifc.Node{},
		members:      map[*steel.AnalysisMember]ifc.ID{},
		loads:        map[*steel.LoadCase][]ifc.ID{},
		cases:        map[*steel.LoadCase]ifc.ID{},
		combinations: map[*steel.Combination]ifc.ID{},
		combined:     map[ifc.ID]bool{},
		analysed:     map[ifc.ID]bool{},
	}
}

func (w *writer) listsOf(model *steel.AnalysisModel) *ifc.ModelLists {
	if w.models[model] == nil {
		w.models[model] = &writtenModel{}
	}
	return &w.models[model].lists
}

func (w *writer) addItem(model *steel.AnalysisModel, item ifc.ID) {
	lists := w.listsOf(model)
	lists.Items = append(lists.Items, item)
}

func (w *writer) addLoadGroup(models []*steel.AnalysisModel, group ifc.ID) {
	for _, model := range models {
		lists := w.listsOf(model)
		lists.Loads = append(lists.Loads, group)
	}
}

func (w *writer) node(n *steel.Node) ifc.Node {
	written, known := w.nodes[n]
	if known {
		return written
	}
	if n.SupportAxes != nil && !w.builder.HasSkewedSupports() {
		w.log.Add(note.AnalysisInexact, n.Src, "IFC2X3 gives a support no axes of its own, "+
			"so the node's placement is turned; a receiver may ignore that")
	}
	written = w.builder.Node(n)
	w.nodes[n] = written
	w.addItem(n.Model, written.ID)
	return written
}

func (w *writer) Member(m *steel.AnalysisMember) {
	nodes := make([]ifc.Node, len(m.Ends))
	for n, end := range m.Ends {
		nodes[n] = w.node(end.Node)
	}
	id, parts := w.builder.AnalysisMember(m, nodes)
	w.members[m] = id
	for n, part := range m.Parts {
		w.members[part] = parts[n]
	}
	w.inOrder = append(w.inOrder, m)
	w.addItem(m.Model, id)
	w.ties.AddMember(m.Src, id)
}

func (w *writer) Seam(seam *steel.Seam) {
	if !w.builder.HasEdgeConnections() {
		return
	}
	members := make([]ifc.ID, len(seam.Sides))
	for n, side := range seam.Sides {
		members[n] = w.members[side.Member]
	}
	w.addItem(seam.Surface.Model, w.builder.Seam(seam, w.nodes[seam.From], w.nodes[seam.To], members))
}

func (w *writer) Link(link *steel.Link) {
	w.builder.Link(link, w.members[link.Member], w.node(link.From.Node), w.node(link.To.Node))
}

func (w *writer) carrier(c steel.Carrier) ifc.ID {
	if c.Node != nil {
		return w.nodes[c.Node].ID
	}
	return w.members[c.Member]
}

func (w *writer) Load(load *steel.Load) {
	if w.builder.VariesOnlyLinearly() && steel.Untwist(load.Samples) {
		w.log.Add(note.AnalysisInexact, load.Src,
			"a varying pressure is twisted, and IFC4's varies linearly; the nearest plane is used")
	}
	w.loads[load.Case] = append(w.loads[load.Case], w.builder.Load(load, w.carrier(load.On)))
}

// isLeftOut tells whether a group that holds so many objects cannot be written, and says so.
func (w *writer) isLeftOut(what string, who steel.Identity, count int) bool {
	if count > 0 || w.builder.AllowsEmptyGroups() {
		return false
	}
	w.log.Add(note.GroupEmpty, who.Src, "IFC2X3 allows no empty group, so %s %q is left out; any results are kept",
		what, quote.Short(who.Name))
	return true
}

func (w *writer) Case(c *steel.LoadCase) {
	if c.SelfWeight && !w.builder.HasSelfWeight() {
		w.writeWeights(c)
	}
	if !w.isLeftOut("load case", c.Identity, len(w.loads[c])) {
		w.cases[c] = w.builder.LoadCase(c, w.loads[c])
		w.addLoadGroup(c.Models, w.cases[c])
	}
}

func (w *writer) Combination(c *steel.Combination) {
	written := *c
	written.Terms = nil
	var cases []ifc.ID
	for _, term := range c.Terms {
		if id := w.cases[term.Case]; id != 0 { // One that is left out has no loads.
			written.Terms = append(written.Terms, term)
			cases = append(cases, id)
			w.combined[id] = true
		}
	}
	if !w.isLeftOut("combination", c.Identity, len(cases)) {
		w.combinations[c] = w.builder.Combination(&written, cases)
		w.addLoadGroup(c.Models, w.combinations[c])
	}
}

func (w *writer) Result(result *steel.Result) {
	w.results = append(w.results, w.builder.Result(result, w.carrier(result.On)))
}

func (w *writer) ResultSet(set *steel.ResultSet) {
	results := make([]ifc.ID, len(set.Results))
	for n, serial := range set.Results {
		results[n] = w.results[serial]
	}
	loads := cmp.Or(w.cases[set.Case], w.combinations[set.Combination])
	if w.analysed[loads] { // IFC gives a load group only one result group.
		loads = 0
	}
	w.analysed[loads] = true
	lists := w.listsOf(set.Model)
	lists.Results = append(lists.Results, w.builder.ResultSet(set, loads, results))
}

func (w *writer) Model(model *steel.AnalysisModel) {
	lists := w.listsOf(model)
	for _, child := range model.Children {
		if id := w.models[child].id; id != 0 {
			lists.Children = append(lists.Children, id)
		}
	}
	// A receiver applies all that a model lists, so a case would count again beside its combinations.
	lists.Loads = slices.DeleteFunc(lists.Loads, func(id ifc.ID) bool { return w.combined[id] })
	if !w.isLeftOut("analysis model", model.Identity, len(lists.Items)+len(lists.Children)) {
		w.models[model].id = w.builder.AnalysisModel(model, *lists)
	}
}
