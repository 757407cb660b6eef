package analysis

import (
	"regexp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// anchor is an end of a member that moves with a node.
type anchor struct {
	member *member
	end    int
}

func (a anchor) release() *steel.Condition { return a.member.read.Ends[a.end].Release }

// isRigid tells whether the end passes on every force and moment.
func (a anchor) isRigid() bool {
	behaviour := a.member.read.Behaviour
	return (behaviour == steel.RigidJoined || behaviour == steel.Shell) && a.release().IsRigid()
}

// dependency is a node_dependency that has been read.
type dependency struct {
	source        store.Instance
	master, slave *node
}

// walkDependencies makes the two nodes of each dependency one rigid body: a member that ends at one of them is joined
// to the other too. That needs no member that the source lacks, and keeps both nodes with their supports and loads.
func (r *reader) walkDependencies() {
	var pending []dependency
	for in := range r.store.All("node_dependency") {
		d := dependency{source: in}
		sound := r.store.Attempt(in, func() {
			d.master = r.readNode(in.ReadRef("master_node"))
			d.slave = r.readNode(in.ReadRef("slave_node"))
		})
		if sound {
			pending = append(pending, d)
		}
	}
	for range cis2.MostNesting { // A link may reach a node that another dependency waits for.
		pending = slices.DeleteFunc(pending, r.tryLink)
	}
	for _, d := range pending {
		d.source.Note(note.AnalysisAsData,
			"no member reaches either node of a dependency; it is a property set of its model")
		r.modelOf(d.slave.place.Owner).read.Data.Add(r.dependencySet(d.source))
	}
}

// How a dependency's description, which is all that CIS/2 has for it, tells a rigid body from a looser tie.
var (
	rigidWords = regexp.MustCompile(`(?i)^$|\brigid|\bbody\b|\ball\b`)
	looseWords = regexp.MustCompile(
		`(?i)diaphragm|plan[ea]|floor|only|equal|hinge|\bpin|\bno[nt]\b|semi|except|transl|rotat`)
)

func isRigidBody(dependency store.Instance) bool {
	description := dependency.Text("dependency_description")
	return rigidWords.MatchString(description) && !looseWords.MatchString(description)
}

// tryLink hands over a dependency's links, and tells whether it is dealt with.
func (r *reader) tryLink(d dependency) bool {
	from, to := d.slave, d.master
	if _, isRigid := from.rigidAnchor(); !isRigid && len(to.anchors) > 0 {
		from, to = to, from
	}
	held, hasRigidEnd := from.rigidAnchor()
	switch {
	case len(from.anchors) == 0:
		return false
	case from == to:
	case !isRigidBody(d.source) || r.source.Assume(d.source, assume.Dependencies) == assume.Unknown:
		r.linkLoosely(d, from, to)
	case hasRigidEnd:
		r.link(d, held, to, nil)
	default:
		d.source.Note(note.AnalysisInexact, "no member is joined rigidly to a node of a dependency, so they are "+
			"joined to the other node as they are to their own, and the two nodes may turn apart")
		for _, a := range from.anchors {
			r.link(d, a, to, a.release())
		}
	}
	return true
}

// linkLoosely is for a dependency whose freedoms are not known. It links only a node that would be lost with its loads.
func (r *reader) linkLoosely(d dependency, from, to *node) {
	if to.read != nil {
		d.source.Note(note.AnalysisAsData, "a node dependency's dependency_description is not that of a rigid body, "+
			"so it is only a property set of the dependent node")
		return
	}
	d.source.Note(note.AnalysisInexact, "a node dependency's dependency_description is not that of a rigid body, "+
		"so its node without members is joined with every freedom unknown")
	r.link(d, from.anchors[0], to, &steel.Condition{Name: d.source.Text("dependency_description")})
	to.anchors = nil
}

func (n *node) rigidAnchor() (a anchor, found bool) {
	for _, a := range n.anchors {
		if a.isRigid() {
			return a, true
		}
	}
	return anchor{}, false
}

func (r *reader) link(d dependency, a anchor, to *node, release *steel.Condition) {
	own := a.member.element.Ends[a.end]
	own.NodeAt = to.place.At
	joined := r.join(to)
	description := d.source.Text("dependency_description")
	who := r.facts.Identify(d.source, a.member.read.GUID, "link", "Node dependency", description, joined.At)
	r.visitor.Link(&steel.Link{
		Member: a.member.read,
		From:   a.member.read.Ends[a.end],
		To: steel.End{
			Identity:     who,
			Node:         joined,
			At:           own.At,
			Eccentricity: a.member.element.OffsetOf(own),
			Release:      release,
		},
	})
	if len(to.anchors) == 0 {
		to.anchors = []anchor{a}
	}
}

func (r *reader) dependencySet(in store.Instance) steel.Set {
	set := r.facts.Attributes("CIS2_NodeDependency", in)
	set.Add(
		steel.Words("MasterNode", in.Peek("master_node").Text("node_name")),
		steel.Words("SlaveNode", in.Peek("slave_node").Text("node_name")),
	)
	return set
}
