package physical

import (
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// varying reads a member with a section at each of several points, which follows the curve that they lie on. The
// names are those of the owner's three lists.
func (s *shapeReader) varying(st *stock, owner store.Instance, sectionsName, pointsName, orientationsName string) {
	var sections []*cis2.SectionProfile
	for _, in := range owner.ReadRefs(sectionsName) {
		sections = append(sections, s.model.ReadSection(in))
	}
	points := slices.Collect(owner.Get(pointsName).ReadItems())
	orientations := slices.Collect(owner.Get(orientationsName).ReadItems())
	if len(sections) < 2 || len(points) != len(sections) || len(orientations) != len(sections) {
		owner.Fail("it needs two or more sections, each with a point and an orientation")
		return
	}
	path, distances := s.pathThrough(owner, points)
	st.axis = s.axisOf(owner, path)
	if s.store.Failed() {
		return
	}
	spine := body.NewSpine(path, s.model.Fine)
	spine = spine.Rolled(distances, s.readRolls(owner, spine, distances, orientations))
	if !s.store.Failed() {
		s.alongSpine(st, owner, sections, distances, spine)
	}
}

// pathThrough returns the way through some points, and how far along it each is.
func (s *shapeReader) pathThrough(owner store.Instance, points []store.Value) (path geom.Path, distances []float64) {
	const mostLegs = 100_000 // as for one curve
	distances = make([]float64, len(points))
	for n := 1; n < len(points) && !s.store.Failed(); n++ {
		stretch := s.model.ReadStretch(points[n-1], points[n])
		if stretch.Length() <= s.model.ShortestEdge() {
			owner.Fail("two of its sections are at one point")
		}
		path = append(path, stretch...)
		distances[n] = distances[n-1] + stretch.Length()
		if len(path) > mostLegs {
			owner.Fail("its axis has more than %d pieces", mostLegs)
		}
	}
	return path, distances
}

// readRolls returns how far each section is turned on a spine. From one to the next it turns the shorter way.
func (s *shapeReader) readRolls(
	owner store.Instance, spine *body.Spine, distances []float64, orientations []store.Value,
) []float64 {
	const mostTwist = math.Pi/2 + 0.01 // A bar may be given a quarter turn, but more is likely a direction's sign.
	rolls := make([]float64, len(distances))
	var last float64
	first := -1 // the first section that has an orientation
	for n, orientation := range orientations {
		roll, given := s.readRoll(owner, spine, distances[n], orientation)
		twist := math.Remainder(roll-last, 2*math.Pi)
		switch {
		case !given:
			twist = 0
		case first < 0:
			first = n
		case math.Abs(twist) > mostTwist:
			owner.Note(note.ShapeDoubtful, "a member twists by more than a quarter turn between two sections")
		}
		last += twist
		rolls[n] = last
	}
	for n := 0; n < first; n++ {
		rolls[n] = rolls[first]
	}
	return rolls
}

func (s *shapeReader) readRoll(
	owner store.Instance, spine *body.Spine, distance float64, orientation store.Value,
) (float64, bool) {
	if orientation.IsNumber() {
		roll := orientation.ReadNumber()
		if roll != 0 && s.model.Assume(owner, assume.TwistSign) == assume.Reversed {
			roll = -roll
		}
		return roll, true
	}
	roll, given := spine.RollToward(distance, cis2.ReadDirection(orientation, geom.Vec{}))
	if !given {
		owner.Note(note.PartShape, "a section whose orientation is unset or along the member stands as its "+
			"neighbour does, or else upright (along global X on a vertical member)")
	}
	return roll, given
}

// alongSpine joins sections that stand at distances along a spine.
func (s *shapeReader) alongSpine(
	st *stock, owner store.Instance, sections []*cis2.SectionProfile, distances []float64, spine *body.Spine,
) {
	st.spine = spine
	switch {
	case spine.IsStraight():
		frames := make([]geom.Frame, len(distances))
		for n, distance := range distances {
			frames[n] = spine.At(distance)
		}
		s.tapered(st, owner, sections, frames)
	case isUniform(sections) && !spine.IsRolled():
		st.setSections(spine.Length(), sections[0])
		st.pieces = s.swept(owner, sections[0].Placed, spine.Path())
	default:
		st.setSections(spine.Length(), sections...)
		st.pieces = joined(owner, sections, func(outlines []body.Section) ([]body.Piece, error) {
			return spine.Tapered(outlines, distances)
		})
	}
}

func isUniform(sections []*cis2.SectionProfile) bool {
	return !slices.ContainsFunc(sections, func(other *cis2.SectionProfile) bool {
		return !other.SameOutline(sections[0])
	})
}

// tapered joins sections that each stand in the y-z plane of a frame.
func (s *shapeReader) tapered(st *stock, owner store.Instance, sections []*cis2.SectionProfile, frames []geom.Frame) {
	st.axis = make([]geom.Vec, len(frames))
	st.isStraight = frames[0].Origin.Length() < s.model.Fine.Tolerance
	for n, frame := range frames {
		st.axis[n] = frame.Origin
		st.isStraight = st.isStraight && frame.Parallel(geom.World)
	}
	length := geom.Polyline(st.axis...).Length()
	if st.isStraight && isUniform(sections) {
		st.setStraight(sections[0], length)
		return
	}
	st.setSections(length, sections...)
	st.pieces = joined(owner, sections, func(outlines []body.Section) ([]body.Piece, error) {
		return body.Tapered(outlines, frames, s.model.Fine)
	})
}

// joined returns what join makes of the outlines of some sections, or nothing if they are unknown or unlike.
func joined(
	owner store.Instance, sections []*cis2.SectionProfile, join func([]body.Section) ([]body.Piece, error),
) []body.Piece {
	outlines := make([]body.Section, len(sections))
	for n, section := range sections {
		if len(section.Placed) == 0 {
			return nil
		}
		outlines[n] = section.Placed
	}
	pieces, err := join(outlines)
	if errors.Is(err, body.ErrUnlike) {
		owner.Note(note.NoBody, "a tapered member has no body: %v", err)
		return nil
	}
	owner.Check(err)
	return pieces
}
