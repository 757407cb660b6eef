// Package bulk is the fast path for entity lines, of which a model has millions. It reads the compact spelling that
// our tools and `jq -c` write in one pass and without allocating, and writes lines by appending to a buffer.
// Everything else about a stream, and every other spelling, is left to pkg/stream and gjson.
package bulk

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Reader is a stream.Reader that takes entity lines by the fast path.
type Reader struct {
	Stream *stream.Reader
	record Record
}

// NewReader reads the header.
func NewReader(in io.Reader) (*Reader, error) {
	reader, err := stream.NewReader(in)
	if err != nil {
		return nil, err
	}
	return &Reader{Stream: reader}, nil
}

// Next returns the next record, or nil at the end record or an error. The record is valid until the next call.
func (r *Reader) Next() *Record {
	line, ok := r.Stream.NextLine()
	if !ok {
		return nil
	}
	if r.record.parseCompact(line) {
		return &r.record
	}
	parsed := r.Stream.ParseLine(line)
	if parsed == nil {
		return nil
	}
	r.record.respell(parsed)
	return &r.record
}
