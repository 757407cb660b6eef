package store

import (
	"fmt"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
)

// Loader fills a store from raw or named records.
type Loader struct {
	store   *Store
	dialect *Dialect
	wanted  func(*Kind) bool
	layouts map[string]*layout
	recent  [bulk.RecentSlots]*layout
	kinds   map[string]*Kind
	key     []byte
	decoder decoder

	lastID      int64
	isUnordered bool // some number was not above the one before it
}

// NewLoader returns a loader that keeps the values of the kinds that are wanted, and only the numbers of the rest.
func NewLoader(dialect *Dialect, log *note.Log, wanted func(*Kind) bool) *Loader {
	return &Loader{
		store:   &Store{Log: log, dialect: dialect, blocks: [][]byte{nil}},
		dialect: dialect,
		wanted:  wanted,
		layouts: map[string]*layout{},
		kinds:   map[string]*Kind{},
		decoder: decoder{edition: dialect.Edition},
	}
}

// Add takes an entity's record.
func (l *Loader) Add(record *bulk.Record) error {
	layout, err := l.layoutOf(record)
	if err != nil {
		return err
	}
	l.isUnordered = l.isUnordered || record.ID <= l.lastID
	l.lastID = record.ID
	layout.kind.added++
	log := l.store.Log
	for _, name := range layout.unknown {
		log.Add(note.EntityUnknown, record.ID,
			"%s is not an entity of %s, and is left out", quote.Short(name), l.dialect.Title)
	}
	if layout.lacking {
		log.Add(note.SupertypeMissing, record.ID, "a complex %s lacks some of its supertypes", layout.kind.Name)
	}
	if !layout.kind.Loaded {
		l.store.add(record.ID, layout.kind, nil)
		return nil
	}
	err = record.Decode(func(c *bulk.Cursor) error { return l.decoder.decode(c, record.Named, layout) })
	if err != nil {
		return fmt.Errorf("#%d %s: %w", record.ID, quote.Short(record.Type), err)
	}
	for _, remark := range l.decoder.remarks {
		log.Add(note.AttributeCount, record.ID, "%s", remark)
	}
	l.store.add(record.ID, layout.kind, l.decoder.tape)
	return nil
}

// Finish returns the store.
func (l *Loader) Finish() *Store {
	s := l.store
	if l.isUnordered {
		sort.Sort(byNumber{&s.entries})
		s.dropRepeats()
	}
	for _, kind := range s.Kinds {
		kind.members = make([]int32, 0, kind.added)
	}
	for n := range int32(s.Len()) {
		e := s.entries.At(int(n))
		s.indices.Set(e.id, SlotOf(n))
		s.Kinds[e.kind].members = append(s.Kinds[e.kind].members, n)
	}
	s.attempt.fates = make([]fate, s.Len())
	return s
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
