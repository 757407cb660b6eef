package assume_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/rogpeppe/go-internal/diff"
)

var update = flag.Bool("update", false, "rewrite the tables of the manual's page")

const page = "../../../docs/conventions.md"

var evidenceWords = map[assume.Evidence]string{assume.Fit: "fit", assume.Balance: "balance"}

func tables() string {
	var text strings.Builder
	for _, subject := range assume.Subjects {
		fmt.Fprintf(&text, "\n## %s\n\n", subject.Title)
		text.WriteString("| Key | Default | Evidence | Value | Means |\n|---|---|---|---|---|\n")
		for _, c := range subject.Conventions {
			standing := "a guess"
			if c.Guess == (note.Code{}) {
				standing = "established"
			}
			lead := fmt.Sprintf("| `%s` | %s | %s |", c.Key, standing, evidenceWords[c.Evidence])
			for _, r := range c.Readings {
				fmt.Fprintf(&text, "%s `%s` | %s |\n", lead, r.Value, strings.ToUpper(r.Means[:1])+r.Means[1:])
				lead = "| | | |"
			}
		}
	}
	return text.String()
}

func TestTheManualHasTheTable(t *testing.T) {
	written, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	introduction, _, _ := strings.Cut(string(written), "\n## "+assume.Subjects[0].Title)
	want := []byte(introduction + tables())
	if *update {
		if err := os.WriteFile(page, want, 0o644); err != nil {
			t.Fatal(err)
		}
	} else if changes := diff.Diff(page, written, "the table", want); changes != nil {
		t.Errorf("%s\nRun: go test ./pkg/internal/assume -run Manual -update", changes)
	}
}

func TestHelpAndCompletionsHaveTheTable(t *testing.T) {
	t.Parallel()
	for _, line := range []string{"cis2ifc --assume help", "cis2-normalize --man", "cis2ifc --completion fish"} {
		result := toolrun.Try("", line)
		for _, c := range assume.All {
			if result.Status != command.ExitDone || !strings.Contains(result.Out, c.Key) {
				t.Errorf("%s has the status %d, or lacks %s", line, result.Status, c.Key)
			}
		}
	}
}

func TestAWrongUseOfTheFlagIsRefused(t *testing.T) {
	t.Parallel()
	for line, want := range map[string]string{
		"cis2ifc --assume plane-sied=reversed":                  "plane-side",
		"cis2-normalize --assume plane-side=other":              "standard or reversed",
		"cis2-normalize --assume auto":                          "cis2-check --apply",
		"cis2ifc --assume slot-length=y --assume slot-length=z": "two values",
	} {
		result := toolrun.Try("", line)
		if result.Status != command.ExitUsage || !strings.Contains(result.Messages, want) {
			t.Errorf("%s: status %d, %q; want a usage error with %q", line, result.Status, result.Messages, want)
		}
	}
}
