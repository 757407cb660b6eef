package physical

import (
	"errors"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// readAxis returns a curved part's axis. A curve with ends sets the part's length; on any other the length counts.
func (s *shapeReader) readAxis(part store.Instance, length store.Value, profile *cis2.SectionProfile) geom.Path {
	axis := part.ReadRef("axis_definition")
	path := s.model.ReadPath(axis)
	switch {
	case s.store.Failed():
	case axis.Is("line"):
		start, way := lineFromOrigin(path[0])
		path = geom.Polyline(start, start.Add(way.Scale(length.ReadSize())))
	case axis.Is("conic"):
		path = s.aroundConic(part, axis, path, length.ReadSize())
	default:
		path = s.withinLength(part, path, length.ReadOptionalSize(), profile.Bounds)
	}
	return path
}

// lineFromOrigin returns the point of an endless line that is nearest to the origin, and its direction.
func lineFromOrigin(line geom.Leg) (start, way geom.Vec) {
	way = line.To.Sub(line.From).Unit()
	return line.From.Sub(way.Scale(line.From.Dot(way))), way
}

// aroundConic returns a length of a whole circle or ellipse.
func (s *shapeReader) aroundConic(part, conic store.Instance, whole geom.Path, length float64) geom.Path {
	curve := s.model.ReadCurve(conic)
	if near := curve.At(curve.Nearest(geom.Vec{})); near.Length() < s.mm && whole[0].From.Length() >= s.mm {
		whole = s.model.ReadPathBetween(conic, near, near, true)
	}
	if s.model.Assume(part, assume.ConicSense) == assume.Reversed {
		whole = whole.Reversed()
	}
	if length < whole.Length()-s.mm {
		return whole.Part(0, length)
	}
	return s.withinLength(part, whole, length, geom.Box{})
}

// withinLength returns what a part takes of its axis. That is in doubt only if its stated length cannot be the axis's,
// measured anywhere in its section. The paper's Fig. 12 has such a part, and there the curve governs.
func (s *shapeReader) withinLength(part store.Instance, axis geom.Path, stated float64, section geom.Box) geom.Path {
	const allowance = 0.02 // of the length, for rounding and for a curve that was exported as chords
	slack := allowance * stated
	if section.Size().X > 0 {
		slack += turning(axis, s.model.Fine) * max(section.Min.Length(), section.Max.Length())
	}
	agrees := stated == 0 || math.Abs(axis.Length()-stated) <= slack
	if agrees || s.model.Assume(part, assume.CurvedLength) == assume.Axis {
		return axis
	}
	if stated > axis.Length() {
		part.Note(note.ShapeDoubtful, "a curved part's cut_length is more than its axis has, so it ends with the axis")
		return axis
	}
	return axis.Part(0, stated)
}

// turning returns the sum of the angles that a path turns through.
func turning(path geom.Path, fine body.Fineness) (angle float64) {
	stations := path.Stations(fine.Segments, fine.Tolerance)
	for n := 1; n < len(stations); n++ {
		angle += stations[n].Out.Distance(stations[n-1].Out) // which is near enough to the angle between them
	}
	return angle
}

// curved makes the stock a member of one section along a path.
func (s *shapeReader) curved(st *stock, part store.Instance, profile *cis2.SectionProfile, path geom.Path) {
	st.axis = s.axisOf(part, path)
	if s.store.Failed() {
		return
	}
	if s.model.Assume(part, assume.CurvedDepth) == assume.AlongY {
		profile = profile.OnItsSide()
	}
	st.setSections(path.Length(), profile)
	st.spine = body.NewSpine(path, s.model.Fine)
	st.pieces = s.swept(part, profile.Placed, path)
	if len(path) > 1 && len(st.pieces) > 0 && profile.Placed.Centroid().Length() < s.model.Fine.Tolerance {
		// This is exact, where the facets are not.
		st.quantities.GrossVolume = st.quantities.CrossSectionArea * st.quantities.Length
	}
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
