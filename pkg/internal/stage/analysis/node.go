package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// node is written when its first member is: IFC allows no node that connects nothing.
type node struct {
	ifc.Node
	source  cis2.Instance
	owner   cis2.Instance
	at      geom.Vec
	axes    geom.Frame // of its model
	support *ifc.Condition
	skew    *geom.Frame
	fault   error
}

// node reads a node. One whose support cannot be read fails, rather than turn free.
func (m *mapper) node(in cis2.Instance) *node {
	n := m.nodes[in.Index]
	if n == nil {
		n = &node{source: in}
		n.fault = m.Try(func() {
			n.owner, n.at = in.Ref("parent_model"), in.NodePoint()
			if n.axes = n.owner.ModelFrame(); in.Get("restraints").Set() {
				n.support, n.skew = support(in.Ref("restraints"), n.axes)
			}
		})
		m.nodes[in.Index] = n
	}
	m.Fail(n.fault)
	return n
}

func (m *mapper) writeNode(n *node) ifc.Node {
	if n.ID != 0 {
		return n.Node
	}
	in, owner := n.source, m.model(n.owner)
	n.Node = m.b.Node(m.Identify(in, owner.GUID, "node", in.Text("node_name"), "", n.at), n.at, n.support, n.skew)
	owner.Items, owner.extent = append(owner.Items, n.ID), owner.extent.With(n.axes.LocalPoint(n.at))
	data, restraints := m.Describe(in), in.Get("restraints").Peek()
	if restraints.Is("boundary_condition_skewed") || restraints.Is("boundary_condition_spring_non_linear") {
		data.Add(m.Attributes("CIS2_Support", restraints))
	}
	if n.skew != nil && !m.b.HasSkewedSupports() {
		in.Note(note.AnalysisInexact, "IFC2X3 gives a support no axes of its own, so the node's placement is turned; a receiver may ignore that")
	}
	for _, dependency := range m.Links("node_dependency", "slave_node").To(in) {
		set := m.Attributes("CIS2_NodeDependency", dependency)
		set.Add(ifc.Words("MasterNode", dependency.Get("master_node").Peek().Text("node_name")))
		data.Add(set)
		dependency.Note(note.AnalysisAsData, "IFC cannot make one node follow another; the dependency is a property set of the dependent node")
	}
	m.b.Describe(n.Object, data)
	return n.Node
}

// looseNodes keeps the nodes that no member reaches as data of their model.
func (m *mapper) looseNodes() {
	for in := range m.All("node") {
		if n := m.nodes[in.Index]; n != nil && n.ID != 0 {
			continue
		}
		if m.Attempt(in, func() { m.node(in) }) {
			owner := m.model(in.Get("parent_model").Peek())
			owner.data.Add(m.Attributes("CIS2_Node "+in.Text("node_name"), in))
			in.Note(note.AnalysisAsData, "IFC allows no node without a member; it is a property set of its model")
		}
	}
}

// writtenNode is for loads and results, which need their node to be there.
func (m *mapper) writtenNode(in cis2.Instance) *node {
	n := m.nodes[in.Index]
	if n == nil || n.ID == 0 {
		in.Fail("it is not in the IFC")
		return &node{axes: geom.World}
	}
	return n
}
