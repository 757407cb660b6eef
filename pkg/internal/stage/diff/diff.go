// Package diff is the last stage of cis2-diff. It loads two normalized streams, and prints what package compare finds.
package diff

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Read takes one export from a normalized stream. It prints the warnings that no earlier stage has, and fails a
// strict run that has any.
func Read(in io.Reader, options physical.Options, log *note.Log) (*compare.Export, error) {
	reader, err := cis2.Open(in)
	if err != nil {
		return nil, err
	}
	model, err := cis2.Load(reader, cis2.Loading{Wanted: compare.Wanted}, log)
	if err != nil {
		return nil, err
	}
	export, err := compare.Read(model, options)
	if err != nil {
		return nil, err
	}
	earlier := reader.Stream.Notes()
	log.Forget(earlier)
	return export, log.Close(earlier)
}

// Format is a way to print changes.
type Format string

// The formats.
const (
	Records Format = "json"
	Table   Format = "table"
	Page    Format = "html" // The viewer writes it, after Mark.
)

// Write prints the changes from one export to another, and says their total.
func Write(out io.Writer, older, newer *compare.Export, format Format, log *note.Log) error {
	r := report{newer: newer, changes: compare.Changes(older, newer)}
	write := r.writeRecords
	if format == Table {
		write = r.writeTable
	}
	if err := write(out); err != nil {
		return err
	}
	log.Say("%s", r.total())
	return nil
}
