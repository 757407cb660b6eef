package encode

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// These keep the summary to one screen.
const (
	namesPerLine   = 8
	guessesPrinted = 8
)

// summarize prints what was made, what was left out and what was assumed.
func (r *report) summarize(target *schema.Schema, log *note.Log) {
	log.Say("made %s: %s", r.Schema, cmp.Or(mostFrequent(r.notable(target)), "no elements"))
	log.Say("of %d CIS/2 instances, %d are translated, %d folded into others and %d left out",
		r.Totals.Instances, r.Totals.Translated, r.Totals.Folded, r.Totals.LeftOut)
	if leftOut := r.leftOut(); len(leftOut) > 0 {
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

// notable counts what was made of the entities that a user would count.
func (r *report) notable(target *schema.Schema) map[string]int {
	counts := map[string]int{}
	for name, count := range r.Made {
		if entity := target.Entity(name); entity != nil && ifcfile.IsNotable(entity) {
			counts[name] = count
		}
	}
	return counts
}

// leftOut counts the source's instances that were left out, by entity.
func (r *report) leftOut() map[string]int {
	counts := map[string]int{}
	for entity, tally := range r.Source {
		if tally.LeftOut > 0 {
			counts[entity] = tally.LeftOut
		}
	}
	return counts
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
