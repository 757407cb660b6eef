package cis2

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	// stationSlackShare is how far, as a share of an element's length, rounding may put a station off it.
	stationSlackShare = 1e-3
	// sameRoll is the angle, in radians, within which two stations are rolled alike but for rounding.
	sameRoll = 1e-3
)

// stationReader places the stations of an element_curve_complex, and finds the curve that they lie on.
type stationReader struct {
	model   *Model
	in      store.Instance
	element *Element
	values  []store.Value // the points, as the source has them
	points  []geom.Vec
	slack   float64 // how far the source's curve may be from the element's own ends
}

func (m *Model) readComplexElement(in store.Instance, e *Element) {
	r := &stationReader{model: m, in: in, element: e}
	r.values = slices.Collect(in.Get("points_defining_element_axis").ReadItems())
	for _, v := range r.values {
		r.points = append(r.points, m.ReadPoint(v))
	}
	sections := in.ReadRefs("cross_sections")
	orientations := slices.Collect(in.Get("element_orientations").ReadItems())
	if len(sections) == 0 || len(r.points) != len(sections) || len(orientations) != len(sections) {
		in.Fail("it needs one point and one orientation for each section")
	}
	if in.Store.Failed() {
		return
	}
	distances, doubt := r.lay(orientations[0])
	order := make([]int, len(sections))
	for n := range order {
		order[n] = n
	}
	if distances[0] > distances[len(distances)-1] { // Two stations at one place stay in their order along the curve.
		slices.Reverse(order)
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(distances[a], distances[b]) })
	var sorted []store.Value
	for _, n := range order {
		e.Stations = append(e.Stations, Station{Along: distances[n], Section: m.ReadSection(sections[n])})
		sorted = append(sorted, orientations[n])
	}
	m.orient(in, e, sorted)
	r.reachEnds()
	if !e.IsPrismatic() && doubt.text != "" {
		in.Note(doubt.code, "%s", doubt.text)
	}
}

// doubt is what must be said of an element's stations if their sections differ.
type doubt struct {
	code note.Code
	text string
}

// lay gives the element its axis, and returns how far along that each station is. The stations are taken in the
// model's coordinates or, if that puts them off the element, in the element's own.
func (r *stationReader) lay(orientation store.Value) ([]float64, doubt) {
	m, e := r.model, r.element
	first, last := outerEnds(e.Ends)
	eccentricity := max(first.At.Distance(first.NodeAt), last.At.Distance(last.NodeAt))
	r.slack = eccentricity + max(m.Units.MM(), stationSlackShare*first.At.Distance(last.At))
	if distances := r.layIn(e.Model); distances != nil {
		return distances, doubt{}
	}
	if distances := r.layIn(r.ownFrame(orientation)); distances != nil {
		const text = "an element's stations are not on it in the model's coordinates, so they are taken in its own"
		if e.Curve != nil {
			r.in.Note(note.AnalysisMeaning, text)
		}
		return distances, doubt{note.AnalysisMeaning, text}
	}
	if !r.curveIsStraight() {
		r.in.Note(note.AnalysisInexact, "an element's curve does not join its nodes, so the element is straight")
	}
	m.layStraight(r.in, e)
	return r.spread(), doubt{note.AnalysisInexact,
		"an element's stations are not all between its nodes, so they are spread from one node to the other"}
}

// ownFrame returns the frame that the element would have if it were straight.
func (r *stationReader) ownFrame(orientation store.Value) geom.Frame {
	first, last := outerEnds(r.element.Ends)
	chord := &Element{Ends: []End{first, last}, Model: r.element.Model}
	chord.Frame = geom.Upright(first.At, last.At.Sub(first.At))
	if frame, given := r.model.readOrientation(r.in, chord, orientation, chord.Frame); given {
		return frame
	}
	return r.model.upright(r.in, chord, chord.Frame)
}

// layIn is lay for stations that are given in a frame. It returns nil if they are then not all on the element.
func (r *stationReader) layIn(frame geom.Frame) []float64 {
	m, e := r.model, r.element
	first, last := outerEnds(e.Ends)
	from, to := frame.LocalPoint(first.At), frame.LocalPoint(last.At)
	for _, path := range r.pathsBetween(from, to) {
		distances := r.distancesOn(path)
		if distances == nil {
			continue
		}
		if r.isStraight(path) {
			m.layStraight(r.in, e)
			for n, p := range r.points { // An inner node may have moved an end.
				distances[n], _ = e.Axis().Nearest(frame.Point(p))
			}
			return distances
		}
		e.Curve = path.Placed(frame).Refitted(first.At, last.At)
		m.lay(r.in, e, e.Curve)
		for n := range distances {
			distances[n] *= e.Length / path.Length()
		}
		return distances
	}
	return nil
}

// pathsBetween returns the ways along the stations' curve from near one point to near another, the likelier first.
func (r *stationReader) pathsBetween(from, to geom.Vec) (paths []geom.Path) {
	if basis := r.basis(); basis.Exists() && !basis.Is("line") {
		c := r.model.ReadCurve(basis)
		start, end := c.At(c.Nearest(from)), c.At(c.Nearest(to))
		if max(start.Distance(from), end.Distance(to)) <= r.slack && start.Distance(end) > r.model.ShortestEdge() {
			forward := r.parametersRiseFrom(from)
			paths = append(paths, r.model.ReadPathBetween(basis, start, end, forward))
			if c.Range().Closed {
				paths = append(paths, r.model.ReadPathBetween(basis, start, end, !forward))
			}
		}
	}
	if r.curveIsStraight() {
		paths = append(paths, geom.Polyline(from, to))
	}
	return paths
}

// basis returns the curve that the stations lie on, or None.
func (r *stationReader) basis() store.Instance { return r.values[0].Peek().Peek("basis_curve") }

// parametersRiseFrom tells whether the outer station that is nearer to a point has the lower parameter.
func (r *stationReader) parametersRiseFrom(start geom.Vec) bool {
	last := len(r.points) - 1
	parameter := func(n int) float64 { return r.values[n].Peek().Get("point_parameter").Bare().Float() }
	startsAtFirst := r.points[0].Distance(start) <= r.points[last].Distance(start)
	return startsAtFirst == (parameter(0) <= parameter(last))
}

// curveIsStraight tells whether the curve is straight from the first station to the last.
func (r *stationReader) curveIsStraight() bool {
	last := len(r.points) - 1
	if basis := r.basis(); !basis.Exists() || basis.Is("line") || r.points[0] == r.points[last] {
		return true
	}
	return r.isStraight(r.model.ReadStretch(r.values[0], r.values[last]))
}

// isStraight tells whether a path stays within a millimetre of its chord.
func (r *stationReader) isStraight(path geom.Path) bool {
	if len(path) == 0 {
		return true
	}
	chord := geom.Polyline(path[0].From, path[len(path)-1].To)
	for _, leg := range path {
		middle, _ := leg.At(0.5)
		for _, p := range []geom.Vec{middle, leg.To} {
			if _, gap := chord.Nearest(p); gap > r.model.Units.MM() {
				return false
			}
		}
	}
	return true
}

// distancesOn returns how far along a path each station is, or nil if one is off it.
func (r *stationReader) distancesOn(path geom.Path) []float64 {
	distances := make([]float64, len(r.points))
	for n, p := range r.points {
		var gap float64
		distances[n], gap = path.Nearest(p)
		if gap > r.slack {
			return nil
		}
	}
	return distances
}

// spread puts the first and the last station at the ends, and the others in proportion.
func (r *stationReader) spread() []float64 {
	e, last := r.element, len(r.points)-1
	whole := r.points[0].Distance(r.points[last])
	runsBack := e.Model.Direction(r.points[last].Sub(r.points[0])).Dot(e.Frame.X) < 0
	distances := make([]float64, len(r.points))
	for n, p := range r.points {
		share := float64(n) / float64(max(last, 1))
		if whole > 0 {
			share = min(1, r.points[0].Distance(p)/whole)
		}
		if runsBack {
			share = 1 - share
		}
		distances[n] = share * e.Length
	}
	return distances
}

// reachEnds leaves a prismatic element one station. Any other gets one at each end, and no two that are nearly one.
func (r *stationReader) reachEnds() {
	e := r.element
	first, last := e.Stations[0], e.Stations[len(e.Stations)-1]
	differs := func(s Station) bool {
		return !s.Section.SameOutline(first.Section) || math.Abs(s.roll-first.roll) > sameRoll
	}
	first.Along = 0
	last.Along = e.Length
	if !slices.ContainsFunc(e.Stations, differs) {
		e.Stations = []Station{first}
		return
	}
	near := min(max(r.model.Units.MM(), stationSlackShare*e.Length), e.Length) / 2
	stations := []Station{first}
	for _, s := range append(e.Stations, last) {
		before := stations[len(stations)-1]
		if e.Length-s.Along < near {
			s.Along = e.Length
		} else if s.Along-before.Along < near {
			s.Along = before.Along
		}
		if s != before {
			stations = append(stations, s)
		}
	}
	if e.Stations[0].Along >= near || e.Length-e.Stations[len(e.Stations)-1].Along >= near {
		r.in.Note(note.AnalysisMeaning, "an element keeps the section of its first and last station up to its ends")
	}
	e.Stations = withoutStepsAtEnds(stations)
}

// withoutStepsAtEnds drops the stations that have no stretch, since another is at the same end.
func withoutStepsAtEnds(stations []Station) []Station {
	for stations[1].Along == 0 {
		stations = stations[1:]
	}
	for last := len(stations) - 1; stations[last-1].Along == stations[last].Along; last-- {
		stations = stations[:last]
	}
	return stations
}
