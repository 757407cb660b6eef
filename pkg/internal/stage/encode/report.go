package encode

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
)

const (
	namesPerLine   = 8
	guessesPrinted = 8
)

// Report is what --report writes.
type Report struct {
	Schema string `json:"schema"`
	Totals struct {
		Instances int `json:"instances"`
		account.Tally
	} `json:"totals"`
	Made   map[string]int            `json:"made"`
	Source map[string]*account.Tally `json:"source"`
	Notes  []*note.Note              `json:"notes"`

	normalizer, mapper account.Account
}

// add takes an account. A mapper's includes that of the mapper before it.
func (r *Report) add(line string) error {
	a, err := account.Parse(line)
	if err == nil && a.Stage == account.Normalizer {
		r.normalizer = *a
	} else if err == nil {
		r.mapper = *a
	}
	return err
}

func (e *exporter) account(reader *bulk.Reader, options Options, log *note.Log) error {
	r := &e.report
	r.Made, r.Notes = map[string]int{}, append(append([]*note.Note{}, reader.Stream.Notes()...), log.Notes()...)
	for n, count := range e.counts {
		if count > 0 {
			r.Made[e.speller.Layouts[n].Name] += count
		}
	}
	all := account.New("")
	for _, types := range []map[string]*account.Tally{r.normalizer.Types, r.mapper.Types} {
		for entity, tally := range types {
			all.Of(entity).Add(*tally)
			r.Totals.Add(*tally)
		}
	}
	r.Source, r.Totals.Reason, r.Totals.Instances = all.Types, "", r.Totals.Translated+r.Totals.Folded+r.Totals.LeftOut
	if options.Report != nil {
		encoder := json.NewEncoder(options.Report)
		encoder.SetIndent("", "  ")
		if err := encoder.Encode(r); err != nil {
			return fmt.Errorf("the report: %w", err)
		}
	}
	if err := log.Close(reader.Stream.Notes()); err != nil {
		return err
	}
	if e.mapped {
		e.summarize(log)
	}
	for _, n := range note.OfLevel(log.Notes(), note.Info) {
		log.Say("%s", n)
	}
	return nil
}

func (e *exporter) summarize(log *note.Log) {
	r, made, leftOut := &e.report, map[string]int{}, map[string]int{}
	for name, count := range r.Made {
		for _, shown := range []string{"IfcElement", "IfcStructuralItem", "IfcStructuralActivity", "IfcGroup", "IfcGrid", "IfcBuildingStorey"} {
			if entity := e.schema.Entity(name); entity != nil && entity.Is(e.schema.Entity(shown)) {
				made[name] = count
			}
		}
	}
	for entity, tally := range r.Source {
		if tally.LeftOut > 0 {
			leftOut[entity] = tally.LeftOut
		}
	}
	log.Say("made %s: %s", r.Schema, cmp.Or(mostFrequent(made), "no elements"))
	log.Say("of %d CIS/2 instances, %d are translated, %d folded into others and %d left out", r.Totals.Instances, r.Totals.Translated, r.Totals.Folded, r.Totals.LeftOut)
	if len(leftOut) > 0 {
		log.Say("left out: %s", mostFrequent(leftOut))
	}
	guesses := note.OfLevel(r.Notes, note.Guess)
	for _, guess := range guesses[:min(len(guesses), guessesPrinted)] {
		log.Say("assumed: %s", guess)
	}
	if len(guesses) > guessesPrinted {
		log.Say("%d more assumptions; --report lists them all", len(guesses)-guessesPrinted)
	}
	if warnings := note.OfLevel(r.Notes, note.Warning); len(warnings) > 0 {
		log.Say("warnings: %d; --report lists them all", len(warnings))
	}
}

func mostFrequent(counts map[string]int) string {
	names := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], strings.Compare(a, b)) })
	var items []string
	for _, name := range names[:min(len(names), namesPerLine)] {
		items = append(items, fmt.Sprintf("%d %s", counts[name], quote.Short(name)))
	}
	if len(names) > namesPerLine {
		items = append(items, fmt.Sprintf("and %d more types", len(names)-namesPerLine))
	}
	return strings.Join(items, ", ")
}
