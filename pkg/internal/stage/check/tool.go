package check

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Options say what the check may do.
type Options struct {
	Apply bool // read the model by the conventions that fit it decisively better
}

// Tool is cis2-check.
func Tool() command.Tool {
	var options Options
	return command.Tool{
		Name:    "cis2-check",
		Summary: "test a normalized model against itself",
		Description: "Forwards the stream, with notes of parts that coincide, overlap or touch nothing, " +
			"bolts and welds that miss, wrong masses, and forces that do not balance. " +
			"It also tries the other values of each convention that the file relies on, and says which fits.",
		Examples: []string{
			"step2json frame.stp | cis2-normalize | cis2-check -o checked.jsonl",
			"cis2-check --apply frame.jsonl | map-geometry | map-analysis | json2step -o frame.ifc",
		},
		Flags: []command.Flag{command.Toggle{
			Name:  "apply",
			Usage: "read the model by the conventions that fit it decisively better",
			Into:  &options.Apply,
		}},
		Stages: func(command.Job) []command.Stage { return []command.Stage{Stage(options)} },
	}
}

// Stage returns the work of cis2-check.
func Stage(options Options) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error { return Run(in, out, options, log) }
}
