// Package pipeline is cis2ifc, which runs the stages in one process. It has no logic but the choice of stages.
package pipeline

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/decode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/encode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/geometry"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/list"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/normalize"
)

// One process holds the stages' models one after another, and so has more room to grow than five processes have.
const gcPercent = 55

// Tool is cis2ifc.
func Tool() command.Tool { return newTool(&settings{}) }

// WholeStreamTool is cis2ifc for a caller that reads the source's instances in the stream just before json2step.
func WholeStreamTool() command.Tool { return newTool(&settings{keepsSource: true}) }

func newTool(s *settings) command.Tool {
	s.normalize = normalize.DefaultOptions()
	return command.Tool{
		Name:    "cis2ifc",
		Summary: "translate a CIS/2 steel model to IFC",
		Description: "Runs step2json, cis2-normalize, map-geometry, map-analysis and json2step in one process. " +
			"The ending of -o, or --to, chooses another format. Several files, wildcards and folders each get " +
			"a result beside the input, and so does one file unless standard output is redirected.",
		Examples: []string{
			"cis2ifc frame.stp -o frame.ifc",
			"cis2ifc frame.stp --schema IFC2X3 --omit bolts,welds -o light.ifc",
			"cis2ifc frame.stp -o frame.html",
			"cis2ifc exports --output-dir converted --to ifczip",
		},
		Batch: &command.Batch{
			New:           Tool,
			InputEndings:  []string{".stp", ".step", ".p21", ".cis", ".cis2"},
			OutputEndings: s.outputEndings,
			NamesOutput:   namesOutput,
		},
		Flags:     s.flags(),
		Check:     s.checkUsage,
		Stages:    s.stages,
		GCPercent: gcPercent,
	}
}

// settings holds the options of every stage.
type settings struct {
	decode    p21.ReadOptions
	normalize normalize.Options
	target    sharedflag.Target
	geometry  geometry.Options
	scene     physical.Options
	encode    encode.Options
	applyBest bool // --assume auto
	mustCheck bool // --check
	list      list.Options
	to        string // the name of a format, or ""

	keepsSource bool
}

func (s *settings) flags() []command.Flag {
	return slices.Concat(
		sharedflag.Mapping(&s.target),
		geometry.Flags(&s.geometry),
		sharedflag.Scene(&s.scene),
		normalize.Flags(&s.normalize),
		[]command.Flag{sharedflag.Assume(s.normalize.Chosen, &s.applyBest)},
		decode.Flags(&s.decode),
		list.Flags(&s.list),
		[]command.Flag{encode.ReportFlag(&s.encode), s.formatFlag(), s.checkFlag()},
	)
}

func (s *settings) checkFlag() command.Flag {
	return command.Toggle{Name: "check", Usage: "test the model against itself, as cis2-check does", Into: &s.mustCheck}
}

func (s *settings) formatFlag() command.Flag {
	return command.Choice{
		Name:        "to",
		Usage:       "write `FORMAT`: " + strings.Join(formatNames(), ", "),
		DefaultText: "what the ending of -o says, or " + defaultFormat,
		Values:      formatNames(),
		Set:         func(name string) { s.to = name },
	}
}

// outputEndings gives someone who dropped a file on the program a page to look at too.
func (s *settings) outputEndings(job command.Job) []string {
	if job.FromExplorer && s.to == "" {
		return []string{"." + defaultFormat, "." + pageFormat}
	}
	return []string{"." + cmp.Or(s.to, defaultFormat)}
}

func (s *settings) checkUsage(job command.Job) error {
	chosen, err := chooseFormat(job.Output, s.to)
	if err != nil {
		return err
	}
	if job.Given(encode.ReportFlag(&s.encode)) && !chosen.reports {
		return errors.New("--report goes with IFC output only")
	}
	return s.target.Check()
}

func (s *settings) stages(job command.Job) []command.Stage {
	reading := []command.Stage{
		command.Phase("reading", decode.Stage(job.Input, s.decode)),
		command.Phase("normalizing", normalize.Stage(s.normalize)),
	}
	if s.mustCheck || s.applyBest || job.FromExplorer {
		reading = append(reading, command.Phase("checking", check.Stage(check.Options{Apply: s.applyBest})))
	}
	chosen, _ := chooseFormat(job.Output, s.to) // checkUsage has passed it.
	return append(reading, chosen.stages(s, job)...)
}
