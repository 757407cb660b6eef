package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Parted tells whether the cutters leave some connected piece of the solid in two or more. Crumbs do not count, and
// cuts that are too intricate to follow give false.
//
// Most parts have only bolt holes and cuts at their ends, which are known to be harmless without making them.
func (s *Solid) Parted(cutters []*Solid, tolerance float64) bool {
	epsilon := tolerance / finerThanWeld
	s, err := s.around(cutters, tolerance)
	if err != nil {
		return false
	}
	blades := s.withoutHoles(Union(cutters...), tolerance)
	if len(blades) == 0 || s.cutOnlyAtEnds(blades, epsilon) {
		return false
	}
	left, origins := s.without(ofCells(blades), epsilon)
	pieces := connected(left, tolerance)
	volumes := make([]float64, len(left)) // of each piece, at the number of its leading cell
	for n, piece := range pieces {
		volumes[piece] += left[n].volume()
	}
	const crumb = 1e-4 // of the solid: a slice of 1 mm from a beam of 10 m
	least := crumb * s.Volume()
	var sources []int
	for n, volume := range volumes {
		if volume > least {
			sources = append(sources, origins[n])
		}
	}
	if len(sources) < 2 {
		return false
	}
	before := connected(s.cells, tolerance)
	for n, source := range sources {
		sources[n] = before[source]
	}
	slices.Sort(sources)
	return len(slices.Compact(sources))+s.openedHoops < len(sources) // A hoop outlasts one cut across it.
}

// withoutHoles drops the blades that touch no other, and leave each cell in one piece.
func (s *Solid) withoutHoles(blades *Solid, clearance float64) (rest []cell) {
	near := make([]int, 0, usualNear)
	for n := range blades.cells {
		blade := &blades.cells[n]
		mayPart := func(k int) bool {
			c := &s.cells[k]
			return !blade.nicks(c, clearance) && !blade.apart(c, clearance) && !blade.drills(c, clearance)
		}
		touches := func(k int) bool { return k != n && !blade.apart(&blades.cells[k], clearance) }
		if slices.ContainsFunc(s.appendNear(near, &blade.box, clearance), mayPart) ||
			slices.ContainsFunc(blades.appendNear(near, &blade.box, clearance), touches) {
			rest = append(rest, *blade)
		}
	}
	return rest
}

// isBar tells a prism along x.
func (c *cell) isBar() bool { return c.prism && math.Abs(c.longEdges().way.X) >= 1-parallel }

// nicks tells whether a cell keeps clear of both ends of a bar, and of one of its long edges, which then joins them.
func (c *cell) nicks(bar *cell, clearance float64) bool {
	low, high := c.box.Min, c.box.Max
	if !bar.isBar() || min(low.X-bar.box.Min.X, bar.box.Max.X-high.X) <= clearance {
		return false
	}
	return slices.ContainsFunc(bar.longEdges().starts, func(p geom.Vec) bool {
		return max(low.Y-p.Y, p.Y-high.Y, low.Z-p.Z, p.Z-high.Z) > clearance
	})
}

// apart tells whether two cells are plainly more than a clearance apart.
func (c *cell) apart(other *cell, clearance float64) bool {
	return !c.box.Meets(&other.box, clearance) || c.beyond(other, clearance) || other.beyond(c, clearance)
}

// beyond tells whether the cell lies more than a clearance outside some face of the other.
func (c *cell) beyond(other *cell, clearance float64) bool {
	return slices.ContainsFunc(other.faces, func(face polygon) bool {
		inside, _ := c.reach(plane{face.normal, face.offset + clearance}, 0)
		return !inside
	})
}

// drills tells whether a prism's long edges all pass through a cell, and come near none of its edges.
func (c *cell) drills(other *cell, clearance float64) bool {
	if !c.prism {
		return false
	}
	edges := c.longEdges()
	crossed := 0
	for n, face := range other.faces {
		if math.Abs(face.normal.Dot(edges.way)) < parallel {
			continue
		}
		crosses := true
		for k := 0; k < len(other.faces) && crosses; k++ {
			crosses = k == n || !edges.meetInside(face.plane, other.faces[k].flipped(), -clearance)
		}
		if crosses {
			crossed++
		}
	}
	return crossed == 2
}

// cutOnlyAtEnds tells whether the solid is a bar along x whose middle is whole, and each blade takes all that lies
// between it and an end. Whatever is left is then joined to the middle by a straight line.
func (s *Solid) cutOnlyAtEnds(blades []cell, epsilon float64) bool {
	for n := range s.cells {
		c := &s.cells[n]
		if !c.isBar() || c.box.Size().X < s.Box.Size().X-epsilon {
			return false
		}
	}
	sectionAt := func(x float64) []geom.Vec {
		low, high := s.Box.Min, s.Box.Max
		return []geom.Vec{{X: x, Y: low.Y, Z: low.Z}, {X: x, Y: high.Y, Z: low.Z},
			{X: x, Y: high.Y, Z: high.Z}, {X: x, Y: low.Y, Z: high.Z}}
	}
	start, middle, end := sectionAt(s.Box.Min.X), sectionAt(s.Box.Centre().X), sectionAt(s.Box.Max.X)
	for _, blade := range blades {
		missesMiddle, toStart, toEnd := false, true, true
		for _, face := range blade.faces {
			inside, _ := face.reach(middle, -epsilon)
			missesMiddle = missesMiddle || !inside
			if _, stopsShort := face.reach(start, epsilon); stopsShort && face.normal.X < -parallel {
				toStart = false
			}
			if _, stopsShort := face.reach(end, epsilon); stopsShort && face.normal.X > parallel {
				toEnd = false
			}
		}
		if !missesMiddle || !toStart && !toEnd {
			return false
		}
	}
	return true
}

// without returns the cells that the blades leave, and which of the solid's each comes from. It returns none if there
// would be too many.
func (s *Solid) without(blades *Solid, epsilon float64) (left []cell, origins []int) {
	const (
		mostCells = 3000          // finding which of them adjoin then takes some tens of milliseconds
		mostClips = mostWork / 10 // the answer is worth less time than the solid is
	)
	work := 0
	for n, whole := range s.cells {
		parts := []cell{whole}
		for _, k := range blades.appendNear(nil, &whole.box, -epsilon) {
			blade := blades.cells[k]
			work += len(parts) * len(blade.faces)
			if work > mostClips || len(left)+len(parts) > mostCells {
				return nil, nil
			}
			var rest []cell
			for _, part := range parts {
				rest = part.appendWithout(rest, blade, epsilon)
			}
			parts = rest
		}
		left = append(left, parts...)
		origins = append(origins, slices.Repeat([]int{n}, len(parts))...)
	}
	return left, origins
}

// connected returns, for each cell, the number of the leading cell of all that are joined to it face to face.
func connected(cells []cell, tolerance float64) []int {
	const unreached = -1
	leaders := slices.Repeat([]int{unreached}, len(cells))
	var finder cellFinder
	near := make([]int, 0, usualNear)
	for first := range cells {
		if leaders[first] != unreached {
			continue
		}
		leaders[first] = first
		for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
			for _, n := range finder.appendNear(near, cells, &cells[queue[0]].box, tolerance) {
				if leaders[n] == unreached && cells[queue[0]].adjoins(&cells[n], tolerance) {
					leaders[n] = first
					queue = append(queue, n)
				}
			}
		}
	}
	return leaders
}

// adjoins tells whether two cells share some area of a face.
func (c *cell) adjoins(other *cell, tolerance float64) bool {
	if !c.box.Meets(&other.box, tolerance) {
		return false
	}
	for _, face := range c.faces {
		faces := func(p polygon) bool {
			return p.normal.Dot(face.normal) < parallel-1 && math.Abs(p.height(face.points[0])) < tolerance
		}
		if !slices.ContainsFunc(other.faces, faces) {
			continue
		}
		if shared, _ := other.split(face, face.normal, nil, tolerance); len(shared) >= 3 {
			return true
		}
	}
	return false
}
