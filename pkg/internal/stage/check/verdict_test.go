package check_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// habits is in the order of the alphabet. Those that show without cuts or holes come with true.
var habits = []struct {
	choice    string
	showsBare bool
}{
	{"bolt-axis=reversed", true}, {"cardinal-rows=swapped", true}, {"cardinal-sides=swapped", true},
	{"flange-hand=swapped", false}, {"mirror-flag=inverted", true}, {"plane-side=reversed", false},
	{"sheet-thickness=plus-x", true}, {"slot-length=z", false},
}

func TestASoundHallConfirmsItsReading(t *testing.T) {
	for _, style := range []cis2file.Style{metric, turnedInches} {
		notes := checked(t, normalized(t, style, hall{frames: 3}.build), "--apply")
		expect(t, findings(notes))
		expect(t, assumed(notes, "applied"))
		confirmed := assumed(notes, "confirmed")
		for _, want := range []string{
			"bolt-axis=standard", "cardinal-rows=standard", "cardinal-sides=standard", "flange-hand=standard",
			"mirror-flag=standard", "plane-side=standard", "sheet-thickness=centred", "slot-length=y",
		} {
			if !slices.Contains(confirmed, want) {
				t.Errorf("%s is not among the confirmed, %v", want, confirmed)
			}
		}
	}
}

// Each bit of a mix is one habit. The short test takes a few mixes, and the long one a few more.
func TestHabitsAreFoundTogether(t *testing.T) {
	mixes := []int{0b11111111, 0b00010100, 0b10100010}
	for mix := 1; mix < 1<<len(habits) && !testing.Short(); mix += 23 {
		mixes = append(mixes, mix)
	}
	for n, mix := range mixes {
		h := hall{frames: 3, isBare: n%3 == 1}
		for bit, habit := range habits {
			if mix>>bit&1 == 1 && (habit.showsBare || !h.isBare) {
				h.habits = append(h.habits, habit.choice)
			}
		}
		t.Run(fmt.Sprint(h.isBare, h.habits), func(t *testing.T) {
			t.Parallel()
			notes := checked(t, normalized(t, []cis2file.Style{turnedInches, metric}[n%2], h.build), "--apply")
			expect(t, assumed(notes, "applied"), h.habits...)
			expect(t, findings(notes))
		})
	}
}

// Read with its thickness on the other side, each plate would come to lie under the heads of the reversed bolts.
func TestTwoHabitsDoNotMakeAThird(t *testing.T) {
	build := func(m *testmodel.Model) {
		for n := range 3 {
			assembly := m.Assembly("A", "", at(0, 500*float64(n), 0), m.Root)
			m.Locate("bar", m.Bar(m.Rectangle(20, 80, 5), 1000, 0), at(0, 0, -10), assembly, true)
			top := axes(v(90, 0, 10), geom.X, geom.Z)
			m.Locate("plate", m.Plate(10, 0, -40, -40, 40, -40, 40, 40, -40, 40), top, assembly, false)
			m.Joint("bolt", m.Bolts(20, 60, v(0, 0, 0)), top, assembly)
		}
	}
	notes := checked(t, normalized(t, metric, build), "--apply")
	expect(t, assumed(notes, "applied"), "bolt-axis=reversed", "sheet-thickness=minus-x")
}

func TestALargeModelIsTriedOnASample(t *testing.T) {
	if testing.Short() {
		t.Skip("it has over 1,000 parts")
	}
	h := hall{frames: 130, habits: []string{"cardinal-sides=swapped", "mirror-flag=inverted", "slot-length=z"}}
	notes := checked(t, normalized(t, metric, h.build), "--apply")
	expect(t, assumed(notes, "applied"), h.habits...)
	expect(t, findings(notes))
	if !strings.Contains(notes[0].Message, "in a sample") {
		t.Errorf("the note does not own to a sample: %s", notes[0].Message)
	}
}

func TestAWarningGivesTheEvidence(t *testing.T) {
	for habit, want := range map[string]string{
		"bolt-axis=reversed":      "9 of 9 bolts then pass through their holes, against 0 now",
		"flange-hand=swapped":     "overlaps then number 0, against 3 now",
		"sheet-thickness=minus-x": "parts then lie flat on each other over ",
	} {
		input := normalized(t, metric, hall{frames: 3, habits: []string{habit}}.build)
		expect(t, assumed(checked(t, input), "doubtful"), habit)
		result := toolrun.Try(input, "cis2-check --strict")
		saysAll := strings.Contains(result.Messages, "--assume "+habit) && strings.Contains(result.Messages, want)
		if result.Status != command.ExitFailed || !saysAll {
			t.Errorf("status %d, and %q is not in:\n%s", result.Status, want, result.Messages)
		}
	}
}

func TestOneJointCannotTell(t *testing.T) {
	h := hall{frames: 1, habits: []string{"bolt-axis=reversed", "flange-hand=swapped"}}
	notes := checked(t, normalized(t, metric, h.build), "--apply")
	expect(t, assumed(notes, "applied"))
	if open := assumed(notes, "open"); !slices.Contains(open, "bolt-axis=standard") {
		t.Errorf("the open ones are %v", open)
	}
}

func TestJointsThatDisagreeChangeNothing(t *testing.T) {
	build := func(m *testmodel.Model) {
		hall{frames: 5, habits: []string{"bolt-axis=reversed"}}.build(m)
		m.Joint("the other way", m.Bolts(20, 60, v(0, 0, 0)), axes(v(900, 4, eaves-99), geom.Z, v(0, -1, 0)), m.Yard())
	}
	expect(t, assumed(checked(t, normalized(t, metric, build), "--apply"), "applied"))
}

// Lifted by their depth, these beams would clear the columns and bear on them. That is no evidence.
func TestADesignModelIsLeftAlone(t *testing.T) {
	build := func(m *testmodel.Model) {
		for n := range 8 {
			x := 5000 * float64(n)
			column, beam := m.Bar(m.Girder(5), 3000, 0), m.Bar(m.Girder(8), 5000, 0)
			m.DesignPart("C", column, m.Member("C", "column"), axes(v(x, 0, 0), geom.X, geom.Z))
			m.DesignPart("B", beam, m.Member("B", "beam"), at(x, 0, 3000))
		}
	}
	input := normalized(t, metric, build)
	notes := checked(t, input, "--apply")
	expect(t, assumed(notes, "applied"))
	if got := findings(notes); len(got) != 1 || !strings.HasPrefix(got[0], "info clash: as is usual") {
		t.Errorf("the findings are %q", got)
	}
}

// The plant's fittings are placed loosely, so another reading happens to suit some of them.
func TestALooseModelIsLeftAlone(t *testing.T) {
	if testing.Short() {
		t.Skip("it has 2 MB")
	}
	var plant strings.Builder
	if err := testmodel.Plant(&plant, 2e6); err != nil {
		t.Fatal(err)
	}
	expect(t, assumed(checked(t, toolrun.Through(t, plant.String(), "step2json | cis2-normalize")), "doubtful"))
}

func TestAReadingThatLeavesMostBoltsInTheAirIsNotTaken(t *testing.T) {
	build := func(m *testmodel.Model) {
		hall{frames: 3, isBare: true, habits: []string{"sheet-thickness=plus-x"}}.build(m)
		for n := range 4 {
			m.Joint("stray", m.Bolts(20, 60, boltRows...), at(-9000, 500*float64(n), 0), m.Yard())
		}
	}
	expect(t, assumed(checked(t, normalized(t, metric, build), "--apply"), "applied"))
}

func TestTheUserHasTheLastWord(t *testing.T) {
	h := hall{frames: 3, habits: []string{"bolt-axis=reversed", "flange-hand=swapped"}}
	notes := checked(t, normalized(t, metric, h.build, "--assume bolt-axis=standard"), "--apply")
	expect(t, assumed(notes, "applied"), "flange-hand=swapped")
	expect(t, assumed(notes, "doubtful"), "bolt-axis=reversed")
}

func TestLinesPassUntouchedAndTheHeaderRemembers(t *testing.T) {
	input := normalized(t, metric, hall{frames: 3, habits: []string{"slot-length=z"}}.build)
	header, rest, _ := strings.Cut(input, "\n")
	rest = strings.TrimSuffix(rest, `{"type":"@end"}`+"\n")
	applied := strings.TrimSuffix(header, "}") + `,"applied":{"slot-length":"z"}}`
	for chain, want := range map[string]string{"cis2-check": header, "cis2-check --apply": applied} {
		if output := toolrun.Through(t, input, chain); !strings.HasPrefix(output, want+"\n"+rest) {
			t.Errorf("%s changes the stream; it starts %.600s", chain, output)
		}
	}
	mapped := toolrun.Through(t, input, "map-geometry")
	if result := toolrun.Try(mapped, "cis2-check --apply"); result.Status != command.ExitFailed {
		t.Errorf("--apply takes a mapped stream: %s", result.Messages)
	}
}

func TestAutoGivesWhatTheRightFlagGives(t *testing.T) {
	source, _ := verify.Source(t, hall{frames: 3, habits: []string{"plane-side=reversed"}}.build)
	auto := toolrun.Through(t, source, "cis2ifc --assume auto")
	if auto != toolrun.Through(t, source, "cis2ifc --assume plane-side=reversed") {
		t.Error("--assume auto differs from --assume plane-side=reversed")
	}
	plain := toolrun.Through(t, source, "cis2ifc")
	if plain == auto || plain != toolrun.Through(t, source, "cis2ifc --check") {
		t.Error("--check must change nothing, and --assume auto something")
	}
}
