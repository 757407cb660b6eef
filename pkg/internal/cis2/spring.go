package cis2

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// addGroundedSprings makes the springs on a node part of its support. Those that it cannot take are left as they are.
func (m *Model) addGroundedSprings(in store.Instance, n *Node) {
	for _, link := range in.Referrers("element_node_connectivity", "connecting_node") {
		spring := link.Peek("connecting_element")
		if !spring.Is("element_point_grounded_spring") || !m.knowsUnitsOf(spring) {
			continue
		}
		hasOneNode := len(spring.Referrers("element_node_connectivity", "connecting_element")) == 1
		if !hasOneNode || link.Get("eccentricity").IsSet() || link.Get("fixity").IsSet() {
			continue
		}
		condition := m.readGroundedSpring(spring)
		if n.addSupport(condition, m.ReadModelFrame(spring.ReadRef("parent_model"))) {
			link.UseAsRepeat() // Its number orders nothing.
			spring.Use()
			n.Springs = append(n.Springs, spring)
		}
	}
}

// knowsUnitsOf tells whether a spring's numbers can be read. A stream of an earlier release has only the bare ones.
func (m *Model) knowsUnitsOf(spring store.Instance) bool {
	return spring.Get("stiffnesses").IsSet() || m.Chosen.Of(assume.SpringUnits) != assume.Source
}

func (m *Model) readGroundedSpring(in store.Instance) *steel.Condition {
	c := &steel.Condition{Name: in.Text("element_name")}
	list, along, about := m.springNumbers(in)
	stiffnesses := slices.Collect(list.ReadItems())
	if len(stiffnesses) != len(c.Freedoms) {
		list.Fail("six numbers")
		return c
	}
	for n, v := range stiffnesses {
		v.Bare().ReadNumber() // It is no logical.
		c.Freedoms[n] = readFreedom(v.Bare())
	}
	translations, rotations := c.Freedoms[:3], c.Freedoms[3:]
	isSprung := func(f steel.Freedom) bool { return f.State == steel.Sprung }
	if slices.ContainsFunc(rotations, isSprung) && m.Assume(in, assume.SpringAngle) == assume.Degree {
		about *= 180 / math.Pi
	}
	for n := range translations {
		translations[n].Stiffness *= along
		rotations[n].Stiffness *= about
	}
	return c
}

// springNumbers returns a grounded spring's numbers, and what takes those along and about the axes to the stream's
// units.
func (m *Model) springNumbers(in store.Instance) (list store.Value, along, about float64) {
	converted := in.Get("stiffnesses")
	unit := m.Assume(in, assume.SpringUnits)
	if unit == assume.Source {
		return converted, 1, 1
	}
	force, length := m.assumedForce(unit), m.assumedLength(unit)
	return in.Get("stiffness_coefficients"), force / length, force * length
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
