package viewer

import (
	"io"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Read packs the model of a normalized stream, with all its notes. It prints the warnings that no earlier stage has,
// and fails a strict run that has any.
func Read(in io.Reader, options physical.Options, log *note.Log) (*Builder, error) {
	reader, err := cis2.Open(in)
	if err != nil {
		return nil, err
	}
	model, err := cis2.Load(reader, cis2.Loading{Wanted: func(*store.Kind) bool { return true }}, log)
	if err != nil {
		return nil, err
	}
	describer := facts.NewReader(model)
	packed := newBuilder(model)
	if err := packed.addProducts(describer, options); err != nil {
		return nil, err
	}
	if len(options.Only) == 0 { // A few parts have no analysis model of their own.
		packed.addAnalysis(describer)
	}

	earlier := reader.Stream.Notes()
	log.Forget(earlier)
	packed.addNotes(slices.Concat(earlier, log.Notes()))
	return packed, log.Close(earlier)
}
