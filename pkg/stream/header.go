package stream

import (
	"errors"
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/tidwall/gjson"
)

// Version is the format version of the streams that this release writes.
const Version = 1

// Header is the first line of a stream. Each stage adds its keys and keeps the others.
type Header string

// NewHeader returns the header of a new stream, whose entities are of the named schema.
func NewHeader(schema string) Header {
	return Header(`{"type":"@header"}`).With("stream", Version).With("schema", schema)
}

func (h Header) check() error {
	if err := checkJSON(string(h)); err != nil {
		return fmt.Errorf("line 1: %w", err)
	}
	if h.Get("type").String() != "@header" {
		return errors.New(
			`the stream does not start with its @header record; a jq filter must let the "@" records pass`)
	}
	if version := h.Get("stream"); version.Type != gjson.Number || version.Num != Version {
		given := quote.Short(version.Raw)
		return fmt.Errorf("the stream has format version %s, and this program reads version %d", given, Version)
	}
	return nil
}

// Get reads a value by its gjson path, such as "units.length".
func (h Header) Get(path string) gjson.Result { return gjson.Get(string(h), path) }

// With returns the header with a value set at an sjson path. If that fails, as for a value that JSON cannot hold,
// it gives a header that a Writer refuses.
func (h Header) With(path string, value any) Header {
	edited, err := set(string(h), path, value)
	if err != nil || h == "" {
		return ""
	}
	return Header(edited)
}

// Normalized tells whether the stream has been through cis2-normalize.
func (h Header) Normalized() bool { return h.Get("units.length").Exists() }
