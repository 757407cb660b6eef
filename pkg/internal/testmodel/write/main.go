// Command write writes the fixtures, or a large model for the benchmarks.
//
//	write FOLDER
//	write plant|stadium MEGABYTES > FILE
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
)

var largeModels = map[string]func(io.Writer, int64) error{"plant": testmodel.Plant, "stadium": testmodel.Stadium}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "write:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 1 {
		return writeFixtures(args[0])
	}
	if len(args) == 2 {
		write := largeModels[args[0]]
		if megabytes, err := strconv.ParseFloat(args[1], 64); write != nil && err == nil {
			return write(os.Stdout, int64(megabytes*1e6))
		}
	}
	return errors.New("usage: write FOLDER, or write plant|stadium MEGABYTES")
}

func writeFixtures(folder string) error {
	files, err := testmodel.Files()
	for name, content := range files {
		err = errors.Join(err, os.WriteFile(filepath.Join(folder, name), content, 0o644))
	}
	return err
}
