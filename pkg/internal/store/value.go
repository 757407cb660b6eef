package store

import (
	"fmt"
	"iter"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Value is an attribute's value, or a part of one. The methods in this file only look; read.go has those that can fail.
type Value struct {
	store *Store
	tape  string // starts with the value; "" for none
	// at holds the owner's index, the attribute's slot and the depth in lists. In one word, a Value fits in
	// registers, which halves the time that cis2-normalize spends on them.
	at uint64
}

const (
	slotShift  = 8
	indexShift = 32
	noSlot     = 1<<(indexShift-slotShift) - 1
)

func (in Instance) value(slot int, tape string) Value {
	return Value{in.Store, tape, uint64(uint32(in.Index))<<indexShift | uint64(slot&noSlot)<<slotShift}
}

func (v Value) owner() Instance {
	if index := int32(v.at >> indexShift); index >= 0 {
		return v.store.At(int(index))
	}
	return v.store.None()
}

// attribute returns what the value is of, or nil if its owner has no such attribute.
func (v Value) attribute() *schema.Attribute {
	if slot := int(v.at >> slotShift & noSlot); slot != noSlot {
		return &v.owner().Kind.Attributes[slot]
	}
	return nil
}

func (v Value) name() string {
	if a := v.attribute(); a != nil {
		return a.Name
	}
	return v.store.lastAbsent
}

func (v Value) fits(target Instance) bool {
	wanted := v.attribute().Type
	for depth := uint8(v.at); depth > 0 && wanted.Element != nil; depth-- {
		wanted = wanted.Element
	}
	return v.store.dialect.fits(target.Kind, wanted)
}

func (v Value) tag() byte {
	if v.tape == "" {
		return tagUnset
	}
	return v.tape[0]
}

// IsSet tells whether there is a value, even an invalid one.
func (v Value) IsSet() bool { return v.tag() != tagUnset }

// IsNumber tells an integer or a real.
func (v Value) IsNumber() bool { return v.tag() == tagWhole || v.tag() == tagNumber }

// IsString tells a string. In a normalized stream, enumerations are strings too.
func (v Value) IsString() bool { return v.tag() == tagText }

// IsList tells an aggregate.
func (v Value) IsList() bool { return v.tag() == tagList }

// IsRef tells a reference, even one to nothing.
func (v Value) IsRef() bool { return v.tag() == tagRef }

// IsBool tells true or false from unknown and from any other value.
func (v Value) IsBool() bool { return v.tag() == tagTrue || v.tag() == tagFalse }

// Invalid returns why the value could not be read or normalized, or "".
func (v Value) Invalid() string { return v.Field("invalid").Text() }

// Text returns a string or an enumeration, or "".
func (v Value) Text() string {
	if v.tag() == tagText || v.tag() == tagEnum {
		return textOf(v.tape)
	}
	return ""
}

// Float returns any number, even an infinite one, or 0.
func (v Value) Float() float64 {
	if v.IsNumber() {
		return numberOf(v.tape)
	}
	return 0
}

// Key returns bytes that are the same for equal values.
func (v Value) Key() string {
	if v.tape == "" {
		return ""
	}
	return v.tape[:sizeOf(v.tape)]
}

// ID returns the number that a reference holds, or 0.
func (v Value) ID() int64 {
	if !v.IsRef() {
		return 0
	}
	id, _ := varintAfterTag(v.tape)
	return int64(id)
}

// Peek returns the instance referred to, of whatever type, or None. It does not count that as used.
func (v Value) Peek() Instance {
	if !v.IsRef() {
		return v.store.None()
	}
	target := v.store.ByID(v.ID())
	if CheckNames && target.Exists() && !v.fits(target) {
		v.store.misfitSeen = true
	}
	return target
}

// Misfit returns why the instance that Peek gave cannot stand here, or "".
func (v Value) Misfit(target Instance) string {
	switch {
	case !target.Exists():
		return fmt.Sprintf("#%d is missing", v.ID())
	case !v.fits(target):
		return fmt.Sprintf("#%d is a %s, which cannot stand here", target.ID, target.Kind.Name)
	}
	return ""
}

// Each yields the members of a list, or else the value itself if it is set.
func (v Value) Each() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if !v.IsList() {
			if v.IsSet() {
				yield(v)
			}
			return
		}
		item := Value{v.store, contentOf(v.tape), v.at + 1}
		for item.tape != "" && yield(item) {
			item.tape = item.tape[sizeOf(item.tape):]
		}
	}
}

// Field returns a member of an object, such as a typed value's "type" or "value".
func (v Value) Field(name string) Value {
	rest := ""
	if v.tag() == tagObject {
		rest = contentOf(v.tape)
	}
	for rest != "" {
		key := textOf(rest)
		rest = rest[sizeOf(rest):]
		if key == name {
			break
		}
		rest = rest[sizeOf(rest):]
	}
	v.tape = rest
	return v
}

// Bare returns the content of a typed value, and any other value as it is.
func (v Value) Bare() Value {
	for v.tag() == tagObject {
		inner := v.Field("value")
		if !inner.IsSet() {
			break
		}
		v = inner
	}
	return v
}
