// Package filter is the command line of the tools: flags, files, messages and exit status.
package filter

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
	"github.com/urfave/cli/v2"
)

const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

// The large blocks hold no pointers, so collecting often costs little and keeps the peak near what is in use.
// One process holds the stages' models one after another, and so has more room than five.
const gcPercent, gcPercentInOneProcess = 18, 55

// Main runs the tool of this name on the process's arguments and standard streams, and exits.
func Main(name string) {
	if os.Getenv("GOGC") == "" {
		// A small file is done before the first collection, which this puts off to 16 MB.
		debug.SetGCPercent(400)
		percent := gcPercent
		if name == "cis2ifc" {
			percent = gcPercentInOneProcess
		}
		runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, percent)
	}
	os.Exit(run(name, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// failure is an error that is not one of usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

func run(name string, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	at := slices.IndexFunc(tools, func(t tool) bool { return t.name == name })
	if at < 0 {
		complain(stderr, name, errors.New("there is no such tool"))
		return exitUsage
	}
	app := tools[at].app(stdin, stdout, stderr)
	args, err := flagsFirst(args, app.Flags)
	if err == nil {
		err = app.Run(append([]string{name}, args...))
	}
	if err == nil {
		return exitDone
	}
	complain(stderr, name, err)
	if errors.As(err, &failure{}) {
		return exitFailed
	}
	_, _ = fmt.Fprintf(stderr, "Run '%s --help' for usage.\n", name) // There is nowhere left to report to.
	return exitUsage
}

// complain prints each of several errors on a line of its own, with its excerpt.
func complain(stderr io.Writer, name string, err error) {
	if f, ok := err.(failure); ok {
		err = f.error
	}
	if several, ok := err.(interface{ Unwrap() []error }); ok && strings.Contains(err.Error(), "\n") {
		for _, one := range several.Unwrap() {
			complain(stderr, name, one)
		}
		return
	}
	text := name + ": error: " + note.Printable(err.Error()) + "\n"
	if fault := (*p21.SyntaxError)(nil); errors.As(err, &fault) {
		text += fault.Excerpt() + "\n"
	}
	_, _ = io.WriteString(stderr, text) // There is nowhere left to report to.
}

func (t tool) app(stdin io.Reader, stdout, stderr io.Writer) *cli.App {
	app := &cli.App{
		Name: t.name, HelpName: t.name, Usage: t.summary, UsageText: t.name + " [options] [FILE]", Version: wire.Release,
		Description: t.description + "\n\nExamples:\n\n    " + strings.Join(t.examples, "\n    ") + "\n\n" +
			fmt.Sprintf("Without FILE, standard input is read. Exit status: %d done, perhaps with warnings; %d the input could not be translated; %d wrong usage.", exitDone, exitFailed, exitUsage),
		Flags: append(t.flags(), commonFlags()...), HideHelpCommand: true, DisableSliceFlagSeparator: true,
		Reader: stdin, Writer: stdout, ErrWriter: stderr,
		OnUsageError:   func(_ *cli.Context, err error, _ bool) error { return err },
		ExitErrHandler: func(*cli.Context, error) {},
	}
	app.Action = func(c *cli.Context) error {
		switch {
		case c.Bool("man"):
			return printManual(app)
		case c.IsSet("completion"):
			return printCompletion(app, c.String("completion"))
		case c.NArg() > 1:
			return fmt.Errorf("one input file is taken, and %d are given; the output is named with -o", c.NArg())
		}
		return t.execute(c)
	}
	return app
}

// flagsFirst moves the file behind the flags, since urfave/cli stops reading flags at the first other argument.
func flagsFirst(args []string, flags []cli.Flag) ([]string, error) {
	var front, files []string
	for n := 0; n < len(args); n++ {
		switch arg := args[n]; {
		case arg == "--":
			files, n = append(files, args[n+1:]...), len(args)
		case arg == "-" || !strings.HasPrefix(arg, "-"):
			files = append(files, arg)
		case !takesValue(flags, strings.TrimLeft(arg, "-")):
			front = append(front, arg)
		case n+1 == len(args):
			return nil, fmt.Errorf("%s needs a value", arg)
		default:
			front, n = append(front, arg, args[n+1]), n+1
		}
	}
	return slices.Concat(front, []string{"--"}, files), nil
}

func takesValue(flags []cli.Flag, name string) bool {
	return slices.ContainsFunc(flags, func(flag cli.Flag) bool {
		valued, ok := flag.(cli.DocGenerationFlag)
		return ok && valued.TakesValue() && slices.Contains(flag.Names(), name)
	})
}
