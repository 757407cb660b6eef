package command

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"golang.org/x/sync/semaphore"
)

// Batch is what a tool must say of itself to take several files, wildcards and folders, and to name their outputs.
type Batch struct {
	// New makes the tool again. Each job gets its own, so that jobs which run side by side share no options.
	New func() Tool
	// InputEndings tell the files of a folder that are inputs. They are in lower case, with the dot.
	InputEndings []string
	// OutputEndings returns an ending for each output of a job that has no Output yet, the main one first.
	OutputEndings func(Job) []string
	// NamesOutput reports whether a path is plainly meant as an output.
	NamesOutput func(path string) bool
}

const (
	// inputAtOnce is how many bytes of input are worked on side by side. A model takes about three times its size in
	// memory, so this keeps a batch within a gigabyte. A larger file runs alone.
	inputAtOnce = 200 * megabyte
	// packingRatio is how much larger STEP text usually is than its archive.
	packingRatio = 10
)

// share returns the part of inputAtOnce that a file takes up. It is never so small that more files than cores run.
func share(path string, cores int) int64 {
	var size int64
	if info, err := os.Stat(path); err == nil {
		size = info.Size()
	}
	if hasEnding(path, packedEndings) {
		size *= packingRatio
	}
	return min(max(size, inputAtOnce/int64(cores)), inputAtOnce)
}

// outcome is what became of a task. Its messages are held back, so that those of different files stay apart.
type outcome struct {
	messages lockedBuffer
	failed   bool
	progress atomic.Pointer[Progress]
	done     chan struct{}
}

// runBatch does tasks side by side, and prints their messages in the order of the inputs.
func (t Tool) runBatch(line *commandLine, tasks []task) error {
	if err := line.prepare(); err != nil {
		return failure{err}
	}
	outcomes := make([]outcome, len(tasks))
	for n := range outcomes {
		outcomes[n].done = make(chan struct{})
	}
	go t.startInTurn(line, tasks, outcomes)

	screen := newStatusLine(t.Name, line.streams.Messages)
	defer screen.stop()
	if line.isWatched() {
		screen.start()
	}
	var failed []string
	for n, task := range tasks {
		outcome := &outcomes[n]
		screen.follow(fmt.Sprintf("file %d of %d, ", n+1, len(tasks)), &outcome.progress)
		<-outcome.done
		_, _ = outcome.messages.text.WriteTo(screen) // A closed terminal must not fail the run.
		if outcome.failed {
			failed = append(failed, task.input)
		}
	}
	if len(failed) > 0 {
		return failure{fmt.Errorf("%d of %d failed: %s", len(failed), len(tasks), strings.Join(failed, ", "))}
	}
	return nil
}

// startInTurn starts each task as soon as there is room for it.
func (t Tool) startInTurn(line *commandLine, tasks []task, outcomes []outcome) {
	room := semaphore.NewWeighted(inputAtOnce)
	for n, task := range tasks {
		needed := share(task.input, runtime.GOMAXPROCS(0))
		_ = room.Acquire(context.Background(), needed) // Only a context that ends could fail it.
		go func() {
			defer room.Release(needed)
			outcome := &outcomes[n]
			defer close(outcome.done)
			speaker := t.Name + ": " + quote.Printable(task.input)
			if err := t.Batch.do(task, line.newLog(speaker, &outcome.messages), &outcome.progress); err != nil {
				outcome.failed = true
				Complain(&outcome.messages, speaker, err)
			}
		}()
	}
}

// do runs the jobs of a task one after another, up to the first that fails.
func (b *Batch) do(task task, log note.Log, progress *atomic.Pointer[Progress]) error {
	for n, job := range task.jobs {
		stageLog := log
		if n > 0 {
			stageLog.Out = nil // It would repeat what the first job said of the same input.
		}
		if err := b.translate(job, stageLog, func(p Progress) { progress.Store(&p) }); err != nil {
			return err
		}
		job.announce(log)
	}
	return task.fault
}

// translate does a job with a tool of its own, which reads the flags anew.
func (b *Batch) translate(job Job, log note.Log, report func(Progress)) error {
	tool := b.New()
	line := *job.line
	line.sideInputs = nil
	line.sideOutputs = nil
	job.line = &line
	if err := line.read(tool.Flags); err != nil {
		return err
	}
	if err := tool.check(job); err != nil {
		return err
	}
	if err := line.checkDistinct(job); err != nil {
		return err
	}
	if err := line.readSideInputs(); err != nil {
		return err
	}
	stagesOf := tool.Stages
	tool.Stages = func(job Job) []Stage { return contained(stagesOf(job)) }
	return tool.translate(job, log, report)
}

// contained returns stages that fail where the given ones panic, so that the other files of a batch go on.
func contained(stages []Stage) []Stage {
	var safe []Stage
	for _, stage := range stages {
		safe = append(safe, func(in io.Reader, out io.Writer, log *note.Log) (err error) {
			defer func() {
				if cause := recover(); cause != nil {
					err = fmt.Errorf("a fault of the program: %v; run this file alone for the details", cause)
				}
			}()
			return stage(in, out, log)
		})
	}
	return safe
}

// lockedBuffer collects the messages of stages that run side by side.
type lockedBuffer struct {
	guard sync.Mutex
	text  bytes.Buffer
}

func (b *lockedBuffer) Write(data []byte) (int, error) {
	b.guard.Lock()
	defer b.guard.Unlock()
	return b.text.Write(data)
}
