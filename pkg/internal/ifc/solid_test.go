package ifc

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func roundBar(diameter, length float64) body.Piece {
	return body.Extrusion(body.Disc(diameter), geom.World, 0, length)
}

// holedFace is no solid, but has both kinds of face.
var holedFace = &solid.Mesh{
	Points: []geom.Vec{{}, {X: 9}, {Y: 8}, {X: 1, Y: 1}, {X: 1, Y: 2}, {X: 3, Y: 1, Z: 0.5}},
	Faces:  []solid.Face{{{0, 1, 2}, {3, 4, 5}}, {{2, 1, 0}}},
}

func TestSweptSolidsAndHalfSpaces(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		s.expect(s.b.item(body.Extrusion(body.Disc(20), geom.World, 30, 470), solidForm{}),
			"SweptArea.Radius", "10", "Position.Location", "[0 0 30]", "ExtrudedDirection", "[0 0 1]", "Depth", "440")
		s.expect(s.b.item(body.HalfSpace(geom.V(5, 6, 7), geom.Y), solidForm{}),
			"BaseSurface.Position.Location", "[5 6 7]",
			"BaseSurface.Position.Axis", "[0 1 0]",
			"AgreementFlag", "false")
		turn := &geom.Leg{Centre: geom.V(0, 900, 0), Axis: geom.Z, Angle: 2.0 / 3}
		revolved := body.Piece{Profile: body.Disc(20), Frame: body.Across, Turn: turn, Mesh: holedFace}
		s.expect(s.b.item(revolved, solidForm{}),
			"Axis", "IfcAxis1Placement(Location=[900 0 0] Axis=[0 1 0])", "Angle", "0.666666666667")
	})
}

func TestMeshes(t *testing.T) {
	s := newSheet(t, IFC4)
	s.expect(s.b.item(body.Piece{Mesh: holedFace}, solidForm{}),
		"Coordinates.CoordList.5", "[3 1 0.5]",
		"Faces.0", "IfcIndexedPolygonalFaceWithVoids(CoordIndex=[1 2 3] InnerCoordIndices=[[4 5 6]])",
		"Faces.1", "IfcIndexedPolygonalFace(CoordIndex=[3 2 1])")
	s = newSheet(t, IFC2X3)
	s.expect(s.b.item(body.Piece{Mesh: holedFace}, solidForm{}),
		"Outer.CfsFaces.0.Bounds.*.type", "IfcFaceOuterBound IfcFaceBound",
		"Outer.CfsFaces.0.Bounds.1.Bound.Polygon", "[[1 1 0] [1 2 0] [3 1 0.5]]",
		"Outer.CfsFaces.1.Bounds.0.Bound.Polygon", "[[0 8 0] [9 0 0] [0 0 0]]")
}

func TestABodyIsItsPiecesLessItsCuts(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		const kind, item = "MappedRepresentation.RepresentationType", "MappedRepresentation.Items.*."
		bar, hole, mesh := roundBar(40, 500), roundBar(10, 60), body.Piece{Mesh: holedFace}
		end := body.HalfSpace(geom.V(0, 0, 450), geom.Z)
		less := func(piece body.Piece, cuts ...body.Piece) ID {
			return s.b.bodyMap(&body.Body{Pieces: []body.Piece{piece}, Cuts: cuts}, false, s.b.layerOf(steel.Beam))
		}
		s.expect(less(bar), kind, "SweptSolid")
		s.expect(less(mesh), kind, s.pick("Brep", "Tessellation"))
		s.expect(less(bar, end), kind, "Clipping", item+"type", "IfcBooleanClippingResult")
		s.expect(less(mesh, end), kind, "CSG", item+"type", "IfcBooleanResult")
		s.expect(less(bar, hole, end),
			kind, "CSG",
			item+"Operator", "DIFFERENCE",
			item+"SecondOperand.Depth", "60",
			item+"FirstOperand.type", "IfcBooleanClippingResult",
			item+"FirstOperand.FirstOperand.Depth", "500")
		repeated := &body.Body{Pieces: []body.Piece{bar, hole, bar}}
		s.expect(s.b.bodyMap(repeated, false, s.b.layerOf(steel.Beam)), item+"Depth", "500 60")
	})
}

func TestARevolutionStaysOneInOtherAxes(t *testing.T) {
	turn := &geom.Leg{Centre: geom.V(0, 300, 0), Axis: geom.Z, Angle: 0.5}
	bend := body.Piece{Profile: body.Disc(20), Frame: body.Across, Turn: turn, Mesh: holedFace}
	s := newSheet(t, IFC4)
	s.expect(s.b.item(piecesWithin(body.Across, []body.Piece{bend})[0], solidForm{}),
		"Position", "IfcAxis2Placement3D(Location=[0 0 0])",
		"Axis", "IfcAxis1Placement(Location=[300 0 0] Axis=[0 1 0])",
		"Angle", "0.5")
}
