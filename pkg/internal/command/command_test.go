package command

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

type result struct {
	status        int
	out, messages string
}

func copyStage(in io.Reader, out io.Writer, _ *note.Log) error {
	_, err := io.Copy(out, in)
	return err
}

func failingStage(err error) Stage {
	return func(io.Reader, io.Writer, *note.Log) error { return err }
}

// toolOf returns a tool named "try" that runs one stage.
func toolOf(stage Stage, flags ...Flag) Tool {
	return Tool{Name: "try", Flags: flags, Stages: func(Job) []Stage { return []Stage{stage} }}
}

func run(tool Tool, input string, args ...string) result {
	var out, messages strings.Builder
	status := tool.Run(args, Streams{In: strings.NewReader(input), Out: &out, Messages: &messages})
	return result{status, out.String(), messages.String()}
}

func misused(message string) result {
	return result{status: 2, messages: "try: error: " + message + "\nRun 'try --help' for usage.\n"}
}

func expect(t *testing.T, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %#v\nwant %#v", got, want)
	}
}

// enterFolder makes a new folder with these files the current one.
func enterFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

// folderContents returns every file of the current folder, hidden ones too.
func folderContents(t *testing.T) map[string]string {
	t.Helper()
	names, _ := filepath.Glob("*") // The pattern is valid.
	files := map[string]string{}
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files[name] = string(text)
	}
	return files
}

type pointingError struct{ error }

func (pointingError) Excerpt() string { return "  a,,b\n    ^" }

func TestAFailurePrintsEachErrorSafely(t *testing.T) {
	pointing := fmt.Errorf("line 1: %w", pointingError{errors.New("no value")})
	tool := toolOf(failingStage(errors.Join(pointing, errors.New("bell\a"))))
	want := "try: error: line 1: no value\n  a,,b\n    ^\ntry: error: bell\\a\n"
	expect(t, run(tool, ""), result{status: 1, messages: want})
}

func TestQuietAndStrictReachTheLog(t *testing.T) {
	stage := func(_ io.Reader, out io.Writer, log *note.Log) error {
		log.Say("hello")
		_, err := fmt.Fprint(out, log.Strict)
		return err
	}
	expect(t, run(toolOf(stage), ""), result{out: "false", messages: "try: hello\n"})
	expect(t, run(toolOf(stage), "", "-q", "--strict"), result{out: "true"})
}

func TestTheJobNamesItsFiles(t *testing.T) {
	enterFolder(t, map[string]string{"in": "file", "-q": "dashed"})
	for _, c := range []struct{ args, input, out string }{
		{"", "stdin", "piped"},
		{"- -o -", "stdin", "piped"},
		{"in --strict", "in", "file"},
		{"--strict -- -q", "-q", "dashed"},
	} {
		tool := Tool{Name: "try", Stages: func(job Job) []Stage {
			expect(t, job.Input, c.input)
			return []Stage{copyStage}
		}}
		expect(t, run(tool, "piped", strings.Fields(c.args)...), result{out: c.out})
	}
}

func TestCheckRefusesBeforeAnyFileIsOpened(t *testing.T) {
	flag := Toggle{Name: "odd", Into: new(bool)}
	tool := toolOf(copyStage, flag)
	tool.Check = func(job Job) error {
		if job.Given(flag) {
			return errors.New("not into " + job.Output)
		}
		return nil
	}
	expect(t, run(tool, "", "absent", "--odd", "-o", "out"), misused("not into out"))
	expect(t, run(tool, "text"), result{out: "text"})
}

func TestOutputsAreWholeOrAbsent(t *testing.T) {
	before := map[string]string{"out": "old"}
	enterFolder(t, before)
	var report io.Writer
	stage := func(in io.Reader, out io.Writer, log *note.Log) error {
		return copyStage(in, io.MultiWriter(out, report), log)
	}
	tool := toolOf(stage, OutputFile{Name: "report", Into: &report})
	args := []string{"-o", "out", "--report", "report"}

	breaking := io.MultiReader(strings.NewReader("half"), iotest.ErrReader(errors.New("the disk is gone")))
	expect(t, tool.Run(args, Streams{In: breaking, Out: io.Discard, Messages: io.Discard}), 1)
	expect(t, folderContents(t), before)

	expect(t, run(tool, "new", args...), result{})
	expect(t, folderContents(t), map[string]string{"out": "new", "report": "new"})

	expect(t, run(tool, "new", "-o", "-", "--report", "-"), result{out: "new", messages: "new"})
}

func TestAnOutputKeepsItsLinkAndPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("this needs the links and permissions of Unix")
	}
	enterFolder(t, map[string]string{"private": "old"})
	if err := os.Symlink("private", "link"); err != nil {
		t.Fatal(err)
	}
	expect(t, run(toolOf(copyStage), "new", "-o", "link"), result{})
	expect(t, folderContents(t), map[string]string{"private": "new", "link": "new"})
	info, err := os.Stat("private")
	if err != nil {
		t.Fatal(err)
	}
	expect(t, info.Mode().String(), "-rw-------")
}

func TestNoOutputReplacesAFileInUse(t *testing.T) {
	files := map[string]string{"in": "1", "table": "2", "out": "3"}
	enterFolder(t, files)
	const inUse = " is in use as an input or another output, and is not overwritten"
	for args, message := range map[string]string{
		"in -o ./in":                   "./in" + inUse,
		"--table table --report table": "table" + inUse,
		"-o out --report ./out":        "./out" + inUse,
		"-o new --report ./new":        "./new cannot be both the output and the report",
	} {
		tool := toolOf(copyStage, InputFiles{Name: "table"}, OutputFile{Name: "report"})
		expect(t, run(tool, "", strings.Fields(args)...), misused(message))
	}
	expect(t, folderContents(t), files)
}

// The race detector is the real judge of this test.
func TestRunsShareNothing(t *testing.T) {
	var running sync.WaitGroup
	for _, flag := range []string{"--help", "--version", "--man", "--quiet"} {
		running.Go(func() { expect(t, run(toolOf(copyStage), "", flag).status, 0) })
	}
	running.Wait()
}
