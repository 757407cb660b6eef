// Package encode is json2step: it writes records as a Part 21 file, checks them, and gives the run's account.
package encode

import (
	"errors"
	"fmt"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

// Options are json2step's flags.
type Options struct {
	Prune  bool
	Report io.Writer // may be nil
	Output string    // the name of the file, for the summary
}

// encoder writes one stream's file.
type encoder struct {
	out     *bulk.Writer
	mapped  bool           // a mapper has added IFC records, and only those are written
	schema  *schema.Schema // nil if it is not one that we know
	speller *p21.Speller
	pruner  *pruner // nil without --prune
	links   *p21.LinkChecker
	report  report
	counts  []int  // of the instances written, by layout
	section string // the keyword of the section that is open, if one is
}

// Run reads a stream and writes its Part 21 file: the IFC records if a mapper has added any, and otherwise all.
func Run(in io.Reader, out io.Writer, options Options, log *note.Log) error {
	reader, err := bulk.NewReader(in)
	if err != nil {
		return err
	}
	e, err := begin(reader.Stream.Header(), out, options)
	if err != nil {
		return err
	}
	if err := e.records(reader, log); err != nil {
		return err
	}
	if err := e.links.Finish(); err != nil {
		return err
	}
	if err := e.account(reader.Stream, options, log); err != nil {
		return err
	}
	e.openSection()
	e.out.Line("ENDSEC;\nEND-ISO-10303-21;")
	return e.out.Flush()
}

// begin writes a file's header section, and returns the encoder for its records.
func begin(header stream.Header, out io.Writer, options Options) (*encoder, error) {
	e := &encoder{out: bulk.NewWriter(out), mapped: header.Get("ifc").Exists()}
	e.out.Line("ISO-10303-21;\nHEADER;")
	schemaName, err := e.headerEntities(header)
	if err != nil {
		return nil, err
	}
	e.out.Line("ENDSEC;")
	e.report.Schema = schemaName
	e.schema = schema.Named(schemaName)
	e.speller = p21.NewSpeller(e.schema)
	e.links = p21.NewLinkChecker(e.speller)
	if options.Prune {
		e.pruner, err = newPruner(e.schema)
	}
	return e, err
}

func (e *encoder) headerEntities(header stream.Header) (schemaName string, err error) {
	switch {
	case e.mapped:
		return e.ifcHeader(header)
	case header.Normalized():
		return "", errors.New("the stream is normalized but has no IFC records; " +
			"put map-geometry or map-analysis before json2step")
	}
	return header.Get("schema").Str, e.sourceHeader(header)
}

func (e *encoder) ifcHeader(header stream.Header) (schemaName string, err error) {
	given := header.Get("ifc")
	version, known := ifcfile.ParseVersion(given.Str)
	if !known {
		return "", fmt.Errorf("the header's IFC version %s is not known", quote.Short(given.Raw))
	}
	for _, line := range ifcfile.Header(version, header) {
		e.out.Line(line)
	}
	return version.SchemaName(), nil
}

// sourceHeader writes the header entities that step2json read.
func (e *encoder) sourceHeader(header stream.Header) error {
	for entity := range header.Get("entities").Values() {
		keyword := entity.Get("type").Str
		if !p21.IsKeyword(keyword) {
			return fmt.Errorf("%q cannot be the name of a header entity", quote.Short(keyword))
		}
		if err := e.statement(keyword, entity.Get("args")); err != nil {
			return err
		}
	}
	return nil
}

// records writes all that follows the header.
func (e *encoder) records(reader *bulk.Reader, log *note.Log) error {
	for record := reader.Next(); record != nil && e.out.Err() == nil; record = reader.Next() {
		if err := e.record(record); err != nil {
			return reader.Stream.AtLine(err)
		}
	}
	if err := errors.Join(e.out.Err(), reader.Stream.Err()); err != nil {
		return err
	}
	if e.pruner != nil {
		return e.pruner.mend(e.entity, log)
	}
	return nil
}

func (e *encoder) record(record *bulk.Record) error {
	switch {
	case !record.IsEntity():
		return e.meta(record)
	case e.mapped && !record.IsIFC():
		return nil
	case e.pruner != nil:
		return e.pruner.add(record, e.speller)
	}
	return e.entity(record)
}

func (e *encoder) entity(record *bulk.Record) error {
	layout, err := e.speller.Layout(record.Type)
	if err != nil {
		return fmt.Errorf("#%d: %w", record.ID, err)
	}
	e.openSection()
	e.out.Buf, err = e.speller.Append(e.out.Buf, record, layout)
	if err != nil {
		return err
	}
	e.out.EndLine()
	e.count(layout)
	if record.Named {
		return e.links.AddNamed(record.ID, layout)
	}
	if e.schema != nil { // Without one, no named record can refer to it.
		e.links.AddRaw(record.ID, layout)
	}
	return nil
}

func (e *encoder) count(layout *p21.Layout) {
	for layout.Index >= len(e.counts) {
		e.counts = append(e.counts, 0)
	}
	e.counts[layout.Index]++
}

// meta takes an "@" record.
func (e *encoder) meta(record *bulk.Record) error {
	switch {
	case record.Type == "@steel":
		e.report.steel = account.ParseSteel(record.Line)
	case record.Type == "@account":
		return e.report.add(record.Line)
	case e.mapped: // The source's comments and sections go with its instances.
	case record.Type == "@comment":
		e.comment(gjson.Get(record.Line, "text").Str)
	case record.Type == "@data":
		return e.nextSection(gjson.Get(record.Line, "args"))
	case record.Type == "@anchor":
		return e.linkEntry(p21.AnchorSection, record)
	case record.Type == "@reference":
		return e.linkEntry(p21.ReferenceSection, record)
	case record.Type == "@reals":
		return e.speller.TakeReals(record.Line)
	case record.Type == "@bad-ref":
		e.links.Excuse(record.Get("from").Int(), record.Get("to").Int())
	}
	return nil
}
