package store

import (
	"fmt"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

func TestEachReaderFindsTheStoreUnread(t *testing.T) {
	const position, radius Slots = 1, 2
	s := load(t, circle, point, axes)
	for range 2 {
		s.OpenFor(func(k *Kind) bool { return k.Is("IfcCircle") }, &note.Log{})
		in := s.ByID(9)
		if in.Used() || in.Unread() != position|radius {
			t.Errorf("at first it is used: %v, with %b unread", in.Used(), in.Unread())
		}
		in.Use()
		if s.ByID(2).Referrers("IfcConic", "Position"); s.UnreadByKind()[in.Kind.Number] != radius {
			t.Errorf("%b is left unread", s.UnreadByKind()[in.Kind.Number])
		}
		if s.ByID(3).Kind.Loaded {
			t.Error("a kind that is not wanted is there")
		}
		s.OpenFor(func(k *Kind) bool { return !k.Is("IfcCircle") }, &note.Log{})
	}
}

func TestLinksFindEachReferrerAmongMany(t *testing.T) {
	// Points 1 to 200 span several stretches. Point n has n%3 placements, unless it is from 60 to 140.
	usersOf := func(n int) int {
		if n >= 60 && n <= 140 {
			return 0
		}
		return n % 3
	}
	var lines []string
	for n := 1; n <= 200; n++ {
		lines = append(lines, fmt.Sprintf(`{"id":%d,"type":"IFCCARTESIANPOINT","args":[[0,0]]}`, n))
		for k := range usersOf(n) {
			lines = append(lines, fmt.Sprintf(`{"id":%d,"type":"IFCAXIS2PLACEMENT2D","args":[{"ref":%d},null]}`, 1000*n+k, n))
		}
	}
	s := load(t, lines...)
	links := s.Links("IfcPlacement", "Location")
	for index := range s.Len() {
		in, want := s.At(index), 0
		if in.ID <= 200 {
			want = usersOf(int(in.ID))
		}
		users := links.To(in)
		if len(users) != want || links.Count(in) != want || want > 0 && users[want-1].ID != 1000*in.ID+int64(want-1) {
			t.Errorf("#%d has the users %v, want %d", in.ID, users, want)
		}
	}
	if got := s.Count("IfcPoint"); got != 200 || links.Count(s.None()) != 0 {
		t.Errorf("there are %d points, or nothing has users", got)
	}
	if first := s.First("IfcRepresentationItem"); first.ID != 1 {
		t.Errorf("the first item is #%d", first.ID)
	}
}
