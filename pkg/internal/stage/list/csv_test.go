package list

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/takeoff"
)

func TestTextsThatASpreadsheetMisreads(t *testing.T) {
	misread := "=1+2|+A|-B|@SUM(A1)|\t=1|=1\n+2|2-1|1/2|1 1/2|12:30|1.2.3|007|1.10|1E3|5%|(5)|1,000|123456789012|" +
		"MAR1|1-Dec|3 pm|TRUE"
	for text := range strings.SplitSeq(misread, "|") {
		if !isMisread(text) {
			t.Errorf("%q is not guarded", text)
		}
	}
	for text := range strings.SplitSeq("|B2|2-1a|1A|0|1001|8.8|10.9|100x50|W12X26|DECK1|MARK2|E3|a=b|träger", "|") {
		if isMisread(text) {
			t.Errorf("%q is guarded", text)
		}
	}
}

func TestSpelling(t *testing.T) {
	table := takeoff.Table{
		Columns: []takeoff.Column{{Title: "Mark"}, {Title: "Count"}, {Title: "Weight", Decimals: 3}},
		Rows: []takeoff.Row{
			{{Text: "2-1"}, {Number: 100}, {Number: 120.5004}},
			{{Text: `ä,"b"`}, {Number: 1}, {}},
		},
	}
	for verbatim, want := range map[bool]string{
		false: "\uFEFFMark,Count,Weight\n'2-1,100,120.5\n\"ä,\"\"b\"\"\",1,\n",
		true:  "Mark,Count,Weight\n2-1,100,120.5\n\"ä,\"\"b\"\"\",1,\n",
	} {
		var out strings.Builder
		if err := writeCSV(&out, table, Options{Verbatim: verbatim}); err != nil || out.String() != want {
			t.Errorf("verbatim %t: got %q and %v, want %q", verbatim, out.String(), err, want)
		}
	}
}
