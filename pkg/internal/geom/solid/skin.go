package solid

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Skin is the surface of some solids that may touch each other.
type Skin struct {
	meshes  []*Mesh
	covered []polygon // the parts of their faces that lie against another solid
	epsilon float64
}

func areaOf(points []geom.Vec) float64 {
	if len(points) < 3 {
		return 0
	}
	return geom.Normal(points).Length() / 2
}

// NewSkin returns the surface of solids that do not overlap.
func NewSkin(meshes []*Mesh, tolerance float64) *Skin {
	k := &Skin{meshes: meshes, epsilon: tolerance / finerThanWeld}
	if len(meshes) == 1 {
		return k
	}
	tree := newBoxTree(len(meshes), func(n int) geom.Box { return meshes[n].Bounds() })
	facesNear := func(n, other int) []polygon {
		near, _ := meshes[n].split(func(box *geom.Box) bool { return box.Meets(&tree.boxes[other], tolerance) })
		return near.polygons(k.epsilon)
	}
	for n := range meshes {
		for _, other := range tree.appendNear(nil, &tree.boxes[n], tolerance) {
			if other < n {
				k.cover(facesNear(n, other), facesNear(other, n), tolerance)
			}
		}
	}
	return k
}

// cover finds where the faces of two solids lie against each other.
func (k *Skin) cover(these, those []polygon, tolerance float64) {
	const faceToFace = -1 + 1e-6 // as the product of their normals
	tree := newBoxTree(len(those), func(n int) geom.Box { return geom.NoBox.With(those[n].points...) })
	near := make([]int, 0, usualNear)
	for _, a := range these {
		box := geom.NoBox.With(a.points...)
		for _, n := range tree.appendNear(near, &box, tolerance) {
			b := those[n]
			if a.normal.Dot(b.normal) > faceToFace || math.Abs(a.height(b.points[0])) > tolerance {
				continue
			}
			if shared := b.overlap(a.points, k.epsilon); len(shared) >= 3 {
				k.covered = append(k.covered, polygon{shared, a.plane}, polygon{shared, b.plane})
			}
		}
	}
}

// overlap returns the part of another polygon, in the same plane, that is in this one.
func (p polygon) overlap(points []geom.Vec, epsilon float64) []geom.Vec {
	for n, corner := range p.points {
		edge := p.points[(n+1)%len(p.points)].Sub(corner)
		side := planeAt(corner, edge.Cross(p.normal).Unit())
		if points = side.clip(points, epsilon); len(points) < 3 {
			return nil
		}
	}
	return points
}

// Area returns that of the faces, less what the solids cover of each other.
func (k *Skin) Area() (area float64) {
	for _, mesh := range k.meshes {
		area += mesh.area()
	}
	return area - totalArea(k.covered)
}

func totalArea(polygons []polygon) (area float64) {
	for _, p := range polygons {
		area += areaOf(p.points)
	}
	return area
}

// AreaGained returns what cutters add to the solid's surface area, which may be negative. It asks for the solid's skin
// only if some cutter is more than a plain hole.
func (s *Solid) AreaGained(cutters []*Solid, skin func() *Skin, tolerance float64) (gain float64, err error) {
	if s, err = s.around(cutters, tolerance); err != nil {
		return 0, err
	}
	c := carver{epsilon: tolerance / finerThanWeld}
	blades := Union(cutters...)
	near := make([]int, 0, usualNear)
	for _, cutter := range cutters {
		if isAlone := len(blades.appendNear(near, &cutter.Box, tolerance)) == len(cutter.cells); isAlone {
			if own, isPlain := s.gainOfHole(cutter, c.epsilon); isPlain {
				gain += own
				continue
			}
		}
		c.add(cutter, &s.Box, 0)
	}
	if len(c.blades) == 0 {
		return gain, nil
	}
	c.carve(s, nil) // This keeps only the faces that the cuts make.
	gain += totalArea(c.kept) - c.areaTaken(skin())
	if c.work > mostWork {
		return 0, errTooIntricate
	}
	return gain, nil
}

// areaTaken returns how much of a skin has a blade just behind it.
func (c *carver) areaTaken(k *Skin) (area float64) {
	var near []int
	meetsBlade := func(box *geom.Box) bool {
		near = c.finder.appendNear(near[:0], c.blades, box, c.epsilon)
		return len(near) > 0
	}
	for _, mesh := range k.meshes {
		cut, _ := mesh.split(meetsBlade)
		area += c.areaOff(cut.polygons(c.epsilon))
	}
	return area - c.areaOff(k.covered)
}

// areaOff returns how much of some faces has a blade just behind it.
func (c *carver) areaOff(faces []polygon) (area float64) {
	near := make([]int, 0, usualNear)
	for _, face := range faces {
		box := geom.NoBox.With(face.points...)
		near = c.finder.appendNear(near[:0], c.blades, &box, c.epsilon)
		for _, n := range near {
			area += c.areaOffBy(n, face)
		}
	}
	return area
}

// areaOffBy returns how much of a face has the nth blade just behind it, and no blade of an earlier cutter.
func (c *carver) areaOffBy(n int, face polygon) float64 {
	behind := face.normal.Scale(-1)
	c.work++
	face.points = c.blades[n].inside(face.points, behind, &c.scratch, c.epsilon)
	if len(face.points) < 3 {
		return 0
	}
	box := geom.NoBox.With(face.points...)
	c.pieces = append(c.pieces[:0], face)
	for _, other := range c.finder.appendNear(make([]int, 0, usualNear), c.blades, &box, c.epsilon) {
		if other < c.firsts[n] && c.work <= mostWork { // Those of one cutter do not overlap.
			c.keepOutside(&c.blades[other], behind)
		}
	}
	return totalArea(c.pieces)
}

// gainOfHole is the fast path for a convex prism that goes right through one cell, and meets no other. The solid gains
// its wall, and loses its two mouths.
func (s *Solid) gainOfHole(cutter *Solid, epsilon float64) (gain float64, isPlain bool) {
	if len(cutter.cells) != 1 || !cutter.cells[0].prism {
		return 0, false
	}
	hole := &cutter.cells[0]
	var pierced *cell
	for _, n := range s.appendNear(make([]int, 0, usualNear), &hole.box, epsilon) {
		if !hole.outsideAFace(&s.cells[n], epsilon) {
			if pierced != nil {
				return 0, false
			}
			pierced = &s.cells[n]
		}
	}
	if pierced == nil {
		return 0, false
	}
	edges := hole.longEdges()
	entry, exit, isPlain := edges.mouths(pierced, epsilon)
	if !isPlain || edges.meetInside(entry, hole.faces[len(hole.faces)-2].flipped(), -epsilon) ||
		edges.meetInside(exit, hole.faces[len(hole.faces)-1].flipped(), -epsilon) {
		return 0, false // It is blind, or ends flush.
	}
	depth := func(p geom.Vec) float64 { return edges.distance(p, exit) - edges.distance(p, entry) }
	for n, start := range edges.starts {
		next := edges.starts[(n+1)%len(edges.starts)]
		gain += start.Distance(next) * (depth(start) + depth(next)) / 2
	}
	slants := 1/exit.normal.Dot(edges.way) - 1/entry.normal.Dot(edges.way)
	return gain - slants*areaOf(edges.starts), true
}

// mouths returns the faces by which rays enter and leave a cell, if only two of its faces are across their way, and
// they keep clear of the others.
func (r *rays) mouths(c *cell, epsilon float64) (entry, exit plane, found bool) {
	across := 0
	for _, face := range c.faces {
		switch rate := face.normal.Dot(r.way); {
		case rate < -parallel:
			entry = face.plane
			across++
		case rate > parallel:
			exit = face.plane
			across++
		default:
			if _, grazes := face.reach(r.starts, -epsilon); grazes {
				return entry, exit, false
			}
		}
	}
	return entry, exit, across == 2 && !r.meetInside(entry, exit.flipped(), epsilon)
}
