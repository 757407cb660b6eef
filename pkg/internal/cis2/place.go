package cis2

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadPoint returns a required point.
func (m *Model) ReadPoint(v store.Value) geom.Vec {
	if v.IsRef() {
		return m.point(v.ReadInstance())
	}
	return readCoordinates(v, store.Value.ReadLength)
}

// ReadPoints returns a list of points.
func (m *Model) ReadPoints(v store.Value) (points []geom.Vec) {
	for item := range v.ReadItems() {
		points = append(points, m.ReadPoint(item))
	}
	return points
}

func readCoordinates(v store.Value, read func(store.Value) float64) geom.Vec {
	var xyz [3]float64
	count := 0
	for item := range v.Each() {
		xyz[count%3] = read(item)
		count++
	}
	if !v.IsList() || count == 0 || count > 3 {
		v.Fail("a list of up to three numbers")
	}
	return geom.V(xyz[0], xyz[1], xyz[2])
}

// ReadDirection returns a unit vector, or unset if there is none.
func ReadDirection(v store.Value, unset geom.Vec) geom.Vec {
	if !v.IsSet() {
		return unset
	}
	direction := readCoordinates(v, store.Value.ReadNumber).Unit()
	if direction == (geom.Vec{}) {
		v.Fail("a direction, and has no length")
		return geom.Z
	}
	return direction
}

func (m *Model) point(in store.Instance) geom.Vec {
	switch {
	case in.Is("point_on_curve"):
		return m.pointAt(in.ReadRef("basis_curve"), in.Get("point_parameter").ReadNumber())
	case in.Is("point_on_surface"):
		return m.ReadPlane(in.ReadRef("basis_surface")).Point(geom.V(in.Get("point_parameter_u").ReadLength(), in.Get("point_parameter_v").ReadLength(), 0))
	}
	in.Fail("this kind of point is not translated")
	return geom.Vec{}
}

// ReadAxes reads an axis placement.
func (m *Model) ReadAxes(in store.Instance) geom.Frame {
	origin, z, x := m.ReadPoint(in.Get("location")), ReadDirection(in.Get("axis"), geom.Z), in.Get("ref_direction")
	frame, ok := geom.FrameZX(origin, z, ReadDirection(x, geom.X))
	if !ok {
		if x.IsSet() {
			in.Fail("its two directions are parallel")
		}
		return geom.FrameZ(origin, z)
	}
	return frame
}

// ReadPlane reads a surface that must be a plane.
func (m *Model) ReadPlane(in store.Instance) geom.Frame {
	if !in.Is("plane") {
		in.Fail("only flat surfaces are translated")
		return geom.World
	}
	return m.ReadAxes(in.ReadRef("position"))
}

// ReadOwnFrame reads a coordinate system within its parent.
func (m *Model) ReadOwnFrame(in store.Instance) geom.Frame {
	if !in.Is("coord_system_cartesian_3d") && !in.Is("coord_system_cartesian_2d") {
		in.Fail("only Cartesian coordinate systems are translated")
		return geom.World
	}
	return m.ReadAxes(in.ReadRef("axes_definition"))
}

type cycleError struct{ id int64 }

func (e cycleError) Error() string {
	return fmt.Sprintf("#%d coord_system: it is its own parent, directly or through others", e.id)
}

type placed struct {
	frame geom.Frame
	fault error
}

// ReadFrame reads a coordinate system in the source's global coordinates. Parents are remembered, and chains are
// walked without recursion, so a chain of any length costs its length once.
func (m *Model) ReadFrame(in store.Instance) geom.Frame {
	if known, ok := m.frames[in.Index]; ok {
		m.Store.Fail(known.fault)
		return known.frame
	}
	above := placed{frame: geom.World}
	var chain []store.Instance
	for at := in; at.Is("coord_system_child"); {
		if above.fault = m.Store.Try(func() { at = at.ReadRef("parent_coord_system") }); above.fault != nil {
			break
		}
		if known, ok := m.frames[at.Index]; ok {
			above = known
			break
		}
		chain, m.frames[at.Index] = append(chain, at), placed{geom.World, cycleError{at.ID}} // until it is known
	}
	for n := len(chain) - 1; n >= 0; n-- {
		if above.fault == nil {
			above.fault = m.Store.Try(func() { above.frame = m.within(chain[n], above.frame) })
		}
		m.frames[chain[n].Index] = above
	}
	m.Store.Fail(above.fault)
	return m.within(in, above.frame)
}

func (m *Model) within(in store.Instance, parent geom.Frame) geom.Frame {
	frame := parent.Place(m.ReadOwnFrame(in))
	if frame.Origin.Length() > 2*store.FarthestMM*m.Units.MM() {
		in.Fail("it lies beyond 10,000 km")
	}
	if math.Abs(frame.X.Dot(frame.X)+frame.Z.Dot(frame.Z)-2) > 1e-12 { // Rounding adds up along a chain.
		frame, _ = geom.FrameZX(frame.Origin, frame.Z, frame.X)
	}
	return frame
}

// ForgetFrame frees what Frame remembered of a coordinate system.
func (m *Model) ForgetFrame(in store.Instance) { delete(m.frames, in.Index) }

// ReadOriented returns a member's frame along x, rolled by an orientation: a direction for its z, given in axes, or an
// angle from upright. guess says what had to be assumed, if anything.
func ReadOriented(v store.Value, origin, x geom.Vec, axes geom.Frame) (frame geom.Frame, guess string) {
	upright := geom.Upright(origin, x)
	if v.IsNumber() {
		frame, _ = geom.FrameXZ(origin, x, upright.Z.Turn(upright.X, v.ReadNumber()))
		if v.ReadNumber() != 0 {
			guess = "an orientation angle is taken from upright (from global X on a vertical member), right-handed about the member"
		}
		return frame, guess
	}
	frame, ok := geom.FrameXZ(origin, x, axes.Direction(ReadDirection(v, geom.Vec{})))
	if !ok {
		return upright, "the orientation is unset or along the member, so its depth is taken as upright (along global X on a vertical member)"
	}
	return frame, ""
}
