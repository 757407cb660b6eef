// Package mapanalysis lets a program outside pkg run map-analysis without linking the other tools.
package mapanalysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/analysis"
)

// Main runs map-analysis on the process's arguments and standard streams, and exits.
func Main() { command.Main(analysis.Tool()) }
