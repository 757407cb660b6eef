package store

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// decoder turns one record's values into a tape, in the order of its kind's attributes. It reuses its buffers.
type decoder struct {
	edition string

	tape    []byte   // the result, after its marks
	remarks []string // what is wrong with the number or the names of the values

	values     []byte // as they come
	attributes []span // of each attribute in values; empty if it is unset
	arguments  []span // of one list of arguments
}

type span struct{ start, end int }

func (d *decoder) decode(c *bulk.Cursor, named bool, layout *layout) error {
	kind := layout.kind
	d.values = d.values[:0]
	d.remarks = d.remarks[:0]
	d.attributes = append(d.attributes[:0], make([]span, len(kind.Attributes))...)
	switch {
	case named:
		d.namedValues(c, kind)
	case !layout.complex:
		d.positionalValues(c, kind, layout.slots[0])
	default:
		part := 0
		for more := c.EnterParts(); more; more = c.Next(']') {
			if part == len(layout.slots) {
				return bulk.ErrValue
			}
			d.positionalValues(c, kind, layout.slots[part])
			part++
		}
	}
	set := kind.SlotsWhere(func(slot int) bool {
		s := d.attributes[slot]
		return s.start < s.end && d.values[s.start] != tagUnset
	})
	d.tape = appendMarks(d.tape[:0], set, kind)
	for _, s := range d.attributes {
		if s.start == s.end {
			d.tape = append(d.tape, tagUnset)
		}
		d.tape = append(d.tape, d.values[s.start:s.end]...)
	}
	return c.Err()
}

func (d *decoder) value(c *bulk.Cursor) span {
	start := len(d.values)
	d.values = appendValue(d.values, c)
	return span{start, len(d.values)}
}

// namedValues expects the keys in the schema's order, and looks up any that are not.
func (d *decoder) namedValues(c *bulk.Cursor, kind *Kind) {
	slot := 0
	for more := c.Enter('{'); more; more = c.Next('}') {
		for slot < len(kind.Attributes) && !c.TakeKey(kind.Attributes[slot].Name) {
			slot++
		}
		if slot == len(kind.Attributes) {
			name := c.Key()
			slot = kind.slot(name)
			if slot < 0 {
				d.remark("%s has no attribute %q, which is ignored", kind.Name, quote.Short(name))
			}
		}
		value := d.value(c)
		if slot >= 0 {
			d.attributes[slot] = value
		}
		slot++
	}
}

// positionalValues places one list of arguments.
func (d *decoder) positionalValues(c *bulk.Cursor, kind *Kind, slots []int) {
	d.arguments = d.arguments[:0]
	for more := c.Enter('['); more; more = c.Next(']') {
		d.arguments = append(d.arguments, d.value(c))
	}
	switch {
	case len(d.arguments) == len(slots):
		for n, slot := range slots {
			d.attributes[slot] = d.arguments[n]
		}
	case slots != nil:
		d.placeWhatFits(kind, slots)
	}
}

// placeWhatFits is for too few or too many arguments, as an older edition has. They are placed from the left for as
// long as they fit. What a misfit leaves in doubt is marked invalid, not unset: unset may mean free.
func (d *decoder) placeWhatFits(kind *Kind, slots []int) {
	given, placed := min(len(slots), len(d.arguments)), 0
	for placed < given && couldBe(d.values[d.arguments[placed].start], kind.Attributes[slots[placed]].Type) {
		d.attributes[slots[placed]] = d.arguments[placed]
		placed++
	}
	d.remark("%s has %d attributes where %s has %d; the first %d are used",
		kind.Name, len(d.arguments), d.edition, len(slots), placed)
	if placed == given {
		return
	}
	start := len(d.values)
	d.values = appendInvalid(d.values, "its place among the attributes is in doubt")
	for _, slot := range slots[placed:] {
		d.attributes[slot] = span{start, len(d.values)}
	}
}

func (d *decoder) remark(format string, args ...any) {
	d.remarks = append(d.remarks, fmt.Sprintf(format, args...))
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
