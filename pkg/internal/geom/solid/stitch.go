package solid

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// edge runs between two numbered points.
type edge struct{ from, to int }

// sheet is all the polygons of one plane. Edges between two of them run both ways and cancel, which merges them.
type sheet struct {
	plane
	edges []edge
}

// stitch joins convex polygons into closed solids.
func stitch(polygons []polygon, tolerance float64, corners cornerRule) ([]*Mesh, error) {
	whole, err := joinFaces(polygons, newWelder(tolerance), corners)
	if err != nil {
		return nil, err
	}
	whole.dropStraightCorners(len(whole.Faces), tolerance)
	return whole.shells()
}

// joinFaces joins the convex polygons of each plane into faces.
func joinFaces(polygons []polygon, w *welder, corners cornerRule) (*Mesh, error) {
	sheets := sheetsOf(polygons, w)
	index := newPointIndex(w.points)
	whole := &Mesh{Points: w.points}
	for _, s := range sheets {
		faces, err := whole.trace(s.outline(index, w.tolerance), s.normal, corners)
		if err != nil {
			return nil, err
		}
		whole.Faces = append(whole.Faces, faces...)
	}
	return whole, nil
}

// outline returns the edges that are left when the sheet's polygons are merged.
func (s *sheet) outline(index *pointIndex, tolerance float64) (edges []edge) {
	for _, e := range uncancelled(s.edges) {
		edges = index.appendDivided(edges, e, tolerance)
	}
	return uncancelled(edges)
}

// openEnds returns the starts of the edges that have a face on only one side, or more than one on a side.
func openEnds(polygons []polygon, tolerance float64) *boxTree {
	w := newWelder(tolerance)
	sheets := sheetsOf(polygons, w)
	index := newPointIndex(w.points)
	uses := map[edge]int{}
	var edges []edge
	for _, s := range sheets {
		for _, e := range s.outline(index, tolerance) {
			uses[e]++
			edges = append(edges, e)
		}
	}
	edges = slices.DeleteFunc(edges, func(e edge) bool { return uses[e] == 1 && uses[edge{e.to, e.from}] == 1 })
	return newBoxTree(len(edges), func(n int) geom.Box { return geom.NoBox.With(w.points[edges[n].from]) })
}

// sheetsOf sorts polygons by their planes, and welds their corners.
func sheetsOf(polygons []polygon, w *welder) []*sheet {
	onSheet := w.tolerance / 4 // two polygons of a sheet are then too close to make a step between welded points
	var sheets []*sheet
	near := map[[4]int64][]*sheet{}
	for _, p := range polygons {
		if len(p.points) < 3 {
			continue
		}
		key := p.key(w.tolerance)
		at := slices.IndexFunc(near[key], func(s *sheet) bool {
			inside, outside := s.reach(p.points, onSheet)
			return !inside && !outside
		})
		if at < 0 {
			at = len(near[key])
			added := &sheet{plane: p.plane}
			sheets = append(sheets, added)
			near[key] = append(near[key], added)
		}
		s := near[key][at]
		from := w.number(p.points[len(p.points)-1])
		for _, point := range p.points {
			to := w.number(point)
			s.edges = append(s.edges, edge{from, to})
			from = to
		}
	}
	return sheets
}

// key returns numbers that planes share if they are one but for rounding.
func (p plane) key(tolerance float64) [4]int64 {
	const (
		perRadian = 1e3 // buckets of direction
		thickness = 1e3 // of a bucket of offset, in tolerances
	)
	normal := p.normal.Scale(perRadian)
	return [4]int64{bucket(normal.X), bucket(normal.Y), bucket(normal.Z), bucket(p.offset / tolerance / thickness)}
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
