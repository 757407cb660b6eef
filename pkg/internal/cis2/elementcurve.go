package cis2

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Station is a place on a curve element that has a section. Between stations the section changes linearly.
type Station struct {
	Along   float64
	Section *SectionProfile
	roll    float64 // about the axis, from the frame that is carried here from the start
}

// IsPrismatic tells a curve element that has one section all along, and does not twist.
func (e *Element) IsPrismatic() bool { return len(e.Stations) == 1 }

// Axis returns the line or the curve of a curve element.
func (e *Element) Axis() geom.Path {
	if e.Curve != nil {
		return e.Curve
	}
	return geom.Polyline(e.Frame.Origin, e.Frame.Point(geom.X.Scale(e.Length)))
}

// FrameAt returns a curve element's axes at a distance along it.
func (e *Element) FrameAt(along float64) geom.Frame {
	from, to, share := e.StationsAround(along)
	frame := e.Axis().Carry(e.unrolled, along)
	return rolled(frame, from.roll+share*(to.roll-from.roll))
}

// StationsAround returns the stations before and after a distance along, and its share of the way between them.
func (e *Element) StationsAround(along float64) (from, to Station, share float64) {
	for n, next := range e.Stations[1:] {
		if before := e.Stations[n]; along <= next.Along && next.Along > before.Along {
			return before, next, (along - before.Along) / (next.Along - before.Along)
		}
	}
	last := e.Stations[len(e.Stations)-1]
	return last, last, 0
}

// FrameFromEnd is a straight element's frame turned end for end, with the same z.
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
	if in.Is("element_curve_complex") {
		m.readComplexElement(in, e)
		return
	}
	m.layStraight(in, e)
	e.Stations = []Station{{Section: m.ReadSection(in.ReadRef("cross_section"))}}
	m.orient(in, e, []store.Value{in.Get("element_orientation")})
}

// layStraight gives an element the line between its outermost ends, with any roll.
func (m *Model) layStraight(in store.Instance, e *Element) {
	first, last := outerEnds(e.Ends)
	way := last.At.Sub(first.At)
	sortEnds(e.Ends, func(end End) float64 { return end.At.Dot(way) })
	m.lay(in, e, geom.Polyline(e.Ends[0].At, e.Ends[len(e.Ends)-1].At))
}

// lay gives an element its axis, with any roll. It sorts the ends along that, and puts the element's own points on it.
func (m *Model) lay(in store.Instance, e *Element, axis geom.Path) {
	start, end := axis[0].From, axis[len(axis)-1].To
	e.Frame = geom.Upright(start, end.Sub(start))
	e.Length = axis.Length()
	for n := range e.Ends {
		one := &e.Ends[n]
		var gap float64
		one.Along, gap = axis.Nearest(one.At)
		if gap > m.Units.MM() {
			in.Note(note.AnalysisInexact,
				"an element's inner node is off its axis, so the member joins it eccentrically")
			one.At, _ = axis.At(one.Along)
		}
	}
	sortEnds(e.Ends, func(end End) float64 { return end.Along })
}

// SameOutline tells whether two sections draw the same, whatever they are called.
func (s *SectionProfile) SameOutline(other *SectionProfile) bool {
	if len(s.Placed) == 0 {
		return s == other
	}
	return slices.EqualFunc(s.Placed, other.Placed, func(a, b body.Component) bool {
		return a.Placement == b.Placement && slices.EqualFunc(a.Profile.Region, b.Profile.Region, slices.Equal)
	})
}
