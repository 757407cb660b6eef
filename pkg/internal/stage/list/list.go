// Package list is json2csv: the parts of a normalized model, counted and weighed. The workbook is a package of its
// own, so that json2csv does not link what writes it.
package list

import (
	"io"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/takeoff"
)

// Read takes off a normalized stream, and returns the notes of the whole run too. It prints the warnings that no
// earlier stage has, and fails a strict run that has any.
func Read(in io.Reader, options physical.Options, log *note.Log) (*takeoff.Takeoff, []*note.Note, error) {
	reader, err := cis2.Open(in)
	if err != nil {
		return nil, nil, err
	}
	model, err := cis2.Load(reader, cis2.Loading{Wanted: physical.Wanted}, log)
	if err != nil {
		return nil, nil, err
	}
	counted := takeoff.New(model.Units)
	if err := physical.NewScene(model, facts.NewReader(model), options).Walk(counted.Add); err != nil {
		return nil, nil, err
	}
	earlier := reader.Stream.Notes()
	log.Forget(earlier)
	return counted, slices.Concat(earlier, log.Notes()), log.Close(earlier)
}
