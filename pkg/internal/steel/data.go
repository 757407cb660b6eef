package steel

import (
	"encoding/binary"
	"math"
	"strconv"
)

// Property is a named value. Without a Measure, the value is Text.
type Property struct {
	Name, Description string
	Measure           Measure
	Text              string
	Number            float64
	List              []float64 // in place of Number
}

// Words returns a property that is text.
func Words(name, text string) Property { return Property{Name: name, Text: text} }

// Measured returns a property that is a number.
func Measured(name string, measure Measure, value float64) Property {
	return Property{Name: name, Measure: measure, Number: value}
}

// Flag returns a property that is true or false.
func Flag(name string, value bool) Property {
	return Property{Name: name, Measure: Boolean, Text: strconv.FormatBool(value)}
}

// IsEmpty tells a property that says nothing.
func (p Property) IsEmpty() bool { return p.Measure == "" && p.Text == "" }

// Set is a named set of properties.
type Set struct {
	Name       string
	Properties []Property
}

// Add appends the properties that are not empty.
func (s *Set) Add(properties ...Property) {
	for _, p := range properties {
		if !p.IsEmpty() {
			s.Properties = append(s.Properties, p)
		}
	}
}

// Document is a drawing, an NC file or a standard.
type Document struct{ Location, Number, Name, Description string }

// Group is a set of objects that the source names, such as a lot or a sequence.
type Group struct {
	Identity
	Kind string
}

// Data is all that describes an object beside its shape and material.
type Data struct {
	Sets      []Set
	Documents []Document
	Groups    []*Group
}

// Add appends a set, unless it is empty.
func (d *Data) Add(set Set) {
	if len(set.Properties) > 0 {
		d.Sets = append(d.Sets, set)
	}
}

// Merge appends other data.
func (d *Data) Merge(other Data) {
	d.Sets = append(d.Sets, other.Sets...)
	d.Documents = append(d.Documents, other.Documents...)
	d.Groups = append(d.Groups, other.Groups...)
}

// AppendKey appends bytes that are the same for equal data. Released GUIDs are derived from keys, so the bytes that
// this and every other AppendKey give for a value never change.
func (d *Data) AppendKey(key []byte) []byte {
	for _, set := range d.Sets {
		key = set.AppendKey(key)
	}
	for _, document := range d.Documents {
		key = append(key, document.Location...)
		key = append(key, document.Number...)
		key = append(key, document.Name...)
	}
	for _, group := range d.Groups {
		key = append(key, group.GUID[:]...)
	}
	return key
}

// AppendKey appends bytes that are the same for equal sets.
func (s Set) AppendKey(key []byte) []byte {
	key = appendWord(key, s.Name)
	for n := range s.Properties {
		p := &s.Properties[n]
		key = append(key, p.Name...)
		key = appendWord(key, string(p.Measure))
		key = append(key, p.Text...)
		key = append(key, p.Description...)
		key = appendNumber(key, p.Number)
		for _, value := range p.List {
			key = appendNumber(key, value)
		}
	}
	return key
}

func appendWord(key []byte, word string) []byte { return append(append(key, word...), 0) }

func appendNumber(key []byte, value float64) []byte {
	return binary.LittleEndian.AppendUint64(key, math.Float64bits(value))
}
