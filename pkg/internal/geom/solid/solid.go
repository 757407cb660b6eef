package solid

import (
	"errors"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// mostWork bounds the clips of one operation, so that a tangle of cuts fails in about a second.
const mostWork = 2_000_000

var errTooIntricate = errors.New("its cuts are too intricate")

// Solid is a union of convex cells that do not overlap.
type Solid struct {
	Box      geom.Box
	cells    []cell
	boundary []polygon // if it was made from a mesh
	finder   cellFinder

	lofts       []*slabs // further parts of it, which have no cells yet
	openedHoops int      // how many hoops it has only some slabs of
}

// appendNear appends the numbers of the cells whose boxes come within gap of one, in order.
func (s *Solid) appendNear(found []int, box *geom.Box, gap float64) []int {
	return s.finder.appendNear(found, s.cells, box, gap)
}

// MayMeet is false if the solid is plainly clear of a box.
func (s *Solid) MayMeet(box geom.Box) bool {
	return len(s.lofts) > 0 || len(s.appendNear(make([]int, 0, usualNear), &box, 0)) > 0
}

func ofCells(cells []cell) *Solid {
	s := &Solid{Box: geom.NoBox, cells: cells}
	for _, c := range cells {
		s.Box = s.Box.With(c.box.Min, c.box.Max)
	}
	return s
}

// Prism sweeps convex polygons, as geom.ConvexParts gives them, along a frame's z.
func Prism(parts [][]geom.Point, frame geom.Frame, depth float64) *Solid {
	cells := make([]cell, len(parts))
	for n, part := range parts {
		cells[n] = prismCell(part, frame, depth)
	}
	return ofCells(cells)
}

// HalfSpace is what lies on the +z side of a frame, as far as it matters within a box.
func HalfSpace(frame geom.Frame, within geom.Box) *Solid {
	centre := frame.LocalPoint(within.Centre())
	r := within.Size().Length()
	square := []geom.Point{geom.P(-r, -r), geom.P(r, -r), geom.P(r, r), geom.P(-r, r)}
	return Prism([][]geom.Point{square}, frame.At(geom.V(centre.X, centre.Y, 0)), max(centre.Z, 0)+r)
}

// Union takes solids that do not overlap as one.
func Union(solids ...*Solid) *Solid {
	count := 0
	for _, s := range solids {
		count += len(s.cells)
	}
	union := &Solid{Box: geom.NoBox, cells: make([]cell, 0, count)}
	for _, s := range solids {
		union.cells = append(union.cells, s.cells...)
		union.lofts = append(union.lofts, s.lofts...)
		if len(s.cells)+len(s.lofts) > 0 {
			union.Box = union.Box.With(s.Box.Min, s.Box.Max)
		}
	}
	return union
}

// Volume returns the volume of the cells.
func (s *Solid) Volume() (volume float64) {
	for _, c := range s.cells {
		volume += c.volume()
	}
	for _, loft := range s.lofts {
		volume += loft.volume
	}
	return volume
}
