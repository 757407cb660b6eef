package analysis

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// walkResults hands over the results set by set. Those in no set get one for each model and method, since only a set
// ties a result to its model.
func (r *reader) walkResults() {
	for in := range r.store.All("analysis_results_set") {
		r.walkResultSet(in)
	}
	type owner struct {
		model  *steel.AnalysisModel
		method int32
	}
	var loose []*gathered
	byOwner := map[owner]*gathered{}
	for in := range r.store.All("analysis_result") {
		if _, inSet := r.results[in.Index]; inSet {
			continue
		}
		handed := r.walkResult(in, r.facts.Root)
		key := owner{handed.model, in.Peek("results_for_analysis").Index}
		if byOwner[key] == nil {
			byOwner[key] = &gathered{}
			loose = append(loose, byOwner[key])
		}
		byOwner[key].add(in, handed)
	}
	for _, g := range loose {
		if g.set.Model != nil {
			g.set.Name = g.methods[0].Text("analysis_name")
			g.set.GUID = r.facts.Derive(g.set.Model.GUID, "results in no set", g.set.Name)
			g.set.Linear = true
			r.handOver(g, steel.Set{Name: "CIS2_ResultSet"})
		}
	}
}

// gathered is a result set, with the methods that found its results.
type gathered struct {
	set     steel.ResultSet
	methods []store.Instance
}

func (g *gathered) add(result store.Instance, handed handedResult) {
	if handed.model == nil {
		return
	}
	g.set.Model = cmp.Or(g.set.Model, handed.model)
	g.set.Results = append(g.set.Results, handed.serial)
	if method := result.Peek("results_for_analysis"); !slices.Contains(g.methods, method) {
		g.methods = append(g.methods, method)
	}
}

func (r *reader) walkResultSet(in store.Instance) {
	g := &gathered{}
	g.set.Identity = r.facts.Identify(in, r.facts.Root, "results", in.Text("results_set_name"), "")
	for v := range in.Get("component_results").Each() {
		if result := v.Peek(); result.Is("analysis_result") {
			g.add(result, r.walkResult(result, g.set.GUID))
		}
	}
	if g.set.Model == nil {
		in.Note(note.ObjectFailed, "%s is left out: none of its results is in the IFC", in.Kind.Name)
		return
	}
	g.set.Case = r.cases[in.Peek("basic_load_case").Index]
	g.set.Combination = r.combinations[in.Peek("loading_combination_ref").Index]
	g.set.Data = r.facts.Describe(in)
	g.set.Linear = addsUp(in)
	r.handOver(g, r.describeResultSet(in))
}

// handOver finishes a set from its methods.
func (r *reader) handOver(g *gathered, data steel.Set) {
	set := &g.set
	for _, method := range g.methods {
		set.Theory = max(set.Theory, theoryOf(method))
		set.Linear = superposes(method) && set.Linear
		data.Add(r.facts.Attributes("", method).Properties...)
	}
	set.Data.Add(data)
	r.visitor.ResultSet(set)
}

// addsUp tells whether a kind of set holds results as they were found, in equilibrium with one set of loads.
func addsUp(set store.Instance) bool {
	return !set.Is("analysis_results_set_envelope") && !set.Is("analysis_results_set_redistributed")
}

func theoryOf(method store.Instance) steel.Theory {
	switch kind := method.Text("analysis_type"); {
	case !method.Is("analysis_method_static"):
	case kind == "elastic_1st_order":
		return steel.FirstOrder
	case kind == "elastic_2nd_order":
		return steel.SecondOrder
	case strings.HasSuffix(kind, "plastic"):
		return steel.Plastic
	}
	return steel.UnknownTheory
}

// How the free text of a pseudo-dynamic method tells a linear one.
var (
	linearWords    = regexp.MustCompile(`(?i)\b(linear|elastic|equivalent|lateral force)`)
	nonlinearWords = regexp.MustCompile(`(?i)\b(non|not)|plastic|push|spectr|second|2nd|delta`)
)

// superposes tells whether a method's results may be added up.
func superposes(method store.Instance) bool {
	kind := method.Text("analysis_type")
	switch {
	case method.Is("analysis_method_pseudo_dynamic"):
		method.Note(note.AnalysisMeaning,
			"a pseudo-dynamic method is taken as linear only if its analysis_type says so")
		return linearWords.MatchString(kind) && !nonlinearWords.MatchString(kind)
	case kind == "" || kind == "undefined":
		method.Note(note.AnalysisMeaning, "an analysis method of no stated type is taken as linear")
	}
	return kind != "response_spectrum" && theoryOf(method) <= steel.FirstOrder
}

func (r *reader) describeResultSet(in store.Instance) steel.Set {
	var combinations []string
	for v := range in.Get("component_combinations").Each() {
		combinations = append(combinations, v.Peek().Text("results_set_name"))
	}
	set := r.facts.Attributes("CIS2_ResultSet", in, "results_set_name", "component_results")
	set.Add(
		steel.Words("Kind", strings.TrimPrefix(in.Kind.Name, "analysis_results_set_")),
		steel.Words("Combinations", strings.Join(combinations, ", ")),
		steel.Words("Loads", in.Peek("basic_load_case").Text("load_case_name")),
		steel.Words("Loads", in.Peek("loading_combination_ref").Text("loading_combination_name")),
	)
	return set
}
