package encode

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// report is what --report writes.
type report struct {
	Schema string                    `json:"schema"`
	Totals totals                    `json:"totals"`
	Made   map[string]int            `json:"made"`
	Source map[string]*account.Tally `json:"source"`
	Notes  []*note.Note              `json:"notes"`

	normalizer, mapper account.Account
	steel              *account.Steel // nil if map-geometry has not said
}

// totals says what became of all the source's instances.
type totals struct {
	Instances     int `json:"instances"`
	account.Tally     // embedded, so that its keys are beside "instances"
}

// add takes an "@account" record. A mapper's includes that of the mapper before it.
func (r *report) add(line string) error {
	parsed, err := account.Parse(line)
	if err != nil {
		return err
	}
	if parsed.Stage == account.Normalizer {
		r.normalizer = *parsed
	} else {
		r.mapper = *parsed
	}
	return nil
}

// sumAccounts fills in Source and Totals.
func (r *report) sumAccounts() {
	all := account.New("")
	var sum account.Tally
	for _, stage := range []account.Account{r.normalizer, r.mapper} {
		for entity, tally := range stage.Types {
			all.Of(entity).Add(*tally)
			sum.Add(*tally)
		}
	}
	sum.Reason = "" // Only an entity has one.
	r.Source = all.Types
	r.Totals = totals{Instances: sum.Translated + sum.Folded + sum.LeftOut, Tally: sum}
}

func (r *report) write(out io.Writer) error {
	indented := json.NewEncoder(out)
	indented.SetIndent("", "  ")
	if err := indented.Encode(r); err != nil {
		return fmt.Errorf("the report: %w", err)
	}
	return nil
}

// made counts the instances written, by entity.
func (e *encoder) made() map[string]int {
	made := map[string]int{}
	for n, count := range e.counts {
		if count > 0 {
			made[e.speller.Layouts[n].Name] += count
		}
	}
	return made
}

// account ends the run: it writes the report if there is a file for it, closes the log and prints the summary.
func (e *encoder) account(reader *stream.Reader, options Options, log *note.Log) error {
	earlier := reader.Notes()
	e.report.Made = e.made()
	e.report.Notes = append([]*note.Note{}, earlier...) // Without notes it is [], and not null.
	e.report.Notes = append(e.report.Notes, log.Notes()...)
	e.report.sumAccounts()
	if options.Report != nil {
		if err := e.report.write(options.Report); err != nil {
			return err
		}
	}
	if err := log.Close(earlier); err != nil {
		return err
	}
	if e.mapped {
		summary{&e.report, e.schema, reader.Header(), options.Output, log}.print()
	} else {
		log.Print(note.OfLevel(earlier, note.Guess))
	}
	for _, n := range note.OfLevel(log.Notes(), note.Info) {
		log.Say("%s", n)
	}
	return nil
}
