package p21

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
)

// position is a place in the file, counted from 0. A line ends in LF, CRLF or CR.
type position struct {
	line, column int
	afterCR      bool // so that an LF which comes next starts no further line
}

// after returns the position that follows a further piece of text.
func (p position) after(text []byte) position {
	if len(text) == 0 {
		return p
	}
	p.line += bytes.Count(text, []byte{'\n'})
	if returns := bytes.Count(text, []byte{'\r'}); returns > 0 {
		p.line += returns - bytes.Count(text, []byte("\r\n"))
	}
	if p.afterCR && text[0] == '\n' {
		p.line--
	}
	if lastBreak := bytes.LastIndexAny(text, "\r\n"); lastBreak >= 0 {
		p.column = utf8.RuneCount(text[lastBreak+1:])
	} else {
		p.column += utf8.RuneCount(text)
	}
	p.afterCR = text[len(text)-1] == '\r'
	return p
}

// SyntaxError is a fault in the text, with its place.
type SyntaxError struct {
	Place, Problem string
	before, after  string
}

func (e *SyntaxError) Error() string { return e.Place + ": " + e.Problem }

// Excerpt shows the text around the fault, with a caret under it.
func (e *SyntaxError) Excerpt() string {
	const indent = "    "
	toCaret := strings.Repeat(" ", utf8.RuneCountInString(e.before))
	return indent + e.before + e.after + "\n" + indent + toCaret + "^"
}

// excerptReach is how many bytes are shown on each side of a fault, so that both fit a terminal's line.
const excerptReach = 40

var instanceName = regexp.MustCompile(`^#\d{1,20}`)

// errorAt describes a fault in the statement at in.at.
func (in *input) errorAt(at int, problem string) *SyntaxError {
	before := in.buf[max(0, at-excerptReach):at]
	before = before[bytes.LastIndexAny(before, "\r\n")+1:]
	after := in.buf[at:min(len(in.buf), at+excerptReach)]
	if end := bytes.IndexAny(after, "\r\n"); end >= 0 {
		after = after[:end]
	}
	return &SyntaxError{Place: in.describe(at), Problem: problem, before: shown(before), after: shown(after)}
}

// describe names the file, line and column of buf[at], and the instance at in.at if there is one.
func (in *input) describe(at int) string {
	place := in.place.after(in.buf[in.counted:max(at, in.counted)])
	in.countTo(in.at) // No further, since reading may resume before the fault.
	text := fmt.Sprintf("%s:%d:%d", in.name, place.line+1, place.column+1)
	if name := instanceName.Find(in.buf[in.at:]); name != nil {
		text += ": in " + string(name)
	}
	return text
}

func shown(text []byte) string {
	valid := strings.ToValidUTF8(string(text), "")
	return quote.Printable(strings.ReplaceAll(valid, "\t", " "))
}
