package analysis

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

type member struct {
	ifc.Object
	*cis2.Element
	model *model
}

func (m *member) isSurface() bool { return m.Thickness > 0 }

func (m *translator) elements() {
	for in := range m.store.All("element") {
		if !cis2.IsCurveOrSurface(in) {
			m.elementAsData(in)
			continue
		}
		var e *cis2.Element
		var nodes []*node
		var releases []*steel.Condition
		if m.store.Attempt(in, func() {
			e = m.source.ReadElement(in)
			for _, end := range e.Ends {
				nodes, releases = append(nodes, m.node(end.Node)), append(releases, nil)
				if release := end.Source.ReadOptionalRef("fixity"); release.Exists() {
					releases[len(releases)-1] = cis2.ReadCondition(release)
				}
			}
		}) {
			m.writeMember(in, e, nodes, releases)
		}
	}
}

func (m *translator) writeMember(in store.Instance, e *cis2.Element, nodes []*node, releases []*steel.Condition) {
	owner := m.model(in.Peek("parent_model"))
	made := &ifc.Idealized{Frame: e.Frame, Corners: e.Corners, Data: m.facts.Describe(in),
		Makeup: steel.Makeup{Material: m.facts.MaterialOf(in), Sections: m.facts.Sections(e.Sections...), Thickness: e.Thickness}}
	made.Identity = m.facts.Identify(in, owner.GUID, "member", in.Text("element_name"), in.Text("element_description"), e.Ends[0].At, e.Ends[len(e.Ends)-1].At)
	made.Data.Add(m.facts.Attributes("CIS2_Element", in, "element_name", "element_description", "element_dimensionality", "thickness", "element_orientation", "element_orientations"))
	for n, end := range e.Ends {
		who := m.facts.Identify(end.Source, made.GUID, "end", end.Source.Text("connectivity_name"), "", end.At)
		made.Ends = append(made.Ends, ifc.End{Identity: who, Node: m.writeNode(nodes[n]), At: end.At, Release: releases[n]})
		if release := end.Source.Peek("fixity"); release.Is("release_spring_non_linear") {
			made.Data.Add(m.facts.Attributes("CIS2_Release "+who.Name, release))
		}
	}
	if len(e.Sections) > 2 {
		in.Note(note.AnalysisInexact, "IFC tapers a member from its first section to its last; the sections between are only in its solid")
	}
	written := &member{Element: e, model: owner}
	if written.isSurface() {
		if made.Kind = ifc.Shell; in.Text("assumption") == "plane_stress" {
			made.Kind = ifc.Membrane
		}
		written.Object = m.b.SurfaceMember(made)
	} else {
		if made.Kind = ifc.RigidJoined; strings.HasSuffix(owner.source.Text("model_type"), "_truss") {
			made.Kind = ifc.PinJoined
		}
		written.Object = m.b.CurveMember(made)
	}
	owner.Items = append(owner.Items, written.ID)
	m.members[in.Index] = written
	m.ties.AddMember(in.ID, written.ID)
	m.edges.add(written, made.Ends)
}

// elementAsData keeps a point or volume element, which IFC has no entity for.
func (m *translator) elementAsData(in store.Instance) {
	var owner store.Instance
	if !m.store.Attempt(in, func() { owner = in.ReadRef("parent_model") }) {
		return
	}
	set := m.facts.Attributes("CIS2_Element "+in.Text("element_name"), in)
	var nodes []string
	for _, link := range in.Referrers("element_node_connectivity", "connecting_element") {
		link.Use()
		nodes = append(nodes, link.Peek("connecting_node").Text("node_name"))
	}
	set.Add(steel.Words("Kind", in.Kind.Name), steel.Words("Nodes", strings.Join(nodes, ", ")), steel.Words("Material", in.Peek("material_definition").Text("item_name")))
	m.model(owner).data.Add(set)
	in.Note(note.AnalysisAsData, "IFC has no %s; it is a property set of its model, and its bare numbers are in the source's units", in.Kind.Name)
}

// writtenMember is for loads and results, which need their member to be there.
func (m *translator) writtenMember(in store.Instance) *member {
	written := m.members[in.Index]
	if written == nil {
		in.Fail("it is not in the IFC")
		return &member{Element: &cis2.Element{Frame: geom.World, Model: geom.World, Length: 1}}
	}
	return written
}

// edges finds the members that meet along the line between two nodes.
type edges struct {
	inOrder []*edge
	byNodes map[[2]ifc.ID]*edge
}

type edge struct {
	from, to ifc.Node
	members  []ifc.ID
	surface  *member
}

func (all *edges) add(written *member, ends []ifc.End) {
	count := len(ends) - 1
	if written.isSurface() {
		ends, count = ends[:written.Corners], written.Corners
	}
	for n := range count {
		from, to := ends[n].Node, ends[(n+1)%len(ends)].Node
		key := [2]ifc.ID{min(from.ID, to.ID), max(from.ID, to.ID)}
		e := all.byNodes[key]
		if e == nil {
			if all.byNodes == nil {
				all.byNodes = map[[2]ifc.ID]*edge{}
			}
			e = &edge{from: from, to: to}
			all.byNodes[key], all.inOrder = e, append(all.inOrder, e)
		}
		if e.members = append(e.members, written.ID); e.surface == nil && written.isSurface() {
			e.surface = written
		}
	}
}

func (m *translator) edgeConnections() {
	for _, e := range m.edges.inOrder {
		if e.surface != nil && len(e.members) > 1 && e.from.ID != e.to.ID && m.b.HasEdgeConnections() {
			e.surface.model.Items = append(e.surface.model.Items, m.b.EdgeConnection(e.from, e.to, e.surface.Frame.Z, e.members).ID)
		}
	}
	m.edges = edges{}
}
