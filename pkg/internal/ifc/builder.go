// Package ifc writes IFC records. Mappers say what they mean; only this package knows how IFC2X3, IFC4 and
// IFC4X3 spell it.
//
// Instances are numbered in the order in which they are written, so the order of calls shows in the output.
package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Settings are fixed for a run of a mapper.
type Settings struct {
	Version          Version
	ReferenceView    bool // see Target
	MetricQuantities bool

	Stage     string
	Units     units.System
	Fine      body.Fineness
	Project   steel.Project
	Renumber  bool            // the source's numbers are too high to keep
	Highest   ID              // new instances are numbered above it
	Shared    map[string]ID   // what an earlier mapper wrote for both
	Translate func(src int64) // is told of each instance of the source that an object stands for
}

// Builder appends records to a stream.
type Builder struct {
	settings  Settings
	has       capabilities
	names     spellings
	tolerance float64 // points closer than this are one
	decimals  int     // of a length

	out       *bulk.Writer
	instances instances
	shortened []string // labels to note at the end, since the builder may run beside the log's other writer

	history  ID // the project's owner history
	model    ID // the context of all shapes
	building ID // the first, which analysis models serve
	origin   ID // its placement

	buildings      []Container
	defaultStoreys map[int]Container // by building
	mergedSites    bool              // sites were left out, which is noted at the end

	sharedPlacement ID // of structural items

	layers          []*layer
	typeNames       uniqueNames
	lostConnections bool // the view has no place for them, which is noted at the end

	written   written
	relations relations
	setKey    []byte           // reused for the key of each property set
	measured  []steel.Property // reused for each set of quantities
}

// written remembers what is written already, by what it was made from.
type written struct {
	contexts  map[string]ID
	histories map[*steel.History]ID
	materials map[*steel.Material]ID
	sections  map[*steel.Section]writtenSection
	profiles  map[profileUse]ID
	groups    digest.Table[relation] // by the group's GUID
	sets      digest.Table[relation] // by the set's key
	setNames  digest.Table[[]string]
}

// NewBuilder writes what every IFC file needs, unless an earlier mapper has.
func NewBuilder(out *bulk.Writer, settings Settings) *Builder {
	b := &Builder{
		settings:       settings,
		has:            capabilitiesOf(settings),
		names:          dialects[settings.Version].names,
		tolerance:      settings.Fine.Tolerance,
		decimals:       lengthDecimals(settings.Units),
		out:            out,
		defaultStoreys: map[int]Container{},
		instances:      instances{highest: settings.Highest, offered: map[string]ID{}},
		relations:      relations{byKey: map[relationKey]relation{}},
		written: written{
			contexts:  map[string]ID{},
			histories: map[*steel.History]ID{},
			materials: map[*steel.Material]ID{},
			sections:  map[*steel.Section]writtenSection{},
			profiles:  map[profileUse]ID{},
		},
	}
	b.writeProject()
	return b
}

// Close writes the relations that were gathered, and tells a later mapper what it can reuse.
func (b *Builder) Close(log *note.Log) {
	b.writeRelations()
	b.writeLayers()
	for _, text := range b.shortened {
		log.Add(note.TextShortened, 0, "%q is cut to IFC's %d characters", text, longestLabel)
	}
	if b.mergedSites {
		log.Add(note.DataFailed, 0, "this version of IFC allows one site, so every building stands on the first")
	}
	if b.lostConnections {
		log.Add(note.OutsideView, 0, "the reference view does not say which elements are joined, so that is left out")
	}
	b.out.Meta("@shared", bulk.Field{Key: "ids", Value: b.instances.offered})
}
