package p21

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

const (
	mostErrors = 20 // about a screen of them
	// An unclosed string or comment makes us scan ahead in vain. This bounds the total.
	mostRescanned = 1 << 30
)

const endsEarly = "the file ends here, before END-ISO-10303-21; it is truncated (--keep-going takes what there is)"

// nextInstance finds a place at which reading can resume.
var nextInstance = regexp.MustCompile(`[;\r\n][ \t]*(#\d+\s*=|(?i:ENDSEC)\s*;)`)

// fault describes why the parser failed on the statement without its line breaks.
func (r *reader) fault(end int, whole bool) *SyntaxError {
	in, p := &r.in, &r.parser
	at := r.problemInWindow(end)
	switch {
	case !whole && !in.atEOF && p.problem != tooDeep:
		problem := fmt.Sprintf("no end within the limit of %d MiB for one instance", longestStatement>>20)
		return in.errorAt(in.at, problem)
	case !whole && r.ranOut(in.buf[at:end]):
		const trailing = " \r\n\x1a"
		return in.errorAt(len(bytes.TrimRight(in.buf, trailing)), endsEarly)
	}
	return in.errorAt(at, p.problem)
}

// problemInWindow finds the place of the parser's problem in the text that has its line breaks.
func (r *reader) problemInWindow(end int) int {
	at := r.in.at
	for range r.parser.problemAt {
		at = skipLineBreaks(r.in.buf, at) + 1
	}
	return skipLineBreaks(r.in.buf[:end], at)
}

// ranOut tells whether the parser failed for lack of text. rest is what follows its problem.
func (r *reader) ranOut(rest []byte) bool {
	p := &r.parser
	inLastString := p.peek(p.problemAt) == '\'' && !nextInstance.Match(rest)
	hasNoEnd := bytes.IndexByte(p.in, ';') < 0 && p.problem != tooDeep
	return p.problemAt == len(p.in) || inLastString || hasNoEnd
}

// skipBroken reports the statement and moves to the next thing that looks like an instance.
func (r *reader) skipBroken(end int, whole bool) error {
	in := &r.in
	fault := r.fault(end, whole)
	if fault.Problem == endsEarly || !whole && !in.atEOF {
		return fault
	}
	if r.options.KeepGoing {
		r.log.Add(note.SyntaxSkipped, 0, "%v; the instance is skipped", fault)
	} else {
		r.faults = append(r.faults, fault)
	}
	if next := nextInstance.FindSubmatchIndex(in.buf[in.at:end]); next != nil {
		r.rescanned += end - in.at
		end = in.at + next[2] // where the pattern's group starts
	}
	in.at = end
	if len(r.faults) >= mostErrors || r.rescanned > mostRescanned {
		return errors.New("there are too many errors to read on")
	}
	return nil
}

// acceptTruncated turns the error of a truncated file into a warning, if --keep-going is given.
func (r *reader) acceptTruncated(err error) error {
	fault, isSyntax := errors.AsType[*SyntaxError](err)
	if !r.options.KeepGoing || !isSyntax || fault.Problem != endsEarly {
		return err
	}
	r.log.Add(note.Truncated, 0, "%s: the file is truncated here, and what is before is taken", fault.Place)
	return nil
}
