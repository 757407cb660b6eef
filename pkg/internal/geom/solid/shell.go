package solid

import (
	"errors"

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
			return nil, CavityError{shell.Bounds()}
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
	shell := &Mesh{joined: true}
	numbers := map[int]int{} // from the mesh's point numbers to the shell's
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
					reached[neighbour] = true
					queue = append(queue, neighbour)
				}
				if _, seen := numbers[at]; !seen {
					numbers[at] = len(shell.Points)
					shell.Points = append(shell.Points, m.Points[at])
				}
				renumbered[k] = numbers[at]
			}
			face = append(face, renumbered)
		}
		shell.Faces = append(shell.Faces, face)
	}
	return shell
}
