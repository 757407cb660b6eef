// Package store holds the instances of any EXPRESS schema compactly, and reads them by attribute name.
//
// A method whose name starts with Read can fail the object being read: if the value is not what the method returns,
// it keeps a fault and returns a harmless stand-in. Every other accessor only looks. So code reads all that an object
// needs inside [Store.Try], without checking each step, and writes the object only if there was no fault.
package store

import (
	"iter"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/paged"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Store is a set of instances, in the order of their numbers.
type Store struct {
	Log      *note.Log
	Kinds    []*Kind
	Repeated []*Kind // of the instances that were dropped for sharing a number
	Lengths  Lengths

	dialect *Dialect
	entries paged.List[entry]
	blocks  [][]byte
	indices idtable.Table[Slot]
	links   linkCache

	attempt    attempt
	lastAbsent string // the attribute last asked of an entity without it, for a message
	misfitSeen bool   // see checkAttribute
}

// Lengths bounds what ReadLength and ReadSize take.
type Lengths struct {
	MM   float64 // a millimetre in the model's unit
	Unit string
}

// Slot is an index that may be absent. Its zero value is absent, so that a table of slots needs no filling.
type Slot int32

// SlotOf returns the slot of an index.
func SlotOf(index int32) Slot { return Slot(index + 1) }

// Index returns the index, and whether there is one.
func (s Slot) Index() (int32, bool) { return int32(s) - 1, s > 0 }

const (
	blockSize = 1 << 20
	// smallBlocks come first, each twice the one before, so that a small model takes little memory.
	smallBlocks = 5
)

// add keeps an instance, with its marks and its tape. It has neither if its kind is not loaded.
func (s *Store) add(id int64, kind *Kind, values []byte) {
	e := entry{id: id, kind: kind.Number}
	if len(values) > 0 {
		last := s.blockWithRoom(len(values))
		e.block = uint16(last)
		e.at = uint32(len(s.blocks[last]) + kind.markBytes())
		s.blocks[last] = append(s.blocks[last], values...)
	}
	s.entries.Add(e)
}

func (s *Store) blockWithRoom(size int) int {
	last := len(s.blocks) - 1
	if len(s.blocks[last])+size <= cap(s.blocks[last]) {
		return last
	}
	usual := blockSize >> max(0, smallBlocks-last)
	s.blocks = append(s.blocks, make([]byte, 0, max(size, usual)))
	return last + 1
}

// tapeOf starts with the entry's values, and may run on past them.
func (s *Store) tapeOf(e *entry) string { return bulk.View(s.blocks[e.block][e.at:]) }

// Len is the number of instances.
func (s *Store) Len() int { return s.entries.Len() }

// At returns the nth instance.
func (s *Store) At(n int) Instance {
	e := s.entries.At(n)
	return Instance{Store: s, Kind: s.Kinds[e.kind], ID: e.id, Index: int32(n)}
}

// ByID returns the instance of a number, or None.
func (s *Store) ByID(id int64) Instance {
	if index, known := s.indices.Get(id).Index(); known {
		return s.At(int(index))
	}
	return s.None()
}

// None is the instance that does not exist. Every attribute of it is unset.
func (s *Store) None() Instance { return Instance{Store: s, Kind: noKind, Index: -1} }

// All yields the instances of an entity and its subtypes.
func (s *Store) All(entity string) iter.Seq[Instance] {
	s.dialect.checkEntity(entity)
	var lists [][]int32
	for _, kind := range s.Kinds {
		if kind.Is(entity) {
			lists = append(lists, kind.members)
		}
	}
	members := slices.Concat(lists...)
	if len(lists) > 1 {
		slices.Sort(members)
	}
	return s.atEach(members)
}

// Count returns how many instances an entity and its subtypes have.
func (s *Store) Count(entity string) (count int) {
	for _, kind := range s.Kinds {
		if kind.Is(entity) {
			count += kind.Count()
		}
	}
	return count
}

// OfKind yields the instances of exactly one kind.
func (s *Store) OfKind(kind *Kind) iter.Seq[Instance] { return s.atEach(kind.members) }

func (s *Store) atEach(indices []int32) iter.Seq[Instance] {
	return func(yield func(Instance) bool) {
		for _, n := range indices {
			if !yield(s.At(int(n))) {
				return
			}
		}
	}
}

// First returns the first instance of an entity, or None.
func (s *Store) First(entity string) Instance {
	s.dialect.checkEntity(entity)
	first := s.None()
	for _, kind := range s.Kinds {
		if kind.Count() > 0 && kind.Is(entity) && (!first.Exists() || kind.members[0] < first.Index) {
			first = s.At(int(kind.members[0]))
		}
	}
	return first
}
