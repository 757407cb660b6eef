package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	mostComponents     = 1000
	centrelineSegments = 96 // chords to a circle: a plate may be rolled to a wide radius
)

// mirror exchanges left and right. CIS/2's un-mirrored sections are the images of IFC's.
var mirror = geom.Placement{X: geom.P(-1, 0), Y: geom.P(0, 1)}

// alone returns the section of one profile.
func alone(profile *body.Profile) body.Section {
	return body.Section{{Profile: profile, Placement: geom.Unmoved}}
}

// readOutline reads a section as it is before its cardinal point and its mirror flag place it.
func (m *Model) readOutline(in store.Instance, s *SectionProfile) {
	switch {
	case in.Is("section_profile_compound"):
		s.unplaced = m.readComponents(in)
	case in.Is("section_profile_centreline"):
		s.Thickness = in.Get("thickness").ReadSize()
		line := m.ReadOutline(in.ReadRef("centreline")).Points(centrelineSegments, m.ShortestEdge())
		m.setDrawn(in, s, m.ReadThickened(in, line, body.Across, s.Thickness))
	case in.Is("section_profile_edge_defined"):
		paths := []geom.Path{m.ReadOutline(in.ReadRef("external_edge"))}
		for _, edge := range in.ReadRefs("internal_edges") {
			paths = append(paths, m.ReadOutline(edge))
		}
		m.setDrawn(in, s, m.ReadRegion(in, paths, body.Across))
	case in.Is("section_profile_derived"):
		s.setDerived(in, m.ReadSection(in.ReadRef("original_section")))
	case in.Get("resolved").IsSet():
		s.unplaced = m.readResolved(in)
	case in.Is("section_profile_simple") && in.Kind.Name != "section_profile_simple":
		s.unplaced = alone(m.parametric(in, s.Name, m.readShape(in), true)).Placed(mirror)
	}
}

// setDrawn gives the section an outline that has coordinates of its own.
func (m *Model) setDrawn(in store.Instance, s *SectionProfile, region geom.Region) {
	s.unplaced = alone(&body.Profile{Name: s.Name, Region: region})
	if m.Assume(in, assume.OutlineCardinal) == assume.Ignored {
		s.Cardinal = 0
	}
}

func (s *SectionProfile) setDerived(in store.Instance, original *SectionProfile) {
	s.unplaced = original.unplaced
	s.Thickness = original.Thickness
	if original.Cardinal == 0 {
		s.Cardinal = 0
	}
	in.Note(note.PartShape, "a derived section does not say how it differs, so it has its original's outline")
}

// readComponents reads a compound section. It is empty if any component is unknown.
func (m *Model) readComponents(in store.Instance) (all body.Section) {
	positions := m.ReadLayout(in, in.Get("positions"))
	components := in.ReadRefs("component_sections")
	turns := readTurns(in.Get("orientations"))
	if len(positions) != len(components) || len(turns) != len(components) || len(components) == 0 {
		in.Fail("it needs one position and one orientation for each component")
		return nil
	}
	for n, component := range components {
		placed := m.ReadSection(component).Placed
		if len(placed) == 0 {
			return nil
		}
		if len(all)+len(placed) > mostComponents {
			in.Fail("it has more than %d components", mostComponents)
			return nil
		}
		if turns[n] != 0 && m.Assume(in, assume.CompoundTurn) == assume.Reversed {
			turns[n] = -turns[n]
		}
		x := geom.P(1, 0).Turn(turns[n])
		placement := geom.Placement{Origin: geom.P(positions[n].Y, positions[n].Z), X: x, Y: x.Left()}
		all = append(all, placed.Placed(placement)...)
	}
	return all
}

// readTurns returns orientations as angles about x.
func readTurns(orientations store.Value) (turns []float64) {
	for v := range orientations.ReadItems() {
		frame, _ := ReadOriented(v, geom.Vec{}, geom.X, geom.World)
		turns = append(turns, math.Atan2(frame.Y.Z, frame.Y.Y))
	}
	return turns
}
