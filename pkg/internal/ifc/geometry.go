package ifc

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

func (b *Builder) point(p geom.Vec) ID {
	return b.share("IfcCartesianPoint", tuple("Coordinates", pointAttr, p, 3))
}

func (b *Builder) point2(p geom.Point) ID {
	return b.share("IfcCartesianPoint", tuple("Coordinates", pointAttr, p.Vec(), 2))
}

func (b *Builder) direction(v geom.Vec) ID {
	return b.share("IfcDirection", tuple("DirectionRatios", directionAttr, v, 3))
}

func (b *Builder) direction2(v geom.Point) ID {
	return b.share("IfcDirection", tuple("DirectionRatios", directionAttr, v.Vec(), 2))
}

func (b *Builder) axes(f geom.Frame) ID {
	if f.X.Distance(geom.X)+f.Z.Distance(geom.Z) < 1e-12 {
		return b.share("IfcAxis2Placement3D", ref("Location", b.point(f.Origin)))
	}
	return b.share("IfcAxis2Placement3D", ref("Location", b.point(f.Origin)), ref("Axis", b.direction(f.Z)), ref("RefDirection", b.direction(f.X)))
}

func (b *Builder) axes2(origin geom.Point) ID {
	return b.share("IfcAxis2Placement2D", ref("Location", b.point2(origin)))
}

// Place writes the placement of one product, relative to its parent's.
func (b *Builder) Place(parent ID, local geom.Frame) ID {
	return b.add("IfcLocalPlacement", ref("PlacementRelTo", parent), ref("RelativePlacement", b.axes(local)))
}

// polyline ends on the instance that it starts with, if it is closed.
func (b *Builder) polyline(points []geom.Vec, dimension uint8) ID {
	ids := make([]ID, len(points))
	for n, p := range points {
		if n == len(points)-1 && n > 1 && p.Distance(points[0]) < 10*b.Fine.Tolerance {
			p = points[0]
		}
		ids[n] = b.share("IfcCartesianPoint", tuple("Coordinates", pointAttr, p, dimension))
	}
	return b.share("IfcPolyline", refs("Points", ids...))
}

func (b *Builder) closedCurve(loop geom.Loop) ID {
	if b.modern {
		return b.indexedCurve(loop)
	}
	var segments []ID
	segment := func(curve ID) {
		segments = append(segments, b.share("IfcCompositeCurveSegment", label("Transition", "CONTINUOUS"), boolean("SameSense", true), ref("ParentCurve", curve)))
	}
	run := []geom.Vec{loop[0].Vec()}
	for n, edge := range loop {
		if edge.Bulge == 0 {
			run = append(run, loop.End(n).Vec())
			continue
		}
		if len(run) > 1 {
			segment(b.polyline(run, 2))
		}
		segment(b.arc(loop, n))
		run = []geom.Vec{loop.End(n).Vec()}
	}
	if len(segments) == 0 {
		return b.polyline(run, 2)
	}
	if len(run) > 1 {
		segment(b.polyline(run, 2))
	}
	return b.share("IfcCompositeCurve", refs("Segments", segments...), boolean("SelfIntersect", false))
}

func (b *Builder) arc(loop geom.Loop, n int) ID {
	centre, radius, angle := loop.Arc(n)
	circle := b.share("IfcCircle", ref("Position", b.axes2(centre)), length("Radius", radius))
	return b.share("IfcTrimmedCurve", ref("BasisCurve", circle), refs("Trim1", b.point2(loop[n].Point)), refs("Trim2", b.point2(loop.End(n))),
		boolean("SenseAgreement", angle > 0), label("MasterRepresentation", "CARTESIAN"))
}

func (b *Builder) indexedCurve(loop geom.Loop) ID {
	points, segments, count := []byte{'['}, []byte{'['}, 0
	add := func(p geom.Point) {
		points, count = append(appendTuple(points, []float64{p.X, p.Y}, b.decimals), ','), count+1
	}
	var run []int
	segment := func(kind string, indices []int) {
		if len(indices) > 1 {
			segments = append(segments, `{"type":"`+kind+`","value":`+integers(indices, 1)+`},`...)
		}
	}
	for n, edge := range loop {
		run = append(run, count)
		if add(edge.Point); edge.Bulge != 0 {
			segment("IfcLineIndex", run)
			add(loop.Middle(n))
			end := count
			if n == len(loop)-1 {
				end = 0
			}
			segment("IfcArcIndex", []int{count - 2, count - 1, end})
			run = nil
		}
	}
	segment("IfcLineIndex", append(run, 0))
	list := b.share("IfcCartesianPointList2D", raw("CoordList", string(bulk.Close(points, ']'))))
	return b.share("IfcIndexedPolyCurve", ref("Points", list), raw("Segments", string(bulk.Close(segments, ']'))), boolean("SelfIntersect", false))
}

// item writes a piece as a solid.
func (b *Builder) item(p body.Piece, outlines bool) ID {
	switch {
	case p.IsHalfSpace():
		return b.share("IfcHalfSpaceSolid", ref("BaseSurface", b.share("IfcPlane", ref("Position", b.axes(p.Frame)))), boolean("AgreementFlag", false))
	case p.Turn != nil && p.Turn.Angle != 0:
		centre, axis := p.Frame.LocalPoint(p.Turn.Centre), p.Frame.LocalDirection(p.Turn.Axis)
		centre.Z, axis.Z = 0, 0 // The schema wants them exactly in the profile's plane.
		around := b.share("IfcAxis1Placement", ref("Location", b.point(centre)), ref("Axis", b.direction(axis)))
		return b.share("IfcRevolvedAreaSolid", ref("SweptArea", b.drawnProfile(p.Profile, outlines)), ref("Position", b.axes(p.Frame)),
			ref("Axis", around), number("Angle", math.Round(p.Turn.Angle*1e12)/1e12))
	case p.Mesh != nil:
		return b.faceted(p.Mesh)
	}
	return b.share("IfcExtrudedAreaSolid", ref("SweptArea", b.drawnProfile(p.Profile, outlines)), ref("Position", b.axes(p.Frame)),
		ref("ExtrudedDirection", b.direction(geom.Z)), length("Depth", p.Depth))
}

func (b *Builder) faceted(mesh *solid.Mesh) ID {
	if !b.modern {
		return b.facetedBrep(mesh)
	}
	points, faces := []byte{'['}, make([]ID, len(mesh.Faces))
	for _, p := range mesh.Points {
		xyz := p.Array()
		points = append(appendTuple(points, xyz[:], b.decimals), ',')
	}
	for n, face := range mesh.Faces {
		outer := raw("CoordIndex", integers(face[0], 1))
		if len(face) == 1 {
			faces[n] = b.add("IfcIndexedPolygonalFace", outer)
			continue
		}
		holes := []byte{'['}
		for _, hole := range face[1:] {
			holes = append(append(holes, integers(hole, 1)...), ',')
		}
		faces[n] = b.add("IfcIndexedPolygonalFaceWithVoids", outer, raw("InnerCoordIndices", string(bulk.Close(holes, ']'))))
	}
	list := b.add("IfcCartesianPointList3D", raw("CoordList", string(bulk.Close(points, ']'))))
	return b.add("IfcPolygonalFaceSet", ref("Coordinates", list), boolean("Closed", true), refs("Faces", faces...))
}

func (b *Builder) facetedBrep(mesh *solid.Mesh) ID {
	points, faces := make([]ID, len(mesh.Points)), make([]ID, len(mesh.Faces))
	for n, p := range mesh.Points {
		points[n] = b.add("IfcCartesianPoint", tuple("Coordinates", pointAttr, p, 3))
	}
	for n, face := range mesh.Faces {
		bounds, entity := make([]ID, len(face)), "IfcFaceOuterBound"
		for k, loop := range face {
			corners := make([]ID, len(loop))
			for at, index := range loop {
				corners[at] = points[index]
			}
			bounds[k] = b.add(entity, ref("Bound", b.add("IfcPolyLoop", refs("Polygon", corners...))), boolean("Orientation", true))
			entity = "IfcFaceBound"
		}
		faces[n] = b.add("IfcFace", refs("Bounds", bounds...))
	}
	return b.add("IfcFacetedBrep", ref("Outer", b.add("IfcClosedShell", refs("CfsFaces", faces...))))
}
