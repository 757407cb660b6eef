package command

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// standardStream is the file name that stands for standard input or output.
const standardStream = "-"

// Job is one input on its way to one output.
type Job struct {
	Input  string // the file's name for messages, or "stdin"
	Output string // as the user gave it; "" or "-" for standard output

	line     *commandLine
	fromFile bool
}

// Given reports whether a flag is on the command line.
func (j Job) Given(flag Flag) bool { return j.line.parsed.IsSet(flag.spec().Names()[0]) }

// execute checks the usage, and then does the work.
func (t Tool) execute(line *commandLine) error {
	job, err := line.job()
	if err != nil {
		return err
	}
	if err := line.read(t.Flags); err != nil {
		return err
	}
	if t.Check != nil {
		if err := t.Check(job); err != nil {
			return err
		}
	}
	if err := line.checkFiles(); err != nil {
		return err
	}
	if err := line.readSideInputs(); err != nil {
		return failure{err}
	}
	if err := t.translate(job); err != nil {
		return failure{err}
	}
	return nil
}

func (line *commandLine) job() (Job, error) {
	files := line.parsed.Args().Slice()
	if len(files) > 1 {
		return Job{}, fmt.Errorf("one input file is taken, and %d are given; the output is named with -o", len(files))
	}
	job := Job{Input: "stdin", Output: line.output, line: line}
	if len(files) == 1 && files[0] != standardStream {
		job.Input = files[0]
		job.fromFile = true
	}
	return job, nil
}

// checkFiles refuses a run that would overwrite its own files, or wait for its input to be typed.
func (line *commandLine) checkFiles() error {
	if err := line.checkDistinct(); err != nil {
		return err
	}
	if line.parsed.Args().First() == "" && isTerminal(line.streams.In) {
		return errors.New("give an input file, or pipe the input in")
	}
	return nil
}

// translate opens a job's files and runs the stages. The outputs appear only if every stage succeeds.
func (t Tool) translate(job Job) error {
	line := job.line
	in := line.streams.In
	if job.fromFile {
		file, err := os.Open(job.Input)
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }() // It was only read.
		in = file
	}

	widen(line.streams.Out)
	files := &outputs{}
	defer files.discard()
	out, err := files.open(job.Output, line.streams.Out)
	if err != nil {
		return err
	}
	if err := line.openSideOutputs(files); err != nil {
		return err
	}

	messages := &progress{out: line.streams.Messages, tool: t.Name}
	if line.showsProgress(out) {
		out = messages.watch(in, out)
		defer messages.stop()
	}
	log := note.Log{Tool: t.Name, Strict: line.strict}
	if !line.quiet {
		log.Out = messages
	}
	if err := runSideBySide(t.Stages(job), in, out, log); err != nil {
		return err
	}
	return files.commit()
}

// showsProgress holds for a tool that is given a file and has the terminal to itself. In a shell pipeline that is
// the first stage, which alone knows how long its input is.
func (line *commandLine) showsProgress(out io.Writer) bool {
	return !line.quiet && line.parsed.Args().Present() && isTerminal(line.streams.Messages) && !isTerminal(out)
}
