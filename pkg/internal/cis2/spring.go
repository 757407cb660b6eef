package cis2

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// addGroundedSprings makes the springs on a node part of its support. Those that it cannot take are left as they are.
func (m *Model) addGroundedSprings(in store.Instance, n *Node) {
	for _, link := range in.Referrers("element_node_connectivity", "connecting_node") {
		spring := link.Peek("connecting_element")
		if !spring.Is("element_point_grounded_spring") || !spring.Get("stiffnesses").IsSet() {
			continue // A stream of an earlier release has only its bare numbers.
		}
		hasOneNode := len(spring.Referrers("element_node_connectivity", "connecting_element")) == 1
		if !hasOneNode || link.Get("eccentricity").IsSet() || link.Get("fixity").IsSet() {
			continue
		}
		condition := readGroundedSpring(spring)
		if n.addSupport(condition, m.ReadModelFrame(spring.ReadRef("parent_model"))) {
			link.UseAsRepeat() // Its number orders nothing.
			spring.Use()
			spring.Note(note.AnalysisMeaning, "a grounded spring's numbers are taken along and then about its model's "+
				"axes, in the source's units of force and length, and per radian")
			n.Springs = append(n.Springs, spring)
		}
	}
}

func readGroundedSpring(in store.Instance) *steel.Condition {
	c := &steel.Condition{Name: in.Text("element_name")}
	list := in.Get("stiffnesses")
	stiffnesses := slices.Collect(list.ReadItems())
	if len(stiffnesses) != len(c.Freedoms) {
		list.Fail("six numbers")
		return c
	}
	for n, v := range stiffnesses {
		v.ReadNumber() // It is no logical.
		c.Freedoms[n] = readFreedom(v)
	}
	return c
}

// addSupport adds a condition that is given in some axes. It tells whether one set of axes can say the sum.
func (n *Node) addSupport(c *steel.Condition, axes geom.Frame) bool {
	if n.Support == nil || n.Support.IsSameAllRound() {
		n.Support, n.Skew = inWorldAxes(combined(n.Support, c), axes)
		return true
	}
	if n.Skew != nil {
		axes = n.Skew.Local(axes)
	}
	c, otherAxes := inWorldAxes(c, axes)
	if otherAxes == nil {
		n.Support = combined(n.Support, c)
	}
	return otherAxes == nil
}

// combined returns a support, which may be nil, with springs beside it. What is fixed stays so.
func combined(support, springs *steel.Condition) *steel.Condition {
	if support == nil {
		return springs
	}
	sum := *support
	for n, spring := range springs.Freedoms {
		if own := sum.Freedoms[n]; spring.State == steel.Sprung && own.State != steel.Fixed {
			sum.Freedoms[n] = steel.Freedom{State: steel.Sprung, Stiffness: own.Stiffness + spring.Stiffness}
		}
	}
	return &sum
}
