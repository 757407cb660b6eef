package analysis

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// member is a member that has been handed over, with the element that it was made of.
type member struct {
	read    *steel.AnalysisMember
	element *cis2.Element
}

// endCondition is what an end of an element is joined to, and how.
type endCondition struct {
	node    *node
	release *steel.Condition
}

func (r *reader) walkMembers() {
	edges := newEdges()
	for in := range r.store.All("element") {
		if !cis2.IsCurveOrSurface(in) {
			r.keepElementAsData(in)
			continue
		}
		var element *cis2.Element
		var ends []endCondition
		sound := r.store.Attempt(in, func() {
			element = r.source.ReadElement(in)
			ends = r.readEndConditions(element)
		})
		if sound {
			made := r.newMember(in, element, ends)
			r.members[in.Index] = &member{read: made, element: element}
			edges.add(made)
			r.visitor.Member(made)
		}
	}
	for _, seam := range edges.seams() {
		r.visitor.Seam(seam)
	}
}

func (r *reader) readEndConditions(element *cis2.Element) []endCondition {
	ends := make([]endCondition, len(element.Ends))
	for n, end := range element.Ends {
		ends[n].node = r.readNode(end.Node)
		if release := end.Source.ReadOptionalRef("fixity"); release.Exists() {
			ends[n].release = cis2.ReadCondition(release)
		}
	}
	return ends
}

// shownOtherwise holds the attributes of an element that need no property.
var shownOtherwise = []string{
	"element_name", "element_description", "element_dimensionality", "thickness",
	"element_orientation", "element_orientations",
}

func (r *reader) newMember(in store.Instance, element *cis2.Element, ends []endCondition) *steel.AnalysisMember {
	owner := r.modelOf(in.Peek("parent_model"))
	owner.hasItems = true
	made := &steel.AnalysisMember{
		Model:     owner.read,
		Behaviour: behaviourOf(in, owner.source),
		Frame:     element.Frame,
		Length:    element.Length,
		Corners:   element.Corners,
		Data:      r.facts.Describe(in),
		Makeup: steel.Makeup{
			Material:  r.facts.MaterialOf(in),
			Sections:  r.facts.Sections(element.Sections...),
			Thickness: element.Thickness,
		},
	}
	name, description := in.Text("element_name"), in.Text("element_description")
	first, last := element.Ends[0].At, element.Ends[len(element.Ends)-1].At
	made.Identity = r.facts.Identify(in, owner.read.GUID, "member", name, description, first, last)
	made.Data.Add(r.facts.Attributes("CIS2_Element", in, shownOtherwise...))
	for n, end := range element.Ends {
		r.addEnd(made, end, ends[n])
	}
	if len(element.Sections) > 2 {
		in.Note(note.AnalysisInexact,
			"IFC tapers a member from its first section to its last; the sections between are only in its solid")
	}
	return made
}

func (r *reader) addEnd(made *steel.AnalysisMember, end cis2.End, condition endCondition) {
	who := r.facts.Identify(end.Source, made.GUID, "end", end.Source.Text("connectivity_name"), "", end.At)
	joined := steel.End{Identity: who, Node: r.join(condition.node), At: end.At, Release: condition.release}
	made.Ends = append(made.Ends, joined)
	if release := end.Source.Peek("fixity"); release.Is("release_spring_non_linear") {
		made.Data.Add(r.facts.Attributes("CIS2_Release "+who.Name, release))
	}
}

func behaviourOf(element, model store.Instance) steel.Behaviour {
	switch isSurface := element.Is("element_surface"); {
	case isSurface && element.Text("assumption") == "plane_stress":
		return steel.Membrane
	case isSurface:
		return steel.Shell
	case strings.HasSuffix(model.Text("model_type"), "_truss"):
		return steel.PinJoined
	}
	return steel.RigidJoined
}

// keepElementAsData keeps a point or volume element as data of its model.
func (r *reader) keepElementAsData(in store.Instance) {
	var owner store.Instance
	if !r.store.Attempt(in, func() { owner = in.ReadRef("parent_model") }) {
		return
	}
	var nodes []string
	for _, link := range in.Referrers("element_node_connectivity", "connecting_element") {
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
	in.Note(note.AnalysisAsData, "IFC has no %s; it is a property set of its model, "+
		"and its bare numbers are in the source's units", in.Kind.Name)
}

// readMember returns the member of a load or a result. It fails, and is nil, unless that was handed over.
func (r *reader) readMember(element store.Instance) *member {
	m := r.members[element.Index]
	if m == nil {
		element.Fail(notWritten)
	}
	return m
}
