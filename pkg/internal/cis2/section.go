package cis2

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// SectionProfile is a section_profile, placed on its member's axis. Equal ones are the same pointer.
type SectionProfile struct {
	Src        int64 // the first instance that it stands for
	Name       string
	Placed     body.Section // empty if the dimensions are not known
	Cardinal   int          // 0 if the outline has coordinates of its own
	Mirrored   bool
	Thickness  float64        // of a bent plate
	Properties store.Instance // its section_properties, or None
	Bounds     geom.Box       // with the member's y as X, and its z as Y
	unplaced   body.Section
}

// OnItsSide returns the section turned about its member's axis, so that its depth is along y.
func (s *SectionProfile) OnItsSide() *SectionProfile {
	turned := *s
	turned.Placed = s.Placed.Placed(geom.Placement{X: geom.P(0, -1), Y: geom.P(1, 0)})
	if len(turned.Placed) > 0 {
		turned.Bounds = turned.Placed.Bounds()
	}
	return &turned
}

// sections remembers the sections that have been read.
type sections struct {
	byIndex  map[int32]sectionOrFault
	byKey    map[sectionKey]*SectionProfile
	profiles map[profileKey]*body.Profile
	depth    int // of the section being read, within compound and derived ones
}

func newSections() sections {
	return sections{
		byIndex:  map[int32]sectionOrFault{},
		byKey:    map[sectionKey]*SectionProfile{},
		profiles: map[profileKey]*body.Profile{},
	}
}

type sectionOrFault struct {
	profile *SectionProfile
	fault   error
}

type profileKey struct {
	name  string
	shape section.Shape
}

// sectionKey is the same for equal sections.
type sectionKey struct {
	name, properties string
	first            body.Component
	components       int
	cardinal         int
	mirrored         bool
	instance         int32 // only for a compound, whose first component does not tell it
}

var errSectionCycle = fmt.Errorf("a section contains itself, or sections are nested over %d deep", MostNesting)

// ReadSection reads a section_profile.
func (m *Model) ReadSection(in store.Instance) *SectionProfile {
	read, known := m.sections.byIndex[in.Index]
	if !known {
		read = m.trySection(in)
	}
	m.Store.Fail(read.fault)
	return read.profile
}

func (m *Model) trySection(in store.Instance) sectionOrFault {
	read := sectionOrFault{&SectionProfile{Properties: m.Store.None()}, errSectionCycle}
	m.sections.byIndex[in.Index] = read // for a component that leads back here
	if m.sections.depth > MostNesting || !in.Exists() {
		return read
	}
	m.sections.depth++
	read.fault = m.Store.Try(func() { read.profile = m.readNewSection(in) })
	m.sections.depth--
	m.sections.byIndex[in.Index] = read
	return read
}

func (m *Model) readNewSection(in store.Instance) *SectionProfile {
	s := &SectionProfile{
		Src:        in.ID,
		Name:       in.Text("item_name"),
		Cardinal:   readCardinalNumber(in),
		Properties: m.Store.None(),
	}
	statedCardinal := s.Cardinal
	m.readOutline(in, s)
	s.Cardinal = m.cardinalInEffect(in, s)
	s.Mirrored = m.readMirrored(in, s)
	useReferences(in)
	for _, properties := range in.Referrers("section_properties", "profile") {
		properties.Use()
		s.Properties = properties
	}
	if m.Store.Failed() {
		s.unplaced = nil
		return s
	}
	key := s.key(in, statedCardinal)
	if same := m.sections.byKey[key]; same != nil {
		return same
	}
	if len(s.unplaced) > 0 {
		m.placeOnAxis(in, s)
	}
	m.sections.byKey[key] = s
	return s
}

// useReferences counts as used the catalogue references that cis2-normalize resolved the section by.
func useReferences(in store.Instance) {
	for _, assigned := range in.Referrers("item_reference_assigned", "assigned_to_item") {
		assigned.Use()
		assigned.Peek("assigned_reference").Use()
		assigned.Peek("assigned_reference").Peek("source").Use()
	}
}

func (s *SectionProfile) key(in store.Instance, cardinal int) sectionKey {
	key := sectionKey{name: s.Name, cardinal: cardinal, mirrored: s.Mirrored, components: len(s.unplaced)}
	if key.components > 0 {
		key.first = s.unplaced[0]
	}
	if key.components > 1 && !in.Get("resolved").IsSet() {
		key.instance = in.Index
	}
	if !s.Properties.Exists() {
		return key
	}
	for n, v := range s.Properties.Values() {
		if n > 0 { // The first is the profile.
			key.properties += v.Key()
		}
	}
	return key
}

// parametric returns the one profile of a name and a shape. A shape that the source spells out is explicit.
func (m *Model) parametric(in store.Instance, name string, shape section.Shape, explicit bool) *body.Profile {
	key := profileKey{name, shape}
	if known := m.sections.profiles[key]; known != nil {
		return known
	}
	fitted, err := shape.Fitted(m.leastGap())
	in.Check(err)
	if m.Store.Failed() {
		return body.Disc(1)
	}
	if fitted != shape && explicit {
		in.Note(note.SectionDoubtful,
			"a radius or slope of section %q does not fit its sizes, and is reduced or left out", quote.Short(name))
	}
	profile := body.Parametric(name, fitted)
	m.sections.profiles[key] = profile
	return profile
}

// ReadDeepened returns the section with its web stretched to a depth, as a castellated beam has it.
func (m *Model) ReadDeepened(in store.Instance, depth float64) *SectionProfile {
	original := m.ReadSection(in)
	if len(original.unplaced) != 1 || original.unplaced[0].Profile.Shape == nil {
		return original
	}
	component := original.unplaced[0]
	shape := *component.Profile.Shape
	shape.Depth = depth
	component.Profile = m.parametric(in, original.Name+" castellated", shape, false)

	deepened := *original
	deepened.unplaced = body.Section{component}
	deepened.Properties = m.Store.None()
	m.placeOnAxis(in, &deepened)
	return &deepened
}
