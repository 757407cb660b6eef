package schema

import (
	"embed"
	"maps"
	"strconv"
	"strings"
	"sync"
)

// A table has one declaration a line:
//
//	type NAME TYPE [>0 | >=0]
//	enum NAME VALUE...
//	select NAME MEMBER...
//	entity|abstract NAME SUPERTYPE,...|- ([?]attribute:TYPE | *derived | ~Entity.requiredInverse | &SUBTYPE,...)...
//	TYPE = name | STRING<most | STRING=exactly | [least..most][?]TYPE
//
//go:embed tables/*.txt
var tables embed.FS

var loaders = map[string]func() *Schema{}

func init() {
	for _, name := range []string{CIS2, IFC2X3, IFC4, IFC4X3} {
		loaders[name] = sync.OnceValue(func() *Schema { return load(name) })
	}
}

// Named returns the schema that a FILE_SCHEMA entry names, or nil if it has no table. A table is read on first use.
func Named(name string) *Schema {
	if loader := loaders[PlainName(name)]; loader != nil {
		return loader()
	}
	return nil
}

// PlainName is a FILE_SCHEMA entry in upper case, without its object identifier.
func PlainName(name string) string {
	name, _, _ = strings.Cut(name, "{")
	return strings.ToUpper(strings.TrimSpace(name))
}

var simpleKinds = map[string]Kind{
	"REAL": Real, "INTEGER": Integer, "NUMBER": Number,
	"STRING": String, "BOOLEAN": Boolean, "LOGICAL": Logical, "BINARY": Binary,
}

// loader builds a schema from its table. A declaration may use one that stands further down.
type loader struct {
	schema       *Schema
	declarations map[string][]string // the words of each line, by the name that it declares
	made         map[string]*Type    // by the word that spells the type
}

// Room for the declarations of the largest schema, so that no map grows.
const mostDeclarations = 1500

func load(name string) *Schema {
	text, _ := tables.ReadFile("tables/" + name + ".txt") // Every name in loaders is embedded.
	l := loader{
		schema: &Schema{
			Name:     name,
			entities: make(map[string]*Entity, 2*mostDeclarations),
			types:    make(map[string]*Type, mostDeclarations),
		},
		declarations: make(map[string][]string, mostDeclarations),
		made:         make(map[string]*Type, mostDeclarations),
	}
	for _, name := range l.declare(string(text)) {
		t := l.typeOf(name)
		l.schema.types[t.Name] = t
		l.schema.types[t.Upper] = t
	}
	for _, e := range l.schema.Entities {
		l.define(e)
	}
	return l.schema
}

// declare files every line under its name and makes the entities, still empty. It returns the names of the types.
func (l *loader) declare(table string) (typeNames []string) {
	for line := range strings.Lines(table) {
		words := strings.Fields(line)
		keyword, name := words[0], words[1]
		switch keyword {
		case "#":
			continue
		case "entity", "abstract":
			l.addEntity(name, keyword == "abstract")
		default:
			typeNames = append(typeNames, name)
		}
		l.declarations[name] = words
	}
	return typeNames
}

func (l *loader) addEntity(name string, abstract bool) {
	e := &Entity{Name: name, Upper: strings.ToUpper(name), Index: len(l.schema.Entities), Abstract: abstract}
	l.schema.Entities = append(l.schema.Entities, e)
	l.schema.entities[e.Name] = e
	l.schema.entities[e.Upper] = e
}

// define fills in an entity, after its supertypes.
func (l *loader) define(e *Entity) {
	if e.Lineage != nil {
		return
	}
	words := l.declarations[e.Name]
	for name := range strings.SplitSeq(words[2], ",") {
		if supertype := l.schema.Entity(name); supertype != nil {
			l.define(supertype)
			e.supertypes = append(e.supertypes, supertype)
			e.Inverses = append(e.Inverses, supertype.Inverses...)
		}
	}
	for _, word := range words[3:] {
		switch word[0] {
		case '*':
			e.derives = append(e.derives, word[1:])
		case '&':
			e.Alternatives = append(e.Alternatives, strings.Split(word[1:], ","))
		case '~':
			entity, attribute, _ := strings.Cut(word[1:], ".")
			e.Inverses = append(e.Inverses, Inverse{l.schema.Entity(entity), attribute})
		default:
			name, definition, _ := strings.Cut(strings.TrimPrefix(word, "?"), ":")
			attribute := Attribute{Name: name, Owner: e, Type: l.typeOf(definition), Optional: word[0] == '?'}
			e.Own = append(e.Own, attribute)
		}
	}
	e.Lineage = append(lineageOf(e.supertypes), e)
	e.Attributes = attributesOf(e.Lineage)
}

func (l *loader) typeOf(word string) *Type {
	t := l.made[word]
	if t == nil {
		t = l.newType(word)
		l.made[word] = t
	}
	return t
}

func (l *loader) newType(word string) *Type {
	if word[0] == '[' {
		bounds, element, _ := strings.Cut(word[1:], "]")
		least, most, _ := strings.Cut(bounds, "..")
		element, sparse := strings.CutPrefix(element, "?")
		return &Type{Kind: List, Min: bound(least), Max: bound(most), Sparse: sparse, Element: l.typeOf(element)}
	}
	if width, ok := strings.CutPrefix(word, "STRING<"); ok {
		return &Type{Kind: String, Max: bound(width)}
	}
	if width, ok := strings.CutPrefix(word, "STRING="); ok {
		return &Type{Kind: String, Min: bound(width), Max: bound(width)}
	}
	if kind, ok := simpleKinds[word]; ok {
		return &Type{Kind: kind}
	}
	if e := l.schema.Entity(word); e != nil {
		return &Type{Kind: Reference, Name: e.Name, Entities: []*Entity{e}}
	}
	return l.newDefinedType(word)
}

func (l *loader) newDefinedType(name string) *Type {
	words := l.declarations[name]
	t := &Type{}
	switch words[0] {
	case "enum":
		t = &Type{Kind: Enum, Values: words[2:]}
	case "select":
		t = l.newSelect(words[2:])
	default:
		*t = *l.typeOf(words[2])
		t.Positive = t.Positive || words[len(words)-1] == ">0"
		t.NonNegative = t.NonNegative || words[len(words)-1] == ">=0"
	}
	t.Name = name
	t.Upper = strings.ToUpper(name)
	return t
}

func (l *loader) newSelect(names []string) *Type {
	t := &Type{Kind: Select, Members: map[string]*Type{}}
	for _, name := range names {
		member := l.typeOf(name)
		t.Entities = append(t.Entities, member.Entities...)
		maps.Copy(t.Members, member.Members)
		if member.Kind != Select && member.Kind != Reference {
			t.Members[member.Name] = member
			t.Members[member.Upper] = member
		}
	}
	return t
}

// bound reads a limit; "?" is none.
func bound(word string) int {
	n, _ := strconv.Atoi(word)
	return n
}
