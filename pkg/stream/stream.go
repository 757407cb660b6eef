// Package stream is for writing filters of your own on the record stream that docs/stream.md defines.
package stream

import (
	"fmt"
	"io"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
	"github.com/tidwall/gjson"
	"github.com/tidwall/sjson"
)

// Record is one entity of a stream.
type Record struct {
	line    string
	dropped bool
}

// Type returns the record's type, such as "located_part" or "IfcBeam".
func (r *Record) Type() string { return r.Get("type").Str }

// ID returns the record's number.
func (r *Record) ID() int64 { return r.Get("id").Int() }

// Get reads a value by its gjson path, such as "attrs.item_name".
func (r *Record) Get(path string) gjson.Result { return gjson.Get(r.line, path) }

// Set writes a value at an sjson path.
func (r *Record) Set(path string, value any) error {
	edited, err := sjson.Set(r.line, path, value)
	if err == nil {
		r.line = edited
	}
	return err
}

// Drop leaves the record out of the output.
func (r *Record) Drop() { r.dropped = true }

// Filter copies a stream, and lets edit see and change each entity on the way. "@" records pass as they are. If
// the input is cut short or edit fails, the output gets no end record, so the next stage fails too.
func Filter(in io.Reader, out io.Writer, edit func(*Record) error) error {
	reader, err := wire.NewReader(in)
	if err != nil {
		return err
	}
	writer := wire.NewWriter(out)
	writer.Line(string(reader.Header))
	for next := reader.Next(); next != nil && writer.Err() == nil; next = reader.Next() {
		record := &Record{line: strings.Clone(next.Line)}
		if next.IsEntity() {
			if err := edit(record); err != nil {
				return reader.AtLine(fmt.Errorf("#%d: %w", next.ID, err))
			}
		}
		if !record.dropped {
			writer.Line(record.line)
		}
	}
	if err := reader.Err(); err != nil {
		return err
	}
	writer.Line(wire.EndRecord)
	return writer.Flush()
}
