// Package json2step lets a program outside pkg run json2step without linking the other tools.
package json2step

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/encode"
)

// Main runs json2step on the process's arguments and standard streams, and exits.
func Main() { command.Main(encode.Tool()) }
