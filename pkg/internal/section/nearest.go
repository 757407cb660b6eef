package section

import (
	"cmp"
	"slices"
	"strings"

	"github.com/xrash/smetrics"
)

const (
	mostNearest    = 3 // as many as a message has room for
	lettersPerEdit = 3 // a name with more than a third of its letters changed is no near miss
)

// Nearest returns up to three names that are spelled much like text.
func (c *Catalogue) Nearest(text string) []string {
	type match struct {
		name  string
		edits int
	}
	var matches []match
	text = strings.ToUpper(strings.ReplaceAll(text, " ", ""))
	mostEdits := max(1, len(text)/lettersPerEdit)
	consider := func(name string) {
		if max(len(name)-len(text), len(text)-len(name)) > mostEdits {
			return
		}
		if edits := smetrics.WagnerFischer(text, strings.ToUpper(name), 1, 1, 1); edits <= mostEdits {
			matches = append(matches, match{name, edits})
		}
	}
	for name := range builtInNames() {
		consider(name)
	}
	for _, entry := range c.own {
		consider(entry.Name)
	}
	slices.SortFunc(matches, func(a, b match) int { return cmp.Or(a.edits-b.edits, strings.Compare(a.name, b.name)) })
	matches = slices.CompactFunc(matches, func(a, b match) bool { return strings.EqualFold(a.name, b.name) })
	var names []string
	for _, m := range matches[:min(len(matches), mostNearest)] {
		names = append(names, m.name)
	}
	return names
}
