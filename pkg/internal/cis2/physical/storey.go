package physical

import (
	"cmp"
	"slices"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// A floor's beams hang below its level, so a storey starts this far down, or this share of the way to the next.
const (
	floorDepthMM   = 600
	mostFloorShare = 0.25
)

// buildings holds the place in the project's list of each building, or structure that counts as one.
type buildings map[int32]int

func newBuildings(instances *store.Store) buildings {
	all := buildings{}
	for n, in := range cis2.Buildings(instances) {
		all[in.Index] = n
	}
	return all
}

// of returns the building that something is in, or the first if it does not say.
func (b buildings) of(in store.Instance) int { return b[cis2.BuildingOf(in).Index] }

// Storeys finds the storey of a product.
type Storeys struct {
	Levels []steel.Storey // building by building, each from the lowest up
	ofZone map[int64]int
	mm     float64
}

// Of returns the storey that the source names, or else the one of a building that a height is in. It is -1 if the
// building has none.
func (s *Storeys) Of(building int, zone int64, height float64) int {
	if n, said := s.ofZone[zone]; said && zone != 0 {
		return n
	}
	first := sort.Search(len(s.Levels), func(n int) bool { return s.Levels[n].Building >= building })
	end := sort.Search(len(s.Levels), func(n int) bool { return s.Levels[n].Building > building })
	if first == end {
		return -1
	}
	// Whatever is below the lowest storey belongs to it, so only the others need a start.
	return first + sort.Search(end-first-1, func(n int) bool { return s.start(first+n+1) > height })
}

// start returns the height at which a storey other than its building's lowest begins.
func (s *Storeys) start(n int) float64 {
	level, below := s.Levels[n].Elevation, s.Levels[n-1].Elevation
	return level - min(floorDepthMM*s.mm, mostFloorShare*(level-below))
}

// isNew tells a level from one that is within a millimetre of the last storey.
func (s *Storeys) isNew(l level) bool {
	if len(s.Levels) == 0 {
		return true
	}
	last := s.Levels[len(s.Levels)-1]
	return l.building != last.Building || l.elevation-last.Elevation > s.mm
}

// storeyReader reads storeys.
type storeyReader struct {
	model     *cis2.Model
	facts     *facts.Reader
	placer    *cis2.Placer
	buildings buildings
}

// level is a storey zone or a grid level.
type level struct {
	source    store.Instance
	name      string
	building  int
	elevation float64
}

// read takes a building's storey zones if it has any, and otherwise its grids' levels.
func (r storeyReader) read(planes []gridPlane) *Storeys {
	levels := r.zones()
	levels = append(levels, r.gridLevels(planes, levels)...)
	slices.SortStableFunc(levels, func(a, b level) int {
		return cmp.Or(cmp.Compare(a.building, b.building), cmp.Compare(a.elevation, b.elevation))
	})
	s := &Storeys{ofZone: map[int64]int{}, mm: r.model.Units.MM()}
	for _, l := range levels {
		if s.isNew(l) {
			s.Levels = append(s.Levels, r.storey(l))
		}
		s.ofZone[l.source.ID] = len(s.Levels) - 1
	}
	return s
}

func (r storeyReader) storey(l level) steel.Storey {
	description := l.source.GetAny("zone_description").Text()
	storey := steel.Storey{Building: l.building, Elevation: l.elevation}
	storey.Identity = r.facts.Identify(l.source, r.facts.Root, "storey", l.name, description)
	if l.source.Is("zone") {
		storey.Data.Add(r.facts.Attributes("CIS2_Storey", l.source, "zone_name", "zone_description"))
	}
	return storey
}

func (r storeyReader) zones() (levels []level) {
	tops := map[int]float64{} // of the storey before, in each building
	for in := range r.model.Store.All("zone_of_building_storey") {
		l := level{source: in, name: in.Text("zone_name"), building: r.buildings.of(in)}
		read := func() {
			height := tops[l.building]
			if given := in.Get("storey_level"); given.IsSet() {
				height = given.ReadLength()
			} else {
				in.Note(note.PartPlacement, "a storey without a level stands on the one before it")
			}
			tops[l.building] = height + in.Get("storey_height").ReadOptionalSize()
			l.elevation = r.placer.ReadFramesIn(in, geom.World)[0].Origin.Z + height
		}
		if r.model.Store.Attempt(in, read) {
			levels = append(levels, l)
		}
	}
	return levels
}

// gridLevels returns the levels of the buildings that have no zones.
func (r storeyReader) gridLevels(planes []gridPlane, zones []level) (levels []level) {
	hasZones := map[int]bool{}
	for _, zone := range zones {
		hasZones[zone.building] = true
	}
	for _, plane := range planes {
		grid := plane.source.Peek("parent_grid")
		if building := r.buildings.of(grid); plane.isLevel() && !hasZones[building] {
			grid.Use()
			levels = append(levels, level{plane.source, plane.source.Text("name"), building, plane.frame.Origin.Z})
		}
	}
	return levels
}
