// Command write writes the fixtures, or a large model for the benchmarks.
//
//	write FOLDER
//	write plant|stadium MEGABYTES > FILE
//	write repeated MEGABYTES STRUCTURE.stp > FILE
//	write hard                 (lists the hard parts, each with its usual count of pieces or holes)
//	write hard PART COUNT > FILE
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

var largeModels = map[string]func(io.Writer, int64) error{"plant": testmodel.Plant, "stadium": testmodel.Stadium}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "write:", err)
		os.Exit(1)
	}
}

var errUsage = errors.New(
	"usage: write FOLDER | write plant|stadium MEGABYTES | write repeated MEGABYTES FILE | write hard [PART COUNT]")

func run(args []string) error {
	switch {
	case len(args) == 1 && args[0] == "hard":
		for _, part := range testmodel.HardParts {
			fmt.Println(part.Name, part.Usual)
		}
		return nil
	case len(args) == 1:
		return writeFixtures(args[0])
	case len(args) == 2:
		return writeLarge(largeModels[args[0]], args[1])
	case len(args) == 3 && args[0] == "repeated":
		return writeRepeated(args[1], args[2])
	case len(args) == 3 && args[0] == "hard":
		return writeHard(args[1], args[2])
	}
	return errUsage
}

func writeLarge(write func(io.Writer, int64) error, size string) error {
	megabytes, err := strconv.ParseFloat(size, 64)
	if write == nil || err != nil {
		return errUsage
	}
	return write(os.Stdout, int64(megabytes*1e6))
}

func writeRepeated(size, path string) error {
	source, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	repeat := func(out io.Writer, bytes int64) error { return testmodel.Repeat(out, string(source), bytes) }
	return writeLarge(repeat, size)
}

func writeHard(name, size string) error {
	at := slices.IndexFunc(testmodel.HardParts, func(part testmodel.HardPart) bool { return part.Name == name })
	count, err := strconv.Atoi(size)
	if at < 0 || err != nil || count < 1 {
		return errUsage
	}
	text, _, err := testmodel.HardParts[at].Sized(count).Write(cis2file.Style{})
	if err == nil {
		_, err = os.Stdout.Write(text)
	}
	return err
}

func writeFixtures(folder string) error {
	files, err := testmodel.Files()
	for name, content := range files {
		err = errors.Join(err, os.WriteFile(filepath.Join(folder, name), content, 0o644))
	}
	return err
}
