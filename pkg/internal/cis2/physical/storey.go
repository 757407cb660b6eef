package physical

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/mapping"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// A floor's beams hang below its level, so a storey starts this far down, or a quarter of the way to the next.
const floorDepthMM = 600

type level struct {
	source    cis2.Instance
	name      string
	elevation float64
}

type storeys struct {
	levels []ifc.Level // from the lowest up
	ofZone map[int32]int
	mm     float64
}

// readStoreys takes the storey zones if there are any, and otherwise the grids' levels.
func readStoreys(s *mapping.Source, planes []gridPlane) *storeys {
	levels := storeyZones(s)
	if len(levels) == 0 {
		levels = gridLevels(planes)
	}
	slices.SortStableFunc(levels, func(a, b level) int { return cmp.Compare(a.elevation, b.elevation) })
	st := &storeys{ofZone: map[int32]int{}, mm: s.Units.MM()}
	for _, l := range levels {
		if last := len(st.levels) - 1; last < 0 || l.elevation-st.levels[last].Elevation > st.mm {
			made := ifc.Level{Identity: s.Identify(l.source, s.Root, "storey", l.name, l.source.Text("zone_description")), Elevation: l.elevation}
			if l.source.Is("zone") {
				made.Data.Add(s.Attributes("CIS2_Storey", l.source, "zone_name", "zone_description"))
			}
			st.levels = append(st.levels, made)
		}
		st.ofZone[l.source.Index+1] = len(st.levels) - 1
	}
	return st
}

func storeyZones(s *mapping.Source) (levels []level) {
	above := 0.0
	for in := range s.All("zone_of_building_storey") {
		l := level{source: in, name: in.Text("zone_name"), elevation: above}
		if s.Attempt(in, func() {
			if in.Get("storey_level").Set() {
				l.elevation = in.Get("storey_level").Length()
			} else {
				in.Note(note.PartPlacement, "a storey without a level stands on the one before it")
			}
			above = l.elevation + in.Get("storey_height").OptionalSize()
		}) {
			levels = append(levels, l)
		}
	}
	return levels
}

func gridLevels(planes []gridPlane) (levels []level) {
	for _, plane := range planes {
		if isLevel(plane.frame) {
			plane.Get("parent_grid").Peek().Use()
			levels = append(levels, level{plane.Instance, plane.Text("name"), plane.frame.Origin.Z})
		}
	}
	return levels
}

func isLevel(plane geom.Frame) bool { return math.Abs(plane.Z.Z) > 1-1e-6 }

// of returns the storey that the source names, or else the one that a height is in. It is -1 if there are none.
func (st *storeys) of(zone int32, lowest float64) int {
	if n, said := st.ofZone[zone]; said {
		return n
	}
	return max(min(0, len(st.levels)-1), sort.Search(len(st.levels), func(n int) bool {
		below := floorDepthMM * st.mm
		if n > 0 {
			below = min(below, (st.levels[n].Elevation-st.levels[n-1].Elevation)/4)
		}
		return st.levels[n].Elevation-below > lowest
	})-1)
}
