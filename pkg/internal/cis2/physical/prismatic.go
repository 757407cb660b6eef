package physical

import (
	"errors"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// setSections makes the stock a member of a length, without giving it pieces.
func (st *stock) setSections(length float64, sections ...*cis2.SectionProfile) {
	first, last := sections[0], sections[len(sections)-1]
	st.name = first.Name
	st.sections = sections
	st.ends = [2]geom.Box{first.Bounds, last.Bounds}
	st.quantities.Length = length
	if len(sections) > 1 {
		return
	}
	st.quantities.CrossSectionArea = first.Placed.Area()
	for _, component := range first.Placed {
		st.quantities.OuterSurfaceArea += component.Profile.Region[0].Perimeter() * length
	}
}

// setStraight makes the stock a member of one section along x.
func (st *stock) setStraight(profile *cis2.SectionProfile, length float64) {
	const leastPlateAspect = 4 // a narrower rectangle is a bar

	st.setSections(length, profile)
	st.pieces = profile.Placed.Straight(length)
	st.axis = []geom.Vec{{}, {X: length}}
	st.isStraight = true

	size := profile.Bounds.Size()
	thickness, width := min(size.X, size.Y), max(size.X, size.Y)
	st.isPlate = st.kind() == section.Flat && len(profile.Placed) == 1 && width >= leastPlateAspect*thickness
	if profile.Thickness > 0 { // A bent plate is measured as it lay flat.
		thickness = profile.Thickness
		width = st.quantities.CrossSectionArea / thickness
		st.isPlate = true
	}
	if st.isPlate {
		st.quantities.Thickness = thickness
		st.quantities.GrossArea = width * length
		st.quantities.Perimeter = 2 * (width + length)
	}
}

// curved reads a member of one section along a curve.
func (s *shapeReader) curved(st *stock, part store.Instance) {
	profile := s.model.ReadSection(part.ReadRef("profile"))
	path := s.model.ReadPath(part.ReadRef("axis_definition"))
	st.axis = s.axisOf(part, path)
	if s.store.Failed() {
		return
	}
	st.setSections(path.Length(), profile)
	st.pieces = s.swept(part, profile.Placed, path)
	if len(path) > 1 && len(st.pieces) > 0 && profile.Placed.Centroid().Length() < s.model.Fine.Tolerance {
		// This is exact, where the facets are not.
		st.quantities.GrossVolume = st.quantities.CrossSectionArea * st.quantities.Length
	}
	part.Note(note.PartShape, "a curved part's depth starts along its z, and does not twist along its axis")
}

func (s *shapeReader) swept(part store.Instance, outline body.Section, path geom.Path) []body.Piece {
	pieces, err := outline.Along(path, s.model.Fine)
	if errors.Is(err, body.ErrTightBend) {
		part.Note(note.SolidUnfinished, "%v, so the part is drawn as straight pieces that overlap", err)
		return outline.Chords(path, s.model.Fine)
	}
	part.Check(err)
	return pieces
}

// axisOf returns the points of a path that does not come back to itself, except to close.
func (s *shapeReader) axisOf(owner store.Instance, path geom.Path) []geom.Vec {
	const finerAxis = 2 // as the body is swept
	points := path.Points(finerAxis*s.model.Fine.Segments, s.model.ShortestEdge())
	seen := map[string]bool{}
	for n, point := range points {
		key := string(s.facts.AppendPlace(nil, point))
		closes := n == len(points)-1 && n >= 3 && point.Distance(points[0]) <= s.model.ShortestEdge()
		if seen[key] && point.Distance(points[n-1]) > s.mm && !closes {
			owner.Fail("its path comes back to one of its own points")
		}
		seen[key] = true
	}
	if len(points) < 2 {
		owner.Fail("its path has no length")
	}
	return points
}
