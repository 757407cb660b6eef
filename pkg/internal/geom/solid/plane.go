package solid

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

const (
	// finerThanWeld is the tolerance, within which points are welded into one, over epsilon, within which a point
	// lies on a plane. The two faces of an edge are clipped apart, and this margin lets them still weld together.
	finerThanWeld = 50
	// parallel is the sine of the angle below which a line runs along a plane.
	parallel = 1e-9
	// offCentre is where a length is divided in two. A symmetric solid has faces and edges in its very middle.
	offCentre = 0.4871
)

// plane divides space in two. Its outside is where the normal points, and where heights are positive.
type plane struct {
	normal geom.Vec
	offset float64
}

func planeAt(point, normal geom.Vec) plane    { return plane{normal, normal.Dot(point)} }
func (p plane) height(point geom.Vec) float64 { return p.normal.Dot(point) - p.offset }
func (p plane) flipped() plane                { return plane{p.normal.Scale(-1), -p.offset} }

// heightOf returns the height of a box's centre, and by how much that of a corner can differ.
func (p plane) heightOf(box *geom.Box) (centre, spread float64) {
	half := box.Size().Scale(0.5)
	spread = math.Abs(p.normal.X)*half.X + math.Abs(p.normal.Y)*half.Y + math.Abs(p.normal.Z)*half.Z
	return p.height(box.Centre()), spread
}

// polygon is a convex face, anticlockwise from the outside of its plane.
type polygon struct {
	points []geom.Vec
	plane
}

// reach tells whether some point is clearly inside the plane, and whether some is clearly outside.
func (p plane) reach(points []geom.Vec, epsilon float64) (inside, outside bool) {
	for _, point := range points {
		height := p.height(point)
		inside = inside || height < -epsilon
		outside = outside || height > epsilon
	}
	return inside, outside
}

// clip returns the part of a polygon that is inside the plane or on it.
func (p plane) clip(points []geom.Vec, epsilon float64) []geom.Vec {
	return p.appendClipped(make([]geom.Vec, 0, len(points)+1), points, epsilon)
}

func (p plane) appendClipped(kept, points []geom.Vec, epsilon float64) []geom.Vec {
	before := points[len(points)-1]
	was := p.height(before)
	for _, point := range points {
		height := p.height(point)
		if was < -epsilon && height > epsilon || was > epsilon && height < -epsilon {
			kept = append(kept, before.Toward(point, was/(was-height)))
		}
		if height <= epsilon {
			kept = append(kept, point)
		}
		before, was = point, height
	}
	return kept
}
