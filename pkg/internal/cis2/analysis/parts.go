package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	// heldRoll is the angle, about a degree, by which a member's axes may differ from its element's.
	heldRoll = 0.02
	// rollChecks is the number of steps along a stretch at which that is checked.
	rollChecks = 8
	// mostHalvings cuts even a whole ring into quarters, each of which one direction can orient.
	mostHalvings = 2
)

// stretch is a part of a curve element, between two of its stations.
type stretch struct{ from, to cis2.Station }

// shapeCurve gives a curve member its axis and sections. A member has one section at each end, and one direction that
// orients it. If that cannot say the element, the member gets parts that can.
func (r *reader) shapeCurve(in store.Instance, element *cis2.Element, made *steel.AnalysisMember) {
	whole := stretch{element.Stations[0], element.Stations[len(element.Stations)-1]}
	whole.to.Along = element.Length
	r.shapeStretch(element, whole, made)
	stretches := stretchesOf(element, whole)
	if slices.ContainsFunc(stretches, func(s stretch) bool { return !s.holdsRoll(element) }) {
		in.Note(note.AnalysisInexact, "an element twists along its length, and IFC's members cannot; "+
			"each stretch is rolled as at its middle")
	}
	if len(stretches) == 1 {
		return
	}
	for n, s := range stretches {
		part := &steel.AnalysisMember{
			Identity:  steel.Identity{GUID: made.GUID.Nth("stretch", n), Name: made.Name},
			Model:     made.Model,
			Behaviour: made.Behaviour,
			Makeup:    steel.Makeup{Material: made.Makeup.Material},
			PartOf:    made,
			Start:     s.from.Along,
		}
		r.shapeStretch(element, s, part)
		made.Parts = append(made.Parts, part)
	}
}

func (r *reader) shapeStretch(element *cis2.Element, s stretch, made *steel.AnalysisMember) {
	made.Length = s.to.Along - s.from.Along
	made.Makeup.Sections = []*steel.Section{r.sectionOnAxis(s.from.Section)}
	if !s.from.Section.SameOutline(s.to.Section) {
		made.Makeup.Sections = append(made.Makeup.Sections, r.sectionOnAxis(s.to.Section))
	}
	made.Frame = element.Frame
	made.Up = element.Frame.Z
	if element.IsPrismatic() && element.Curve == nil {
		return
	}
	made.Up = s.up(element)
	start, end := element.FrameAt(s.from.Along).Origin, element.FrameAt(s.to.Along).Origin
	if chord, ok := geom.FrameXZ(start, end.Sub(start), made.Up); ok {
		made.Frame = chord
	}
	made.Curve = element.Curve.Part(s.from.Along, s.to.Along)
}

// sectionOnAxis returns a section as an analysis member has it. Equal ones are the same pointer.
func (r *reader) sectionOnAxis(profile *cis2.SectionProfile) *steel.Section {
	if r.sections[profile] == nil {
		onAxis := *r.facts.Sections(profile)[0]
		onAxis.OnAxis = true
		r.sections[profile] = &onAxis
	}
	return r.sections[profile]
}

// stretchesOf returns as few stretches as keep an element's sections and axes.
func stretchesOf(element *cis2.Element, whole stretch) (stretches []stretch) {
	differs := func(s cis2.Station) bool { return !s.Section.SameOutline(whole.from.Section) }
	if element.IsPrismatic() || !slices.ContainsFunc(element.Stations, differs) && whole.holdsRoll(element) {
		return whole.halved(element, mostHalvings)
	}
	for n, to := range element.Stations[1:] {
		if from := element.Stations[n]; to.Along > from.Along {
			stretches = append(stretches, stretch{from, to}.halved(element, mostHalvings)...)
		}
	}
	return stretches
}

// halved cuts a curved stretch of one section until each piece can be oriented.
func (s stretch) halved(element *cis2.Element, times int) []stretch {
	if times == 0 || element.Curve == nil || !s.from.Section.SameOutline(s.to.Section) || s.holdsRoll(element) {
		return []stretch{s}
	}
	middle := s.from
	middle.Along = s.middle()
	first, second := stretch{s.from, middle}, stretch{middle, s.to}
	return append(first.halved(element, times-1), second.halved(element, times-1)...)
}

func (s stretch) middle() float64 { return (s.from.Along + s.to.Along) / 2 }

// up returns the direction that orients a stretch.
func (s stretch) up(element *cis2.Element) geom.Vec { return element.FrameAt(s.middle()).Z }

// holdsRoll tells whether that direction gives the element's own z all along the stretch.
func (s stretch) holdsRoll(element *cis2.Element) bool {
	if element.IsPrismatic() && element.Curve == nil {
		return true
	}
	up := s.up(element)
	for n := range rollChecks + 1 {
		frame := element.FrameAt(s.from.Along + (s.to.Along-s.from.Along)*float64(n)/rollChecks)
		z, _ := up.Across(frame.X)
		if z.Distance(frame.Z) > heldRoll || up.Dot(frame.Z) < heldRoll {
			return false
		}
	}
	return true
}
