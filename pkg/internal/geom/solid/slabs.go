package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// reachOfCut is how near to a cutter, in tolerances, a part of a solid is taken to be concerned. No cutter is grown
// so far.
const reachOfCut = 1000

// Run is the sections of a loft, as Loft takes them, each made when it is asked for.
type Run struct {
	Count   int
	Section func(n int) [][]geom.Vec
}

// Moved returns the run with each of its points moved, or nil for none.
func (r *Run) Moved(move func(geom.Vec) geom.Vec) *Run {
	if r == nil {
		return nil
	}
	return &Run{r.Count, func(n int) (moved [][]geom.Vec) {
		for _, ring := range r.Section(n) {
			points := make([]geom.Vec, len(ring))
			for k, p := range ring {
				points[k] = move(p)
			}
			moved = append(moved, points)
		}
		return moved
	}}
}

// Distinct returns how many of the sections differ: in a hoop, the last is the first again.
func (r *Run) Distinct(tolerance float64) int {
	same := func(a, b geom.Vec) bool { return a.Distance(b) <= tolerance }
	if r.Count > 2 && slices.EqualFunc(slices.Concat(r.Section(0)...), slices.Concat(r.Section(r.Count-1)...), same) {
		return r.Count - 1
	}
	return r.Count
}

// slabs is a long loft whose cells are made only where they are needed. A slab lies between two sections.
type slabs struct {
	run    *Run
	tree   *boxTree       // of the slabs
	cells  map[int][]cell // of those that have been needed
	volume float64
	isHoop bool
}

// Slabs returns the solid of a run. It can be probed and cut, but cannot cut another.
func Slabs(run *Run, tolerance float64) *Solid {
	s := &slabs{run: run, cells: map[int][]cell{}}
	first := run.Section(0)
	origin := first[0][0]
	boxes := make([]geom.Box, run.Count-1)
	last := first
	for n := range boxes {
		next := run.Section(n + 1)
		boxes[n] = geom.NoBox.With(last[0]...).With(next[0]...)
		s.volume += volumeUnderSides(last, next, origin)
		last = next
	}
	for _, ring := range last { // The first section has the origin in its plane, and adds nothing.
		s.volume += geom.Normal(ring).Dot(ring[0].Sub(origin)) / 6
	}
	s.volume = math.Abs(s.volume) // A mirrored run is inside out.
	s.isHoop = run.Distinct(tolerance) < run.Count
	s.tree = newBoxTree(len(boxes), func(n int) geom.Box { return boxes[n] })
	return &Solid{Box: s.tree.branches[0].hull, lofts: []*slabs{s}}
}

// volumeUnderSides returns the signed volume between a point and the sides that join two sections.
func volumeUnderSides(from, to [][]geom.Vec, origin geom.Vec) (volume float64) {
	for n, ring := range from {
		for k := range ring {
			next := (k + 1) % len(ring)
			a, b := ring[k].Sub(origin), ring[next].Sub(origin)
			c, d := to[n][next].Sub(origin), to[n][k].Sub(origin)
			volume += a.Dot(b.Sub(d).Cross(c)) / 6
		}
	}
	return volume
}

func (s *slabs) cellsOf(n int, tolerance float64) ([]cell, error) {
	if cells, known := s.cells[n]; known {
		return cells, nil
	}
	cells, err := slabCells(s.run.Section(n), s.run.Section(n+1), tolerance)
	if err == nil {
		s.cells[n] = cells
	}
	return cells, err
}

// slabCells returns the cells between two sections.
func slabCells(from, to [][]geom.Vec, tolerance float64) ([]cell, error) {
	if cells, isPrism := mitredPrism(from, to, tolerance/finerThanWeld); isPrism {
		return cells, nil
	}
	mesh := Loft([][][]geom.Vec{from, to}, tolerance)
	if mesh.Volume() < 0 {
		mesh.turnInsideOut()
	}
	slab, err := Enclosed(mesh, tolerance)
	if err != nil {
		return nil, err
	}
	return slab.cells, nil
}

// mitredPrism returns the cells between two sections, if parallel lines join them. It makes far fewer, and plumper,
// than Enclosed does.
func mitredPrism(from, to [][]geom.Vec, epsilon float64) (cells []cell, isPrism bool) {
	way := to[0][0].Sub(from[0][0]).Unit()
	frame := geom.FrameZ(from[0][0], way)
	rings := make([][]geom.Point, len(from))
	for n, ring := range from {
		rings[n] = flatten(ring, frame)
		for k, p := range rings[n] {
			if frame.Flat(to[n][k]).Sub(p).Length() > epsilon {
				return nil, false
			}
		}
	}
	reach := geom.NoBox.With(from[0]...).With(to[0]...).Size().Length()
	start, end := planeOf(from[0], way.Scale(-1)), planeOf(to[0], way)
	for _, part := range geom.ConvexParts(rings, epsilon/2) {
		long := prismCell(part, frame.At(geom.Z.Scale(-reach)), 2*reach)
		if c := long.clip(start, epsilon).clip(end, epsilon); !c.empty() {
			cells = append(cells, c)
		}
	}
	return cells, true
}

// planeOf returns the plane of a flat ring, with its outside toward a direction.
func planeOf(ring []geom.Vec, outward geom.Vec) plane {
	p := planeAt(ring[0], geom.Normal(ring).Unit())
	if p.normal.Dot(outward) < 0 {
		return p.flipped()
	}
	return p
}

// where returns the solid as plain cells, with only those slabs of its lofts whose boxes pass a test.
func (s *Solid) where(passes func(*geom.Box) bool, tolerance float64) (*Solid, error) {
	part := &Solid{Box: s.Box, cells: slices.Clone(s.cells)}
	for _, loft := range s.lofts {
		wanted := loft.tree.appendWhere(nil, passes)
		for _, n := range wanted {
			cells, err := loft.cellsOf(n, tolerance)
			if err != nil {
				return nil, err
			}
			part.cells = append(part.cells, cells...)
		}
		if loft.isHoop && len(wanted) < loft.run.Count-1 {
			part.openedHoops++
		}
	}
	return part, nil
}

// around returns the solid as plain cells, of which it has at least those that some cutters concern.
func (s *Solid) around(cutters []*Solid, tolerance float64) (*Solid, error) {
	if len(s.lofts) == 0 {
		return s, nil
	}
	return s.where(Union(cutters...).concerns(tolerance), tolerance)
}

// concerns returns a test of whether a box is near enough to a cutter to matter.
func (s *Solid) concerns(tolerance float64) func(*geom.Box) bool {
	gap := reachOfCut * tolerance
	var near []int
	return func(box *geom.Box) bool {
		near = s.appendNear(near[:0], box, gap)
		return slices.ContainsFunc(near, func(n int) bool { return s.cells[n].approaches(box, gap) })
	}
}

// approaches tells whether no face of the cell has a box more than gap outside it.
func (c *cell) approaches(box *geom.Box, gap float64) bool {
	return !slices.ContainsFunc(c.faces, func(face polygon) bool {
		centre, spread := face.heightOf(box)
		return centre-spread > gap
	})
}
