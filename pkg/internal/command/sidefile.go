package command

import (
	"bytes"
	"fmt"
	"io"
	"os"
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

// loadSideInputs takes the files into memory. Every job of a batch reads them, and a pipe can be read only once.
func (line *commandLine) loadSideInputs() error {
	line.sideContents = map[string][]byte{}
	for _, input := range line.sideInputs {
		content, err := os.ReadFile(input.path)
		if err != nil {
			return err
		}
		line.sideContents[input.path] = content
	}
	return line.readSideInputs()
}

// readSideInputs hands the loaded files to their flags.
func (line *commandLine) readSideInputs() error {
	for _, input := range line.sideInputs {
		if err := input.read(bytes.NewReader(line.sideContents[input.path])); err != nil {
			return fmt.Errorf("%s: %w", input.path, err)
		}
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
