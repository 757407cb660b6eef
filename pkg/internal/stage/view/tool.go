package view

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
)

// GLTFTool is json2gltf.
func GLTFTool() command.Tool {
	var options physical.Options
	return command.Tool{
		Name:        "json2gltf",
		Summary:     "turn a normalized stream into binary glTF",
		Description: "Writes the finished solids in metres with Y up, with a node for each assembly and part.",
		Examples:    []string{"step2json frame.stp | cis2-normalize | json2gltf -o frame.glb"},
		Flags:       sharedflag.Scene(&options),
		Stages:      func(command.Job) []command.Stage { return []command.Stage{GLTFStage(options)} },
	}
}

// GLTFStage returns the work of json2gltf.
func GLTFStage(options physical.Options) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error { return GLTF(in, out, options, log) }
}

// PageTool is json2html.
func PageTool() command.Tool {
	var options physical.Options
	return command.Tool{
		Name:    "json2html",
		Summary: "turn a normalized stream into a page that shows the model",
		Description: "Writes one page that needs no network, " +
			"with the finished solids, the analysis model and the run's notes.",
		Examples: []string{"step2json frame.stp | cis2-normalize | json2html -o frame.html"},
		Flags:    sharedflag.Scene(&options),
		Stages:   func(command.Job) []command.Stage { return []command.Stage{PageStage(options)} },
	}
}
