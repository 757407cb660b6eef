package list

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
)

// Options are json2csv's own flags.
type Options struct {
	Verbatim bool // the list is for a program, and not for a spreadsheet
}

// Tool is json2csv.
func Tool() command.Tool {
	var options Options
	var scene physical.Options
	return command.Tool{
		Name:    "json2csv",
		Summary: "list the parts of a normalized stream",
		Description: "Writes a row for each group of like parts, with section, material, count, length, weight and " +
			"paint area. A stream in inches or feet is listed in inches and pounds.",
		Examples: []string{"step2json frame.stp | cis2-normalize | json2csv -o parts.csv"},
		Flags:    append(Flags(&options), sharedflag.Scene(&scene)...),
		Stages:   func(command.Job) []command.Stage { return []command.Stage{Stage(options, scene)} },
	}
}

// Flags returns the flags that only a CSV list has.
func Flags(options *Options) []command.Flag {
	return []command.Flag{command.Toggle{
		Name:  "verbatim",
		Usage: "write CSV for a program: no byte order mark, and no ' before a mark such as 2-1",
		Into:  &options.Verbatim,
	}}
}

// Stage returns the work of json2csv.
func Stage(options Options, scene physical.Options) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		counted, _, err := Read(in, scene, log)
		if err != nil {
			return err
		}
		return writeCSV(out, counted.Parts(), options)
	}
}
