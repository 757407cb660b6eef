// Package cis2 says what the geometry of a normalized CIS/2 model means: its points, frames, curves, sections,
// analysis elements and supports. As in package store, whatever can fail the object being read is named Read....
package cis2

import (
	"errors"
	"fmt"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// DefaultSegments keeps a round bar's faceted volume within 0.3% of the true one.
const DefaultSegments = 48

// toleranceMM is the model's precision.
const toleranceMM = 0.001

// Model is a normalized CIS/2 model.
type Model struct {
	Store  *store.Store
	Header stream.Header
	Units  units.System
	Up     geom.Frame // turns the source's coordinates upright
	Fine   body.Fineness

	IsSAP2000        bool // that program wrote the file
	ResultsAreTurned bool // out of SAP2000's axes, by cis2-normalize

	Chosen assume.Choices
	Relied map[*assume.Convention]int // how often each convention has been asked for
	// Witness, if not nil, is shown each instance that is read by a convention.
	Witness func(store.Instance, *assume.Convention)

	frames   map[int32]placed
	sections sections
}

// Open reads the header of a stream, which must be normalized.
func Open(in io.Reader) (*bulk.Reader, error) {
	reader, err := bulk.NewReader(in)
	if err != nil {
		return nil, err
	}
	if !reader.Stream.Header().Normalized() {
		return nil, errors.New("the stream is not normalized; put cis2-normalize before this stage")
	}
	return reader, nil
}

// Loading says how a stage loads a model.
type Loading struct {
	// Wanted tells the kinds whose values the stage reads. Of the others only the numbers are kept.
	Wanted func(*store.Kind) bool
	// See, if not nil, is shown every record, including "@" records and those of mappers.
	See func(*bulk.Record) error
}

// Load reads the rest of a stream that Open has opened.
func Load(reader *bulk.Reader, loading Loading, log *note.Log) (*Model, error) {
	header := reader.Stream.Header()
	unit := header.Get("units.length")
	system, known := units.SystemNamed(unit.Str)
	if !known {
		return nil, fmt.Errorf("the header's length unit %s is not one of mm, m, in, ft", quote.Short(unit.Raw))
	}
	chosen, err := assume.Stored(header, assume.ByCheck, assume.ByUser)
	if err != nil {
		return nil, err
	}
	loader := store.NewLoader(Dialect(), log, loading.Wanted)
	for record := reader.Next(); record != nil; record = reader.Next() {
		if err := add(loader, record); err != nil {
			return nil, reader.Stream.AtLine(err)
		}
		if loading.See == nil {
			continue
		}
		if err := loading.See(record); err != nil {
			return nil, err
		}
	}
	if err := reader.Stream.Err(); err != nil {
		return nil, err
	}
	instances := loader.Finish()
	log.NameOwners = func(notes []*note.Note) { NameOwners(instances, notes) }
	return newModel(instances, header, system, chosen), nil
}

func add(loader *store.Loader, record *bulk.Record) error {
	switch {
	case !record.IsEntity() || record.IsIFC():
		return nil
	case !record.Named:
		return fmt.Errorf("#%d is a raw record; put cis2-normalize before this stage", record.ID)
	}
	return loader.Add(record)
}

func newModel(instances *store.Store, header stream.Header, system units.System, chosen assume.Choices) *Model {
	instances.Lengths = store.Lengths{MM: system.MM(), Unit: system.LengthName}
	m := &Model{
		Store:    instances,
		Header:   header,
		Units:    system,
		Up:       geom.World,
		Fine:     body.Fineness{Segments: DefaultSegments, Tolerance: units.Tidy(toleranceMM * system.MM())},
		Chosen:   chosen,
		Relied:   map[*assume.Convention]int{},
		frames:   map[int32]placed{},
		sections: newSections(),
	}
	m.IsSAP2000 = IsFromSAP2000(header)
	m.ResultsAreTurned = hasResultsTurned(header)
	if header.Get("up").Str == "y" {
		m.Up = geom.Frame{X: geom.X, Y: geom.Z, Z: geom.Y.Scale(-1)}
	}
	return m
}
