package stream

import (
	"bufio"
	"errors"
	"io"
)

// End is the last line of a whole stream.
const End = `{"type":"@end"}`

const writeSize = 256 << 10

// Writer writes a stream. A filter that fails must not call Close, so that the next stage fails too.
type Writer struct {
	out *bufio.Writer
}

// NewWriter starts a stream with its header.
func NewWriter(out io.Writer, header Header) *Writer {
	w := &Writer{out: bufio.NewWriterSize(out, writeSize)}
	_ = w.writeLine(string(header)) // The buffer keeps an error for the next call.
	return w
}

// Write writes a record unless it is dropped, and then whatever was inserted after it.
func (w *Writer) Write(record *Record) error {
	if !record.dropped {
		if err := w.write(record); err != nil {
			return err
		}
	}
	for _, inserted := range record.inserted {
		if err := w.Write(inserted); err != nil {
			return err
		}
	}
	return nil
}

func (w *Writer) write(record *Record) error {
	if recordType := record.Type(); recordType == "@header" || recordType == "@end" {
		return errors.New("NewWriter writes a stream's @header, and Close its @end")
	}
	return w.writeLine(record.line)
}

func (w *Writer) writeLine(line string) error {
	if _, err := w.out.WriteString(line); err != nil {
		return err
	}
	return w.out.WriteByte('\n')
}

// Close writes the end record, which says that the stream is whole. It does not close the underlying writer.
func (w *Writer) Close() error {
	if err := w.writeLine(End); err != nil {
		return err
	}
	return w.out.Flush()
}
