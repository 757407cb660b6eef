package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/paged"
)

// relationKind is an entity that relates many objects to one thing.
type relationKind int32

const (
	aggregates relationKind = iota
	contains
	refersTo
	definesType
	definesData
	hasMaterial
	hasProfile
	hasDocument
	groups
	standsForPart
)

// relationNames holds the entity of each kind, and the names of its two attributes.
var relationNames = [...]struct{ entity, related, relating string }{
	aggregates:    {"IfcRelAggregates", "RelatedObjects", "RelatingObject"},
	contains:      {"IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"},
	refersTo:      {"IfcRelReferencedInSpatialStructure", "RelatedElements", "RelatingStructure"},
	definesType:   {"IfcRelDefinesByType", "RelatedObjects", "RelatingType"},
	definesData:   {"IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition"},
	hasMaterial:   {"IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial"},
	hasProfile:    {"IfcRelAssociatesProfileProperties", "RelatedObjects", "RelatingProfileProperties"},
	hasDocument:   {"IfcRelAssociatesDocument", "RelatedObjects", "RelatingDocument"},
	groups:        {"IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"},
	standsForPart: {"IfcRelAssignsToProduct", "RelatedObjects", "RelatingProduct"},
}

// relation is the number of a gathering, counted from 1; 0 is none.
type relation int32

// gathering is a relation that takes objects until the end, since IFC2X3 allows a type, a set or a group only one.
type gathering struct {
	key    relationKey
	guid   guid.GUID // zero until the first object comes, if it is derived from that
	latest ID        // of its objects
	count  int32
}

// member is an object of a relation.
type member struct {
	of     relation
	object ID
}

// relationKey is all of a relation but its objects.
type relationKey struct {
	kind        relationKind
	relating    ID
	orientation ID // of a profile in IFC2X3
}

// relations are those that are still gathering objects. A plant has hundreds of thousands, so they hold no pointers
// for the collector to follow.
type relations struct {
	inOrder paged.List[gathering]
	members paged.List[member]
	byKey   map[relationKey]relation
	begun   digest.Table[int32] // how many relations of a kind each object is the first of
}

// gather begins a relation that Close will write.
func (b *Builder) gather(key relationKey, g guid.GUID) relation {
	return relation(1 + b.relations.inOrder.Add(gathering{key: key, guid: g}))
}

// relation returns the one relation of a kind that an instance has.
func (b *Builder) relation(kind relationKind, relating ID) relation {
	return b.relationBy(relationKey{kind: kind, relating: relating})
}

func (b *Builder) relationBy(key relationKey) relation {
	r := b.relations.byKey[key]
	if r == 0 {
		r = b.gather(key, guid.GUID{})
		b.relations.byKey[key] = r
	}
	return r
}

// add takes an object, unless it has just done so.
func (r relation) add(b *Builder, object Object) {
	g := b.relations.inOrder.At(int(r) - 1)
	if g.latest == object.ID {
		return
	}
	if g.guid == (guid.GUID{}) {
		g.guid = b.relationGUID(g.key.kind, object)
	}
	g.latest = object.ID
	g.count++
	b.relations.members.Add(member{r, object.ID})
}

// relationGUID derives a relation's GUID from its first object, so that renumbering does not change it.
func (b *Builder) relationGUID(kind relationKind, first Object) guid.GUID {
	g := first.GUID.Derive(b.settings.Stage + relationNames[kind].entity)
	begun := b.relations.begun.At(digest.Of(g[:]))
	*begun++
	return g.Nth("", int(*begun))
}

func (b *Builder) writeRelations() {
	objects := b.relations.objectsInOrder()
	for n := range b.relations.inOrder.Len() {
		if g := b.relations.inOrder.At(n); g.count > 0 {
			orientation := ref("ProfileOrientation", g.key.orientation)
			b.relate(g.key.kind, g.guid, g.key.relating, objects[:g.count], orientation)
			objects = objects[g.count:]
		}
	}
}

// objectsInOrder returns the objects of the first relation, then those of the second, and so on.
func (r *relations) objectsInOrder() []ID {
	next := make([]int32, r.inOrder.Len()) // where each relation's next object goes
	for n := 1; n < len(next); n++ {
		next[n] = next[n-1] + r.inOrder.At(n-1).count
	}
	objects := make([]ID, r.members.Len())
	for n := range objects {
		m := r.members.At(n)
		objects[next[m.of-1]] = m.object
		next[m.of-1]++
	}
	return objects
}

// relate writes a relation whose objects are all known.
func (b *Builder) relate(kind relationKind, g guid.GUID, relating ID, objects []ID, more attr) {
	names := relationNames[kind]
	many, one := refs(names.related, objects...), ref(names.relating, relating)
	if kind == aggregates { // The schema has its attributes the other way round.
		b.rooted(names.entity, g, one, many, more)
	} else {
		b.rooted(names.entity, g, many, one, more)
	}
}

// Aggregate makes objects the parts of a whole. It is called once for each whole.
func (b *Builder) Aggregate(whole Object, parts ...ID) {
	if len(parts) > 0 {
		b.relate(aggregates, whole.GUID.Derive("parts"), whole.ID, parts, attr{})
	}
}
