package geom

import "math"

// Point is a point or a direction in a plane.
type Point struct{ X, Y float64 }

// P returns a point.
func P(x, y float64) Point { return Point{x, y} }

func (a Point) Add(b Point) Point     { return Point{a.X + b.X, a.Y + b.Y} }
func (a Point) Sub(b Point) Point     { return Point{a.X - b.X, a.Y - b.Y} }
func (a Point) Scale(s float64) Point { return Point{a.X * s, a.Y * s} }
func (a Point) Dot(b Point) float64   { return a.X*b.X + a.Y*b.Y }
func (a Point) Cross(b Point) float64 { return a.X*b.Y - a.Y*b.X }
func (a Point) Length() float64       { return math.Sqrt(a.Dot(a)) }
func (a Point) Unit() Point           { return a.Scale(1 / a.Length()) }
func (a Point) Left() Point           { return Point{-a.Y, a.X} }
func (a Point) Vec() Vec              { return Vec{a.X, a.Y, 0} }

// Turn rotates a anticlockwise.
func (a Point) Turn(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return a.Scale(cos).Add(a.Left().Scale(sin))
}

// Placement puts one plane's coordinates into another's. It may mirror.
type Placement struct{ Origin, X, Y Point }

// Unmoved is the identity.
var Unmoved = Placement{X: Point{X: 1}, Y: Point{Y: 1}}

// Shift returns the placement that only moves.
func Shift(to Point) Placement { return Placement{to, Unmoved.X, Unmoved.Y} }

// Mirrors tells whether the placement is left-handed.
func (p Placement) Mirrors() bool { return p.X.Cross(p.Y) < 0 }

// Point moves a point.
func (p Placement) Point(a Point) Point { return p.Origin.Add(p.direction(a)) }

func (p Placement) direction(a Point) Point { return p.X.Scale(a.X).Add(p.Y.Scale(a.Y)) }

// Place moves another placement.
func (p Placement) Place(child Placement) Placement {
	return Placement{p.Point(child.Origin), p.direction(child.X), p.direction(child.Y)}
}
