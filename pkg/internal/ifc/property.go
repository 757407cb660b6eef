package ifc

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// known drops the properties whose number is unknown, which the model gives as 0.
func known(all ...steel.Property) []steel.Property {
	return slices.DeleteFunc(all, func(p steel.Property) bool { return p.Number <= 0 })
}

// properties writes a set of properties unless an equal one is written, and returns its relation.
func (b *Builder) properties(set steel.Set) relation { return b.definition(set, b.propertySet) }

// definition writes a set of properties or quantities unless an equal one is written, and returns its relation.
func (b *Builder) definition(set steel.Set, write func(steel.Set, guid.GUID) ID) relation {
	b.setKey = set.AppendKey(b.setKey[:0])
	r := b.written.sets.At(digest.Of(b.setKey))
	if *r == 0 {
		g := b.settings.Project.GUID.Derive(b.settings.Stage, b.setKey...)
		*r = b.gather(relationKey{kind: definesData, relating: write(set, g)}, g.Derive("relation"))
	}
	return *r
}

func (b *Builder) propertySet(set steel.Set, g guid.GUID) ID {
	properties := b.propertyList(set.Properties)
	return b.rooted("IfcPropertySet", g, label("Name", set.Name), refs("HasProperties", properties...))
}

func (b *Builder) propertyList(all []steel.Property) []ID {
	ids := make([]ID, len(all))
	var free uniqueNames
	for n, p := range all {
		name := label("Name", free.take(p.Name))
		about := text(b.names.propertyAbout, p.Description)
		if len(p.List) > 0 {
			ids[n] = b.share("IfcPropertyListValue", name, about, b.listValues(p))
		} else {
			ids[n] = b.share("IfcPropertySingleValue", name, about, b.nominalValue(p))
		}
	}
	return ids
}

func (b *Builder) listValues(p steel.Property) attr {
	return rawList("ListValues", p.List, func(out []byte, value float64) []byte {
		out = openTyped(out, string(p.Measure))
		out = bulk.AppendFloat(out, b.inFileUnits(p.Measure, value))
		return append(out, '}')
	})
}

func (b *Builder) nominalValue(p steel.Property) attr {
	const name = "NominalValue"
	switch {
	case p.Measure == steel.Boolean:
		return raw(name, p.Text).as(string(p.Measure))
	case p.Measure == steel.Identifier:
		return label(name, p.Text).as(string(p.Measure))
	case p.Measure != "":
		return number(name, b.inFileUnits(p.Measure, p.Number)).as(string(p.Measure))
	case len(p.Text) <= longestLabel:
		return text(name, p.Text).as("IfcLabel")
	}
	return text(name, p.Text).as("IfcText")
}
