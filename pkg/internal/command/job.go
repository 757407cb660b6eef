package command

import (
	"cmp"
	"io"
	"os"
	"sync/atomic"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// standardStream is the file name that stands for standard input or output.
const standardStream = "-"

// Job is one input on its way to one output.
type Job struct {
	Input  string // the file's name for messages, or "stdin"
	Output string // the file's path, given by -o or made from the input's; "" for standard output
	// Further holds the inputs after the first, for a tool with Inputs. They are open when Stages is called.
	Further []Source
	// FromExplorer is set if the file was dropped on the program, so that its user could give no flags.
	FromExplorer bool

	line      *commandLine
	paths     []string // of the inputs; "-" for standard input
	selfNamed bool     // the user did not name the output, and must be told of it
}

// Source is an open input.
type Source struct {
	Name   string // for messages
	Reader io.Reader
}

// Given reports whether a flag is on the command line.
func (j Job) Given(flag Flag) bool { return j.line.parsed.IsSet(flag.spec().Names()[0]) }

// newJob returns the job that takes these inputs to what -o names.
func (line *commandLine) newJob(paths ...string) Job {
	job := Job{Input: line.nameOf(paths[0]), FromExplorer: line.streams.FromExplorer, line: line, paths: paths}
	if line.output != standardStream {
		job.Output = line.output
	}
	return job
}

// nameOf returns what messages call an input.
func (line *commandLine) nameOf(path string) string {
	if path == standardStream {
		return cmp.Or(line.streams.InName, "stdin")
	}
	return path
}

// execute checks the usage, and then does the work.
func (t Tool) execute(line *commandLine) error {
	if err := line.read(t.Flags); err != nil {
		return err
	}
	tasks, err := t.plan(line)
	if err != nil {
		return err
	}
	for _, job := range jobsOf(tasks) {
		if err := t.check(job); err != nil {
			return err
		}
	}
	if len(tasks) > 1 || len(tasks[0].jobs) > 1 {
		return t.runBatch(line, tasks)
	}
	if tasks[0].fault != nil {
		return failure{tasks[0].fault}
	}
	return t.runAlone(line, tasks[0].jobs[0])
}

func (t Tool) check(job Job) error {
	if t.Check == nil {
		return nil
	}
	return t.Check(job)
}

// prepare does what all the jobs of a run need.
func (line *commandLine) prepare() error {
	if err := line.loadSideInputs(); err != nil {
		return err
	}
	if line.outputDir == "" {
		return nil
	}
	return os.MkdirAll(line.outputDir, os.ModePerm)
}

// runAlone does the only job of a run, and prints its messages as they come.
func (t Tool) runAlone(line *commandLine, job Job) error {
	if err := line.checkDistinct(job); err != nil {
		return err
	}
	if err := line.prepare(); err != nil {
		return failure{err}
	}
	screen := newStatusLine(t.Name, line.streams.Messages)
	defer screen.stop()
	report := line.streams.Progress
	if report == nil && line.showsProgress(job) {
		var latest atomic.Pointer[Progress]
		report = func(p Progress) { latest.Store(&p) }
		screen.follow("", &latest)
		screen.start()
	}
	log := line.newLog(t.Name, screen)
	if err := t.translate(job, log, report); err != nil {
		return failure{err}
	}
	job.announce(log)
	return nil
}

// showsProgress holds for a tool that is given a file and has the terminal to itself. In a shell pipeline that is
// the first stage, which alone knows how long its input is.
func (line *commandLine) showsProgress(job Job) bool {
	return line.isWatched() && line.parsed.Args().Present() && !job.ToTerminal()
}

// isWatched reports whether the messages go to someone who is waiting for them.
func (line *commandLine) isWatched() bool { return !line.quiet && isTerminal(line.streams.Messages) }

// newLog returns a log that starts its lines with the speaker, and heeds --strict and --quiet.
func (line *commandLine) newLog(speaker string, messages io.Writer) note.Log {
	log := note.Log{Tool: speaker, Strict: line.strict}
	if !line.quiet {
		log.Out = messages
	}
	return log
}

// announce says where the output is, unless the user chose that.
func (j Job) announce(log note.Log) {
	if j.selfNamed {
		log.Say("wrote %s", j.Output)
	}
}

// translate opens a job's files and runs the stages. The outputs appear only if every stage succeeds.
// report may be nil.
func (t Tool) translate(job Job, log note.Log, report func(Progress)) error {
	line := job.line
	var sources []Source
	for _, path := range job.paths {
		source := Source{Name: line.nameOf(path), Reader: line.streams.In}
		if path != standardStream {
			file, err := os.Open(path)
			if err != nil {
				return err
			}
			defer func() { _ = file.Close() }() // It was only read.
			source.Reader = file
		}
		sources = append(sources, source)
	}
	job.Further = sources[1:]

	widen(line.streams.Out)
	files := &outputs{unfinished: line.unfinished, mayWriteCIS2: t.MayWriteCIS2}
	defer files.discard()
	out, err := files.open(job.Output, line.streams.Out)
	if err != nil {
		return err
	}
	if err := line.openSideOutputs(files); err != nil {
		return err
	}
	stages := t.Stages(job)
	if report != nil {
		stages = track(stages, report)
	}
	if err := runSideBySide(stages, sources[0].Reader, out, log); err != nil {
		return err
	}
	return files.commit()
}
