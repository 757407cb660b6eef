package command

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/urfave/cli/v2"
)

// commandLine is one run's arguments, with what its flags have made of them.
type commandLine struct {
	parsed  *cli.Context
	streams Streams

	unfinished *unfinished

	output    string
	outputDir string
	strict    bool
	quiet     bool
	man       bool

	sideInputs   []sideInput
	sideContents map[string][]byte // of the side inputs, by path
	sideOutputs  []sideOutput
}

// commonFlags are the flags of every tool, but for --completion and those that urfave/cli adds.
func (line *commandLine) commonFlags() []Flag {
	return []Flag{
		Text{
			Name: "output", Short: "o", Into: &line.output,
			Usage: "write `FILE`, whole or not at all, instead of standard output",
		},
		Toggle{Name: "strict", Usage: "fail on any warning", Into: &line.strict},
		Toggle{Name: "quiet", Short: "q", Usage: "print errors only", Into: &line.quiet},
		Toggle{Name: "man", Usage: "print the man page", Into: &line.man},
	}
}

func (line *commandLine) outputDirFlag() Flag {
	return Text{
		Name: "output-dir", Into: &line.outputDir,
		Usage: "write each result into folder `DIR`, under its input's name", DefaultText: "beside the input",
	}
}

func (t Tool) parseAndRun(args []string, streams Streams) error {
	line := &commandLine{streams: streams, unfinished: &unfinished{}}
	defer line.unfinished.stopCatching()
	common := line.commonFlags()
	if t.Batch != nil {
		common = slices.Insert(common, 0, line.outputDirFlag())
	}
	flags := slices.Concat(t.Flags, common, []Flag{completionFlag})
	app := t.app(flags, streams)
	app.Action = func(parsed *cli.Context) error {
		line.parsed = parsed
		if err := line.read(common); err != nil {
			return err
		}
		switch {
		case line.man:
			return printManual(app, flags)
		case parsed.IsSet(completionFlag.Name):
			return printCompletion(app, flags, parsed.String(completionFlag.Name))
		}
		for _, flag := range flags {
			if repeated, ok := flag.(Repeated); ok && repeated.isAskedForHelp(line) {
				_, err := io.WriteString(streams.Out, repeated.Help)
				return err
			}
		}
		return t.execute(line)
	}
	args, err := flagsFirst(args, app.Flags)
	if err != nil {
		return err
	}
	return app.Run(append([]string{t.Name}, args...))
}

// read has each flag take its value, and returns all that is wrong, the wrong choices first.
func (line *commandLine) read(flags []Flag) error {
	var wrongChoices, others []error
	for _, flag := range flags {
		err := flag.read(line)
		if _, isChoice := flag.(Choice); isChoice {
			wrongChoices = append(wrongChoices, err)
		} else {
			others = append(others, err)
		}
	}
	return errors.Join(append(wrongChoices, others...)...)
}

// app is the tool as urfave/cli sees it. It returns its errors, and neither prints them nor exits.
func (t Tool) app(flags []Flag, streams Streams) *cli.App {
	app := &cli.App{
		Name:        t.Name,
		HelpName:    t.Name,
		Usage:       t.Summary,
		UsageText:   t.Name + " [options] " + t.operands(),
		Version:     release.Version,
		Description: t.fullDescription(),

		HideHelpCommand:           true,
		DisableSliceFlagSeparator: true,

		Reader:         streams.In,
		Writer:         streams.Out,
		ErrWriter:      streams.Messages,
		OnUsageError:   func(_ *cli.Context, err error, _ bool) error { return err },
		ExitErrHandler: func(*cli.Context, error) {},
	}
	for _, flag := range flags {
		app.Flags = append(app.Flags, flag.spec())
	}
	app.Setup()
	copyGlobalFlags(app)
	return app
}

// copyGlobalFlags gives an app its own --help and --version. urfave/cli hands every app the same two, and parsing
// writes to them, so runs in one process would race.
func copyGlobalFlags(app *cli.App) {
	for n, flag := range app.Flags {
		if flag == cli.HelpFlag || flag == cli.VersionFlag {
			own := *flag.(*cli.BoolFlag)
			app.Flags[n] = &own
		}
	}
}

// flagsFirst moves the files behind the flags, since urfave/cli stops reading flags at the first other argument.
func flagsFirst(args []string, flags []cli.Flag) ([]string, error) {
	var front, files []string
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		switch {
		case arg == "--":
			files = append(files, args...)
			args = nil
		case arg == standardStream || !strings.HasPrefix(arg, "-"):
			files = append(files, arg)
		case !takesValue(flags, strings.TrimLeft(arg, "-")):
			front = append(front, arg)
		case len(args) == 0:
			return nil, fmt.Errorf("%s needs a value", arg)
		default:
			front = append(front, arg, args[0])
			args = args[1:]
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
