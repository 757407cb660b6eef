package p21

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
	"golang.org/x/text/encoding"
)

// ReadOptions are step2json's flags.
type ReadOptions struct {
	Name      string // of the input, for messages
	Encoding  encoding.Encoding
	KeepGoing bool
	Names     bool
}

// reader takes a file statement by statement: sections.go has its outline, and faults.go deals with broken text.
type reader struct {
	options ReadOptions
	in      input
	parser  parser
	out     *bulk.Writer
	log     *note.Log
	namer   *namer // nil without --names
	hasData bool   // a DATA section has started

	faults    []error // which fail the run, once the rest of the file has been searched for more
	rescanned int     // bytes, in the search for the ends of broken instances
	joined    []byte  // scratch, for a statement without its line breaks
}

// ToRecords is step2json: it writes a record for each instance of a Part 21 file.
func ToRecords(in io.Reader, out io.Writer, options ReadOptions, log *note.Log) error {
	plain, err := unpack.Open(in, options.Encoding)
	if err != nil {
		return fmt.Errorf("%s: %w", options.Name, err)
	}
	r := &reader{options: options, in: newInput(options.Name, plain), out: bulk.NewWriter(out), log: log}
	r.parser.transcoded = options.Encoding != nil
	err = r.file()
	switch {
	case r.in.err != nil: // A failed read looks like a truncated file, so it is the only cause worth naming.
		return fmt.Errorf("%s: %w", options.Name, r.in.err)
	case len(r.faults) > 0:
		return errors.Join(append(r.faults, err, errors.New("--keep-going skips broken instances"))...)
	case err != nil:
		return err
	}
	if r.parser.notUnicode {
		log.Add(note.EncodingGuessed, 0,
			"text that is not UTF-8 was read as Windows-1252; --encoding names another code page")
	}
	if r.namer != nil {
		r.namer.writeBadLinks(r.out)
	}
	return r.out.End(log, nil)
}

func (r *reader) file() error {
	if err := r.findStart(); err != nil {
		return err
	}
	if err := r.header(); err != nil {
		return err
	}
	return r.acceptTruncated(r.sections())
}

// withoutLineBreaks returns the unread text up to end as Part 21 defines it: line breaks are no part of the text.
func (r *reader) withoutLineBreaks(end int) []byte {
	isBreak := func(c rune) bool { return c == '\r' || c == '\n' }
	r.joined = r.joined[:0]
	for line := range bytes.FieldsFuncSeq(r.in.buf[r.in.at:end], isBreak) {
		r.joined = append(r.joined, line...)
	}
	return r.joined
}
