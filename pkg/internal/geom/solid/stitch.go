package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

type edge struct{ from, to int }

// sheet is all the polygons of one plane. Edges between two of them run both ways and cancel, which merges them.
type sheet struct {
	plane
	edges []edge
}

// stitch joins convex polygons into closed solids.
func stitch(polygons []polygon, tolerance float64) ([]*Mesh, error) {
	w := welder{tolerance: tolerance, buckets: map[[3]int64][]int{}}
	sheets := sheetsOf(polygons, &w)
	index := newPointIndex(w.points)
	whole := &Mesh{Points: w.points}
	for _, s := range sheets {
		var edges []edge
		for _, e := range uncancelled(s.edges) {
			edges = index.appendDivided(edges, e, tolerance)
		}
		faces, err := whole.trace(uncancelled(edges), s.normal)
		if err != nil {
			return nil, err
		}
		whole.Faces = append(whole.Faces, faces...)
	}
	whole.dropStraightCorners(tolerance)
	return whole.shells()
}

func sheetsOf(polygons []polygon, w *welder) []*sheet {
	var sheets []*sheet
	near := map[[4]int64][]*sheet{}
	for _, p := range polygons {
		if len(p.points) < 3 {
			continue
		}
		// The odd shift keeps round numbers away from the edges of buckets.
		bucket := func(v float64) int64 { return int64(math.Floor(v + 0.4321)) }
		key := [4]int64{bucket(p.normal.X * 1e3), bucket(p.normal.Y * 1e3), bucket(p.normal.Z * 1e3), bucket(p.offset / w.tolerance / 1e3)}
		at := slices.IndexFunc(near[key], func(s *sheet) bool {
			inside, outside := s.reach(p.points, w.tolerance/4)
			return !inside && !outside
		})
		if at < 0 {
			sheets = append(sheets, &sheet{plane: p.plane})
			at, near[key] = len(near[key]), append(near[key], sheets[len(sheets)-1])
		}
		s, from := near[key][at], w.number(p.points[len(p.points)-1])
		for _, point := range p.points {
			to := w.number(point)
			s.edges, from = append(s.edges, edge{from, to}), to
		}
	}
	return sheets
}

// uncancelled drops each pair of edges that run against each other, in place.
func uncancelled(edges []edge) (kept []edge) {
	slices.SortFunc(edges, func(a, b edge) int {
		return cmp.Or(min(a.from, a.to)-min(b.from, b.to), max(a.from, a.to)-max(b.from, b.to))
	})
	kept = edges[:0]
	for _, e := range edges {
		if last := len(kept) - 1; last >= 0 && kept[last] == (edge{e.to, e.from}) {
			kept = kept[:last]
		} else if e.from != e.to {
			kept = append(kept, e)
		}
	}
	return kept
}

// welder gives points that are within tolerance of each other one number.
type welder struct {
	points    []geom.Vec
	buckets   map[[3]int64][]int
	tolerance float64
}

func (w *welder) number(p geom.Vec) int {
	bucket := func(v float64) int64 { return int64(math.Floor(v/w.tolerance/64 + 0.4321)) }
	for x := bucket(p.X - w.tolerance); x <= bucket(p.X+w.tolerance); x++ {
		for y := bucket(p.Y - w.tolerance); y <= bucket(p.Y+w.tolerance); y++ {
			for z := bucket(p.Z - w.tolerance); z <= bucket(p.Z+w.tolerance); z++ {
				for _, n := range w.buckets[[3]int64{x, y, z}] {
					if w.points[n].Distance(p) <= w.tolerance {
						return n
					}
				}
			}
		}
	}
	key := [3]int64{bucket(p.X), bucket(p.Y), bucket(p.Z)}
	w.buckets[key], w.points = append(w.buckets[key], len(w.points)), append(w.points, p)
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
			order[n], values[n] = n, points[n].Array()[axis]
		}
		slices.SortFunc(order, func(a, b int) int { return cmp.Compare(values[a], values[b]) })
		slices.Sort(values)
		index.along[axis], index.values[axis] = order, values
	}
	return index
}

// appendDivided appends an edge, divided at every point that lies on it.
func (index *pointIndex) appendDivided(edges []edge, e edge, tolerance float64) []edge {
	a, b := index.points[e.from], index.points[e.to]
	box := geom.NoBox.With(a, b)
	candidates := index.along[0]
	for axis, order := range index.along {
		first, _ := slices.BinarySearch(index.values[axis], box.Min.Array()[axis]-tolerance)
		if end, _ := slices.BinarySearch(index.values[axis], box.Max.Array()[axis]+tolerance); end-first < len(candidates) {
			candidates = order[first:end]
		}
	}
	way, length := b.Sub(a).Unit(), a.Distance(b)
	along := func(n int) float64 { return index.points[n].Sub(a).Dot(way) }
	var stops []int
	for _, n := range candidates {
		if t := along(n); n != e.from && n != e.to && t > 0 && t < length && a.Add(way.Scale(t)).Distance(index.points[n]) <= tolerance/2 {
			stops = append(stops, n)
		}
	}
	slices.SortFunc(stops, func(m, n int) int { return cmp.Or(cmp.Compare(along(m), along(n)), m-n) })
	for _, stop := range stops {
		edges, e.from = append(edges, edge{e.from, stop}), stop
	}
	return append(edges, e)
}
