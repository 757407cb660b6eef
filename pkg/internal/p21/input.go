package p21

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
)

const (
	readSize     = 512 << 10
	maxStatement = 64 << 20
)

// input is a window on the file that always starts at or before the current statement.
type input struct {
	name  string
	from  io.Reader
	buf   []byte
	at    int // the start of what is unread
	atEOF bool
	err   error

	dropped      int64 // bytes before buf
	counted      int   // line and column are those of buf[counted]
	line, column int
	afterCR      bool
}

// more reads on, at least doubling what is unread so that scanning it again stays linear. It moves in.at.
func (in *input) more() bool {
	unread := len(in.buf) - in.at
	if in.atEOF || in.err != nil || unread >= maxStatement {
		return false
	}
	in.countTo(in.at)
	rest, room := in.buf[in.at:], in.buf[:0]
	size := min(max(readSize, unread+min(unread, 8<<20)), maxStatement)
	if size > cap(room) {
		// Pages that are never touched cost nothing, whereas growing by steps would leave each step behind.
		room = make([]byte, 0, maxStatement)
	}
	in.buf = append(room, rest...)
	in.dropped += int64(in.at)
	in.counted -= in.at
	in.at = 0
	for len(in.buf) < size && in.err == nil {
		var n int
		n, in.err = in.from.Read(in.buf[len(in.buf):size])
		in.buf = in.buf[:len(in.buf)+n]
	}
	if in.err == io.EOF {
		in.atEOF, in.err = true, nil
	}
	return len(in.buf) > unread
}

// statement reads on until a whole statement is in the window, and returns the position after its semicolon.
func (in *input) statement() (end int, whole bool) {
	for {
		if end = statementEnd(in.buf, in.at); end != failed {
			return end, true
		}
		if !in.more() {
			return len(in.buf), false
		}
	}
}

func statementEnd(text []byte, at int) int {
	for at != failed {
		n := bytes.IndexAny(text[at:], ";'/")
		if n < 0 {
			break
		}
		switch at += n; text[at] {
		case ';':
			return at + 1
		case '\'':
			at = stringEnd(text, at)
		default:
			if end := commentEnd(text, at); end == at {
				at++
			} else {
				at = end
			}
		}
	}
	return failed
}

func (in *input) countTo(to int) {
	if to <= in.counted {
		return
	}
	passed := in.buf[in.counted:to]
	in.line += bytes.Count(passed, []byte{'\n'})
	if returns := bytes.Count(passed, []byte{'\r'}); returns > 0 {
		in.line += returns - bytes.Count(passed, []byte("\r\n"))
	}
	if in.afterCR && passed[0] == '\n' {
		in.line--
	}
	if last := bytes.LastIndexAny(passed, "\r\n"); last >= 0 {
		in.column = utf8.RuneCount(passed[last+1:])
	} else {
		in.column += utf8.RuneCount(passed)
	}
	in.counted, in.afterCR = to, passed[len(passed)-1] == '\r'
}

// SyntaxError is a fault in the text, with its place.
type SyntaxError struct {
	Place, Problem string
	before, after  string
}

func (e *SyntaxError) Error() string { return e.Place + ": " + e.Problem }

// Excerpt shows the text around the fault, with a caret under it.
func (e *SyntaxError) Excerpt() string {
	return "    " + e.before + e.after + "\n    " + strings.Repeat(" ", utf8.RuneCountInString(e.before)) + "^"
}

var instanceName = regexp.MustCompile(`^#\d{1,20}`)

// errorAt describes a fault in the statement at in.at.
func (in *input) errorAt(at int, problem string) *SyntaxError {
	const window = 40
	line, column, counted, afterCR := in.line, in.column, in.counted, in.afterCR
	in.countTo(at)
	place := fmt.Sprintf("%s:%d:%d", in.name, in.line+1, in.column+1)
	in.line, in.column, in.counted, in.afterCR = line, column, counted, afterCR // Reading may resume before the fault.
	in.countTo(in.at)
	if name := instanceName.Find(in.buf[in.at:]); name != nil {
		place += ": in " + string(name)
	}
	before, after := in.buf[max(0, at-window):at], in.buf[at:min(len(in.buf), at+window)]
	before = before[bytes.LastIndexAny(before, "\r\n")+1:]
	if end := bytes.IndexAny(after, "\r\n"); end >= 0 {
		after = after[:end]
	}
	show := func(text []byte) string {
		return quote.Printable(strings.ReplaceAll(strings.ToValidUTF8(string(text), ""), "\t", " "))
	}
	return &SyntaxError{Place: place, Problem: problem, before: show(before), after: show(after)}
}
