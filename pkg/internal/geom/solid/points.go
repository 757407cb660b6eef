package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// bucket returns the unit interval that v is in. The odd shift keeps round numbers away from the intervals' ends.
func bucket(v float64) int64 { return int64(math.Floor(v + 0.4321)) }

// welder gives points that are within tolerance of each other one number.
type welder struct {
	points    []geom.Vec
	buckets   map[[3]int64][]int
	tolerance float64
}

func (w *welder) number(p geom.Vec) int {
	const width = 64 // of a bucket, in tolerances: most points are then near no other bucket
	of := func(v float64) int64 { return bucket(v / w.tolerance / width) }
	for x := of(p.X - w.tolerance); x <= of(p.X+w.tolerance); x++ {
		for y := of(p.Y - w.tolerance); y <= of(p.Y+w.tolerance); y++ {
			for z := of(p.Z - w.tolerance); z <= of(p.Z+w.tolerance); z++ {
				for _, n := range w.buckets[[3]int64{x, y, z}] {
					if w.points[n].Distance(p) <= w.tolerance {
						return n
					}
				}
			}
		}
	}
	key := [3]int64{of(p.X), of(p.Y), of(p.Z)}
	w.buckets[key] = append(w.buckets[key], len(w.points))
	w.points = append(w.points, p)
	return len(w.points) - 1
}

// pointIndex has the points in order along each axis.
type pointIndex struct {
	points []geom.Vec
	along  [3][]int
	values [3][]float64 // their coordinates, in that order
}

func newPointIndex(points []geom.Vec) *pointIndex {
	index := &pointIndex{points: points}
	for axis := range index.along {
		order, values := make([]int, len(points)), make([]float64, len(points))
		for n := range order {
			order[n] = n
			values[n] = points[n].Array()[axis]
		}
		slices.SortFunc(order, func(a, b int) int { return cmp.Compare(values[a], values[b]) })
		slices.Sort(values)
		index.along[axis], index.values[axis] = order, values
	}
	return index
}

// candidates returns the points that may be within tolerance of a box: those in its range on the emptiest axis.
func (index *pointIndex) candidates(box geom.Box, tolerance float64) []int {
	fewest := index.along[0]
	for axis, order := range index.along {
		first, _ := slices.BinarySearch(index.values[axis], box.Min.Array()[axis]-tolerance)
		end, _ := slices.BinarySearch(index.values[axis], box.Max.Array()[axis]+tolerance)
		if end-first < len(fewest) {
			fewest = order[first:end]
		}
	}
	return fewest
}

// appendDivided appends an edge, divided at every point that lies on it.
func (index *pointIndex) appendDivided(edges []edge, e edge, tolerance float64) []edge {
	a, b := index.points[e.from], index.points[e.to]
	way, length := b.Sub(a).Unit(), a.Distance(b)
	along := func(n int) float64 { return index.points[n].Sub(a).Dot(way) }
	var stops []int
	for _, n := range index.candidates(geom.NoBox.With(a, b), tolerance) {
		t := along(n)
		betweenEnds := n != e.from && n != e.to && t > 0 && t < length
		if betweenEnds && a.Add(way.Scale(t)).Distance(index.points[n]) <= tolerance/2 {
			stops = append(stops, n)
		}
	}
	slices.SortFunc(stops, func(m, n int) int { return cmp.Or(cmp.Compare(along(m), along(n)), m-n) })
	for _, stop := range stops {
		edges = append(edges, edge{e.from, stop})
		e.from = stop
	}
	return append(edges, e)
}
