// Package cis2normalize lets a program outside pkg run cis2-normalize without linking the other tools.
package cis2normalize

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/normalize"
)

// Main runs cis2-normalize on the process's arguments and standard streams, and exits.
func Main() { command.Main(normalize.Tool()) }
