package solid

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// ErrEmpty means that the cutters take the whole solid.
var ErrEmpty = errors.New("its cuts leave nothing of it")

// Subtract returns what is left of a solid, whose boundary is mesh, after the cutters. Each result is closed,
// connected and has every edge between exactly two faces.
//
// Cuts that only touch along an edge leave no such solid, and cuts that all but touch leave slivers. Then the
// cutters are grown, so that they overlap cleanly: by over ten tolerances, since IfcOpenShell misdraws a narrower gap.
func (s *Solid) Subtract(mesh *Mesh, cutters []*Solid, tolerance float64) (meshes []*Mesh, err error) {
	boundary := mesh.polygons(tolerance / finerThanWeld)
	for _, growth := range []float64{0, 11, 17, 29} {
		var blades []cell
		for n, cutter := range cutters {
			for _, blade := range cutter.cells {
				if blade.box.Meets(&s.Box, 0) {
					blades = append(blades, blade.grown(growth*tolerance*(1+float64(n%3)/2), tolerance/finerThanWeld))
				}
			}
		}
		c := carver{blades: blades, epsilon: tolerance / finerThanWeld}
		c.carve(s, boundary)
		if c.work > mostWork {
			return nil, errTooIntricate
		}
		if len(c.kept) == 0 {
			return nil, ErrEmpty
		}
		if meshes, err = stitch(c.kept, tolerance); err == nil {
			break
		}
	}
	return meshes, err
}

func (c cell) grown(by, epsilon float64) cell {
	if by == 0 {
		return c
	}
	grown := HalfSpace(geom.World.At(c.box.Min.Sub(geom.Z.Scale(10*by))), c.box.With(c.box.Max.Add(geom.V(by, by, by).Scale(10)))).cells[0]
	// Even growth would leave an edge of the cutter in a plane of symmetry, where it can meet an edge of the solid.
	askew := geom.V(0.23, 0.37, 0.31)
	for _, face := range c.faces {
		grown = grown.clip(plane{face.normal, face.offset + by*(1+askew.Dot(face.normal))}, epsilon)
	}
	return grown
}

type carver struct {
	blades  []cell
	kept    []polygon
	epsilon float64
	work    int
}

// carve keeps each piece of a face that has uncut material just behind it and none just before it.
func (c *carver) carve(s *Solid, boundary []polygon) {
	for _, face := range boundary {
		c.keepUncut(face, len(c.blades))
	}
	for n, blade := range c.blades {
		for _, face := range blade.faces {
			box := geom.NoBox.With(face.points...)
			for k := range s.cells {
				if !s.cells[k].box.Meets(&box, c.epsilon) {
					continue
				}
				c.work++
				if inside, _ := s.cells[k].split(face, face.normal, nil, c.epsilon); len(inside) >= 3 {
					inside = slices.Clone(inside)
					slices.Reverse(inside)
					c.keepUncut(polygon{inside, face.flipped()}, n)
				}
			}
		}
	}
}

// keepUncut keeps what no blade takes from behind a face, which is of the blade numbered own. Where faces are in
// the same place, that of the first blade stays; the solid's own come last.
func (c *carver) keepUncut(face polygon, own int) {
	pieces, box := []polygon{face}, geom.NoBox.With(face.points...)
	for n := 0; n < len(c.blades) && c.work <= mostWork; n++ {
		if n == own || !c.blades[n].box.Meets(&box, c.epsilon) {
			continue
		}
		pieces = c.outside(pieces, c.blades[n], face.normal.Scale(-1))
		if n < own {
			pieces = c.outside(pieces, c.blades[n], face.normal)
		}
	}
	c.kept = append(c.kept, pieces...)
}

func (c *carver) outside(pieces []polygon, blade cell, lean geom.Vec) (rest []polygon) {
	for _, piece := range pieces {
		if box := geom.NoBox.With(piece.points...); box.Meets(&blade.box, c.epsilon) {
			_, rest = blade.split(piece, lean, rest, c.epsilon)
			c.work++
		} else {
			rest = append(rest, piece)
		}
	}
	c.work += len(pieces) / 16
	return rest
}
