package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Removed returns the volume that each cutter takes and no earlier one took.
func (s *Solid) Removed(cutters []*Solid, tolerance float64) ([]float64, error) {
	epsilon := tolerance / finerThanWeld
	s, err := s.around(cutters, tolerance)
	if err != nil {
		return nil, err
	}
	volumes := make([]float64, len(cutters))
	blades := Union(cutters...)
	took := make([]bool, 0, len(blades.cells)) // whether each blade so far took something
	near := make([]int, 0, usualNear)
	var earlier []*cell // those that did, and are near the present one
	work := 0
	for n, cutter := range cutters {
		for k := range cutter.cells {
			blade := &cutter.cells[k]
			earlier = earlier[:0]
			for _, at := range blades.appendNear(near, &blade.box, -epsilon) {
				if at < len(took) && took[at] {
					earlier = append(earlier, &blades.cells[at])
				}
			}
			before := volumes[n]
			for _, at := range s.appendNear(near, &blade.box, -epsilon) {
				volumes[n] += blade.takes(&s.cells[at], earlier, epsilon, &work)
			}
			if work > mostWork {
				return nil, errTooIntricate
			}
			took = append(took, volumes[n] > before)
		}
	}
	return volumes, nil
}

// takes returns the volume of a cell that is in this one and in none of the earlier ones.
func (c *cell) takes(from *cell, earlier []*cell, epsilon float64, work *int) (volume float64) {
	matters := func(other *cell) bool { return other.box.Meets(&from.box, -epsilon) && !c.outsideAFace(other, epsilon) }
	if !slices.ContainsFunc(earlier, matters) {
		if volume, ok := c.passesThrough(from, epsilon); ok {
			return volume
		}
		if volume, ok := from.passesThrough(c, epsilon); ok {
			return volume
		}
	}
	// Clipping the cell with more faces by the one with fewer takes fewer steps.
	var chips []cell
	if len(c.faces) > len(from.faces) {
		chips = append(chips, c.within(*from, epsilon))
	} else {
		chips = append(chips, from.within(*c, epsilon))
	}
	for _, other := range earlier {
		*work += len(chips) * len(other.faces)
		if *work > mostWork || len(chips) == 0 || chips[0].empty() {
			return 0
		}
		var rest []cell
		for _, chip := range chips {
			rest = chip.appendWithout(rest, *other, epsilon)
		}
		chips = rest
	}
	for _, chip := range chips {
		volume += chip.volume()
	}
	return volume
}

// outsideAFace tells whether the cell is wholly beyond some face of the other, so that they share nothing.
func (c *cell) outsideAFace(other *cell, epsilon float64) bool {
	return slices.ContainsFunc(other.faces, func(face polygon) bool {
		inside, _ := c.reach(face.plane, epsilon)
		return !inside
	})
}

// passesThrough returns the volume that a prism shares with another cell, if that can be had without clipping. It is
// the fast path for a hole through a web, or a flange past a skewed end.
//
// If all the prism's long edges enter the other cell by one face, and leave it by one, the volume is the prism's area
// times the mean distance between those faces.
func (c *cell) passesThrough(other *cell, epsilon float64) (volume float64, ok bool) {
	if !c.prism {
		return 0, false
	}
	edges := c.longEdges()
	entry, exit := c.faces[len(c.faces)-2].plane, c.faces[len(c.faces)-1].plane
	for _, face := range other.faces {
		rate := face.normal.Dot(edges.way)
		if math.Abs(rate) < parallel {
			if inside, outside := face.reach(edges.starts, epsilon); outside {
				return 0, !inside
			}
			continue
		}
		bound := &exit
		if rate < 0 {
			bound = &entry
		}
		if edges.meetInside(face.plane, *bound, epsilon) {
			if edges.meetInside(*bound, face.plane, epsilon) {
				return 0, false
			}
			*bound = face.plane
		}
	}
	return edges.volumeBetween(entry, exit, epsilon)
}

// longEdges returns the lines along which a prism is swept.
func (c *cell) longEdges() rays {
	return rays{starts: c.faces[len(c.faces)-2].points, way: c.faces[len(c.faces)-1].normal}
}

// rays are parallel lines through the corners of a convex polygon that is square to them.
type rays struct {
	starts []geom.Vec
	way    geom.Vec
}

func (r *rays) distance(start geom.Vec, to plane) float64 {
	return -to.height(start) / to.normal.Dot(r.way)
}

// meetInside tells whether some ray meets a plane at a point that is clearly inside another plane.
func (r *rays) meetInside(met, other plane, epsilon float64) bool {
	for _, start := range r.starts {
		if other.height(start.Add(r.way.Scale(r.distance(start, met)))) < -epsilon {
			return true
		}
	}
	return false
}

// volumeBetween returns the volume within the rays and between two planes. It fails if the planes cross there.
func (r *rays) volumeBetween(entry, exit plane, epsilon float64) (volume float64, ok bool) {
	depth := func(p geom.Vec) float64 { return r.distance(p, exit) - r.distance(p, entry) }
	if slices.ContainsFunc(r.starts, func(p geom.Vec) bool { return depth(p) < -epsilon }) {
		return 0, !slices.ContainsFunc(r.starts, func(p geom.Vec) bool { return depth(p) > epsilon })
	}
	for n := 2; n < len(r.starts); n++ {
		a, b, c := r.starts[0], r.starts[n-1], r.starts[n]
		area := b.Sub(a).Cross(c.Sub(a)).Length() / 2
		volume += area * (depth(a) + depth(b) + depth(c)) / 3
	}
	return volume, true
}
