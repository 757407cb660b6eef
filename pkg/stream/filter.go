// Package stream reads and writes the record stream that docs/stream.md defines. It is for filters of your own, and
// the project's filters are built on it.
//
// [Filter] is enough to edit, drop or insert entities. A [Reader] and a [Writer] also give the header and the notes,
// and let a filter see the whole model before it writes.
package stream

import (
	"fmt"
	"io"
)

// Filter copies a stream, and lets edit see and change each entity on the way. "@" records pass as they are. If
// the input is cut short or edit fails, the output gets no end record, so the next stage fails too.
func Filter(in io.Reader, out io.Writer, edit func(*Record) error) error {
	reader, err := NewReader(in)
	if err != nil {
		return err
	}
	writer := NewWriter(out, reader.Header())
	for record := reader.Next(); record != nil; record = reader.Next() {
		if record.IsEntity() {
			id := record.ID()
			if err := edit(record); err != nil {
				return reader.AtLine(fmt.Errorf("#%d: %w", id, err))
			}
		}
		if err := writer.Write(record); err != nil {
			return err
		}
	}
	if err := reader.Err(); err != nil {
		return err
	}
	return writer.End()
}
