package ifc

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Describe gives an object its data.
func (b *Builder) Describe(object Object, data steel.Data) { b.describe(object, data, nil) }

// describe gives an object its data, avoiding the names of the sets that it has already.
func (b *Builder) describe(object Object, data steel.Data, takenNames []string) {
	data = b.inView(data)
	if len(data.Sets) > 0 {
		b.addSets(object, data.Sets, takenNames)
	}
	for _, document := range data.Documents {
		b.Refer(object, document)
	}
	for _, group := range data.Groups {
		b.Join(object, group)
	}
}

func (b *Builder) addSets(object Object, sets []steel.Set, takenNames []string) {
	var free uniqueNames
	for _, name := range takenNames {
		free.take(name)
	}
	for _, set := range sets {
		set.Name = free.take(set.Name)
		b.properties(set).add(b, object)
	}
}

// inView turns documents into properties, where the view has no other place for them.
func (b *Builder) inView(data steel.Data) steel.Data {
	if !b.has.noDocuments {
		return data
	}
	documents := data.Documents
	data.Documents = nil
	data.Sets = slices.Clip(data.Sets) // Other products may share the array.
	for _, d := range documents {
		set := steel.Set{Name: "CIS2_DocumentReference"}
		set.Add(
			steel.Words("Name", d.Name),
			steel.Words("Number", d.Number),
			steel.Words("Location", d.Location),
			steel.Words("Description", d.Description))
		data.Add(set)
	}
	return data
}

// Refer ties a document to an object.
func (b *Builder) Refer(object Object, d steel.Document) {
	id := b.share("IfcDocumentReference",
		label("Location", d.Location),
		label(b.names.documentID, d.Number),
		label("Name", cmp.Or(d.Name, d.Number, d.Location, "Unnamed")),
		text("Description", d.Description).when(b.has.descriptions))
	b.relation(hasDocument, id).add(b, object)
}

// Join puts an object into a group.
func (b *Builder) Join(object Object, group *steel.Group) {
	r := b.written.groups.At(digest.Of(group.GUID[:]))
	if *r == 0 {
		who := group.Identity
		who.GUID = who.GUID.Derive(b.settings.Stage) // Each mapper has its own, as IFC2X3 gives a group one relation.
		written := b.object("IfcGroup", who, label("ObjectType", group.Kind))
		*r = b.gather(relationKey{kind: groups, relating: written.ID}, guid.GUID{})
	}
	r.add(b, object)
}
