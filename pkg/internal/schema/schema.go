// Package schema describes the entities and types of CIS/2 and of three IFC versions.
package schema

import (
	"slices"
	"strings"
)

// The names that FILE_SCHEMA gives the schemas.
const (
	CIS2   = "STRUCTURAL_FRAME_SCHEMA"
	IFC2X3 = "IFC2X3"
	IFC4   = "IFC4"
	IFC4X3 = "IFC4X3_ADD2"
)

// Kind is what a type comes down to.
type Kind uint8

// The kinds of type.
const (
	Real Kind = iota + 1
	Integer
	Number
	String
	Boolean
	Logical
	Binary
	Enum
	Select
	List
	Reference
)

// Type is the type of an attribute. A defined type has the Kind of what underlies it.
type Type struct {
	Kind        Kind
	Name        string
	Upper       string // the name as Part 21 writes it
	Element     *Type  // of a list
	Min, Max    int    // of a list's size or a string's length; a Max of 0 is no limit
	Sparse      bool   // a list may have unset elements
	Positive    bool
	NonNegative bool
	Values      []string         // of an enumeration
	Entities    []*Entity        // what a reference or a select may point to
	Members     map[string]*Type // a select's defined types, by Name and by Upper
}

// Accepts tells whether a value of this type may refer to an instance of e.
func (t *Type) Accepts(e *Entity) bool {
	return slices.ContainsFunc(t.Entities, e.Is)
}

// Attribute is an explicit attribute. Derived ones are redeclared by a subtype, and written as `*`.
type Attribute struct {
	Name     string
	Owner    *Entity
	Type     *Type
	Optional bool
	Derived  bool
}

// Inverse says that every instance must be referred to by this attribute of some instance of Entity.
type Inverse struct {
	Entity    *Entity
	Attribute string
}

// Entity is an entity type.
type Entity struct {
	Name, Upper string
	Index       int // in Schema.Entities
	Abstract    bool
	Own         []Attribute // those that it declares itself
	Attributes  []Attribute // inherited ones first, as Part 21 orders them
	Lineage     []*Entity   // every supertype, then the entity itself
	Inverses    []Inverse
	// Alternatives holds groups of subtypes, by name. A complex instance may be of one from each group.
	Alternatives [][]string
	supertypes   []*Entity
	derives      []string // the inherited attributes that it redeclares as derived
}

// Is tells whether e is other or one of its subtypes.
func (e *Entity) Is(other *Entity) bool {
	return e == other || slices.Contains(e.Lineage, other)
}

// Schema is one EXPRESS schema.
type Schema struct {
	Name     string
	Entities []*Entity
	entities map[string]*Entity
	types    map[string]*Type
}

// Entity finds an entity by its name in any case, or returns nil.
func (s *Schema) Entity(name string) *Entity {
	if e, ok := s.entities[name]; ok {
		return e
	}
	return s.entities[strings.ToUpper(name)]
}

// Type finds a defined type by its name in any case, or returns nil.
func (s *Schema) Type(name string) *Type {
	if t, ok := s.types[name]; ok {
		return t
	}
	return s.types[strings.ToUpper(name)]
}

// Combine returns the entities that make up an instance of all of parts, supertypes first, and their attributes.
func Combine(parts []*Entity) (lineage []*Entity, attributes []Attribute) {
	lineage = lineageOf(parts)
	return lineage, attributesOf(lineage)
}

func lineageOf(parts []*Entity) []*Entity {
	var lineage []*Entity
	for _, part := range parts {
		for _, e := range part.Lineage {
			if !slices.Contains(lineage, e) {
				lineage = append(lineage, e)
			}
		}
	}
	return lineage
}

func attributesOf(lineage []*Entity) []Attribute {
	size := 0
	for _, e := range lineage {
		size += len(e.Own)
	}
	attributes := make([]Attribute, 0, size)
	for _, e := range lineage {
		for n, a := range attributes {
			if slices.Contains(e.derives, a.Name) && e.Is(a.Owner) {
				attributes[n].Derived = true
			}
		}
		attributes = append(attributes, e.Own...)
	}
	return attributes
}
