package check_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

type attrs = cis2file.A

var (
	v    = geom.V
	at   = testmodel.At
	axes = testmodel.Axes

	metric = cis2file.Style{}
	askew  = axes(v(70000, -31000, 900), v(0.2, -0.1, 1), v(1, 0.7, 0))
	// turnedInches is the same model in other units, far from the origin and along no axis.
	turnedInches = cis2file.Style{Inches: true, Motion: &askew}
)

// normalized returns the stream of a model.
func normalized(t *testing.T, style cis2file.Style, build func(*testmodel.Model), flags ...string) string {
	t.Helper()
	source, _ := verify.Write(t, testmodel.Fixture{Name: "test", Build: build}, style)
	return toolrun.Through(t, source, "step2json | cis2-normalize "+strings.Join(flags, " "))
}

// checked returns the notes that the check adds to a stream.
func checked(t *testing.T, input string, flags ...string) []*stream.Note {
	t.Helper()
	output := toolrun.Through(t, input, "cis2-check "+strings.Join(flags, " "))
	return notesOf(t, output)[len(notesOf(t, input)):]
}

func notesOf(t *testing.T, text string) []*stream.Note {
	t.Helper()
	reader, err := stream.NewReader(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	for reader.Next() != nil {
	}
	if err := reader.Err(); err != nil {
		t.Fatal(err)
	}
	return reader.Notes()
}

// assumed returns, sorted, the choices of the notes whose code is "assumption-" and a word.
func assumed(notes []*stream.Note, word string) (choices []string) {
	for _, n := range notes {
		if n.Code == "assumption-"+word {
			choices = append(choices, n.Assume)
		}
	}
	slices.Sort(choices)
	return choices
}

// findings returns the last note of each kind of finding, which sums it up, as "level code: message".
func findings(notes []*stream.Note) (lines []string) {
	for n, one := range notes {
		if one.Assume == "" && (n+1 == len(notes) || notes[n+1].Code != one.Code) {
			lines = append(lines, string(one.Level)+" "+one.Code+": "+one.Message)
		}
	}
	return lines
}

func expect(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n\t%s\nwant\n\t%s", strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
}
