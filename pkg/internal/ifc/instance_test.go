package ifc

import (
	"maps"
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func TestOnlyTheFirstObjectKeepsTheSourcesNumber(t *testing.T) {
	var translated []int64
	s := newSheet(t, IFC4, func(settings *Settings) {
		settings.Translate = func(src int64) { translated = append(translated, src) }
	})
	keeper := steel.Identity{Src: 17, KeepsNumber: true}
	next := s.b.newID() + 1
	got := []ID{
		s.b.numberFor(keeper), s.b.numberFor(keeper),
		s.b.numberFor(steel.Identity{Src: 23}), s.b.numberFor(steel.Identity{KeepsNumber: true}),
	}
	if want := []ID{17, next, next + 1, next + 2}; !slices.Equal(got, want) {
		t.Errorf("the numbers are %v, want %v", got, want)
	}
	if !slices.Equal(translated, []int64{17, 17, 23}) {
		t.Errorf("%v count as translated", translated)
	}
	renumbering := newSheet(t, IFC4, func(settings *Settings) { settings.Renumber = true })
	if id := renumbering.b.numberFor(keeper); id <= 1000 {
		t.Errorf("renumbering gives #%d", id)
	}
}

func TestEqualInstancesAreSharedAndOthersAreNot(t *testing.T) {
	b := newSheet(t, IFC4).b
	p := geom.V(0.6, 0, 0.8)
	if b.point(p) != b.point(geom.V(0.6+1e-9, 0, 0.8)) {
		t.Error("points that are spelled alike are two instances")
	}
	if b.point(p) == b.direction(p) || b.point(p) == b.point(geom.V(0.8, 0, 0.6)) {
		t.Error("unequal instances are one")
	}
}

func TestALaterMapperReusesTheProject(t *testing.T) {
	first := newSheet(t, IFC4)
	second := newSheet(t, IFC4, func(settings *Settings) { settings.Shared = first.b.instances.offered })
	second.read()
	if len(second.order) > 0 || second.b.Building(0) != first.b.Building(0) {
		t.Errorf("the second mapper writes %d records, and has the building %v",
			len(second.order), second.b.Building(0))
	}
}

// Stored streams hold these keys.
func TestKeysForALaterMapperStayAsReleased(t *testing.T) {
	s := newSheet(t, IFC4)
	s.b.material(&steel.Material{Src: 7, Name: "S355"})
	s.b.dataProfile(&steel.Section{Name: "W1"})
	got := slices.Sorted(maps.Keys(s.b.instances.offered))
	want := []string{
		"application Unknown Unknown", "building", "building placement", "context", "context Body", "history",
		"material 7", "profile W1", "project",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
