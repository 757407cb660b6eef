package solid

import (
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

var errTouches = errors.New("its faces touch along an edge or at a corner")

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
			loop, at = append(loop, at), to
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

func (m *Mesh) placeHoles(faces []Face, holes [][]int, frame geom.Frame) error {
	outlines, areas := make([][]geom.Point, len(faces)), make([]float64, len(faces))
	for n, face := range faces {
		outlines[n] = flatten(m.corners(face[0]), frame)
		areas[n] = geom.Polygon(outlines[n]...).Area()
	}
	for _, hole := range holes {
		host, least, corner := -1, math.Inf(1), flatten(m.corners(hole[:1]), frame)[0]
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
	uses, bent := make([]int, len(m.Points)), make([]bool, len(m.Points))
	for _, face := range m.Faces {
		for _, loop := range face {
			for n, at := range loop {
				before, after := m.Points[loop[(n+len(loop)-1)%len(loop)]], m.Points[loop[(n+1)%len(loop)]]
				uses[at]++
				bent[at] = bent[at] || m.Points[at].Sub(before).Cross(after.Sub(before).Unit()).Length() > tolerance
			}
		}
	}
	for _, face := range m.Faces {
		for n, loop := range face {
			face[n] = slices.DeleteFunc(loop, func(at int) bool { return uses[at] == 2 && !bent[at] })
		}
	}
}

// shells checks that each edge is used once each way, and returns the connected solids.
func (m *Mesh) shells() ([]*Mesh, error) {
	owners := map[edge]int{}
	for n, face := range m.Faces {
		for _, loop := range face {
			if len(loop) < 3 {
				return nil, errNotClosed
			}
			for k, from := range loop {
				e := edge{from, loop[(k+1)%len(loop)]}
				if _, twice := owners[e]; twice {
					return nil, errTouches
				}
				owners[e] = n
			}
		}
	}
	var shells []*Mesh
	reached := make([]bool, len(m.Faces))
	for first := range m.Faces {
		if reached[first] {
			continue
		}
		shell := m.shellFrom(first, owners, reached)
		if shell == nil {
			return nil, errNotClosed
		}
		if shell.Volume() <= 0 {
			return nil, errors.New("it has a cavity that is closed on all sides")
		}
		shells = append(shells, shell)
	}
	if len(shells) == 0 {
		return nil, errNotClosed
	}
	return shells, nil
}

// shellFrom copies the faces that are connected to the first. It returns nil if an edge has no second face.
func (m *Mesh) shellFrom(first int, owners map[edge]int, reached []bool) *Mesh {
	shell, numbers := &Mesh{}, map[int]int{}
	reached[first] = true
	for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
		var face Face
		for _, loop := range m.Faces[queue[0]] {
			renumbered := make([]int, len(loop))
			for k, at := range loop {
				neighbour, ok := owners[edge{loop[(k+1)%len(loop)], at}]
				if !ok {
					return nil
				}
				if !reached[neighbour] {
					reached[neighbour], queue = true, append(queue, neighbour)
				}
				if _, seen := numbers[at]; !seen {
					numbers[at], shell.Points = len(shell.Points), append(shell.Points, m.Points[at])
				}
				renumbered[k] = numbers[at]
			}
			face = append(face, renumbered)
		}
		shell.Faces = append(shell.Faces, face)
	}
	return shell
}
