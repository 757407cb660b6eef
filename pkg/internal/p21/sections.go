package p21

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/tidwall/gjson"
)

// statement is a header entity, or the line that starts or ends a section.
type statement struct {
	keyword string
	record  string // as JSON, with "type" and perhaps "args"
	start   int    // in the window
}

// keywordStatement reads the next statement, or stays before it and says why it cannot.
func (r *reader) keywordStatement() (statement, *SyntaxError) {
	r.in.skipBlanks()
	end, whole := r.in.through(statementEnd)
	if read, ok := r.parseStatement(r.withoutLineBreaks(end), end); ok {
		return read, nil
	}
	return statement{}, r.fault(end, whole)
}

// parseStatement reads text as the statement that ends at end in the window.
func (r *reader) parseStatement(text []byte, end int) (statement, bool) {
	p := &r.parser
	p.in = text
	p.out = nil
	if p.keywordStatement(0) == failed {
		return statement{}, false
	}
	read := statement{keyword: gjson.GetBytes(p.out, "type").Str, record: string(p.out), start: r.in.at}
	for _, remark := range p.remarks {
		r.log.Add(remark.code, 0, "%s: %s", quote.Short(read.keyword), remark.message)
	}
	r.in.at = end
	return read, true
}

// sections reads all that follows the header.
func (r *reader) sections() error {
	for {
		fileEnds, err := r.section()
		if err != nil {
			return err
		}
		if fileEnds {
			r.afterEnd()
			return nil
		}
	}
}

func (r *reader) section() (fileEnds bool, err error) {
	if r.signature() {
		return false, nil
	}
	if r.in.at < len(r.in.buf) && r.in.buf[r.in.at] == '#' {
		return false, r.strayInstances()
	}
	next, fault := r.keywordStatement()
	if fault != nil {
		return false, fault
	}
	switch next.keyword {
	case "END-ISO-10303-21":
		return true, nil
	case "ISO-10303-21":
		return false, r.in.errorAt(next.start, secondModel)
	case "DATA":
		return false, r.dataSection(next)
	case "ENDSEC":
		return false, r.tolerate(r.in.errorAt(next.start, "no section is open"), note.SyntaxSkipped, "this is skipped")
	}
	if section, known := linkSections[next.keyword]; known && !r.hasData {
		return false, r.linkSection(section)
	}
	const order = " is not expected here; the sections are HEADER, ANCHOR, REFERENCE and DATA, in that order"
	return false, r.in.errorAt(next.start, quote.Short(next.keyword)+order)
}

func (r *reader) dataSection(opening statement) error {
	// The usual file has one section without a name, which needs no record.
	if r.hasData || gjson.Get(opening.record, "args").Exists() {
		r.out.Line(strings.Replace(opening.record, "DATA", "@data", 1))
	}
	r.hasData = true
	return r.instances(false)
}

// strayInstances reads instances that are in no section.
func (r *reader) strayInstances() error {
	fault := r.in.errorAt(r.in.at, "this instance is outside any DATA section")
	const consequence = "it and those after it are read as if they were in one"
	if err := r.tolerate(fault, note.SyntaxMended, consequence); err != nil {
		return err
	}
	r.hasData = true
	return r.instances(true)
}
