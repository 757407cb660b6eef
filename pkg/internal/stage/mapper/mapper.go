// Package mapper is the frame that map-geometry and map-analysis run in. It forwards the stream, loads the model,
// takes up what the other mapper left, and gives the account.
package mapper

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

const (
	// Receivers cannot read numbers from 2^31 up. Keeping only those below half of that leaves room for new ones.
	highestKept = 1 << 30
	// highestFollowed leaves a second mapper half of that room.
	highestFollowed = math.MaxInt32 - highestKept/2
)

// Mapper is a stage that adds IFC records.
type Mapper struct {
	Name    string
	Target  ifc.Target // what it leaves unset follows the stream
	Wanted  func(stream.Header, *store.Kind) bool
	Map     func(*Job) error
	Foreign Domain   // the half of the model that it leaves to the other mapper
	Omitted []string // the entities that the user asked to leave out
}

// Job is what a mapper works with.
type Job struct {
	Target  ifc.Target
	Model   *cis2.Model
	Facts   *facts.Reader
	Builder *ifc.Builder
	Ties    *Ties
	Steel   *account.Steel // for the mapper that writes the products to fill in
}

// Run forwards a normalized stream, and appends the mapper's records.
func (m Mapper) Run(in io.Reader, out io.Writer, log *note.Log) error {
	reader, err := cis2.Open(in)
	if err != nil {
		return err
	}
	header := reader.Stream.Header()
	target, err := m.target(header)
	if err != nil {
		return err
	}
	w := bulk.NewWriter(out)
	w.Line(string(withTarget(header, target).With("mappers.-1", m.Name)))
	left := newLeftovers(header)
	model, err := cis2.Load(reader, cis2.Loading{
		Wanted: func(kind *store.Kind) bool { return m.Wanted(header, kind) },
		See: func(record *bulk.Record) error {
			if err := left.take(record); err != nil {
				return reader.Stream.AtLine(err)
			}
			w.Line(record.Line)
			return w.Err()
		},
	}, log)
	if err != nil {
		return err
	}
	if left.highestIFC > highestFollowed {
		return fmt.Errorf("IFC record #%d is numbered too high for more to follow it", left.highestIFC)
	}
	job := &Job{Target: target, Model: model, Facts: facts.NewReader(model), Ties: left.ties}
	job.Builder = ifc.NewBuilder(w, m.settings(job, left))
	if err := m.Map(job); err != nil {
		return err
	}
	job.Ties.write(job.Builder, w)
	job.Builder.Close(log)
	if job.Steel != nil {
		job.Steel.Write(w)
	}
	omitted := m.Omitted
	if job.Target.ReferenceView { // That view has no analysis model, and a note says so.
		omitted = slices.Concat(omitted, Analytical)
	}
	auditor{model.Store, m.Foreign, omitted}.run()
	takeAccount(m.Name, job, left).Write(w)
	return w.End(log, reader.Stream.Notes())
}

func (m Mapper) settings(job *Job, left *leftovers) ifc.Settings {
	settings := ifc.Settings{
		Version:          job.Target.Version,
		ReferenceView:    job.Target.ReferenceView,
		MetricQuantities: job.Target.MetricQuantities,
		Stage:            m.Name,
		Units:            job.Model.Units,
		Fine:             job.Model.Fine,
		Project:          job.Facts.Project(),
		Shared:           left.shared,
		Renumber:         left.highestSource > highestKept,
		Highest:          ifc.ID(left.highestIFC),
		Translate:        func(src int64) { left.translated.Set(src, true) },
	}
	if settings.Renumber {
		job.Model.Store.Log.Add(note.Renumbered, 0, "the source's instance numbers are too high for receivers, "+
			`so IFC objects are numbered anew; "src" has the old numbers`)
	} else {
		settings.Highest = max(settings.Highest, ifc.ID(left.highestSource))
	}
	return settings
}
