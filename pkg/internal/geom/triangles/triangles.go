// Package triangles turns faceted solids into the triangles that a graphics card draws.
package triangles

import (
	"encoding/binary"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Mesh is triangles that share their corners, in metres.
type Mesh struct {
	Positions []float32 // x, y and z of each corner
	Indices   []uint32  // three corners to a triangle
}

// Builder makes a mesh.
type Builder struct {
	Mesh    Mesh
	metres  float64
	indexOf map[[3]float32]uint32
}

// NewBuilder returns a builder for points whose unit is so many metres.
func NewBuilder(metres float64) *Builder {
	return &Builder{metres: metres, indexOf: map[[3]float32]uint32{}}
}

// AddPolygon adds a convex polygon as a fan, without the triangles that 32 bits make flat.
func (m *Builder) AddPolygon(corners []geom.Vec) {
	for n := 2; n < len(corners); n++ {
		a := m.AddCorner(corners[0])
		b := m.AddCorner(corners[n-1])
		c := m.AddCorner(corners[n])
		if a != b && b != c && a != c {
			m.Mesh.Indices = append(m.Mesh.Indices, a, b, c)
		}
	}
}

// AddCorner returns the index of a corner, which it adds if that is new.
func (m *Builder) AddCorner(corner geom.Vec) uint32 {
	corner = corner.Scale(m.metres)
	point := [3]float32{float32(corner.X), float32(corner.Y), float32(corner.Z)}
	index, known := m.indexOf[point]
	if !known {
		index = uint32(len(m.indexOf))
		m.indexOf[point] = index
		m.Mesh.Positions = append(m.Mesh.Positions, point[:]...)
	}
	return index
}

// Bytes returns numbers as both glTF and a browser read them.
func Bytes[T float32 | uint32](values []T) []byte {
	encoded, _ := binary.Append(nil, binary.LittleEndian, values) // Slices of numbers always encode.
	return encoded
}
