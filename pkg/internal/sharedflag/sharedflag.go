// Package sharedflag holds the flags that several stages take, so that no stage imports another for them and
// cis2ifc has each of them once.
package sharedflag

import (
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
)

// Target is what both mappers must agree on about the IFC that they write. What is unset follows the stream.
type Target = ifc.Target

// Mapping returns the flags of both mappers.
func Mapping(target *Target) []command.Flag {
	return []command.Flag{
		command.Choice{
			Name:          "schema",
			Usage:         "write `VERSION`: IFC2X3, IFC4 or IFC4X3",
			DefaultText:   "that of an earlier mapper, or IFC4",
			Values:        []string{"IFC2X3", "IFC4", "IFC4X3"},
			IgnoredSuffix: "_ADD2", // An IFC4X3 file's header has it.
			Set:           func(value string) { target.Version = ifc.Version(value) },
		},
		command.Choice{
			Name:   "view",
			Usage:  "write only what `VIEW` allows: reference, which has finished solids and no analysis model",
			Values: []string{ifcfile.ReferenceView},
			Set:    func(value string) { target.ReferenceView = value == ifcfile.ReferenceView },
		},
		command.Choice{
			Name:   "quantities",
			Usage:  "give areas, volumes and densities in `UNITS`: metres, whatever the length unit",
			Values: []string{ifc.Metres},
			Set:    func(value string) { target.MetricQuantities = value == ifc.Metres },
		},
	}
}

const (
	fewestSegments = 8   // An octagon has 90% of its circle's area.
	mostSegments   = 360 // One chord a degree is finer than any screen shows.
)

// Scene returns the flags of the stages that make solids: map-geometry and the viewers.
func Scene(options *physical.Options) []command.Flag {
	segmentLimits := fmt.Sprintf("from %d to %d", fewestSegments, mostSegments)
	return []command.Flag{
		command.Choices{
			Name:   "omit",
			Usage:  "leave out `KINDS`: any of bolts,welds,holes",
			Values: []string{"bolts", "welds", "holes"},
			Set: func(omitted map[string]bool) {
				options.OmitBolts = omitted["bolts"]
				options.OmitWelds = omitted["welds"]
				options.OmitHoles = omitted["holes"]
			},
		},
		command.Repeated{
			Name:  "only",
			Usage: "keep only the assemblies or parts of these `MARKS`, with commas between them",
			Add:   func(marks string) error { return addMarks(options, marks) },
		},
		command.Toggle{
			Name:  "no-analysis-solids",
			Usage: "give no solid to an analysis element that has no part",
			Into:  &options.NoAnalysisSolids,
		},
		command.Number{
			Name:    "segments",
			Usage:   "divide a faceted circle into `N` chords, " + segmentLimits,
			Default: cis2.DefaultSegments,
			Least:   fewestSegments,
			Most:    mostSegments,
			Into:    &options.Segments,
		},
	}
}

func addMarks(options *physical.Options, marks string) error {
	for mark := range strings.SplitSeq(marks, ",") {
		mark = strings.TrimSpace(mark)
		if mark == "" {
			return fmt.Errorf("--only takes marks with commas between them, such as B1,C2, not %q", marks)
		}
		options.Only = append(options.Only, mark)
	}
	return nil
}
