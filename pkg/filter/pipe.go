package filter

import "io"

// A few blocks in flight let neighbouring stages run at once; io.Pipe would make them take turns.
const blocksInFlight = 4

// pipe joins two stages in one process.
type pipe struct {
	full, spare   chan []byte
	abandoned     chan struct{}
	block, unread []byte
	ending        error
}

func newPipe() *pipe {
	p := &pipe{full: make(chan []byte, blocksInFlight), spare: make(chan []byte, blocksInFlight), abandoned: make(chan struct{})}
	for range blocksInFlight {
		p.spare <- nil
	}
	return p
}

func (p *pipe) Write(data []byte) (int, error) {
	const largestBlock = 512 << 10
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
		p.block, p.unread = block, block
	}
	n := copy(into, p.unread)
	if p.unread = p.unread[n:]; len(p.unread) == 0 {
		p.spare <- p.block
	}
	return n, nil
}

func (p *pipe) closeWriting(fault error) {
	if p == nil {
		return
	}
	if p.ending = io.EOF; fault != nil {
		p.ending = errAbandoned
	}
	close(p.full)
}

func (p *pipe) closeReading() {
	if p != nil {
		close(p.abandoned)
	}
}
