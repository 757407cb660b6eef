package balance

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// passOn puts the opposite of the forces on a member's ends on its nodes.
func (s *scales) passOn(m *steel.AnalysisMember, forces [2]wrench) {
	for n, end := range m.Ends {
		joint := s.joints[end.Node]
		if joint == nil {
			joint = &tally{}
			s.joints[end.Node] = joint
			s.nodes = append(s.nodes, end.Node)
		}
		joint.add(wrench{}.plus(forces[n], -1).about(end.Node.At, end.At))
		joint.arm = max(joint.arm, m.Length/2)
	}
}

func (s *scales) weighNode(node *steel.Node, joint *tally, into *Weighing) {
	on := steel.Carrier{Node: node}
	joint.add(s.frame.loadOn(on, s.terms).sum)
	reaction := s.reactions[node]
	if node.Support == nil {
		s.record(on, *joint, into)
		return
	}
	if reaction == nil {
		// It may hold more than it says: SAP2000 does not export the freedoms that a whole model lacks.
		return
	}
	// A reaction is given as the force on the node, or as that on the ground.
	either := []tally{*joint, *joint}
	either[0].add(reaction.value)
	either[1].add(wrench{}.plus(reaction.value, -1))
	for n := range either {
		either[n].sum = unreported(either[n].sum, node, reaction)
	}
	balances := func(t tally) bool { _, ok := s.leftOver(t); return ok }
	if slices.ContainsFunc(either, balances) {
		into.Balanced++
	} else if either[0].sum.force.Length() <= either[1].sum.force.Length() {
		s.record(on, either[0], into)
	} else {
		s.record(on, either[1], into)
	}
}

// unreported leaves to the support those components of a sum that its reaction does not give.
func unreported(sum wrench, node *steel.Node, reaction *result) wrench {
	given := onlyGiven(sum, geom.World, [2]*result{reaction, reaction})
	return given.plus(unheld(sum.plus(given, -1), node), 1)
}

// unheld returns the part of a sum that a node's support cannot take.
func unheld(sum wrench, node *steel.Node) wrench {
	for n, axis := range heldAxes(node) {
		if n < 3 {
			sum.force = sum.force.Sub(axis.Scale(sum.force.Dot(axis)))
		} else {
			sum.moment = sum.moment.Sub(axis.Scale(sum.moment.Dot(axis)))
		}
	}
	return sum
}

// heldAxes returns the axis of each of a node's six freedoms that may be held, and zero for each that is free.
func heldAxes(node *steel.Node) (held [6]geom.Vec) {
	if node.Support == nil {
		return held
	}
	axes := geom.World
	if node.SupportAxes != nil {
		axes = *node.SupportAxes
	}
	for n, freedom := range node.Support.Freedoms {
		if freedom.State != steel.Free {
			held[n] = [...]geom.Vec{axes.X, axes.Y, axes.Z}[n%3]
		}
	}
	return held
}
