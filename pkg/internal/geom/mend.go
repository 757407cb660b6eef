package geom

import (
	"math"
	"slices"
)

const (
	// mendSegments is how many chords stand for a circle while it is mended: a multiple of checkSegments.
	mendSegments = 96
	// mostMendedSides keeps mending, which compares each side with each, under a tenth of a second.
	mostMendedSides = 2000
	// mendSnap is how near, in tolerances, points and sides must be to count as touching.
	mendSnap = 5
	// mendGap is how far apart, in tolerances, corners that touched are set.
	mendGap = 10
	// smallFlaw is the share of a loop's area that mending it may change.
	smallFlaw = 0.005
)

// Mended returns the region that a flawed one means, and whether there is one that passes Check.
//
// It drops overruns and spikes, closes slits, joins openings that meet each other or the edge, and parts corners that
// touch. It gives up where the meaning is in doubt: on a loop that crosses itself widely, on material in separate
// pieces, and on an opening that takes nothing away.
func (r Region) Mended(tolerance float64) (Region, bool) {
	count := 0
	for _, ring := range r.Flatten(mendSegments) {
		count += len(ring)
	}
	if count > mostMendedSides {
		return nil, false
	}
	for _, loop := range r {
		alone := NewRegion(loop)
		untangled := alone.untangled(tolerance)
		if untangled == nil || math.Abs(untangled.Area()-alone.Area()) > smallFlaw*alone.Area() {
			return nil, false
		}
	}
	mended := r.untangled(tolerance)
	return mended, mended != nil && mended.Check(tolerance) == nil
}

// untangled returns the boundary of what the loops wind round anticlockwise, or nil if that is not one piece.
func (r Region) untangled(tolerance float64) Region {
	w := newWeb(r, mendSnap*tolerance)
	boundary, ok := w.boundary(len(r))
	if !ok {
		return nil
	}
	rings := w.withoutScraps(w.rings(boundary))
	if rings == nil {
		return nil
	}
	visits := make([]int, len(w.nodes))
	for _, strand := range slices.Concat(rings...) {
		visits[strand.from]++
	}
	region := make(Region, len(rings))
	for n, ring := range rings {
		region[n] = w.loop(ring, visits, mendGap*tolerance).Cleaned(tolerance)
	}
	return region
}

// rings joins strands into closed rings. Where several leave one node, the sharpest left turn keeps to the material.
func (w *web) rings(strands []strand) (rings [][]strand) {
	leaving := make([][]int, len(w.nodes))
	for n, s := range strands {
		leaving[s.from] = append(leaving[s.from], n)
	}
	used := make([]bool, len(strands))
	for at := range strands {
		var ring []strand
		for !used[at] {
			used[at] = true
			last := strands[at]
			ring = append(ring, last)
			sharpest := math.Inf(-1)
			for _, next := range leaving[last.to] {
				if turn := w.turn(last, strands[next]); turn > sharpest {
					at, sharpest = next, turn
				}
			}
		}
		if len(ring) > 0 {
			rings = append(rings, ring)
		}
	}
	return rings
}

// turn returns the angle from one strand to the next, which is positive to the left.
func (w *web) turn(in, out strand) float64 {
	a, b := w.way(in), w.way(out)
	return math.Atan2(a.Cross(b), a.Dot(b))
}

// withoutScraps returns the largest ring and then the holes, or nil if another ring holds more than a scrap.
func (w *web) withoutScraps(rings [][]strand) [][]strand {
	areas := make([]float64, len(rings))
	for n, ring := range rings {
		for _, s := range ring {
			areas[n] += w.nodes[s.from].Cross(w.nodes[s.to]) / 2
		}
	}
	if len(rings) == 0 {
		return nil
	}
	outer := slices.Index(areas, slices.Max(areas))
	kept := [][]strand{rings[outer]}
	for n, area := range areas {
		if area < 0 {
			kept = append(kept, rings[n])
		} else if n != outer && area > smallFlaw*areas[outer] {
			return nil
		}
	}
	return kept
}

// loop returns a ring with its arcs made whole again. A corner of material whose node is visited twice is cut off,
// so that it stands a gap clear.
func (w *web) loop(ring []strand, visits []int, gap float64) Loop {
	// setback returns how much the corner before the nth strand takes from both its strands.
	setback := func(n int) float64 {
		in, out := ring[(n+len(ring)-1)%len(ring)], ring[n%len(ring)]
		turn := w.turn(in, out)
		if visits[out.from] < 2 || turn <= straightOn {
			return 0
		}
		const mostShare = 0.4 // of a strand, which may lose as much at its other end
		wanted := gap / min(2*math.Cos(turn/2), math.Sin(turn/2))
		return min(wanted, mostShare*w.way(in).Length(), mostShare*w.way(out).Length())
	}
	var loop Loop
	angle := 0.0
	for n, s := range ring {
		way := w.way(s)
		before, after := setback(n), setback(n+1)
		if continues := n > 0 && before == 0 && s.arc != noArc && s.arc == ring[n-1].arc; !continues {
			loop = append(loop, Edge{Point: w.nodes[s.from].Add(way.Unit().Scale(before))})
			angle = 0
		}
		angle += s.curvature * (way.Length() - before - after)
		loop[len(loop)-1].Bulge = math.Tan(angle / 4)
		if after > 0 {
			loop = append(loop, Edge{Point: w.nodes[s.to].Sub(way.Unit().Scale(after))})
		}
	}
	return loop
}
