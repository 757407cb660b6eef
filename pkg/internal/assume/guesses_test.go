package assume_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// withoutFlag holds words of the guesses that no flag overrules, under the reason.
var withoutFlag = map[string][]string{
	"It only draws a symbol.": {
		"a weld is drawn", "a weld at a point", "a weld on a surface", "a weld's size", "an intermittent weld",
		"a fillet on both sides", "sizes of heads", "nuts and washers without positions",
	},
	"It fills in what the file lacks, and another value would be data, not a reading.": {
		"7,850 kg/m3", "computed from its shape", "takes that of its member", "a derived section", "a rail is drawn",
		"a cambered part", "a castellated beam's openings", "keeps the section of its first and last station",
	},
	"It moves no steel and changes no number.": {
		"a pseudo-dynamic method", "an analysis method", "sign_convention", "x_increasing", "is mended",
	},
	"Any other reading gives the same steel, or none that the source could mean.": {
		"an end cut on a curved part", "an edge chamfer runs", "a shape of its own",
	},
	"It is taken only where the other reading would put a load off its element.": {
		"a surface element's own axes",
	}}

var namesFlag = regexp.MustCompile(`--(assume [a-z-]+=|unit|sections|up|project)`)

func TestEveryGuessNamesAFlag(t *testing.T) {
	if testing.Short() {
		t.Skip("it translates every fixture")
	}
	t.Parallel()
	var excused []string
	for _, words := range withoutFlag {
		excused = append(excused, words...)
	}
	for _, fixture := range testmodel.All {
		source, _ := verify.Write(t, fixture, cis2file.Style{})
		mapped := toolrun.Through(t, source, "step2json | cis2-normalize | map-geometry | map-analysis")
		for _, n := range notesOf(t, mapped) {
			says := func(words string) bool { return strings.Contains(n.Message, words) }
			if n.Level == stream.Guess && !namesFlag.MatchString(n.Message) && !slices.ContainsFunc(excused, says) {
				t.Errorf("%s: no flag overrules: %s", fixture.Name, n.Message)
			}
		}
	}
}

func notesOf(t *testing.T, text string) []*stream.Note {
	t.Helper()
	reader, err := stream.NewReader(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	for reader.Next() != nil {
		continue // The notes come last.
	}
	if len(reader.Notes()) == 0 {
		t.Fatalf("the stream has no notes: %v", reader.Err())
	}
	return reader.Notes()
}
