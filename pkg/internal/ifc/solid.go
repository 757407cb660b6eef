package ifc

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// angleSteps is how many steps to a radian an angle is rounded to. That is as fine as a direction.
const angleSteps = 1e12

// solidForm says how a piece is written.
type solidForm struct {
	outlines bool   // its profile is not parametric
	layer    string // A solid has one colour, so only those of one layer can be the same instance.
}

// item writes a piece as a solid.
func (b *Builder) item(p body.Piece, form solidForm) ID {
	switch {
	case p.IsHalfSpace():
		return b.halfSpace(p.Frame)
	case p.Turn != nil && p.Turn.Angle != 0:
		return b.revolution(p, form)
	case p.Mesh == nil:
		return b.extrusion(p, form)
	case b.has.faceSets:
		return b.faceSet(p.Mesh)
	}
	return b.facetedBrep(p.Mesh)
}

// halfSpace writes what lies on the +z side of a frame. IFC's flag is true for the other side.
func (b *Builder) halfSpace(frame geom.Frame) ID {
	plane := b.share("IfcPlane", ref("Position", b.axes(frame)))
	return b.share("IfcHalfSpaceSolid", ref("BaseSurface", plane), boolean("AgreementFlag", false))
}

func (b *Builder) extrusion(p body.Piece, form solidForm) ID {
	return b.shareWithin(form.layer, "IfcExtrudedAreaSolid",
		ref("SweptArea", b.drawnProfile(p.Profile, form.outlines)),
		ref("Position", b.axes(p.Frame)),
		ref("ExtrudedDirection", b.direction(geom.Z)),
		length("Depth", p.Depth))
}

func (b *Builder) revolution(p body.Piece, form solidForm) ID {
	centre := p.Frame.LocalPoint(p.Turn.Centre)
	axis := p.Frame.LocalDirection(p.Turn.Axis)
	centre.Z, axis.Z = 0, 0 // The schema wants them exactly in the profile's plane.
	around := b.share("IfcAxis1Placement", ref("Location", b.point(centre)), ref("Axis", b.direction(axis)))
	return b.shareWithin(form.layer, "IfcRevolvedAreaSolid",
		ref("SweptArea", b.drawnProfile(p.Profile, form.outlines)),
		ref("Position", b.axes(p.Frame)),
		ref("Axis", around),
		number("Angle", math.Round(p.Turn.Angle*angleSteps)/angleSteps))
}

func (b *Builder) faceSet(mesh *solid.Mesh) ID {
	faces := make([]ID, len(mesh.Faces))
	for n, face := range mesh.Faces {
		faces[n] = b.indexedFace(face)
	}
	list := b.add("IfcCartesianPointList3D", rawList("CoordList", mesh.Points, b.appendPoint))
	return b.add("IfcPolygonalFaceSet", ref("Coordinates", list), boolean("Closed", true), refs("Faces", faces...))
}

func (b *Builder) appendPoint(out []byte, p geom.Vec) []byte {
	return appendTuple(out, []float64{p.X, p.Y, p.Z}, b.decimals)
}

func (b *Builder) indexedFace(face solid.Face) ID {
	outer := raw("CoordIndex", string(appendIndices(nil, face[0])))
	holes := face[1:]
	if len(holes) == 0 {
		return b.add("IfcIndexedPolygonalFace", outer)
	}
	return b.add("IfcIndexedPolygonalFaceWithVoids", outer, rawList("InnerCoordIndices", holes, appendIndices))
}

func (b *Builder) facetedBrep(mesh *solid.Mesh) ID {
	points := make([]ID, len(mesh.Points))
	for n, p := range mesh.Points {
		points[n] = b.add("IfcCartesianPoint", coordinates(p, 3))
	}
	faces := make([]ID, len(mesh.Faces))
	for n, face := range mesh.Faces {
		faces[n] = b.brepFace(face, points)
	}
	shell := b.add("IfcClosedShell", refs("CfsFaces", faces...))
	return b.add("IfcFacetedBrep", ref("Outer", shell))
}

func (b *Builder) brepFace(face solid.Face, points []ID) ID {
	bounds := make([]ID, len(face))
	for n, loop := range face {
		corners := make([]ID, len(loop))
		for at, index := range loop {
			corners[at] = points[index]
		}
		entity := "IfcFaceBound"
		if n == 0 {
			entity = "IfcFaceOuterBound"
		}
		polygon := b.add("IfcPolyLoop", refs("Polygon", corners...))
		bounds[n] = b.add(entity, ref("Bound", polygon), boolean("Orientation", true))
	}
	return b.add("IfcFace", refs("Bounds", bounds...))
}
