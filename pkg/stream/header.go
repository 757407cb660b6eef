package stream

import (
	"errors"
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/tidwall/gjson"
	"github.com/tidwall/sjson"
)

// Version is the format version of the streams that this release writes.
const Version = 1

// Header is the first line of a stream. Each stage adds its keys and keeps the others.
type Header string

// NewHeader returns the header of a new stream, whose entities are of the named schema.
func NewHeader(schema string) Header {
	return Header(`{"type":"@header"}`).With("stream", Version).With("schema", schema)
}

func parseHeader(line string) (Header, error) {
	if err := checkJSON(line); err != nil {
		return "", fmt.Errorf("line 1: %w", err)
	}
	header := Header(line)
	if header.Get("type").String() != "@header" {
		return "", errors.New(
			`the stream does not start with its @header record; a jq filter must let the "@" records pass`)
	}
	if version := header.Get("stream"); version.Type != gjson.Number || version.Num != Version {
		given := quote.Short(version.Raw)
		return "", fmt.Errorf("the stream has format version %s, and this program reads version %d", given, Version)
	}
	return header, nil
}

// Get reads a value by its gjson path, such as "units.length".
func (h Header) Get(path string) gjson.Result { return gjson.Get(string(h), path) }

// With returns the header with a value set at an sjson path. A malformed path, or a value that JSON cannot hold,
// leaves it as it is.
func (h Header) With(path string, value any) Header {
	edited, err := sjson.Set(string(h), path, value)
	if err != nil {
		return h
	}
	return Header(edited)
}

// Normalized tells whether the stream has been through cis2-normalize.
func (h Header) Normalized() bool { return h.Get("units.length").Exists() }
