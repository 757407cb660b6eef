package cis2

import (
	"fmt"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadAxes reads an axis placement.
func (m *Model) ReadAxes(in store.Instance) geom.Frame {
	origin := m.ReadPoint(in.Get("location"))
	z := ReadDirection(in.Get("axis"), geom.Z)
	reference := in.Get("ref_direction")
	if frame, ok := geom.FrameZX(origin, z, ReadDirection(reference, geom.X)); ok {
		return frame
	}
	if reference.IsSet() {
		in.Fail("its two directions are parallel")
	}
	return geom.FrameZ(origin, z)
}

// ReadOwnFrame reads a coordinate system within its parent.
func (m *Model) ReadOwnFrame(in store.Instance) geom.Frame {
	if !in.Is("coord_system_cartesian_3d") && !in.Is("coord_system_cartesian_2d") {
		in.Fail("only Cartesian coordinate systems are translated")
		return geom.World
	}
	return m.ReadAxes(in.ReadRef("axes_definition"))
}

// cycleError is the fault of a coordinate system that is its own ancestor.
type cycleError struct{ id int64 }

func (e cycleError) Error() string {
	return fmt.Sprintf("#%d coord_system: it is its own parent, directly or through others", e.id)
}

// placed is a coordinate system in global coordinates, or why it has none.
type placed struct {
	frame geom.Frame
	fault error
}

// ReadFrame reads a coordinate system in the source's global coordinates.
func (m *Model) ReadFrame(in store.Instance) geom.Frame {
	if known, ok := m.frames[in.Index]; ok {
		m.Store.Fail(known.fault)
		return known.frame
	}
	parent := m.placeParent(in)
	m.Store.Fail(parent.fault)
	return m.readWithin(in, parent.frame)
}

// placeParent returns what a coordinate system stands in. Parents are remembered, and chains are walked without
// recursion, so a chain of any length costs its length once.
func (m *Model) placeParent(in store.Instance) placed {
	chain, above := m.unplacedAncestors(in)
	for _, ancestor := range slices.Backward(chain) {
		if above.fault == nil {
			above.fault = m.Store.Try(func() { above.frame = m.readWithin(ancestor, above.frame) })
		}
		m.frames[ancestor.Index] = above
	}
	return above
}

// unplacedAncestors returns the ancestors that are not remembered, nearest first, and what the last stands in.
func (m *Model) unplacedAncestors(in store.Instance) (chain []store.Instance, above placed) {
	for in.Is("coord_system_child") {
		if err := m.Store.Try(func() { in = in.ReadRef("parent_coord_system") }); err != nil {
			return chain, placed{geom.World, err}
		}
		if known, ok := m.frames[in.Index]; ok {
			return chain, known
		}
		chain = append(chain, in)
		m.frames[in.Index] = placed{geom.World, cycleError{in.ID}} // for a parent that leads back here
	}
	return chain, placed{frame: geom.World}
}

func (m *Model) readWithin(in store.Instance, parent geom.Frame) geom.Frame {
	const mostDrift = 1e-12 // of the axes' lengths: rounding adds up along a chain

	frame := parent.Place(m.ReadOwnFrame(in))
	if frame.Origin.Length() > 2*store.FarthestMM*m.Units.MM() { // twice, as each coordinate may be that far
		in.Fail("it lies beyond 10,000 km")
	}
	if drift := frame.X.Dot(frame.X) + frame.Z.Dot(frame.Z) - 2; math.Abs(drift) > mostDrift {
		frame, _ = geom.FrameZX(frame.Origin, frame.Z, frame.X)
	}
	return frame
}

// ForgetFrame frees what ReadFrame remembered of a coordinate system.
func (m *Model) ForgetFrame(in store.Instance) { delete(m.frames, in.Index) }

// ReadOriented returns a member's frame along x, rolled by an orientation: a direction for its z, given in axes, or an
// angle from upright. guess says what had to be assumed, if anything.
func ReadOriented(v store.Value, origin, x geom.Vec, axes geom.Frame) (frame geom.Frame, guess string) {
	upright := geom.Upright(origin, x)
	if v.IsNumber() {
		roll := v.ReadNumber()
		frame, _ = geom.FrameXZ(origin, x, upright.Z.Turn(upright.X, roll))
		if roll != 0 {
			guess = "an orientation angle is taken from upright (from global X on a vertical member), " +
				"right-handed about the member"
		}
		return frame, guess
	}
	frame, ok := geom.FrameXZ(origin, x, axes.Direction(ReadDirection(v, geom.Vec{})))
	if !ok {
		return upright, "the orientation is unset or along the member, so its depth is taken as upright " +
			"(along global X on a vertical member)"
	}
	return frame, ""
}
