// Package encode is json2step: it writes records as a Part 21 file, checks them, and gives the run's account.
package encode

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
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
}

type exporter struct {
	out     *bulk.Writer
	schema  *schema.Schema
	speller *p21.Speller
	mapped  bool
	links   linkChecker
	report  Report
	counts  []int // by layout
	section bool  // a DATA section is open
}

// Run reads a stream and writes its Part 21 file: the IFC records if a mapper has added any, and otherwise all.
func Run(in io.Reader, out io.Writer, options Options, log *note.Log) error {
	reader, err := bulk.NewReader(in)
	if err != nil {
		return err
	}
	e := &exporter{out: bulk.NewWriter(out), mapped: reader.Stream.Header().Get("ifc").Exists()}
	if err := e.header(reader.Stream.Header()); err != nil {
		return err
	}
	var pruned *pruner
	if options.Prune {
		if pruned, err = newPruner(e.schema); err != nil {
			return err
		}
	}
	if err := e.records(reader, pruned); err != nil {
		return err
	}
	if pruned != nil {
		if err := pruned.mend(e.entity, log); err != nil {
			return err
		}
	}
	if err := e.links.finish(e.speller); err != nil {
		return err
	}
	if err := e.account(reader, options, log); err != nil {
		return err
	}
	e.openSection()
	e.out.Line("ENDSEC;\nEND-ISO-10303-21;")
	return e.out.Flush()
}

func (e *exporter) records(reader *bulk.Reader, pruned *pruner) (err error) {
	for record := reader.Next(); record != nil && e.out.Err() == nil; record = reader.Next() {
		switch {
		case !record.IsEntity():
			err = e.meta(record)
		case e.mapped && !record.IsIFC():
		case pruned != nil:
			err = pruned.add(record, e.speller)
		default:
			err = e.entity(record)
		}
		if err != nil {
			return reader.Stream.AtLine(err)
		}
	}
	return errors.Join(e.out.Err(), reader.Stream.Err())
}

func (e *exporter) entity(record *bulk.Record) error {
	layout, err := e.speller.Layout(record.Type)
	if err != nil {
		return fmt.Errorf("#%d: %w", record.ID, err)
	}
	e.openSection()
	if e.out.Buf, err = e.speller.Append(e.out.Buf, record, layout); err != nil {
		return err
	}
	e.out.EndLine()
	for layout.Index >= len(e.counts) {
		e.counts = append(e.counts, 0)
	}
	e.counts[layout.Index]++
	if e.schema == nil {
		return nil
	}
	return e.links.add(record, layout, e.speller)
}

func (e *exporter) openSection() {
	if !e.section {
		e.out.Line("DATA;")
		e.section = true
	}
}

func (e *exporter) meta(record *bulk.Record) (err error) {
	switch {
	case record.Type == "@account":
		return e.report.add(record.Line)
	case e.mapped:
	case record.Type == "@comment":
		e.openSection()
		text := p21.AppendString(nil, gjson.Get(record.Line, "text").Str)
		plain := strings.NewReplacer("''", "'", `\\`, `\`, "*/", "* /").Replace(string(text[1 : len(text)-1]))
		e.out.Line("/*" + plain + "*/")
	case record.Type == "@data":
		if e.section {
			e.out.Line("ENDSEC;")
		}
		e.section = true
		return e.statement("DATA", gjson.Get(record.Line, "args"))
	}
	return nil
}

func (e *exporter) statement(keyword string, args gjson.Result) (err error) {
	if e.out.Buf = append(e.out.Buf, keyword...); args.Exists() {
		if e.out.Buf, err = p21.AppendArguments(e.out.Buf, bulk.Respell(args)); err != nil {
			return fmt.Errorf("%s: %w", keyword, err)
		}
	}
	e.out.Line(";")
	return nil
}

func (e *exporter) header(header stream.Header) error {
	name := header.Get("schema").Str
	e.out.Line("ISO-10303-21;\nHEADER;")
	switch version, known := ifc.ParseVersion(header.Get("ifc").Str); {
	case e.mapped && !known:
		return fmt.Errorf("the header's IFC version %s is not known", quote.Short(header.Get("ifc").Raw))
	case e.mapped:
		name = version.SchemaName()
		e.ifcHeader(header, version)
	case header.Normalized():
		return errors.New("the stream is normalized but has no IFC records; put map-geometry or map-analysis before json2step")
	default:
		for entity := range header.Get("entities").Values() {
			keyword := entity.Get("type").Str
			if !p21.IsKeyword(keyword) {
				return fmt.Errorf("%q cannot be the name of a header entity", quote.Short(keyword))
			}
			if err := e.statement(keyword, entity.Get("args")); err != nil {
				return err
			}
		}
	}
	e.out.Line("ENDSEC;")
	e.schema = schema.Named(name)
	e.speller, e.report.Schema = p21.NewSpeller(e.schema), name
	return nil
}

// ifcHeader has the source's time, not the clock's, so that the same input gives the same bytes.
func (e *exporter) ifcHeader(header stream.Header, version ifc.Version) {
	quote := func(text string) string {
		if runes := []rune(text); len(runes) > 256 { // the limit of the header schema
			text = string(runes[:256])
		}
		return string(p21.AppendString(nil, text))
	}
	var views []string
	for mapper := range header.Get("mappers").Values() {
		views = append(views, version.View(mapper.Str == "map-analysis"))
	}
	stamp := header.Get("time").Str
	if stamp == "" {
		stamp = "1970-01-01T00:00:00Z"
	}
	e.out.Line("FILE_DESCRIPTION((" + quote("ViewDefinition ["+strings.Join(views, ", ")+"]") + "),'2;1');")
	e.out.Line(fmt.Sprintf("FILE_NAME(%s,%s,(%s),(%s),%s,%s,'');", quote(p21.FileNameOf(header).Name), quote(stamp), quote(p21.FileNameOf(header).Author),
		quote(p21.FileNameOf(header).Organization), quote("cis2ifc "+release.Version), quote(p21.FileNameOf(header).OriginatingSystem)))
	e.out.Line("FILE_SCHEMA((" + quote(version.SchemaName()) + "));")
}
