package cis2

import (
	"errors"
	"fmt"
	"math"
	"sort"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
	"github.com/tidwall/gjson"
)

const blockSize = 1 << 20

// Loader fills a model from raw or named records.
type Loader struct {
	model    *Model
	wanted   func(*Kind) bool
	layouts  map[string]*layout
	kinds    map[string]*Kind
	values   []byte
	spans    [][2]int // of each attribute in values
	argument [][2]int
	record   []byte
	remarks  []string
}

// layout says where the arguments of each part of a record go.
type layout struct {
	kind    *Kind
	slots   [][]int // nil for a part that is not in LPM/6
	complex bool
	wanted  bool
	unknown []string
	lacking bool
}

// NewLoader returns a loader that keeps the values of the kinds that are wanted, and only the numbers of the rest.
func NewLoader(log *note.Log, wanted func(*Kind) bool) *Loader {
	return &Loader{model: &Model{Log: log}, wanted: wanted, layouts: map[string]*layout{}, kinds: map[string]*Kind{}}
}

// Add takes a record.
func (l *Loader) Add(record *wire.Record) error {
	layout, err := l.layoutOf(record)
	if err != nil {
		return err
	}
	for _, name := range layout.unknown {
		l.model.Log.Add(note.EntityUnknown, record.ID, "%s is not an entity of CIS/2 LPM/6, and is left out", note.Short(name))
	}
	if layout.lacking {
		l.model.Log.Add(note.SupertypeMissing, record.ID, "a complex %s lacks some of its supertypes", layout.kind.Name)
	}
	l.record = l.record[:0]
	if layout.wanted {
		if err := record.Decode(func(c *wire.Cursor) error { return l.decode(c, record.Named, layout) }); err != nil {
			return fmt.Errorf("#%d %s: %w", record.ID, note.Short(record.Type), err)
		}
		for _, remark := range l.remarks {
			l.model.Log.Add(note.AttributeCount, record.ID, "%s", remark)
		}
	}
	l.model.store(record.ID, layout.kind, l.record)
	return nil
}

func (l *Loader) layoutOf(record *wire.Record) (*layout, error) {
	var buffer [256]byte
	if found := l.layouts[wire.View(append(append(buffer[:0], record.Type...), record.Also...))]; found != nil {
		return found, nil
	}
	if len(l.layouts) >= math.MaxUint16 {
		return nil, errors.New("there are more than 65,535 different entity types")
	}
	key := strings.Clone(record.Type + record.Also)
	names := strings.Split(strings.TrimSuffix(key[:len(record.Type)], "+"), "+")
	for _, also := range gjson.Parse(key[len(record.Type):]).Array() {
		names = append(names, also.String())
	}
	made := &layout{complex: strings.Contains(record.Type, "+")}
	var parts []*schema.Entity
	for _, name := range names {
		if e := Schema().Entity(name); e != nil {
			parts = append(parts, e)
		} else {
			made.unknown = append(made.unknown, name)
		}
	}
	made.kind = l.kindOf(parts, names[0])
	made.wanted, made.lacking = made.kind.Known() && l.wanted(made.kind), made.complex && len(parts) < len(made.kind.lineage)
	for _, name := range names {
		made.slots = append(made.slots, made.slotsOf(Schema().Entity(name)))
	}
	l.layouts[key] = made
	return made, nil
}

func (l *Loader) kindOf(parts []*schema.Entity, name string) *Kind {
	kind := &Kind{Name: name}
	if len(parts) > 0 {
		kind = newKind(parts)
	}
	key := kind.Name + "+" + strings.Join(kind.Also, "+")
	if l.kinds[key] == nil {
		kind.Number = uint16(len(l.model.Kinds))
		l.kinds[key], l.model.Kinds = kind, append(l.model.Kinds, kind)
	}
	return l.kinds[key]
}

func (layout *layout) slotsOf(part *schema.Entity) []int {
	if part == nil {
		return nil
	}
	slots := []int{}
	for n, a := range layout.kind.Attributes {
		if a.Owner == part || a.Owner != nil && !layout.complex {
			slots = append(slots, n)
		}
	}
	return slots
}

func (l *Loader) decode(c *wire.Cursor, named bool, layout *layout) error {
	kind := layout.kind
	l.values, l.remarks, l.spans = l.values[:0], l.remarks[:0], append(l.spans[:0], make([][2]int, len(kind.Attributes))...)
	switch {
	case named:
		l.namedValues(c, kind)
	case !layout.complex:
		l.arguments(c, kind, layout.slots[0])
	default:
		part := 0
		for more := c.Enter('['); more; more = c.Next(']') {
			if part == len(layout.slots) {
				return wire.ErrValue
			}
			l.arguments(c, kind, layout.slots[part])
			part++
		}
	}
	l.record = l.record[:0]
	for _, span := range l.spans {
		if span[0] == span[1] {
			l.record = append(l.record, tagUnset)
		}
		l.record = append(l.record, l.values[span[0]:span[1]]...)
	}
	return c.Err()
}

func (l *Loader) namedValues(c *wire.Cursor, kind *Kind) {
	slot := 0
	for more := c.Enter('{'); more; more = c.Next('}') {
		for slot < len(kind.Attributes) && !c.TakeKey(kind.Attributes[slot].Name) {
			slot++
		}
		if slot == len(kind.Attributes) {
			name := c.Key()
			if slot = kind.slot(name); slot < 0 {
				l.remarks = append(l.remarks, fmt.Sprintf("%s has no attribute %q, which is ignored", kind.Name, note.Short(name)))
			}
		}
		start := len(l.values)
		if l.values = appendValue(l.values, c); slot >= 0 {
			l.spans[slot] = [2]int{start, len(l.values)}
		}
		slot++
	}
}

// arguments places one list of arguments. If there are too few or too many, as in LPM/5, they are placed from the
// left for as long as they fit. What a misfit leaves in doubt is marked invalid, not unset: unset may mean free.
func (l *Loader) arguments(c *wire.Cursor, kind *Kind, slots []int) {
	l.argument = l.argument[:0]
	for more := c.Enter('['); more; more = c.Next(']') {
		start := len(l.values)
		l.values = appendValue(l.values, c)
		l.argument = append(l.argument, [2]int{start, len(l.values)})
	}
	exact, misfit, placed := len(l.argument) == len(slots), false, 0
	for n, slot := range slots[:min(len(slots), len(l.argument))] {
		if misfit = misfit || !exact && !couldBe(l.values[l.argument[n][0]], kind.Attributes[slot].Type); !misfit {
			l.spans[slot], placed = l.argument[n], placed+1
		}
	}
	if exact || slots == nil {
		return
	}
	l.remarks = append(l.remarks, fmt.Sprintf("%s has %d attributes where LPM/6 has %d; the first %d are used", kind.Name, len(l.argument), len(slots), placed))
	if misfit {
		start := len(l.values)
		l.values = appendInvalid(l.values, "its place among the attributes is in doubt")
		for _, slot := range slots[placed:] {
			l.spans[slot] = [2]int{start, len(l.values)}
		}
	}
}

func couldBe(tag byte, t *schema.Type) bool {
	switch tag {
	case tagWhole, tagNumber:
		return t.Kind == schema.Real || t.Kind == schema.Integer || t.Kind == schema.Number
	case tagRef:
		return len(t.Entities) > 0
	case tagText:
		return t.Kind == schema.String
	case tagList:
		return t.Kind == schema.List
	case tagEnum, tagTrue, tagFalse:
		return t.Kind == schema.Enum || t.Kind == schema.Boolean || t.Kind == schema.Logical
	}
	return true
}

// Model returns the model, with its instances in the order of their numbers.
func (l *Loader) Model() *Model {
	m := l.model
	sort.Sort(&m.entries)
	m.dropRepeats()
	for n := range m.Len() {
		e := m.entries.at(n)
		m.indices.Set(e.id, int32(n)+1)
		m.Kinds[e.kind].members = append(m.Kinds[e.kind].members, int32(n))
	}
	m.used = make([]bool, m.Len())
	return m
}

// dropRepeats keeps a number that is used twice only if its instances are the same. Otherwise nothing can tell
// which one a reference means.
func (m *Model) dropRepeats() {
	kept := 0
	for start, end := 0, 0; start < m.Len(); start = end {
		first, same := *m.entries.at(start), true
		for end = start + 1; end < m.Len() && m.entries.at(end).id == first.id; end++ {
			same = same && m.entries.at(end).kind == first.kind && m.whole(*m.entries.at(end)) == m.whole(first)
		}
		if same {
			*m.entries.at(kept), kept = first, kept+1
			continue
		}
		m.Log.Add(note.IDRepeated, first.id, "different instances have this number, so none of them is used")
		for n := start; n < end; n++ {
			m.Repeated = append(m.Repeated, m.At(n).Kind)
		}
	}
	m.entries.size = kept
}
