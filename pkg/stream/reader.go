package stream

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
)

// ErrCutShort means that a stream's end record is missing.
var ErrCutShort = errors.New("the stream has no @end record: an earlier stage failed, or the stream was cut short")

// Reader reads a stream, and refuses one without its header or its end.
type Reader struct {
	lines  lines
	header Header
	notes  []*Note
	ended  bool
	err    error
}

// NewReader reads the header. The stream may be packed with gzip or zip, or be in UTF-16.
func NewReader(in io.Reader) (*Reader, error) {
	plain, err := unpack.Open(in, nil)
	if err != nil {
		return nil, err
	}
	r := &Reader{lines: lines{in: plain, buf: make([]byte, 0, readSize)}}
	line, ok := r.lines.nextObject()
	switch {
	case r.lines.err != nil:
		return nil, r.lines.err
	case !ok:
		return nil, errors.New("the input is empty: an earlier stage failed, or no file was given")
	case !strings.HasPrefix(strings.TrimSpace(line), "{"):
		return nil, errors.New("the input is not a record stream; a STEP file goes through step2json first")
	}
	r.header, err = parseHeader(strings.Clone(line))
	if err != nil {
		return nil, err
	}
	return r, nil
}

// Header returns the stream's first line.
func (r *Reader) Header() Header { return r.header }

// Notes returns the notes that have been read so far.
func (r *Reader) Notes() []*Note { return r.notes }

// Next returns the next record between the header and the end, or nil at the end or at an error.
func (r *Reader) Next() *Record {
	line, ok := r.NextLine()
	if !ok {
		return nil
	}
	return r.ParseLine(line)
}

// NextLine is the first half of Next, for a filter that has a faster way to read some entity lines. The line is
// unchecked, and is valid only until the next call. Every line that the filter does not know to be an entity must
// go to ParseLine.
func (r *Reader) NextLine() (line string, ok bool) {
	if r.ended || r.err != nil {
		return "", false
	}
	line, ok = r.lines.nextObject()
	if !ok {
		r.err = ErrCutShort
	}
	return line, ok
}

// ParseLine is the second half of Next: it takes the line that NextLine returned.
func (r *Reader) ParseLine(line string) *Record {
	record, err := Parse(strings.Clone(line))
	switch {
	case err == nil:
		err = r.follow(record)
	case r.lines.exhausted():
		err = fmt.Errorf("%w; %w", err, ErrCutShort)
	}
	if err != nil {
		r.err = r.AtLine(err)
	}
	if r.ended || r.err != nil {
		return nil
	}
	return record
}

// follow takes in what a record says about the stream itself.
func (r *Reader) follow(record *Record) error {
	switch record.Type() {
	case "@end":
		r.ended = true
		if _, more := r.lines.nextObject(); more {
			return errors.New("there are records after @end; streams cannot be joined")
		}
	case "@header":
		return errors.New("a second @header; streams cannot be joined")
	case "@note":
		n, err := parseNote(record)
		if err != nil {
			return err
		}
		r.notes = append(r.notes, n)
	}
	return nil
}

// Err returns what stopped Next, or nil if that was the end record.
func (r *Reader) Err() error { return cmp.Or(r.lines.err, r.err) }

// AtLine adds the number of the line last read to an error.
func (r *Reader) AtLine(err error) error { return fmt.Errorf("line %d: %w", r.lines.number, err) }
