// Package step2json lets a program outside pkg run step2json without linking the other tools.
package step2json

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/decode"
)

// Main runs step2json on the process's arguments and standard streams, and exits.
func Main() { command.Main(decode.Tool()) }
