package csg

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

type polyhedron [][]geom.Vec

// Polyhedron returns the solid that flat loops enclose. Seen from outside, a face runs anticlockwise and a hole in
// it clockwise.
func Polyhedron(loops [][]geom.Vec) Solid { return polyhedron(loops) }

// Contains adds up the solid angles of the faces as seen from the point: 4π from inside, and 0 from outside.
func (p polyhedron) Contains(point geom.Vec) bool {
	total := 0.0
	for _, loop := range p {
		a := loop[0].Sub(point).Unit()
		for n := 2; n < len(loop); n++ {
			b, c := loop[n-1].Sub(point).Unit(), loop[n].Sub(point).Unit()
			total += 2 * math.Atan2(a.Dot(b.Cross(c)), 1+a.Dot(b)+b.Dot(c)+c.Dot(a))
		}
	}
	return total > 2*math.Pi
}

func (p polyhedron) Volume() float64 {
	volume := 0.0
	for _, loop := range p {
		volume += geom.Normal(loop).Dot(loop[0].Sub(p[0][0])) / 6
	}
	return volume
}

func (p polyhedron) Corners() []geom.Vec { return slices.Concat(p...) }

func (p polyhedron) cells() []cell {
	var faces []face
	for _, loop := range p {
		if !isSliver(loop) {
			faces = append(faces, face{planeThrough(loop[0], geom.Normal(loop)), loop})
		}
	}
	box := geom.NoBox.With(p.Corners()...)
	level := func(z float64) []geom.Vec {
		low, high := box.Min, box.Max
		return []geom.Vec{
			geom.V(low.X, low.Y, z), geom.V(high.X, low.Y, z),
			geom.V(high.X, high.Y, z), geom.V(low.X, high.Y, z),
		}
	}
	return p.cellsIn(between(level(box.Min.Z), level(box.Max.Z)), faces)
}

// cellsIn splits a space by the faces that reach into it. A space with none is wholly inside or wholly outside.
func (p polyhedron) cellsIn(space cell, faces []face) []cell {
	switch {
	case space == nil:
		return nil
	case len(faces) > 0:
		one, other := faces[0].plane, faces[0].plane.flipped()
		return append(
			p.cellsIn(space.below(one), facesBelow(faces[1:], one)),
			p.cellsIn(space.below(other), facesBelow(faces[1:], other))...)
	case p.Contains(mean(space.corners())):
		return []cell{space}
	}
	return nil
}
