// Package command is what every tool's command line has in common: flags, files, signals, progress and exit status.
// A tool hands it stages as values, so it imports none.
package command

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/inconshreveable/mousetrap"
)

// The exit statuses.
const (
	ExitDone   = 0 // perhaps with warnings
	ExitFailed = 1 // the input could not be translated
	ExitUsage  = 2
)

// Stage is one step of a pipeline. It reads its input to the end, and writes its output.
type Stage func(in io.Reader, out io.Writer, log *note.Log) error

// Tool is a program: its help, its flags and its work. The flags fill in variables that Check and Stages read, so a
// Tool serves one run.
type Tool struct {
	Name        string
	Summary     string
	Description string
	Examples    []string
	Flags       []Flag // besides those that every tool has

	// Inputs names the files of a tool that takes exactly so many, such as OLD and NEW. It is nil for a tool that takes
	// one file or standard input.
	Inputs []string
	// Batch lets the tool take any number of files, each for an output of its own. It may be nil.
	Batch *Batch
	// MayWriteCIS2 is set if the output can be a CIS/2 file, which alone may replace another.
	MayWriteCIS2 bool

	// Check refuses flags that do not go together, before any file is opened. It may be nil.
	Check func(Job) error
	// Stages returns the work, first stage first. The flags and their files have been read by then.
	Stages func(Job) []Stage

	GCPercent int // 0 for DefaultGCPercent
}

// Streams are the standard input, output and error of a run, and what else it knows of its surroundings.
type Streams struct {
	In       io.Reader
	Out      io.Writer
	Messages io.Writer

	// InName is what messages call In; "" for "stdin".
	InName string
	// Progress hears how far a run on one input has come, in place of the line on a terminal. The stages call it, one
	// at a time, and wait for it. It may be nil.
	Progress func(Progress)
	// FromExplorer is set if the Windows desktop started the program, in a window that closes when it ends.
	FromExplorer bool
}

// Main runs a tool on the process's arguments and standard streams, and exits.
func Main(tool Tool) {
	tuneCollector(tool.GCPercent)
	streams := Streams{In: os.Stdin, Out: os.Stdout, Messages: os.Stderr}
	streams.FromExplorer = isTerminal(os.Stdin) && mousetrap.StartedByExplorer()
	os.Exit(tool.Run(os.Args[1:], streams))
}

// Run runs the tool on the arguments that follow its name, and returns the exit status.
func (t Tool) Run(args []string, streams Streams) int {
	if streams.FromExplorer {
		defer holdWindow(streams)
	}
	err := t.parseAndRun(args, streams)
	if err == nil {
		return ExitDone
	}
	if failed, ok := errors.AsType[failure](err); ok {
		Complain(streams.Messages, t.Name, failed.cause)
		return ExitFailed
	}
	Complain(streams.Messages, t.Name, err)
	_, _ = fmt.Fprintf(streams.Messages, "Run '%s --help' for usage.\n", t.Name) // There is nowhere left to report to.
	return ExitUsage
}

// holdWindow waits for Enter, so that the messages can be read.
func holdWindow(streams Streams) {
	const prompt = "\nPress Enter to close this window.\n"
	_, _ = io.WriteString(streams.Messages, prompt) // There is nowhere left to report to.
	bufio.NewScanner(streams.In).Scan()
}

// failure marks an error of the work itself. Any other error is one of usage.
type failure struct{ cause error }

func (f failure) Error() string { return f.cause.Error() }

// excerpted is an error that can show the text at fault.
type excerpted interface {
	error
	Excerpt() string
}

// Complain prints an error in a tool's name. Each of several joined errors gets a line of its own, and its excerpt.
func Complain(messages io.Writer, tool string, err error) {
	if several, ok := err.(interface{ Unwrap() []error }); ok && strings.Contains(err.Error(), "\n") {
		for _, one := range several.Unwrap() {
			Complain(messages, tool, one)
		}
		return
	}
	text := tool + ": error: " + quote.Printable(err.Error()) + "\n"
	if fault, ok := errors.AsType[excerpted](err); ok {
		text += fault.Excerpt() + "\n"
	}
	_, _ = io.WriteString(messages, text) // There is nowhere left to report to.
}
