// Package bulk is the fast path for entity lines, of which a model has millions. It reads the compact spelling that
// our tools and `jq -c` write in one pass and without allocating, and writes lines by appending to a buffer.
// Everything else about a stream, and every other spelling, is left to pkg/stream and gjson.
package bulk

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/lines"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Reader is a stream.Reader that takes entity lines by the fast path.
type Reader struct {
	Stream *stream.Reader
	lines  *lines.Reader // those of Stream
	record Record
	ended  bool
}

// NewReader reads the header.
func NewReader(in io.Reader) (*Reader, error) {
	source, err := lines.Open(in)
	if err != nil {
		return nil, err
	}
	reader, err := stream.NewReader(lines.Shared{Reader: in, Lines: source})
	if err != nil {
		return nil, err
	}
	return &Reader{Stream: reader, lines: source}, nil
}

// Next returns the next record, or nil at the end record or an error. The record is valid until the next call.
func (r *Reader) Next() *Record {
	if r.ended {
		return nil
	}
	if line, ok := r.lines.Next(); ok {
		if r.record.parseCompact(line) {
			return &r.record
		}
		r.lines.Unread(line)
	}
	parsed := r.Stream.Next()
	if parsed == nil {
		r.ended = true
		return nil
	}
	r.record.respell(parsed)
	return &r.record
}
