package wire

import (
	"encoding/json"
	"io"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

const writeSize = 256 << 10

// EndRecord is the last line of a whole stream.
const EndRecord = `{"type":"@end"}`

// Writer buffers output. Callers append to Buf and then call EndLine. The first write error is kept.
type Writer struct {
	Buf []byte
	out io.Writer
	err error
}

// NewWriter writes to out.
func NewWriter(out io.Writer) *Writer { return &Writer{out: out, Buf: make([]byte, 0, writeSize+4096)} }

// Line writes a whole line.
func (w *Writer) Line(line string) {
	w.Buf = append(w.Buf, line...)
	w.EndLine()
}

// EndLine ends the line in Buf.
func (w *Writer) EndLine() {
	if w.Buf = append(w.Buf, '\n'); len(w.Buf) >= writeSize {
		_ = w.Flush() // Err reports it.
	}
}

// Meta writes an "@" record whose other keys are the fields of a struct.
func (w *Writer) Meta(kind string, fields any) {
	text, err := json.Marshal(fields)
	if err != nil && w.err == nil {
		w.err = err
	}
	if err == nil {
		w.Line(`{"type":"` + kind + `",` + string(text[1:]))
	}
}

// Err returns the first write error.
func (w *Writer) Err() error { return w.err }

// Flush writes what is buffered.
func (w *Writer) Flush() error {
	if w.err == nil && len(w.Buf) > 0 {
		_, w.err = w.out.Write(w.Buf)
	}
	w.Buf = w.Buf[:0]
	return w.err
}

// End writes the stage's notes and, unless the log fails the run, the end record.
func (w *Writer) End(log *note.Log, earlier []*note.Note) error {
	log.Forget(earlier)
	for _, n := range log.Notes() {
		w.Meta("@note", n)
	}
	if w.err != nil {
		return w.err
	}
	if err := log.Close(earlier); err != nil {
		return err
	}
	w.Line(EndRecord)
	return w.Flush()
}

// Close ends a list or object whose every member was followed by a comma.
func Close(out []byte, closing byte) []byte {
	if last := len(out) - 1; out[last] == ',' {
		out[last] = closing
		return out
	}
	return append(out, closing)
}

// AppendHead starts an entity record, up to and including its type.
func AppendHead(out []byte, id int64, kind string) []byte {
	out = strconv.AppendInt(append(out, `{"id":`...), id, 10)
	return append(append(append(out, `,"type":"`...), kind...), '"')
}

// AppendKey writes a member's name, which must need no escapes.
func AppendKey(out []byte, name string) []byte {
	return append(append(append(out, '"'), name...), '"', ':')
}

// AppendRef writes a reference.
func AppendRef(out []byte, id int64) []byte {
	return append(strconv.AppendInt(append(out, `{"ref":`...), id, 10), '}')
}

// AppendString writes a JSON string. Bytes that are not UTF-8 become U+FFFD.
func AppendString(out []byte, text string) []byte {
	out = append(out, '"')
	plain := 0
	for plain < len(text) && text[plain] >= ' ' && text[plain] < 0x7f && text[plain] != '"' && text[plain] != '\\' {
		plain++
	}
	out = append(out, text[:plain]...)
	for _, r := range text[plain:] {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r < ' ' || r >= 0x7f && r < 0xa0:
			const hex = "0123456789abcdef"
			out = append(out, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}

// AppendFloat writes a finite number with the fewest digits that read back the same.
func AppendFloat(out []byte, value float64) []byte {
	size := math.Abs(value)
	if whole := int64(value); size < 1e15 && float64(whole) == value {
		return strconv.AppendInt(out, whole, 10)
	}
	if size < 1e-5 || size >= 1e15 {
		return strconv.AppendFloat(out, value, 'e', -1, 64)
	}
	return strconv.AppendFloat(out, value, 'f', -1, 64)
}
