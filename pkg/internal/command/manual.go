package command

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v2"
)

// fullDescription is the tool's description with its examples, and what holds for every tool.
func (t Tool) fullDescription() string {
	const indent = "\n    "
	examples := "Examples:\n" + indent + strings.Join(t.Examples, indent)
	statuses := fmt.Sprintf("%d done, perhaps with warnings; %d the input could not be translated; %d wrong usage.",
		ExitDone, ExitFailed, ExitUsage)
	standardInput := "Without FILE, standard input is read."
	if t.Inputs != nil {
		standardInput = "One file may be -, for standard input."
	}
	return t.Description + "\n\n" + examples + "\n\n" + standardInput + " Exit status: " + statuses
}

// operands is how the usage line shows the files.
func (t Tool) operands() string {
	switch {
	case t.Inputs != nil:
		return strings.Join(t.Inputs, " ")
	case t.Batch != nil:
		return "[FILE or FOLDER ...]"
	}
	return "[FILE]"
}

// userCommands is the section of the Unix manual that the pages belong in.
const userCommands = 1

func printManual(app *cli.App, flags []Flag) error {
	for _, flag := range flags {
		if repeated, ok := flag.(Repeated); ok && repeated.Help != "" {
			app.Description += "\n\n```\n" + repeated.Help + "```"
		}
	}
	page, err := app.ToManWithSection(userCommands)
	if err != nil {
		return err
	}
	_, err = io.WriteString(app.Writer, page)
	return err
}

// completionFlag has no Set, since it is answered before the flags are read.
var completionFlag = Choice{
	Name:   "completion",
	Usage:  "print a completion script for `SHELL`: bash, zsh or fish",
	Values: []string{"bash", "zsh", "fish"},
}

// bashTemplate takes a function's name, the cases of the flags with choices, all flags, and the tool's name.
const bashTemplate = `%[1]s() {
  local at=$COMP_CWORD word=${COMP_WORDS[COMP_CWORD]} key= words=
  # Bash splits KEY=VALUE into three words.
  if [[ $word == = ]]; then
    key=${COMP_WORDS[at-1]}= word= at=$((at - 1))
  elif [[ ${COMP_WORDS[at-1]} == = ]]; then
    key=${COMP_WORDS[at-2]}= at=$((at - 2))
  fi
  case ${COMP_WORDS[at-1]} in
%[2]s    *) [[ $word == -* ]] && words="%[3]s" ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$key$word"))
  COMPREPLY=("${COMPREPLY[@]#"$key"}")
}
complete -o default -F %[1]s %[4]s
`

func printCompletion(app *cli.App, flags []Flag, given string) error {
	shell, _ := choose(completionFlag.Name, completionFlag.Values, given) // It is "" for a wrong one.
	var script string
	switch shell {
	case "bash":
		script = bashCompletion(app, choicesByName(flags))
	case "zsh":
		script = "autoload -U +X bashcompinit && bashcompinit\n" + bashCompletion(app, choicesByName(flags))
	case "fish":
		script = fishCompletion(app, choicesByName(flags))
	default:
		return errors.New("--completion takes bash, zsh or fish")
	}
	_, err := io.WriteString(app.Writer, script)
	return err
}

// choicesByName returns the words that a flag takes, with spaces between, for each flag that takes only a few.
func choicesByName(flags []Flag) map[string]string {
	choices := map[string]string{}
	for _, flag := range flags {
		switch flag := flag.(type) {
		case Choice:
			choices[flag.Name] = strings.Join(flag.Values, " ")
		case Repeated:
			choices[flag.Name] = strings.Join(flag.Words, " ")
		case Choices:
			choices[flag.Name] = strings.Join(flag.Values, " ")
		}
	}
	return choices
}

func bashCompletion(app *cli.App, choices map[string]string) string {
	var names []string
	var cases strings.Builder
	for _, flag := range app.VisibleFlags() {
		name := flag.Names()[0]
		names = append(names, "--"+name)
		if words := choices[name]; words != "" {
			fmt.Fprintf(&cases, "    --%s) words=%q ;;\n", name, words)
		}
	}
	function := "_complete_" + strings.ReplaceAll(app.Name, "-", "_")
	return fmt.Sprintf(bashTemplate, function, cases.String(), strings.Join(names, " "), app.Name)
}

func fishCompletion(app *cli.App, choices map[string]string) string {
	var script strings.Builder
	for _, flag := range app.VisibleFlags() {
		name := flag.Names()[0]
		fmt.Fprintf(&script, "complete -c %s -l %s", app.Name, name)
		if words := choices[name]; words != "" {
			fmt.Fprintf(&script, " -x -a '%s'", words)
		} else if takesValue(app.Flags, name) {
			script.WriteString(" -r")
		}
		script.WriteString("\n")
	}
	return script.String()
}
