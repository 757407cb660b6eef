package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/curve"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadCurve reads any curve, with its parameters.
func (m *Model) ReadCurve(in store.Instance) curve.Curve {
	r := m.newCurveReader(geom.World)
	return r.read(in)
}

// ReadPath reads a whole curve as lines and circular arcs. A line has the length of its vector.
func (m *Model) ReadPath(in store.Instance) geom.Path {
	r := m.newCurveReader(geom.World)
	return r.path(in)
}

// ReadOutline is ReadPath for a curve across a part, where a point with two coordinates is (y, z).
func (m *Model) ReadOutline(in store.Instance) geom.Path {
	r := m.newCurveReader(m.flatPlane())
	path := r.path(in)
	if r.sawFlat {
		m.Assume(in, assume.FlatPoints)
	}
	return path
}

func (r *curveReader) path(in store.Instance) geom.Path {
	path, err := curve.Whole(r.bounded(in), r.model.Fine.Tolerance)
	return r.model.checkPath(in, path, err)
}

// ReadPathBetween reads the stretch of a curve between two points on it. On a closed curve it runs the way that forward
// says, and all the way round if the points are one.
func (m *Model) ReadPathBetween(in store.Instance, from, to geom.Vec, forward bool) geom.Path {
	start, end := curve.End{Point: from, IsPoint: true}, curve.End{Point: to, IsPoint: true}
	trimmed, err := curve.Trim(m.ReadCurve(in), start, end, forward, m.Fine.Tolerance)
	if err != nil {
		return m.checkPath(in, nil, err)
	}
	path, err := curve.Whole(trimmed, m.Fine.Tolerance)
	return m.checkPath(in, path, err)
}

// ReadStretch reads the way from one point to another: along their curve if both are a point_on_curve of the same
// one, and otherwise straight.
func (m *Model) ReadStretch(from, to store.Value) geom.Path {
	start, end := from.Peek(), to.Peek()
	onCurves := start.Is("point_on_curve") && end.Is("point_on_curve")
	if !onCurves || start.Get("basis_curve").ID() != end.Get("basis_curve").ID() {
		return geom.Polyline(m.ReadPoint(from), m.ReadPoint(to))
	}
	start, end = from.ReadInstance(), to.ReadInstance()
	holder := end
	if start.Get("angle_unit").IsSet() { // One at parameter 0 needs none.
		holder = start
	}
	return m.readStretch(holder, "basis_curve", start.Get("point_parameter"), end.Get("point_parameter"))
}

// ReadDirectrix reads the path of a solid that is swept along a curve.
func (m *Model) ReadDirectrix(solid store.Instance) geom.Path {
	return m.readStretch(solid, "directrix", solid.Get("start_param"), solid.Get("end_param"))
}

// readStretch reads the curve in an attribute, between two parameters.
func (m *Model) readStretch(holder store.Instance, attribute string, from, to store.Value) geom.Path {
	r := m.newCurveReader(geom.World)
	basis := r.basis(holder, attribute)
	ends := [2]float64{from.Bare().ReadNumber(), to.Bare().ReadNumber()}
	limits := basis.Range()
	for _, end := range ends {
		_, err := limits.Admit(end)
		holder.Check(err)
	}
	const onceRound = 1.001 // turns, with a margin for rounding
	if run := ends[1] - ends[0]; math.Abs(run) > onceRound*limits.Length() {
		holder.Fail("its parameters go round its curve more than once")
	} else if math.Abs(run) > limits.Length() {
		ends[1] = ends[0] + math.Copysign(limits.Length(), run)
	}
	if m.Store.Failed() {
		return m.checkPath(holder, nil, nil)
	}
	path, err := curve.Stretch(basis, ends[0], ends[1], m.Fine.Tolerance)
	return m.checkPath(holder, path, err)
}

// checkPath returns the path if all is well. After a fault it is one leg, which keeps arithmetic finite.
func (m *Model) checkPath(in store.Instance, path geom.Path, err error) geom.Path {
	in.Check(err)
	for _, leg := range path {
		if !m.inReach(in, leg.From) || !m.inReach(in, leg.To) {
			break
		}
	}
	if m.Store.Failed() {
		return geom.Polyline(geom.Vec{}, geom.X)
	}
	return path
}
