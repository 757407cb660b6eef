package normalize

import (
	"fmt"
	"io"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Tool is cis2-normalize.
func Tool() command.Tool {
	options := DefaultOptions()
	return command.Tool{
		Name:    "cis2-normalize",
		Summary: "make raw CIS/2 records plain",
		Description: "Names the attributes, flattens complex instances, converts every measure to one set of units, " +
			"inlines points and directions, and finds sections by name.",
		Examples: []string{
			"step2json frame.stp | cis2-normalize --units mm",
			"step2json frame.stp | cis2-normalize --sections own.csv --up y",
		},
		Flags:  append(Flags(&options), sharedflag.Assume(options.Chosen, nil)),
		Stages: func(command.Job) []command.Stage { return []command.Stage{Stage(options)} },
	}
}

// DefaultOptions returns the options of a run without flags.
func DefaultOptions() Options {
	return Options{Supplied: map[string]units.Unit{}, Sections: &section.Catalogue{}, Chosen: assume.Choices{}}
}

// Flags returns the flags of cis2-normalize but --assume. They add to options that DefaultOptions has made.
func Flags(options *Options) []command.Flag {
	return []command.Flag{
		command.Choice{
			Name:        "units",
			Usage:       "convert lengths to `UNIT`: mm, m, in or ft",
			DefaultText: "the source's",
			Values:      []string{"mm", "m", "in", "ft"},
			Set:         func(unit string) { options.Units = unit },
		},
		command.Repeated{
			Name: "unit",
			Usage: "`NAME=VALUE` says what an unknown unit is (CUBIT=457.2mm), " +
				"or gives a missing unit of length, angle, pressure, density or temperature (length=in)",
			Add: options.supplyUnit,
		},
		command.InputFiles{
			Name:  "sections",
			Usage: "add the sections and aliases of `FILE.csv`",
			Read:  options.Sections.AddTable,
		},
		command.OutputFile{
			Name:  "unknown-sections",
			Usage: "write `FILE.csv`, a table for --sections with a row to fill in for each unknown name",
			Into:  &options.UnknownSections,
		},
		command.Choice{
			Name:    "up",
			Usage:   "the source's upward `AXIS`: z or y",
			Default: "z",
			Values:  []string{"z", "y"},
			Set:     func(axis string) { options.YUp = axis == "y" },
		},
		command.Text{
			Name:        "project",
			Usage:       "the project's `NAME`, which derived GUIDs depend on",
			DefaultText: "the source's",
			Into:        &options.Project,
		},
	}
}

// supplyUnit reads a value of --unit.
func (o *Options) supplyUnit(definition string) error {
	name, value, found := strings.Cut(definition, "=")
	if !found {
		return fmt.Errorf("--unit takes NAME=VALUE, such as CUBIT=457.2mm or length=in, not %q", definition)
	}
	unit, err := units.Parse(value)
	if err != nil {
		return fmt.Errorf("--unit: %w", err)
	}
	o.Supplied[units.Key(name)] = unit
	return nil
}

// Stage returns the work of cis2-normalize.
func Stage(options Options) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error { return Run(in, out, options, log) }
}
