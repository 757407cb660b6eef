package solid

import (
	"iter"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// mostCells bounds what Without leaves, since two solids are compared cell by cell.
const mostCells = 4000

// Without returns what some cutters leave of the solid.
func (s *Solid) Without(cutters []*Solid, tolerance float64) (*Solid, error) {
	cells := s.cells
	work := 0
	for _, cutter := range cutters {
		for _, blade := range cutter.cells {
			rest := make([]cell, 0, len(cells))
			for _, c := range cells {
				rest = c.appendWithout(rest, blade, tolerance/finerThanWeld)
			}
			cells = rest
			work += len(cells)
			if len(cells) > mostCells || work > mostWork {
				return nil, errTooIntricate
			}
		}
	}
	return ofCells(cells), nil
}

// PlacedNear moves the solid out of a frame, and keeps only the cells that then come within gap of a box.
func (s *Solid) PlacedNear(frame geom.Frame, box geom.Box, gap float64) *Solid {
	var cells []cell
	for _, c := range s.cells {
		if reach := c.box.Placed(frame); reach.Meets(&box, gap) {
			cells = append(cells, c.placed(frame))
		}
	}
	return ofCells(cells)
}

func (c cell) placed(frame geom.Frame) cell {
	corners := 0
	for _, face := range c.faces {
		corners += len(face.points)
	}
	points := make([]geom.Vec, 0, corners) // one allocation for all the faces
	faces := make([]polygon, len(c.faces))
	for n, face := range c.faces {
		first := len(points)
		for _, point := range face.points {
			points = append(points, frame.Point(point))
		}
		normal := frame.Direction(face.normal)
		faces[n] = polygon{points[first:], plane{normal, face.offset + normal.Dot(frame.Origin)}}
	}
	return cell{faces: faces, box: geom.NoBox.With(points...), prism: c.prism}
}

// Middle returns a point near the centre of gravity: that which the cells would have, each at the centre of its box.
func (s *Solid) Middle() (middle geom.Vec) {
	whole := s.Volume()
	for _, c := range s.cells {
		middle = middle.Add(c.box.Centre().Scale(c.volume() / whole))
	}
	return middle
}

// cellsNear yields the pairs of cells, one of each solid, whose boxes come within gap of each other.
func (s *Solid) cellsNear(other *Solid, gap float64) iter.Seq2[*cell, *cell] {
	return func(yield func(a, b *cell) bool) {
		for n := range s.cells {
			a := &s.cells[n]
			if !a.box.Meets(&other.Box, gap) {
				continue
			}
			for k := range other.cells {
				if b := &other.cells[k]; a.box.Meets(&b.box, gap) && !yield(a, b) {
					return
				}
			}
		}
	}
}

// Common returns what is in both solids, less the slivers that are no thicker than thinnest.
func (s *Solid) Common(other *Solid, thinnest, tolerance float64) *Solid {
	var chips []cell
	for a, b := range s.cellsNear(other, -thinnest) {
		if a.outsideAFace(b, thinnest) || b.outsideAFace(a, thinnest) {
			continue
		}
		if chip := a.within(*b, tolerance/finerThanWeld); !chip.empty() && chip.thickness() > thinnest {
			chips = append(chips, chip)
		}
	}
	return ofCells(chips)
}

// thickness returns the least depth of the cell behind one of its faces.
func (c cell) thickness() float64 {
	least := math.Inf(1)
	for _, base := range c.faces {
		depth := 0.0
		for _, face := range c.faces {
			for _, point := range face.points {
				depth = max(depth, -base.height(point))
			}
		}
		least = min(least, depth)
	}
	return least
}

// raised returns the plane moved outward.
func (p plane) raised(by float64) plane { return plane{p.normal, p.offset + by} }

// Approaches tells whether two solids come within about gap of each other. Past a corner it reaches further.
func (s *Solid) Approaches(other *Solid, gap, tolerance float64) bool {
	for a, b := range s.cellsNear(other, gap) {
		near := *a
		for _, face := range b.faces {
			near = near.clip(face.raised(gap), tolerance/finerThanWeld)
		}
		if !near.empty() {
			return true
		}
	}
	return false
}

// IsNear tells whether a point is in the solid, or within about gap of it.
func (s *Solid) IsNear(point geom.Vec, gap float64) bool {
	spot := geom.Box{Min: point, Max: point}
	isBeyond := func(face polygon) bool { return face.height(point) > gap }
	for n := range s.cells {
		if c := &s.cells[n]; c.box.Meets(&spot, gap) && !slices.ContainsFunc(c.faces, isBeyond) {
			return true
		}
	}
	return false
}

// Contacts yields the area and the outward normal of each patch of the solid's skin that lies flat on the skin of
// another, to within gap either way.
func (s *Solid) Contacts(other *Solid, gap, tolerance float64) iter.Seq2[float64, geom.Vec] {
	const facing = -0.9998 // the cosine of 179 degrees
	epsilon := tolerance / finerThanWeld
	return func(yield func(float64, geom.Vec) bool) {
		for a, b := range s.cellsNear(other, gap) {
			for _, own := range a.faces {
				for _, theirs := range b.faces {
					if own.normal.Dot(theirs.normal) > facing {
						continue
					}
					area := 0.0
					for _, patch := range other.skinOf(theirs.over(own, gap, epsilon), epsilon) {
						for _, shared := range s.skinOf(patch.onto(own.plane), epsilon) {
							area += geom.Normal(shared.points).Length() / 2
						}
					}
					if area > 0 && !yield(area, own.normal) {
						return
					}
				}
			}
		}
	}
}

// over returns the part of a polygon that is straight over another, and within gap of its plane.
func (p polygon) over(base polygon, gap, epsilon float64) polygon {
	keepInside := func(bound plane) {
		switch inside, outside := bound.reach(p.points, epsilon); {
		case !inside:
			p.points = nil
		case outside:
			p.points = bound.clip(p.points, epsilon)
		}
	}
	keepInside(base.raised(gap))
	keepInside(base.flipped().raised(gap))
	for n := 0; n < len(base.points) && p.points != nil; n++ {
		edge := base.points[(n+1)%len(base.points)].Sub(base.points[n])
		if edge.Length() > epsilon {
			keepInside(planeAt(base.points[n], edge.Cross(base.normal).Unit()))
		}
	}
	return p
}

// onto projects a polygon onto a plane.
func (p polygon) onto(target plane) polygon {
	points := make([]geom.Vec, len(p.points))
	for n, point := range p.points {
		points[n] = point.Sub(target.normal.Scale(target.height(point)))
	}
	return polygon{points, target}
}

// skinOf returns the parts of a patch on a cell's face that no other cell of the solid covers.
func (s *Solid) skinOf(patch polygon, epsilon float64) []polygon {
	if len(patch.points) == 0 {
		return nil
	}
	box := geom.NoBox.With(patch.points...)
	bare := []polygon{patch}
	for n := range s.cells {
		if c := &s.cells[n]; c.box.Meets(&box, epsilon) {
			var rest []polygon
			for _, part := range bare {
				_, rest = c.split(part, patch.normal, rest, epsilon)
			}
			bare = rest
		}
	}
	return bare
}
