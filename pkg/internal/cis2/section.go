package cis2

import (
	"errors"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const mostComponents = 1000

// Section is a section profile, placed on its member's axis. Equal sections are the same pointer.
type Section struct {
	Name       string
	Placed     body.Section // empty if the dimensions are not known
	Cardinal   int          // 0 if the outline has coordinates of its own
	Mirrored   bool
	Thickness  float64        // of a bent plate
	Properties store.Instance // its section_properties, or None
	Bounds     geom.Box
	unplaced   body.Section
}

type sections struct {
	byIndex  map[int32]readSection
	byKey    map[sectionKey]*Section
	profiles map[profileKey]*body.Profile
	depth    int
}

func newSections() sections {
	return sections{
		byIndex:  map[int32]readSection{},
		byKey:    map[sectionKey]*Section{},
		profiles: map[profileKey]*body.Profile{},
	}
}

type readSection struct {
	*Section
	fault error
}

type profileKey struct {
	name  string
	shape section.Shape
}

type sectionKey struct {
	name, properties string
	first            body.Component
	components       int
	cardinal         int
	mirrored         bool
	instance         int32 // only for a compound, whose first component does not tell it
}

var errSectionCycle = errors.New("a section contains itself, or sections are nested too deeply")

// ReadSection reads a section_profile.
func (m *Model) ReadSection(in store.Instance) *Section {
	s := &m.sections
	read, known := s.byIndex[in.Index]
	if !known {
		read = readSection{&Section{Properties: in.Store.None()}, errSectionCycle}
		if s.byIndex[in.Index] = read; s.depth < MostNesting && in.Exists() {
			s.depth++
			read.fault = in.Store.Try(func() { read.Section = m.section(in) })
			s.depth--
			s.byIndex[in.Index] = read
		}
	}
	in.Store.Fail(read.fault)
	return read.Section
}

func (m *Model) section(in store.Instance) *Section {
	s := &Section{Name: in.Text("item_name"), Cardinal: cardinalPoint(in), Mirrored: in.Get("mirrored").ReadTrue(), Properties: m.Store.None()}
	key := sectionKey{name: s.Name, cardinal: s.Cardinal, mirrored: s.Mirrored}
	m.readOutline(in, s)
	for _, assigned := range in.Referrers("item_reference_assigned", "assigned_to_item") {
		assigned.Use()
		assigned.Peek("assigned_reference").Use()
		assigned.Peek("assigned_reference").Peek("source").Use()
	}
	for _, properties := range in.Referrers("section_properties", "profile") {
		properties.Use()
		s.Properties, key.properties = properties, ""
		for n, v := range properties.Values() {
			if n > 0 { // after the profile
				key.properties += v.Key()
			}
		}
	}
	if m.Store.Failed() {
		s.unplaced = nil
		return s
	}
	if key.components = len(s.unplaced); key.components > 0 {
		key.first = s.unplaced[0]
	}
	if key.components > 1 && !in.Get("resolved").IsSet() {
		key.instance = in.Index
	}
	if same := m.sections.byKey[key]; same != nil {
		return same
	}
	if key.components > 0 {
		m.place(in, s)
	}
	m.sections.byKey[key] = s
	return s
}

func cardinalPoint(in store.Instance) int {
	point := in.Get("cardinal_point").ReadNumberOr(0)
	if point < 1 || point > 19 || point != math.Trunc(point) {
		in.Note(note.SectionDoubtful, "cardinal point %.6g is not one of 1 to 19; the centroid is used", point)
		return 10
	}
	return int(point)
}

// CIS/2's un-mirrored sections are the images of IFC's.
var mirror = geom.Placement{X: geom.P(-1, 0), Y: geom.P(0, 1)}

func (m *Model) readOutline(in store.Instance, s *Section) {
	outline := func(region geom.Region) {
		s.unplaced, s.Cardinal = body.Section{{Profile: &body.Profile{Name: s.Name, Region: region}, Placement: geom.Unmoved}}, 0
		in.Note(note.SectionPlacement, "a section given by its centreline or edges keeps its own coordinates; its cardinal point is ignored")
	}
	switch fine := m.Fine; {
	case in.Is("section_profile_compound"):
		s.unplaced = m.components(in)
	case in.Is("section_profile_centreline"):
		s.Thickness = in.Get("thickness").ReadSize()
		outline(m.ReadThickened(in, m.ReadPath(in.ReadRef("centreline")).Points(96, 10*fine.Tolerance), body.Across, s.Thickness))
	case in.Is("section_profile_edge_defined"):
		paths := []geom.Path{m.ReadPath(in.ReadRef("external_edge"))}
		for _, edge := range in.ReadRefs("internal_edges") {
			paths = append(paths, m.ReadPath(edge))
		}
		outline(m.ReadRegion(in, paths, body.Across))
	case in.Is("section_profile_derived"):
		original := m.ReadSection(in.ReadRef("original_section"))
		if s.unplaced, s.Thickness = original.unplaced, original.Thickness; original.Cardinal == 0 {
			s.Cardinal = 0
		}
		in.Note(note.PartShape, "a derived section does not say how it differs, so it has its original's outline")
	case in.Get("resolved").IsSet():
		s.unplaced = m.resolved(in)
	case in.Is("section_profile_simple") && in.Kind.Name != "section_profile_simple":
		s.unplaced = body.Section{{Profile: m.profile(in, s.Name, readShape(in), true), Placement: geom.Unmoved}}.Placed(mirror)
	}
}

// ReadThickened returns the area around a line of points, projected onto a frame's x-y plane.
func (m *Model) ReadThickened(in store.Instance, points []geom.Vec, plane geom.Frame, thickness float64) geom.Region {
	tolerance := m.Fine.Tolerance
	var line []geom.Point
	for _, p := range points {
		if flat := plane.Flat(p); len(line) == 0 || flat.Sub(line[len(line)-1]).Length() > 5*tolerance {
			line = append(line, flat)
		}
	}
	if len(line) < 2 {
		in.Fail("its centreline has no length across the part")
		return m.CheckRegion(in, nil)
	}
	region := geom.Thicken(line, thickness)
	for n, loop := range region {
		region[n] = loop.Cleaned(5 * tolerance)
	}
	return m.CheckRegion(in, region)
}

func (m *Model) profile(in store.Instance, name string, shape section.Shape, explicit bool) *body.Profile {
	key := profileKey{name, shape}
	if known := m.sections.profiles[key]; known != nil {
		return known
	}
	fitted, err := shape.Fitted(2 * m.Fine.Tolerance)
	if in.Check(err); m.Store.Failed() {
		return body.Disc(1)
	}
	if fitted != shape && explicit {
		in.Note(note.SectionDoubtful, "a radius or slope of section %q does not fit its sizes, and is reduced or left out", quote.Short(name))
	}
	m.sections.profiles[key] = body.Parametric(name, fitted)
	return m.sections.profiles[key]
}

func (m *Model) components(in store.Instance) (all body.Section) {
	positions, sections := m.ReadPoints(in.Get("positions")), in.ReadRefs("component_sections")
	var turns []float64
	for v := range in.Get("orientations").ReadItems() {
		frame, _ := ReadOriented(v, geom.Vec{}, geom.X, geom.World)
		turns = append(turns, math.Atan2(frame.Y.Z, frame.Y.Y))
	}
	if len(positions) != len(sections) || len(turns) != len(sections) || len(sections) == 0 {
		in.Fail("it needs one position and one orientation for each component")
		return nil
	}
	for n, component := range sections {
		placed := m.ReadSection(component).Placed
		if len(placed) == 0 {
			return nil
		}
		if len(all)+len(placed) > mostComponents {
			in.Fail("it has more than %d components", mostComponents)
			return nil
		}
		if turns[n] != 0 {
			in.Note(note.SectionPlacement, "a compound section's component is turned right-handed about the part's x")
		}
		x := geom.P(1, 0).Turn(turns[n])
		all = append(all, placed.Placed(geom.Placement{Origin: geom.P(positions[n].Y, positions[n].Z), X: x, Y: x.Left()})...)
	}
	return all
}

// place moves the cardinal point to the origin, and then mirrors.
func (m *Model) place(in store.Instance, s *Section) {
	var at geom.Point
	if s.Cardinal > 0 {
		at = cardinal(in, s.unplaced, s.Cardinal)
	}
	if in.Is("section_profile_compound") && at.Length() > m.Fine.Tolerance {
		in.Note(note.SectionPlacement, "a compound section's own cardinal point is applied to the whole of it")
	}
	if s.Placed = s.unplaced.Placed(geom.Shift(at.Scale(-1))); s.Mirrored {
		s.Placed = s.Placed.Placed(mirror)
	}
	s.Bounds = s.Placed.Bounds()
}

// cardinal returns a cardinal point. Left is +y, which is X here.
func cardinal(in store.Instance, outline body.Section, point int) geom.Point {
	box := outline.Bounds()
	if point <= 9 {
		row, column := float64((point-1)/3), float64((point-1)%3)
		return geom.P(box.Max.X-box.Size().X*column/2, box.Min.Y+box.Size().Y*row/2)
	}
	at := outline.Centroid()
	if point > 10 {
		in.Note(note.SectionPlacement, "cardinal points 11 to 19 are numbered as in IFC4")
	}
	if shape := outline[0].Profile.Shape; point >= 15 && len(outline) == 1 && shape != nil {
		at = outline[0].Point(shape.ShearCentre())
	} else if point >= 15 {
		in.Note(note.SectionDoubtful, "the shear centre of a compound section is not worked out; its centroid is used")
	}
	return [...]geom.Point{at, geom.P(at.X, box.Min.Y), geom.P(box.Max.X, at.Y), geom.P(box.Min.X, at.Y), geom.P(at.X, box.Max.Y)}[point%5]
}

// ReadDeepened returns the section with its web stretched to a depth, as a castellated beam has it.
func (m *Model) ReadDeepened(in store.Instance, depth float64) *Section {
	s := *m.ReadSection(in)
	if len(s.unplaced) != 1 || s.unplaced[0].Profile.Shape == nil {
		return m.ReadSection(in)
	}
	shape := *s.unplaced[0].Profile.Shape
	shape.Depth = depth
	s.unplaced, s.Properties = body.Section{{Profile: m.profile(in, s.Name+" castellated", shape, false), Placement: s.unplaced[0].Placement}}, in.Store.None()
	m.place(in, &s)
	return &s
}
