package filter

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/mapping"
	"github.com/urfave/cli/v2"
)

// choices holds the values of the flags that take one of a few, for checking and for completion.
var choices = map[string][]string{
	"schema": {"IFC2X3", "IFC4", "IFC4X3"}, "units": {"mm", "m", "in", "ft"}, "geometry": {"parametric", "outline", "brep"},
	"omit": {"bolts", "welds", "holes"}, "up": {"z", "y"}, "completion": {"bash", "zsh", "fish"},
}

func toggle(name, usage string, aliases ...string) cli.Flag {
	return &cli.BoolFlag{Name: name, Aliases: aliases, Usage: usage, DisableDefaultText: true}
}

func commonFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "output", Aliases: []string{"o"}, TakesFile: true, Usage: "write `FILE`, whole or not at all, instead of standard output"},
		toggle("strict", "fail on any warning"),
		toggle("quiet", "print errors only", "q"),
		toggle("man", "print the man page"),
		&cli.StringFlag{Name: "completion", Usage: "print a completion script for `SHELL`: bash, zsh or fish"},
	}
}

func readFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "encoding", Usage: "read raw text in code page `NAME`, such as windows-1251", DefaultText: "UTF-8, or else Windows-1252"},
		toggle("keep-going", "skip instances with syntax errors, and accept a truncated file"),
	}
}

func namesFlags() []cli.Flag {
	return []cli.Flag{toggle("names", "name the attributes of IFC and CIS/2 instances")}
}

func normalizeFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "units", Usage: "convert lengths to `UNIT`: mm, m, in or ft", DefaultText: "the source's"},
		&cli.StringSliceFlag{Name: "unit", Usage: "`NAME=VALUE` says what an unknown unit is (CUBIT=457.2mm), or gives a missing unit of length, angle, pressure, density or temperature (length=in)"},
		&cli.StringSliceFlag{Name: "sections", TakesFile: true, Usage: "add the sections and aliases of `FILE.csv`"},
		&cli.StringFlag{Name: "up", Value: "z", Usage: "the source's upward `AXIS`: z or y"},
		&cli.StringFlag{Name: "project", Usage: "the project's `NAME`, which derived GUIDs depend on", DefaultText: "the source's"},
	}
}

func schemaFlags() []cli.Flag {
	return []cli.Flag{&cli.StringFlag{Name: "schema", Usage: "write `VERSION`: IFC2X3, IFC4 or IFC4X3", DefaultText: "that of an earlier mapper, or IFC4"}}
}

func geometryFlags() []cli.Flag {
	return []cli.Flag{&cli.StringFlag{Name: "geometry", Value: "parametric", Usage: "write bodies in `FORM`: parametric, outline or brep"}}
}

const fewestSegments, mostSegments = 8, 360

func sceneFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringSliceFlag{Name: "omit", Usage: "leave out `KINDS`: any of bolts,welds,holes"},
		toggle("no-analysis-solids", "give no solid to an analysis element that has no part"),
		&cli.IntFlag{Name: "segments", Value: mapping.DefaultSegments, Usage: fmt.Sprintf("divide a faceted circle into `N` chords, from %d to %d", fewestSegments, mostSegments)},
	}
}

func pruneFlags() []cli.Flag {
	return []cli.Flag{toggle("prune", "mend the references to IFC records that were dropped")}
}

func reportFlags() []cli.Flag {
	return []cli.Flag{&cli.StringFlag{Name: "report", TakesFile: true, Usage: "write the account of the run to `FILE` as JSON"}}
}
