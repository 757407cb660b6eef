package filter

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v2"
)

func printManual(app *cli.App) error {
	page, err := app.ToManWithSection(1)
	if err == nil {
		_, err = io.WriteString(app.Writer, page)
	}
	return err
}

// bashCompletion also serves zsh, through its bashcompinit.
const bashCompletion = `%[1]s() {
  local word=${COMP_WORDS[COMP_CWORD]} words=
  case ${COMP_WORDS[COMP_CWORD-1]} in
%[2]s    *) [[ $word == -* ]] && words="%[3]s" ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F %[1]s %[4]s
`

func printCompletion(app *cli.App, given string) error {
	shell, err := choice("completion", given)
	if err != nil || shell == "" {
		return errors.New("--completion takes bash, zsh or fish")
	}
	var names []string
	var cases, fish strings.Builder
	for _, flag := range app.VisibleFlags() {
		name := flag.Names()[0]
		names = append(names, "--"+name)
		fish.WriteString("complete -c " + app.Name + " -l " + name)
		if values := strings.Join(choices[name], " "); values != "" {
			cases.WriteString("    --" + name + `) words="` + values + "\" ;;\n")
			fish.WriteString(" -x -a '" + values + "'")
		} else if takesValue(app.Flags, name) {
			fish.WriteString(" -r")
		}
		fish.WriteString("\n")
	}
	script := fmt.Sprintf(bashCompletion, "_complete_"+strings.ReplaceAll(app.Name, "-", "_"), cases.String(), strings.Join(names, " "), app.Name)
	switch shell {
	case "zsh":
		script = "autoload -U +X bashcompinit && bashcompinit\n" + script
	case "fish":
		script = fish.String()
	}
	_, err = io.WriteString(app.Writer, script)
	return err
}
