package physical

import (
	"math"
	"slices"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// roughSegments is how many chords stand for a circle where only an outline's rough course matters.
const roughSegments = 8

// setSheet makes the stock a flat sheet, with its thickness centred on an outline in a frame's x-y plane.
func (st *stock) setSheet(outline geom.Region, frame geom.Frame, thickness float64) {
	st.setSheetSizes("PL", outline, thickness)
	st.isFlat = true
	st.pieces = []body.Piece{body.Extrusion(&body.Profile{Region: outline}, frame, -thickness/2, thickness/2)}
}

// midPlane returns the plane halfway through a sheet whose outline is in a plane.
func (s *shapeReader) midPlane(part store.Instance, plane geom.Frame, thickness float64) geom.Frame {
	towardPlusX := geom.Z.Scale(math.Copysign(thickness/2, plane.Z.X))
	switch s.model.Assume(part, assume.SheetThickness) {
	case assume.PlusX:
		return plane.At(towardPlusX)
	case assume.MinusX:
		return plane.At(towardPlusX.Scale(-1))
	}
	return plane
}

// setSheetSizes names and measures a sheet, without giving it pieces.
func (st *stock) setSheetSizes(prefix string, outline geom.Region, thickness float64) {
	st.name = prefix + spellSize(thickness)
	st.isSheet = true
	st.isPlate = true
	st.quantities.Thickness = thickness
	st.quantities.GrossArea = outline.Area()
	st.quantities.Perimeter = outline[0].Perimeter()
}

// spellSize writes a size as it stands in a type's name.
func spellSize(size float64) string {
	const digits = 5 // enough for a sixteenth of an inch
	return strconv.FormatFloat(units.Round(size, digits), 'f', -1, 64)
}

// size spells a member's length, or the sides of the rectangle that a flat sheet is cut from.
func (st *stock) size() string {
	switch {
	case st.isFlat:
		sides := st.pieces[0].Profile.Region[0].Bounds().Size()
		return spellSize(sides.X) + " x " + spellSize(sides.Y)
	case st.quantities.Length > 0:
		return spellSize(st.quantities.Length)
	}
	return ""
}

// sheetOutline returns a sheet's boundary in the x-y plane of a frame.
func (s *shapeReader) sheetOutline(part store.Instance) (geom.Region, geom.Frame) {
	if !part.Is("part_sheet_bounded_complex") {
		size := geom.P(part.Get("cut_y_dimension").ReadSize(), part.Get("cut_z_dimension").ReadSize())
		var near geom.Point
		if s.model.Assume(part, assume.RectangleOrigin) == assume.Centred {
			near = size.Scale(-0.5)
		}
		return geom.NewRegion(geom.Rectangle(near, near.Add(size))), body.Across
	}
	paths, _ := s.model.ReadOutlines(part.ReadRef("sheet_boundary"))
	points := paths[0].Points(roughSegments, s.model.Fine.Tolerance)
	if len(points) < 3 || s.store.Failed() {
		part.Fail("its boundary has no area")
		return s.model.CheckRegion(part, nil), body.Across
	}
	frame := s.sheetPlane(part, points)
	return s.model.ReadRegion(part, paths, frame), frame
}

// sheetPlane returns the plane of a boundary's points. Exporters misstate the plane of the surface that they bound.
func (s *shapeReader) sheetPlane(part store.Instance, points []geom.Vec) geom.Frame {
	box, normal := geom.NoBox.With(points...), geom.Normal(points)
	if box.Size().X <= s.mm || normal.Unit() == (geom.Vec{}) {
		return body.Across.At(geom.V(0, 0, box.Centre().X))
	}
	part.Note(note.PartPlacement,
		"a sheet's boundary is not in its y-z plane; it is taken in the plane of its own points")
	plane := geom.FrameZ(points[0], normal)
	if !isWithin(points, plane, s.mm) {
		part.Fail("its boundary is not flat")
	}
	return plane
}

// isWithin tells whether all the points are within a gap of a frame's x-y plane.
func isWithin(points []geom.Vec, plane geom.Frame, gap float64) bool {
	return !slices.ContainsFunc(points, func(p geom.Vec) bool { return math.Abs(plane.LocalPoint(p).Z) > gap })
}
