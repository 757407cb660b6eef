package cis2

import (
	"fmt"
	"iter"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
)

// Model is a set of instances.
//
// Reading never stops for a bad value: it returns a zero and keeps the first fault, which Try hands back. So code
// reads a whole object, and writes it only if Try found nothing wrong.
type Model struct {
	Log      *note.Log
	Kinds    []*Kind
	Repeated []*Kind // of the instances that were dropped for sharing a number

	// Of a normalized model.
	Units units.System
	Up    geom.Frame // turns the source's coordinates upright
	Fine  body.Fineness

	entries entries
	blocks  [][]byte
	indices idtable.Table[int32] // one more than the index in entries

	fault      error
	used       []bool
	pending    []int32 // read during the current Try
	trying     int
	lastAbsent string // the attribute last asked of an entity without it, for a message

	links    map[[2]string]*Links
	frames   map[int32]placed
	sections sections
}

func (m *Model) store(id int64, kind *Kind, values []byte) {
	e := entry{id: id, kind: kind.Number}
	if len(values) > 0 {
		last := len(m.blocks) - 1
		if last < 0 || len(m.blocks[last])+len(values) > cap(m.blocks[last]) {
			m.blocks, last = append(m.blocks, make([]byte, 0, max(len(values), blockSize>>max(0, 5-len(m.blocks))))), last+1
		}
		e.block, e.at = uint16(last+1), uint32(len(m.blocks[last]))
		m.blocks[last] = append(m.blocks[last], values...)
	}
	m.entries.add(e)
}

// values starts with the entry's values, and may run on past them.
func (m *Model) values(e entry) string {
	if e.block == 0 {
		return ""
	}
	return wire.View(m.blocks[e.block-1][e.at:])
}

func (m *Model) whole(e entry) string {
	values, size := m.values(e), 0
	for n := 0; n < len(m.Kinds[e.kind].Attributes) && values != ""; n++ {
		size += sizeOf(values[size:])
	}
	return values[:size]
}

// Len is the number of instances.
func (m *Model) Len() int { return m.entries.size }

// At returns the nth instance in the order of their numbers.
func (m *Model) At(n int) Instance {
	e := m.entries.at(n)
	return Instance{Model: m, Kind: m.Kinds[e.kind], ID: e.id, Index: int32(n)}
}

// ByID returns an instance, which does not exist if the number is unknown.
func (m *Model) ByID(id int64) Instance {
	if index := m.indices.Get(id); index > 0 {
		return m.At(int(index - 1))
	}
	return m.None()
}

var noKind = &Kind{Name: "nothing"}

// None is the instance that does not exist. It has no attributes.
func (m *Model) None() Instance { return Instance{Model: m, Kind: noKind, Index: -1} }

// All yields the instances of an entity and its subtypes, in the order of their numbers.
func (m *Model) All(entity string) iter.Seq[Instance] {
	var lists [][]int32
	for _, kind := range m.Kinds {
		if kind.Is(entity) {
			lists = append(lists, kind.members)
		}
	}
	members := slices.Concat(lists...)
	if len(lists) > 1 {
		slices.Sort(members)
	}
	return func(yield func(Instance) bool) {
		for _, n := range members {
			if !yield(m.At(int(n))) {
				return
			}
		}
	}
}

// First returns the first instance of an entity, or None.
func (m *Model) First(entity string) Instance {
	for in := range m.All(entity) {
		return in
	}
	return m.None()
}

// Try runs read and returns the first fault that it met. What it read counts as used only if there was none.
func (m *Model) Try(read func()) error {
	outer, start := m.fault, len(m.pending)
	m.fault = nil
	m.trying++
	read()
	m.trying--
	fault := m.fault
	if fault == nil {
		for _, n := range m.pending[start:] {
			m.used[n] = true
		}
	}
	m.fault, m.pending = outer, m.pending[:start]
	return fault
}

// Attempt is Try for an object: a fault costs that object, and is reported.
func (m *Model) Attempt(object Instance, read func()) bool {
	err := m.Try(func() {
		object.Use()
		read()
	})
	if err != nil {
		m.Log.Add(note.ObjectFailed, object.ID, "%s is left out: %v", object.Kind.Name, err)
	}
	return err == nil
}

// Fail keeps a fault, unless there is one already or err is nil.
func (m *Model) Fail(err error) {
	if m.fault == nil {
		m.fault = err
	}
}

// Failed tells whether the current Try has met a fault.
func (m *Model) Failed() bool { return m.fault != nil }

// Instance is one CIS/2 instance.
type Instance struct {
	Model *Model
	Kind  *Kind
	ID    int64
	Index int32 // its place in the model; -1 for None
}

// Exists is false for None.
func (in Instance) Exists() bool { return in.Kind != nil && in.Index >= 0 }

// Is tells whether it is an instance of the entity or of a subtype.
func (in Instance) Is(entity string) bool { return in.Kind.Is(entity) }

// Use counts the instance as translated or folded.
func (in Instance) Use() {
	switch m := in.Model; {
	case !in.Exists() || m.used[in.Index]:
	case m.trying > 0:
		m.pending = append(m.pending, in.Index)
	default:
		m.used[in.Index] = true
	}
}

// Used tells whether anything was made of the instance.
func (in Instance) Used() bool { return in.Model.used[in.Index] }

// Fail keeps a fault of this instance.
func (in Instance) Fail(format string, args ...any) {
	if in.Model.fault == nil {
		in.Model.fault = fmt.Errorf("#%d %s: %s", in.ID, in.Kind.Name, fmt.Sprintf(format, args...))
	}
}

// Check keeps err, if there is one, as a fault of this instance.
func (in Instance) Check(err error) {
	if err != nil {
		in.Fail("%v", err)
	}
}

// Note tells the user something about this instance.
func (in Instance) Note(code note.Code, format string, args ...any) {
	if !in.Model.Failed() {
		in.Model.Log.Add(code, in.ID, format, args...)
	}
}

// Get returns an attribute. One that the instance's entities do not have is unset.
func (in Instance) Get(name string) Value {
	slot := in.Kind.slot(name)
	if slot < 0 {
		in.Model.lastAbsent = name
		return in.value(noSlot, "")
	}
	tape := in.Model.values(*in.Model.entries.at(int(in.Index)))
	for n := 0; n < slot && tape != ""; n++ {
		tape = tape[sizeOf(tape):]
	}
	return in.value(slot, tape)
}

// Values yields every attribute, with its place in Kind.Attributes.
func (in Instance) Values() iter.Seq2[int, Value] {
	return func(yield func(int, Value) bool) {
		if !in.Exists() {
			return
		}
		tape := in.Model.values(*in.Model.entries.at(int(in.Index)))
		for n := 0; n < len(in.Kind.Attributes) && tape != ""; n++ {
			if !yield(n, in.value(n, tape)) {
				return
			}
			tape = tape[sizeOf(tape):]
		}
	}
}

// Text returns a string or an enumeration, or "".
func (in Instance) Text(name string) string { return in.Get(name).Text() }

// Ref returns the instance that a required attribute refers to.
func (in Instance) Ref(name string) Instance { return in.Get(name).Instance() }

// OptionalRef returns None for an unset attribute.
func (in Instance) OptionalRef(name string) Instance {
	if v := in.Get(name); v.Set() {
		return v.Instance()
	}
	return in.Model.None()
}

// Refs returns the instances in a list.
func (in Instance) Refs(name string) (all []Instance) {
	for v := range in.Get(name).Items() {
		all = append(all, v.Instance())
	}
	return all
}

// Links finds the instances that refer to an instance by one attribute.
type Links struct {
	model *Model
	pairs []uint64 // the target's index above the referrer's, sorted
}

// References yields each instance of an entity with each instance that an attribute of it refers to.
func (m *Model) References(entity, attribute string) iter.Seq2[Instance, Instance] {
	return func(yield func(from, to Instance) bool) {
		for in := range m.All(entity) {
			for v := range in.Get(attribute).Each() {
				if target := v.Peek(); target.Exists() && !yield(in, target) {
					return
				}
			}
		}
	}
}

// Links returns the inverse of an attribute, which may be a list.
func (m *Model) Links(entity, attribute string) *Links {
	key := [2]string{entity, attribute}
	if found := m.links[key]; found != nil {
		return found
	}
	links := &Links{model: m}
	for in, target := range m.References(entity, attribute) {
		links.pairs = append(links.pairs, uint64(target.Index)<<32|uint64(in.Index))
	}
	slices.Sort(links.pairs)
	links.pairs = slices.Compact(links.pairs)
	if m.links == nil {
		m.links = map[[2]string]*Links{}
	}
	m.links[key] = links
	return links
}

// To returns the instances that refer to target, in the order of their numbers.
func (l *Links) To(target Instance) (referrers []Instance) {
	if len(l.pairs) == 0 || !target.Exists() {
		return nil
	}
	n, _ := slices.BinarySearch(l.pairs, uint64(target.Index)<<32)
	for ; n < len(l.pairs) && int32(l.pairs[n]>>32) == target.Index; n++ {
		referrers = append(referrers, l.model.At(int(uint32(l.pairs[n]))))
	}
	return referrers
}
