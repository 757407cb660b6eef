package store

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

// OpenFor begins one of several readings of a store, each of which must begin so. The store is then what loading it
// for that reader alone would give: nothing is used or read yet, and only the kinds that are wanted have values.
func (s *Store) OpenFor(wanted func(*Kind) bool, log *note.Log) {
	s.Log = log
	s.links = linkCache{}
	clear(s.attempt.fates)
	for _, kind := range s.Kinds {
		kind.Loaded = kind.Known() && wanted(kind)
		if kind.Loaded && kind.mayBeRead {
			s.markUnread(kind)
		}
		kind.mayBeRead = kind.mayBeRead || kind.Loaded
	}
}

func (s *Store) markUnread(kind *Kind) {
	for in := range s.OfKind(kind) {
		var set Slots
		for slot, v := range in.Values() {
			if v.IsSet() {
				set |= 1 << slot
			}
		}
		appendMarks(in.marks()[:0], set, kind)
	}
}
