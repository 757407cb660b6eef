package p21

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

// header reads the HEADER section, and writes the stream's first line.
func (r *reader) header() error {
	var entities []string
	size := 0
	for {
		next, fault := r.keywordStatement()
		if fault != nil {
			var err error
			if next, err = r.brokenHeaderEntity(fault); err != nil {
				return err
			}
		}
		switch next.keyword {
		case "", "HEADER":
			continue
		case "ENDSEC":
			return r.writeHeader("[" + strings.Join(entities, ",") + "]")
		case "ISO-10303-21":
			if len(entities) > 0 {
				return r.in.errorAt(next.start, "a second model starts here, within the header of the first")
			}
			continue
		case "DATA":
			return r.in.errorAt(next.start, "DATA is not expected before a HEADER section and its ENDSEC")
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

	level := gjson.Get(entities, `#(type=="FILE_DESCRIPTION").args.1`).Str
	r.parser.edition3 = strings.HasPrefix(level, edition3Level)
	if schema.PlainName(schemaName) != schema.CIS2 { // Its table tells the reals, and its speed matters most.
		r.parser.reals = newRealWatch(schema.Named(schemaName))
	}
	if r.options.Names {
		r.namer, err = newNamer(schemaName)
	}
	return err
}

// headerEntityEnd finds the end of a header entity by what follows it, since its own strings are in doubt.
var headerEntityEnd = regexp.MustCompile(`(;)(?:\s|/\*(?s:.*?)\*/)*(?i:ENDSEC\s*;|FILE_[A-Z_]+\s*\()`)

// headerArguments has how many arguments each header entity has. Mending that gives another number has guessed wrong.
var headerArguments = map[string]int64{"FILE_DESCRIPTION": 2, "FILE_NAME": 7, "FILE_SCHEMA": 1}

// brokenHeaderEntity mends a header entity that has bare apostrophes. Any other is skipped, if --keep-going allows,
// and gives an empty statement.
func (r *reader) brokenHeaderEntity(fault *SyntaxError) (statement, error) {
	in := &r.in
	found := headerEntityEnd.FindSubmatchIndex(in.buf[in.at:])
	if found == nil || in.buf[in.at] == '#' {
		return statement{}, fault
	}
	if fault.Problem == endsEarly { // It only seems to, from within a string.
		fault = in.errorAt(in.at, "a string of this header entity is not closed")
	}
	end := in.at + found[3] // where the pattern's group ends
	mended, ok := r.parseStatement(doubleApostrophes(r.withoutLineBreaks(end)), end)
	if ok && gjson.Get(mended.record, "args.#").Int() == headerArguments[mended.keyword] {
		r.log.Add(note.SyntaxMended, 0,
			"%s: an apostrophe in %s is not doubled, and is taken as text", fault.Place, mended.keyword)
		return mended, nil
	}
	in.at = end
	return statement{}, r.tolerate(fault, note.SyntaxSkipped, "this part of the header is skipped")
}

// afterString matches what can follow the apostrophe that closes a string.
var afterString = regexp.MustCompile(`^\s*(/\*|,\s*['($/]|\)\s*[,);/])`)

// doubleApostrophes doubles the apostrophes within the strings of a statement, where they are not doubled yet.
func doubleApostrophes(text []byte) []byte {
	var out []byte
	inString := false
	for at := 0; at < len(text); {
		end := at + 1
		switch {
		case !inString && text[at] == '/':
			end = max(end, commentEnd(text, at))
		case !inString:
			inString = text[at] == '\''
		case text[at] == '\'':
			end = len(text) - len(bytes.TrimLeft(text[at:], "'"))
			ofText := end - at
			if afterString.Match(text[end:]) {
				inString = false
				ofText--
			}
			if ofText%2 == 1 {
				out = append(out, '\'')
			}
		}
		out = append(out, text[at:end]...)
		at = end
	}
	return out
}
