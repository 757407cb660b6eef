package geom

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

const mostComparisons = 50_000_000

// Cleaned returns the loop without edges shorter than tolerance, and without corners where it runs straight on.
func (l Loop) Cleaned(tolerance float64) Loop {
	var distinct, kept Loop
	for _, edge := range l {
		if last := len(distinct) - 1; last >= 0 && edge.Sub(distinct[last].Point).Length() <= tolerance {
			distinct[last].Bulge = edge.Bulge
		} else {
			distinct = append(distinct, edge)
		}
	}
	for len(distinct) > 1 && distinct[0].Sub(distinct[len(distinct)-1].Point).Length() <= tolerance {
		distinct = distinct[:len(distinct)-1]
	}
	for n, edge := range distinct {
		if math.Abs(edge.Bulge)*distinct.End(n).Sub(edge.Point).Length() < 2*tolerance {
			distinct[n].Bulge = 0
		}
	}
	for n, edge := range distinct {
		before := distinct[(n+len(distinct)-1)%len(distinct)]
		in, out := edge.Sub(before.Point), distinct.End(n).Sub(edge.Point)
		if edge.Bulge != 0 || before.Bulge != 0 || in.Dot(out) < 0 || math.Abs(in.Cross(out)) > 1e-9*in.Dot(out) {
			kept = append(kept, edge)
		}
	}
	return kept
}

type side struct {
	a, b       Point
	low, high  float64 // along the sweep
	ring, step int
}

// Check fails unless the region has an area, no outline crosses or comes within tolerance of one, and each hole is in the material.
func (r Region) Check(tolerance float64) error {
	rings := r.Flatten(32)
	// Sweeping along the longer extent, only nearby sides are compared.
	along, count := P(1, 0), 0
	if size := r[0].Bounds().Size(); size.Y > size.X {
		along = P(0, 1)
	}
	for _, ring := range rings {
		count += len(ring)
	}
	sides := make([]side, 0, count)
	for n, ring := range rings {
		if len(ring) < 3 {
			return errors.New("an outline has no area")
		}
		for k, a := range ring {
			b := ring[(k+1)%len(ring)]
			sides = append(sides, side{a, b, min(a.Dot(along), b.Dot(along)), max(a.Dot(along), b.Dot(along)), n, k})
		}
	}
	if err := checkCrossings(sides, rings, along.Left(), tolerance); err != nil {
		return err
	}
	boxes := make([]Box, len(r))
	for n, loop := range r {
		boxes[n] = loop.Bounds()
		if !(math.Abs(loop.Area()) > tolerance*loop.Perimeter()/2) {
			return errors.New("an outline has no area")
		}
	}
	for n := 1; n < len(rings); n++ {
		for k, ring := range rings {
			if inside := boxes[k].Meets(&boxes[n], 0) && k != n && Encloses(ring, rings[n][0]); inside != (k == 0) {
				return errors.New("an inner outline lies outside the material")
			}
		}
	}
	return nil
}

func checkCrossings(sides []side, rings [][]Point, across Point, tolerance float64) error {
	slices.SortFunc(sides, func(a, b side) int { return cmp.Compare(a.low, b.low) })
	work := 0
	for n := range sides {
		s := &sides[n]
		for k := n + 1; k < len(sides) && sides[k].low <= s.high+tolerance; k++ {
			if work++; work > mostComparisons {
				return errors.New("an outline is too intricate to check")
			}
			other := &sides[k]
			apart := max(s.step-other.step, other.step-s.step)
			neighbours := s.ring == other.ring && (apart == 1 || apart == len(rings[s.ring])-1)
			gap := math.Abs(s.a.Add(s.b).Sub(other.a).Sub(other.b).Dot(across)) - math.Abs(s.a.Sub(s.b).Dot(across)) - math.Abs(other.a.Sub(other.b).Dot(across))
			if !neighbours && gap <= 2*tolerance && s.touches(other, tolerance) {
				return errors.New("an outline crosses or touches itself or another")
			}
		}
	}
	return nil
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
