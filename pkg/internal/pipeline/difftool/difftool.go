// Package difftool is cis2-diff. Like cis2ifc it only chooses stages, and it stands apart so as not to link the others.
package difftool

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/decode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/diff"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/normalize"
	"github.com/cis2ifc/cis2ifc/pkg/internal/viewer"
)

// Tool is cis2-diff.
func Tool() command.Tool { return newTool("", (*viewer.Builder).WritePage) }

// ModelTool is cis2-diff writing the packed model alone, for a page that has the viewer already.
func ModelTool() command.Tool { return newTool(diff.Page, (*viewer.Builder).WriteModel) }

func newTool(format diff.Format, writeView func(*viewer.Builder, io.Writer) error) command.Tool {
	s := &settings{normalize: normalize.DefaultOptions(), format: format, writeView: writeView}
	return command.Tool{
		Name:    "cis2-diff",
		Summary: "say what changed between two exports of a model",
		Description: "Takes two CIS/2 files or normalized streams. Reports the parts, bolts, welds, nodes, members " +
			"and loads that were added, removed, moved or changed. Other instance numbers, order, units or " +
			"project name are no change.",
		Examples: []string{
			"cis2-diff monday.stp friday.stp",
			"cis2-diff monday.stp friday.stp -o changes.html",
			`cis2-diff monday.stp friday.stp | jq -r 'select(.change == "changed") | .assembly'`,
		},
		Inputs: []string{"OLD", "NEW"},
		Flags:  s.flags(),
		Stages: func(job command.Job) []command.Stage {
			return []command.Stage{command.Phase("comparing", s.stage(job))}
		},
	}
}

// settings holds the options of every stage. They hold for both inputs.
type settings struct {
	decode    p21.ReadOptions
	normalize normalize.Options
	scene     physical.Options
	format    diff.Format // "" to go by where the output goes
	writeView func(*viewer.Builder, io.Writer) error
}

func (s *settings) flags() []command.Flag {
	format := command.Choice{
		Name:        "to",
		Usage:       "write `FORMAT`: json, table or html",
		DefaultText: "html for -o FILE.html, table on a terminal, or else json",
		Values:      []string{string(diff.Records), string(diff.Table), string(diff.Page)},
		Set:         func(name string) { s.format = diff.Format(name) },
	}
	reading := slices.Concat(sharedflag.Scene(&s.scene), normalize.Flags(&s.normalize), decode.Flags(&s.decode))
	isOfOneInput := func(flag command.Flag) bool {
		_, writesFile := flag.(command.OutputFile)
		return writesFile
	}
	return append(slices.DeleteFunc(reading, isOfOneInput), sharedflag.Assume(s.normalize.Chosen, nil), format)
}

// stage reads the inputs one after the other, since each keeps two cores busy and holds its whole model meanwhile.
func (s *settings) stage(job command.Job) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		older, err := s.readExport(command.Source{Name: job.Input, Reader: in}, *log)
		if err != nil {
			return err
		}
		format := cmp.Or(s.format, formatFor(job))
		if format == diff.Page {
			return s.view(out, older, job.Further[0], *log)
		}
		newer, err := s.readExport(job.Further[0], *log)
		if err != nil {
			return err
		}
		return diff.Write(out, older, newer, format, log)
	}
}

// formatFor goes by where the output goes.
func formatFor(job command.Job) diff.Format {
	switch ending := strings.ToLower(filepath.Ext(job.Output)); {
	case ending == ".html" || ending == ".htm":
		return diff.Page
	case job.ToTerminal():
		return diff.Table
	}
	return diff.Records
}

func (s *settings) readExport(source command.Source, log note.Log) (export *compare.Export, err error) {
	err = s.read(source, log, func(in io.Reader, _ io.Writer, log *note.Log) (err error) {
		export, err = diff.Read(in, s.scene, log)
		return err
	})
	return export, err
}

// view writes the newer export with its changes in colour.
func (s *settings) view(out io.Writer, older *compare.Export, newer command.Source, log note.Log) error {
	var packed *viewer.Builder
	err := s.read(newer, log, func(in io.Reader, _ io.Writer, log *note.Log) (err error) {
		packed, err = viewer.Read(in, s.scene, log)
		return err
	})
	if err != nil {
		return err
	}
	if err := diff.Mark(packed, older, s.scene, &log); err != nil {
		return err
	}
	return s.writeView(packed, out)
}

// read takes one input through the stages that it needs, and then through load. Its messages name it.
func (s *settings) read(source command.Source, log note.Log, load command.Stage) error {
	log.Tool += ": " + source.Name
	in := bufio.NewReader(source.Reader)
	var stages []command.Stage
	if !isStream(in) {
		stages = append(stages, decode.Stage(source.Name, s.decode), naming(source, normalize.Stage(s.normalize)))
	}
	return command.Chain(append(stages, naming(source, load))...)(in, io.Discard, &log)
}

// isStream tells JSON records from Part 21 text and archives.
func isStream(in *bufio.Reader) bool {
	const leadIn = "\uFEFF\uFFFD\x00 \t\r\n" // byte order marks, which in UTF-16 read as U+FFFD, and spaces
	const enough = 64
	start, _ := in.Peek(enough) // The stage that reads on meets the same error.
	return bytes.HasPrefix(bytes.TrimLeft(start, leadIn), []byte("{"))
}

// naming puts an input's name before the error of a stage.
func naming(source command.Source, stage command.Stage) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		if err := stage(in, out, log); err != nil {
			return fmt.Errorf("%s: %w", source.Name, err)
		}
		return nil
	}
}
