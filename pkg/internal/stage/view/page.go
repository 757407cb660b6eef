package view

import (
	"io"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/viewer"
)

// PageStage returns the work of json2html: one HTML page that holds the model and its viewer.
func PageStage(options physical.Options) command.Stage {
	return viewerStage(options, (*viewer.Builder).WritePage)
}

// ModelStage returns a stage that writes the packed model alone, for a page that has the viewer already.
func ModelStage(options physical.Options) command.Stage {
	return viewerStage(options, (*viewer.Builder).WriteModel)
}

func viewerStage(options physical.Options, write func(*viewer.Builder, io.Writer) error) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		packed, err := pack(in, options, log)
		if err != nil {
			return err
		}
		return write(packed, out)
	}
}

func pack(in io.Reader, options physical.Options, log *note.Log) (*viewer.Builder, error) {
	reader, err := cis2.Open(in)
	if err != nil {
		return nil, err
	}
	model, err := cis2.Load(reader, cis2.Loading{Wanted: func(*store.Kind) bool { return true }}, log)
	if err != nil {
		return nil, err
	}
	describer := facts.NewReader(model)
	packed := viewer.NewBuilder(model)
	if err := packed.AddProducts(describer, options); err != nil {
		return nil, err
	}
	if len(options.Only) == 0 { // A few parts have no analysis model of their own.
		packed.AddAnalysis(describer)
	}

	earlier := reader.Stream.Notes()
	log.Forget(earlier)
	packed.AddNotes(slices.Concat(earlier, log.Notes()))
	return packed, log.Close(earlier)
}
