package physical

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// varying reads a part with a section at each of several points.
func (s *shapeReader) varying(st *stock, part store.Instance) {
	var sections []*cis2.SectionProfile
	for _, in := range part.ReadRefs("cross_sections") {
		sections = append(sections, s.model.ReadSection(in))
	}
	points := s.model.ReadPoints(part.Get("points_defining_part_axis"))
	orientations := slices.Collect(part.Get("section_orientations").ReadItems())
	if len(sections) < 2 || len(points) != len(sections) || len(orientations) != len(sections) {
		part.Fail("it needs two or more sections, each with a point and an orientation")
	}
	path := geom.Polyline(points...)
	if len(s.axisOf(part, path)) != len(points) {
		part.Fail("two of its sections are at one point")
	}
	if s.store.Failed() {
		return
	}
	frames := make([]geom.Frame, len(points))
	for n, station := range path.Stations(1, s.model.Fine.Tolerance) {
		frame, guess := cis2.ReadOriented(orientations[n], station.At, station.In.Add(station.Out), geom.World)
		if guess != "" {
			part.Note(note.PartShape, "%s", guess)
		}
		if frame.X == (geom.Vec{}) {
			part.Fail("its axis doubles back")
			return
		}
		frames[n] = frame
	}
	s.tapered(st, part, sections, frames)
}

// tapered joins sections that each stand in the y-z plane of a frame.
func (s *shapeReader) tapered(st *stock, owner store.Instance, sections []*cis2.SectionProfile, frames []geom.Frame) {
	st.axis = make([]geom.Vec, len(frames))
	st.isStraight = frames[0].Origin.Length() < s.model.Fine.Tolerance
	outlines := make([]body.Section, len(sections))
	uniform, known := true, true
	for n, frame := range frames {
		st.axis[n] = frame.Origin
		st.isStraight = st.isStraight && frame.Parallel(geom.World)
		outlines[n] = sections[n].Placed
		uniform = uniform && sections[n].SameOutline(sections[0])
		known = known && len(outlines[n]) > 0
	}
	length := geom.Polyline(st.axis...).Length()
	if uniform && st.isStraight {
		st.setStraight(sections[0], length)
		return
	}
	st.setSections(length, sections...)
	if !known {
		return
	}
	pieces, err := body.Tapered(outlines, frames, s.model.Fine)
	if errors.Is(err, body.ErrUnlike) {
		owner.Note(note.NoBody, "a tapered member has no body: %v", err)
		return
	}
	owner.Check(err)
	st.pieces = pieces
}
