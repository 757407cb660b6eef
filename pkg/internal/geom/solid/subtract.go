package solid

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// ErrEmpty means that the cutters take the whole solid.
var ErrEmpty = errors.New("its cuts leave nothing of it")

// growths are how far cutters are grown at each try, in tolerances. Cuts that only touch along an edge leave no
// proper solid, and cuts that all but touch leave slivers; grown, they overlap cleanly. IfcOpenShell misdraws a gap of
// under ten tolerances, and primes keep one try from repeating the coincidence that spoiled another.
var growths = [...]float64{0, 11, 17, 29}

// Subtract returns what is left of a solid, whose boundary is mesh, after the cutters. Each result is closed,
// connected and has every edge between exactly two faces.
func (s *Solid) Subtract(mesh *Mesh, cutters []*Solid, tolerance float64) (meshes []*Mesh, err error) {
	epsilon := tolerance / finerThanWeld
	boundary := mesh.polygons(epsilon)
	for _, growth := range growths {
		c := carver{blades: s.blades(cutters, growth*tolerance, epsilon), epsilon: epsilon}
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

// blades returns the cutters' cells that come near the solid, grown.
func (s *Solid) blades(cutters []*Solid, growth, epsilon float64) (blades []cell) {
	for n, cutter := range cutters {
		unlikeNeighbours := 1 + float64(n%3)/2 // 1, 1.5, 2 in turn, so that cutters stop being flush
		for _, blade := range cutter.cells {
			if blade.box.Meets(&s.Box, 0) {
				blades = append(blades, blade.grown(growth*unlikeNeighbours, epsilon))
			}
		}
	}
	return blades
}

// grown returns the cell with each face moved outward by about so much.
func (c cell) grown(by, epsilon float64) cell {
	if by == 0 {
		return c
	}
	const sharpest = 10 // a sharp corner moves further than its faces do, and is cut off at this many times as far
	floor := geom.World.At(c.box.Min.Sub(geom.Z.Scale(sharpest * by)))
	grown := HalfSpace(floor, c.box.With(c.box.Max.Add(geom.V(by, by, by).Scale(sharpest)))).cells[0]
	// Even growth would leave an edge of the cutter in a plane of symmetry, where it can meet an edge of the solid.
	askew := geom.V(0.23, 0.37, 0.31)
	for _, face := range c.faces {
		grown = grown.clip(plane{face.normal, face.offset + by*(1+askew.Dot(face.normal))}, epsilon)
	}
	return grown
}

// carver finds the faces of a solid less some blades, which are the convex cells of its cutters.
type carver struct {
	blades  []cell
	kept    []polygon
	epsilon float64
	work    int // clips so far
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

// keepUncut keeps the parts of a face that have no blade just behind them. The face comes from the blade numbered own,
// or from the solid if own is past the last blade. Of faces in the same place, that with the lowest number stays.
func (c *carver) keepUncut(face polygon, own int) {
	pieces := []polygon{face}
	box := geom.NoBox.With(face.points...)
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

// outside returns the parts of the pieces that are not in the blade. See split for lean.
func (c *carver) outside(pieces []polygon, blade cell, lean geom.Vec) (rest []polygon) {
	for _, piece := range pieces {
		if box := geom.NoBox.With(piece.points...); box.Meets(&blade.box, c.epsilon) {
			_, rest = blade.split(piece, lean, rest, c.epsilon)
			c.work++
		} else {
			rest = append(rest, piece)
		}
	}
	const boxesPerClip = 16 // about so many tests of a box take as long as one clip
	c.work += len(pieces) / boxesPerClip
	return rest
}
