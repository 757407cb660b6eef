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
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		packed, err := viewer.Read(in, options, log)
		if err != nil {
			return err
		}
		return packed.WritePage(out)
	}
}
