package command

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

const megabyte = 1_000_000

// Progress is how far a job has come. Its stages run side by side, but end in their order, so it tells of the first
// that has not ended.
type Progress struct {
	Step, Steps int    // that stage, counted from 1, and how many there are
	Phase       string // what it does, if it was made by Phase
	Read, Size  int64  // bytes of the job's input; Size is 0 if it is not known
	Written     int64  // bytes of that stage's output
}

func (p Progress) String() string {
	text := ""
	if p.Steps > 1 {
		text = fmt.Sprintf("step %d of %d, ", p.Step, p.Steps)
	}
	if p.Phase != "" {
		text += p.Phase + ", "
	}
	if p.Read < p.Size && p.Step == 1 {
		return text + fmt.Sprintf("%d%%", 100*p.Read/p.Size)
	}
	return text + fmt.Sprintf("%d MB", p.Written/megabyte)
}

// Phase gives a stage a name for its progress, such as "reading".
func Phase(name string, stage Stage) Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		if metered, ok := out.(meteredOutput); ok {
			metered.tracker.change(func() { metered.state.phase = name })
		}
		return stage(in, out, log)
	}
}

// tracker follows the stages of a job, and reports each change.
type tracker struct {
	report func(Progress)

	guard      sync.Mutex
	stages     []stageState
	read, size int64
	reported   Progress
}

type stageState struct {
	phase   string
	written int64
	ended   bool
}

// track returns stages that report their progress.
func track(stages []Stage, report func(Progress)) []Stage {
	t := &tracker{report: report, stages: make([]stageState, len(stages))}
	tracked := make([]Stage, len(stages))
	for n, stage := range stages {
		state := &t.stages[n]
		tracked[n] = func(in io.Reader, out io.Writer, log *note.Log) error {
			if n == 0 {
				in = t.meter(in)
			}
			defer t.change(func() { state.ended = true })
			return stage(in, meteredOutput{out: out, tracker: t, state: state}, log)
		}
	}
	return tracked
}

// change alters the tracker's state under its lock, and reports what that makes of the progress.
func (t *tracker) change(alter func()) {
	t.guard.Lock()
	defer t.guard.Unlock()
	alter()
	for n, stage := range t.stages {
		if stage.ended {
			continue
		}
		now := Progress{
			Step: n + 1, Steps: len(t.stages), Phase: stage.phase,
			Read: t.read, Size: t.size, Written: stage.written,
		}
		if now != t.reported {
			t.reported = now
			t.report(now)
		}
		return
	}
}

// meteredOutput counts what a stage writes.
type meteredOutput struct {
	out     io.Writer
	tracker *tracker
	state   *stageState
}

func (m meteredOutput) Write(data []byte) (int, error) {
	n, err := m.out.Write(data)
	m.tracker.change(func() { m.state.written += int64(n) })
	return n, err
}

// meteredInput counts what the first stage reads. It has ReadAt and Stat so that a zip file is still read in place.
type meteredInput struct {
	in      io.Reader
	file    *os.File // nil if in is none; its methods then return an error
	tracker *tracker
}

func (t *tracker) meter(in io.Reader) io.Reader {
	file, _ := in.(*os.File)
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		t.change(func() { t.size = info.Size() })
	}
	if inMemory, ok := in.(interface{ Size() int64 }); ok {
		t.change(func() { t.size = inMemory.Size() })
	}
	return meteredInput{in: in, file: file, tracker: t}
}

func (m meteredInput) Read(into []byte) (int, error) { return m.count(m.in.Read(into)) }

func (m meteredInput) ReadAt(into []byte, at int64) (int, error) {
	return m.count(m.file.ReadAt(into, at))
}

func (m meteredInput) Stat() (fs.FileInfo, error) { return m.file.Stat() }

func (m meteredInput) count(n int, err error) (int, error) {
	m.tracker.change(func() { m.tracker.read += int64(n) })
	return n, err
}
