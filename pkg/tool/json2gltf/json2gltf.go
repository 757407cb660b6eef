// Package json2gltf lets a program outside pkg run json2gltf without linking the other tools.
package json2gltf

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/view"
)

// Main runs json2gltf on the process's arguments and standard streams, and exits.
func Main() { command.Main(view.GLTFTool()) }
