package store

import (
	"fmt"
	"iter"
	"math"
)

const (
	// largestNumber keeps products of a few values finite.
	largestNumber = 1e30
	// FarthestMM is 10,000 km, beyond which a float64 cannot hold a model's precision.
	FarthestMM = 1e10
	// smallestMM is ten times a model's precision.
	smallestMM = 0.01
)

// Fail keeps a fault that says what the value should have been.
func (v Value) Fail(expected string) {
	switch {
	case !v.IsSet():
		v.owner().Fail("%s is not given", v.name())
	case v.Invalid() != "":
		v.owner().Fail("%s: %s", v.name(), v.Invalid())
	default:
		v.owner().Fail("%s must be %s", v.name(), expected)
	}
}

// ReadIsFirst reads a required enumeration of two values, and tells whether it is the first.
func (v Value) ReadIsFirst(first, second string) bool {
	text := v.Text()
	if text != first && text != second {
		v.Fail(first + " or " + second)
	}
	return text == first
}

// ReadLogical returns a truth value, and whether it is known.
func (v Value) ReadLogical() (value, known bool) {
	if v.IsSet() && !v.IsBool() && v.Text() != "UNKNOWN" {
		v.Fail(`true, false or "UNKNOWN"`)
	}
	return v.tag() == tagTrue, v.IsBool()
}

// ReadTrue tells whether a logical is true. One that is unknown or unset is not.
func (v Value) ReadTrue() bool {
	value, _ := v.ReadLogical()
	return value
}

// ReadFalse tells whether a logical is false. One that is unknown or unset is not.
func (v Value) ReadFalse() bool {
	value, known := v.ReadLogical()
	return known && !value
}

// ReadNumber returns a required number.
func (v Value) ReadNumber() float64 {
	number := v.Float()
	if !v.IsNumber() || math.Abs(number) > largestNumber {
		v.Fail("a number below 1e30")
		return 0
	}
	return number
}

// ReadNumberOr returns an optional number.
func (v Value) ReadNumberOr(unset float64) float64 {
	if !v.IsSet() {
		return unset
	}
	return v.ReadNumber()
}

// ReadLength returns a length of either sign, or 0 if it is unset.
func (v Value) ReadLength() float64 {
	length := v.ReadNumberOr(0)
	if math.Abs(length) > FarthestMM*v.store.Lengths.MM {
		v.Fail("within 10,000 km")
		return 0
	}
	return length
}

// ReadSize returns a required length that is above zero. After a fault it is 1, which keeps arithmetic finite.
func (v Value) ReadSize() float64 {
	size := v.ReadLength()
	if size < smallestMM*v.store.Lengths.MM {
		v.Fail(fmt.Sprintf("at least %v mm, and is %.6g %s", smallestMM, size, v.store.Lengths.Unit))
		return 1
	}
	return size
}

// ReadOptionalSize returns a size, or 0 for one that is unset or, as exporters write that, zero.
func (v Value) ReadOptionalSize() float64 {
	if math.Abs(v.ReadLength()) < smallestMM*v.store.Lengths.MM {
		return 0
	}
	return v.ReadSize()
}

// ReadInstance returns the instance referred to, and counts it as used.
func (v Value) ReadInstance() Instance {
	if !v.IsRef() {
		v.Fail("a reference")
		return v.store.None()
	}
	target := v.Peek()
	if problem := v.Misfit(target); problem != "" {
		v.owner().Fail("%s: %s", v.name(), problem)
		return v.store.None()
	}
	target.Use()
	return target
}

// ReadItems yields the members of a list, which may be unset.
func (v Value) ReadItems() iter.Seq[Value] { return v.readList().Each() }

// readList is apart from ReadItems so that the compiler can inline that, and keep its iterator off the heap.
func (v Value) readList() Value {
	if v.IsSet() && !v.IsList() {
		v.Fail("a list")
		v.tape = ""
	}
	return v
}
