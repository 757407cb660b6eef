package physical

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// A floor's beams hang below its level, so a storey starts this far down, or a quarter of the way to the next.
const floorDepthMM = 600

type level struct {
	source    store.Instance
	name      string
	elevation float64
}

// Storeys finds the storey of a product.
type Storeys struct {
	Levels []steel.Storey // from the lowest up
	ofZone map[int64]int
	mm     float64
}

// Storeys takes the storey zones if there are any, and otherwise the grids' levels.
func (s *Scene) Storeys() *Storeys {
	s.planes = s.gridPlanes()
	levels := s.storeyZones()
	if len(levels) == 0 {
		levels = gridLevels(s.planes)
	}
	slices.SortStableFunc(levels, func(a, b level) int { return cmp.Compare(a.elevation, b.elevation) })
	st := &Storeys{ofZone: map[int64]int{}, mm: s.model.Units.MM()}
	for _, l := range levels {
		if last := len(st.Levels) - 1; last < 0 || l.elevation-st.Levels[last].Elevation > st.mm {
			made := steel.Storey{Identity: s.facts.Identify(l.source, s.facts.Root, "storey", l.name, l.source.GetAny("zone_description").Text()), Elevation: l.elevation}
			if l.source.Is("zone") {
				made.Data.Add(s.facts.Attributes("CIS2_Storey", l.source, "zone_name", "zone_description"))
			}
			st.Levels = append(st.Levels, made)
		}
		st.ofZone[l.source.ID] = len(st.Levels) - 1
	}
	return st
}

func (s *Scene) storeyZones() (levels []level) {
	above := 0.0
	for in := range s.store.All("zone_of_building_storey") {
		l := level{source: in, name: in.Text("zone_name"), elevation: above}
		if s.store.Attempt(in, func() {
			if in.Get("storey_level").IsSet() {
				l.elevation = in.Get("storey_level").ReadLength()
			} else {
				in.Note(note.PartPlacement, "a storey without a level stands on the one before it")
			}
			above = l.elevation + in.Get("storey_height").ReadOptionalSize()
		}) {
			levels = append(levels, l)
		}
	}
	return levels
}

func gridLevels(planes []gridPlane) (levels []level) {
	for _, plane := range planes {
		if isLevel(plane.frame) {
			plane.Peek("parent_grid").Use()
			levels = append(levels, level{plane.Instance, plane.Text("name"), plane.frame.Origin.Z})
		}
	}
	return levels
}

func isLevel(plane geom.Frame) bool { return math.Abs(plane.Z.Z) > 1-1e-6 }

// Of returns the storey that the source names, or else the one that a height is in. It is -1 if there are none.
func (st *Storeys) Of(zone int64, lowest float64) int {
	if n, said := st.ofZone[zone]; said && zone != 0 {
		return n
	}
	return max(min(0, len(st.Levels)-1), sort.Search(len(st.Levels), func(n int) bool {
		below := floorDepthMM * st.mm
		if n > 0 {
			below = min(below, (st.Levels[n].Elevation-st.Levels[n-1].Elevation)/4)
		}
		return st.Levels[n].Elevation-below > lowest
	})-1)
}
