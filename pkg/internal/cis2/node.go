package cis2

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Node is a node of an analysis model, in world coordinates.
type Node struct {
	Owner   store.Instance // its model
	Axes    geom.Frame     // of its model
	At      geom.Vec
	Support *steel.Condition // nil if it is free
	Skew    *geom.Frame      // the support's axes, if they are not the world's
	Springs []store.Instance // the grounded springs that the support includes
}

// ReadModelFrame returns where an analysis model stands in the world. A child that is not located stands with its
// parent.
func (m *Model) ReadModelFrame(in store.Instance) geom.Frame {
	for range MostNesting {
		if in.Is("analysis_model_located") {
			return m.Up.Place(m.ReadFrame(in.ReadRef("model_coord_sys")))
		}
		if !in.Is("analysis_model_child") {
			break
		}
		in = in.ReadRef("parent_model")
	}
	return m.Up
}

func (m *Model) readNodePoint(in store.Instance) geom.Vec {
	return m.ReadModelFrame(in.ReadRef("parent_model")).Point(m.ReadPoint(in.Get("node_coords")))
}

// ReadNode reads a node. One whose support cannot be read fails, rather than turn free.
func (m *Model) ReadNode(in store.Instance) Node {
	n := Node{Owner: in.ReadRef("parent_model"), At: m.readNodePoint(in)}
	n.Axes = m.ReadModelFrame(n.Owner)
	if in.Get("restraints").IsSet() {
		n.Support, n.Skew = m.readSupport(in.ReadRef("restraints"), n.Axes)
	}
	m.addGroundedSprings(in, &n)
	return n
}

// readSupport returns a node's condition in world axes or, if it cannot be said in those, with axes of its own.
func (m *Model) readSupport(in store.Instance, model geom.Frame) (*steel.Condition, *geom.Frame) {
	c := m.ReadCondition(in)
	if skew := m.readSkew(in); !skew.Parallel(geom.World) {
		return c, new(model.Place(skew))
	}
	return inWorldAxes(c, model)
}

var worldAxes = [3]geom.Vec{geom.X, geom.Y, geom.Z}

// readSkew returns a support's axes within its model.
func (m *Model) readSkew(in store.Instance) geom.Frame {
	var angles [3]float64
	var order []int // of the axes that it is turned about
	for n, name := range []string{"x_skew_angle", "y_skew_angle", "z_skew_angle"} {
		angles[n] = in.Get(name).ReadNumberOr(0)
		if angles[n] != 0 {
			order = append(order, n)
		}
	}
	if len(order) > 0 && m.Assume(in, assume.SkewOrder) == assume.ZYX {
		slices.Reverse(order)
	}
	axes := geom.World
	for _, n := range order {
		about, angle := worldAxes[n], angles[n]
		axes = geom.Frame{X: axes.X.Turn(about, angle), Y: axes.Y.Turn(about, angle), Z: axes.Z.Turn(about, angle)}
	}
	return axes
}

// inWorldAxes restates a condition that is given in some axes. It returns those too if they are still needed.
func inWorldAxes(c *steel.Condition, axes geom.Frame) (*steel.Condition, *geom.Frame) {
	f := c.Freedoms
	if c.IsSameAllRound() {
		return c, nil
	}
	turned := *c
	for from, axis := range []geom.Vec{axes.X, axes.Y, axes.Z} {
		to := worldAxisAlong(axis)
		if to < 0 {
			return c, &axes
		}
		turned.Freedoms[to] = f[from]
		turned.Freedoms[3+to] = f[3+from]
	}
	return &turned, nil
}

// alignedCosine is the cosine of a microradian or so: two directions that close are the same but for rounding.
const alignedCosine = 1 - 1e-12

// worldAxisAlong returns which of the world's axes a direction lies along, either way, or -1.
func worldAxisAlong(direction geom.Vec) int {
	return slices.IndexFunc(worldAxes[:], func(axis geom.Vec) bool {
		return math.Abs(axis.Dot(direction)) > alignedCosine
	})
}
