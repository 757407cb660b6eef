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
func (s *Solid) Subtract(mesh *Mesh, cutters []*Solid, tolerance float64) ([]*Mesh, error) {
	epsilon := tolerance / finerThanWeld
	s, err := s.around(cutters, tolerance)
	if err != nil {
		return nil, err
	}
	mend := newMending(mesh, cutters, tolerance)
	boundary := mend.cut.polygons(epsilon)
	var ungrown []polygon
	tries := make([]int, len(cutters)) // how often each has been grown
	for try := range growths {
		c := carver{epsilon: epsilon}
		for n, cutter := range cutters {
			unlikeNeighbours := 1 + float64(n%3)/2 // 1, 1.5, 2 in turn, so that cutters stop being flush
			c.add(cutter, &s.Box, growths[tries[n]]*tolerance*unlikeNeighbours)
		}
		c.carve(s, boundary)
		if c.work > mostWork {
			return nil, errTooIntricate
		}
		if len(c.kept)+len(mend.spared.Faces) == 0 {
			return nil, ErrEmpty
		}
		if meshes, err := mend.close(c.kept, tolerance, cornersApart); err == nil {
			return meshes, nil
		}
		if try == 0 {
			ungrown = c.kept
		}
		for _, n := range suspects(cutters, c.kept, tolerance) {
			tries[n]++
		}
	}
	return mend.close(ungrown, tolerance, cornersShared)
}

// suspects returns the numbers of the cutters that may have kept some polygons from closing. Among many cutters, it
// names only those beside a gap: growing them all would open a new gap by chance for each that it closed.
func suspects(cutters []*Solid, polygons []polygon, tolerance float64) (numbers []int) {
	if len(cutters) > manyBlades {
		ends := openEnds(polygons, tolerance)
		for n, cutter := range cutters {
			if len(ends.appendWhere(nil, cutter.concerns(tolerance))) > 0 {
				numbers = append(numbers, n)
			}
		}
	}
	if len(numbers) == 0 {
		for n := range cutters {
			numbers = append(numbers, n)
		}
	}
	return numbers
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

// swollen returns the solid scaled about its centre, so that its outermost faces move outward by about so much.
func (s *Solid) swollen(by float64) *Solid {
	centre := s.Box.Centre()
	scale := 1 + 2*by/s.Box.Size().Length()
	scaled := func(faces []polygon) (images []polygon) {
		for _, face := range faces {
			points := make([]geom.Vec, len(face.points))
			for n, p := range face.points {
				points[n] = centre.Toward(p, scale)
			}
			images = append(images, polygon{points, plane{face.normal, face.offset - (scale-1)*face.height(centre)}})
		}
		return images
	}
	cells := make([]cell, len(s.cells))
	for n, c := range s.cells {
		cells[n] = newCell(scaled(c.faces))
	}
	swollen := ofCells(cells)
	swollen.boundary = scaled(s.boundary)
	return swollen
}

// carver finds the faces of a solid less some blades, which are the convex cells of its cutters.
type carver struct {
	blades        []cell
	firsts        []int      // of each blade: the number of the first of its cutter
	finder        cellFinder // of the blades
	skins         []skin
	kept          []polygon
	pieces, spare []polygon // what is left of the face at hand, and room for what will be
	scratch       scratch
	epsilon       float64
	work          int // clips so far
}

// skin is the boundary of a run of blades.
type skin struct {
	faces      []polygon
	first, end int
}

// add takes the cells of a cutter that come near a box, grown.
func (c *carver) add(cutter *Solid, within *geom.Box, growth float64) {
	const manyCells = 100 // Grown one by one, so many would overlap in more slivers than they cure.
	if growth > 0 && len(cutter.cells) > manyCells {
		cutter = cutter.swollen(growth)
		growth = 0
	}
	first := len(c.blades)
	for _, blade := range cutter.cells {
		if blade.box.Meets(within, 0) {
			c.blades = append(c.blades, blade.grown(growth, c.epsilon))
			c.firsts = append(c.firsts, first)
		}
	}
	if cutter.boundary != nil && growth == 0 { // Its cells would break its faces into slivers.
		c.skins = append(c.skins, skin{cutter.boundary, first, len(c.blades)})
		return
	}
	for n := first; n < len(c.blades); n++ {
		c.skins = append(c.skins, skin{c.blades[n].faces, n, n + 1})
	}
}

// carve keeps each piece of a face that has uncut material just behind it and none just before it.
func (c *carver) carve(s *Solid, boundary []polygon) {
	for _, face := range boundary {
		c.kept = c.appendRest(c.kept, face, skin{first: len(c.blades)})
	}
	near := make([]int, 0, usualNear)
	for _, own := range c.skins {
		for _, face := range own.faces {
			box := geom.NoBox.With(face.points...)
			near = s.appendNear(near[:0], &box, c.epsilon)
			for _, k := range near {
				c.work++
				if inside := s.cells[k].inside(face.points, face.normal, &c.scratch, c.epsilon); len(inside) >= 3 {
					inside = slices.Clone(inside)
					slices.Reverse(inside)
					c.kept = c.appendRest(c.kept, polygon{inside, face.flipped()}, own)
				}
			}
		}
	}
}

// appendRest appends the parts of a face that have no blade just behind them. Of faces in the same place, that of the
// earliest skin stays; the solid's own skin counts as the last.
func (c *carver) appendRest(kept []polygon, face polygon, own skin) []polygon {
	box := geom.NoBox.With(face.points...)
	near := c.finder.appendNear(make([]int, 0, usualNear), c.blades, &box, c.epsilon)
	near = slices.DeleteFunc(near, func(n int) bool { return n >= own.first && n < own.end })
	if len(near) > manyBlades {
		return c.appendShared(kept, face, near, own.first)
	}
	return c.appendUncut(kept, face, near, own.first)
}

// appendUncut appends the parts of a face that have none of the near blades just behind them, and none of those
// whose numbers are below earlier just before them.
func (c *carver) appendUncut(kept []polygon, face polygon, near []int, earlier int) []polygon {
	c.pieces = append(c.pieces[:0], face)
	for _, n := range near {
		if c.work > mostWork {
			break
		}
		c.keepOutside(&c.blades[n], face.normal.Scale(-1))
		if n < earlier {
			c.keepOutside(&c.blades[n], face.normal)
		}
	}
	return append(kept, c.pieces...)
}

// keepOutside leaves the parts of the pieces that are not in the blade. See split for lean.
func (c *carver) keepOutside(blade *cell, lean geom.Vec) {
	pieces, rest := c.pieces, c.spare[:0]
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
	c.pieces, c.spare = rest, pieces
}
