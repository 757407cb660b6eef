package p21

import (
	"bytes"
	"errors"
	"regexp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Words may stand before a file's first line and after its last, as in a mail. Anything there that belongs to a model
// is worth a warning.

var (
	firstOrLastLine = regexp.MustCompile(`(?i)(END-)?ISO-10303-21\s*;`)
	anyInstance     = regexp.MustCompile(`#\d+\s*=[\s(]*[A-Za-z_!][\w-]*\s*\((?s:.*?)\)\s*;`)
	anySection      = regexp.MustCompile(`\b(HEADER|DATA|ENDSEC)\s*;`)
)

// firstLine finds "ISO-10303-21;" in a text. If it is not there, start is failed.
func firstLine(text []byte) (start, end int) {
	for {
		found := firstOrLastLine.FindSubmatchIndex(text[end:])
		if found == nil {
			return failed, failed
		}
		isLast := found[2] >= 0 // The pattern's group has matched.
		start = end + found[0]
		end += found[1]
		if !isLast {
			return start, end
		}
	}
}

// findStart passes the first line, and whatever stands before it.
func (r *reader) findStart() error {
	in := &r.in
	in.more()
	start, end := firstLine(in.buf)
	if start == failed {
		return errors.New(r.options.Name + " " + whatElse(in.buf))
	}
	if anyInstance.Match(in.buf[:start]) {
		r.log.Add(note.OutsideModel, 0, "%s: the model starts here, and the instances before it are not read",
			in.describe(start))
	}
	in.at = end
	return nil
}

// whatElse says what a file is that has no first line of Part 21.
func whatElse(start []byte) string {
	text := bytes.ToLower(bytes.TrimSpace(start))
	switch {
	case len(text) == 0:
		return "is empty"
	case bytes.Contains(text, []byte("packet 00")) || bytes.Contains(text, []byte("packet 10")):
		return "is an SDNF file, not ISO 10303-21; export it again as CIS/2"
	case text[0] == '<':
		return "is XML or HTML, not ISO 10303-21"
	case bytes.HasPrefix(text, []byte(`{"`)):
		return "is JSON already, not ISO 10303-21"
	case anySection.Match(start) || anyInstance.Match(start):
		return "lacks its start: it has a part of a STEP file, but not the ISO-10303-21; line that begins one"
	}
	return "is not an ISO 10303-21 (STEP) file: it has no ISO-10303-21; line"
}

// searchOverlap is how much of one window is searched again with the next. It holds a usual instance whole.
const searchOverlap = 4 << 10

// afterEnd warns of what follows the last line, unless that is only words.
func (r *reader) afterEnd() {
	in := &r.in
	for r.signature() { // There may be several.
	}
	for !r.warnOfModelIn(in.buf[in.at:]) {
		in.at = max(in.at, len(in.buf)-searchOverlap)
		if !in.more() {
			return
		}
	}
}

// warnOfModelIn searches the unread text, and tells whether it warned.
func (r *reader) warnOfModelIn(unread []byte) bool {
	at, _ := firstLine(unread)
	problem := "a second model starts here, and is not read; save it as a file of its own"
	if at == failed {
		found := anyInstance.FindIndex(unread)
		if found == nil {
			return false
		}
		at = found[0]
		problem = "this stands after END-ISO-10303-21, so it and all that follows is not read"
	}
	r.in.at += at
	r.log.Add(note.OutsideModel, 0, "%s: %s", r.in.describe(r.in.at), problem)
	return true
}
