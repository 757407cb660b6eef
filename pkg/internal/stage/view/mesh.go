package view

import (
	"encoding/binary"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// mesh is triangles, in metres.
type mesh struct {
	positions []float32 // x, y and z of each corner
	indices   []uint32  // three corners to a triangle
}

// meshBuilder makes a mesh whose triangles share their corners.
type meshBuilder struct {
	mesh    mesh
	metres  float64 // to the model's unit of length
	indexOf map[[3]float32]uint32
}

// addPolygon adds a convex polygon as a fan, without the triangles that 32 bits make flat.
func (m *meshBuilder) addPolygon(corners []geom.Vec) {
	for n := 2; n < len(corners); n++ {
		a := m.index(corners[0])
		b := m.index(corners[n-1])
		c := m.index(corners[n])
		if a != b && b != c && a != c {
			m.mesh.indices = append(m.mesh.indices, a, b, c)
		}
	}
}

func (m *meshBuilder) index(corner geom.Vec) uint32 {
	corner = corner.Scale(m.metres)
	point := [3]float32{float32(corner.X), float32(corner.Y), float32(corner.Z)}
	index, known := m.indexOf[point]
	if !known {
		index = uint32(len(m.indexOf))
		m.indexOf[point] = index
		m.mesh.positions = append(m.mesh.positions, point[:]...)
	}
	return index
}

// bytesOf returns numbers as both glTF and a browser read them. It is never nil, which JSON would spell as null.
func bytesOf[T float32 | uint32](values []T) []byte {
	encoded, _ := binary.Append([]byte{}, binary.LittleEndian, values) // Slices of numbers always encode.
	return encoded
}
