package physical

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
)

// tracedOpening cuts what a closed trace encloses, square to the plane of the trace.
func (c *cutter) tracedOpening(f feature) {
	trace := c.model.ReadOutline(f.described.ReadRef("feature_trace"))
	course := readDepthAndLimit(f)
	points := trace.Points(roughSegments, c.tolerance)
	normal := geom.Normal(points).Unit()
	if normal == (geom.Vec{}) || points[0].Distance(points[len(points)-1]) > c.mm {
		f.described.Fail("it has no outline to cut with, since its trace is not closed")
	} else if course.depth == 0 && course.limit == 0 {
		f.described.Fail("its closed trace has no depth and no limit")
	}
	if c.store.Failed() || c.model.Assume(f.located, assume.ClosedTrace) == assume.Ignored {
		return
	}
	plane := geom.Upright(points[0], forward(normal)).Place(body.Across)
	if !isWithin(points, plane, c.mm) {
		f.described.Fail("its trace is not flat")
	}
	region := c.model.ReadRegion(f.described, []geom.Path{trace}, plane)
	inside := pointInside(region, c.tolerance) // for the axis that material is sought along
	profile := &body.Profile{Region: region.Placed(geom.Shift(inside.Scale(-1)))}
	course.frame = geom.Upright(plane.Point(inside.Vec()), plane.Z)
	for _, frame := range c.layout(f) {
		if c.store.Failed() {
			return
		}
		c.drill(f, profile, frame.Place(course.frame), course)
	}
}

// forward returns a direction or its opposite, whichever points more toward +x, +y or +z along its main axis.
func forward(way geom.Vec) geom.Vec {
	if max(way.X, way.Y, way.Z) < -min(way.X, way.Y, way.Z) {
		return way.Scale(-1)
	}
	return way
}

// pointInside returns the centre of the largest convex part of a region.
func pointInside(region geom.Region, tolerance float64) (inside geom.Point) {
	largest := 0.0
	for _, corners := range geom.ConvexParts(region.Flatten(roughSegments), tolerance) {
		if part := geom.NewRegion(geom.Polygon(corners...)); part.Area() > largest {
			largest = part.Area()
			inside = part.Centroid()
		}
	}
	return inside
}
