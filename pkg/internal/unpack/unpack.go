// Package unpack turns a file as people keep it (zipped, in UTF-16, in some code page) into plain bytes.
package unpack

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
)

// The first bytes of each kind of archive.
const (
	gzipSignature = "\x1f\x8b"
	zipSignature  = "PK\x03\x04"
	signatureSize = 4 // enough to tell archives and encodings apart
)

// An archive may unpack to unpackedFree bytes, and beyond that to mostRatio times what was read of it.
// STEP text packs about ten to one.
const (
	unpackedFree = 128 << 20
	mostRatio    = 100
)

// Open unpacks in if it is gzip or zip. UTF-16 and the given code page become UTF-8; other bytes pass as they are.
func Open(in io.Reader, codePage encoding.Encoding) (io.Reader, error) {
	packed := &counter{from: in}
	text := bufio.NewReader(packed)
	start, _ := text.Peek(signatureSize) // packed has the error.
	var unpacked io.Reader
	var err error
	switch {
	case packed.err != nil && packed.err != io.EOF:
		return nil, packed.err
	case bytes.HasPrefix(start, []byte(gzipSignature)):
		unpacked, err = gzip.NewReader(text)
	case bytes.HasPrefix(start, []byte(zipSignature)):
		unpacked, packed.size, err = unzip(in, text)
	default:
		return decode(text, codePage)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot unpack the input: %w", err)
	}
	return decode(bufio.NewReader(&guard{from: unpacked, packed: packed}), codePage)
}

// counter keeps how much has been read, and the last error.
type counter struct {
	from io.Reader
	size int64
	err  error
}

func (c *counter) Read(p []byte) (n int, err error) {
	n, c.err = c.from.Read(p)
	c.size += int64(n)
	return n, c.err
}

// guard refuses an archive that unpacks out of all proportion.
type guard struct {
	from     io.Reader
	packed   *counter
	unpacked int64
}

var errOutOfProportion = fmt.Errorf(
	"the archive unpacks to over %d MiB and over %d times its size; unpack it yourself if it is genuine",
	unpackedFree>>20, mostRatio)

func (g *guard) Read(p []byte) (int, error) {
	n, err := g.from.Read(p)
	g.unpacked += int64(n)
	if g.unpacked > max(unpackedFree, mostRatio*g.packed.size) {
		return 0, errOutOfProportion
	}
	if err != nil && err != io.EOF {
		err = fmt.Errorf("the archive is damaged or cut short: %w", err)
	}
	return n, err
}
