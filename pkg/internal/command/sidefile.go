package command

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// sideInput is a file that a flag names for reading.
type sideInput struct {
	path string
	read func(io.Reader) error
}

// sideOutput is a file that a flag names for writing.
type sideOutput struct {
	flag, path string
	into       *io.Writer
}

func (line *commandLine) readSideInputs() error {
	for _, input := range line.sideInputs {
		if err := input.load(); err != nil {
			return err
		}
	}
	return nil
}

func (input sideInput) load() error {
	file, err := os.Open(input.path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // It was only read.
	if err := input.read(file); err != nil {
		return fmt.Errorf("%s: %w", input.path, err)
	}
	return nil
}

func (line *commandLine) openSideOutputs(files *outputs) error {
	for _, side := range line.sideOutputs {
		file, err := files.open(side.path, line.streams.Messages)
		if err != nil {
			return err
		}
		*side.into = file
	}
	return nil
}

// checkDistinct refuses an output that is an input or another output, under any name.
func (line *commandLine) checkDistinct() error {
	written := append([]sideOutput{{flag: "output", path: line.output}}, line.sideOutputs...)
	taken := line.existingInputs()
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

// existingInputs returns the files that the run reads, standard input among them.
func (line *commandLine) existingInputs() []fs.FileInfo {
	var found []fs.FileInfo
	if file, ok := line.streams.In.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			found = append(found, info)
		}
	}
	paths := line.parsed.Args().Slice()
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
