package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// trace follows the edges of one plane into loops, and puts each hole into the face around it.
func (m *Mesh) trace(edges []edge, normal geom.Vec) ([]Face, error) {
	next := make(map[int]int, len(edges))
	for _, e := range edges {
		if _, twice := next[e.from]; twice {
			return nil, errTouches
		}
		next[e.from] = e.to
	}
	var faces []Face
	var holes [][]int
	for _, e := range edges {
		var loop []int
		at := e.from
		for to, ok := next[at]; ok; to, ok = next[at] {
			delete(next, at)
			loop = append(loop, at)
			at = to
		}
		switch {
		case at != e.from:
			return nil, errNotClosed
		case len(loop) == 0:
		case geom.Normal(m.corners(loop)).Dot(normal) > 0:
			faces = append(faces, Face{loop})
		default:
			holes = append(holes, loop)
		}
	}
	if len(holes) == 0 {
		return faces, nil
	}
	return faces, m.placeHoles(faces, holes, geom.FrameZ(geom.Vec{}, normal))
}

// placeHoles adds each hole to the smallest face around it.
func (m *Mesh) placeHoles(faces []Face, holes [][]int, frame geom.Frame) error {
	outlines := make([][]geom.Point, len(faces))
	areas := make([]float64, len(faces))
	for n, face := range faces {
		outlines[n] = flatten(m.corners(face[0]), frame)
		areas[n] = geom.Polygon(outlines[n]...).Area()
	}
	for _, hole := range holes {
		corner := frame.Flat(m.Points[hole[0]])
		host, least := -1, math.Inf(1)
		for n, outline := range outlines {
			if areas[n] < least && geom.Encloses(outline, corner) {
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

// dropStraightCorners removes the points that only clipping put in the middle of an edge.
func (m *Mesh) dropStraightCorners(tolerance float64) {
	uses := make([]int, len(m.Points))
	bent := make([]bool, len(m.Points))
	for _, face := range m.Faces {
		for _, loop := range face {
			for n, at := range loop {
				before, after := m.Points[loop[(n+len(loop)-1)%len(loop)]], m.Points[loop[(n+1)%len(loop)]]
				uses[at]++
				offLine := m.Points[at].Sub(before).Cross(after.Sub(before).Unit()).Length()
				bent[at] = bent[at] || offLine > tolerance
			}
		}
	}
	for _, face := range m.Faces {
		for n, loop := range face {
			face[n] = slices.DeleteFunc(loop, func(at int) bool { return uses[at] == 2 && !bent[at] })
		}
	}
}
