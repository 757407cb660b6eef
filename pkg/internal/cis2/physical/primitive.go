package physical

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// primitives lists the solids that are one piece.
var primitives = []struct {
	entity string
	read   func(*solidReader, store.Instance) body.Piece
}{
	{"half_space_solid", (*solidReader).halfSpace},
	{"block", (*solidReader).block},
	{"right_angular_wedge", (*solidReader).wedge},
	{"right_circular_cylinder", (*solidReader).cylinder},
	{"extruded_area_solid", (*solidReader).extruded},
}

func (r *solidReader) halfSpace(item store.Instance) body.Piece {
	plane := r.model.ReadPlane(item.ReadRef("base_surface"))
	if item.Get("agreement_flag").ReadTrue() { // The normal points away from the material.
		return body.HalfSpace(plane.Origin, plane.Z.Scale(-1))
	}
	return body.HalfSpace(plane.Origin, plane.Z)
}

func (r *solidReader) block(item store.Instance) body.Piece {
	farCorner := geom.P(item.Get("x").ReadSize(), item.Get("y").ReadSize())
	return r.raised(item, body.Outline(geom.Rectangle(geom.Point{}, farCorner)), "z")
}

func (r *solidReader) wedge(item store.Instance) body.Piece {
	base := item.Get("x").ReadSize()
	top := item.Get("ltx").ReadOptionalSize()
	height := item.Get("y").ReadSize()
	corners := geom.Polygon(geom.Point{}, geom.P(base, 0), geom.P(top, height), geom.P(0, height))
	return r.raised(item, body.Outline(corners.Cleaned(r.model.Fine.Tolerance)), "z")
}

func (r *solidReader) cylinder(item store.Instance) body.Piece {
	return r.raised(item, body.Disc(2*item.Get("radius").ReadSize()), "height")
}

// raised extrudes a profile along the z of the item's position, as far as an attribute says.
func (r *solidReader) raised(item store.Instance, profile *body.Profile, height string) body.Piece {
	position := r.model.ReadAxes(item.ReadRef("position"))
	return body.Extrusion(profile, position, 0, item.Get(height).ReadSize())
}

func (r *solidReader) extruded(item store.Instance) body.Piece {
	const rounding = 1e-9 // between two unit vectors

	paths, plane := r.model.ReadBoundaries(item.ReadRef("swept_area"))
	way := cis2.ReadDirection(item.Get("extruded_direction"), plane.Z)
	depth := item.Get("depth").ReadSize()
	points := paths[0].Points(roughSegments, r.model.Fine.Tolerance)
	if len(points) > 2 && geom.Normal(points).Unit() != (geom.Vec{}) { // Exporters misstate the plane.
		plane = geom.FrameZ(points[0], geom.Normal(points))
	}
	switch rise := way.Dot(plane.Z); {
	case math.Abs(rise)*depth < r.model.ShortestEdge():
		item.Fail("it is extruded within its own plane")
	case rise < 0:
		plane = geom.FrameZ(plane.Origin, plane.Z.Scale(-1))
	}
	upright := body.Extrusion(&body.Profile{Region: r.model.ReadRegion(item, paths, plane)}, plane, 0, depth)
	if way.Distance(plane.Z) < rounding {
		return upright
	}
	return r.leaning(upright, way.Sub(plane.Z).Scale(depth))
}

// leaning returns an extrusion with its far end moved.
func (r *solidReader) leaning(upright body.Piece, shift geom.Vec) body.Piece {
	mesh := upright.Facets(r.model.Fine.Segments)
	farEnd := mesh.Points[len(mesh.Points)/2:]
	for n, point := range farEnd {
		farEnd[n] = point.Add(shift)
	}
	return body.Piece{Mesh: mesh}
}
