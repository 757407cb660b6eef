package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// node is a node of the source. It is handed over with its first member, and not at all if it has none.
type node struct {
	read    *steel.Node // nil until then
	source  store.Instance
	place   cis2.Node
	fault   error
	anchors []anchor // the ends of members that move with it
}

// readNode reads a node once. Its fault fails all that need it.
func (r *reader) readNode(in store.Instance) *node {
	n := r.nodes[in.Index]
	if n == nil {
		n = &node{source: in}
		n.fault = r.store.Try(func() { n.place = r.source.ReadNode(in) })
		r.nodes[in.Index] = n
	}
	r.store.Fail(n.fault)
	return n
}

// join returns a node for a member that ends at it.
func (r *reader) join(n *node) *steel.Node {
	if n.read != nil {
		return n.read
	}
	owner := r.modelOf(n.place.Owner)
	owner.axes = n.place.Axes
	owner.extent = owner.extent.With(n.place.Axes.LocalPoint(n.place.At))
	n.read = &steel.Node{
		Identity:    r.facts.Identify(n.source, owner.read.GUID, "node", n.source.Text("node_name"), "", n.place.At),
		Model:       owner.read,
		At:          n.place.At,
		Support:     n.place.Support,
		SupportAxes: n.place.Skew,
		Data:        r.describeNode(n),
	}
	return n.read
}

func (r *reader) describeNode(n *node) steel.Data {
	data := r.facts.Describe(n.source)
	if restraints := n.source.Peek("restraints"); saysMore(restraints) {
		data.Add(r.facts.Attributes("CIS2_Support", restraints))
	}
	for _, spring := range n.place.Springs {
		r.springs[spring.Index] = true
		data.Add(r.facts.Attributes("CIS2_Spring", spring, "element_dimensionality", "stiffness_coefficients"))
		data.Merge(r.facts.Describe(spring))
	}
	for _, dependency := range n.source.Referrers("node_dependency", "slave_node") {
		data.Add(r.dependencySet(dependency))
	}
	return data
}

// saysMore tells whether a support or a release has more than a name and freedoms.
func saysMore(condition store.Instance) bool {
	return condition.GetAny("boundary_condition_description", "release_description").Text() != "" ||
		condition.Is("boundary_condition_skewed") ||
		condition.Is("boundary_condition_spring_non_linear") ||
		condition.Is("release_spring_non_linear")
}

// keepLooseNodes keeps the nodes that no member reaches as data of their model.
func (r *reader) keepLooseNodes() {
	for in := range r.store.All("node") {
		if n := r.nodes[in.Index]; n != nil && n.read != nil {
			continue
		}
		if r.store.Attempt(in, func() { r.readNode(in) }) {
			owner := r.modelOf(in.Peek("parent_model"))
			owner.read.Data.Add(r.facts.Attributes("CIS2_Node "+in.Text("node_name"), in))
			in.Note(note.AnalysisAsData, "IFC allows no node without a member; it is a property set of its model")
		}
	}
}

// readJoinedNode returns the node of a load or a result. It fails, and is nil, unless a member has reached that.
func (r *reader) readJoinedNode(in store.Instance) *node {
	n := r.nodes[in.Index]
	if n == nil || n.read == nil {
		in.Fail(notWritten)
		return nil
	}
	return n
}
