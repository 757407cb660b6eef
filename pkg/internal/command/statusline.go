package command

import (
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

const (
	progressAfter = time.Second            // a shorter run needs no sign of life
	progressEvery = 200 * time.Millisecond // often enough to look alive, and slow enough to read
)

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// statusLine is standard error with one line at the bottom that is kept up to date during a long run.
type statusLine struct {
	out  io.Writer
	tool string

	guard    sync.Mutex
	heading  string
	progress *atomic.Pointer[Progress] // what is followed; it holds nil until the job starts
	shown    int                       // the width of the line on the screen
	stopped  bool
}

func newStatusLine(tool string, out io.Writer) *statusLine {
	return &statusLine{out: out, tool: tool, progress: new(atomic.Pointer[Progress])}
}

// Write prints a message where the line was.
func (s *statusLine) Write(message []byte) (int, error) {
	s.guard.Lock()
	defer s.guard.Unlock()
	s.show("")
	return s.out.Write(message)
}

// follow has the line show the latest progress of a job, after a heading.
func (s *statusLine) follow(heading string, progress *atomic.Pointer[Progress]) {
	s.guard.Lock()
	defer s.guard.Unlock()
	s.heading = heading
	s.progress = progress
}

// start keeps the line up to date from now on. Its seconds move even while a stage neither reads nor writes.
func (s *statusLine) start() {
	began := time.Now()
	go func() {
		time.Sleep(progressAfter)
		for s.update(time.Since(began)) {
			time.Sleep(progressEvery)
		}
	}()
}

// update shows how far the run has come, unless it has stopped.
func (s *statusLine) update(elapsed time.Duration) (goesOn bool) {
	s.guard.Lock()
	defer s.guard.Unlock()
	if s.stopped {
		return false
	}
	if progress := s.progress.Load(); progress != nil {
		s.show(s.fit(fmt.Sprintf("%s: %s%s, %d s", s.tool, s.heading, progress, elapsed/time.Second)))
	}
	return true
}

// fit cuts a line of ASCII short of the terminal's edge. One that wrapped could not be replaced.
func (s *statusLine) fit(line string) string {
	file, ok := s.out.(*os.File)
	if !ok {
		return line
	}
	columns, _, err := term.GetSize(int(file.Fd()))
	if err != nil || columns == 0 || len(line) < columns {
		return line
	}
	return line[:columns-1]
}

// show replaces the line. It uses only carriage returns and spaces, which every console has.
func (s *statusLine) show(line string) {
	if line != "" || s.shown > 0 {
		_, _ = fmt.Fprintf(s.out, "\r%-*s\r", s.shown, line) // Progress is not worth failing for.
	}
	s.shown = len(line)
}

// stop clears the line for good.
func (s *statusLine) stop() {
	s.guard.Lock()
	defer s.guard.Unlock()
	s.stopped = true
	s.show("")
}
