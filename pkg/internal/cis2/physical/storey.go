package physical

import (
	"cmp"
	"slices"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// A floor's beams hang below its level, so a storey starts this far down, or this share of the way to the next.
const (
	floorDepthMM   = 600
	mostFloorShare = 0.25
)

// Storeys finds the storey of a product.
type Storeys struct {
	Levels []steel.Storey // from the lowest up
	ofZone map[int64]int
	mm     float64
}

// Of returns the storey that the source names, or else the one that a height is in. It is -1 if there are none.
func (s *Storeys) Of(zone int64, height float64) int {
	if n, said := s.ofZone[zone]; said && zone != 0 {
		return n
	}
	// Whatever is below the lowest storey belongs to it, so only the others need a start.
	return sort.Search(len(s.Levels), func(n int) bool { return n > 0 && s.start(n) > height }) - 1
}

// start returns the height at which a storey other than the lowest begins.
func (s *Storeys) start(n int) float64 {
	level, below := s.Levels[n].Elevation, s.Levels[n-1].Elevation
	return level - min(floorDepthMM*s.mm, mostFloorShare*(level-below))
}

// storeyReader reads storeys.
type storeyReader struct {
	model *cis2.Model
	facts *facts.Reader
}

// level is a storey zone or a grid level.
type level struct {
	source    store.Instance
	name      string
	elevation float64
}

// read takes the storey zones if there are any, and otherwise the grids' levels. Those within a millimetre are one.
func (r storeyReader) read(planes []gridPlane) *Storeys {
	levels := r.zones()
	if len(levels) == 0 {
		levels = gridLevels(planes)
	}
	slices.SortStableFunc(levels, func(a, b level) int { return cmp.Compare(a.elevation, b.elevation) })
	s := &Storeys{ofZone: map[int64]int{}, mm: r.model.Units.MM()}
	for _, l := range levels {
		if len(s.Levels) == 0 || l.elevation-s.Levels[len(s.Levels)-1].Elevation > s.mm {
			s.Levels = append(s.Levels, r.storey(l))
		}
		s.ofZone[l.source.ID] = len(s.Levels) - 1
	}
	return s
}

func (r storeyReader) storey(l level) steel.Storey {
	description := l.source.GetAny("zone_description").Text()
	storey := steel.Storey{Elevation: l.elevation}
	storey.Identity = r.facts.Identify(l.source, r.facts.Root, "storey", l.name, description)
	if l.source.Is("zone") {
		storey.Data.Add(r.facts.Attributes("CIS2_Storey", l.source, "zone_name", "zone_description"))
	}
	return storey
}

func (r storeyReader) zones() (levels []level) {
	top := 0.0 // of the storey before
	for in := range r.model.Store.All("zone_of_building_storey") {
		l := level{source: in, name: in.Text("zone_name"), elevation: top}
		read := func() {
			if given := in.Get("storey_level"); given.IsSet() {
				l.elevation = given.ReadLength()
			} else {
				in.Note(note.PartPlacement, "a storey without a level stands on the one before it")
			}
			top = l.elevation + in.Get("storey_height").ReadOptionalSize()
		}
		if r.model.Store.Attempt(in, read) {
			levels = append(levels, l)
		}
	}
	return levels
}

func gridLevels(planes []gridPlane) (levels []level) {
	for _, plane := range planes {
		if plane.isLevel() {
			plane.source.Peek("parent_grid").Use()
			levels = append(levels, level{plane.source, plane.source.Text("name"), plane.frame.Origin.Z})
		}
	}
	return levels
}
