// Package difftool is cis2-diff. Like cis2ifc it only chooses stages, and it stands apart so as not to link the others.
package difftool

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/decode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/diff"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/normalize"
)

// Tool is cis2-diff.
func Tool() command.Tool {
	s := &settings{normalize: normalize.DefaultOptions()}
	return command.Tool{
		Name:    "cis2-diff",
		Summary: "say what changed between two exports of a model",
		Description: "Takes two CIS/2 files or normalized streams. Reports the parts, bolts, welds, nodes, members " +
			"and loads that were added, removed, moved or changed. Other instance numbers, order, units or " +
			"project name are no change.",
		Examples: []string{
			"cis2-diff monday.stp friday.stp",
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
}

func (s *settings) flags() []command.Flag {
	format := command.Choice{
		Name:        "to",
		Usage:       "write `FORMAT`: json or table",
		DefaultText: "table on a terminal, or else json",
		Values:      []string{string(diff.Records), string(diff.Table)},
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
		older, err := s.read(command.Source{Name: job.Input, Reader: in}, *log)
		if err != nil {
			return err
		}
		newer, err := s.read(job.Further[0], *log)
		if err != nil {
			return err
		}
		format := s.format
		if format == "" && job.ToTerminal() {
			format = diff.Table
		}
		return diff.Write(out, older, newer, format, log)
	}
}

// read takes one input through the stages that it needs. Its messages name it.
func (s *settings) read(source command.Source, log note.Log) (export *compare.Export, err error) {
	log.Tool += ": " + source.Name
	in := bufio.NewReader(source.Reader)
	var stages []command.Stage
	if !isStream(in) {
		stages = append(stages, decode.Stage(source.Name, s.decode), naming(source, normalize.Stage(s.normalize)))
	}
	load := func(in io.Reader, _ io.Writer, log *note.Log) (err error) {
		export, err = diff.Read(in, s.scene, log)
		return err
	}
	err = command.Chain(append(stages, naming(source, load))...)(in, io.Discard, &log)
	return export, err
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
