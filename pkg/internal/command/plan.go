package command

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// task is all that a run does for one input: its jobs, or else the reason why there are none.
type task struct {
	input string
	jobs  []Job
	fault error
}

func jobsOf(tasks []task) []Job {
	var jobs []Job
	for _, task := range tasks {
		jobs = append(jobs, task.jobs...)
	}
	return jobs
}

func soleTask(job Job) []task { return []task{{input: job.Input, jobs: []Job{job}}} }

// plan turns the file arguments into one task at least. Its errors are those of usage.
func (t Tool) plan(line *commandLine) ([]task, error) {
	args := line.parsed.Args().Slice()
	if t.Inputs != nil {
		return line.planFixed(t.Inputs, args)
	}
	if len(args) == 0 {
		if line.streams.FromExplorer && t.Batch != nil {
			return nil, errors.New("drop files or folders on the program's icon")
		}
		if isTerminal(line.streams.In) {
			return nil, errors.New("give an input file, or pipe the input in")
		}
		args = []string{standardStream}
	}
	if t.Batch != nil {
		return t.Batch.plan(line, args)
	}
	if len(args) > 1 {
		return nil, fmt.Errorf("one input file is taken, and %d are given; the output is named with -o", len(args))
	}
	return soleTask(line.newJob(args...)), nil
}

// planFixed is for a tool that takes exactly the named inputs.
func (line *commandLine) planFixed(names, args []string) ([]task, error) {
	if len(args) != len(names) {
		return nil, fmt.Errorf("the input files are %s: give %d, not %d",
			strings.Join(names, " and "), len(names), len(args))
	}
	if first := slices.Index(args, standardStream); slices.Contains(args[first+1:], standardStream) {
		return nil, errors.New("only one input can be standard input")
	}
	return soleTask(line.newJob(args...)), nil
}

func (b *Batch) plan(line *commandLine, args []string) ([]task, error) {
	if err := b.checkArguments(line, args); err != nil {
		return nil, err
	}
	tasks := b.findInputs(args)
	if line.output != "" && len(tasks) > 1 {
		return nil, fmt.Errorf("-o names one output, and there are %d inputs; --output-dir names a folder", len(tasks))
	}
	isOneNamedFile := len(args) == 1 && tasks[0].input == args[0]
	namesOutputs := line.output == "" && (!isOneNamedFile || line.wantsFileFor(args[0]))
	for n, task := range tasks {
		if task.fault != nil {
			continue
		}
		job := line.newJob(task.input)
		tasks[n].jobs = []Job{job}
		if namesOutputs {
			tasks[n].jobs = b.nameOutputs(job)
		}
	}
	return tasks, line.checkOutputNames(jobsOf(tasks))
}

func (b *Batch) checkArguments(line *commandLine, args []string) error {
	last := args[len(args)-1]
	switch {
	case line.output != "" && line.outputDir != "":
		return errors.New("give -o or --output-dir, not both")
	case slices.Contains(args, standardStream) && (len(args) > 1 || line.outputDir != ""):
		return errors.New("standard input has no name to give its output; read it alone, and name that with -o")
	case len(args) > 1 && !hasWildcard(last) && b.NamesOutput(last):
		return fmt.Errorf("%s is no input; the output is named with -o", last)
	}
	return nil
}

// wantsFileFor reports whether the result of a lone input goes to a file although -o names none. It does in place of
// a terminal, unless the input is a pipe or a device, which has no place beside it.
func (line *commandLine) wantsFileFor(input string) bool {
	if line.outputDir != "" || line.streams.FromExplorer {
		return true
	}
	info, err := os.Stat(input)
	return input != standardStream && err == nil && info.Mode().IsRegular() && isTerminal(line.streams.Out)
}

// nameOutputs returns a job for each output that an input gets.
func (b *Batch) nameOutputs(job Job) []Job {
	folder := cmp.Or(job.line.outputDir, filepath.Dir(job.Input))
	stem := StemOf(filepath.Base(job.Input))
	var jobs []Job
	for _, ending := range b.OutputEndings(job) {
		named := job
		named.Output = filepath.Join(folder, stem+ending)
		named.selfNamed = true
		jobs = append(jobs, named)
	}
	return jobs
}

// checkOutputNames refuses jobs that would write one file. It ignores case, as Windows and macOS do.
func (line *commandLine) checkOutputNames(jobs []Job) error {
	if len(jobs) > 1 && len(line.sideOutputs) > 0 {
		return fmt.Errorf("--%s names one file, so it goes with one input and one output", line.sideOutputs[0].flag)
	}
	var clashes []error
	inputOf := map[string]string{}
	for _, job := range jobs {
		key := strings.ToLower(canonical(job.Output))
		if earlier, taken := inputOf[key]; taken {
			clashes = append(clashes, fmt.Errorf("%s and %s would both give %s", earlier, job.Input, job.Output))
		}
		inputOf[key] = job.Input
	}
	return errors.Join(clashes...)
}
