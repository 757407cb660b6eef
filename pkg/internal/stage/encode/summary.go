package encode

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// These keep the summary to one screen.
const (
	namesPerLine   = 8
	guessesPrinted = 8
)

var inUnit = map[string]string{"mm": " in millimetres", "m": " in metres", "in": " in inches", "ft": " in feet"}

// summary tells an engineer what a run has made, what it has left out and what it has assumed.
type summary struct {
	report *report
	target *schema.Schema
	header stream.Header
	output string // "" for standard output
	log    *note.Log
}

func (s summary) print() {
	products, count := s.counted(ifcfile.ProductNouns)
	s.log.Say("%s is %s%s, with %s", cmp.Or(s.output, "the output"), s.report.Schema,
		inUnit[s.header.Get("units.length").Str], cmp.Or(products, "no parts"))
	// The totals are stale if a filter has dropped some products since.
	if steel := s.report.steel; steel != nil && steel.Products == count && count > 0 {
		s.log.Say("%s", s.weight(steel))
	}
	if analysis, _ := s.counted(ifcfile.AnalysisNouns); analysis != "" {
		s.log.Say("its analysis model has %s", analysis)
	}
	s.printAccount()
	s.printNotes()
}

// counted lists how many were made of each noun, and returns their sum too.
func (s summary) counted(nouns []ifcfile.Noun) (list string, sum int) {
	counts := make([]int, len(nouns))
	for name, count := range s.report.Made {
		if entity := s.target.Entity(name); entity != nil && ifcfile.NounOf(entity, nouns) >= 0 {
			counts[ifcfile.NounOf(entity, nouns)] += count
		}
	}
	var items []string
	for n, count := range counts {
		if count > 0 {
			items = append(items, howMany(count, nouns[n].One, nouns[n].Many))
		}
		sum += count
	}
	return strings.Join(items, ", "), sum
}

func howMany(count int, one, many string) string {
	if count == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", count, many)
}

func (s summary) weight(steel *account.Steel) string {
	const (
		wholeFrom  = 100    // below this, a decimal still matters
		tonnesFrom = 10_000 // kg
	)
	unit := s.header.Get("units.mass").Str
	amount := fmt.Sprintf("%.0f %s", steel.Weight, unit)
	switch {
	case unit == "kg" && steel.Weight >= tonnesFrom:
		amount = fmt.Sprintf("%.1f t", steel.Weight/1000)
	case steel.Weight < wholeFrom:
		amount = fmt.Sprintf("%.1f %s", steel.Weight, unit)
	}
	bodiless := howMany(steel.Bodiless, "part has", "parts have") + " no body"
	switch {
	case steel.Bodiless == 0:
		return "the parts weigh " + amount + ", and all have a body"
	case steel.Weight == 0:
		return bodiless
	}
	return bodiless + "; the others weigh " + amount
}

func (s summary) printAccount() {
	leftOut, unused := map[string]int{}, 0
	for entity, tally := range s.report.Source {
		if account.IsDefinition(entity) {
			unused += tally.LeftOut
		} else if tally.LeftOut > 0 {
			leftOut[entity] = tally.LeftOut
		}
	}
	totals := s.report.Totals
	line := fmt.Sprintf("CIS/2 instances: %d; translated: %d; folded into others: %d",
		totals.Instances, totals.Translated, totals.Folded)
	if unused > 0 {
		line += fmt.Sprintf("; unused definitions: %d", unused)
	}
	s.log.Say("%s", line)
	if len(leftOut) > 0 {
		s.log.Say("left out: %s", mostFrequent(leftOut))
	}
}

func (s summary) printNotes() {
	guesses := note.OfLevel(s.report.Notes, note.Guess)
	for _, guess := range guesses[:min(len(guesses), guessesPrinted)] {
		s.log.Say("assumed: %s", guess)
	}
	if len(guesses) > guessesPrinted {
		s.log.Say("%d more assumptions; --report lists them all", len(guesses)-guessesPrinted)
	}
	if warnings := note.OfLevel(s.report.Notes, note.Warning); len(warnings) > 0 {
		s.log.Say("warnings: %d; --report lists them all", len(warnings))
	}
}

// mostFrequent lists the highest counts on one line.
func mostFrequent(counts map[string]int) string {
	byCountThenName := func(a, b string) int { return cmp.Or(counts[b]-counts[a], strings.Compare(a, b)) }
	names := slices.SortedFunc(maps.Keys(counts), byCountThenName)
	var items []string
	for _, name := range names[:min(len(names), namesPerLine)] {
		items = append(items, fmt.Sprintf("%d %s", counts[name], quote.Short(name)))
	}
	if len(names) > namesPerLine {
		items = append(items, fmt.Sprintf("and %d more types", len(names)-namesPerLine))
	}
	return strings.Join(items, ", ")
}
