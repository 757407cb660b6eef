// Package mapper is the frame that map-geometry and map-analysis run in. It forwards the stream, loads the model,
// takes up what the other mapper left, and gives the account.
package mapper

import (
	"fmt"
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

// write appends the mapper's records and its account, and updates what is left for the next.
func (m Mapper) write(w *bulk.Writer, model *cis2.Model, target ifc.Target, left *leftovers) error {
	if left.highestIFC > highestFollowed {
		return fmt.Errorf("IFC record #%d is numbered too high for more to follow it", left.highestIFC)
	}
	job := &Job{Target: target, Model: model, Facts: facts.NewReader(model), Ties: left.ties}
	job.Builder = ifc.NewBuilder(w, m.settings(job, left))
	if err := m.Map(job); err != nil {
		return err
	}
	job.Ties.write(job.Builder, w)
	job.Builder.Close(model.Store.Log)
	left.highestIFC = int64(job.Builder.Highest())
	if job.Steel != nil {
		job.Steel.Write(w)
	}
	omitted := m.Omitted
	if target.ReferenceView { // That view has no analysis model, and a note says so.
		omitted = slices.Concat(omitted, Analytical)
	}
	auditor{model.Store, m.Foreign, omitted}.run()
	left.account = takeAccount(m.Name, model.Store, left)
	left.account.Write(w)
	return nil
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
