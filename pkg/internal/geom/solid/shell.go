package solid

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

var (
	errNotClosed = errors.New("its faces do not close into a solid")
	errTouches   = errors.New("its faces touch along an edge or at a corner")
)

// CavityError says that a solid has a hollow inside it, which one connected boundary cannot describe.
type CavityError struct{ Bounds geom.Box }

func (CavityError) Error() string { return "it has a cavity that is closed on all sides" }

// shells checks that each edge is used once each way, and returns the connected solids.
func (m *Mesh) shells() ([]*Mesh, error) {
	edges, err := m.edgeTable()
	if err != nil {
		return nil, err
	}
	numbers := slices.Repeat([]int{unnumbered}, len(m.Points))
	var shells []*Mesh
	reached := make([]bool, len(m.Faces))
	for first := range m.Faces {
		if reached[first] {
			continue
		}
		shell := m.shellFrom(first, edges, reached, numbers)
		if shell == nil {
			return nil, errNotClosed
		}
		if shell.Volume() <= 0 {
			return nil, CavityError{shell.Bounds()}
		}
		shells = append(shells, shell)
	}
	if len(shells) == 0 {
		return nil, errNotClosed
	}
	return shells, nil
}

// edgeTable has the edges of a mesh, by the points that they leave.
type edgeTable struct {
	starts  []int32 // where the edges of each point begin, and at last where they all end
	leaving []ownedEdge
}

// ownedEdge is the point that an edge goes to, and the face on its left.
type ownedEdge struct{ to, face int32 }

// edgeTable fails if a loop has no area, or two edges run the same way between two points.
func (m *Mesh) edgeTable() (*edgeTable, error) {
	t := &edgeTable{starts: make([]int32, len(m.Points)+1)}
	for _, face := range m.Faces {
		for _, loop := range face {
			if len(loop) < 3 {
				return nil, errNotClosed
			}
			for _, from := range loop {
				t.starts[from+1]++
			}
		}
	}
	for n := range m.Points {
		t.starts[n+1] += t.starts[n]
	}
	t.leaving = make([]ownedEdge, t.starts[len(m.Points)])
	ends := slices.Clone(t.starts)
	for n, face := range m.Faces {
		for _, loop := range face {
			for k, from := range loop {
				to := loop[(k+1)%len(loop)]
				if _, twice := faceTo(t.leaving[t.starts[from]:ends[from]], to); twice {
					return nil, errTouches
				}
				t.leaving[ends[from]] = ownedEdge{int32(to), int32(n)}
				ends[from]++
			}
		}
	}
	return t, nil
}

// faceOf returns the face that has an edge, if one does.
func (t *edgeTable) faceOf(e edge) (int, bool) {
	return faceTo(t.leaving[t.starts[e.from]:t.starts[e.from+1]], e.to)
}

func faceTo(edges []ownedEdge, to int) (int, bool) {
	for _, e := range edges {
		if int(e.to) == to {
			return int(e.face), true
		}
	}
	return 0, false
}

// unnumbered marks a point that is not yet in a shell.
const unnumbered = -1

// shellFrom copies the faces that are connected to the first. It returns nil if an edge has no second face.
// It keeps the shell's number for each of the mesh's points in numbers, which it clears again.
func (m *Mesh) shellFrom(first int, edges *edgeTable, reached []bool, numbers []int) *Mesh {
	var points []int // the mesh's numbers, in the shell's order
	reached[first] = true
	shell := &Mesh{joined: true}
	for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
		var face Face
		for _, loop := range m.Faces[queue[0]] {
			renumbered := make([]int, len(loop))
			for k, at := range loop {
				neighbour, ok := edges.faceOf(edge{loop[(k+1)%len(loop)], at})
				if !ok {
					return nil
				}
				if !reached[neighbour] {
					reached[neighbour] = true
					queue = append(queue, neighbour)
				}
				if numbers[at] == unnumbered {
					numbers[at] = len(points)
					points = append(points, at)
				}
				renumbered[k] = numbers[at]
			}
			face = append(face, renumbered)
		}
		shell.Faces = append(shell.Faces, face)
	}
	shell.Points = m.corners(points)
	for _, at := range points {
		numbers[at] = unnumbered
	}
	return shell
}
