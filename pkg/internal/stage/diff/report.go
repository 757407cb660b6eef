package diff

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"

	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
)

// report is the changes between two exports.
type report struct {
	newer   *compare.Export // gives the unit of weight
	changes []compare.Change
}

// record is a change as JSON.
type record struct {
	Change   compare.Kind   `json:"change"`
	Object   compare.Object `json:"object"`
	Assembly string         `json:"assembly"`
	Mark     string         `json:"mark"`
	Case     string         `json:"case,omitempty"`
	On       string         `json:"on,omitempty"`
	What     string         `json:"what,omitempty"`
	Weight   float64        `json:"weight_change_kg,omitempty"`
	OldSrc   int64          `json:"old_src,omitempty"`
	NewSrc   int64          `json:"new_src,omitempty"`
}

func recordOf(change compare.Change) record {
	const gramsInKg = 1000
	item := change.Latest()
	made := record{
		Change: change.Kind, Object: item.Object, Assembly: item.Assembly, Mark: item.Mark,
		Case: item.Case, On: item.On,
		What:   strings.Join(change.What, "; "),
		Weight: math.Round(change.Weight*gramsInKg) / gramsInKg,
	}
	if change.Old != nil {
		made.OldSrc = change.Old.Src
	}
	if change.New != nil {
		made.NewSrc = change.New.Src
	}
	return made
}

func (r report) writeRecords(out io.Writer) error {
	buffered := bufio.NewWriter(out)
	encoder := json.NewEncoder(buffered)
	encoder.SetEscapeHTML(false)
	for _, change := range r.changes {
		if err := encoder.Encode(recordOf(change)); err != nil {
			return err
		}
	}
	return buffered.Flush()
}

// writeTable gives one row to changes that read the same, such as the bolts of a joint.
func (r report) writeTable(out io.Writer) error {
	if len(r.changes) == 0 {
		return nil
	}
	const gap = 2
	buffered := bufio.NewWriter(out)
	table := tabwriter.NewWriter(buffered, 0, 0, gap, ' ', 0)
	lines := []string{"CHANGE\tOBJECT\tIN\tMARK\tCOUNT\tWEIGHT\tWHAT"}
	for _, one := range rowsOf(r.changes) {
		lines = append(lines, r.line(one))
	}
	if _, err := io.WriteString(table, strings.Join(lines, "\n")+"\n"); err != nil {
		return err
	}
	if err := table.Flush(); err != nil {
		return err
	}
	return buffered.Flush()
}

// row is some changes that read the same.
type row struct {
	record record // without its weight and its sources
	count  int
	weight float64
}

func rowsOf(changes []compare.Change) (rows []*row) {
	byText := map[record]*row{}
	for _, change := range changes {
		text := recordOf(change)
		text.Weight, text.OldSrc, text.NewSrc = 0, 0, 0
		if byText[text] == nil {
			byText[text] = &row{record: text}
			rows = append(rows, byText[text])
		}
		byText[text].count++
		byText[text].weight += change.Weight
	}
	return rows
}

func (r report) line(one *row) string {
	text := one.record
	within, weight := text.Assembly, ""
	if text.Object == compare.Load {
		within = text.Case + ", " + text.On
	}
	if one.weight != 0 {
		weight = r.weight("%+.1f", one.weight)
	}
	count := fmt.Sprint(one.count)
	cells := []string{string(text.Change), string(text.Object), within, text.Mark, count, weight, text.What}
	for n := range cells {
		cells[n] = quote.Printable(cells[n])
	}
	return strings.Join(cells, "\t")
}

// weight spells kilograms in the unit of the new export.
func (r report) weight(verb string, kg float64) string {
	return fmt.Sprintf(verb+" %s", kg/r.newer.Units.Mass, r.newer.Units.MassName)
}

// total is like "parts: 2 added, 1 moved; bolts: 4 removed; weight +27.5 kg, to 616.3 kg".
func (r report) total() string {
	if len(r.changes) == 0 {
		return "no changes"
	}
	counts := map[compare.Object]map[compare.Kind]int{}
	gained := 0.0
	for _, change := range r.changes {
		object := change.Latest().Object
		if counts[object] == nil {
			counts[object] = map[compare.Kind]int{}
		}
		counts[object][change.Kind]++
		gained += change.Weight
	}
	var clauses []string
	for _, object := range compare.Objects {
		if counts[object] != nil {
			clauses = append(clauses, string(object)+"s: "+spellCounts(counts[object]))
		}
	}
	if counts[compare.Part] != nil {
		clauses = append(clauses, "weight "+r.weight("%+.1f", gained)+", to "+r.weight("%.1f", r.newer.Weight))
	}
	return strings.Join(clauses, "; ")
}

func spellCounts(counts map[compare.Kind]int) string {
	var phrases []string
	for _, kind := range []compare.Kind{compare.Added, compare.Removed, compare.Moved, compare.Changed} {
		if counts[kind] > 0 {
			phrases = append(phrases, fmt.Sprintf("%d %s", counts[kind], kind))
		}
	}
	return strings.Join(phrases, ", ")
}
