package physical

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// elementStock returns the solid of an analysis element that stands for no part, in the element's frame.
func (s *shapeReader) elementStock(source store.Instance, element *cis2.Element) *stock {
	st := &stock{material: s.facts.MaterialOf(source)}
	switch {
	case element.Thickness > 0:
		st.setSheet(element.Outline, geom.World, element.Thickness)
	case !element.IsPrismatic():
		s.varyingElement(st, source, element)
	case element.Curve != nil:
		s.curvedElement(st, source, element)
	default:
		st.setStraight(element.Stations[0].Section, element.Length)
	}
	if !s.store.Failed() {
		st.measure()
	}
	return st
}

func (s *shapeReader) curvedElement(st *stock, source store.Instance, element *cis2.Element) {
	profile := element.Stations[0].Section
	st.setSections(element.Length, profile)
	st.axis = s.axisOf(source, element.Curve.Placed(element.Frame.Local(geom.World)))
	if s.store.Failed() {
		return
	}
	start := element.FrameAt(0) // A sweep starts with its depth toward z.
	pieces := s.swept(source, profile.Placed, element.Curve.Placed(start.Local(geom.World)))
	st.pieces = body.PlaceAll(pieces, element.Frame.Local(start))
}

// varyingElement lofts through the stations. Where two are at one place the section steps, and a new piece begins.
func (s *shapeReader) varyingElement(st *stock, source store.Instance, element *cis2.Element) {
	var sections []*cis2.SectionProfile
	for _, station := range element.Stations {
		sections = append(sections, station.Section)
	}
	st.setSections(element.Length, sections...)
	st.axis = s.axisOf(source, element.Axis().Placed(element.Frame.Local(geom.World)))
	st.isStraight = element.Curve == nil
	if s.store.Failed() {
		return
	}
	for _, run := range smoothRuns(element.Stations) {
		pieces := s.loftElement(source, element, run)
		if len(pieces) == 0 { // A body that lacks a stretch would pass for the whole.
			st.pieces = nil
			return
		}
		st.pieces = append(st.pieces, pieces...)
	}
}

// smoothRuns splits stations at each step.
func smoothRuns(stations []cis2.Station) (runs [][]cis2.Station) {
	start := 0
	for n := 1; n <= len(stations); n++ {
		if n < len(stations) && stations[n].Along > stations[n-1].Along {
			continue
		}
		if n-start > 1 {
			runs = append(runs, stations[start:n])
		}
		start = n
	}
	return runs
}

// loftElement returns the pieces along one run of stations.
func (s *shapeReader) loftElement(source store.Instance, element *cis2.Element, run []cis2.Station) []body.Piece {
	axis := element.Axis().Placed(element.Frame.Local(geom.World))
	var path geom.Path // with a leg's end at each station
	for n, to := range run[1:] {
		path = append(path, axis.Part(run[n].Along, to.Along)...)
	}
	spine := body.NewSpine(path, s.model.Fine)
	var sections []*cis2.SectionProfile
	var distances, rolls []float64
	roll := 0.0
	for _, station := range run {
		distance := station.Along - run[0].Along
		toward, _ := spine.RollToward(distance, element.Frame.LocalDirection(element.FrameAt(station.Along).Z))
		roll += math.Remainder(toward-roll, 2*math.Pi)
		sections = append(sections, station.Section)
		distances = append(distances, distance)
		rolls = append(rolls, roll)
	}
	var lofted stock
	s.alongSpine(&lofted, source, sections, distances, spine.Rolled(distances, rolls))
	return lofted.pieces
}
