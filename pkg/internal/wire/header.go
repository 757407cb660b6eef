package wire

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/tidwall/gjson"
	"github.com/tidwall/sjson"
)

// Header is the first line of a stream. Each stage adds its keys and keeps the others.
type Header string

func parseHeader(line string) (Header, error) {
	if err := validate(line); err != nil {
		return "", fmt.Errorf("line 1: %w", err)
	}
	if gjson.Get(line, "type").String() != "@header" {
		return "", errors.New(`the stream does not start with its @header record; a jq filter must let the "@" records pass`)
	}
	if version := gjson.Get(line, "stream"); version.Type != gjson.Number || version.Num != Version {
		return "", fmt.Errorf("the stream has format version %s, and this program reads version %d", note.Short(version.Raw), Version)
	}
	return Header(line), nil
}

// Get reads a value by its gjson path.
func (h Header) Get(path string) gjson.Result { return gjson.Get(string(h), path) }

// With returns the header with a value set at an sjson path.
func (h Header) With(path string, value any) Header {
	edited, err := sjson.Set(string(h), path, value)
	if err != nil { // Only a malformed path fails, and paths are constants.
		return h
	}
	return Header(edited)
}

// Normalized tells whether cis2-normalize wrote the stream.
func (h Header) Normalized() bool { return h.Get("units.length").Exists() }

// FileName returns a field of the source's FILE_NAME, such as "name" or "time_stamp".
func (h Header) FileName(field string) string {
	fields := map[string]string{"name": "0", "time_stamp": "1", "author": "2.0", "organization": "3.0", "originating_system": "5"}
	value := h.Get(`entities.#(type=="FILE_NAME").args.` + fields[field])
	return strings.TrimSpace(value.Str)
}
