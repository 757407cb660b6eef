// Package lines splits a stream into the lines of its records.
package lines

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
)

const (
	readSize    = 512 << 10
	longestLine = 256 << 20
	// blanks may fill a line. 0x1a is the mark that DOS programs put at the end of a file.
	blanks = " \t\x1a"
)

// Reader splits its input without copying: a line is valid only until the next is asked for.
type Reader struct {
	in      io.Reader
	longest int    // of a line, without its line break
	buf     []byte // buf[start:] is unread
	start   int
	valid   int    // buf[:valid] is known to be UTF-8
	number  int    // of the line last returned
	again   string // what Next is to return again
	atEOF   bool
	err     error
}

// Shared is an input whose lines someone else reads too. It lets package bulk take the entity lines from under a
// stream.Reader, which so needs no exported method that hands out lines which do not last.
type Shared struct {
	io.Reader
	Lines *Reader
}

// Open returns the reader of a Shared input, and a new one for any other. The input may be packed or in UTF-16.
func Open(in io.Reader) (*Reader, error) {
	if shared, ok := in.(Shared); ok {
		return shared.Lines, nil
	}
	plain, err := unpack.Open(in, nil)
	if err != nil {
		return nil, err
	}
	return &Reader{in: plain, longest: longestLine, buf: make([]byte, 0, readSize)}, nil
}

// Number returns the number of the line last returned, counted from 1.
func (l *Reader) Number() int { return l.number }

// Err returns what stopped Next, or nil if that was the end of the input.
func (l *Reader) Err() error { return l.err }

// Exhausted tells whether the line last returned was the input's last.
func (l *Reader) Exhausted() bool { return l.atEOF && l.start == len(l.buf) }

// Unread gives back the line that Next has just returned.
func (l *Reader) Unread(line string) { l.again = line }

// Next returns the next line that is not blank. An object that jq spread over several lines is joined.
func (l *Reader) Next() (string, bool) {
	if line := l.again; line != "" {
		l.again = ""
		return line, true
	}
	line, ok := l.nextLine()
	for ok && isBlank(line) {
		line, ok = l.nextLine()
	}
	if line == "{" {
		return l.joinObject()
	}
	return line, ok
}

// joinObject reads the lines that follow an opening brace, up to the closing one.
func (l *Reader) joinObject() (string, bool) {
	joined := []byte("{")
	for line, ok := l.nextLine(); ok; line, ok = l.nextLine() {
		joined = append(joined, strings.TrimLeft(line, " \t")...)
		if len(joined) > l.longest {
			l.err = l.tooLong(l.number)
		}
		if line == "}" {
			break
		}
	}
	return string(joined), l.err == nil
}

func (l *Reader) tooLong(number int) error {
	return fmt.Errorf("line %d is longer than the limit of %d MiB", number, l.longest>>20)
}

// check refuses a line that is too long or in a code page. Which code page it is cannot be told.
func (l *Reader) check(line string) error {
	if len(line) > l.longest {
		return l.tooLong(l.number)
	}
	if l.start > l.valid && !utf8.ValidString(line) {
		return fmt.Errorf("line %d is not UTF-8, so its text would be misread; "+
			"save the stream as UTF-8 or UTF-16, not in a Windows code page (ANSI)", l.number)
	}
	return nil
}

func isBlank(line string) bool {
	return line == "" || line[0] <= ' ' && strings.Trim(line, blanks) == ""
}

func (l *Reader) nextLine() (string, bool) {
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
		text := strings.TrimSuffix(unsafe.String(unsafe.SliceData(line), len(line)), "\r")
		l.err = l.check(text)
		return text, l.err == nil
	}
	return "", false
}

// fill moves what is unread to the front of the buffer, and reads more behind it.
func (l *Reader) fill() {
	unread := l.buf[l.start:]
	mostRoom := l.longest + len("\r\n")
	switch {
	case len(unread) >= mostRoom:
		l.err = l.tooLong(l.number + 1)
		return
	case len(unread) == cap(l.buf):
		room := 2 * len(unread)
		if room >= l.longest {
			room = mostRoom
		}
		l.buf = append(make([]byte, 0, room), unread...)
	case cap(l.buf) > readSize && len(unread) < readSize/2 && l.start > 0: // A long line has passed.
		l.buf = append(make([]byte, 0, readSize), unread...)
	case l.start > 0:
		l.buf = l.buf[:copy(l.buf, unread)]
	}
	l.start = 0
	n, err := l.in.Read(l.buf[len(l.buf):cap(l.buf)])
	l.buf = l.buf[:len(l.buf)+n]
	l.valid = validLines(l.buf, n)
	l.atEOF = err == io.EOF
	if !l.atEOF {
		l.err = err
	}
}

// validLines returns the size of the whole lines in a buffer if all are UTF-8, and else 0. That is quicker than to
// check each. Only the bytes that are fresh, at its end, can hold a line break.
func validLines(buf []byte, fresh int) int {
	old := len(buf) - fresh
	lastBreak := bytes.LastIndexByte(buf[old:], '\n')
	if lastBreak < 0 || !utf8.Valid(buf[:old+lastBreak]) {
		return 0
	}
	return old + lastBreak + 1
}
