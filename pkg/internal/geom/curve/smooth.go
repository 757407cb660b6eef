package curve

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// smooth is a curve that is known only by its points. Its path is made of arcs that meet without a kink.
type smooth struct {
	at      func(t float64) geom.Vec
	limits  Range
	corners []float64
	// around returns a range that holds the point nearest to p. Only a curve without ends has it.
	around func(p geom.Vec) Range
}

func (s *smooth) At(t float64) geom.Vec { return s.at(t) }
func (s *smooth) Range() Range          { return s.limits }
func (s *smooth) breaks() []float64     { return s.corners }

// spans returns from, the breaks after it and before to, and to.
func (s *smooth) spans(from, to float64) []float64 {
	slack := rounding * (to - from)
	first, _ := slices.BinarySearch(s.corners, from+slack)
	end, _ := slices.BinarySearch(s.corners, to-slack)
	return slices.Concat([]float64{from}, s.corners[first:max(first, end)], []float64{to})
}

func (s *smooth) Nearest(p geom.Vec) float64 {
	const samples = 32 // to a span, which is so short then that the distance has one least value in it
	within := s.limits
	if !within.Bounded() {
		within = s.around(p)
	}
	best := closest{distance: math.Inf(1)}
	spans := s.spans(within.From, within.To)
	for n, from := range spans[:len(spans)-1] {
		step := (spans[n+1] - from) / samples
		before := s.at(from)
		for k := range samples {
			low := from + float64(k)*step
			after := s.at(low + step)
			// No point between two samples is farther from the first than twice their distance.
			if before.Distance(p)-2*before.Distance(after) < best.distance {
				best.consider(s, s.nearestBetween(low, low+step, p), p)
			}
			before = after
		}
	}
	return s.limits.clamp(best.parameter)
}

// nearestBetween narrows a short range down on the point nearest to p.
func (s *smooth) nearestBetween(low, high float64, p geom.Vec) float64 {
	const rounds = 50 // each keeps two thirds, which leaves a billionth
	for range rounds {
		third := (high - low) / 3
		if s.at(low+third).Distance(p) < s.at(high-third).Distance(p) {
			high -= third
		} else {
			low += third
		}
	}
	return (low + high) / 2
}

func (s *smooth) trace(out *tracer, from, to float64) {
	spans := s.spans(from, to)
	for n := range len(spans) - 1 {
		s.fit(out, spans[n], spans[n+1], 0)
	}
}

// fit adds a line or two arcs that stay near the curve between two parameters, or else fits each half.
func (s *smooth) fit(out *tracer, from, to float64, halvings int) {
	const mostHalvings = 30 // Only a jump or a cusp needs more, and a line bridges it.
	out.steps++
	if out.full() || from >= to {
		return
	}
	chord := geom.Path{{From: s.at(from), To: s.at(to)}}
	if halvings == mostHalvings || s.follows(chord, from, to, out.tolerance) {
		out.path = append(out.path, chord...)
		return
	}
	const step = 1e-6 // of the span: small against any bend, and large against rounding
	h := step * (to - from)
	leaving := s.at(from + h).Sub(chord[0].From).Unit()
	arriving := chord[0].To.Sub(s.at(to - h)).Unit()
	arcs := biarc(chord[0], leaving, arriving, out.tolerance)
	const margin = 0.9 // for what lies between the samples
	if arcs != nil && !slices.ContainsFunc(arcs, out.tooDeep) && s.follows(arcs, from, to, margin*Stray*out.tolerance) {
		out.path = append(out.path, arcs...)
		return
	}
	s.fit(out, from, (from+to)/2, halvings+1)
	s.fit(out, (from+to)/2, to, halvings+1)
}

// tooDeep tells whether an arc would stray too far if its chord stood for it, as it may in a faceted solid.
func (out *tracer) tooDeep(arc geom.Leg) bool {
	const mostSag = 250 // tolerances, which is a quarter of a millimetre in a model
	return arc.Length()*arc.Angle/8 > mostSag*out.tolerance
}

// follows tells whether the curve stays within a distance of a path.
func (s *smooth) follows(path geom.Path, from, to, within float64) bool {
	const samples = 13 // a prime, so that they do not all fall on the nodes of a wave
	for n := 1.0; n < samples; n++ {
		p := s.at(from + (to-from)*n/samples)
		if !slices.ContainsFunc(path, func(leg geom.Leg) bool { return distance(leg, p) <= within }) {
			return false
		}
	}
	return true
}

// distance returns how far a point is from a leg that turns little.
func distance(leg geom.Leg, p geom.Vec) float64 {
	share := Line{leg.From, leg.To.Sub(leg.From)}.Nearest(p)
	if leg.Angle != 0 {
		start, spoke := leg.From.Sub(leg.Centre), p.Sub(leg.Centre)
		share = math.Atan2(start.Cross(spoke).Dot(leg.Axis), start.Dot(spoke)) / leg.Angle
	}
	nearest, _ := leg.At(min(max(share, 0), 1))
	return nearest.Distance(p)
}

// biarc returns two arcs that join a chord's ends, leave and arrive in the given directions, and meet without a kink.
// It returns nil if the directions are too far from the chord's.
func biarc(chord geom.Leg, leaving, arriving geom.Vec, tolerance float64) geom.Path {
	const leastCosine = 0.7 // 45 degrees
	span := chord.To.Sub(chord.From)
	if !(min(span.Unit().Dot(leaving), span.Unit().Dot(arriving)) > leastCosine) {
		return nil
	}
	// Both arcs get tangents of one length, reach, for which |span - reach * (leaving + arriving)| = 2 * reach.
	along := span.Dot(leaving.Add(arriving))
	spread := 2 * (1 - leaving.Dot(arriving))
	reach := span.Dot(span) / (along + math.Sqrt(along*along+spread*span.Dot(span)))
	first, second := chord.From.Add(leaving.Scale(reach)), chord.To.Sub(arriving.Scale(reach))
	joint := first.Toward(second, 0.5)
	return geom.Path{
		tangentArc(chord.From, leaving, joint, tolerance),
		tangentArc(joint, second.Sub(first).Unit(), chord.To, tolerance),
	}
}

// tangentArc returns the arc that leaves one point in a direction and reaches another, or a line if that is as good.
func tangentArc(from, leaving, to geom.Vec, tolerance float64) geom.Leg {
	span := to.Sub(from)
	axis := leaving.Cross(span)
	half := math.Atan2(axis.Length(), leaving.Dot(span))
	if sag := span.Length() * half / 4; sag < tolerance {
		return geom.Leg{From: from, To: to}
	}
	radius := span.Length() / 2 / math.Sin(half)
	centre := from.Add(axis.Unit().Cross(leaving).Scale(radius))
	return geom.Leg{From: from, To: to, Centre: centre, Axis: axis.Unit(), Angle: 2 * half}
}
