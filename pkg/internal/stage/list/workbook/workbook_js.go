package workbook

import (
	"errors"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Stage returns a stage that fails. A browser does without workbooks, whose library would add megabytes to it.
func Stage(physical.Options) command.Stage {
	return func(io.Reader, io.Writer, *note.Log) error {
		return errors.New("workbooks are not written in a browser; choose csv, or run the cis2ifc program")
	}
}
