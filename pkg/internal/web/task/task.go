// Package task does what the page asks for, by running cis2ifc or cis2-diff on files in memory. It knows nothing of
// JavaScript, so it is tested like any other package.
package task

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline/difftool"
)

// Kind is what the page wants done. Any value but these is a format of cis2ifc, such as "csv".
type Kind string

// The kinds that do more than write one format.
const (
	Translate Kind = "ifc"     // the IFC file, with the summary and the packed model
	Compare   Kind = "compare" // a packed model of what changed from Older to Model
)

// Role is what a file is for.
type Role string

// The files that a task reads, and those that it writes.
const (
	Model Role = "model"
	Older Role = "older" // an earlier export
	Table Role = "table" // for --sections

	Result  Role = "result"
	Packed  Role = "packed"  // for the viewer
	Report  Role = "report"  // of --report
	Unknown Role = "unknown" // of --unknown-sections
	Sizes   Role = "sizes"   // the table that is made of Request.Sizes
)

// Request is a task. Its JSON form is described to JavaScript in assets/messages.js, as is Reply's.
type Request struct {
	Kind   Kind                `json:"kind"`
	Names  map[Role]string     `json:"names"`  // of the files that are given
	Flags  map[string]string   `json:"flags"`  // values by the flags' names; "" for a flag that takes none
	Assume map[string]string   `json:"assume"` // values by the conventions' keys
	Check  bool                `json:"check"`  // a translation has --check
	Sizes  []map[string]string `json:"sizes"`  // rows of a table for --sections, with cells by their columns
}

// Reply is what came of a task, besides its files.
type Reply struct {
	Failed   bool   `json:"failed"`
	Command  string `json:"command"`  // does the same at a prompt
	Messages string `json:"messages"` // what that prints
	Errors   string `json:"errors"`   // the end of Messages, from the first error
	// Account is there for a translation that did not fail.
	Account *Account `json:"account,omitempty"`
}

// Host holds a task's files, and hears of its progress.
type Host interface {
	Open(Role) io.Reader
	Create(role Role, name string) io.Writer
	Progress(command.Progress)
}

// Run does a task.
func Run(request Request, host Host) Reply {
	switch request.Kind {
	case Translate:
		return translate(request, host)
	case Compare:
		return compare(request, host)
	default:
		return newCall(pipeline.Tool(), request, host).run(Result, string(request.Kind))
	}
}

// writingFlags bear only on how IFC is written, so cis2-diff does not take them.
var writingFlags = []string{"schema", "geometry", "openings", "view", "quantities"}

func compare(request Request, host Host) Reply {
	c := newCall(difftool.ModelTool(), request, host)
	c.inputs = []Role{Older, Model}
	c.flags = slices.DeleteFunc(c.flags, func(f flag) bool { return slices.Contains(writingFlags, f.name) })
	c.stem += "-changes"
	return c.run(Packed, "html")
}

// errorsOf returns a tool's messages from its first error on.
func errorsOf(messages, tool string) string {
	start := fmt.Sprintf("\n%s: error: ", tool)
	if at := strings.Index("\n"+messages, start); at >= 0 {
		return messages[at:]
	}
	return ""
}
