// Package decode is step2json, the stage that turns ISO 10303-21 text into records.
package decode

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
)

// Tool is step2json.
func Tool() command.Tool {
	var options p21.ReadOptions
	names := command.Toggle{
		Name:  "names",
		Usage: "name the attributes of IFC and CIS/2 instances",
		Into:  &options.Names,
	}
	return command.Tool{
		Name:    "step2json",
		Summary: "turn an ISO 10303-21 file into JSON records",
		Description: "Writes one record a line, for any schema, and loses nothing. " +
			"The file may be gzip, zip or UTF-16.",
		Examples: []string{
			"step2json frame.stp | jq -r .type | sort | uniq -c",
			`step2json --names model.ifc | jq 'select(.type == "IfcBeam") | .attrs.Name'`,
		},
		Flags:  append(Flags(&options), names),
		Stages: func(job command.Job) []command.Stage { return []command.Stage{Stage(job.Input, options)} },
	}
}

// Flags returns the flags that say how a file is read.
func Flags(options *p21.ReadOptions) []command.Flag {
	return []command.Flag{
		command.Parsed{
			Name:        "encoding",
			Usage:       "read raw text in code page `NAME`, such as windows-1251",
			DefaultText: "UTF-8, or else Windows-1252",
			Set: func(name string) (err error) {
				options.Encoding, err = unpack.Encoding(name)
				return err
			},
		},
		command.Toggle{
			Name:  "keep-going",
			Usage: "skip instances with syntax errors, and accept a truncated file",
			Into:  &options.KeepGoing,
		},
	}
}

// Stage returns the work of step2json. Its messages call the input by the given name.
func Stage(inputName string, options p21.ReadOptions) command.Stage {
	options.Name = inputName
	return func(in io.Reader, out io.Writer, log *note.Log) error { return p21.ToRecords(in, out, options, log) }
}
