package cis2

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Point returns a required point.
func (v Value) Point() geom.Vec {
	if v.IsRef() {
		return v.Instance().point()
	}
	return v.coordinates(Value.Length)
}

// Points returns a list of points.
func (v Value) Points() (points []geom.Vec) {
	for item := range v.Items() {
		points = append(points, item.Point())
	}
	return points
}

func (v Value) coordinates(read func(Value) float64) geom.Vec {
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

// Direction returns a unit vector, or unset if there is none.
func (v Value) Direction(unset geom.Vec) geom.Vec {
	if !v.Set() {
		return unset
	}
	direction := v.coordinates(Value.Number).Unit()
	if direction == (geom.Vec{}) {
		v.Fail("a direction, and has no length")
		return geom.Z
	}
	return direction
}

func (in Instance) point() geom.Vec {
	switch {
	case in.Is("point_on_curve"):
		return in.Ref("basis_curve").pointAt(in.Get("point_parameter").Number())
	case in.Is("point_on_surface"):
		return in.Ref("basis_surface").Plane().Point(geom.V(in.Get("point_parameter_u").Length(), in.Get("point_parameter_v").Length(), 0))
	}
	in.Fail("this kind of point is not translated")
	return geom.Vec{}
}

// Axes reads an axis placement.
func (in Instance) Axes() geom.Frame {
	origin, z, x := in.Get("location").Point(), in.Get("axis").Direction(geom.Z), in.Get("ref_direction")
	frame, ok := geom.FrameZX(origin, z, x.Direction(geom.X))
	if !ok {
		if x.Set() {
			in.Fail("its two directions are parallel")
		}
		return geom.FrameZ(origin, z)
	}
	return frame
}

// Plane reads a surface that must be a plane.
func (in Instance) Plane() geom.Frame {
	if !in.Is("plane") {
		in.Fail("only flat surfaces are translated")
		return geom.World
	}
	return in.Ref("position").Axes()
}

// OwnFrame reads a coordinate system within its parent.
func (in Instance) OwnFrame() geom.Frame {
	if !in.Is("coord_system_cartesian_3d") && !in.Is("coord_system_cartesian_2d") {
		in.Fail("only Cartesian coordinate systems are translated")
		return geom.World
	}
	return in.Ref("axes_definition").Axes()
}

type cycleError struct{ id int64 }

func (e cycleError) Error() string {
	return fmt.Sprintf("#%d coord_system: it is its own parent, directly or through others", e.id)
}

type placed struct {
	frame geom.Frame
	fault error
}

// Frame reads a coordinate system in the source's global coordinates. Parents are remembered, and chains are
// walked without recursion, so a chain of any length costs its length once.
func (in Instance) Frame() geom.Frame {
	m := in.Model
	if m.frames == nil {
		m.frames = map[int32]placed{}
	}
	if known, ok := m.frames[in.Index]; ok {
		m.Fail(known.fault)
		return known.frame
	}
	above := placed{frame: geom.World}
	var chain []Instance
	for at := in; at.Is("coord_system_child"); {
		if above.fault = m.Try(func() { at = at.Ref("parent_coord_system") }); above.fault != nil {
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
			above.fault = m.Try(func() { above.frame = chain[n].within(above.frame) })
		}
		m.frames[chain[n].Index] = above
	}
	m.Fail(above.fault)
	return in.within(above.frame)
}

func (in Instance) within(parent geom.Frame) geom.Frame {
	frame := parent.Place(in.OwnFrame())
	if frame.Origin.Length() > 2*farthestMM*in.Model.Units.MM() {
		in.Fail("it lies beyond 10,000 km")
	}
	if math.Abs(frame.X.Dot(frame.X)+frame.Z.Dot(frame.Z)-2) > 1e-12 { // Rounding adds up along a chain.
		frame, _ = geom.FrameZX(frame.Origin, frame.Z, frame.X)
	}
	return frame
}

// ForgetFrame frees what Frame remembered of a coordinate system.
func (in Instance) ForgetFrame() { delete(in.Model.frames, in.Index) }

// Oriented returns a member's frame along x, rolled by an orientation: a direction for its z, given in axes, or an
// angle from upright. guess says what had to be assumed, if anything.
func (v Value) Oriented(origin, x geom.Vec, axes geom.Frame) (frame geom.Frame, guess string) {
	upright := geom.Upright(origin, x)
	if v.IsNumber() {
		frame, _ = geom.FrameXZ(origin, x, upright.Z.Turn(upright.X, v.Number()))
		if v.Number() != 0 {
			guess = "an orientation angle is taken from upright (from global X on a vertical member), right-handed about the member"
		}
		return frame, guess
	}
	frame, ok := geom.FrameXZ(origin, x, axes.Direction(v.Direction(geom.Vec{})))
	if !ok {
		return upright, "the orientation is unset or along the member, so its depth is taken as upright (along global X on a vertical member)"
	}
	return frame, ""
}
