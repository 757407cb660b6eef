// Package wire reads and writes the record stream that docs/stream.md defines.
package wire

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"unsafe"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
	"github.com/tidwall/gjson"
)

// Version is the stream format that this program writes, and Release the version of the tools.
const (
	Version = 1
	Release = "1.0.0"
)

const (
	readSize = 512 << 10
	maxLine  = 256 << 20
)

// ErrCutShort means that the end record is missing.
var ErrCutShort = errors.New("the stream has no @end record: an earlier stage failed, or the stream was cut short")

// Reader reads a stream, and refuses one without its header or its end.
type Reader struct {
	Header Header
	Notes  []*note.Note // of earlier stages, as far as read

	in         io.Reader
	buf        []byte // buf[start:] is unread
	start      int
	lineNumber int
	atEOF      bool
	record     Record
	err        error
	done       bool
}

// NewReader reads the header.
func NewReader(in io.Reader) (*Reader, error) {
	plain, err := unpack.Open(in, nil)
	if err != nil {
		return nil, err
	}
	r := &Reader{in: plain, buf: make([]byte, 0, readSize)}
	line, ok := r.object()
	switch {
	case r.err != nil:
		return nil, r.err
	case !ok:
		return nil, errors.New("the input is empty: an earlier stage failed, or no file was given")
	case !strings.HasPrefix(strings.TrimSpace(line), "{"):
		return nil, errors.New("the input is not a record stream; a STEP file goes through step2json first")
	}
	r.Header, err = parseHeader(strings.Clone(line))
	return r, err
}

// Next returns the next record, or nil at the end record or an error. The record is valid until the next call.
func (r *Reader) Next() *Record {
	if r.done || r.err != nil {
		return nil
	}
	line, ok := r.object()
	if !ok {
		r.fail(ErrCutShort)
		return nil
	}
	record := &r.record
	if err := record.parse(line); err != nil {
		if r.atEOF && r.start == len(r.buf) {
			err = fmt.Errorf("%w; %w", err, ErrCutShort)
		}
		r.fail(r.AtLine(err))
		return nil
	}
	if !record.IsEntity() && !r.takeMeta(record) {
		return nil
	}
	return record
}

func (r *Reader) takeMeta(record *Record) (more bool) {
	switch record.Type {
	case "@end":
		r.done = true
		if _, more := r.object(); more {
			r.fail(r.AtLine(errors.New("there are records after @end; streams cannot be joined")))
		}
	case "@header":
		r.fail(r.AtLine(errors.New("a second @header; streams cannot be joined")))
	case "@note":
		n := &note.Note{Count: 1}
		if err := json.Unmarshal([]byte(record.Line), n); err != nil {
			r.fail(r.AtLine(fmt.Errorf("this @note cannot be read: %w", err)))
		}
		r.Notes = append(r.Notes, n)
	}
	return !r.done && r.err == nil
}

// Err returns what stopped Next, or nil if that was the end record.
func (r *Reader) Err() error { return r.err }

// AtLine adds the current line's number to err.
func (r *Reader) AtLine(err error) error { return fmt.Errorf("line %d: %w", r.lineNumber, err) }

func (r *Reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

// object returns the next line that is not blank. An object that jq spread over several lines is joined.
func (r *Reader) object() (string, bool) {
	line, ok := r.line()
	for ok && (line == "" || line[0] <= ' ' && strings.Trim(line, " \t\x1a") == "") {
		line, ok = r.line()
	}
	if line != "{" {
		return line, ok
	}
	joined := []byte("{")
	for ok && line != "}" && len(joined) < maxLine {
		line, ok = r.line()
		joined = append(joined, strings.TrimLeft(line, " \t")...)
	}
	return string(joined), true
}

func (r *Reader) line() (string, bool) {
	for searched := 0; r.err == nil; {
		rest := r.buf[r.start:]
		end := bytes.IndexByte(rest[searched:], '\n')
		switch {
		case end >= 0:
			rest = rest[:searched+end]
			r.start += len(rest) + 1
		case !r.atEOF:
			searched = len(rest)
			r.fill()
			continue
		case len(rest) == 0:
			return "", false
		default:
			r.start = len(r.buf)
		}
		r.lineNumber++
		return strings.TrimSuffix(View(rest), "\r"), true
	}
	return "", false
}

func (r *Reader) fill() {
	rest := r.buf[r.start:]
	switch {
	case len(rest) >= maxLine:
		r.fail(fmt.Errorf("line %d is longer than the limit of %d MiB", r.lineNumber+1, maxLine>>20))
		return
	case len(rest) == cap(r.buf):
		r.buf = append(make([]byte, 0, 2*len(rest)), rest...)
	case cap(r.buf) > readSize && len(rest) < readSize/2 && r.start > 0:
		r.buf = append(make([]byte, 0, readSize), rest...)
	case r.start > 0:
		r.buf = r.buf[:copy(r.buf, rest)]
	}
	r.start = 0
	n, err := r.in.Read(r.buf[len(r.buf):cap(r.buf)])
	r.buf = r.buf[:len(r.buf)+n]
	if r.atEOF = err == io.EOF; !r.atEOF && err != nil {
		r.fail(err)
	}
}

// View returns b as a string without copying it. The string is valid only while b is unchanged.
func View(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// Get reads a value of a line by its gjson path. The result owns its text.
func Get(line, path string) gjson.Result {
	return gjson.Parse(strings.Clone(gjson.Get(line, path).Raw))
}
