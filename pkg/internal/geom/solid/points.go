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

func newWelder(tolerance float64) *welder {
	return &welder{tolerance: tolerance, buckets: map[[3]int64][]int{}}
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

// pointIndex finds the points that lie on an edge.
type pointIndex struct {
	points []geom.Vec
	tree   *boxTree
	near   []int // a buffer
}

func newPointIndex(points []geom.Vec) *pointIndex {
	spot := func(n int) geom.Box { return geom.Box{Min: points[n], Max: points[n]} }
	return &pointIndex{points: points, tree: newBoxTree(len(points), spot)}
}

// appendDivided appends an edge, divided at every point that lies on it.
func (index *pointIndex) appendDivided(edges []edge, e edge, tolerance float64) []edge {
	a, b := index.points[e.from], index.points[e.to]
	way, length := b.Sub(a).Unit(), a.Distance(b)
	along := func(n int) float64 { return index.points[n].Sub(a).Dot(way) }
	var stops []int
	box := geom.NoBox.With(a, b)
	index.near = index.tree.appendNear(index.near[:0], &box, tolerance)
	for _, n := range index.near {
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
