// Package check is cis2-check, which tests a normalized model against itself and forwards it with notes of what it
// found. Package fit measures the steel, balance weighs the analysis model, and trial tries other readings; this one
// decides what is worth saying, and says it.
package check

import (
	"errors"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/trial"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Run checks a normalized stream.
func Run(in io.Reader, out io.Writer, options Options, log *note.Log) error {
	reader, err := cis2.Open(in)
	if err != nil {
		return err
	}
	header := reader.Stream.Header()
	if options.Apply && header.Get("mappers").Exists() {
		return errors.New("--apply cannot change what is mapped already; put cis2-check before the mappers")
	}
	w := bulk.NewWriter(out)
	if options.Apply {
		err = checkAndApply(reader, w, log)
	} else {
		err = checkInPassing(reader, w, log)
	}
	if err != nil {
		return err
	}
	return w.End(log, reader.Stream.Notes())
}

// checkInPassing forwards each line as it comes.
func checkInPassing(reader *bulk.Reader, w *bulk.Writer, log *note.Log) error {
	w.Line(string(reader.Stream.Header()))
	model, err := load(reader, w)
	if err != nil {
		return err
	}
	_, err = examine(model, Options{}, log)
	return err
}

// checkAndApply holds the lines back until it knows the header, which has the choices.
func checkAndApply(reader *bulk.Reader, w *bulk.Writer, log *note.Log) error {
	held := newHeldLines()
	model, err := load(reader, held.writer)
	if err != nil {
		return err
	}
	header, err := examine(model, Options{Apply: true}, log)
	if err != nil {
		return err
	}
	w.Line(string(header))
	return held.release(w)
}

// load reads the model and passes its lines on. What reading it has to say goes to a log that nobody sees, since the
// mappers say the same.
func load(reader *bulk.Reader, w *bulk.Writer) (*cis2.Model, error) {
	return cis2.Load(reader, cis2.Loading{
		Wanted: func(*store.Kind) bool { return true },
		See: func(record *bulk.Record) error {
			w.Line(record.Line)
			return w.Err()
		},
	}, &note.Log{})
}

// examine notes the verdicts and the findings, and returns the header with any choices that it has applied.
func examine(model *cis2.Model, options Options, log *note.Log) (stream.Header, error) {
	byUser, err := assume.Stored(model.Header, assume.ByUser)
	if err != nil {
		return "", err
	}
	gauge := fit.NewGauge(model.Units.MM(), model.Fine.Tolerance)
	reading := trial.Read(model, model.Chosen)
	says := speaker{log: log, units: model.Units}
	applied := says.verdicts(trial.Try(reading, gauge, byUser), byUser, options)
	if len(applied) > 0 {
		reading = trial.Read(model, model.Chosen.With(applied...))
	}
	says.findings(inspect(reading, gauge))
	return assume.Choices{}.With(applied...).Store(model.Header, assume.ByCheck), nil
}
