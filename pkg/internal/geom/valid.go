package geom

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

const (
	// mostComparisons bounds the pairs of sides that one check looks at, so that it ends within a second.
	mostComparisons = 50_000_000
	// checkSegments is how many chords stand for a circle in a check: they stray from it by 0.5% of its radius.
	checkSegments = 32
	// straightOn is the angle, in radians, of a turn that is only rounding.
	straightOn = 1e-9
)

var (
	errNoArea    = errors.New("an outline has no area")
	errCrosses   = errors.New("an outline crosses or touches itself or another")
	errOutside   = errors.New("an inner outline lies outside the material")
	errIntricate = errors.New("an outline is too intricate to check")
)

// side is a straight edge of a flattened region.
type side struct {
	a, b       Point
	low, high  float64 // its extent along the sweep
	ring, step int     // which ring it is of, and which edge of that ring
}

// Check fails unless the region has an area, no outline crosses or comes within tolerance of one, and each hole is
// in the material.
func (r Region) Check(tolerance float64) error {
	rings := r.Flatten(checkSegments)
	if slices.ContainsFunc(rings, func(ring []Point) bool { return len(ring) < 3 }) {
		return errNoArea
	}
	// Sweeping along the longer extent, only nearby sides are compared.
	along := P(1, 0)
	if size := r[0].Bounds().Size(); size.Y > size.X {
		along = P(0, 1)
	}
	if err := checkCrossings(rings, along, tolerance); err != nil {
		return err
	}
	boxes := make([]Box, len(r))
	for n, loop := range r {
		boxes[n] = loop.Bounds()
		if wideEnough := math.Abs(loop.Area()) > tolerance*loop.Perimeter()/2; !wideEnough {
			return errNoArea
		}
	}
	for hole := 1; hole < len(rings); hole++ {
		for n, ring := range rings {
			inside := n != hole && boxes[n].Meets(&boxes[hole], 0) && Encloses(ring, rings[hole][0])
			if isOuter := n == 0; inside != isOuter {
				return errOutside
			}
		}
	}
	return nil
}

// sweptSides returns the sides of the rings, in the order in which a sweep along a direction meets them.
func sweptSides(rings [][]Point, along Point) []side {
	count := 0
	for _, ring := range rings {
		count += len(ring)
	}
	sides := make([]side, 0, count)
	for n, ring := range rings {
		for k, a := range ring {
			b := ring[(k+1)%len(ring)]
			from, to := a.Dot(along), b.Dot(along)
			sides = append(sides, side{a: a, b: b, low: min(from, to), high: max(from, to), ring: n, step: k})
		}
	}
	slices.SortFunc(sides, func(a, b side) int { return cmp.Compare(a.low, b.low) })
	return sides
}

func checkCrossings(rings [][]Point, along Point, tolerance float64) error {
	sides := sweptSides(rings, along)
	comparisons := 0
	for n := range sides {
		s := &sides[n]
		for k := n + 1; k < len(sides) && sides[k].low <= s.high+tolerance; k++ {
			comparisons++
			if comparisons > mostComparisons {
				return errIntricate
			}
			other := &sides[k]
			apart := max(s.step-other.step, other.step-s.step)
			neighbours := s.ring == other.ring && (apart == 1 || apart == len(rings[s.ring])-1)
			if !neighbours && s.gap(other, along.Left()) <= tolerance && s.touches(other, tolerance) {
				return errCrosses
			}
		}
	}
	return nil
}

// gap returns how far apart two sides' extents are along a direction. It is negative where they overlap.
func (s *side) gap(other *side, way Point) float64 {
	between := math.Abs(s.a.Add(s.b).Sub(other.a).Sub(other.b).Dot(way))
	return (between - math.Abs(s.a.Sub(s.b).Dot(way)) - math.Abs(other.a.Sub(other.b).Dot(way))) / 2
}

func (s *side) touches(other *side, tolerance float64) bool {
	straddles := func(s, other *side) bool {
		way := s.b.Sub(s.a).Unit()
		first, second := way.Cross(other.a.Sub(s.a)), way.Cross(other.b.Sub(s.a))
		return min(first, second) < -tolerance && max(first, second) > tolerance
	}
	return straddles(s, other) && straddles(other, s) ||
		min(s.distance(other.a), s.distance(other.b), other.distance(s.a), other.distance(s.b)) < tolerance
}

func (s *side) distance(p Point) float64 {
	way := s.b.Sub(s.a)
	t := min(1, max(0, p.Sub(s.a).Dot(way)/way.Dot(way)))
	return s.a.Add(way.Scale(t)).Sub(p).Length()
}

// Encloses tells whether p is inside a polygon.
func Encloses(ring []Point, p Point) (inside bool) {
	for n, a := range ring {
		b := ring[(n+1)%len(ring)]
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	return inside
}
