package ifc

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

type properties struct {
	sets map[guid.GUID]*relation
	key  []byte
}

// uniqueNames hands out names that are not taken, as IFC4 demands of an object's sets and of a set's properties.
type uniqueNames struct {
	few  []string
	many map[string]int
}

func (n *uniqueNames) take(name string) string {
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
func (b *Builder) Describe(object Object, data steel.Data) { b.describe(object, data, nil) }

// describe avoids the names of the sets that the object has already.
func (b *Builder) describe(object Object, data steel.Data, taken []string) {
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

func (b *Builder) propertySets(sets []steel.Set, taken []string) (written []*relation, used []string) {
	var free uniqueNames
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
func (b *Builder) definition(set steel.Set, write func(guid.GUID) ID) *relation {
	b.key = set.AppendKey(b.key[:0])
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

func (b *Builder) propertyList(all []steel.Property) []ID {
	ids := make([]ID, len(all))
	var free uniqueNames
	about := "Description"
	if b.Version == IFC4X3 {
		about = "Specification"
	}
	for n, p := range all {
		name, description := label("Name", free.take(p.Name)), text(about, p.Description)
		value := number("NominalValue", p.Number).as(string(p.Measure))
		switch {
		case len(p.List) > 0:
			values := []byte{'['}
			for _, item := range p.List {
				values = append(bulk.AppendFloat(append(values, `{"type":"`+string(p.Measure)+`","value":`...), item), '}', ',')
			}
			ids[n] = b.share("IfcPropertyListValue", name, description, raw("ListValues", string(bulk.Close(values, ']'))))
			continue
		case p.Measure == steel.Boolean:
			value = raw("NominalValue", p.Text).as(string(p.Measure))
		case p.Measure == steel.Identifier:
			value = label("NominalValue", p.Text).as(string(p.Measure))
		case p.Measure == "" && len(p.Text) <= longestLabel:
			value = text("NominalValue", p.Text).as("IfcLabel")
		case p.Measure == "":
			value = text("NominalValue", p.Text).as("IfcText")
		}
		ids[n] = b.share("IfcPropertySingleValue", name, description, value)
	}
	return ids
}
