package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/guid"

// relationKind is an entity that relates many objects to one thing, with the names of those two attributes.
type relationKind struct{ entity, related, relating string }

var (
	aggregates    = &relationKind{"IfcRelAggregates", "RelatedObjects", "RelatingObject"}
	contains      = &relationKind{"IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"}
	refersTo      = &relationKind{"IfcRelReferencedInSpatialStructure", "RelatedElements", "RelatingStructure"}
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
	key     relationKey
	guid    guid.GUID // zero until the first object comes, if it is derived from that
	objects []ID
}

// relationKey is all of a relation but its objects.
type relationKey struct {
	kind        *relationKind
	relating    ID
	orientation ID // of a profile in IFC2X3
}

// relations are those that are still gathering objects.
type relations struct {
	inOrder []*relation
	byKey   map[relationKey]*relation
	begun   map[guid.GUID]int // how many relations of a kind each object is the first of
}

// gather begins a relation that Close will write.
func (b *Builder) gather(key relationKey, g guid.GUID) *relation {
	r := &relation{key: key, guid: g}
	b.relations.inOrder = append(b.relations.inOrder, r)
	return r
}

// relation returns the one relation of a kind that an instance has.
func (b *Builder) relation(kind *relationKind, relating ID) *relation {
	return b.relationBy(relationKey{kind: kind, relating: relating})
}

func (b *Builder) relationBy(key relationKey) *relation {
	r := b.relations.byKey[key]
	if r == nil {
		r = b.gather(key, guid.GUID{})
		b.relations.byKey[key] = r
	}
	return r
}

// add takes an object, unless it has just done so.
func (r *relation) add(b *Builder, object Object) {
	if len(r.objects) > 0 && r.objects[len(r.objects)-1] == object.ID {
		return
	}
	if r.guid == (guid.GUID{}) {
		r.guid = b.relationGUID(r.key.kind, object)
	}
	r.objects = append(r.objects, object.ID)
}

// relationGUID derives a relation's GUID from its first object, so that renumbering does not change it.
func (b *Builder) relationGUID(kind *relationKind, first Object) guid.GUID {
	g := first.GUID.Derive(b.settings.Stage + kind.entity)
	b.relations.begun[g]++
	return g.Nth("", b.relations.begun[g])
}

func (b *Builder) writeRelations() {
	for _, r := range b.relations.inOrder {
		if len(r.objects) > 0 {
			b.relate(r.key.kind, r.guid, r.key.relating, r.objects, ref("ProfileOrientation", r.key.orientation))
		}
	}
}

// relate writes a relation whose objects are all known.
func (b *Builder) relate(kind *relationKind, g guid.GUID, relating ID, objects []ID, more attr) {
	many, one := refs(kind.related, objects...), ref(kind.relating, relating)
	if kind == aggregates { // The schema has its attributes the other way round.
		b.rooted(kind.entity, g, one, many, more)
	} else {
		b.rooted(kind.entity, g, many, one, more)
	}
}

// Aggregate makes objects the parts of a whole. It is called once for each whole.
func (b *Builder) Aggregate(whole Object, parts ...ID) {
	if len(parts) > 0 {
		b.relate(aggregates, whole.GUID.Derive("parts"), whole.ID, parts, attr{})
	}
}
