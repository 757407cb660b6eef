// Package filter runs any of the tools by its name. A program that calls it links them all; the packages in pkg/tool
// link one each.
package filter

import (
	"os"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
)

// Main runs the tool of this name on the process's arguments and standard streams, and exits.
// An unknown name is wrong usage.
func Main(name string) {
	tool, err := toolbox.Find(name)
	if err != nil {
		command.Complain(os.Stderr, name, err)
		os.Exit(command.ExitUsage)
	}
	command.Main(tool)
}
