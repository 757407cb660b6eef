package command

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Chain returns one stage that runs several side by side, for a tool that takes each of its inputs through them.
// Each gets its own copy of the log, which must have no notes yet.
func Chain(stages ...Stage) Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error { return runSideBySide(stages, in, out, *log) }
}

// ToTerminal reports whether the job's output goes to someone's screen.
func (j Job) ToTerminal() bool { return j.Output == "" && isTerminal(j.line.streams.Out) }
