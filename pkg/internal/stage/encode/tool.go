package encode

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Tool is json2step.
func Tool() command.Tool {
	var options Options
	prune := command.Toggle{
		Name:  "prune",
		Usage: "mend the references to IFC records that were dropped",
		Into:  &options.Prune,
	}
	return command.Tool{
		Name:    "json2step",
		Summary: "turn JSON records into an ISO 10303-21 file",
		Description: "Writes the IFC records of a mapped stream, or all the records of any other. " +
			"Records with named attributes are checked against the schema.",
		Examples: []string{
			"step2json model.ifc | json2step -o copy.ifc",
			`jq -c 'select(.type != "IfcMechanicalFastener")' mapped.ndjson | json2step --prune -o light.ifc`,
		},
		MayWriteCIS2: true,

		Flags:  []command.Flag{prune, ReportFlag(&options)},
		Stages: func(job command.Job) []command.Stage { return []command.Stage{Stage(job, options)} },
	}
}

// ReportFlag returns --report.
func ReportFlag(options *Options) command.Flag {
	return command.OutputFile{
		Name:  "report",
		Usage: "write the account of the run to `FILE` as JSON",
		Into:  &options.Report,
	}
}

// Stage returns the work of json2step.
func Stage(job command.Job, options Options) command.Stage {
	options.Output = job.Output
	return func(in io.Reader, out io.Writer, log *note.Log) error { return Run(in, out, options, log) }
}
