package geom

import (
	"math"
	"slices"
)

// Corner is a polygon's corner and the radius to round it with.
type Corner struct {
	Point
	Radius float64
}

// C returns a corner.
func C(x, y, radius float64) Corner { return Corner{Point{x, y}, radius} }

// Rounded returns the polygon with its corners rounded, and false if the radii do not fit on its edges.
func Rounded(corners ...Corner) (Loop, bool) {
	count := len(corners)
	setbacks, turns := make([]float64, count), make([]float64, count)
	way := func(n int) Point { return corners[(n+1)%count].Sub(corners[n%count].Point) }
	for n, corner := range corners {
		if corner.Radius > 0 {
			in, out := way(n+count-1), way(n)
			turns[n] = math.Atan2(in.Cross(out), in.Dot(out))
			setbacks[n] = corner.Radius * math.Abs(math.Tan(turns[n]/2))
		}
	}
	loop, fits := make(Loop, 0, 2*count), true
	for n, corner := range corners {
		length := way(n).Length()
		straight := length - setbacks[n] - setbacks[(n+1)%count]
		fits = fits && straight > -1e-9*length
		if setbacks[n] > 0 {
			loop = append(loop, Edge{corner.Sub(way(n + count - 1).Unit().Scale(setbacks[n])), math.Tan(turns[n] / 4)})
		}
		if straight > 1e-4*length {
			loop = append(loop, Edge{Point: corner.Add(way(n).Unit().Scale(setbacks[n]))})
		}
	}
	return loop, fits
}

// RoundedRectangle is centred on the origin. The radius is cut down to what fits.
func RoundedRectangle(width, height, radius float64) Loop {
	x, y, r := width/2, height/2, min(radius, width/2, height/2)
	loop, _ := Rounded(C(-x, -y, r), C(x, -y, r), C(x, y, r), C(-x, y, r))
	return loop
}

// RegularPolygon is centred on the origin, and sized across its flats.
func RegularPolygon(sides int, acrossFlats float64) Loop {
	half := math.Pi / float64(sides)
	loop := make(Loop, sides)
	for n := range loop {
		loop[n].Point = Point{X: acrossFlats / 2 / math.Cos(half)}.Turn(half * float64(2*n+1))
	}
	return loop
}

// Thicken returns the area within half a thickness of a line of distinct points, with mitred bends.
// A line that ends where it starts gives a tube.
func Thicken(line []Point, thickness float64) Region {
	closed := len(line) > 3 && line[0].Sub(line[len(line)-1]).Length() < thickness*1e-3
	if closed {
		line = line[:len(line)-1]
	}
	count := len(line)
	left, right := make([]Point, count), make([]Point, count)
	for n, p := range line {
		in, out := p.Sub(line[(n+count-1)%count]).Unit(), line[(n+1)%count].Sub(p).Unit()
		if n == 0 && !closed {
			in = out
		} else if n == count-1 && !closed {
			out = in
		}
		offset := in.Add(out).Left().Scale(thickness / 2 / max(1+in.Dot(out), 1e-9))
		left[n], right[n] = p.Add(offset), p.Sub(offset)
	}
	left, right = withoutBacktracks(left, line, closed), withoutBacktracks(right, line, closed)
	if !closed {
		slices.Reverse(left)
		return NewRegion(Polygon(append(right, left...)...))
	}
	outer, inner := Polygon(left...), Polygon(right...)
	if math.Abs(outer.Area()) < math.Abs(inner.Area()) {
		outer, inner = inner, outer
	}
	return NewRegion(outer, inner)
}

// withoutBacktracks makes a sharp corner of each bend that is tighter than half the thickness, where the inner
// side of a thickened line would run backward.
func withoutBacktracks(side, line []Point, closed bool) []Point {
	if closed {
		return side
	}
	kept, last := []Point{side[0]}, -1 // last is the last edge that ran forward
	for n := range len(side) - 1 {
		way := line[n+1].Sub(line[n]).Unit()
		if side[n+1].Sub(side[n]).Dot(way) <= 1e-3*line[n+1].Sub(line[n]).Length() {
			continue
		}
		if last >= 0 {
			corner := side[n]
			if before := line[last+1].Sub(line[last]).Unit(); last < n-1 && math.Abs(before.Cross(way)) > 1e-9 {
				corner = side[last].Add(before.Scale(side[n].Sub(side[last]).Cross(way) / before.Cross(way)))
			}
			kept = append(kept, corner)
		}
		last = n
	}
	return append(kept, side[len(side)-1])
}
