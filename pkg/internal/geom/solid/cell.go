package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// usualCorners is how many corners of a face stay on the stack.
const usualCorners = 32

// cell is a convex solid. The zero cell is empty.
type cell struct {
	faces []polygon
	box   geom.Box
	prism bool // the last two faces are its ends
}

func newCell(faces []polygon) cell {
	box := geom.NoBox
	for _, face := range faces {
		box = box.With(face.points...)
	}
	return cell{faces: faces, box: box}
}

func prismCell(ring []geom.Point, frame geom.Frame, depth float64) cell {
	near, far := lift(ring, frame, 0), lift(ring, frame, depth)
	faces := make([]polygon, 0, len(ring)+2)
	quads := make([]geom.Vec, 0, 4*len(ring)) // one allocation for all the sides
	for n := range ring {
		next := (n + 1) % len(ring)
		outward := near[next].Sub(near[n]).Cross(frame.Z).Unit()
		quads = append(quads, near[n], near[next], far[next], far[n])
		faces = append(faces, polygon{quads[4*n:], planeAt(near[n], outward)})
	}
	slices.Reverse(near)
	faces = append(faces, polygon{near, planeAt(near[0], frame.Z.Scale(-1))})
	faces = append(faces, polygon{far, planeAt(far[0], frame.Z)})
	return cell{faces: faces, box: geom.NoBox.With(near...).With(far...), prism: true}
}

func (c cell) empty() bool { return len(c.faces) == 0 }

func (c cell) volume() (volume float64) {
	for _, face := range c.faces {
		volume += geom.Normal(face.points).Dot(face.points[0].Sub(c.box.Min)) / 6
	}
	return volume
}

// reach tells whether some corner is clearly inside the plane, and whether some is clearly outside.
func (c cell) reach(p plane, epsilon float64) (inside, outside bool) {
	centre, spread := p.heightOf(&c.box)
	if missesBox := math.Abs(centre) > spread+epsilon; missesBox {
		return centre < 0, centre > 0
	}
	for _, face := range c.faces {
		in, out := p.reach(face.points, epsilon)
		inside = inside || in
		outside = outside || out
		if inside && outside {
			break
		}
	}
	return inside, outside
}

// clip returns the part inside the plane.
func (c cell) clip(p plane, epsilon float64) cell {
	if inside, outside := c.reach(p, epsilon); !inside {
		return cell{}
	} else if !outside {
		return c
	}
	faces := make([]polygon, 0, len(c.faces)+1)
	rim := make([]geom.Vec, 0, usualCorners) // of the new face
	for _, face := range c.faces {
		inside, outside := p.reach(face.points, epsilon)
		if !inside {
			continue
		}
		if outside {
			face.points = p.clip(face.points, epsilon)
		}
		faces = append(faces, face)
		for _, point := range face.points {
			if p.height(point) >= -epsilon && !hasNear(rim, point, epsilon) {
				rim = append(rim, point)
			}
		}
	}
	if len(rim) >= 3 {
		faces = append(faces, polygon{inOrder(slices.Clone(rim), p.normal), p})
	}
	return newCell(faces)
}

func hasNear(points []geom.Vec, p geom.Vec, epsilon float64) bool {
	return slices.ContainsFunc(points, func(q geom.Vec) bool { return q.Sub(p).Dot(q.Sub(p)) <= epsilon*epsilon })
}

// inOrder sorts the corners of a convex polygon anticlockwise about its normal.
func inOrder(points []geom.Vec, normal geom.Vec) []geom.Vec {
	var centre geom.Vec
	for _, p := range points {
		centre = centre.Add(p.Scale(1 / float64(len(points))))
	}
	type corner struct {
		geom.Vec
		turn float64 // sorts as the angle does, and needs no arctangent
	}
	corners := make([]corner, 0, usualCorners)
	first := points[0].Sub(centre)
	second := normal.Cross(first)
	for _, p := range points {
		x, y := p.Sub(centre).Dot(first), p.Sub(centre).Dot(second)
		corners = append(corners, corner{p, math.Copysign(1-x/(math.Abs(x)+math.Abs(y)), y)})
	}
	slices.SortFunc(corners, func(a, b corner) int { return cmp.Compare(a.turn, b.turn) })
	for n := range corners {
		points[n] = corners[n].Vec
	}
	return points
}

// within returns the part that is also in other.
func (c cell) within(other cell, epsilon float64) cell {
	if !c.box.Meets(&other.box, -epsilon) {
		return cell{}
	}
	for _, face := range other.faces {
		if c = c.clip(face.plane, epsilon); c.empty() {
			break
		}
	}
	return c
}

// appendWithout appends the parts that are not in other.
func (c cell) appendWithout(parts []cell, other cell, epsilon float64) []cell {
	if c.within(other, epsilon).empty() {
		return append(parts, c)
	}
	for _, face := range other.faces {
		if part := c.clip(face.flipped(), epsilon); !part.empty() {
			parts = append(parts, part)
			c = c.clip(face.plane, epsilon)
		}
	}
	return parts
}

// split returns the part of a polygon that is in the cell, and appends the other parts to rest.
//
// A polygon that lies in one of the cell's faces is neither in nor out. It counts as in if lean, which is one of its
// two normals, points into the cell.
func (c cell) split(p polygon, lean geom.Vec, rest []polygon, epsilon float64) (inside []geom.Vec, _ []polygon) {
	before := len(rest)
	inside = p.points
	for _, face := range c.faces {
		switch in, out := face.reach(inside, epsilon); {
		case in && out:
			rest = append(rest, polygon{face.flipped().clip(inside, epsilon), p.plane})
			inside = face.clip(inside, epsilon)
		case out || !in && !face.opposes(lean):
			return nil, append(rest[:before], p)
		}
	}
	return inside, rest
}

// opposes tells whether one of the plane's two normals is the inward one.
func (p plane) opposes(normal geom.Vec) bool {
	const between = -0.5 // The product is near 1 or -1, so anything between tells them apart.
	return normal.Dot(p.normal) <= between
}

// scratch is where a polygon is clipped again and again, from one list into the other.
type scratch [2][]geom.Vec

// inside is split for a caller that wants only the part in the cell. That is valid until scratch is used again.
func (c *cell) inside(points []geom.Vec, lean geom.Vec, s *scratch, epsilon float64) []geom.Vec {
	for n := range c.faces {
		face := &c.faces[n].plane
		switch in, out := face.reach(points, epsilon); {
		case in && out:
			points = face.appendClipped(s[0][:0], points, epsilon)
			s[0], s[1] = s[1], points
		case out || !in && !face.opposes(lean):
			return nil
		}
	}
	return points
}
