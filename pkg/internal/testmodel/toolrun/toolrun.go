// Package toolrun runs command lines in the process of a test. It imports every stage, so a stage's own tests use it
// from an external test package. Runs may be parallel.
package toolrun

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
)

// Result is what a command left behind.
type Result struct {
	Status   int // command.ExitDone, ExitFailed or ExitUsage
	Out      string
	Messages string
}

// Try runs one command on an input. The line is split at spaces; more holds arguments that are taken whole.
func Try(input, line string, more ...string) Result {
	var out, messages strings.Builder
	words := append(strings.Fields(line), more...)
	streams := command.Streams{In: strings.NewReader(input), Out: &out, Messages: &messages}
	status := toolbox.Run(words[0], words[1:], streams)
	return Result{Status: status, Out: out.String(), Messages: messages.String()}
}

// Through runs a chain such as "step2json | cis2-normalize --units mm", and returns the last output.
// A command that fails ends the test.
func Through(t testing.TB, input, chain string) string {
	t.Helper()
	for line := range strings.SplitSeq(chain, "|") {
		result := Try(input, line)
		if result.Status != command.ExitDone {
			t.Fatalf("%s: status %d\n%s", strings.TrimSpace(line), result.Status, result.Messages)
		}
		input = result.Out
	}
	return input
}

// Every test that runs a tool also checks the names that the tool asks of its model.
func init() { store.CheckNames = true }
