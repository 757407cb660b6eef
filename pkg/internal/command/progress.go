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
	megabyte      = 1_000_000
)

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// progress is standard error with one line at the bottom that is kept up to date during a long run.
type progress struct {
	out     io.Writer
	tool    string
	guard   sync.Mutex
	shown   int // the width of the line on the screen
	stopped bool
	written atomic.Int64
}

// Write prints a message where the line was.
func (p *progress) Write(message []byte) (int, error) {
	p.guard.Lock()
	defer p.guard.Unlock()
	p.show("")
	return p.out.Write(message)
}

// show replaces the line. It uses only carriage returns and spaces, which every console has.
func (p *progress) show(line string) {
	if line != "" || p.shown > 0 {
		_, _ = fmt.Fprintf(p.out, "\r%-*s\r", p.shown, line) // Progress is not worth failing for.
	}
	p.shown = len(line)
}

// countingWriter adds up the bytes that pass through it.
type countingWriter struct {
	out   io.Writer
	count *atomic.Int64
}

func (w countingWriter) Write(data []byte) (int, error) {
	w.count.Add(int64(len(data)))
	return w.out.Write(data)
}

// watch starts the line, and returns out with its bytes counted.
func (p *progress) watch(in io.Reader, out io.Writer) io.Writer {
	go func() {
		time.Sleep(progressAfter)
		for p.update(in) {
			time.Sleep(progressEvery)
		}
	}()
	return countingWriter{out, &p.written}
}

// update shows how far the run has come, unless it has stopped.
func (p *progress) update(in io.Reader) (goesOn bool) {
	p.guard.Lock()
	defer p.guard.Unlock()
	if p.stopped {
		return false
	}
	read := ""
	if file, ok := in.(*os.File); ok {
		at, _ := file.Seek(0, io.SeekCurrent) // 0 for a pipe, which has no size either.
		if info, err := file.Stat(); err == nil && info.Size() > 0 {
			read = fmt.Sprintf("%d%% read, ", 100*at/info.Size())
		}
	}
	p.show(fmt.Sprintf("%s: %s%d MB written", p.tool, read, p.written.Load()/megabyte))
	return true
}

// stop clears the line for good.
func (p *progress) stop() {
	p.guard.Lock()
	defer p.guard.Unlock()
	p.stopped = true
	p.show("")
}
