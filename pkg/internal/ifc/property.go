package ifc

import (
	"encoding/binary"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
)

// Property is a named value. Measure is an IFC type such as IfcLengthMeasure; without one the value is Text.
type Property struct {
	Name, Description string
	Measure           string
	Text              string
	Number            float64
	List              []float64 // in place of Number
}

// Words returns a property that is text.
func Words(name, text string) Property { return Property{Name: name, Text: text} }

// Measured returns a property that is a number.
func Measured(name, measure string, value float64) Property {
	return Property{Name: name, Measure: measure, Number: value}
}

// Flag returns a property that is true or false.
func Flag(name string, value bool) Property {
	return Property{Name: name, Measure: "IfcBoolean", Text: strconv.FormatBool(value)}
}

// Set is a property set.
type Set struct {
	Name       string
	Properties []Property
}

// Add appends properties, except text that is empty.
func (s *Set) Add(properties ...Property) {
	for _, p := range properties {
		if p.Measure != "" || p.Text != "" {
			s.Properties = append(s.Properties, p)
		}
	}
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
	d.Documents, d.Groups = append(d.Documents, other.Documents...), append(d.Groups, other.Groups...)
}

// AppendKey appends bytes that are the same for equal data.
func (d *Data) AppendKey(key []byte) []byte {
	for _, set := range d.Sets {
		key = set.appendKey(key)
	}
	for _, doc := range d.Documents {
		key = append(append(append(key, doc.Location...), doc.Number...), doc.Name...)
	}
	for _, group := range d.Groups {
		key = append(key, group.GUID[:]...)
	}
	return key
}

func (s *Set) appendKey(key []byte) []byte {
	key = append(append(key, s.Name...), 0)
	for _, p := range s.Properties {
		key = append(append(append(append(append(key, p.Name...), p.Measure...), 0), p.Text...), p.Description...)
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(p.Number))
		for _, value := range p.List {
			key = binary.LittleEndian.AppendUint64(key, math.Float64bits(value))
		}
	}
	return key
}

type properties struct {
	sets map[guid.GUID]*relation
	key  []byte
}

// names hands out names that are not taken, as IFC4 demands of an object's sets and of a set's properties.
type names struct {
	few  []string
	many map[string]int
}

func (n *names) take(name string) string {
	if utf8.RuneCountInString(name) > longestLabel-12 {
		name = string([]rune(name)[:longestLabel-12])
	}
	if n.many == nil && len(n.few) < 16 && !slices.Contains(n.few, name) {
		n.few = append(n.few, name)
		return name
	}
	if n.many == nil {
		n.many = map[string]int{}
		for _, taken := range n.few {
			n.many[taken] = 1
		}
	}
	unique := name
	for n.many[unique] > 0 {
		n.many[name]++
		unique = name + "_" + strconv.Itoa(n.many[name])
	}
	n.many[unique] = 1
	return unique
}

// Describe gives an object its data.
func (b *Builder) Describe(object Object, data Data) { b.describe(object, data, nil) }

// describe avoids the names of the sets that the object has already.
func (b *Builder) describe(object Object, data Data, taken []string) {
	if len(data.Sets) > 0 {
		sets, _ := b.propertySets(data.Sets, taken)
		for _, r := range sets {
			r.add(b, object)
		}
	}
	for _, document := range data.Documents {
		b.Refer(object, document)
	}
	for _, group := range data.Groups {
		b.Join(object, group)
	}
}

func (b *Builder) propertySets(sets []Set, taken []string) (written []*relation, used []string) {
	var free names
	for _, name := range taken {
		free.take(name)
	}
	for _, set := range sets {
		set.Name = free.take(set.Name)
		written, used = append(written, b.definition(set, func(g guid.GUID) ID {
			return b.rooted("IfcPropertySet", g, label("Name", set.Name), refs("HasProperties", b.propertyList(set.Properties)...))
		})), append(used, set.Name)
	}
	return written, used
}

// definition writes a set unless an equal one is written, and returns its relation.
func (b *Builder) definition(set Set, write func(guid.GUID) ID) *relation {
	b.key = set.appendKey(b.key[:0])
	g := b.Project.GUID.Derive(b.Stage, b.key...)
	r := b.sets[g]
	if r == nil {
		if b.sets == nil {
			b.sets = map[guid.GUID]*relation{}
		}
		r = &relation{relationKey: relationKey{kind: definesData, relating: write(g)}, guid: g.Derive("relation")}
		b.sets[g], b.gathered = r, append(b.gathered, r)
	}
	return r
}

func (b *Builder) propertyList(all []Property) []ID {
	ids := make([]ID, len(all))
	var free names
	about := "Description"
	if b.Version == IFC4X3 {
		about = "Specification"
	}
	for n, p := range all {
		name, description := label("Name", free.take(p.Name)), text(about, p.Description)
		value := number("NominalValue", p.Number).as(p.Measure)
		switch {
		case len(p.List) > 0:
			values := []byte{'['}
			for _, item := range p.List {
				values = append(wire.AppendFloat(append(values, `{"type":"`+p.Measure+`","value":`...), item), '}', ',')
			}
			ids[n] = b.share("IfcPropertyListValue", name, description, raw("ListValues", string(wire.Close(values, ']'))))
			continue
		case p.Measure == "IfcBoolean":
			value = raw("NominalValue", p.Text).as(p.Measure)
		case p.Measure == "IfcIdentifier":
			value = label("NominalValue", p.Text).as(p.Measure)
		case p.Measure == "" && len(p.Text) <= longestLabel:
			value = text("NominalValue", p.Text).as("IfcLabel")
		case p.Measure == "":
			value = text("NominalValue", p.Text).as("IfcText")
		}
		ids[n] = b.share("IfcPropertySingleValue", name, description, value)
	}
	return ids
}
