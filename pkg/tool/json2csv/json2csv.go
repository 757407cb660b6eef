// Package json2csv lets a program outside pkg run json2csv without linking the other tools.
package json2csv

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/list"
)

// Main runs json2csv on the process's arguments and standard streams, and exits.
func Main() { command.Main(list.Tool()) }
