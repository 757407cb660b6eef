// Package geom holds vectors, frames, outlines and paths. It knows neither CIS/2 nor IFC.
package geom

import "math"

const (
	// shortestVector is the least length whose square does not underflow.
	shortestVector = 1e-150
	// sameDirection is the angle, in radians, within which two directions are one. Files give about six digits.
	sameDirection = 1e-6
)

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
	if length < shortestVector || math.IsInf(length, 0) {
		return Vec{}
	}
	return Vec{a.X / length, a.Y / length, a.Z / length}
}

// Across returns the unit direction of a's part that is square to a unit axis, and false if a lies along the axis.
func (a Vec) Across(axis Vec) (Vec, bool) {
	a = a.Unit()
	rest := a.Sub(axis.Scale(a.Dot(axis)))
	return rest.Unit(), rest.Length() > sameDirection
}

// Turn rotates a about a unit axis, right-handed.
func (a Vec) Turn(axis Vec, angle float64) Vec {
	sin, cos := math.Sincos(angle)
	return a.Scale(cos).Add(axis.Cross(a).Scale(sin)).Add(axis.Scale(axis.Dot(a) * (1 - cos)))
}

// Normal returns a polygon's normal, as long as twice its area.
func Normal(points []Vec) (normal Vec) {
	for n := 2; n < len(points); n++ {
		normal = normal.Add(points[n-1].Sub(points[0]).Cross(points[n].Sub(points[0])))
	}
	return normal
}
