package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Removed returns the volume that each cutter takes and no earlier one took.
func (s *Solid) Removed(cutters []*Solid, tolerance float64) ([]float64, error) {
	epsilon, volumes, work := tolerance/finerThanWeld, make([]float64, len(cutters)), 0
	var taken, nearby []*cell
	for n, cutter := range cutters {
		for k := range cutter.cells {
			blade, before := &cutter.cells[k], volumes[n]
			nearby = nearby[:0]
			for _, earlier := range taken {
				if earlier.box.Meets(&blade.box, -epsilon) {
					nearby = append(nearby, earlier)
				}
			}
			for at := range s.cells {
				if s.cells[at].box.Meets(&blade.box, -epsilon) {
					volumes[n] += blade.takes(&s.cells[at], nearby, epsilon, &work)
				}
			}
			if work > mostWork {
				return nil, errTooIntricate
			}
			if volumes[n] > before {
				taken = append(taken, blade)
			}
		}
	}
	return volumes, nil
}

// takes returns the volume of a cell that is in this one and in none of the earlier ones.
func (c *cell) takes(from *cell, earlier []*cell, epsilon float64, work *int) (volume float64) {
	matters := func(other *cell) bool {
		return other.box.Meets(&from.box, -epsilon) && !slices.ContainsFunc(other.faces, func(face polygon) bool {
			inside, _ := c.reach(face.plane, epsilon)
			return !inside
		})
	}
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
		if *work += len(chips) * len(other.faces); *work > mostWork || len(chips) == 0 || chips[0].empty() {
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

// passesThrough is the fast path, for a hole through a web or a flange past a skewed end. If one face of the other
// cell lets all the edges of this prism in, and one lets them all out, what they share is the prism's area times
// the distance between those faces at its centroid.
func (c *cell) passesThrough(other *cell, epsilon float64) (volume float64, ok bool) {
	if !c.prism {
		return 0, false
	}
	start, end := c.faces[len(c.faces)-2], c.faces[len(c.faces)-1]
	way, entry, exit := end.normal, start.plane, end.plane
	reaches := func(p plane, corner geom.Vec) float64 { return -p.height(corner) / p.normal.Dot(way) }
	// tighter tells whether one plane bounds the prism more closely than another at some corner.
	tighter := func(a, b plane) bool {
		return slices.ContainsFunc(start.points, func(p geom.Vec) bool { return b.height(p.Add(way.Scale(reaches(a, p)))) < -epsilon })
	}
	for _, face := range other.faces {
		bound := &exit
		if rate := face.normal.Dot(way); math.Abs(rate) < 1e-9 {
			if inside, outside := face.reach(start.points, epsilon); outside {
				return 0, !inside
			}
			continue
		} else if rate < 0 {
			bound = &entry
		}
		if tighter(face.plane, *bound) {
			if tighter(*bound, face.plane) {
				return 0, false
			}
			*bound = face.plane
		}
	}
	depth := func(p geom.Vec) float64 { return reaches(exit, p) - reaches(entry, p) }
	if slices.ContainsFunc(start.points, func(p geom.Vec) bool { return depth(p) < -epsilon }) {
		return 0, !slices.ContainsFunc(start.points, func(p geom.Vec) bool { return depth(p) > epsilon })
	}
	for n, p := 2, start.points; n < len(p); n++ {
		volume += p[n-1].Sub(p[0]).Cross(p[n].Sub(p[0])).Length() / 2 * (depth(p[0]) + depth(p[n-1]) + depth(p[n])) / 3
	}
	return volume, true
}
