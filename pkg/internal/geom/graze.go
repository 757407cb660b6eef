package geom

import (
	"math"
	"slices"
)

// WithGrazes returns the same region, with a corner on each arc where it comes nearest to an edge that it may touch.
// Check and Mended see an arc only by its chords, which would hide such a place.
func (r Region) WithGrazes(tolerance float64) Region {
	edges, arcs := 0, 0
	for _, loop := range r {
		edges += len(loop)
		for _, edge := range loop {
			if edge.Bulge != 0 {
				arcs++
			}
		}
	}
	if arcs == 0 || edges > mostMendedSides {
		return r
	}
	divided := make(Region, len(r))
	for n, loop := range r {
		for k, edge := range loop {
			if edge.Bulge == 0 {
				divided[n] = append(divided[n], edge)
				continue
			}
			a := newArc(loop, k, tolerance)
			divided[n] = a.appendDivided(divided[n], r.grazes(a, n, k), tolerance)
		}
	}
	return divided
}

// arc is an edge that bulges.
type arc struct {
	start, centre Point
	radius, angle float64
	hidden        float64 // how near something may come to it, and yet be clear of its chords
}

func newArc(loop Loop, n int, tolerance float64) (a arc) {
	a.start = loop[n].Point
	a.centre, a.radius, a.angle = loop.Arc(n)
	step := a.angle / float64(chords(a.angle, checkSegments))
	a.hidden = a.radius*(1-math.Cos(step/2)) + tolerance
	return a
}

// grazes returns the shares of the way along an arc, which is an edge of a loop, at which it grazes other edges.
func (r Region) grazes(a arc, ownLoop, ownEdge int) (shares []float64) {
	consider := func(way Point, distanceTo func(Point) float64) {
		for _, spoke := range []Point{way.Scale(a.radius), way.Scale(-a.radius)} {
			if distanceTo(a.centre.Add(spoke)) <= a.hidden {
				shares = append(shares, a.share(spoke))
			}
		}
	}
	for n, loop := range r {
		for k, edge := range loop {
			apart := max(k-ownEdge, ownEdge-k)
			if isNeighbour := n == ownLoop && (apart <= 1 || apart == len(loop)-1); isNeighbour {
				continue
			}
			consider(edge.Sub(a.centre).Unit(), func(p Point) float64 { return p.Sub(edge.Point).Length() })
			if edge.Bulge == 0 {
				straight := side{a: edge.Point, b: loop.End(k)}
				consider(straight.b.Sub(straight.a).Unit().Left(), straight.distance)
				continue
			}
			other := newArc(loop, k, 0)
			consider(other.centre.Sub(a.centre).Unit(), other.clearance)
		}
	}
	return shares
}

// share returns how far along the arc a spoke is. It is above 1 if the spoke misses the arc.
func (a arc) share(spoke Point) float64 {
	first := a.start.Sub(a.centre)
	turn := math.Atan2(first.Cross(spoke), first.Dot(spoke)) * math.Copysign(1, a.angle)
	return math.Mod(turn+2*math.Pi, 2*math.Pi) / math.Abs(a.angle)
}

// clearance returns how far a point is from the arc, less what its chords hide.
func (a arc) clearance(p Point) float64 {
	if a.share(p.Sub(a.centre)) > 1 {
		return math.Inf(1)
	}
	return math.Abs(p.Sub(a.centre).Length()-a.radius) - a.hidden
}

// appendDivided appends the arc as edges that end at some shares of the way along it.
func (a arc) appendDivided(loop Loop, shares []float64, tolerance float64) Loop {
	const shortest = 100 // tolerances; the ends of a shorter edge would seem to touch each other's edges
	least := shortest * tolerance / (a.radius * math.Abs(a.angle))
	slices.Sort(shares)
	from, start := 0.0, a.start
	for _, to := range shares {
		if to > from+least && to < 1-least {
			loop = append(loop, Edge{start, math.Tan(a.angle * (to - from) / 4)})
			from, start = to, a.centre.Add(a.start.Sub(a.centre).Turn(a.angle*to))
		}
	}
	return append(loop, Edge{start, math.Tan(a.angle * (1 - from) / 4)})
}
