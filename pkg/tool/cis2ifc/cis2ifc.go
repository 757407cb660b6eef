// Package cis2ifc lets a program outside pkg run cis2ifc without linking the other tools.
package cis2ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline"
)

// Main runs cis2ifc on the process's arguments and standard streams, and exits.
func Main() { command.Main(pipeline.Tool()) }
