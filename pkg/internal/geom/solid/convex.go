package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Points are sorted against planes this much more finely than they are welded, so that the two sides of an edge,
// clipped apart, still weld together.
const finerThanWeld = 50

// plane has its outside where height is positive.
type plane struct {
	normal geom.Vec
	offset float64
}

func planeAt(point, normal geom.Vec) plane    { return plane{normal, normal.Dot(point)} }
func (p plane) height(point geom.Vec) float64 { return p.normal.Dot(point) - p.offset }
func (p plane) flipped() plane                { return plane{p.normal.Scale(-1), -p.offset} }

// polygon is convex.
type polygon struct {
	points []geom.Vec
	plane
}

// reach tells whether some point is clearly inside the plane, and whether some is clearly outside.
func (p plane) reach(points []geom.Vec, epsilon float64) (inside, outside bool) {
	for _, point := range points {
		height := p.height(point)
		inside, outside = inside || height < -epsilon, outside || height > epsilon
	}
	return inside, outside
}

// clip returns the part of a polygon that is inside the plane or on it.
func (p plane) clip(points []geom.Vec, epsilon float64) []geom.Vec {
	kept := make([]geom.Vec, 0, len(points)+1)
	before := points[len(points)-1]
	was := p.height(before)
	for _, point := range points {
		height := p.height(point)
		if min(was, height) < -epsilon && max(was, height) > epsilon {
			kept = append(kept, before.Toward(point, was/(was-height)))
		}
		if height <= epsilon {
			kept = append(kept, point)
		}
		before, was = point, height
	}
	return kept
}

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
	faces, quads := make([]polygon, 0, len(ring)+2), make([]geom.Vec, 0, 4*len(ring))
	for n := range ring {
		next := (n + 1) % len(ring)
		outward := near[next].Sub(near[n]).Cross(frame.Z).Unit()
		quads = append(quads, near[n], near[next], far[next], far[n])
		faces = append(faces, polygon{quads[4*n:], planeAt(near[n], outward)})
	}
	slices.Reverse(near)
	faces = append(faces, polygon{near, planeAt(near[0], frame.Z.Scale(-1))}, polygon{far, planeAt(far[0], frame.Z)})
	return cell{faces, geom.NoBox.With(near...).With(far...), true}
}

func (c cell) empty() bool { return len(c.faces) == 0 }

func (c cell) volume() (volume float64) {
	for _, face := range c.faces {
		volume += geom.Normal(face.points).Dot(face.points[0].Sub(c.box.Min)) / 6
	}
	return volume
}

func (c cell) reach(p plane, epsilon float64) (inside, outside bool) {
	centre, half := p.height(c.box.Centre()), c.box.Size().Scale(0.5)
	if spread := math.Abs(p.normal.X)*half.X + math.Abs(p.normal.Y)*half.Y + math.Abs(p.normal.Z)*half.Z; math.Abs(centre) > spread+epsilon {
		return centre < 0, centre > 0
	}
	for _, face := range c.faces {
		in, out := p.reach(face.points, epsilon)
		if inside, outside = inside || in, outside || out; inside && outside {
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
	faces, rim := make([]polygon, 0, len(c.faces)+1), make([]geom.Vec, 0, 2*len(c.faces))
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
			if p.height(point) >= -epsilon && !slices.ContainsFunc(rim, func(q geom.Vec) bool { return q.Sub(point).Dot(q.Sub(point)) <= epsilon*epsilon }) {
				rim = append(rim, point)
			}
		}
	}
	if len(rim) >= 3 {
		faces = append(faces, polygon{inOrder(rim, p.normal), p})
	}
	return newCell(faces)
}

// inOrder sorts the corners of a convex polygon anticlockwise about its normal.
func inOrder(points []geom.Vec, normal geom.Vec) []geom.Vec {
	var centre geom.Vec
	for _, p := range points {
		centre = centre.Add(p.Scale(1 / float64(len(points))))
	}
	type corner struct {
		geom.Vec
		turn float64 // grows with the angle, and is cheaper
	}
	first, corners := points[0].Sub(centre), make([]corner, 0, 32)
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
			parts, c = append(parts, part), c.clip(face.plane, epsilon)
		}
	}
	return parts
}

// split returns the part of a polygon that is in the cell, and appends the rest to outside. A polygon that lies in
// one of the cell's faces is judged as if it were moved a hair along lean.
func (c cell) split(p polygon, lean geom.Vec, outside []polygon, epsilon float64) (inside []geom.Vec, _ []polygon) {
	before := len(outside)
	inside = p.points
	for _, face := range c.faces {
		switch in, out := face.reach(inside, epsilon); {
		case in && out:
			outside = append(outside, polygon{face.flipped().clip(inside, epsilon), p.plane})
			inside = face.clip(inside, epsilon)
		case out || !in && lean.Dot(face.normal) > -0.5:
			return nil, append(outside[:before], p)
		}
	}
	return inside, outside
}
