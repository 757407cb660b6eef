package command

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// Flag is an option of a tool: one of the types in this file. Each has a Name without dashes, a Usage in which a word
// in backquotes names the value, and a variable (Into) or a function (Set) that takes the value. DefaultText is what
// the help says of a default that is no plain value.
type Flag interface {
	spec() cli.Flag
	read(*commandLine) error
}

// Toggle is a flag without a value.
type Toggle struct {
	Name, Short, Usage string
	Into               *bool
}

func (f Toggle) spec() cli.Flag {
	return &cli.BoolFlag{Name: f.Name, Aliases: strings.Fields(f.Short), Usage: f.Usage, DisableDefaultText: true}
}

func (f Toggle) read(line *commandLine) error {
	*f.Into = line.parsed.Bool(f.Name)
	return nil
}

// Text is a flag that takes any text.
type Text struct {
	Name, Short, Usage, DefaultText string
	Into                            *string
}

func (f Text) spec() cli.Flag {
	return &cli.StringFlag{Name: f.Name, Aliases: strings.Fields(f.Short), Usage: f.Usage, DefaultText: f.DefaultText}
}

func (f Text) read(line *commandLine) error {
	*f.Into = line.parsed.String(f.Name)
	return nil
}

// Parsed is a flag whose value a function reads, and may refuse. Set is called only if the flag is given.
type Parsed struct {
	Name, Usage, DefaultText string
	Set                      func(value string) error
}

func (f Parsed) spec() cli.Flag {
	return &cli.StringFlag{Name: f.Name, Usage: f.Usage, DefaultText: f.DefaultText}
}

func (f Parsed) read(line *commandLine) error {
	if !line.parsed.IsSet(f.Name) {
		return nil
	}
	return f.Set(line.parsed.String(f.Name))
}

// Repeated is a flag that may be given several times. Add reads each value, and may refuse it.
type Repeated struct {
	Name, Usage string
	Add         func(value string) error
	Words       []string // what a shell completes
	Help        string   // if set, the value "help" prints it, and the man page has it
}

// isAskedForHelp tells whether the flag has a help of its own, and is given the value that prints it.
func (f Repeated) isAskedForHelp(line *commandLine) bool {
	isHelp := func(value string) bool { return strings.EqualFold(value, "help") }
	return f.Help != "" && slices.ContainsFunc(line.parsed.StringSlice(f.Name), isHelp)
}

func (f Repeated) spec() cli.Flag { return &cli.StringSliceFlag{Name: f.Name, Usage: f.Usage} }

func (f Repeated) read(line *commandLine) error {
	var faults []error
	for _, value := range line.parsed.StringSlice(f.Name) {
		faults = append(faults, f.Add(value))
	}
	return errors.Join(faults...)
}

// Number is a flag that takes a whole number within limits.
type Number struct {
	Name, Usage          string
	Default, Least, Most int
	Into                 *int
}

func (f Number) spec() cli.Flag { return &cli.IntFlag{Name: f.Name, Usage: f.Usage, Value: f.Default} }

func (f Number) read(line *commandLine) error {
	number := line.parsed.Int(f.Name)
	if number < f.Least || number > f.Most {
		return fmt.Errorf("--%s takes %d to %d, not %d", f.Name, f.Least, f.Most, number)
	}
	*f.Into = number
	return nil
}

// Choice is a flag that takes one of a few words, in any case. Set gets the word as Values spells it, or else Default.
type Choice struct {
	Name, Usage          string
	Default, DefaultText string
	Values               []string
	IgnoredSuffix        string // may follow the word
	Set                  func(value string)
}

func (f Choice) spec() cli.Flag {
	return &cli.StringFlag{Name: f.Name, Usage: f.Usage, Value: f.Default, DefaultText: f.DefaultText}
}

func (f Choice) read(line *commandLine) error {
	given := strings.TrimSuffix(line.parsed.String(f.Name), f.IgnoredSuffix)
	value, err := choose(f.Name, f.Values, given)
	if err != nil {
		return err
	}
	f.Set(value)
	return nil
}

// Choices is a flag that takes any of a few words, with commas between them or by being repeated.
type Choices struct {
	Name, Usage string
	Values      []string
	Set         func(chosen map[string]bool)
}

func (f Choices) spec() cli.Flag { return &cli.StringSliceFlag{Name: f.Name, Usage: f.Usage} }

func (f Choices) read(line *commandLine) error {
	var faults []error
	chosen := map[string]bool{}
	for given := range strings.SplitSeq(strings.Join(line.parsed.StringSlice(f.Name), ","), ",") {
		value, err := choose(f.Name, f.Values, given)
		faults = append(faults, err)
		if value != "" {
			chosen[value] = true
		}
	}
	f.Set(chosen)
	return errors.Join(faults...)
}

// choose returns the given word as values spells it, or "" if none is given.
func choose(flag string, values []string, given string) (string, error) {
	if given == "" {
		return "", nil
	}
	for _, value := range values {
		if strings.EqualFold(value, strings.TrimSpace(given)) {
			return value, nil
		}
	}
	return "", fmt.Errorf("--%s takes %s, not %q", flag, strings.Join(values, ", "), given)
}

// InputFiles is a repeatable flag that names files to read before the stages start. No output overwrites them.
type InputFiles struct {
	Name, Usage string
	Read        func(io.Reader) error
}

func (f InputFiles) spec() cli.Flag { return &cli.StringSliceFlag{Name: f.Name, Usage: f.Usage} }

func (f InputFiles) read(line *commandLine) error {
	for _, path := range line.parsed.StringSlice(f.Name) {
		line.sideInputs = append(line.sideInputs, sideInput{path: path, read: f.Read})
	}
	return nil
}

// OutputFile is a flag that names a second file to write, whole or not at all; "-" is standard error.
// Into stays nil without the flag.
type OutputFile struct {
	Name, Usage string
	Into        *io.Writer
}

func (f OutputFile) spec() cli.Flag { return &cli.StringFlag{Name: f.Name, Usage: f.Usage} }

func (f OutputFile) read(line *commandLine) error {
	if path := line.parsed.String(f.Name); path != "" {
		line.sideOutputs = append(line.sideOutputs, sideOutput{flag: f.Name, path: path, into: f.Into})
	}
	return nil
}
