package p21

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
	"golang.org/x/text/encoding"
)

const (
	mostErrors = 20
	// An unclosed string or comment makes us scan ahead in vain. This bounds the total.
	mostRescanned = 1 << 30
)

// ReadOptions are step2json's flags.
type ReadOptions struct {
	Name      string // of the input, for messages
	Encoding  encoding.Encoding
	KeepGoing bool
	Names     bool
}

type reader struct {
	input
	ReadOptions
	parser    parser
	out       *bulk.Writer
	log       *note.Log
	namer     *namer
	faults    []error
	rescanned int
	joined    []byte
}

// ToRecords is step2json: it writes a record for each instance of a Part 21 file.
func ToRecords(in io.Reader, out io.Writer, options ReadOptions, log *note.Log) error {
	plain, err := unpack.Open(in, options.Encoding)
	if err != nil {
		return fmt.Errorf("%s: %w", options.Name, err)
	}
	r := &reader{ReadOptions: options, out: bulk.NewWriter(out), log: log}
	r.input = input{name: options.Name, from: plain, buf: make([]byte, 0, readSize)}
	if err = r.findStart(); err == nil {
		err = r.sections()
	}
	if r.err != nil { // A failed read looks like a truncated file, so it is the only cause worth naming.
		return fmt.Errorf("%s: %w", options.Name, r.err)
	}
	if len(r.faults) > 0 {
		return errors.Join(append(r.faults, err, errors.New("--keep-going skips broken instances"))...)
	}
	if err != nil {
		return err
	}
	if r.parser.notUnicode {
		log.Add(note.EncodingGuessed, 0, "text that is not UTF-8 was read as Windows-1252; --encoding names another code page")
	}
	return r.out.End(log, nil)
}

var (
	fileStart    = regexp.MustCompile(`(?i)ISO-10303-21\s*;`)
	nextInstance = regexp.MustCompile(`[;\r\n][ \t]*(#\d+\s*=|(?i:ENDSEC)\s*;)`)
)

// findStart passes whatever a mail program put before the file, or says what the file is instead.
func (r *reader) findStart() error {
	r.more()
	if found := fileStart.FindIndex(r.buf); found != nil {
		r.at = found[1]
		return nil
	}
	text := bytes.ToLower(bytes.TrimSpace(r.buf))
	kind := "is not an ISO 10303-21 (STEP) file: it has no ISO-10303-21; line"
	switch {
	case len(text) == 0:
		kind = "is empty"
	case bytes.Contains(text, []byte("packet 00")) || bytes.Contains(text, []byte("packet 10")):
		kind = "is an SDNF file, not ISO 10303-21; export it again as CIS/2"
	case text[0] == '<':
		kind = "is XML or HTML, not ISO 10303-21"
	case bytes.HasPrefix(text, []byte(`{"`)):
		kind = "is JSON already, not ISO 10303-21"
	}
	return errors.New(r.Name + " " + kind)
}

// sections reads all that follows the first line.
func (r *reader) sections() error {
	var header [][]byte
	inHeader, sections, headerSize := true, 0, 0
	for {
		record, start, err := r.keywordStatement()
		if err != nil {
			return r.cutShort(err, !inHeader)
		}
		switch keyword := gjson.GetBytes(record, "type").Str; {
		case inHeader && keyword == "HEADER":
		case inHeader && keyword == "ENDSEC":
			inHeader = false
			if err := r.writeHeader(header); err != nil {
				return err
			}
		case inHeader && keyword != "DATA":
			if headerSize += len(record); headerSize > maxStatement {
				return r.errorAt(start, "the header has no end")
			}
			header = append(header, record)
		case keyword == "END-ISO-10303-21":
			return nil
		case keyword != "DATA" || inHeader:
			return r.errorAt(start, quote.Short(keyword)+" is not expected here; only HEADER and DATA sections are read, each up to its ENDSEC")
		default:
			if args := gjson.GetBytes(record, "args"); sections > 0 || args.Exists() {
				r.out.Line(strings.Replace(string(record), "DATA", "@data", 1))
			}
			sections++
			if err := r.instances(); err != nil {
				return r.cutShort(err, true)
			}
		}
	}
}

const endsEarly = "the file ends here, before END-ISO-10303-21; it is truncated (--keep-going takes what there is)"

// cutShort lets --keep-going accept a truncated file.
func (r *reader) cutShort(err error, hasHeader bool) error {
	if fault := (*SyntaxError)(nil); r.KeepGoing && hasHeader && errors.As(err, &fault) && fault.Problem == endsEarly {
		r.log.Add(note.Truncated, 0, "%s: the file is truncated here, and what is before is taken", fault.Place)
		return nil
	}
	return err
}

// keywordStatement reads `KEYWORD;` or `KEYWORD(...);` as a record without an id.
func (r *reader) keywordStatement() (record []byte, start int, err error) {
	end, whole := r.statement()
	r.at = skipBlank(r.buf[:end], r.at)
	p := &r.parser
	p.in, p.out = r.withoutLineBreaks(end), []byte(`{"type":"`)
	at := 0
	if p.out, at = p.keyword(p.out, at); at != failed {
		if p.out = append(p.out, '"'); p.peek(p.skip(at)) == '(' {
			p.out = append(p.out, `,"args":`...)
			at = p.list(at, 0)
		}
		at = p.expect(at, ';', "expected ;")
	}
	if at == failed {
		return nil, 0, r.fault(end, whole)
	}
	start, r.at = r.at, end
	return append(p.out, '}'), start, nil
}

func (r *reader) writeHeader(entities [][]byte) error {
	list := string(bytes.Join(entities, []byte{','}))
	name := gjson.Get("["+list+"]", `#(type=="FILE_SCHEMA").args.0.0`).Str
	line := bulk.AppendString([]byte(`{"type":"@header","stream":`+strconv.Itoa(stream.Version)+`,"schema":`), name)
	r.out.Line(string(line) + `,"entities":[` + list + `]}`)
	var err error
	if r.Names {
		r.namer, err = newNamer(name)
	}
	return err
}

// instances reads a DATA section up to and including its ENDSEC.
func (r *reader) instances() error {
	p := &r.parser
	for r.out.Err() == nil {
		for r.at < len(r.buf) && r.buf[r.at] <= ' ' {
			r.at++
		}
		// Nearly every instance lies whole in the window, and is read in this one pass.
		p.in, p.out = r.buf, r.out.Buf
		if end := p.instance(r.at); end != failed {
			r.keep(end)
			continue
		}
		if done, err := r.awkwardStatement(); done || err != nil {
			return err
		}
	}
	return r.out.Err()
}

// keep accepts the record that the parser wrote after the output's buffer.
func (r *reader) keep(end int) {
	r.at = end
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
	end, whole := r.statement()
	for r.at < end {
		if r.buf[r.at] <= ' ' {
			r.at++
		} else if after := commentEnd(r.buf[:end], r.at); after > r.at {
			r.comment(after)
		} else {
			break
		}
	}
	p := &r.parser
	if p.in = r.buf[r.at:end]; r.wholeInstance(end) {
		return false, nil
	}
	if p.in = r.withoutLineBreaks(end); r.wholeInstance(end) {
		return false, nil
	}
	if endOfSection.Match(p.in) {
		r.at = end
		return true, nil
	}
	return false, r.skipBroken(end, whole)
}

func (r *reader) comment(end int) {
	text := r.withoutLineBreaks(end)
	r.out.Buf = bulk.AppendString(append(r.out.Buf, `{"type":"@comment","text":`...), string(text[2:len(text)-2]))
	r.out.Line("}")
	r.at = end
}

// wholeInstance reads the parser's input as an instance. A very long one is checked first and then written in
// pieces, so that its JSON is never held whole.
func (r *reader) wholeInstance(end int) bool {
	p := &r.parser
	defer func() { p.spill = nil }()
	if len(p.in) > spillAt && r.namer == nil {
		p.out, p.spill = nil, func() { p.out = p.out[:0] }
		if p.instance(0) == failed {
			return false
		}
		if len(r.faults) > 0 {
			r.at = end
			return true
		}
		p.spill = func() {
			r.out.Buf = p.out
			_ = r.out.Flush() // instances checks Err.
			p.out = r.out.Buf
		}
	}
	p.out = r.out.Buf
	if p.instance(0) == failed {
		return false
	}
	r.keep(end)
	return true
}

// withoutLineBreaks returns the statement as Part 21 defines it: line breaks are no part of the text.
func (r *reader) withoutLineBreaks(end int) []byte {
	r.joined = r.joined[:0]
	for line := range bytes.FieldsFuncSeq(r.buf[r.at:end], func(c rune) bool { return c == '\r' || c == '\n' }) {
		r.joined = append(r.joined, line...)
	}
	return r.joined
}

// fault describes why the parser failed on the statement without its line breaks.
func (r *reader) fault(end int, whole bool) *SyntaxError {
	p := &r.parser
	at := r.at
	for range p.problemAt {
		at = skipLineBreaks(r.buf, at) + 1
	}
	at = skipLineBreaks(r.buf[:end], at)
	ranOut := p.problemAt == len(p.in) || p.peek(p.problemAt) == '\'' && !nextInstance.Match(r.buf[at:end])
	switch {
	case !whole && !r.atEOF && p.problem != tooDeep:
		return r.errorAt(r.at, fmt.Sprintf("no end within the limit of %d MiB for one instance", maxStatement>>20))
	case !whole && (ranOut || bytes.IndexByte(p.in, ';') < 0 && p.problem != tooDeep):
		return r.errorAt(len(bytes.TrimRight(r.buf, " \r\n\x1a")), endsEarly)
	}
	return r.errorAt(at, p.problem)
}

// skipBroken reports the statement and moves to the next thing that looks like an instance.
func (r *reader) skipBroken(end int, whole bool) error {
	fault := r.fault(end, whole)
	if fault.Problem == endsEarly || !whole && !r.atEOF {
		return fault
	}
	if r.KeepGoing {
		r.log.Add(note.SyntaxSkipped, 0, "%v; the instance is skipped", fault)
	} else {
		r.faults = append(r.faults, fault)
	}
	if next := nextInstance.FindSubmatchIndex(r.buf[r.at:end]); next != nil {
		r.rescanned += end - r.at
		end = r.at + next[2]
	}
	r.at = end
	if len(r.faults) >= mostErrors || r.rescanned > mostRescanned {
		return errors.New("there are too many errors to read on")
	}
	return nil
}
