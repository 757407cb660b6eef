package bulk

import (
	"cmp"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

const (
	writeSize = 256 << 10
	usualLine = 4 << 10 // room past writeSize, so that the line which fills the buffer seldom grows it
)

// Writer buffers lines. Callers append to Buf and then call EndLine. The first error is kept.
type Writer struct {
	Buf []byte
	out io.Writer
	err error
}

// NewWriter writes to out.
func NewWriter(out io.Writer) *Writer {
	return &Writer{out: out, Buf: make([]byte, 0, writeSize+usualLine)}
}

// Line writes a whole line.
func (w *Writer) Line(line string) {
	w.Buf = append(w.Buf, line...)
	w.EndLine()
}

// EndLine ends the line in Buf.
func (w *Writer) EndLine() {
	w.Buf = append(w.Buf, '\n')
	if len(w.Buf) >= writeSize {
		_ = w.Flush() // Err reports it.
	}
}

// Copy writes lines that are whole already.
func (w *Writer) Copy(lines io.Reader) error {
	if w.Flush() == nil {
		_, w.err = io.Copy(w.out, lines)
	}
	return w.err
}

// Field is a key of an "@" record, with its value.
type Field struct {
	Key   string
	Value any
}

// Meta writes an "@" record.
func (w *Writer) Meta(recordType string, fields ...Field) {
	record := stream.NewRecord(recordType)
	for _, field := range fields {
		w.err = cmp.Or(w.err, record.Set(field.Key, field.Value))
	}
	w.Line(record.String())
}

// Err returns the first error.
func (w *Writer) Err() error { return w.err }

// Flush writes what is buffered.
func (w *Writer) Flush() error {
	if w.err == nil && len(w.Buf) > 0 {
		_, w.err = w.out.Write(w.Buf)
	}
	w.Buf = w.Buf[:0]
	return w.err
}

// Notes writes the notes that earlier stages have not made, and closes the log, which may fail the run.
func (w *Writer) Notes(log *note.Log, earlier []*note.Note) error {
	log.Forget(earlier)
	for _, n := range log.Notes() {
		w.Line(n.Record().String())
	}
	if w.err != nil {
		return w.err
	}
	return log.Close(earlier)
}

// End writes the notes and then, unless the log fails the run, the end record.
func (w *Writer) End(log *note.Log, earlier []*note.Note) error {
	if err := w.Notes(log, earlier); err != nil {
		return err
	}
	w.Meta("@end")
	return w.Flush()
}
