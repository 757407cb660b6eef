package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// primitive reads a solid that a few sizes define.
func (r *solidReader) primitive(item store.Instance) (body.Body, error) {
	fine := r.model.Fine
	size := func(name string) float64 { return item.Get(name).ReadSize() }
	position := func() geom.Frame { return r.model.ReadAxes(item.ReadRef("position")) }
	switch {
	case item.Is("block"):
		return bodyOf(block(position(), readSizes(item, "x", "y", "z"))), nil
	case item.Is("right_angular_wedge"):
		sizes, top := readSizes(item, "x", "y", "z"), item.Get("ltx").ReadOptionalSize()
		corners := geom.Polygon(geom.Point{}, geom.P(sizes.X, 0), geom.P(top, sizes.Y), geom.P(0, sizes.Y))
		return bodyOf(body.Extrusion(body.Outline(corners.Cleaned(fine.Tolerance)), position(), 0, sizes.Z)), nil
	case item.Is("right_circular_cylinder"):
		return bodyOf(body.Extrusion(body.Disc(2*size("radius")), position(), 0, size("height"))), nil
	case item.Is("right_circular_cone"):
		return r.cone(item, position())
	case item.Is("eccentric_cone"):
		return r.eccentricCone(item, position())
	case item.Is("rectangular_pyramid"):
		sizes := readSizes(item, "xlength", "ylength", "height")
		base := geom.Rectangle(geom.Point{}, geom.P(sizes.X, sizes.Y))
		apex := geom.V(sizes.X/2, sizes.Y/2, sizes.Z)
		return body.Frustum(base.Flatten(fine.Segments), base.Area(), position(), apex, 0, fine)
	case item.Is("sphere"):
		centre, radius := r.model.ReadPoint(item.Get("centre")), size("radius")
		return body.Ellipsoid(geom.World.At(centre), geom.V(radius, radius, radius), fine)
	case item.Is("ellipsoid"):
		return body.Ellipsoid(position(), readSizes(item, "semi_axis_1", "semi_axis_2", "semi_axis_3"), fine)
	case item.Is("torus"):
		return body.Torus(position(), size("major_radius"), size("minor_radius"), fine)
	case item.Is("tetrahedron"):
		return r.polyhedron(item, tetrahedronFaces), nil
	case item.Is("convex_hexahedron"):
		return r.polyhedron(item, hexahedronFaces), nil
	case item.Is("primitive_2d") || item.Is("half_space_2d") || item.Is("brep_2d"):
		item.Fail("it is flat, and has no volume")
	default:
		item.Fail("this kind of solid is not translated")
	}
	return body.Body{}, nil
}

func readSizes(in store.Instance, x, y, z string) geom.Vec {
	return geom.V(in.Get(x).ReadSize(), in.Get(y).ReadSize(), in.Get(z).ReadSize())
}

// block fills a frame from its origin to a corner.
func block(frame geom.Frame, corner geom.Vec) body.Piece {
	base := geom.Rectangle(geom.Point{}, geom.P(corner.X, corner.Y))
	return body.Extrusion(body.Outline(base), frame, 0, corner.Z)
}

// cone has its radius at its position, and its wider base behind that.
func (r *solidReader) cone(item store.Instance, position geom.Frame) (body.Body, error) {
	height, narrow := item.Get("height").ReadSize(), item.Get("radius").ReadOptionalSize()
	wide := narrow + height*cis2.ReadSlope(item.Get("semi_angle"))
	if r.model.Assume(item, assume.ConeAxis) == assume.Reversed {
		position.Y = position.Y.Scale(-1)
		position.Z = position.Z.Scale(-1)
	}
	base := position.At(geom.Z.Scale(-height))
	return body.Cone(wide, wide, base, geom.Z.Scale(height), narrow/wide, r.model.Fine)
}

func (r *solidReader) eccentricCone(item store.Instance, base geom.Frame) (body.Body, error) {
	const mostRatio = 1e6 // beyond which its base is a point
	sizes := readSizes(item, "semi_axis_1", "semi_axis_2", "height")
	top := geom.V(item.Get("x_offset").ReadLength(), item.Get("y_offset").ReadLength(), sizes.Z)
	ratio := item.Get("ratio").ReadNumber()
	if ratio < 0 || ratio > mostRatio {
		item.Get("ratio").Fail("from 0 to a million")
		return body.Body{}, nil
	}
	return body.Cone(sizes.X, sizes.Y, base, top, ratio, r.model.Fine)
}

// The corners of each face, as the schema's rules number them, from 0.
var (
	tetrahedronFaces = [][]int{{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}
	hexahedronFaces  = [][]int{{3, 2, 1, 0}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}}
)

func (r *solidReader) polyhedron(item store.Instance, corners [][]int) body.Body {
	points := r.model.ReadPoints(item.Get("points"))
	if want := slices.Max(slices.Concat(corners...)) + 1; len(points) != want {
		item.Fail("it needs %d points", want)
		return body.Body{}
	}
	faces := make([]body.Face, len(corners))
	for n, numbers := range corners {
		var polygon []geom.Vec
		for _, number := range numbers {
			polygon = append(polygon, points[number])
		}
		faces[n].Loops = [][]body.Edge{polygonLoop(polygon)}
	}
	return r.enclosure(item, faces)
}
