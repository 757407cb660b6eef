package ifc

import (
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// ID is the number of an IFC instance; 0 is none.
type ID int32

// Object is a rooted instance: one that has a GUID.
type Object struct {
	ID   ID
	GUID guid.GUID
}

// instances holds what it takes to number instances, and to write equal ones once.
type instances struct {
	highest  ID
	kept     idtable.Table[bool] // the source's numbers that an object has taken
	byDigest digest.Table[ID]
	scratch  []byte        // reused for the text or the key of each shared instance
	offered  map[string]ID // to a later mapper
}

// Highest returns a number that no instance so far is above.
func (b *Builder) Highest() ID { return b.instances.highest }

func (b *Builder) newID() ID {
	b.instances.highest++
	return b.instances.highest
}

// numberFor returns the source's own number for the first object that stands for an instance, and else a new one.
func (b *Builder) numberFor(who steel.Identity) ID {
	if who.Src == 0 {
		return b.newID()
	}
	b.settings.Translate(who.Src)
	if !who.KeepsNumber || b.settings.Renumber || b.instances.kept.Get(who.Src) {
		return b.newID()
	}
	b.instances.kept.Set(who.Src, true)
	return ID(who.Src)
}

// open returns the output with a record begun, up to its first attribute. Nothing else may be written until end.
func (b *Builder) open(id ID, entity string, src int64) []byte {
	line := bulk.AppendHead(b.out.Buf, int64(id), entity)
	if src != 0 {
		line = append(line, `,"src":`...)
		line = strconv.AppendInt(line, src, 10)
	}
	return append(line, `,"attrs":{`...)
}

// end finishes the record that open began.
func (b *Builder) end(line []byte) {
	line = bulk.Close(line, '}')
	b.out.Buf = append(line, '}')
	b.out.EndLine()
}

// add writes an instance that nothing else may share.
func (b *Builder) add(entity string, attrs ...attr) ID {
	id := b.newID()
	line := b.open(id, entity, 0)
	b.end(b.appendAttrs(line, attrs))
	return id
}

// share writes an instance unless an equal one is written already.
func (b *Builder) share(entity string, attrs ...attr) ID { return b.shareWithin("", entity, attrs...) }

// shareWithin shares an instance only with those of the same circle.
func (b *Builder) shareWithin(circle, entity string, attrs ...attr) ID {
	spelled := append(b.instances.scratch[:0], circle...)
	spelled = append(spelled, entity...)
	spelled = b.appendAttrs(spelled, attrs)
	b.instances.scratch = spelled
	id := b.instances.byDigest.At(digest.Of(spelled))
	if *id == 0 {
		*id = b.newID()
		line := b.open(*id, entity, 0)
		b.end(append(line, spelled[len(circle)+len(entity):]...))
	}
	return *id
}

// shareIfAllowed writes a placement or a shape, which IFC2X3 gives to exactly one product each.
func (b *Builder) shareIfAllowed(entity string, attrs ...attr) ID {
	if b.has.sharedShapes {
		return b.share(entity, attrs...)
	}
	return b.add(entity, attrs...)
}

// once writes something that both mappers may need, unless either has. Stored streams hold the keys, so they never
// change.
func (b *Builder) once(key string, write func() ID) ID {
	if id, isWritten := b.settings.Shared[key]; isWritten {
		return id
	}
	id := write()
	b.settings.Shared[key] = id
	b.instances.offered[key] = id
	return id
}

// object writes a rooted instance that a user would look at.
func (b *Builder) object(entity string, who steel.Identity, attrs ...attr) Object {
	history := b.history
	if who.History != nil {
		history = b.ownerHistory(who.History)
	}
	id := b.numberFor(who)
	line := b.open(id, entity, who.Src)
	line = appendGUID(line, who.GUID)
	line = b.appendAttrs(line, []attr{
		ref("OwnerHistory", history),
		label("Name", who.Name),
		text("Description", who.Description),
	})
	b.end(b.appendAttrs(line, attrs))
	return Object{id, who.GUID}
}

// rooted writes a relation or a property set. It has an owner history only where one is demanded.
func (b *Builder) rooted(entity string, g guid.GUID, attrs ...attr) ID {
	id := b.newID()
	line := b.open(id, entity, 0)
	line = appendGUID(line, g)
	if !b.has.optionalHistory {
		line = b.appendAttrs(line, []attr{ref("OwnerHistory", b.history)})
	}
	b.end(b.appendAttrs(line, attrs))
	return id
}
