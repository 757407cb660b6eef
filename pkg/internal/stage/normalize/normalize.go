// Package normalize is cis2-normalize: it makes raw CIS/2 records plain.
package normalize

import (
	"io"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Options are cis2-normalize's flags.
type Options struct {
	Units    string                // "" for the source's own length unit
	Supplied map[string]units.Unit // by units.Key of a unit's name, or of a quantity that has no unit
	Sections *section.Catalogue
	YUp      bool
	Project  string
	Chosen   assume.Choices

	UnknownSections io.Writer // may be nil
}

// normalizer writes the instances of a model, one at a time, by appending to out.
type normalizer struct {
	options Options
	model   *store.Store
	log     *note.Log
	units   *unitFinder
	plans   []*plan // by kind
	out     []byte

	scales           map[unitUse]float64
	guids            digest.Table[int64] // one more than the number of the item that has each
	sap2000EndForces map[int32]bool

	sections namedSections
}

// Run reads a raw stream and writes the normalized one.
func Run(in io.Reader, out io.Writer, options Options, log *note.Log) error {
	reader, err := bulk.NewReader(in)
	if err != nil {
		return err
	}
	if err := checkHeader(reader.Stream.Header()); err != nil {
		return err
	}
	model, forwarded, err := load(reader, log)
	if err != nil {
		return err
	}
	log.NameOwners = func(notes []*note.Note) { cis2.NameOwners(model, notes) }
	n := newNormalizer(model, reader.Stream.Header(), options)
	w := bulk.NewWriter(out)
	w.Line(string(n.header(reader.Stream.Header())))
	for _, line := range forwarded {
		w.Line(line)
	}
	if err := n.writeRecords(w); err != nil {
		return err
	}
	if options.UnknownSections != nil {
		if err := n.writeUnknownSections(options.UnknownSections); err != nil {
			return err
		}
	}
	n.warnOfIncrement()
	n.account().Write(w)
	return w.End(log, reader.Stream.Notes())
}

func newNormalizer(model *store.Store, header stream.Header, options Options) *normalizer {
	n := &normalizer{
		options: options,
		model:   model,
		log:     model.Log,
		units:   newUnitFinder(model, options),
		plans:   make([]*plan, len(model.Kinds)),
		scales:  map[unitUse]float64{},
	}
	n.sap2000EndForces = n.findSAP2000EndForces(header)
	return n
}

func (n *normalizer) writeRecords(w *bulk.Writer) error {
	for index := 0; index < n.model.Len() && n.units.fatal == nil && w.Err() == nil; index++ {
		in := n.model.At(index)
		if n.planOf(in.Kind).dropped {
			continue
		}
		n.out = w.Buf
		n.record(in)
		w.Buf = n.out
		w.EndLine()
	}
	return n.units.fatal
}

// sourceLayout has the "@" records that only serve to write the source's own text again.
var sourceLayout = []string{"@comment", "@data", "@anchor", "@reference", "@reals", "@bad-ref"}

// load also returns the "@" records that go on to the next stage.
func load(reader *bulk.Reader, log *note.Log) (model *store.Store, forwarded []string, err error) {
	loader := store.NewLoader(cis2.Dialect(), log, func(*store.Kind) bool { return true })
	for record := reader.Next(); record != nil; record = reader.Next() {
		if record.IsEntity() {
			if err := loader.Add(record); err != nil {
				return nil, nil, reader.Stream.AtLine(err)
			}
		} else if !slices.Contains(sourceLayout, record.Type) {
			forwarded = append(forwarded, strings.Clone(record.Line))
		}
	}
	return loader.Finish(), forwarded, reader.Stream.Err()
}

// warnOfIncrement tells a file that only updates an earlier export, and so is no whole model.
func (n *normalizer) warnOfIncrement() {
	for in := range n.model.All("managed_data_deleted") {
		n.log.Add(note.Incremental, in.ID, "the file deletes items of an earlier export (managed_data_deleted), "+
			"so it may hold only what has changed; export the whole model to be sure")
	}
}
