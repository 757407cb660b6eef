package mapper

import (
	"io"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Series is mappers that take turns on one loaded model. Each writes what it would as a stage of its own.
type Series struct {
	Mappers     []Mapper
	DropsSource bool // for json2step, which has no use for the source's instances
}

// Run forwards a normalized stream, and appends the mapper's records.
func (m Mapper) Run(in io.Reader, out io.Writer, log *note.Log) error {
	return Series{Mappers: []Mapper{m}}.Run(in, out, log)
}

// Run forwards a normalized stream, and appends the records and the notes of each mapper.
func (s Series) Run(in io.Reader, out io.Writer, log *note.Log) error {
	reader, err := cis2.Open(in)
	if err != nil {
		return err
	}
	header, target, err := s.header(reader.Stream.Header())
	if err != nil {
		return err
	}
	w := bulk.NewWriter(out)
	w.Line(string(header))
	emptyLog := *log
	left := newLeftovers(header)
	model, err := s.load(reader, w, left, log)
	if err != nil {
		return err
	}
	earlier := reader.Stream.Notes()
	for _, m := range s.Mappers {
		model.Store.OpenFor(func(kind *store.Kind) bool { return m.Wanted(header, kind) }, log)
		if err := m.write(w, model.Reread(model.Chosen), target, left); err != nil {
			return err
		}
		if err := w.Notes(log, earlier); err != nil {
			return err
		}
		earlier = slices.Concat(earlier, log.Notes())
		emptyLog.NameOwners = log.NameOwners
		log = new(emptyLog)
	}
	w.Meta("@end")
	return w.Flush()
}

// header returns a stream's header as the mappers leave it, and what they are to write.
func (s Series) header(header stream.Header) (_ stream.Header, target ifc.Target, err error) {
	for _, m := range s.Mappers {
		if target, err = m.target(header); err != nil {
			return header, target, err
		}
		header = withTarget(header, target).With("mappers.-1", m.Name)
	}
	return header, target, nil
}

// load reads all that any of the mappers wants, and forwards the stream meanwhile.
func (s Series) load(reader *bulk.Reader, w *bulk.Writer, left *leftovers, log *note.Log) (*cis2.Model, error) {
	return cis2.Load(reader, cis2.Loading{
		Wanted: func(kind *store.Kind) bool {
			return slices.ContainsFunc(s.Mappers, func(m Mapper) bool { return m.Wanted(reader.Stream.Header(), kind) })
		},
		See: func(record *bulk.Record) error {
			if err := left.take(record); err != nil {
				return reader.Stream.AtLine(err)
			}
			if isSource := record.IsEntity() && !record.IsIFC(); !isSource || !s.DropsSource {
				w.Line(record.Line)
			}
			return w.Err()
		},
	}, log)
}
