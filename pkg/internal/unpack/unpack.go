// Package unpack turns a file as people keep it (zipped, in UTF-16, in some code page) into plain bytes.
package unpack

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

// An archive may unpack to unpackedFree bytes, and beyond that to mostRatio times what was read of it.
// STEP text packs about ten to one.
const (
	unpackedFree = 128 << 20
	mostRatio    = 100
	mostSpooled  = 256 << 20
)

// Encoding finds a code page by name. The empty name gives nil: decide by the content.
func Encoding(name string) (encoding.Encoding, error) {
	if name == "" {
		return nil, nil
	}
	found, err := htmlindex.Get(name)
	if err != nil {
		return nil, fmt.Errorf("%q is no known encoding; try windows-1251, iso-8859-2, shift_jis or gbk", name)
	}
	return found, nil
}

// Open unpacks in if it is gzip or zip. UTF-16 and the given code page become UTF-8; other bytes pass as they are.
func Open(in io.Reader, codePage encoding.Encoding) (io.Reader, error) {
	packed := &counter{Reader: in}
	text := bufio.NewReader(packed)
	start, _ := text.Peek(4) // A read error comes back at the first Read.
	var unpacked io.Reader
	var err error
	switch {
	case packed.err != nil && packed.err != io.EOF:
		return nil, packed.err
	case bytes.HasPrefix(start, []byte{0x1f, 0x8b}):
		unpacked, err = gzip.NewReader(text)
	case bytes.Equal(start, []byte("PK\x03\x04")):
		unpacked, err = unzip(in, text, packed)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot unpack the input: %w", err)
	}
	if unpacked != nil {
		text = bufio.NewReader(&guard{from: unpacked, packed: packed})
	}
	return decode(text, codePage)
}

func decode(text *bufio.Reader, codePage encoding.Encoding) (io.Reader, error) {
	start, err := text.Peek(4)
	if err != nil && err != io.EOF {
		return nil, err
	}
	wide := len(start) == 4
	switch {
	case bytes.HasPrefix(start, []byte("\xef\xbb\xbf")):
		_, err := text.Discard(3)
		return text, err
	case bytes.HasPrefix(start, []byte{0xff, 0xfe}), wide && start[0] != 0 && start[1] == 0 && start[3] == 0:
		codePage = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(start, []byte{0xfe, 0xff}), wide && start[0] == 0 && start[1] != 0 && start[2] == 0:
		codePage = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case codePage == nil:
		return text, nil
	}
	return codePage.NewDecoder().Reader(text), nil
}

var modelExtensions = []string{".stp", ".step", ".p21", ".cis", ".cis2", ".ifc", ".ndjson", ".jsonl"}

// unzip opens the one model in an archive. A zip's index is at its end, so one from a pipe is held in memory.
func unzip(in, text io.Reader, packed *counter) (io.Reader, error) {
	var whole io.ReaderAt
	if file, ok := in.(interface {
		io.ReaderAt
		Stat() (os.FileInfo, error)
	}); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			whole, packed.n = file, info.Size()
		}
	}
	if whole == nil {
		spool, err := io.ReadAll(io.LimitReader(text, mostSpooled))
		if err != nil {
			return nil, err
		}
		if len(spool) == mostSpooled {
			return nil, errors.New("a zip archive this large must be given as a file, not through a pipe")
		}
		whole = bytes.NewReader(spool)
	}
	archive, err := zip.NewReader(whole, packed.n)
	if err != nil {
		return nil, err
	}
	files := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), ".")
	})
	if len(files) != 1 {
		files = slices.DeleteFunc(files, func(f *zip.File) bool {
			return !slices.Contains(modelExtensions, strings.ToLower(path.Ext(f.Name)))
		})
	}
	if len(files) != 1 {
		return nil, fmt.Errorf("the zip archive holds %d models, not one; unpack the one you want", len(files))
	}
	return files[0].Open()
}

type counter struct {
	io.Reader
	n   int64
	err error
}

func (c *counter) Read(p []byte) (n int, err error) {
	n, c.err = c.Reader.Read(p)
	c.n += int64(n)
	return n, c.err
}

// guard refuses an archive that unpacks out of all proportion.
type guard struct {
	from     io.Reader
	packed   *counter
	unpacked int64
}

func (g *guard) Read(p []byte) (int, error) {
	n, err := g.from.Read(p)
	if g.unpacked += int64(n); g.unpacked > unpackedFree && g.unpacked > mostRatio*g.packed.n {
		return 0, fmt.Errorf("the archive unpacks to over %d MiB and over %d times its size; unpack it yourself if it is genuine", unpackedFree>>20, mostRatio)
	}
	if err != nil && err != io.EOF {
		err = fmt.Errorf("the archive is damaged or cut short: %w", err)
	}
	return n, err
}
