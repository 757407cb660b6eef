package geom

import "math"

// Frame is a right-handed set of unit axes at an origin.
type Frame struct{ Origin, X, Y, Z Vec }

// World is the identity.
var World = Frame{X: X, Y: Y, Z: Z}

// FrameZX returns the frame with this z, and with x made square to it, as ISO 10303-42 defines a placement.
// It fails if they are zero or parallel.
func FrameZX(origin, z, x Vec) (Frame, bool) {
	z = z.Unit()
	x, ok := x.Across(z)
	return Frame{origin, x, z.Cross(x), z}, ok && z != Vec{}
}

// FrameZ returns some frame with this z axis, which is not zero.
func FrameZ(origin, z Vec) Frame {
	const nearlyAlong = 0.99 // the cosine of 8 degrees, within which little of X is left to project
	frame, ok := FrameZX(origin, z, X)
	if !ok || math.Abs(frame.Z.X) > nearlyAlong {
		frame, _ = FrameZX(origin, z, Y)
	}
	return frame
}

// FrameXZ returns the frame with this x, and with z made square to it, as a member takes its axes.
// It fails if they are zero or parallel.
func FrameXZ(origin, x, z Vec) (Frame, bool) {
	x = x.Unit()
	z, ok := z.Across(x)
	return Frame{origin, x, z.Cross(x), z}, ok && x != Vec{}
}

// Upright returns the frame along x whose z points upward, or along the world's X if x is vertical.
func Upright(origin, x Vec) Frame {
	const vertical = 1 - 5e-7 // the cosine of a milliradian
	if math.Abs(x.Unit().Z) > vertical {
		frame, _ := FrameXZ(origin, x, X)
		return frame
	}
	frame, _ := FrameXZ(origin, x, Z)
	return frame
}

// Direction turns a local direction into the frame's parent.
func (f Frame) Direction(v Vec) Vec { return f.X.Scale(v.X).Add(f.Y.Scale(v.Y)).Add(f.Z.Scale(v.Z)) }

// Point moves a local point into the frame's parent.
func (f Frame) Point(p Vec) Vec { return f.Origin.Add(f.Direction(p)) }

// LocalDirection is the inverse of Direction.
func (f Frame) LocalDirection(v Vec) Vec { return Vec{v.Dot(f.X), v.Dot(f.Y), v.Dot(f.Z)} }

// LocalPoint is the inverse of Point.
func (f Frame) LocalPoint(p Vec) Vec { return f.LocalDirection(p.Sub(f.Origin)) }

// Flat projects a point onto the frame's x-y plane.
func (f Frame) Flat(p Vec) Point {
	local := f.LocalPoint(p)
	return Point{local.X, local.Y}
}

// Place moves a child frame into the frame's parent.
func (f Frame) Place(child Frame) Frame {
	return Frame{f.Point(child.Origin), f.Direction(child.X), f.Direction(child.Y), f.Direction(child.Z)}
}

// Local is the inverse of Place.
func (f Frame) Local(other Frame) Frame {
	origin := f.LocalPoint(other.Origin)
	return Frame{origin, f.LocalDirection(other.X), f.LocalDirection(other.Y), f.LocalDirection(other.Z)}
}

// At returns the same axes at a local point.
func (f Frame) At(p Vec) Frame {
	f.Origin = f.Point(p)
	return f
}

// Parallel tells whether two frames have the same axes.
func (f Frame) Parallel(other Frame) bool {
	return f.X.Distance(other.X) < sameDirection && f.Z.Distance(other.Z) < sameDirection
}
