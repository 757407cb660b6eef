// Package ifc writes IFC records. Mappers say what they mean; only this package knows how IFC2X3, IFC4 and
// IFC4X3 spell it.
package ifc

import (
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/zeebo/xxh3"
)

// Version is an IFC version, as --schema names it.
type Version string

// The versions.
const (
	IFC2X3 Version = "IFC2X3"
	IFC4   Version = "IFC4"
	IFC4X3 Version = "IFC4X3"
)

// ParseVersion reads a version in any case, with or without its addendum.
func ParseVersion(name string) (Version, bool) {
	name, _, _ = strings.Cut(strings.ToUpper(name), "_")
	v := Version(name)
	return v, v == IFC2X3 || v == IFC4 || v == IFC4X3
}

// SchemaName is the version as FILE_SCHEMA names it.
func (v Version) SchemaName() string {
	if v == IFC4X3 {
		return "IFC4X3_ADD2"
	}
	return string(v)
}

// View names the model view that is nearest to what a mapper writes.
func (v Version) View(analysis bool) string {
	switch {
	case analysis:
		return "StructuralAnalysisView"
	case v == IFC2X3:
		return "CoordinationView"
	}
	return "DesignTransferView"
}

// ID is the number of an IFC instance; 0 is none.
type ID int32

// Object is a rooted instance.
type Object struct {
	ID   ID
	GUID guid.GUID
}

// Settings are fixed for a run of a mapper.
type Settings struct {
	Version   Version
	Stage     string
	Units     units.System
	Fine      body.Fineness
	Project   steel.Project
	Renumber  bool          // the source's numbers are too high to keep
	Highest   ID            // new instances are numbered above it
	Shared    map[string]ID // what an earlier mapper wrote for both
	Translate func(src int64)
}

// Builder appends records to a stream.
type Builder struct {
	Settings
	w        *bulk.Writer
	has      capabilities
	names    spellings
	modern   bool // IFC4 or later
	decimals int
	scratch  []byte
	kept     idtable.Table[bool]
	same     map[digest]ID
	offered  map[string]ID

	shortened []string // noted at the end, since the builder may run beside the log's other writer

	history, building, model, origin ID
	histories                        map[*steel.History]ID
	materials                        map[*steel.Material]ID
	sections                         map[*steel.Section]writtenSection
	groups                           map[*steel.Group]ID
	relations
	properties
	shapes
	structure
}

// NewBuilder writes what every IFC file needs, unless an earlier mapper has.
func NewBuilder(w *bulk.Writer, settings Settings) *Builder {
	b := &Builder{Settings: settings, w: w, modern: settings.Version != IFC2X3,
		same: map[digest]ID{}, offered: map[string]ID{}, histories: map[*steel.History]ID{},
		materials: map[*steel.Material]ID{}, sections: map[*steel.Section]writtenSection{}, groups: map[*steel.Group]ID{}}
	b.has = dialects[settings.Version].has
	b.names = dialects[settings.Version].names
	b.decimals = 6 - int(math.Floor(math.Log10(settings.Units.MM())+1e-9))
	b.writeProject()
	return b
}

// Close writes the relations that were gathered, and tells a later mapper what it can reuse.
func (b *Builder) Close(log *note.Log) {
	b.writeRelations()
	for _, text := range b.shortened {
		log.Add(note.TextShortened, 0, "%q is cut to IFC's %d characters", text, longestLabel)
	}
	b.w.Meta("@shared", bulk.Field{Key: "ids", Value: b.offered})
}

func (b *Builder) newID() ID {
	b.Highest++
	return b.Highest
}

// numberFor returns the source's own number for the first object that stands for an instance.
func (b *Builder) numberFor(who steel.Identity) ID {
	if who.Src != 0 {
		b.Translate(who.Src)
	}
	if !who.KeepsNumber || b.Renumber || who.Src == 0 || b.kept.Get(who.Src) {
		return b.newID()
	}
	b.kept.Set(who.Src, true)
	return ID(who.Src)
}

func (b *Builder) open(id ID, entity string, src int64) []byte {
	out := bulk.AppendHead(b.w.Buf, int64(id), entity)
	if src != 0 {
		out = strconv.AppendInt(append(out, `,"src":`...), src, 10)
	}
	return append(out, `,"attrs":{`...)
}

func (b *Builder) end(out []byte) {
	b.w.Buf = append(bulk.Close(out, '}'), '}')
	b.w.EndLine()
}

// add writes an instance that nothing else may share.
func (b *Builder) add(entity string, attrs ...attr) ID {
	id := b.newID()
	b.end(b.appendAttrs(b.open(id, entity, 0), attrs))
	return id
}

// digest tells instances apart. With 96 bits, it and an ID fill 16 bytes.
type digest [3]uint32

// share writes an instance unless an equal one is written already.
func (b *Builder) share(entity string, attrs ...attr) ID {
	b.scratch = b.appendAttrs(append(b.scratch[:0], entity...), attrs)
	hash := xxh3.Hash128(b.scratch)
	key := digest{uint32(hash.Hi), uint32(hash.Lo >> 32), uint32(hash.Lo)}
	id, known := b.same[key]
	if !known {
		id = b.newID()
		b.same[key] = id
		b.end(append(b.open(id, entity, 0), b.scratch[len(entity):]...))
	}
	return id
}

// shareIfAllowed is for placements and shapes, which IFC2X3 gives to exactly one product each.
func (b *Builder) shareIfAllowed(entity string, attrs ...attr) ID {
	if b.modern {
		return b.share(entity, attrs...)
	}
	return b.add(entity, attrs...)
}

// once makes something that both mappers may need, unless either has made it.
func (b *Builder) once(key string, write func() ID) ID {
	id, known := b.Shared[key]
	if !known {
		id = write()
		b.Shared[key], b.offered[key] = id, id
	}
	return id
}

// object writes a rooted instance that a user would look at.
func (b *Builder) object(entity string, who steel.Identity, attrs ...attr) Object {
	history := b.history
	if who.History != nil {
		history = b.ownerHistory(who.History)
	}
	id := b.numberFor(who)
	out := appendGUID(b.open(id, entity, who.Src), who.GUID)
	out = b.appendAttrs(out, []attr{ref("OwnerHistory", history), label("Name", who.Name), text("Description", who.Description)})
	b.end(b.appendAttrs(out, attrs))
	return Object{id, who.GUID}
}

// rooted writes a relation or a property set, which needs an owner history only in IFC2X3.
func (b *Builder) rooted(entity string, g guid.GUID, attrs ...attr) ID {
	id := b.newID()
	out := b.appendAttrs(appendGUID(b.open(id, entity, 0), g), []attr{ref("OwnerHistory", b.history).when(!b.modern)})
	b.end(b.appendAttrs(out, attrs))
	return id
}

// spelled picks the name that this version uses.
func (b *Builder) spelled(inIFC2X3, later string) string {
	if b.modern {
		return later
	}
	return inIFC2X3
}
