package view

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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
		packed, err := viewer.Read(in, options, log)
		if err != nil {
			return err
		}
		return write(packed, out)
	}
}
