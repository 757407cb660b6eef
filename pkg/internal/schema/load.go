package schema

import (
	"embed"
	"strconv"
	"strings"
	"sync"
)

// A table has one declaration a line:
//
//	type NAME TYPE [>0 | >=0]
//	enum NAME VALUE...
//	select NAME MEMBER...
//	entity|abstract NAME SUPERTYPE,...|- ([?]attribute:TYPE | *derived | ~Entity.requiredInverse)...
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
	"REAL": Real, "INTEGER": Integer, "NUMBER": Number, "STRING": String, "BOOLEAN": Boolean, "LOGICAL": Logical, "BINARY": Binary,
}

type loader struct {
	*Schema
	declarations map[string][]string
	made         map[string]*Type
}

func load(name string) *Schema {
	text, _ := tables.ReadFile("tables/" + name + ".txt") // Every name in loaders is embedded.
	l := loader{
		Schema:       &Schema{Name: name, entities: make(map[string]*Entity, 2000), types: make(map[string]*Type, 1000)},
		declarations: make(map[string][]string, 1500), made: make(map[string]*Type, 1500),
	}
	var typeNames []string
	for line := range strings.Lines(string(text)) {
		words := strings.Fields(line)
		switch words[0] {
		case "#":
			continue
		case "entity", "abstract":
			e := &Entity{Name: words[1], Upper: strings.ToUpper(words[1]), Index: len(l.Entities), Abstract: words[0] == "abstract"}
			l.Entities = append(l.Entities, e)
			l.entities[e.Name], l.entities[e.Upper] = e, e
		default:
			typeNames = append(typeNames, words[1])
		}
		l.declarations[words[1]] = words
	}
	for _, name := range typeNames {
		t := l.typeOf(name)
		l.types[t.Name], l.types[t.Upper] = t, t
	}
	for _, e := range l.Entities {
		l.define(e)
	}
	return l.Schema
}

func (l *loader) define(e *Entity) {
	if e.Lineage != nil {
		return
	}
	words := l.declarations[e.Name]
	for name := range strings.SplitSeq(words[2], ",") {
		if supertype := l.Entity(name); supertype != nil {
			l.define(supertype)
			e.supertypes = append(e.supertypes, supertype)
			e.Inverses = append(e.Inverses, supertype.Inverses...)
		}
	}
	for _, word := range words[3:] {
		switch word[0] {
		case '*':
			e.derives = append(e.derives, word[1:])
		case '~':
			entity, attribute, _ := strings.Cut(word[1:], ".")
			e.Inverses = append(e.Inverses, Inverse{l.Entity(entity), attribute})
		default:
			name, definition, _ := strings.Cut(strings.TrimPrefix(word, "?"), ":")
			e.Own = append(e.Own, Attribute{Name: name, Owner: e, Type: l.typeOf(definition), Optional: word[0] == '?'})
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
	if e := l.Entity(word); e != nil {
		return &Type{Kind: Reference, Name: e.Name, Entities: []*Entity{e}}
	}
	t, words := &Type{}, l.declarations[word]
	switch words[0] {
	case "enum":
		t.Kind, t.Values = Enum, words[2:]
	case "select":
		t = l.newSelect(words[2:])
	default:
		*t = *l.typeOf(words[2])
		t.Positive = t.Positive || words[len(words)-1] == ">0"
		t.NonNegative = t.NonNegative || words[len(words)-1] == ">=0"
	}
	t.Name, t.Upper = word, strings.ToUpper(word)
	return t
}

func (l *loader) newSelect(names []string) *Type {
	t := &Type{Kind: Select, Members: map[string]*Type{}}
	for _, name := range names {
		member := l.typeOf(name)
		t.Entities = append(t.Entities, member.Entities...)
		for key, inner := range member.Members {
			t.Members[key] = inner
		}
		if member.Kind != Select && member.Kind != Reference {
			t.Members[member.Name], t.Members[member.Upper] = member, member
		}
	}
	return t
}

// bound reads a limit; "?" is none.
func bound(word string) int {
	n, _ := strconv.Atoi(word)
	return n
}
