package p21

import (
	"regexp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
)

// instances reads a DATA section up to and including its ENDSEC.
func (r *reader) instances() error {
	p := &r.parser
	for r.out.Err() == nil {
		r.in.skipSpaces()
		// Nearly every instance lies whole in the window, and is read in this one pass.
		p.in = r.in.buf
		p.out = r.out.Buf
		if end := p.instance(r.in.at); end != failed {
			r.keep(end)
			continue
		}
		if sectionEnds, err := r.awkwardStatement(); sectionEnds || err != nil {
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
	if r.namer != nil {
		r.parser.out = r.namer.rename(r.parser.out, len(r.out.Buf))
	}
	r.out.Buf = r.parser.out
	r.out.EndLine()
}

var endOfSection = regexp.MustCompile(`^(?i:ENDSEC)\s*(/\*.*\*/\s*)?;$`)

// awkwardStatement reads a comment, an ENDSEC, or an instance that is wrapped, broken or not all in the window.
func (r *reader) awkwardStatement() (sectionEnds bool, err error) {
	end, whole := r.in.statement()
	r.comments(end)
	if r.wholeInstance(r.in.buf[r.in.at:end], end) {
		return false, nil
	}
	joined := r.withoutLineBreaks(end)
	if r.wholeInstance(joined, end) {
		return false, nil
	}
	if endOfSection.Match(joined) {
		r.in.at = end
		return true, nil
	}
	return false, r.skipBroken(end, whole)
}

// comments writes a record for each comment before the statement that ends at end.
func (r *reader) comments(end int) {
	in := &r.in
	for in.skipSpaces(); in.at < end; in.skipSpaces() {
		after := commentEnd(in.buf[:end], in.at)
		if after <= in.at {
			return
		}
		comment := r.withoutLineBreaks(after)
		text := comment[len("/*") : len(comment)-len("*/")]
		r.out.Buf = append(r.out.Buf, `{"type":"@comment","text":`...)
		r.out.Buf = bulk.AppendString(r.out.Buf, string(text))
		r.out.Line("}")
		in.at = after
	}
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
