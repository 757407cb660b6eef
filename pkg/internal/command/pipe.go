package command

import (
	"errors"
	"io"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

const (
	// A few blocks in flight let neighbouring stages run at once; io.Pipe would make them take turns.
	blocksInFlight = 4
	// A longer write is split, so that a pipe holds 2 MiB at most.
	largestBlock = 512 << 10
)

// errAbandoned is what a stage meets when its neighbour has failed.
var errAbandoned = errors.New("another stage failed")

// runSideBySide runs stages at once, as a shell would, each with its own copy of the log. It returns the error of
// the first stage that failed for a reason of its own.
func runSideBySide(stages []Stage, in io.Reader, out io.Writer, log note.Log) error {
	pipes := make([]*pipe, len(stages)-1) // pipes[n] follows stages[n]
	for n := range pipes {
		pipes[n] = newPipe()
	}
	faults := make([]error, len(stages))
	var running sync.WaitGroup
	for n, stage := range stages {
		first, last := n == 0, n == len(pipes)
		reader, writer := in, out
		if !first {
			reader = pipes[n-1]
		}
		if !last {
			writer = pipes[n]
		}
		running.Go(func() {
			ownLog := log
			faults[n] = stage(reader, writer, &ownLog)
			if !first {
				pipes[n-1].closeReading()
			}
			if !last {
				pipes[n].closeWriting(faults[n])
			}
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

// pipe joins two stages in one process. Its blocks go round: the writer fills a spare one, and the reader hands it
// back once it is read.
type pipe struct {
	full, spare chan []byte
	abandoned   chan struct{} // closed when the reader has stopped
	block       []byte        // the one being read
	unread      []byte        // what is left of it
	ending      error         // what the reader gets after the last block
}

func newPipe() *pipe {
	p := &pipe{
		full:      make(chan []byte, blocksInFlight),
		spare:     make(chan []byte, blocksInFlight),
		abandoned: make(chan struct{}),
	}
	for range blocksInFlight {
		p.spare <- nil
	}
	return p
}

func (p *pipe) Write(data []byte) (int, error) {
	for rest := data; len(rest) > 0; {
		select {
		case block := <-p.spare:
			size := min(len(rest), largestBlock)
			p.full <- append(block[:0], rest[:size]...)
			rest = rest[size:]
		case <-p.abandoned:
			return 0, errAbandoned
		}
	}
	return len(data), nil
}

func (p *pipe) Read(into []byte) (int, error) {
	if len(p.unread) == 0 {
		block, open := <-p.full
		if !open {
			return 0, p.ending
		}
		p.block = block
		p.unread = block
	}
	n := copy(into, p.unread)
	p.unread = p.unread[n:]
	if len(p.unread) == 0 {
		p.spare <- p.block
	}
	return n, nil
}

// closeWriting ends the input of the reader, with an error if the writer failed.
func (p *pipe) closeWriting(fault error) {
	p.ending = io.EOF
	if fault != nil {
		p.ending = errAbandoned
	}
	close(p.full)
}

// closeReading fails a writer that would wait for ever.
func (p *pipe) closeReading() { close(p.abandoned) }
