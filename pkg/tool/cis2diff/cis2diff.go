// Package cis2diff lets a program outside pkg run cis2-diff without linking the other tools.
package cis2diff

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline/difftool"
)

// Main runs cis2-diff on the process's arguments and standard streams, and exits.
func Main() { command.Main(difftool.Tool()) }
