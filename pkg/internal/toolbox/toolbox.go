// Package toolbox finds a tool by its name, for filter.Main and for tests. It links every stage, so no program of
// cmd imports it.
package toolbox

import (
	"errors"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline/difftool"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/decode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/encode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/geometry"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/list"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/normalize"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/view"
)

// All returns every tool, each ready for one run.
func All() []command.Tool {
	return []command.Tool{
		pipeline.Tool(),
		decode.Tool(),
		normalize.Tool(),
		check.Tool(),
		geometry.Tool(),
		analysis.Tool(),
		encode.Tool(),
		difftool.Tool(),
		list.Tool(),
		view.GLTFTool(),
		view.PageTool(),
	}
}

// Find returns the tool of a name, ready for one run.
func Find(name string) (command.Tool, error) {
	for _, tool := range All() {
		if tool.Name == name {
			return tool, nil
		}
	}
	return command.Tool{}, errors.New("there is no such tool")
}

// Run runs the tool of a name in this process, and returns its exit status. An unknown name is wrong usage.
func Run(name string, args []string, streams command.Streams) int {
	tool, err := Find(name)
	if err != nil {
		command.Complain(streams.Messages, name, err)
		return command.ExitUsage
	}
	return tool.Run(args, streams)
}
