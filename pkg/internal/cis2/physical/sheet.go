package physical

import (
	"math"
	"slices"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

const mostDeckPoints = 20_000

func (s *shapeReader) plate(st *stock, part store.Instance) {
	outline, frame := s.sheetOutline(part)
	s.sheet(st, outline, frame, part.Get("sheet_thickness").ReadSize())
}

// sheet centres the thickness on the outline.
func (s *shapeReader) sheet(st *stock, outline geom.Region, frame geom.Frame, thickness float64) {
	st.name, st.isSheet, st.isPlate, st.flat = "PL"+spellSize(thickness), true, true, true
	st.pieces = []body.Piece{body.Extrusion(&body.Profile{Region: outline}, frame, -thickness/2, thickness/2)}
	st.Thickness, st.GrossArea, st.Perimeter = thickness, outline.Area(), outline[0].Perimeter()
}

// spellSize writes a size as it stands in a type's name.
func spellSize(size float64) string {
	return strconv.FormatFloat(units.Round(size, 5), 'f', -1, 64)
}

// sheetOutline returns a sheet's boundary in the x-y plane of a frame. It trusts the points, not the plane they claim.
func (s *shapeReader) sheetOutline(part store.Instance) (geom.Region, geom.Frame) {
	if !part.Is("part_sheet_bounded_complex") {
		part.Note(note.PartPlacement, "a rectangular sheet has a corner at its origin, and its thickness centred on it")
		corner := geom.P(part.Get("cut_y_dimension").ReadSize(), part.Get("cut_z_dimension").ReadSize())
		return geom.NewRegion(geom.Rectangle(geom.Point{}, corner)), body.Across
	}
	paths, _ := s.model.ReadBoundaries(part.ReadRef("sheet_boundary"))
	points := paths[0].Points(8, s.model.Fine.Tolerance)
	box := geom.NoBox.With(points...)
	if len(points) < 3 || s.store.Failed() {
		part.Fail("its boundary has no area")
		return s.model.CheckRegion(part, nil), body.Across
	}
	frame := body.Across.At(geom.V(0, 0, box.Centre().X))
	if normal := geom.Normal(points); box.Size().X > s.mm && normal.Unit() != (geom.Vec{}) {
		part.Note(note.PartPlacement, "a sheet's boundary is not in its y-z plane; it is taken in the plane of its own points")
		frame = geom.FrameZ(points[0], normal)
		if slices.ContainsFunc(points, func(p geom.Vec) bool { return math.Abs(frame.LocalPoint(p).Z) > s.mm }) {
			part.Fail("its boundary is not flat")
		}
	}
	return s.model.ReadRegion(part, paths, frame), frame
}

// deck repeats one rib, drawn in the x-y plane, across y. The ribs run along z.
func (s *shapeReader) deck(st *stock, part store.Instance) {
	thickness, rib := part.Get("sheet_thickness").ReadSize(), s.model.ReadPath(part.ReadRef("sheet_profile")).Points(24, s.model.Fine.Tolerance)
	outline, frame := s.sheetOutline(part)
	if len(rib) < 2 || !frame.Parallel(body.Across) {
		part.Fail("a deck needs a rib with a length, and a boundary in its y-z plane")
	}
	if s.store.Failed() {
		return
	}
	box := outline[0].Bounds()
	line := s.ribs(part, rib, box.Min.X, box.Max.X)
	profile := &body.Profile{Region: s.model.ReadThickened(part, line, geom.World, thickness)}
	st.name, st.isSheet, st.isPlate = "DECK"+spellSize(thickness), true, true
	st.pieces = []body.Piece{body.Extrusion(profile, geom.World, box.Min.Y, box.Max.Y)}
	st.Thickness, st.GrossArea, st.Perimeter = thickness, outline.Area(), outline[0].Perimeter()
	if size := box.Size(); outline.Area() > size.X*size.Y*(1-1e-9) {
		return
	}
	ribs, margin := profile.Region[0].Bounds(), geom.P(1, 1).Scale(thickness+10*s.mm)
	around := geom.Rectangle(geom.P(box.Min.X, box.Min.Y).Sub(margin), geom.P(box.Max.X, box.Max.Y).Add(margin))
	cutters := []*body.Profile{body.Outline(around, outline[0])}
	for _, opening := range outline[1:] {
		cutters = append(cutters, body.Outline(opening))
	}
	for _, cutter := range cutters {
		st.cuts = append(st.cuts, body.Extrusion(cutter, body.Across, ribs.Min.X-s.mm, ribs.Max.X+s.mm))
	}
}

func (s *shapeReader) ribs(part store.Instance, rib []geom.Vec, from, to float64) (line []geom.Vec) {
	if rib[0].Y > rib[len(rib)-1].Y {
		slices.Reverse(rib)
	}
	pitch := rib[len(rib)-1].Y - rib[0].Y
	if !((to-from)/pitch*float64(len(rib)) <= mostDeckPoints) {
		part.Fail("its ribs would need more than the limit of %d points", mostDeckPoints)
		return nil
	}
	for repeat := 0.0; ; repeat++ {
		for _, p := range rib {
			p.Y += from - rib[0].Y + repeat*pitch
			if len(line) > 0 && p.Y >= to-s.model.Fine.Tolerance {
				last := line[len(line)-1]
				return append(line, last.Toward(p, (to-last.Y)/(p.Y-last.Y)))
			}
			line = append(line, p)
		}
	}
}
