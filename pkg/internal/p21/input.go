package p21

import (
	"bytes"
	"io"
)

const (
	readSize         = 512 << 10
	largestRead      = 8 << 20 // bounds what is read past the end of a very long statement
	longestStatement = 64 << 20
)

// input is a window on the file that always starts at or before the current statement.
type input struct {
	name  string
	from  io.Reader
	buf   []byte
	at    int // the start of what is unread
	atEOF bool
	err   error

	counted int      // how much of buf has been counted into lines
	place   position // of buf[counted]
}

func newInput(name string, from io.Reader) input {
	return input{name: name, from: from, buf: make([]byte, 0, readSize)}
}

// more reads on, and tells whether there was more. It moves what is unread to the front, and so changes in.at.
// The window grows in large steps, so that a long statement is not scanned again often.
func (in *input) more() bool {
	unread := len(in.buf) - in.at
	if in.atEOF || in.err != nil || unread >= longestStatement {
		return false
	}
	grown := unread + min(unread, largestRead)
	size := min(max(readSize, grown), longestStatement)
	in.dropRead(size)
	for len(in.buf) < size && in.err == nil {
		var n int
		n, in.err = in.from.Read(in.buf[len(in.buf):size])
		in.buf = in.buf[:len(in.buf)+n]
	}
	if in.err == io.EOF {
		in.atEOF = true
		in.err = nil
	}
	return len(in.buf) > unread
}

// dropRead moves what is unread to the front of a buffer that has room for size bytes.
func (in *input) dropRead(size int) {
	in.countTo(in.at)
	room := in.buf[:0]
	if size > cap(room) {
		// Pages that are never touched cost nothing, whereas growing by steps would leave each step behind.
		room = make([]byte, 0, longestStatement)
	}
	in.buf = append(room, in.buf[in.at:]...)
	in.counted -= in.at
	in.at = 0
}

// through reads on until what starts at in.at is whole in the window, and returns where endOf says that it ends.
func (in *input) through(endOf func(text []byte, at int) int) (end int, whole bool) {
	for {
		if end = endOf(in.buf, in.at); end != failed {
			return end, true
		}
		if !in.more() {
			return len(in.buf), false
		}
	}
}

// skipSpaces leaves something unread in the window, unless the file ends.
func (in *input) skipSpaces() {
	in.at = spacesEnd(in.buf, in.at)
	for in.at == len(in.buf) && in.more() {
		in.at = spacesEnd(in.buf, in.at)
	}
}

// nextComment passes spaces, and returns the end of the comment that follows them, if a whole one does.
func (in *input) nextComment() (end int, found bool) {
	in.skipSpaces()
	if in.at == len(in.buf) {
		return in.at, false
	}
	end, whole := in.through(commentEnd)
	return end, whole && end > in.at
}

// skipBlanks passes spaces and comments.
func (in *input) skipBlanks() {
	for end, found := in.nextComment(); found; end, found = in.nextComment() {
		in.at = end
	}
}

func (in *input) startsWith(prefix string) bool {
	if len(in.buf)-in.at < len(prefix) {
		in.more()
	}
	return bytes.HasPrefix(in.buf[in.at:], []byte(prefix))
}

func (in *input) countTo(to int) {
	if to > in.counted {
		in.place = in.place.after(in.buf[in.counted:to])
		in.counted = to
	}
}
