package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// node is written when its first member is: IFC allows no node that connects nothing.
type node struct {
	ifc.Node
	source  store.Instance
	owner   store.Instance
	at      geom.Vec
	axes    geom.Frame // of its model
	support *steel.Condition
	skew    *geom.Frame
	fault   error
}

// node reads a node. One whose support cannot be read fails, rather than turn free.
func (m *translator) node(in store.Instance) *node {
	n := m.nodes[in.Index]
	if n == nil {
		n = &node{source: in}
		n.fault = m.store.Try(func() {
			read := m.source.ReadNode(in)
			n.owner, n.at, n.axes, n.support, n.skew = read.Owner, read.At, read.Axes, read.Support, read.Skew
		})
		m.nodes[in.Index] = n
	}
	m.store.Fail(n.fault)
	return n
}

func (m *translator) writeNode(n *node) ifc.Node {
	if n.ID != 0 {
		return n.Node
	}
	in, owner := n.source, m.model(n.owner)
	n.Node = m.b.Node(m.facts.Identify(in, owner.GUID, "node", in.Text("node_name"), "", n.at), n.at, n.support, n.skew)
	owner.Items, owner.extent = append(owner.Items, n.ID), owner.extent.With(n.axes.LocalPoint(n.at))
	data, restraints := m.facts.Describe(in), in.Peek("restraints")
	if restraints.Is("boundary_condition_skewed") || restraints.Is("boundary_condition_spring_non_linear") {
		data.Add(m.facts.Attributes("CIS2_Support", restraints))
	}
	if n.skew != nil && !m.b.HasSkewedSupports() {
		in.Note(note.AnalysisInexact, "IFC2X3 gives a support no axes of its own, so the node's placement is turned; a receiver may ignore that")
	}
	for _, dependency := range in.Referrers("node_dependency", "slave_node") {
		set := m.facts.Attributes("CIS2_NodeDependency", dependency)
		set.Add(steel.Words("MasterNode", dependency.Peek("master_node").Text("node_name")))
		data.Add(set)
		dependency.Note(note.AnalysisAsData, "IFC cannot make one node follow another; the dependency is a property set of the dependent node")
	}
	m.b.Describe(n.Object, data)
	return n.Node
}

// looseNodes keeps the nodes that no member reaches as data of their model.
func (m *translator) looseNodes() {
	for in := range m.store.All("node") {
		if n := m.nodes[in.Index]; n != nil && n.ID != 0 {
			continue
		}
		if m.store.Attempt(in, func() { m.node(in) }) {
			owner := m.model(in.Peek("parent_model"))
			owner.data.Add(m.facts.Attributes("CIS2_Node "+in.Text("node_name"), in))
			in.Note(note.AnalysisAsData, "IFC allows no node without a member; it is a property set of its model")
		}
	}
}

// writtenNode is for loads and results, which need their node to be there.
func (m *translator) writtenNode(in store.Instance) *node {
	n := m.nodes[in.Index]
	if n == nil || n.ID == 0 {
		in.Fail("it is not in the IFC")
		return &node{axes: geom.World}
	}
	return n
}
