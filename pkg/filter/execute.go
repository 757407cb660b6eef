package filter

import (
	"errors"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/urfave/cli/v2"
)

func (t tool) execute(c *cli.Context) error {
	s, err := readSettings(c)
	if err != nil {
		return err
	}
	input, output, names := c.Args().First(), c.String("output"), t.stages(c.String("output"))
	if c.IsSet("report") && !slices.Contains(names, "json2step") {
		return errors.New("--report goes with IFC output only")
	}
	if err := checkDistinct(c.App.Reader, append(c.StringSlice("sections"), input), output, c.String("report")); err != nil {
		return err
	}
	if input == "" && isTerminal(c.App.Reader) {
		return errors.New("give an input file, or pipe the input in")
	}
	if err := t.translate(c, s, names); err != nil {
		return failure{err}
	}
	return nil
}

func (t tool) translate(c *cli.Context, s *settings, names []string) error {
	for _, path := range c.StringSlice("sections") {
		if err := s.addSections(path); err != nil {
			return err
		}
	}
	in := c.App.Reader
	if s.read.Name = "stdin"; c.NArg() > 0 && c.Args().First() != "-" {
		file, err := os.Open(c.Args().First())
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }() // It was only read.
		in, s.read.Name = file, file.Name()
	}
	widen(c.App.Writer)
	files := &outputs{}
	defer files.discard()
	out, err := files.open(c.String("output"), c.App.Writer)
	if err == nil && c.String("report") != "" {
		s.export.Report, err = files.open(c.String("report"), c.App.ErrWriter)
	}
	if err != nil {
		return err
	}
	messages := &progress{out: c.App.ErrWriter, tool: t.name}
	// In a shell pipeline only the first stage shows progress, since it alone knows how long its input is.
	if !c.Bool("quiet") && isTerminal(c.App.ErrWriter) && !isTerminal(out) && c.NArg() > 0 {
		out = messages.watch(in, out)
		defer messages.stop()
	}
	stages := make([]stage, len(names))
	for n, name := range names {
		stages[n] = s.stage(name)
	}
	log := note.Log{Tool: t.name, Out: messages, Strict: c.Bool("strict")}
	if c.Bool("quiet") {
		log.Out = nil
	}
	if err := pipeline(stages, in, out, log); err != nil {
		return err
	}
	return files.commit()
}

// errAbandoned is what a stage meets when its neighbour has failed.
var errAbandoned = errors.New("another stage failed")

// pipeline runs stages side by side, as a shell would, each with its own copy of the log.
func pipeline(stages []stage, in io.Reader, out io.Writer, log note.Log) error {
	faults := make([]error, len(stages))
	var running sync.WaitGroup
	var from *pipe
	for n, run := range stages {
		reader, writer, source, sink := in, out, from, (*pipe)(nil)
		if source != nil {
			reader = source
		}
		if n < len(stages)-1 {
			sink = newPipe()
			writer, from = sink, sink
		}
		running.Go(func() {
			own := log
			faults[n] = run(reader, writer, &own)
			source.closeReading()
			sink.closeWriting(faults[n])
		})
	}
	running.Wait()
	for _, err := range faults {
		if err != nil && !errors.Is(err, errAbandoned) {
			return err
		}
	}
	return errors.Join(faults...)
}
