package geom

import "math"

// Corner is a polygon's corner and the radius to round it with.
type Corner struct {
	Point
	Radius float64
}

// C returns a corner.
func C(x, y, radius float64) Corner { return Corner{Point{x, y}, radius} }

// Rounded returns the polygon with its corners rounded, and false if the radii do not fit on its edges.
func Rounded(corners ...Corner) (Loop, bool) {
	const (
		rounding    = 1e-9 // the share of an edge by which two arcs may overlap
		leastToKeep = 1e-4 // the share of an edge below which two arcs simply meet
	)
	count := len(corners)
	turns := make([]float64, count)
	setbacks := make([]float64, count) // from each corner to the ends of its arc
	way := func(n int) Point { return corners[(n+1)%count].Sub(corners[n%count].Point) }
	for n, corner := range corners {
		if corner.Radius > 0 {
			in, out := way(n+count-1), way(n)
			turns[n] = math.Atan2(in.Cross(out), in.Dot(out))
			setbacks[n] = corner.Radius * math.Abs(math.Tan(turns[n]/2))
		}
	}
	loop := make(Loop, 0, 2*count)
	fits := true
	for n, corner := range corners {
		length := way(n).Length()
		straight := length - setbacks[n] - setbacks[(n+1)%count]
		fits = fits && straight > -rounding*length
		if setbacks[n] > 0 {
			start := corner.Sub(way(n + count - 1).Unit().Scale(setbacks[n]))
			loop = append(loop, Edge{start, math.Tan(turns[n] / 4)})
		}
		if straight > leastToKeep*length {
			loop = append(loop, Edge{Point: corner.Add(way(n).Unit().Scale(setbacks[n]))})
		}
	}
	return loop, fits
}

// RoundedRectangle returns a rectangle with round corners about the origin. The radius is cut down to what fits.
func RoundedRectangle(width, height, radius float64) Loop {
	x, y, r := width/2, height/2, min(radius, width/2, height/2)
	loop, _ := Rounded(C(-x, -y, r), C(x, -y, r), C(x, y, r), C(-x, y, r))
	return loop
}

// RegularPolygon returns a regular polygon about the origin, sized across its flats.
func RegularPolygon(sides int, acrossFlats float64) Loop {
	half := math.Pi / float64(sides)
	loop := make(Loop, sides)
	for n := range loop {
		loop[n].Point = Point{X: acrossFlats / 2 / math.Cos(half)}.Turn(half * float64(2*n+1))
	}
	return loop
}
