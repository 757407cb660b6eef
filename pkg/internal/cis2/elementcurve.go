package cis2

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// FrameFromEnd is a curve element's frame turned end for end, with the same z.
func (e *Element) FrameFromEnd() geom.Frame {
	end := e.Frame.Point(geom.X.Scale(e.Length))
	return geom.Frame{Origin: end, X: e.Frame.X.Scale(-1), Y: e.Frame.Y.Scale(-1), Z: e.Frame.Z}
}

// outerEnds returns a curve's start and end. Where it has inner nodes too, their names tell more than their numbers.
func outerEnds(ends []End) (start, end End) {
	start, end = ends[0], ends[len(ends)-1]
	if len(ends) == 2 {
		return start, end
	}
	for _, one := range slices.Backward(ends) {
		switch strings.ToLower(one.Source.Text("connectivity_name")) {
		case "start node":
			start = one
		case "end node":
			end = one
		}
	}
	return start, end
}

func (m *Model) readCurveElement(in store.Instance, e *Element) {
	first, last := outerEnds(e.Ends)
	if first.At.Distance(last.At) < m.ShortestEdge() {
		in.Fail("it has no length")
		return
	}
	if len(e.Ends) > 2 {
		m.alignEnds(in, e.Ends, last.At.Sub(first.At))
	}
	start, end := e.Ends[0].At, e.Ends[len(e.Ends)-1].At
	e.Length = start.Distance(end)
	if in.Is("element_curve_complex") {
		m.readStations(in, e, start, end.Sub(start))
		return
	}
	e.Frame = readElementFrame(in, in.Get("element_orientation"), start, end.Sub(start), e.Model)
	e.Sections = []*SectionProfile{m.ReadSection(in.ReadRef("cross_section"))}
	e.Stations = []geom.Frame{geom.World}
}

// alignEnds sorts the ends along a direction, and puts the element's own points on the line between the outer two.
func (m *Model) alignEnds(in store.Instance, ends []End, way geom.Vec) {
	sortEnds(ends, func(end End) float64 { return end.At.Dot(way) })
	start := ends[0].At
	way = ends[len(ends)-1].At.Sub(start).Unit()
	for n, between := range ends {
		onLine := start.Add(way.Scale(between.At.Sub(start).Dot(way)))
		if onLine.Distance(between.At) > m.Units.MM() {
			in.Note(note.AnalysisInexact, "an element's inner node is off the line between its ends; "+
				"the member is straight, and joins the node eccentrically")
			ends[n].At = onLine
		}
	}
}

func readElementFrame(in store.Instance, orientation store.Value, origin, x geom.Vec, model geom.Frame) geom.Frame {
	frame, guess := ReadOriented(orientation, origin, x, model)
	if guess != "" {
		in.Note(note.AnalysisMeaning, "%s", guess)
	}
	return frame
}

func (m *Model) readStations(in store.Instance, e *Element, start, chord geom.Vec) {
	sections := in.ReadRefs("cross_sections")
	points := m.ReadPoints(in.Get("points_defining_element_axis"))
	orientations := slices.Collect(in.Get("element_orientations").ReadItems())
	if len(sections) == 0 || len(points) != len(sections) || len(orientations) != len(sections) {
		in.Fail("it needs one point and one orientation for each section")
		return
	}
	e.Frame = readElementFrame(in, orientations[0], start, chord, e.Model)
	prismatic := true
	for n, share := range sharesAlong(points) {
		station := e.Frame.Local(readElementFrame(in, orientations[n], start.Add(chord.Scale(share)), chord, e.Model))
		e.Sections = append(e.Sections, m.ReadSection(sections[n]))
		e.Stations = append(e.Stations, station)
		prismatic = prismatic && e.Sections[n].SameOutline(e.Sections[0]) && station.Parallel(geom.World)
	}
	if prismatic {
		e.Sections = e.Sections[:1]
		e.Stations = e.Stations[:1]
	}
}

// sharesAlong returns how far each point is from the first toward the last. Points at one place are spaced evenly.
func sharesAlong(points []geom.Vec) []float64 {
	shares := make([]float64, len(points))
	whole := points[0].Distance(points[len(points)-1])
	for n := 1; n < len(points); n++ {
		shares[n] = float64(n) / float64(len(points)-1)
		if whole > 0 {
			shares[n] = points[0].Distance(points[n]) / whole
		}
	}
	return shares
}

// SameOutline tells whether two sections draw the same, whatever they are called.
func (s *SectionProfile) SameOutline(other *SectionProfile) bool {
	if len(s.Placed) != 1 || len(other.Placed) != 1 {
		return s == other
	}
	a, b := s.Placed[0], other.Placed[0]
	return a.Placement == b.Placement && slices.EqualFunc(a.Profile.Region, b.Profile.Region, slices.Equal)
}
