package p21

import (
	"regexp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// instances reads a DATA section up to and including its ENDSEC. Stray instances need none.
func (r *reader) instances(areStray bool) error {
	p := &r.parser
	for r.out.Err() == nil {
		r.in.at = spacesEnd(r.in.buf, r.in.at)
		// Nearly every instance lies whole in the window, and is read in this one pass.
		p.in = r.in.buf
		p.out = r.out.Buf
		if end := p.instance(r.in.at); end != failed {
			r.keep(end)
			continue
		}
		if sectionEnds, err := r.awkwardStatement(areStray); sectionEnds || err != nil {
			return err
		}
	}
	return r.out.Err()
}

// keep accepts the record that the parser wrote after the output's buffer, and moves on to end.
func (r *reader) keep(end int) {
	r.in.at = end
	if len(r.faults) > 0 {
		return
	}
	p := &r.parser
	for _, remark := range p.remarks {
		r.log.Add(remark.code, p.instanceID(), "%s", remark.message)
	}
	start := len(r.out.Buf)
	if r.namer != nil {
		p.out = r.namer.rename(p.out, start)
	}
	if p.reals != nil {
		p.out = slices.Insert(p.out, start, p.reals.announcements()...)
	}
	r.out.Buf = p.out
	r.out.EndLine()
}

var (
	endOfSection = regexp.MustCompile(`^(?i:ENDSEC)\s*(/\*.*\*/\s*)?;$`)
	endOfFile    = regexp.MustCompile(`^(?i:END-ISO-10303-21)\s*;$`)
)

// awkwardStatement reads comments, and then the end of the section or an instance that is wrapped, odd, broken or not
// all in the window.
func (r *reader) awkwardStatement(isStray bool) (sectionEnds bool, err error) {
	in := &r.in
	r.comments()
	end, whole := in.through(statementEnd)
	if r.wholeInstance(in.buf[in.at:end], end) {
		return false, nil
	}
	joined := r.withoutLineBreaks(end)
	if r.wholeInstance(joined, end) || r.oddInstance(joined, end) {
		return false, nil
	}
	switch {
	case endOfSection.Match(joined):
		in.at = end
		return true, nil
	case !endOfFile.Match(joined):
		return false, r.skipBroken(end, whole)
	case isStray:
		return true, nil
	}
	return true, r.tolerate(in.errorAt(in.at, "expected ENDSEC"), note.SyntaxMended, "the section ends here")
}

// comments writes a record for each comment before the next statement.
func (r *reader) comments() {
	for end, found := r.in.nextComment(); found; end, found = r.in.nextComment() {
		comment := r.parser.asUTF8(r.withoutLineBreaks(end))
		text := comment[len("/*") : len(comment)-len("*/")]
		r.out.Buf = append(r.out.Buf, `{"type":"@comment","text":`...)
		r.out.Buf = bulk.AppendString(r.out.Buf, string(text))
		r.out.Line("}")
		r.in.at = end
	}
}

// oddInstance is wholeInstance for one that has odd values.
func (r *reader) oddInstance(text []byte, end int) bool {
	r.parser.triesOddValues = true
	defer func() { r.parser.triesOddValues = false }()
	return r.wholeInstance(text, end)
}

// wholeInstance reads text as an instance, and tells whether it could. In the window, that instance ends at end.
func (r *reader) wholeInstance(text []byte, end int) bool {
	p := &r.parser
	p.in = text
	if len(text) > spillAt && r.namer == nil {
		return r.longInstance(end)
	}
	p.out = r.out.Buf
	if p.instance(0) == failed {
		return false
	}
	r.keep(end)
	return true
}

// longInstance checks the parser's input first and then writes it in pieces, so that its JSON is never held whole.
func (r *reader) longInstance(end int) bool {
	p := &r.parser
	defer func() { p.spill = nil }()
	p.out = nil
	p.spill = func() { p.out = p.out[:0] }
	if p.instance(0) == failed {
		return false
	}
	if len(r.faults) == 0 {
		p.out = r.out.Buf
		if p.reals != nil {
			p.out = append(p.out, p.reals.announcements()...)
		}
		p.spill = func() {
			r.out.Buf = p.out
			_ = r.out.Flush() // instances checks Err.
			p.out = r.out.Buf
		}
		p.instance(0)
	}
	r.keep(end)
	return true
}
