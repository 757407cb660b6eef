package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// cornerRule says whether two faces of one plane may share a corner. On a curved solid they do so by chance. Among
// cuts it is mostly a sign that two of them touch along an edge.
type cornerRule bool

const (
	cornersApart  cornerRule = false
	cornersShared cornerRule = true
)

// trace follows the edges of one plane into loops, and puts each hole into the face around it.
func (m *Mesh) trace(edges []edge, normal geom.Vec, corners cornerRule) ([]Face, error) {
	leaving := slices.Clone(edges)
	slices.SortStableFunc(leaving, func(a, b edge) int { return a.from - b.from })
	used := make(map[edge]bool, len(edges))
	var faces []Face
	var holes [][]int
	for _, first := range edges {
		if used[first] {
			continue
		}
		loop, err := m.follow(first, leaving, used, normal)
		switch {
		case err != nil:
			return nil, err
		case geom.Normal(m.corners(loop)).Dot(normal) > 0:
			faces = append(faces, Face{loop})
		default:
			holes = append(holes, loop)
		}
	}
	// A hole's corner might be the shared one, and would not tell which face it is in.
	shared := len(slices.CompactFunc(leaving, func(a, b edge) bool { return a.from == b.from })) < len(edges)
	if shared && (corners == cornersApart || len(holes) > 0) {
		return nil, errTouches
	}
	if len(holes) == 0 {
		return faces, nil
	}
	return faces, m.placeHoles(faces, holes, geom.FrameZ(geom.Vec{}, normal))
}

// follow returns the loop that starts with an edge, of edges that are sorted by their starts. Two faces of a plane may
// share a corner, where the sharpest left turn keeps them apart; but no loop may pass a point twice.
func (m *Mesh) follow(first edge, edges []edge, used map[edge]bool, normal geom.Vec) (loop []int, err error) {
	way := func(e edge) geom.Vec { return m.Points[e.to].Sub(m.Points[e.from]) }
	for e := first; len(loop) == 0 || e != first; {
		if used[e] {
			return nil, errNotClosed
		}
		used[e] = true
		loop = append(loop, e.from)
		from, found := slices.BinarySearchFunc(edges, e.to, func(e edge, point int) int { return e.from - point })
		if !found {
			return nil, errNotClosed
		}
		in := way(e)
		turn := func(out edge) float64 { return math.Atan2(in.Cross(way(out)).Dot(normal), in.Dot(way(out))) }
		e = edges[from]
		for n := from + 1; n < len(edges) && edges[n].from == e.from; n++ {
			if slices.Contains(loop[1:], e.from) || edges[n] == e {
				return nil, errTouches
			}
			if turn(edges[n]) > turn(e) {
				e = edges[n]
			}
		}
		if e != first && e.from == first.from {
			return nil, errTouches
		}
	}
	return loop, nil
}

// placeHoles adds each hole to the smallest face around it.
func (m *Mesh) placeHoles(faces []Face, holes [][]int, frame geom.Frame) error {
	outlines := make([][]geom.Point, len(faces))
	areas := make([]float64, len(faces))
	for n, face := range faces {
		outlines[n] = flatten(m.corners(face[0]), frame)
		areas[n] = geom.Polygon(outlines[n]...).Area()
	}
	tree := newBoxTree(len(faces), func(n int) geom.Box { return geom.Polygon(outlines[n]...).Bounds() })
	for _, hole := range holes {
		corner := frame.Flat(m.Points[hole[0]])
		host, least := -1, math.Inf(1)
		for _, n := range tree.appendNear(nil, &geom.Box{Min: corner.Vec(), Max: corner.Vec()}, 0) {
			if areas[n] < least && geom.Encloses(outlines[n], corner) {
				host, least = n, areas[n]
			}
		}
		if host < 0 {
			return errNotClosed
		}
		faces[host] = append(faces[host], hole)
	}
	return nil
}

// dropStraightCorners removes the points that only clipping put in the middle of an edge. Only the first so many
// faces have been clipped, and the others are shared with another mesh.
func (m *Mesh) dropStraightCorners(clipped int, tolerance float64) {
	uses := make([]int, len(m.Points))
	bent := make([]bool, len(m.Points))
	for _, face := range m.Faces[:clipped] {
		for _, loop := range face {
			for n, at := range loop {
				before, after := m.Points[loop[(n+len(loop)-1)%len(loop)]], m.Points[loop[(n+1)%len(loop)]]
				uses[at]++
				offLine := m.Points[at].Sub(before).Cross(after.Sub(before).Unit()).Length()
				bent[at] = bent[at] || offLine > tolerance
			}
		}
	}
	for _, face := range m.Faces[clipped:] {
		for _, loop := range face {
			for _, at := range loop {
				bent[at] = true
			}
		}
	}
	for _, face := range m.Faces[:clipped] {
		for n, loop := range face {
			face[n] = slices.DeleteFunc(loop, func(at int) bool { return uses[at] <= 2 && !bent[at] })
		}
	}
}
