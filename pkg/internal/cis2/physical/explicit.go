package physical

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const mostSolidItems = 10_000

// explicitShape reads the solids of a shape representation.
func (s *shapeReader) explicitShape(representation store.Instance) body.Body {
	budget := mostSolidItems
	shape := s.solidsOf(representation, 0, &budget)
	if len(shape.Pieces) == 0 || slices.ContainsFunc(shape.Pieces, body.Piece.IsHalfSpace) {
		representation.Fail("it holds no bounded solid")
	}
	if s.store.Failed() {
		return body.Body{}
	}
	return shape
}

func (s *shapeReader) solidsOf(representation store.Instance, depth int, budget *int) (shape body.Body) {
	representation.Peek("context_of_items").Use()
	for v := range representation.Get("items").ReadItems() {
		// A representation also lists the points, curves and placements that its solids are made of.
		if item := v.Peek(); item.Exists() && !slices.ContainsFunc([]string{"placement", "point", "curve", "surface", "vector", "topological_representation_item"}, item.Is) {
			shape = s.united(item, shape, s.solid(v.ReadInstance(), depth, budget))
		}
	}
	return shape
}

func (s *shapeReader) solid(item store.Instance, depth int, budget *int) body.Body {
	if *budget--; *budget < 0 || depth > cis2.MostNesting*8 {
		item.Fail("the solid contains itself, or has more than %d items", mostSolidItems)
	}
	one := func(p body.Piece) body.Body { return body.Body{Pieces: []body.Piece{p}} }
	size := func(name string) float64 { return item.Get(name).ReadSize() }
	switch {
	case s.store.Failed():
	case item.Is("csg_solid"):
		return s.solid(item.ReadRef("tree_root_expression"), depth+1, budget)
	case item.Is("boolean_result"):
		return s.boolean(item, s.solid(item.ReadRef("first_operand"), depth+1, budget), s.solid(item.ReadRef("second_operand"), depth+1, budget))
	case item.Is("mapped_item"):
		source := item.ReadRef("mapping_source")
		shape := s.solidsOf(source.ReadRef("mapped_representation"), depth+1, budget)
		frame := s.model.ReadAxes(item.ReadRef("mapping_target")).Place(s.model.ReadAxes(source.ReadRef("mapping_origin")).Local(geom.World))
		return body.Body{Pieces: body.PlaceAll(shape.Pieces, frame), Cuts: body.PlaceAll(shape.Cuts, frame)}
	case item.Is("half_space_solid"):
		plane := s.model.ReadPlane(item.ReadRef("base_surface"))
		if item.Get("agreement_flag").ReadTrue() {
			plane.Z = plane.Z.Scale(-1)
		}
		return one(body.HalfSpace(plane.Origin, plane.Z))
	case item.Is("block"):
		return one(body.Extrusion(body.Outline(geom.Rectangle(geom.Point{}, geom.P(size("x"), size("y")))), s.model.ReadAxes(item.ReadRef("position")), 0, size("z")))
	case item.Is("right_angular_wedge"):
		corners := geom.Polygon(geom.Point{}, geom.P(size("x"), 0), geom.P(item.Get("ltx").ReadOptionalSize(), size("y")), geom.P(0, size("y")))
		return one(body.Extrusion(body.Outline(corners.Cleaned(s.model.Fine.Tolerance)), s.model.ReadAxes(item.ReadRef("position")), 0, size("z")))
	case item.Is("right_circular_cylinder"):
		return one(body.Extrusion(body.Disc(2*size("radius")), s.model.ReadAxes(item.ReadRef("position")), 0, size("height")))
	case item.Is("extruded_area_solid"):
		return one(s.extruded(item))
	case item.Is("manifold_solid_brep") && !item.Is("brep_with_voids"):
		return s.brep(item)
	default:
		item.Fail("this kind of solid is not translated")
	}
	return body.Body{}
}

func (s *shapeReader) boolean(item store.Instance, first, second body.Body) body.Body {
	switch operator := item.Text("operator"); {
	case s.store.Failed():
	case operator == "union":
		return s.united(item, first, second)
	case operator == "difference":
		first.Cuts = append(first.Cuts, s.finished(item, second)...)
	case operator == "intersection" && len(second.Pieces) == 1 && second.Pieces[0].IsHalfSpace():
		plane := second.Pieces[0].Frame
		first.Cuts = append(append(first.Cuts, second.Cuts...), body.HalfSpace(plane.Origin, plane.Z.Scale(-1)))
	case operator == "intersection": // What is in both is the first less what is only in the first.
		rest := body.Body{Pieces: first.Pieces, Cuts: s.finished(item, second)}
		first.Cuts = append(first.Cuts, s.finished(item, rest)...)
	default:
		item.Get("operator").Fail("union, intersection or difference")
	}
	return first
}

// united keeps the two as separate pieces, less their overlap so that no steel counts twice.
func (s *shapeReader) united(item store.Instance, first, second body.Body) body.Body {
	if len(first.Pieces) == 0 || s.store.Failed() {
		return second
	}
	pieces := s.finished(item, first)
	if slices.ContainsFunc(append(pieces, second.Pieces...), body.Piece.IsHalfSpace) {
		return body.Body{Pieces: append(pieces, s.finished(item, second)...)}
	}
	second.Cuts = append(second.Cuts, pieces...)
	return body.Body{Pieces: append(pieces, s.finished(item, second)...)}
}

// finished returns a body as pieces that need no cuts.
func (s *shapeReader) finished(item store.Instance, shape body.Body) []body.Piece {
	if len(shape.Cuts) == 0 || s.store.Failed() {
		return shape.Pieces
	}
	if slices.ContainsFunc(shape.Pieces, body.Piece.IsHalfSpace) {
		item.Fail("a half-space can only be taken from a solid")
		return nil
	}
	_, err := shape.Settle(s.model.Fine.Tolerance)
	if err == nil && len(shape.Cuts) > 0 {
		shape, err = shape.Finished(s.model.Fine)
	}
	if err == solid.ErrEmpty {
		return nil
	}
	item.Check(err)
	return shape.Pieces
}

func (s *shapeReader) extruded(item store.Instance) body.Piece {
	paths, plane := s.model.ReadBoundaries(item.ReadRef("swept_area"))
	way, depth := cis2.ReadDirection(item.Get("extruded_direction"), plane.Z), item.Get("depth").ReadSize()
	if points := paths[0].Points(8, s.model.Fine.Tolerance); len(points) > 2 && geom.Normal(points).Unit() != (geom.Vec{}) {
		plane = geom.FrameZ(points[0], geom.Normal(points))
	}
	if math.Abs(way.Dot(plane.Z))*depth < 10*s.model.Fine.Tolerance {
		item.Fail("it is extruded within its own plane")
	} else if way.Dot(plane.Z) < 0 {
		plane = geom.FrameZ(plane.Origin, plane.Z.Scale(-1))
	}
	piece := body.Extrusion(&body.Profile{Region: s.model.ReadRegion(item, paths, plane)}, plane, 0, depth)
	if way.Distance(plane.Z) < 1e-9 {
		return piece
	}
	mesh := piece.Facets(s.model.Fine.Segments)
	for n := len(mesh.Points) / 2; n < len(mesh.Points); n++ {
		mesh.Points[n] = mesh.Points[n].Add(way.Sub(plane.Z).Scale(depth))
	}
	return body.Piece{Mesh: mesh}
}

func (s *shapeReader) brep(item store.Instance) (shape body.Body) {
	var faces [][][]geom.Vec
	for _, face := range item.ReadRef("outer").ReadRefs("cfs_faces") {
		if surface := face.ReadOptionalRef("face_geometry"); surface.Exists() {
			s.model.ReadPlane(surface)
		}
		var loops [][]geom.Vec
		for n, bound := range face.ReadRefs("bounds") {
			loop := s.loop(bound.ReadRef("bound"))
			if bound.Get("orientation").ReadFalse() {
				slices.Reverse(loop)
			}
			if loops = append(loops, loop); geom.Normal(loop).Length() > geom.Normal(loops[0]).Length() {
				loops[0], loops[n] = loop, loops[0]
			}
		}
		if len(loops) == 0 {
			face.Fail("it has no bounds")
		}
		faces = append(faces, loops)
	}
	if s.store.Failed() {
		return shape
	}
	meshes, err := solid.FromFaces(faces, s.model.Fine.Tolerance)
	item.Check(err)
	return body.OfMeshes(meshes)
}

func (s *shapeReader) loop(loop store.Instance) (points []geom.Vec) {
	if loop.Is("poly_loop") {
		return s.model.ReadPoints(loop.Get("polygon"))
	}
	for _, oriented := range loop.ReadRefs("edge_list") {
		edge, start := oriented.ReadRef("edge_element"), "edge_start"
		if oriented.Get("orientation").ReadFalse() {
			start = "edge_end"
		}
		if curve := edge.ReadOptionalRef("edge_geometry"); curve.Exists() && !curve.Is("line") {
			curve.Fail("only straight edges of a solid are translated")
		}
		points = append(points, s.model.ReadPoint(edge.ReadRef(start).Get("vertex_geometry")))
	}
	return points
}
