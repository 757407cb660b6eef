package cis2

import (
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

var (
	supportFreedoms = [6]string{"bc_x_displacement", "bc_y_displacement", "bc_z_displacement", "bc_x_rotation", "bc_y_rotation", "bc_z_rotation"}
	releaseFreedoms = [6]string{"release_axial_force", "release_y_force", "release_z_force", "release_torsional_moment", "release_y_bending_moment", "release_z_bending_moment"}
)

// ReadCondition reads a boundary_condition or a release. In both, true means free.
func ReadCondition(in store.Instance) *steel.Condition {
	c := &steel.Condition{Name: in.GetAny("boundary_condition_name", "release_name").Text()}
	names, warping := supportFreedoms, "bc_warping"
	if in.Is("release") {
		names, warping = releaseFreedoms, "release_warping_moment"
	}
	if strings.HasSuffix(in.Kind.Name, "non_linear") {
		in.Note(note.AnalysisInexact, "IFC has no non-linear spring; the stiffness of its first range is used, and the rest is kept as data")
		if ranges := in.ReadRefs("values"); len(ranges) > 0 {
			in = ranges[0]
		}
	}
	said := false
	for n, name := range names {
		v := in.Get(name)
		if !v.IsSet() {
			v = in.Get(name + "_free")
		}
		c.Freedoms[n], said = freedom(v), said || v.IsSet()
		if !v.IsSet() && (in.Is("boundary_condition_spring_linear") || in.Is("release_spring_linear")) {
			in.Note(note.AnalysisMeaning, "a spring that gives no stiffness for a freedom leaves it unknown, neither free nor fixed")
		} else if !v.IsSet() && strings.HasSuffix(in.Kind.Name, "_logical") {
			in.Fail("it does not say whether %s is free", name)
		}
	}
	if !said {
		in.Note(note.AnalysisInexact, "a %s says nothing of its freedoms, so all are unknown", in.Kind.Name)
	}
	if c.Warping = freedom(in.Get(warping)); c.Warping.State == steel.Sprung {
		c.Warping.Stiffness *= in.Get("per_length").ReadNumberOr(1)
		in.Note(note.AnalysisMeaning, "a warping stiffness, which CIS/2 gives as a moment, is taken times one of the source's length units")
	}
	return c
}

func freedom(v store.Value) steel.Freedom {
	if v.IsNumber() {
		switch stiffness := v.ReadNumber(); {
		case stiffness > 0:
			return steel.Freedom{State: steel.Sprung, Stiffness: stiffness}
		case stiffness < 0:
			v.Fail("zero or more")
		}
		return steel.Freedom{State: steel.Free}
	}
	switch free, known := v.ReadLogical(); {
	case !known:
		return steel.Freedom{}
	case free:
		return steel.Freedom{State: steel.Free}
	}
	return steel.Freedom{State: steel.Fixed}
}

// Node is a node of an analysis model, in world coordinates.
type Node struct {
	Owner   store.Instance // its model
	Axes    geom.Frame     // of its model
	At      geom.Vec
	Support *steel.Condition // nil if it is free
	Skew    *geom.Frame      // the support's axes, if they are not the world's
}

// ReadNode reads a node. One whose support cannot be read fails, rather than turn free.
func (m *Model) ReadNode(in store.Instance) Node {
	n := Node{Owner: in.ReadRef("parent_model"), At: m.ReadNodePoint(in)}
	n.Axes = m.ReadModelFrame(n.Owner)
	if in.Get("restraints").IsSet() {
		n.Support, n.Skew = support(in.ReadRef("restraints"), n.Axes)
	}
	return n
}

// support returns a node's condition in world axes or, if it cannot be said in those, with axes of its own.
func support(in store.Instance, model geom.Frame) (*steel.Condition, *geom.Frame) {
	c, axes := ReadCondition(in), geom.World
	for n, name := range []string{"x_skew_angle", "y_skew_angle", "z_skew_angle"} {
		about, angle := []geom.Vec{geom.X, geom.Y, geom.Z}[n], in.Get(name).ReadNumberOr(0)
		axes = geom.Frame{X: axes.X.Turn(about, angle), Y: axes.Y.Turn(about, angle), Z: axes.Z.Turn(about, angle)}
	}
	skewed := !axes.Parallel(geom.World)
	if axes = model.Place(axes); skewed {
		in.Note(note.AnalysisMeaning, "a skewed support is turned about global x, then y, then z, right-handed")
		return c, &axes
	}
	turned := *c
	for n, axis := range []geom.Vec{axes.X, axes.Y, axes.Z} {
		to := worldAxis(axis)
		if to < 0 {
			return c, unlessAlike(c, &axes)
		}
		turned.Freedoms[to], turned.Freedoms[3+to] = c.Freedoms[n], c.Freedoms[3+n]
	}
	return &turned, nil
}

func worldAxis(v geom.Vec) int {
	for n, share := range v.Array() {
		if math.Abs(share) > 1-1e-12 {
			return n
		}
	}
	return -1
}

// unlessAlike drops the axes of a support that is the same in all directions.
func unlessAlike(c *steel.Condition, axes *geom.Frame) *geom.Frame {
	if f := c.Freedoms; f[0] == f[1] && f[1] == f[2] && f[3] == f[4] && f[4] == f[5] {
		return nil
	}
	return axes
}
