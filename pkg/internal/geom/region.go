package geom

import "slices"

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

// SecondMoments returns the second moments of area about the x and y axes through the centroid.
func (r Region) SecondMoments() (aboutX, aboutY float64) {
	const segments = 128 // enough for a disc's moments to be right to a thousandth
	centroid := r.Centroid()
	for _, ring := range r.Flatten(segments) {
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

// Flatten returns each loop as a polygon, with so many chords to a full circle.
func (r Region) Flatten(segments int) [][]Point {
	rings := make([][]Point, len(r))
	for n, loop := range r {
		rings[n] = loop.Flatten(segments)
	}
	return rings
}
