package body

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Fineness says how solids are faceted.
type Fineness struct {
	Segments  int     // chords to a full circle
	Tolerance float64 // points closer than this are one
}

// fewestSegments is the least number of chords that still looks round.
const fewestSegments = 8

// shareFor returns the share of the full number of chords that keeps a circle as near to its polygon as one of a
// full radius is. It is between a least share and 1.
func shareFor(radius, fullRadius, least float64) float64 {
	return min(max(math.Sqrt(radius/fullRadius), least), 1)
}

// inQuarters rounds a number of chords up, so that a circle keeps a corner at each end of both its axes.
func inQuarters(segments float64) int { return max(4*int(math.Ceil(segments/4)), fewestSegments) }

// segmentsOf returns the chords to a circle that an outline's widest arc needs.
func (f Fineness) segmentsOf(region geom.Region) int {
	const (
		fullRadius = 100_000 // tolerances, or 100 mm: 48 chords stray from it by 0.2 mm
		leastShare = 1.0 / 3 // A bolt hole still looks round.
	)
	widest := 0.0
	for _, loop := range region {
		for n, edge := range loop {
			if edge.Bulge != 0 {
				_, radius, _ := loop.Arc(n)
				widest = max(widest, radius)
			}
		}
	}
	return inQuarters(float64(f.Segments) * shareFor(widest, fullRadius*f.Tolerance, leastShare))
}

// chordsOf returns how many chords a leg of an axis needs for its size.
func (f Fineness) chordsOf(leg geom.Leg) int {
	const (
		fullRadius = 1_250_000 // tolerances, or 1.25 m: 96 chords stray from it by 0.7 mm
		leastShare = 0.5       // With 48 chords, a bend keeps 99.7% of its volume.
	)
	share := shareFor(leg.From.Distance(leg.Centre), fullRadius*f.Tolerance, leastShare)
	return leg.Chords(inQuarters(float64(finerAxis*f.Segments)*share), f.Tolerance)
}

// balanced returns a region as polygons that have its true area.
func balanced(region geom.Region, segments int) [][]geom.Point {
	rings := make([][]geom.Point, len(region))
	for n, loop := range region {
		rings[n] = loop.Balanced(segments)
	}
	return rings
}
