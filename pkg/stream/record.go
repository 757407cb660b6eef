package stream

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/tidwall/gjson"
	"github.com/tidwall/sjson"
)

// Limits on what a record may hold.
const (
	MaxDepth = 64      // of lists and objects within an attribute
	MaxID    = 1 << 53 // the largest integer that jq keeps exactly
)

// wrappingDepth is what a record, its attributes and a typed or complex value add to the depth of a value.
const wrappingDepth = 4

// Record is one line of a stream: an entity, or an "@" record such as a note.
type Record struct {
	line     string
	dropped  bool
	inserted []*Record
}

// NewRecord returns a record of a type, for Set to fill. An entity needs an "id", and "attrs" or "args".
func NewRecord(recordType string) *Record {
	line, _ := sjson.Set("{}", "type", recordType) // Neither this path nor a string can be refused.
	return &Record{line: line}
}

// Parse reads one line of JSON as a record.
func Parse(line string) (*Record, error) {
	if err := checkJSON(line); err != nil {
		return nil, err
	}
	record := &Record{line: line}
	if err := record.check(); err != nil {
		return nil, err
	}
	return record, nil
}

// Type returns the record's type, such as "located_part", "IfcBeam" or "@note".
func (r *Record) Type() string { return r.Get("type").Str }

// IsEntity tells an entity from an "@" record.
func (r *Record) IsEntity() bool { return !strings.HasPrefix(r.Type(), "@") }

// ID returns an entity's number.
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

// Drop leaves the record out when it is written.
func (r *Record) Drop() { r.dropped = true }

// Insert has other records written after this one, or in its place if it is dropped.
func (r *Record) Insert(others ...*Record) { r.inserted = append(r.inserted, others...) }

// String returns the record's line.
func (r *Record) String() string { return r.line }

// check asks for the keys that every record of its sort has.
func (r *Record) check() error {
	recordType := r.Type()
	switch {
	case recordType == "":
		return errors.New(`the record has no "type"`)
	case !r.IsEntity():
		return nil
	case !isID(r.Get("id")):
		return fmt.Errorf(`%s needs an "id" from 0 to 2^53`, quote.Short(recordType))
	case r.Get("attrs").IsObject() == r.Get("args").IsArray():
		return fmt.Errorf(`#%d %s needs either an "args" list or an "attrs" object`, r.ID(), quote.Short(recordType))
	}
	return nil
}

func isID(value gjson.Result) bool {
	whole := value.Type == gjson.Number && value.Num == math.Trunc(value.Num)
	// As a float, MaxID+1 equals MaxID.
	return whole && value.Num >= 0 && value.Num <= MaxID && value.Int() <= MaxID
}

// checkJSON bounds the depth first, since gjson recurses.
func checkJSON(line string) error {
	if depthOf(line) > MaxDepth+wrappingDepth {
		return fmt.Errorf("values are nested deeper than the limit of %d", MaxDepth)
	}
	if !gjson.Valid(line) || !gjson.Parse(line).IsObject() {
		return fmt.Errorf("not a JSON object: %s", quote.Short(line))
	}
	return nil
}

func depthOf(line string) (deepest int) {
	depth := 0
	quoted := false
	for at := 0; at < len(line); at++ {
		switch c := line[at]; {
		case c == '\\':
			at++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '[' || c == '{':
			depth++
			deepest = max(deepest, depth)
		case c == ']' || c == '}':
			depth--
		}
	}
	return deepest
}
