// Package geom holds vectors, frames, outlines and paths. It knows neither CIS/2 nor IFC.
package geom

import "math"

// Vec is a point or a direction in space.
type Vec struct{ X, Y, Z float64 }

// The axes.
var (
	X = Vec{X: 1}
	Y = Vec{Y: 1}
	Z = Vec{Z: 1}
)

// V returns a vector.
func V(x, y, z float64) Vec { return Vec{x, y, z} }

func (a Vec) Add(b Vec) Vec          { return Vec{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }
func (a Vec) Sub(b Vec) Vec          { return Vec{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }
func (a Vec) Scale(s float64) Vec    { return Vec{a.X * s, a.Y * s, a.Z * s} }
func (a Vec) Dot(b Vec) float64      { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }
func (a Vec) Length() float64        { return math.Sqrt(a.Dot(a)) }
func (a Vec) Distance(b Vec) float64 { return a.Sub(b).Length() }
func (a Vec) Array() [3]float64      { return [3]float64{a.X, a.Y, a.Z} }

func (a Vec) Cross(b Vec) Vec {
	return Vec{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X}
}

// Toward returns the point a share t of the way to b.
func (a Vec) Toward(b Vec, t float64) Vec { return a.Add(b.Sub(a).Scale(t)) }

// Unit returns the direction of a, or zero if it has none.
func (a Vec) Unit() Vec {
	length := a.Length()
	if length < 1e-150 || math.IsInf(length, 0) {
		return Vec{}
	}
	return Vec{a.X / length, a.Y / length, a.Z / length}
}

// Across returns the unit direction of a's part that is square to a unit axis, and false if a lies along the axis.
func (a Vec) Across(axis Vec) (Vec, bool) {
	a = a.Unit()
	rest := a.Sub(axis.Scale(a.Dot(axis)))
	return rest.Unit(), rest.Length() > 1e-6
}

// Turn rotates a about a unit axis, right-handed.
func (a Vec) Turn(axis Vec, angle float64) Vec {
	sin, cos := math.Sincos(angle)
	return a.Scale(cos).Add(axis.Cross(a).Scale(sin)).Add(axis.Scale(axis.Dot(a) * (1 - cos)))
}

// Frame is a right-handed set of unit axes at an origin.
type Frame struct{ Origin, X, Y, Z Vec }

// World is the identity.
var World = Frame{X: X, Y: Y, Z: Z}

// FrameZX keeps z and projects x, as ISO 10303-42 does. It fails if they are zero or parallel.
func FrameZX(origin, z, x Vec) (Frame, bool) {
	z = z.Unit()
	x, ok := x.Across(z)
	return Frame{origin, x, z.Cross(x), z}, ok && z != Vec{}
}

// FrameZ returns some frame with this z axis, which is not zero.
func FrameZ(origin, z Vec) Frame {
	frame, ok := FrameZX(origin, z, X)
	if !ok || math.Abs(frame.Z.X) > 0.99 {
		frame, _ = FrameZX(origin, z, Y)
	}
	return frame
}

// FrameXZ keeps x and projects z, as members do. It fails if they are zero or parallel.
func FrameXZ(origin, x, z Vec) (Frame, bool) {
	x = x.Unit()
	z, ok := z.Across(x)
	return Frame{origin, x, z.Cross(x), z}, ok && x != Vec{}
}

// Upright returns the frame along x whose z points upward, or along the world's X if x is vertical.
func Upright(origin, x Vec) Frame {
	if math.Abs(x.Unit().Z) > 1-5e-7 { // within a milliradian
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
	return Frame{f.LocalPoint(other.Origin), f.LocalDirection(other.X), f.LocalDirection(other.Y), f.LocalDirection(other.Z)}
}

// At returns the same axes at a local point.
func (f Frame) At(p Vec) Frame {
	f.Origin = f.Point(p)
	return f
}

// Parallel tells whether two frames have the same axes.
func (f Frame) Parallel(other Frame) bool {
	return f.X.Distance(other.X) < 1e-6 && f.Z.Distance(other.Z) < 1e-6
}

// Box is an axis-aligned box.
type Box struct{ Min, Max Vec }

// NoBox holds nothing.
var NoBox = Box{Vec{math.Inf(1), math.Inf(1), math.Inf(1)}, Vec{math.Inf(-1), math.Inf(-1), math.Inf(-1)}}

// With returns the box grown to hold the points.
func (b Box) With(points ...Vec) Box {
	for _, p := range points {
		widen(&b.Min.X, &b.Max.X, p.X)
		widen(&b.Min.Y, &b.Max.Y, p.Y)
		widen(&b.Min.Z, &b.Max.Z, p.Z)
	}
	return b
}

// widen compares, where min and max would also pay for NaN and signed zeros.
func widen(low, high *float64, v float64) {
	if v < *low {
		*low = v
	}
	if v > *high {
		*high = v
	}
}

// Meets tells whether the boxes overlap or come within gap of each other. A negative gap demands that much overlap.
func (b *Box) Meets(other *Box, gap float64) bool {
	return b.Min.X <= other.Max.X+gap && other.Min.X <= b.Max.X+gap && b.Min.Y <= other.Max.Y+gap &&
		other.Min.Y <= b.Max.Y+gap && b.Min.Z <= other.Max.Z+gap && other.Min.Z <= b.Max.Z+gap
}

func (b Box) Size() Vec   { return b.Max.Sub(b.Min) }
func (b Box) Centre() Vec { return b.Min.Toward(b.Max, 0.5) }

// Normal returns a polygon's normal, as long as twice its area.
func Normal(points []Vec) (normal Vec) {
	for n := 2; n < len(points); n++ {
		normal = normal.Add(points[n-1].Sub(points[0]).Cross(points[n].Sub(points[0])))
	}
	return normal
}
