package store

import (
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/paged"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// entry says where an instance's values are.
type entry struct {
	id    int64
	at    uint32
	block uint16 // the first block is empty, and stands for values that were not kept
	kind  uint16
}

// byNumber sorts entries.
type byNumber struct{ *paged.List[entry] }

func (all byNumber) Less(a, b int) bool { return all.At(a).id < all.At(b).id }
func (all byNumber) Swap(a, b int)      { *all.At(a), *all.At(b) = *all.At(b), *all.At(a) }

// putInOrder sorts the entries by number. Unless a number is used twice, the table of indices tells where each
// belongs, without comparing. That counts, since the other stages all wait meanwhile.
func (s *Store) putInOrder() {
	all := byNumber{&s.entries}
	if distinct := s.indexByRank(); distinct < s.Len() {
		s.indices = idtable.Table[Slot]{}
		sort.Sort(all)
		s.dropRepeats()
		return
	}
	for n := 0; n < s.Len(); {
		if place, _ := s.indices.Get(all.At(n).id).Index(); int(place) == n {
			n++
		} else {
			all.Swap(n, int(place))
		}
	}
}

// indexByRank gives each number the index that it has among the distinct ones, and counts those.
func (s *Store) indexByRank() (distinct int) {
	for n := range s.Len() {
		s.indices.Set(s.entries.At(n).id, SlotOf(0))
	}
	for id := range idtable.Ascending(&s.indices) {
		s.indices.Set(id, SlotOf(int32(distinct)))
		distinct++
	}
	return distinct
}

// dropRepeats keeps a number that is used twice only if its instances are the same. Otherwise nothing can tell
// which one a reference means.
func (s *Store) dropRepeats() {
	kept := 0
	for start, end := 0, 0; start < s.Len(); start = end {
		first := s.entries.At(start)
		same := true
		for end = start + 1; end < s.Len() && s.entries.At(end).id == first.id; end++ {
			same = same && s.sameContent(first, s.entries.At(end))
		}
		if same {
			*s.entries.At(kept) = *first
			kept++
			continue
		}
		s.Log.Add(note.IDRepeated, first.id, "different instances have this number, so none of them is used")
		for n := start; n < end; n++ {
			s.Repeated = append(s.Repeated, s.At(n).Kind)
		}
	}
	s.entries.Truncate(kept)
}

func (s *Store) sameContent(a, b *entry) bool {
	exactTape := func(e *entry) string {
		tape, size := s.tapeOf(e), 0
		for n := 0; n < len(s.Kinds[e.kind].Attributes) && tape != ""; n++ {
			size += sizeOf(tape[size:])
		}
		return tape[:size]
	}
	return a.kind == b.kind && exactTape(a) == exactTape(b)
}
