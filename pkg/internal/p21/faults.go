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

// The problems of a model that is cut short.
const (
	endsEarly   = "the file ends here, before END-ISO-10303-21; it is truncated (--keep-going takes what there is)"
	secondModel = "a second model starts here, before the first has ended (--keep-going takes what is before)"
)

var errTooManyFaults = errors.New("there are too many errors to read on")

// nextInstance finds a place at which reading can resume.
var nextInstance = regexp.MustCompile(`[;\r\n][ \t]*(#\d+\s*=|(?i:ENDSEC)\s*;)`)

// fault describes why the parser failed on the statement without its line breaks.
func (r *reader) fault(end int, whole bool) *SyntaxError {
	in, p := &r.in, &r.parser
	at := r.problemInWindow(end)
	tooLong := !in.atEOF && p.problem != tooDeep
	if !whole && (tooLong || r.ranOut(in.buf[at:end])) {
		return r.endlessFault()
	}
	return in.errorAt(at, p.problem)
}

// endlessFault describes a statement that has no end in the file, or none within the limit.
func (r *reader) endlessFault() *SyntaxError {
	const trailing = " \r\n\x1a"
	in := &r.in
	if !in.atEOF {
		problem := fmt.Sprintf("no end within the limit of %d MiB for one instance", longestStatement>>20)
		return in.errorAt(in.at, problem)
	}
	return in.errorAt(len(bytes.TrimRight(in.buf, trailing)), endsEarly)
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
	if next := nextInstance.FindSubmatchIndex(in.buf[in.at:end]); next != nil {
		r.rescanned += end - in.at
		end = in.at + next[2] // where the pattern's group starts
	}
	if start, _ := firstLine(in.buf[in.at:end]); start != failed { // To read on would mix the two models.
		return in.errorAt(in.at+start, secondModel)
	}
	in.at = end
	if err := r.tolerate(fault, note.SyntaxSkipped, "the instance is skipped"); err != nil {
		return err
	}
	if r.rescanned > mostRescanned {
		return errTooManyFaults
	}
	return nil
}

// tolerate takes a fault after which reading can go on. It fails the run later, unless --keep-going makes it a note.
func (r *reader) tolerate(fault *SyntaxError, code note.Code, consequence string) error {
	switch {
	case r.options.KeepGoing:
		r.log.Add(code, 0, "%v; %s", fault, consequence)
	case len(r.faults) == mostErrors:
		return errTooManyFaults
	default:
		r.faults = append(r.faults, fault)
	}
	return nil
}

// acceptTruncated turns the error of a model that is cut short into a warning, if --keep-going is given.
func (r *reader) acceptTruncated(err error) error {
	fault, isSyntax := errors.AsType[*SyntaxError](err)
	switch {
	case !r.options.KeepGoing || !isSyntax:
		return err
	case fault.Problem == endsEarly:
		r.log.Add(note.Truncated, 0, "%s: the file is truncated here, and what is before is taken", fault.Place)
	case fault.Problem == secondModel:
		r.log.Add(note.Truncated, 0,
			"%s: a second model starts here, before the first has ended; only what is before is taken", fault.Place)
	default:
		return err
	}
	return nil
}
