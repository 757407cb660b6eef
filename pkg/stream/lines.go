package stream

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unsafe"
)

const (
	readSize    = 512 << 10
	longestLine = 256 << 20
	// blanks may fill a line. 0x1a is the mark that DOS programs put at the end of a file.
	blanks = " \t\x1a"
)

// lines splits its input without copying: a line is valid only until the next is asked for.
type lines struct {
	in     io.Reader
	buf    []byte // buf[start:] is unread
	start  int
	number int // of the line last returned
	atEOF  bool
	err    error
}

// exhausted tells whether the line last returned was the input's last.
func (l *lines) exhausted() bool { return l.atEOF && l.start == len(l.buf) }

// nextObject returns the next line that is not blank. An object that jq spread over several lines is joined.
func (l *lines) nextObject() (string, bool) {
	line, ok := l.next()
	for ok && isBlank(line) {
		line, ok = l.next()
	}
	if line != "{" {
		return line, ok
	}
	joined := []byte("{")
	for ok && line != "}" && len(joined) < longestLine {
		line, ok = l.next()
		joined = append(joined, strings.TrimLeft(line, " \t")...)
	}
	return string(joined), true
}

func isBlank(line string) bool {
	return line == "" || line[0] <= ' ' && strings.Trim(line, blanks) == ""
}

func (l *lines) next() (string, bool) {
	for searched := 0; l.err == nil; {
		line := l.buf[l.start:]
		end := bytes.IndexByte(line[searched:], '\n')
		switch {
		case end >= 0:
			line = line[:searched+end]
			l.start += len(line) + 1
		case !l.atEOF:
			searched = len(line)
			l.fill()
			continue
		case len(line) == 0:
			return "", false
		default: // The last line has no line break.
			l.start = len(l.buf)
		}
		l.number++
		return strings.TrimSuffix(unsafe.String(unsafe.SliceData(line), len(line)), "\r"), true
	}
	return "", false
}

// fill moves what is unread to the front of the buffer, and reads more behind it.
func (l *lines) fill() {
	unread := l.buf[l.start:]
	switch {
	case len(unread) >= longestLine:
		l.err = fmt.Errorf("line %d is longer than the limit of %d MiB", l.number+1, longestLine>>20)
		return
	case len(unread) == cap(l.buf):
		l.buf = append(make([]byte, 0, 2*len(unread)), unread...)
	case cap(l.buf) > readSize && len(unread) < readSize/2 && l.start > 0: // A long line has passed.
		l.buf = append(make([]byte, 0, readSize), unread...)
	case l.start > 0:
		l.buf = l.buf[:copy(l.buf, unread)]
	}
	l.start = 0
	n, err := l.in.Read(l.buf[len(l.buf):cap(l.buf)])
	l.buf = l.buf[:len(l.buf)+n]
	l.atEOF = err == io.EOF
	if !l.atEOF {
		l.err = err
	}
}
