package geom

import (
	"cmp"
	"slices"
)

// ConvexParts divides a polygon, given as its outer ring and its holes, into convex anticlockwise polygons.
// It cuts along x at the corners, so the parts are trapezoids. Corners closer in y than tolerance share a cut.
func ConvexParts(rings [][]Point, tolerance float64) [][]Point {
	if len(rings) == 1 && isConvex(rings[0]) {
		return rings
	}
	const topRight, topLeft = 2, 3 // a trapezoid grows upward while the same two slopes bound it
	levels, slopes := slopesOf(rings, tolerance)
	var parts [][]Point
	var active []*slope
	for level := range len(levels) - 1 {
		low, high := levels[level], levels[level+1]
		active = slices.DeleteFunc(active, func(s *slope) bool { return s.high.Y <= low })
		for len(slopes) > 0 && slopes[0].low.Y <= low {
			active = append(active, &slopes[0])
			slopes = slopes[1:]
		}
		middle := (low + high) / 2
		slices.SortStableFunc(active, func(a, b *slope) int { return cmp.Compare(a.at(middle).X, b.at(middle).X) })
		for n := 0; n+1 < len(active); n += 2 {
			left, right := active[n], active[n+1]
			if left.partner != right || parts[left.part][topRight].Y != low {
				left.partner = right
				left.part = len(parts)
				parts = append(parts, []Point{left.at(low), right.at(low), {}, {}})
			}
			parts[left.part][topRight] = right.at(high)
			parts[left.part][topLeft] = left.at(high)
		}
	}
	for n, part := range parts {
		parts[n] = slices.CompactFunc(part, func(a, b Point) bool { return a.Sub(b).Length() <= tolerance })
	}
	return slices.DeleteFunc(parts, func(part []Point) bool { return len(part) < 3 })
}

// slope is a side that is not level. While it bounds a part on the left, partner bounds it on the right.
type slope struct {
	low, high Point
	partner   *slope
	part      int
}

func (s *slope) at(y float64) Point {
	if y == s.high.Y {
		return s.high
	}
	return Point{s.low.X + (s.high.X-s.low.X)*(y-s.low.Y)/(s.high.Y-s.low.Y), y}
}

// slopesOf returns the heights of the corners and the sides between them, both from the bottom up.
func slopesOf(rings [][]Point, tolerance float64) (levels []float64, slopes []slope) {
	for _, ring := range rings {
		for _, p := range ring {
			levels = append(levels, p.Y)
		}
	}
	slices.Sort(levels)
	levels = slices.CompactFunc(levels, func(a, b float64) bool { return max(a-b, b-a) <= tolerance })
	snap := func(p Point) Point {
		n, exact := slices.BinarySearch(levels, p.Y)
		if !exact {
			p.Y = levels[max(n-1, 0)]
		}
		return p
	}
	for _, ring := range rings {
		for n := range ring {
			low, high := snap(ring[n]), snap(ring[(n+1)%len(ring)])
			if low.Y > high.Y {
				low, high = high, low
			}
			if low.Y < high.Y {
				slopes = append(slopes, slope{low: low, high: high})
			}
		}
	}
	slices.SortStableFunc(slopes, func(a, b slope) int { return cmp.Compare(a.low.Y, b.low.Y) })
	return levels, slopes
}

func isConvex(ring []Point) bool {
	const rounding = 1e-12 // the sine of a turn that is only rounding
	for n, p := range ring {
		in, out := p.Sub(ring[(n+len(ring)-1)%len(ring)]), ring[(n+1)%len(ring)].Sub(p)
		if in.Cross(out) < -rounding*in.Length()*out.Length() {
			return false
		}
	}
	return true
}
