// Package pipeline is cis2ifc, which runs the stages in one process. It has no logic but the choice of stages.
package pipeline

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/decode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/encode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/geometry"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/normalize"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/view"
)

// One process holds the stages' models one after another, and so has more room to grow than five processes have.
const gcPercent = 55

// Tool is cis2ifc.
func Tool() command.Tool {
	s := &settings{normalize: normalize.DefaultOptions()}
	return command.Tool{
		Name:    "cis2ifc",
		Summary: "translate a CIS/2 steel model to IFC",
		Description: "Runs step2json, cis2-normalize, map-geometry, map-analysis and json2step in one process. " +
			"An output named .glb or .html gets json2gltf or json2html instead of the last three.",
		Examples: []string{
			"cis2ifc frame.stp -o frame.ifc",
			"cis2ifc frame.stp --schema IFC2X3 --omit bolts,welds -o light.ifc",
			"cis2ifc frame.stp -o frame.html",
		},
		Flags:     s.flags(),
		Check:     s.check,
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
}

func (s *settings) flags() []command.Flag {
	return slices.Concat(
		sharedflag.Mapping(&s.target),
		geometry.Flags(&s.geometry),
		sharedflag.Scene(&s.scene),
		normalize.Flags(&s.normalize),
		decode.Flags(&s.decode),
		[]command.Flag{encode.ReportFlag(&s.encode)},
	)
}

func (s *settings) check(job command.Job) error {
	if job.Given(encode.ReportFlag(&s.encode)) && formatOf(job.Output) != ifcFormat {
		return errors.New("--report goes with IFC output only")
	}
	return nil
}

func (s *settings) stages(job command.Job) []command.Stage {
	reading := []command.Stage{decode.Stage(job.Input, s.decode), normalize.Stage(s.normalize)}
	switch formatOf(job.Output) {
	case gltfFormat:
		return append(reading, view.GLTFStage(s.scene))
	case pageFormat:
		return append(reading, view.PageStage(s.scene))
	default:
		mappers := []command.Stage{geometry.Stage(s.target, s.geometry, s.scene), analysis.Stage(s.target)}
		return append(slices.Concat(reading, mappers), encode.Stage(s.encode))
	}
}

// format is a kind of output.
type format int

const (
	ifcFormat format = iota
	gltfFormat
	pageFormat
)

// formatOf goes by the ending of a file's name.
func formatOf(path string) format {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".glb":
		return gltfFormat
	case ".html", ".htm":
		return pageFormat
	default:
		return ifcFormat
	}
}
