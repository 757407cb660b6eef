package command

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
)

var (
	errReadOnly = errors.New("it is read-only, and is not replaced")
	errIsModel  = errors.New("it holds a CIS/2 model, and is not replaced")
)

const (
	anyoneWrites = fs.FileMode(0o222)
	headerReach  = 1 << 20 // Exporters' headers have a few hundred bytes; this leaves room for long comments.
)

// checkWritable refuses a file that the user could not write. Renaming would replace it all the same, and the
// administrator can open anything, so both its mode and its opening are tried.
func checkWritable(path string, info fs.FileInfo) error {
	if info.Mode()&anyoneWrites == 0 {
		return errReadOnly
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

// holdsCIS2 reports whether a file, packed or not, has the header of a CIS/2 model.
func holdsCIS2(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // It was only read.
	text, err := unpack.Open(file, nil)
	if err != nil {
		return false
	}
	start, _ := io.ReadAll(io.LimitReader(text, headerReach)) // A damaged model is a model too.
	header, _, _ := bytes.Cut(start, []byte("ENDSEC;"))
	return cis2Header.Match(header)
}

var cis2Header = regexp.MustCompile(`(?is)ISO-10303-21\s*;.*FILE_SCHEMA[^;]*STRUCTURAL_FRAME_SCHEMA`)

// checkDistinct refuses an output that is an input or another output, under any name.
func (line *commandLine) checkDistinct(job Job) error {
	written := append([]sideOutput{{flag: "output", path: job.Output}}, line.sideOutputs...)
	taken := line.existingInputs(job)
	for _, file := range written {
		info, err := os.Stat(file.path)
		if err != nil || !info.Mode().IsRegular() {
			continue
		}
		if slices.ContainsFunc(taken, func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
			return fmt.Errorf("%s is in use as an input or another output, and is not overwritten", file.path)
		}
		taken = append(taken, info)
	}
	return checkDistinctNames(written)
}

// checkDistinctNames compares outputs by their paths, which is all there is to a file that does not exist yet.
func checkDistinctNames(written []sideOutput) error {
	for n, file := range written {
		for _, earlier := range written[:n] {
			if file.path != standardStream && filepath.Clean(file.path) == filepath.Clean(earlier.path) {
				return fmt.Errorf("%s cannot be both the %s and the %s", file.path, earlier.flag, file.flag)
			}
		}
	}
	return nil
}

// existingInputs returns the files that a job reads, standard input among them.
func (line *commandLine) existingInputs(job Job) []fs.FileInfo {
	var found []fs.FileInfo
	if file, ok := line.streams.In.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			found = append(found, info)
		}
	}
	paths := slices.Clone(job.paths)
	for _, input := range line.sideInputs {
		paths = append(paths, input.path)
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			found = append(found, info)
		}
	}
	return found
}
