package geom

import (
	"math"
	"slices"
)

const (
	// closingGap is how near a line's ends must be for it to close, as a share of its thickness.
	closingGap = 1e-3
	// leastAdvance is the share of a line's edge that its side must keep, to count as running forward.
	leastAdvance = 1e-3
	// hairpin keeps a mitre finite where a line turns right back.
	hairpin = 1e-9
)

// Thicken returns the area within half a thickness of a line of distinct points, with mitred bends.
// A line that ends where it starts gives a tube.
func Thicken(line []Point, thickness float64) Region {
	closed := len(line) > 3 && line[0].Sub(line[len(line)-1]).Length() < thickness*closingGap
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
		offset := in.Add(out).Left().Scale(thickness / 2 / max(1+in.Dot(out), hairpin))
		left[n], right[n] = p.Add(offset), p.Sub(offset)
	}
	if !closed {
		left, right = withoutBacktracks(left, line), withoutBacktracks(right, line)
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
func withoutBacktracks(side, line []Point) []Point {
	kept := []Point{side[0]}
	last := -1 // the last edge that ran forward
	for n := range len(side) - 1 {
		way := line[n+1].Sub(line[n]).Unit()
		if side[n+1].Sub(side[n]).Dot(way) <= leastAdvance*line[n+1].Sub(line[n]).Length() {
			continue
		}
		if last >= 0 {
			corner := side[n]
			before := line[last+1].Sub(line[last]).Unit()
			if skipped := last < n-1; skipped && math.Abs(before.Cross(way)) > straightOn {
				corner = side[last].Add(before.Scale(side[n].Sub(side[last]).Cross(way) / before.Cross(way)))
			}
			kept = append(kept, corner)
		}
		last = n
	}
	return append(kept, side[len(side)-1])
}
