package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// keepOtherElements keeps the point and volume elements that are no supports as data of their models.
func (r *reader) keepOtherElements() {
	for in := range r.store.All("element") {
		if !cis2.IsCurveOrSurface(in) && !r.springs[in.Index] {
			r.keepElementAsData(in)
		}
	}
}

func (r *reader) keepElementAsData(in store.Instance) {
	var owner store.Instance
	if !r.store.Attempt(in, func() { owner = in.ReadRef("parent_model") }) {
		return
	}
	var nodes []string
	links := in.Referrers("element_node_connectivity", "connecting_element")
	numbers := map[store.Instance]float64{}
	for _, link := range links {
		numbers[link] = link.Get("connectivity_number").Float()
	}
	slices.SortStableFunc(links, func(a, b store.Instance) int { return cmp.Compare(numbers[a], numbers[b]) })
	for _, link := range links {
		link.Use()
		nodes = append(nodes, link.Peek("connecting_node").Text("node_name"))
	}
	set := r.facts.Attributes("CIS2_Element "+in.Text("element_name"), in)
	set.Add(
		steel.Words("Kind", in.Kind.Name),
		steel.Words("Nodes", strings.Join(nodes, ", ")),
		steel.Words("Material", in.Peek("material_definition").Text("item_name")),
	)
	r.modelOf(owner).read.Data.Add(set)
	if in.Is("element_with_material") {
		in.Note(note.AnalysisAsData, "of the material_definition of an element that IFC lacks, only the name is kept")
	}
	if in.Is("element_point_grounded_spring") {
		in.Note(note.AnalysisAsData, "a grounded spring is only a property set of its model: a support needs units, "+
			"one node that a member reaches, no eccentricity or release, and the axes of any other support there")
		return
	}
	in.Note(note.AnalysisAsData, "IFC has no %s; it is a property set of its model, "+
		"and its bare numbers are in the source's units", in.Kind.Name)
}

// keepResultAsData keeps a result on a point or volume element as data of the element's model.
func (r *reader) keepResultAsData(in, element store.Instance) {
	var owner store.Instance
	if !r.store.Attempt(in, func() { owner = element.ReadRef("parent_model") }) {
		return
	}
	set := r.facts.Attributes("CIS2_Result "+in.Text("analysis_result_name"), in)
	set.Add(steel.Words("Element", element.Text("element_name")))
	for _, holder := range in.Referrers("analysis_results_set", "component_results") {
		set.Add(steel.Words("ResultSet", holder.Text("results_set_name")))
	}
	r.modelOf(owner).read.Data.Add(set)
	in.Note(note.AnalysisAsData, "IFC has no %s; it is a property set of its model", in.Kind.Name)
}
