package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Skin is the surface of some solids that may touch each other.
type Skin struct {
	faces   []patch // of all the solids
	covered []patch // the parts of those that lie against another solid
	epsilon float64
}

// patch is a convex part of a surface.
type patch struct {
	polygon
	box geom.Box
}

func patchOf(p polygon) patch { return patch{p, geom.NoBox.With(p.points...)} }

func areaOf(points []geom.Vec) float64 {
	if len(points) < 3 {
		return 0
	}
	return geom.Normal(points).Length() / 2
}

// NewSkin returns the surface of solids that do not overlap.
func NewSkin(meshes []*Mesh, tolerance float64) *Skin {
	k := &Skin{epsilon: tolerance / finerThanWeld}
	own := make([][]patch, len(meshes))
	boxes := make([]geom.Box, len(meshes))
	for n, mesh := range meshes {
		for _, face := range mesh.polygons(k.epsilon) {
			own[n] = append(own[n], patchOf(face))
		}
		k.faces = append(k.faces, own[n]...)
		boxes[n] = mesh.Bounds()
		for earlier := range n {
			if boxes[n].Meets(&boxes[earlier], tolerance) {
				k.cover(near(own[n], &boxes[earlier], tolerance), near(own[earlier], &boxes[n], tolerance), tolerance)
			}
		}
	}
	return k
}

func near(patches []patch, box *geom.Box, gap float64) (found []*patch) {
	for n := range patches {
		if patches[n].box.Meets(box, gap) {
			found = append(found, &patches[n])
		}
	}
	return found
}

// cover finds where the faces of two solids lie against each other.
func (k *Skin) cover(these, those []*patch, tolerance float64) {
	const faceToFace = -1 + 1e-6 // as the product of their normals
	for _, a := range these {
		for _, b := range those {
			if a.normal.Dot(b.normal) > faceToFace || math.Abs(a.height(b.points[0])) > tolerance {
				continue
			}
			if shared := b.overlap(a.points, k.epsilon); len(shared) >= 3 {
				k.covered = append(k.covered, patchOf(polygon{shared, a.plane}), patchOf(polygon{shared, b.plane}))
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
func (k *Skin) Area() float64 {
	return k.sum(func(p *patch) float64 { return areaOf(p.points) })
}

// sum adds up a measure of the surface.
func (k *Skin) sum(measure func(*patch) float64) (total float64) {
	for n := range k.faces {
		total += measure(&k.faces[n])
	}
	for n := range k.covered {
		total -= measure(&k.covered[n])
	}
	return total
}

// AreaGained returns what cutters add to the solid's surface area, which may be negative. It asks for the solid's skin
// only if some cutter is more than a plain hole.
func (s *Solid) AreaGained(cutters []*Solid, skin func() *Skin, tolerance float64) (gain float64, err error) {
	c := carver{epsilon: tolerance / finerThanWeld}
	for n, cutter := range cutters {
		meets := func(other *Solid) bool { return other.Box.Meets(&cutter.Box, tolerance) }
		if !slices.ContainsFunc(cutters[:n], meets) && !slices.ContainsFunc(cutters[n+1:], meets) {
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
	for _, face := range c.kept {
		gain += areaOf(face.points)
	}
	gain -= skin().sum(c.areaTaken)
	if c.work > mostWork {
		return 0, errTooIntricate
	}
	return gain, nil
}

// areaTaken returns how much of a face has a blade just behind it.
func (c *carver) areaTaken(face *patch) (area float64) {
	var pieces []polygon
	for n := 0; n < len(c.blades) && c.work <= mostWork; n++ {
		if !c.blades[n].box.Meets(&face.box, c.epsilon) {
			continue
		}
		if pieces == nil {
			pieces = []polygon{face.polygon}
		}
		if pieces = c.outside(pieces, c.blades[n], face.normal.Scale(-1)); len(pieces) == 0 {
			return areaOf(face.points)
		}
	}
	if pieces == nil {
		return 0
	}
	area = areaOf(face.points)
	for _, piece := range pieces {
		area -= areaOf(piece.points)
	}
	return area
}

// gainOfHole is the fast path for a convex prism that goes right through one cell, and meets no other. The solid gains
// its wall, and loses its two mouths.
func (s *Solid) gainOfHole(cutter *Solid, epsilon float64) (gain float64, isPlain bool) {
	if len(cutter.cells) != 1 || !cutter.cells[0].prism {
		return 0, false
	}
	hole := &cutter.cells[0]
	var pierced *cell
	for n := range s.cells {
		if s.cells[n].box.Meets(&hole.box, epsilon) && !hole.outsideAFace(&s.cells[n], epsilon) {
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
