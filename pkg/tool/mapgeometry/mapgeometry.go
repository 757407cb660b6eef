// Package mapgeometry lets a program outside pkg run map-geometry without linking the other tools.
package mapgeometry

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/geometry"
)

// Main runs map-geometry on the process's arguments and standard streams, and exits.
func Main() { command.Main(geometry.Tool()) }
