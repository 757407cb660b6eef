package geom

import (
	"math"
	"slices"
)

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

// Edge starts at its Point and ends where the next one starts. Bulge is the tangent of a quarter of its arc's
// angle, positive anticlockwise, and 0 for a straight edge.
type Edge struct {
	Point
	Bulge float64
}

// Loop is a closed outline.
type Loop []Edge

// Polygon returns a loop of straight edges.
func Polygon(corners ...Point) Loop {
	loop := make(Loop, len(corners))
	for n, corner := range corners {
		loop[n].Point = corner
	}
	return loop
}

// Rectangle returns the loop between two opposite corners.
func Rectangle(a, b Point) Loop { return Polygon(a, Point{b.X, a.Y}, b, Point{a.X, b.Y}) }

// Circle returns a circle about the origin.
func Circle(radius float64) Loop { return Loop{{Point{radius, 0}, 1}, {Point{-radius, 0}, 1}} }

// End returns where the nth edge ends.
func (l Loop) End(n int) Point { return l[(n+1)%len(l)].Point }

// Middle returns the point halfway along the nth edge.
func (l Loop) Middle(n int) Point {
	chord := l.End(n).Sub(l[n].Point)
	return l[n].Add(chord.Scale(0.5)).Sub(chord.Left().Scale(l[n].Bulge / 2))
}

// Arc returns the centre, radius and signed angle of the nth edge, which must bulge.
func (l Loop) Arc(n int) (centre Point, radius, angle float64) {
	bulge, chord := l[n].Bulge, l.End(n).Sub(l[n].Point)
	centre = l[n].Add(chord.Scale(0.5)).Add(chord.Left().Scale((1 - bulge*bulge) / (4 * bulge)))
	return centre, l[n].Sub(centre).Length(), 4 * math.Atan(bulge)
}

// moments returns the signed area and its first moment.
func (l Loop) moments() (area float64, moment Point) {
	for n, edge := range l {
		end := l.End(n)
		triangle := edge.Cross(end) / 2
		area, moment = area+triangle, moment.Add(edge.Add(end).Scale(triangle/3))
		if edge.Bulge != 0 {
			centre, radius, angle := l.Arc(n)
			segment, chord := radius*radius*(angle-math.Sin(angle))/2, end.Sub(edge.Point)
			area, moment = area+segment, moment.Add(centre.Scale(segment)).Sub(chord.Left().Scale(chord.Dot(chord)/12))
		}
	}
	return area, moment
}

// Area is positive for an anticlockwise loop.
func (l Loop) Area() float64 {
	area, _ := l.moments()
	return area
}

// Perimeter is the loop's length.
func (l Loop) Perimeter() (length float64) {
	for n, edge := range l {
		if edge.Bulge == 0 {
			length += l.End(n).Sub(edge.Point).Length()
		} else {
			_, radius, angle := l.Arc(n)
			length += radius * math.Abs(angle)
		}
	}
	return length
}

// Reversed runs the other way.
func (l Loop) Reversed() Loop {
	reversed := make(Loop, len(l))
	for n, edge := range l {
		reversed[len(l)-1-n] = Edge{l.End(n), -edge.Bulge}
	}
	return reversed
}

// Bounds returns the exact extent, in the x-y plane.
func (l Loop) Bounds() Box {
	box := NoBox
	for n, edge := range l {
		if box = box.With(edge.Vec()); edge.Bulge == 0 {
			continue
		}
		centre, radius, _ := l.Arc(n)
		for _, way := range [...]Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
			if extreme := centre.Add(way.Scale(radius)); l.End(n).Sub(edge.Point).Cross(extreme.Sub(edge.Point))*edge.Bulge < 0 {
				box = box.With(extreme.Vec())
			}
		}
	}
	return box
}

// Flatten replaces arcs by chords, so many to a full circle.
func (l Loop) Flatten(segments int) []Point {
	points := make([]Point, 0, len(l))
	for n, edge := range l {
		if points = append(points, edge.Point); edge.Bulge == 0 {
			continue
		}
		centre, _, angle := l.Arc(n)
		steps := chords(angle, segments)
		for step := 1; step < steps; step++ {
			points = append(points, centre.Add(edge.Sub(centre).Turn(angle*float64(step)/float64(steps))))
		}
	}
	return points
}

func chords(angle float64, segments int) int {
	return max(1, int(math.Ceil(math.Abs(angle)/(2*math.Pi)*float64(segments)-1e-6)))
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

// Region is an outer loop, anticlockwise, and then its holes, clockwise.
type Region []Loop

// NewRegion turns each loop the right way.
func NewRegion(loops ...Loop) Region {
	region := slices.Clone(loops)
	for n, loop := range region {
		if (loop.Area() > 0) != (n == 0) {
			region[n] = loop.Reversed()
		}
	}
	return region
}

// Area is the exact area.
func (r Region) Area() (area float64) {
	for _, loop := range r {
		area += loop.Area()
	}
	return area
}

// Centroid is exact.
func (r Region) Centroid() Point {
	var total Point
	for _, loop := range r {
		_, moment := loop.moments()
		total = total.Add(moment)
	}
	return total.Scale(1 / r.Area())
}

// SecondMoments returns those about the centroid's x and y axes, to about a thousandth.
func (r Region) SecondMoments() (aboutX, aboutY float64) {
	centroid := r.Centroid()
	for _, ring := range r.Flatten(128) {
		for n := range ring {
			a, b := ring[n].Sub(centroid), ring[(n+1)%len(ring)].Sub(centroid)
			aboutX += a.Cross(b) * (a.Y*a.Y + a.Y*b.Y + b.Y*b.Y) / 12
			aboutY += a.Cross(b) * (a.X*a.X + a.X*b.X + b.X*b.X) / 12
		}
	}
	return aboutX, aboutY
}

// Placed returns the region moved, and still anticlockwise.
func (r Region) Placed(p Placement) Region {
	placed := make(Region, len(r))
	for n, loop := range r {
		placed[n] = make(Loop, len(loop))
		for k, edge := range loop {
			if p.Mirrors() {
				edge.Bulge = -edge.Bulge
			}
			placed[n][k] = Edge{p.Point(edge.Point), edge.Bulge}
		}
		if p.Mirrors() {
			placed[n] = placed[n].Reversed()
		}
	}
	return placed
}

// Flatten flattens each loop.
func (r Region) Flatten(segments int) [][]Point {
	rings := make([][]Point, len(r))
	for n, loop := range r {
		rings[n] = loop.Flatten(segments)
	}
	return rings
}
