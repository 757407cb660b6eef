package geom

import (
	"math"
	"slices"
)

// Region is an outer loop, anticlockwise, and then its holes, clockwise.
type Region []Loop

// NewRegion returns the region of an outer loop and its holes, whichever way each runs.
func NewRegion(loops ...Loop) Region {
	region := slices.Clone(loops)
	for n, loop := range region {
		if (loop.Area() > 0) != (n == 0) {
			region[n] = loop.Reversed()
		}
	}
	return region
}

// Area returns the exact area, less the holes.
func (r Region) Area() (area float64) {
	for _, loop := range r {
		area += loop.Area()
	}
	return area
}

// Centroid returns the exact centre of the area.
func (r Region) Centroid() Point {
	var total Point
	for _, loop := range r {
		_, moment := loop.moments()
		total = total.Add(moment)
	}
	return total.Scale(1 / r.Area())
}

// SecondMoments returns the exact second moments of area about the x and y axes through the centroid.
func (r Region) SecondMoments() (aboutX, aboutY float64) {
	centroid := r.Centroid()
	for _, loop := range r {
		for n, edge := range loop {
			a, b := edge.Sub(centroid), loop.End(n).Sub(centroid)
			aboutX += a.Cross(b) * (a.Y*a.Y + a.Y*b.Y + b.Y*b.Y) / 12
			aboutY += a.Cross(b) * (a.X*a.X + a.X*b.X + b.X*b.X) / 12
			if edge.Bulge != 0 {
				aboutX += loop.segmentMoment(n, centroid, P(0, 1))
				aboutY += loop.segmentMoment(n, centroid, P(1, 0))
			}
		}
	}
	return aboutX, aboutY
}

// segmentMoment integrates the square of a coordinate over the area between an arc and its chord. The coordinate runs
// from an origin along a unit direction.
func (l Loop) segmentMoment(n int, origin, way Point) float64 {
	centre, radius, angle := l.Arc(n)
	sin, cos := math.Sincos(angle / 2)
	// These are about the centre of a unit circle, outward through the middle of the arc, and sideways.
	area := angle/2 - sin*cos
	first := 2 * sin * sin * sin / 3
	outward := area/4 + 3*first*cos/4
	sideways := area/4 - first*cos/4

	share := l.Middle(n).Sub(centre).Unit().Dot(way)
	offset := centre.Sub(origin).Dot(way) / radius
	second := share*share*outward + (1-share*share)*sideways
	return math.Pow(radius, 4) * (second + 2*offset*share*first + offset*offset*area)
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

// Flatten returns each loop as a polygon, with so many chords to a full circle.
func (r Region) Flatten(segments int) [][]Point {
	rings := make([][]Point, len(r))
	for n, loop := range r {
		rings[n] = loop.Flatten(segments)
	}
	return rings
}
