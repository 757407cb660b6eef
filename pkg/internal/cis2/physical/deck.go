package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	mostDeckPoints = 20_000
	ribSegments    = 24 // chords to a circle: a rib's bends are small, and repeat many times
)

// deck reads a profiled sheet. It repeats one rib, drawn in the x-y plane, across y. The ribs run along z.
func (s *shapeReader) deck(st *stock, part store.Instance) {
	thickness := part.Get("sheet_thickness").ReadSize()
	rib := s.model.ReadPath(part.ReadRef("sheet_profile")).Points(ribSegments, s.model.Fine.Tolerance)
	outline, frame := s.sheetOutline(part)
	if len(rib) < 2 || !frame.Parallel(body.Across) {
		part.Fail("a deck needs a rib with a length, and a boundary in its y-z plane")
	}
	if s.store.Failed() {
		return
	}
	box := outline[0].Bounds() // with the part's y as X, and its z as Y
	line := s.repeatRib(part, rib, box.Min.X, box.Max.X)
	ribs := s.model.ReadThickened(part, line, geom.World, thickness)
	st.setSheetSizes("DECK", outline, thickness)
	atBoundary := geom.World.At(frame.Origin)
	st.pieces = []body.Piece{body.Extrusion(&body.Profile{Region: ribs}, atBoundary, box.Min.Y, box.Max.Y)}
	st.cuts = body.PlaceAll(s.deckTrimmers(outline, ribs[0].Bounds(), thickness), atBoundary)
}

// deckTrimmers returns the cuts that trim a rectangle of deck, whose ribs fill a box, to its outline.
func (s *shapeReader) deckTrimmers(outline geom.Region, ribs geom.Box, thickness float64) (cuts []body.Piece) {
	const (
		allButRounding = 1 - 1e-9
		rimMM          = 10 // by which the cutter reaches past the sheet's edges
	)
	box := outline[0].Bounds()
	if size := box.Size(); outline.Area() > size.X*size.Y*allButRounding {
		return nil
	}
	margin := geom.P(1, 1).Scale(thickness + rimMM*s.mm)
	around := geom.Rectangle(geom.World.Flat(box.Min).Sub(margin), geom.World.Flat(box.Max).Add(margin))
	profiles := []*body.Profile{body.Outline(around, outline[0])}
	for _, opening := range outline[1:] {
		profiles = append(profiles, body.Outline(opening))
	}
	for _, profile := range profiles {
		cuts = append(cuts, body.Extrusion(profile, body.Across, ribs.Min.X-s.mm, ribs.Max.X+s.mm))
	}
	return cuts
}

// repeatRib returns the line of ribs from one y to another.
func (s *shapeReader) repeatRib(part store.Instance, rib []geom.Vec, from, to float64) (line []geom.Vec) {
	if rib[0].Y > rib[len(rib)-1].Y {
		slices.Reverse(rib)
	}
	pitch := rib[len(rib)-1].Y - rib[0].Y
	tolerance := s.model.Fine.Tolerance
	for repeat := 0.0; pitch > 0 && len(line) < mostDeckPoints; repeat++ {
		for n, p := range rib {
			p.Y += from - rib[0].Y + repeat*pitch
			switch {
			case len(line) == mostDeckPoints:
			case len(line) > 0 && p.Y >= to-tolerance:
				last := line[len(line)-1]
				return append(line, last.Toward(p, (to-last.Y)/(p.Y-last.Y)))
			case n > 0 || repeat == 0 || p.Distance(line[len(line)-1]) > tolerance: // Ribs share their ends.
				line = append(line, p)
			}
		}
	}
	part.Fail("its ribs would need more than the limit of %d points", mostDeckPoints)
	return nil
}
