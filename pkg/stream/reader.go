package stream

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/lines"
)

// ErrCutShort means that a stream's end record is missing.
var ErrCutShort = errors.New("the stream has no @end record: an earlier stage failed, or the stream was cut short")

// Reader reads a stream, and refuses one without its header or its end.
type Reader struct {
	lines  *lines.Reader
	header Header
	notes  []*Note
	ended  bool
	err    error
}

// NewReader reads the header. The stream may be packed with gzip or zip, or be in UTF-16.
func NewReader(in io.Reader) (*Reader, error) {
	source, err := lines.Open(in)
	if err != nil {
		return nil, err
	}
	r := &Reader{lines: source}
	line, ok := r.lines.Next()
	switch {
	case r.lines.Err() != nil:
		return nil, r.lines.Err()
	case !ok:
		return nil, errors.New("the input is empty: an earlier stage failed, or no file was given")
	case !strings.HasPrefix(strings.TrimSpace(line), "{"):
		return nil, errors.New("the input is not a record stream; a STEP file goes through step2json first")
	}
	r.header = Header(strings.Clone(line))
	if err := r.header.check(); err != nil {
		return nil, err
	}
	return r, nil
}

// Header returns the stream's first line.
func (r *Reader) Header() Header { return r.header }

// Notes returns the notes that have been read so far. Next returns each as a record too.
func (r *Reader) Notes() []*Note { return r.notes }

// Next returns the next record between the header and the end, notes and other "@" records included. It returns nil
// at the end or at an error, which Err tells apart. The record is the caller's to keep.
func (r *Reader) Next() *Record {
	if r.ended || r.err != nil {
		return nil
	}
	line, ok := r.lines.Next()
	if !ok {
		r.err = ErrCutShort
		return nil
	}
	record, err := Parse(strings.Clone(line))
	switch {
	case err == nil:
		err = r.follow(record)
	case r.lines.Exhausted():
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
		if _, more := r.lines.Next(); more {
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
func (r *Reader) Err() error { return cmp.Or(r.lines.Err(), r.err) }

// AtLine adds the number of the line last read to an error.
func (r *Reader) AtLine(err error) error { return fmt.Errorf("line %d: %w", r.lines.Number(), err) }
