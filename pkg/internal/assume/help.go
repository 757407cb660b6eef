package assume

import (
	"fmt"
	"strings"
)

// Spellings returns every KEY=VALUE.
func Spellings() (all []string) {
	for _, c := range All {
		for _, r := range c.Readings {
			all = append(all, Choice{c, r.Value}.String())
		}
	}
	return all
}

// Help returns the table as text for a terminal.
func Help() string {
	var text strings.Builder
	text.WriteString("--assume KEY=VALUE says how to read a file, and may be repeated. " +
		"The first value of a key is its default.\n")
	for _, subject := range Subjects {
		fmt.Fprintf(&text, "\n%s:\n", subject.Title)
		for _, c := range subject.Conventions {
			fmt.Fprintf(&text, "  %s\n", c.Key)
			for _, r := range c.Readings {
				fmt.Fprintf(&text, "    %-12s %s\n", r.Value, r.Means)
			}
		}
	}
	return text.String()
}
