package cis2

import (
	"fmt"
	"iter"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

const (
	largestNumber = 1e30
	// Beyond 10,000 km a float64 cannot hold the tolerance.
	farthestMM = 1e10
)

// Value is an attribute's value, or a part of one. Its methods keep a fault if it is not what they return,
// except those that say they only look.
type Value struct {
	model *Model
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
	return Value{in.Model, tape, uint64(uint32(in.Index))<<indexShift | uint64(slot&noSlot)<<slotShift}
}

func (v Value) owner() Instance {
	if index := int32(v.at >> indexShift); index >= 0 {
		return v.model.At(int(index))
	}
	return v.model.None()
}

// attribute is nil if the owner has none of that name.
func (v Value) attribute() *schema.Attribute {
	if slot := int(v.at >> slotShift & noSlot); slot != noSlot {
		return &v.model.Kinds[v.model.entries.at(int(v.at>>indexShift)).kind].Attributes[slot]
	}
	return nil
}

func (v Value) name() string {
	if a := v.attribute(); a != nil {
		return a.Name
	}
	return v.model.lastAbsent
}

func (v Value) fits(target Instance) bool {
	wanted := v.attribute().Type
	for depth := uint8(v.at); depth > 0 && wanted.Element != nil; depth-- {
		wanted = wanted.Element
	}
	return target.Kind.Fits(wanted)
}

func (v Value) tag() byte {
	if v.tape == "" {
		return tagUnset
	}
	return v.tape[0]
}

func (v Value) Set() bool      { return v.tag() != tagUnset }
func (v Value) IsNumber() bool { return v.tag() == tagWhole || v.tag() == tagNumber }
func (v Value) IsString() bool { return v.tag() == tagText }
func (v Value) IsList() bool   { return v.tag() == tagList }
func (v Value) IsRef() bool    { return v.tag() == tagRef }
func (v Value) IsBool() bool   { return v.tag() == tagTrue || v.tag() == tagFalse }

// Invalid only looks. It returns why the value could not be read or normalized, or "".
func (v Value) Invalid() string { return v.Field("invalid").Text() }

// Fail keeps a fault that says what the value should have been.
func (v Value) Fail(expected string) {
	switch {
	case !v.Set():
		v.owner().Fail("%s is not given", v.name())
	case v.Invalid() != "":
		v.owner().Fail("%s: %s", v.name(), v.Invalid())
	default:
		v.owner().Fail("%s must be %s", v.name(), expected)
	}
}

// Text only looks. It returns a string or an enumeration, or "".
func (v Value) Text() string {
	if v.tag() == tagText || v.tag() == tagEnum {
		return textOf(v.tape)
	}
	return ""
}

// OneOf tells whether a required enumeration of two values is the first.
func (v Value) OneOf(first, second string) bool {
	if text := v.Text(); text != first && text != second {
		v.Fail(first + " or " + second)
	}
	return v.Text() == first
}

// Logical returns a truth value, and whether it is known.
func (v Value) Logical() (value, known bool) {
	if v.Set() && !v.IsBool() && v.Text() != "UNKNOWN" {
		v.Fail(`true, false or "UNKNOWN"`)
	}
	return v.tag() == tagTrue, v.IsBool()
}

// True is false for a logical that is unknown or unset.
func (v Value) True() bool {
	value, _ := v.Logical()
	return value
}

// False is false for a logical that is unknown or unset.
func (v Value) False() bool {
	value, known := v.Logical()
	return known && !value
}

// Float only looks. It returns any number, even an infinite one, or 0.
func (v Value) Float() float64 {
	if v.IsNumber() {
		return numberOf(v.tape)
	}
	return 0
}

// Number returns a required number.
func (v Value) Number() float64 {
	number := v.Float()
	if !v.IsNumber() || math.Abs(number) > largestNumber {
		v.Fail("a number below 1e30")
		return 0
	}
	return number
}

// Or returns an optional number.
func (v Value) Or(unset float64) float64 {
	if !v.Set() {
		return unset
	}
	return v.Number()
}

// Length returns a length of either sign, or 0 if it is unset.
func (v Value) Length() float64 {
	length := v.Or(0)
	if math.Abs(length) > farthestMM*v.model.Units.MM() {
		v.Fail("within 10,000 km")
		return 0
	}
	return length
}

// Size returns a required length that is above zero. After a fault it is 1, which keeps arithmetic finite.
func (v Value) Size() float64 {
	size := v.Length()
	if size < 10*v.model.Fine.Tolerance {
		v.Fail(fmt.Sprintf("at least 0.01 mm, and is %.6g %s", size, v.model.Units.LengthName))
		return 1
	}
	return size
}

// OptionalSize is 0 for a size that is unset or, as exporters write it, zero.
func (v Value) OptionalSize() float64 {
	if size := v.Length(); math.Abs(size) < 10*v.model.Fine.Tolerance {
		return 0
	}
	return v.Size()
}

// ID only looks. It returns the number that a reference holds.
func (v Value) ID() int64 {
	if !v.IsRef() {
		return 0
	}
	id, _ := varintAfterTag(v.tape)
	return int64(id)
}

// Peek only looks. It returns the instance referred to, or None, and does not count it as used.
func (v Value) Peek() Instance {
	if !v.IsRef() {
		return v.model.None()
	}
	return v.model.ByID(v.ID())
}

// Misfit only looks. It returns why the value is no reference of the right type, or "".
func (v Value) Misfit(target Instance) string {
	switch {
	case !target.Exists():
		return fmt.Sprintf("#%d is missing", v.ID())
	case !v.fits(target):
		return fmt.Sprintf("#%d is a %s, which cannot stand here", target.ID, target.Kind.Name)
	}
	return ""
}

// Instance returns the instance referred to, and counts it as used.
func (v Value) Instance() Instance {
	target := v.Peek()
	if !v.IsRef() {
		v.Fail("a reference")
	} else if problem := v.Misfit(target); problem != "" {
		v.owner().Fail("%s: %s", v.name(), problem)
		return v.model.None()
	}
	target.Use()
	return target
}

// Items yields the members of a list, which may be unset.
func (v Value) Items() iter.Seq[Value] {
	if v.Set() && !v.IsList() {
		v.Fail("a list")
		v.tape = ""
	}
	return v.Each()
}

// Each only looks. It yields the members of a list, or else the value itself if it is set.
func (v Value) Each() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if !v.IsList() {
			_ = v.Set() && yield(v)
			return
		}
		item := v
		item.at++
		for item.tape = v.tape[5:sizeOf(v.tape)]; item.tape != "" && yield(item); {
			item.tape = item.tape[sizeOf(item.tape):]
		}
	}
}

// Field only looks. It returns a member of an object, such as a typed value's "type" or "value".
func (v Value) Field(name string) Value {
	rest := ""
	if v.tag() == tagObject {
		rest = v.tape[5:sizeOf(v.tape)]
	}
	for rest != "" {
		key := textOf(rest)
		if rest = rest[sizeOf(rest):]; key == name {
			break
		}
		rest = rest[sizeOf(rest):]
	}
	v.tape = rest
	return v
}

// Bare only looks. It returns the content of a typed value, and any other value as it is.
func (v Value) Bare() Value {
	for v.tag() == tagObject {
		inner := v.Field("value")
		if !inner.Set() {
			break
		}
		v = inner
	}
	return v
}
