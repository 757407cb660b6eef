package csg

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// onPlane is the distance in mm within which a point is on a plane. It is above the rounding of written numbers,
// so that a flush cut leaves no film behind.
const onPlane = 2e-5

type plane struct {
	normal geom.Vec // a unit vector
	offset float64
}

func planeThrough(point, normal geom.Vec) plane {
	normal = normal.Unit()
	return plane{normal, normal.Dot(point)}
}

func (p plane) flipped() plane { return plane{p.normal.Scale(-1), -p.offset} }

func (p plane) height(point geom.Vec) float64 { return p.normal.Dot(point) - p.offset }

func (p plane) span(points []geom.Vec) (lowest, highest float64) {
	lowest, highest = math.Inf(1), math.Inf(-1)
	for _, point := range points {
		height := p.height(point)
		lowest = min(lowest, height)
		highest = max(highest, height)
	}
	return lowest, highest
}

// face is a flat loop. In a cell, its plane looks outward and its points run either way.
type face struct {
	plane  plane
	points []geom.Vec
}

// below returns the part of a face that is below a plane, and false if none is.
func (f face) below(p plane) (face, bool) {
	lowest, highest := p.span(f.points)
	if lowest >= -onPlane || highest <= onPlane {
		return f, lowest < -onPlane
	}
	var kept []geom.Vec
	for from, to := range Edges(f.points) {
		start, end := p.height(from), p.height(to)
		if start <= onPlane {
			kept = append(kept, from)
		}
		if min(start, end) < -onPlane && max(start, end) > onPlane {
			kept = append(kept, from.Toward(to, start/(start-end)))
		}
	}
	return face{f.plane, kept}, true
}

func facesBelow(faces []face, p plane) []face {
	kept := make([]face, 0, len(faces)+1)
	for _, f := range faces {
		if part, exists := f.below(p); exists {
			kept = append(kept, part)
		}
	}
	return kept
}

// cell is a convex solid. An empty one is nil.
type cell []face

// between returns the cell that joins two convex loops, point to point.
func between(first, second []geom.Vec) cell {
	loops := [][]geom.Vec{first, second}
	for n := range first {
		next := (n + 1) % len(first)
		loops = append(loops, []geom.Vec{first[n], first[next], second[next], second[n]})
	}
	inside := mean(slices.Concat(first, second))
	var faces cell
	for _, loop := range loops {
		if isSliver(loop) {
			continue
		}
		side := planeThrough(loop[0], geom.Normal(loop))
		if side.height(inside) > 0 {
			side = side.flipped()
		}
		faces = append(faces, face{side, loop})
	}
	return faces
}

// isSliver tells whether a loop is too narrow to have a plane.
func isSliver(loop []geom.Vec) bool {
	return geom.Normal(loop).Length() <= onPlane*geom.NoBox.With(loop...).Size().Length()
}

func mean(points []geom.Vec) geom.Vec {
	var sum geom.Vec
	for _, point := range points {
		sum = sum.Add(point)
	}
	return sum.Scale(1 / float64(len(points)))
}

func (c cell) corners() []geom.Vec {
	var corners []geom.Vec
	for _, f := range c {
		corners = append(corners, f.points...)
	}
	return corners
}

// volume adds up a pyramid on each face.
func (c cell) volume() float64 {
	volume := 0.0
	for _, f := range c {
		area := geom.Normal(f.points).Length() / 2
		volume -= area * f.plane.height(c[0].points[0]) / 3
	}
	return volume
}

// reachesBelow tells whether any of the cell is below a plane.
func (c cell) reachesBelow(p plane) bool {
	for _, f := range c {
		for _, point := range f.points {
			if p.height(point) < -onPlane {
				return true
			}
		}
	}
	return false
}

// below returns the part of the cell that is below a plane.
func (c cell) below(p plane) cell {
	switch {
	case !c.reachesBelow(p):
		return nil
	case !c.reachesBelow(p.flipped()):
		return c
	}
	kept := facesBelow(c, p)
	var rim []geom.Vec
	for _, f := range kept {
		for _, point := range f.points {
			isNew := func() bool {
				return !slices.ContainsFunc(rim, func(known geom.Vec) bool { return known.Distance(point) < onPlane })
			}
			if p.height(point) >= -onPlane && isNew() {
				rim = append(rim, point)
			}
		}
	}
	frame := geom.FrameZ(mean(rim), p.normal)
	bearing := func(point geom.Vec) float64 {
		local := frame.LocalPoint(point)
		return math.Atan2(local.Y, local.X)
	}
	slices.SortFunc(rim, func(a, b geom.Vec) int { return cmp.Compare(bearing(a), bearing(b)) })
	return append(kept, face{p, rim})
}

// liesOutside tells whether a face of another cell has all of this one above it.
func (c cell) liesOutside(other cell) bool {
	return slices.ContainsFunc(other, func(f face) bool { return !c.reachesBelow(f.plane) })
}

// appendLess appends what a cutter leaves of the cell.
func (c cell) appendLess(cells []cell, cutter cell) []cell {
	if cutter.liesOutside(c) || c.liesOutside(cutter) {
		return append(cells, c)
	}
	rest := c
	for _, f := range cutter {
		if outside := rest.below(f.plane.flipped()); outside != nil {
			cells = append(cells, outside)
		}
		rest = rest.below(f.plane)
	}
	return cells
}
