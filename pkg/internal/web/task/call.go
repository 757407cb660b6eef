package task

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
)

// flag is an option as it stands on a command line.
type flag struct{ name, value string }

// call is one run of a tool. A browser has no disk, so it hands the tool each file that a command line would name.
type call struct {
	tool    command.Tool
	request Request
	host    Host
	inputs  []Role
	flags   []flag // those that name no file
	stem    string // of the names of the outputs
}

func newCall(tool command.Tool, request Request, host Host) *call {
	c := &call{tool: tool, request: request, host: host, inputs: []Role{Model}}
	c.stem = command.StemOf(request.Names[Model])
	for _, name := range slices.Sorted(maps.Keys(request.Flags)) {
		c.flags = append(c.flags, flag{name, request.Flags[name]})
	}
	for _, key := range slices.Sorted(maps.Keys(request.Assume)) {
		c.flags = append(c.flags, flag{"assume", key + "=" + request.Assume[key]})
	}
	return c
}

// run writes the tool's output to a file that has the given role and ending.
func (c *call) run(role Role, ending string) Reply {
	output := c.stem + "." + ending
	tables := c.tables()
	messages := &transcript{}
	status := command.ExitFailed
	if err := c.readTables(tables); err != nil {
		command.Complain(messages, c.tool.Name, err)
	} else {
		status = c.withFiles(output).Run(words(c.flags), command.Streams{
			In:       c.host.Open(c.inputs[0]),
			InName:   c.request.Names[c.inputs[0]],
			Out:      c.host.Create(role, output),
			Messages: messages,
			Progress: c.host.Progress,
		})
	}
	return Reply{
		Failed:   status != command.ExitDone,
		Command:  c.commandLine(tables, output),
		Messages: messages.text.String(),
		Errors:   errorsOf(messages.text.String(), c.tool.Name),
	}
}

// withFiles returns a tool that reads its first input as standard input, and gives its stages the job that they would
// have had with files.
func (c *call) withFiles(output string) command.Tool {
	tool := c.tool
	tool.Inputs = nil
	tool.Stages = func(job command.Job) []command.Stage {
		job.Output = output
		for _, role := range c.inputs[1:] {
			job.Further = append(job.Further, command.Source{Name: c.request.Names[role], Reader: c.host.Open(role)})
		}
		return c.tool.Stages(job)
	}
	return tool
}

// tables returns the files for --sections. The sizes that were typed come last, and so prevail.
func (c *call) tables() []command.Source {
	var tables []command.Source
	if name, isGiven := c.request.Names[Table]; isGiven {
		tables = append(tables, command.Source{Name: name, Reader: c.host.Open(Table)})
	}
	if len(c.request.Sizes) > 0 {
		name := command.StemOf(c.request.Names[Model]) + "-sizes.csv"
		kept := io.TeeReader(bytes.NewReader(sizesTable(c.request.Sizes)), c.host.Create(Sizes, name))
		tables = append(tables, command.Source{Name: name, Reader: kept})
	}
	return tables
}

func (c *call) readTables(tables []command.Source) error {
	for _, each := range c.tool.Flags {
		if files, ok := each.(command.InputFiles); ok && files.Name == "sections" {
			for _, table := range tables {
				if err := files.Read(table.Reader); err != nil {
					return fmt.Errorf("%s: %w", table.Name, err)
				}
			}
		}
	}
	return nil
}

// capture takes what a flag would write to a file.
func (c *call) capture(name string, into io.Writer) {
	for _, each := range c.tool.Flags {
		if file, ok := each.(command.OutputFile); ok && file.Name == name {
			*file.Into = into
		}
	}
}

func words(flags []flag) []string {
	var all []string
	for _, f := range flags {
		all = append(all, "--"+f.name)
		if f.value != "" {
			all = append(all, f.value)
		}
	}
	return all
}

func (c *call) commandLine(tables []command.Source, output string) string {
	line := []string{c.tool.Name}
	for _, role := range c.inputs {
		line = append(line, asPath(c.request.Names[role]))
	}
	line = append(line, words(c.flags)...)
	for _, table := range tables {
		line = append(line, "--sections", asPath(table.Name))
	}
	line = append(line, "-o", asPath(output))
	for n, word := range line {
		line[n] = quoted(word)
	}
	return strings.Join(line, " ")
}

// asPath keeps a file's name from being taken for a flag.
func asPath(name string) string {
	if strings.HasPrefix(name, "-") {
		return "./" + name
	}
	return name
}

var plainWord = regexp.MustCompile(`^[\pL\pN_./=+-]+$`)

// quoted spells a word for a prompt. Double quotes serve cmd.exe, PowerShell and sh alike; a word that they would not
// protect is spelt for sh.
func quoted(word string) string {
	switch {
	case plainWord.MatchString(word):
		return word
	case !strings.ContainsAny(word, "\"$`\\!"):
		return `"` + word + `"`
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}

// transcript collects the messages of stages that run side by side.
type transcript struct {
	guard sync.Mutex
	text  strings.Builder
}

func (t *transcript) Write(message []byte) (int, error) {
	t.guard.Lock()
	defer t.guard.Unlock()
	return t.text.Write(message)
}
