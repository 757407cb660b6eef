package stream

import (
	"errors"
	"fmt"
	"math"
	"reflect"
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

// wrappingDepth is the most that JSON adds to the depth of a value: in a header, four levels and a reference's own.
const wrappingDepth = 5

// Record is one line of a stream: an entity, or an "@" record such as a note.
type Record struct {
	line     string
	parsed   bool // and so was checked; a Writer checks the others
	dropped  bool
	inserted *[]Record // behind a pointer, so that records can be compared with ==
}

// NewRecord returns a record of a type, for Set to fill. An entity needs an "id", and "attrs" or "args": a Writer
// refuses one that lacks them.
func NewRecord(recordType string) *Record {
	line, _ := sjson.Set("{}", "type", recordType) // Neither this path nor a string can be refused.
	return &Record{line: line}
}

// Parse reads a JSON object as a record.
func Parse(text string) (*Record, error) {
	record := &Record{line: text, parsed: true}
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

// Set writes a value at an sjson path. The value is anything that encoding/json can write.
func (r *Record) Set(path string, value any) error {
	edited, err := set(r.line, path, value)
	if err == nil {
		r.line = edited
	}
	return err
}

// set is sjson.Set, but for the numbers that sjson would write although JSON has none such.
func set(object, path string, value any) (string, error) {
	if number := reflect.ValueOf(value); number.CanFloat() {
		if math.IsNaN(number.Float()) || math.IsInf(number.Float(), 0) {
			return "", fmt.Errorf("%s: JSON cannot hold the number %v", path, value)
		}
	}
	return sjson.Set(object, path, value)
}

// Delete removes the value at an sjson path, if there is one. That is how an attribute is unset.
func (r *Record) Delete(path string) error {
	edited, err := sjson.Delete(r.line, path)
	if err == nil {
		r.line = edited
	}
	return err
}

// Drop leaves the record out when it is written.
func (r *Record) Drop() { r.dropped = true }

// Insert has other records written after this one, or in its place if it is dropped. It takes them as they are now,
// so one record can be changed and inserted again.
func (r *Record) Insert(others ...*Record) {
	if r.inserted == nil {
		r.inserted = new([]Record)
	}
	for _, other := range others {
		if other == nil {
			other = &Record{} // A Writer refuses it.
		}
		followers := other.insertions()
		*r.inserted = append(*r.inserted, Record{line: other.line, dropped: other.dropped})
		*r.inserted = append(*r.inserted, followers...)
	}
}

func (r *Record) insertions() []Record {
	if r.inserted == nil {
		return nil
	}
	return *r.inserted
}

// String returns the record's line.
func (r *Record) String() string { return r.line }

// check asks for sound JSON, and for the keys that every record of its sort has.
func (r *Record) check() error {
	if err := checkJSON(r.line); err != nil {
		return err
	}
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
