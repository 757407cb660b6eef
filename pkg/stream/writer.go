package stream

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
)

const writeSize = 256 << 10

var errEnded = errors.New("the stream has ended already")

// Writer writes a stream. After its first error it writes nothing more, and every call returns that error.
type Writer struct {
	out *bufio.Writer
	err error
}

// NewWriter starts a stream with its header. If that is no sound header, Write and End say so.
func NewWriter(out io.Writer, header Header) *Writer {
	w := &Writer{out: bufio.NewWriterSize(out, writeSize)}
	if err := header.check(); err != nil {
		w.err = fmt.Errorf("the header cannot be written: %w", err)
	}
	w.writeLine(string(header))
	return w
}

// Write writes a record unless it is dropped, and then whatever was inserted after it.
func (w *Writer) Write(record *Record) error {
	w.write(record)
	for _, inserted := range record.insertions() {
		w.write(&inserted)
	}
	return w.err
}

func (w *Writer) write(record *Record) {
	if w.err == nil && !record.dropped {
		w.err = checkWritable(record)
		w.writeLine(record.line)
	}
}

func checkWritable(record *Record) error {
	if recordType := record.Type(); recordType == "@header" || recordType == "@end" {
		return errors.New("NewWriter writes a stream's @header, and End its @end")
	}
	if record.parsed {
		return nil
	}
	if err := record.check(); err != nil {
		return fmt.Errorf("a new record cannot be written: %w", err)
	}
	return nil
}

// writeLine writes an object on one line. In sound JSON a line break can only be spacing.
func (w *Writer) writeLine(object string) {
	if w.err == nil {
		_, _ = w.out.WriteString(strings.ReplaceAll(object, "\n", " ")) // The buffer keeps the error for the next call.
		w.err = w.out.WriteByte('\n')
	}
}

// End writes the end record, which says that the stream is whole, and flushes. A filter that has failed must not call
// it, so that the next stage fails too: do not defer it. It does not close the underlying writer.
func (w *Writer) End() error {
	w.writeLine(`{"type":"@end"}`)
	if w.err == nil {
		w.err = w.out.Flush()
	}
	if w.err != nil {
		return w.err
	}
	w.err = errEnded
	return nil
}
