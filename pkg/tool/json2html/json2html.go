// Package json2html lets a program outside pkg run json2html without linking the other tools.
package json2html

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/view"
)

// Main runs json2html on the process's arguments and standard streams, and exits.
func Main() { command.Main(view.PageTool()) }
