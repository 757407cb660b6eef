package ifc

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

type relationKind struct{ entity, related, relating string }

var (
	aggregates    = &relationKind{"IfcRelAggregates", "RelatedObjects", "RelatingObject"}
	contains      = &relationKind{"IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"}
	definesType   = &relationKind{"IfcRelDefinesByType", "RelatedObjects", "RelatingType"}
	definesData   = &relationKind{"IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition"}
	hasMaterial   = &relationKind{"IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial"}
	hasProfile    = &relationKind{"IfcRelAssociatesProfileProperties", "RelatedObjects", "RelatingProfileProperties"}
	hasDocument   = &relationKind{"IfcRelAssociatesDocument", "RelatedObjects", "RelatingDocument"}
	groups        = &relationKind{"IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"}
	standsForPart = &relationKind{"IfcRelAssignsToProduct", "RelatedObjects", "RelatingProduct"}
)

// relation gathers its objects until the end, since IFC2X3 allows a type, a set or a group only one relation.
type relation struct {
	relationKey
	guid    guid.GUID
	objects []ID
}

type relationKey struct {
	kind        *relationKind
	relating    ID
	orientation ID // of a profile in IFC2X3
}

type relations struct {
	gathered []*relation
	byKey    map[relationKey]*relation
	begun    map[guid.GUID]int // how many relations of a kind each object is the first of
}

func (b *Builder) relation(kind *relationKind, relating ID) *relation {
	return b.relationBy(relationKey{kind: kind, relating: relating})
}

func (b *Builder) relationBy(key relationKey) *relation {
	r := b.byKey[key]
	if r == nil {
		if b.byKey == nil {
			b.byKey, b.begun = map[relationKey]*relation{}, map[guid.GUID]int{}
		}
		r = &relation{relationKey: key}
		b.byKey[key], b.gathered = r, append(b.gathered, r)
	}
	return r
}

// add takes an object. The relation's GUID comes from its first object, so renumbering does not change it.
func (r *relation) add(b *Builder, object Object) {
	if r.guid == (guid.GUID{}) {
		r.guid = object.GUID.Derive(b.Stage + r.kind.entity)
		b.begun[r.guid]++
		r.guid = r.guid.Nth("", b.begun[r.guid])
	} else if len(r.objects) > 0 && r.objects[len(r.objects)-1] == object.ID {
		return
	}
	r.objects = append(r.objects, object.ID)
}

func (b *Builder) writeRelations() {
	for _, r := range b.gathered {
		if len(r.objects) > 0 {
			b.relate(r.kind, r.guid, r.relating, r.objects, ref("ProfileOrientation", r.orientation))
		}
	}
}

func (b *Builder) relate(kind *relationKind, g guid.GUID, relating ID, objects []ID, more attr) {
	first, second := refs(kind.related, objects...), ref(kind.relating, relating)
	if kind == aggregates {
		first, second = second, first
	}
	b.rooted(kind.entity, g, first, second, more)
}

// Aggregate makes objects the parts of a whole. It is called once for each whole.
func (b *Builder) Aggregate(whole Object, parts ...ID) {
	if len(parts) > 0 {
		b.relate(aggregates, whole.GUID.Derive("parts"), whole.ID, parts, attr{})
	}
}

// Join puts an object into a group.
func (b *Builder) Join(object Object, group *steel.Group) {
	if b.groups[group] == 0 {
		who := group.Identity
		who.GUID = who.GUID.Derive(b.Stage) // Each mapper has its own, since IFC2X3 gives a group one relation.
		b.groups[group] = b.object("IfcGroup", who, label("ObjectType", group.Kind)).ID
	}
	b.relation(groups, b.groups[group]).add(b, object)
}

// Refer ties a document to an object.
func (b *Builder) Refer(object Object, d steel.Document) {
	id := b.share("IfcDocumentReference", label("Location", d.Location), label(b.spelled("ItemReference", "Identification"), d.Number),
		label("Name", cmp.Or(d.Name, d.Number, d.Location, "Unnamed")), text("Description", d.Description).when(b.modern && d.Description != ""))
	b.relation(hasDocument, id).add(b, object)
}

// Connect says that two elements are joined, and by what.
func (b *Builder) Connect(who steel.Identity, first, second ID, kind string, realizing []ID) {
	ends := []attr{ref("RelatingElement", first), ref("RelatedElement", second)}
	if len(realizing) == 0 {
		who.Description = cmp.Or(who.Description, kind)
		b.object("IfcRelConnectsElements", who, ends...)
		return
	}
	b.object("IfcRelConnectsWithRealizingElements", who, append(ends, refs("RealizingElements", realizing...), label("ConnectionType", kind))...)
}

// Idealize ties the members of an analysis model to the element that they stand for.
func (b *Builder) Idealize(element Object, members []ID) {
	if b.modern && len(members) > 0 {
		b.relate(standsForPart, element.GUID.Derive("members"), element.ID, members, attr{})
		return
	}
	for n, member := range members {
		b.rooted("IfcRelConnectsStructuralElement", element.GUID.Nth("member", n), ref("RelatingElement", element.ID), ref("RelatedStructuralMember", member))
	}
}
