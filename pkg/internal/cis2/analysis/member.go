package analysis

import (
	"slices"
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
			continue
		}
		var element *cis2.Element
		var ends []endCondition
		sound := r.store.Attempt(in, func() {
			element = r.source.ReadElement(in)
			ends = r.readEndConditions(element)
		})
		if sound {
			m := r.newMember(in, element, ends)
			r.members[in.Index] = m
			edges.add(m.read)
			r.visitor.Member(m.read)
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
			ends[n].release = r.source.ReadCondition(release)
		}
	}
	return ends
}

// shownOtherwise holds the attributes of an element that need no property.
var shownOtherwise = []string{
	"element_name", "element_description", "element_dimensionality", "thickness",
	"element_orientation", "element_orientations",
}

func (r *reader) newMember(in store.Instance, element *cis2.Element, ends []endCondition) *member {
	owner := r.modelOf(in.Peek("parent_model"))
	if !slices.Contains(r.inhabited, owner) {
		r.inhabited = append(r.inhabited, owner)
	}
	name, description := in.Text("element_name"), in.Text("element_description")
	first, last := element.Ends[0].At, element.Ends[len(element.Ends)-1].At
	made := &steel.AnalysisMember{
		Identity:  r.facts.Identify(in, owner.read.GUID, "member", name, description, first, last),
		Model:     owner.read,
		Behaviour: behaviourOf(in, owner.source),
		Frame:     element.Frame,
		Corners:   element.Corners,
		Data:      r.facts.Describe(in),
		Makeup:    steel.Makeup{Material: r.facts.MaterialOf(in), Thickness: element.Thickness},
	}
	if !made.IsSurface() {
		r.shapeCurve(in, element, made)
	}
	made.Data.Add(r.facts.Attributes("CIS2_Element", in, shownOtherwise...))
	m := &member{read: made, element: element}
	for n, condition := range ends {
		r.addEnd(m, n, condition)
	}
	return m
}

func (r *reader) addEnd(m *member, n int, condition endCondition) {
	made, end := m.read, m.element.Ends[n]
	joined := steel.End{
		Identity: r.facts.Identify(end.Source, made.GUID, "end", end.Source.Text("connectivity_name"), "", end.At),
		Node:     r.join(condition.node),
		At:       end.At,
		Release:  condition.release,
	}
	if end.At != end.NodeAt {
		joined.Eccentricity = m.element.OffsetOf(end)
		joined.Description = end.Source.Peek("eccentricity").Text("element_eccentricity_name")
	}
	release := end.Source.Peek("fixity")
	if saysMore(release) {
		made.Data.Add(r.facts.Attributes("CIS2_Release "+joined.Name, release))
	}
	if c := joined.Release; c != nil && made.IsSurface() && !c.IsSameAllRound() {
		joined.Release = r.inSurfaceAxes(release, c)
	} else if c != nil && c.DiffersAcross() {
		warnIfExchanged(end.Source, made, "release")
	}
	made.Ends = append(made.Ends, joined)
	condition.node.anchors = append(condition.node.anchors, anchor{member: m, end: n})
}

// warnIfExchanged is for what is given in a member's y and z. If the source has those the other way round in the
// section's properties, it may have them so here too.
func warnIfExchanged(in store.Instance, m *steel.AnalysisMember, what string) {
	if slices.ContainsFunc(m.Makeup.Sections, func(s *steel.Section) bool { return s.AxesExchanged }) {
		in.Note(note.AnalysisInexact, "the properties of a member's section have y and z exchanged, but its %s is "+
			"taken with z along the depth; if the source exchanges that too, it is about the wrong axis", what)
	}
}

func behaviourOf(element, model store.Instance) steel.Behaviour {
	switch isSurface := element.Is("element_surface"); {
	case isSurface && element.Text("assumption") == "plane_stress":
		return steel.Membrane
	case isSurface:
		return steel.Shell
	case isCable(element):
		return steel.Cable
	case strings.HasSuffix(model.Text("model_type"), "_truss"):
		return steel.PinJoined
	}
	return steel.RigidJoined
}

// isCable tells whether an element stands for a design member that is a cable.
func isCable(element store.Instance) bool {
	return slices.ContainsFunc(element.Referrers("assembly_map", "representing_elements"), func(m store.Instance) bool {
		member := m.Peek("represented_assembly")
		return member.GetAny("linear_member_type").Text() == "cable" ||
			member.Is("assembly_design_structural_member_linear_cable")
	})
}

// readMember returns the member of a load or a result. It fails, and is nil, unless that was handed over.
func (r *reader) readMember(element store.Instance) *member {
	m := r.members[element.Index]
	if m == nil {
		element.Fail(notWritten)
	}
	return m
}
