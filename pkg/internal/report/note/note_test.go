package note

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestRepeatsAreCounted(t *testing.T) {
	var log Log
	for _, src := range []int64{7, 9, 7, 9, 4} {
		log.Add(ValueInvalid, src, "a %s", "fault")
	}
	log.Add(ValueInvalid, 7, "another")
	log.Add(Truncated, 7, "a fault")
	notes := log.Notes()
	if len(notes) != 3 {
		t.Fatalf("got %v, want a note for each code and message", notes)
	}
	if n := notes[0]; n.Src != 7 || n.Count != 5 || !slices.Equal(n.Others, []int64{9, 4}) {
		t.Errorf("the first is %+v", *n)
	}
}

func TestOnlySoManyInstancesAreKept(t *testing.T) {
	var log Log
	for src := range int64(150) {
		log.Add(ValueInvalid, src+1, "a fault")
	}
	if n := log.Notes()[0]; n.Count != 150 || len(n.Others) != 100 || n.Others[99] != 101 {
		t.Errorf("got %+v", *n)
	}
}

func TestACrowdedCodeIsCutShort(t *testing.T) {
	var out strings.Builder
	log := Log{Tool: "tool", Out: &out}
	want := ""
	for n := 1; n <= 8; n++ {
		log.Add(ValueInvalid, 0, "fault %d", n)
		if n <= 5 {
			want += fmt.Sprintf("tool: warning: fault %d [value-invalid]\n", n)
		}
	}
	log.Add(EncodingGuessed, 0, "a guess is not printed here")
	log.Add(Truncated, 3, "cut")
	want += "tool: 3 more notes of [value-invalid]; --report lists them all\n"
	want += "tool: advice: " + advice[ValueInvalid] + "\n"
	want += "tool: warning: #3: cut [truncated]\ntool: advice: " + advice[Truncated] + "\n"
	if err := log.Close(nil); err != nil || out.String() != want {
		t.Errorf("got %v and\n%swant\n%s", err, out.String(), want)
	}
}

func TestAStrictLogFailsOnAnyStagesWarning(t *testing.T) {
	var earlier Log
	earlier.Add(Truncated, 3, "cut")
	log := Log{Strict: true}
	log.Add(EncodingGuessed, 0, "a guess")
	log.Add(RequiredUnset, 0, "a remark")
	if err := log.Close(nil); err != nil {
		t.Errorf("with no warning: %v", err)
	}
	if err := log.Close(earlier.Notes()); err == nil {
		t.Error("an earlier warning passes")
	}
	log.Add(ValueInvalid, 0, "a fault")
	const want = "there are 2; the first is #3: cut [truncated]"
	if err := log.Close(earlier.Notes()); err == nil || !strings.HasSuffix(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

func TestWhatAnEarlierStageSaidIsForgotten(t *testing.T) {
	var earlier, log Log
	earlier.Add(ValueInvalid, 1, "old")
	log.Add(ValueInvalid, 2, "old")
	log.Add(ValueInvalid, 2, "new")
	log.Forget(earlier.Notes())
	if notes := log.Notes(); len(notes) != 1 || notes[0].Message != "new" {
		t.Errorf("got %v", notes)
	}
}

func TestALineCannotSteerTheTerminal(t *testing.T) {
	var out strings.Builder
	log := Log{Tool: "tool", Out: &out}
	log.Say("%s", "a\x1b[2J\nb")
	if line := strings.TrimSuffix(out.String(), "\n"); line == "" || strings.ContainsAny(line, "\x1b\n") {
		t.Errorf("got %q", out.String())
	}
}
