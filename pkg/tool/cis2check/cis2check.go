// Package cis2check lets a program outside pkg run cis2-check without linking the other tools.
package cis2check

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check"
)

// Main runs cis2-check on the process's arguments and standard streams, and exits.
func Main() { command.Main(check.Tool()) }
