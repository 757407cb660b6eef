package geometry

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
)

// Options are the settings that map-geometry shares with no other stage.
type Options struct {
	Form     Form
	Openings bool
}

// Tool is map-geometry.
func Tool() command.Tool {
	var (
		target  sharedflag.Target
		options Options
		scene   physical.Options
	)
	return command.Tool{
		Name:        "map-geometry",
		Summary:     "add IFC records for parts, assemblies, joints and grids",
		Description: "Forwards a normalized stream, and appends the IFC records of everything physical.",
		Examples: []string{
			"step2json frame.stp | cis2-normalize | " +
				"map-geometry --schema IFC2X3 --geometry brep | json2step -o frame.ifc",
		},
		Flags:  slices.Concat(sharedflag.Mapping(&target), Flags(&options), sharedflag.Scene(&scene)),
		Check:  func(command.Job) error { return target.Check() },
		Stages: func(command.Job) []command.Stage { return []command.Stage{Mapper(target, options, scene).Run} },
	}
}

// Flags returns the flags that only map-geometry has.
func Flags(options *Options) []command.Flag {
	return []command.Flag{
		command.Choice{
			Name:    "geometry",
			Usage:   "write bodies in `FORM`: parametric, outline or brep",
			Default: string(Parametric),
			Values:  []string{string(Parametric), string(Outline), string(Brep)},
			Set:     func(form string) { options.Form = Form(form) },
		},
		command.Toggle{
			Name:  "openings",
			Usage: "write each hole and cut as an opening with its sizes",
			Into:  &options.Openings,
		},
	}
}
