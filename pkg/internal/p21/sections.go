package p21

import (
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

// statement is a header entity, or the line that starts or ends a section.
type statement struct {
	keyword string
	record  string // as JSON, with "type" and perhaps "args"
	start   int    // in the window
}

func (r *reader) keywordStatement() (statement, error) {
	in, p := &r.in, &r.parser
	end, whole := in.statement()
	in.at = skipBlank(in.buf[:end], in.at)
	p.in = r.withoutLineBreaks(end)
	p.out = nil
	if p.keywordStatement(0) == failed {
		return statement{}, r.fault(end, whole)
	}
	read := statement{keyword: gjson.GetBytes(p.out, "type").Str, record: string(p.out), start: in.at}
	in.at = end
	return read, nil
}

// header reads the HEADER section, and writes the stream's first line.
func (r *reader) header() error {
	var entities []string
	size := 0
	for {
		next, err := r.keywordStatement()
		if err != nil {
			return err
		}
		switch next.keyword {
		case "HEADER":
			continue
		case "ENDSEC":
			return r.writeHeader("[" + strings.Join(entities, ",") + "]")
		case "DATA":
			return r.unexpected(next)
		}
		size += len(next.record)
		if size > longestStatement {
			return r.in.errorAt(next.start, "the header has no end")
		}
		entities = append(entities, next.record)
	}
}

func (r *reader) writeHeader(entities string) (err error) {
	schemaName := gjson.Get(entities, `#(type=="FILE_SCHEMA").args.0.0`).Str
	line := []byte(`{"type":"@header","stream":` + strconv.Itoa(stream.Version) + `,"schema":`)
	line = bulk.AppendString(line, schemaName)
	r.out.Line(string(line) + `,"entities":` + entities + `}`)
	if r.options.Names {
		r.namer, err = newNamer(schemaName)
	}
	return err
}

// sections reads all that follows the header.
func (r *reader) sections() error {
	for first := true; ; first = false {
		next, err := r.keywordStatement()
		switch {
		case err != nil:
			return err
		case next.keyword == "END-ISO-10303-21":
			return nil
		case next.keyword != "DATA":
			return r.unexpected(next)
		}
		// The usual file has one section without a name, which needs no record.
		if !first || gjson.Get(next.record, "args").Exists() {
			r.out.Line(strings.Replace(next.record, "DATA", "@data", 1))
		}
		if err := r.instances(); err != nil {
			return err
		}
	}
}

func (r *reader) unexpected(s statement) error {
	const why = " is not expected here; only HEADER and DATA sections are read, each up to its ENDSEC"
	return r.in.errorAt(s.start, quote.Short(s.keyword)+why)
}
