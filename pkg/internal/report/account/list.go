package account

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// list is a text file of headings, "word: reason", each followed by names. A name with * takes in its subtypes.
type list map[string]heading

type heading struct{ word, reason string }

func parseList(text string) list {
	all := list{}
	var current heading
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		if word, reason, isHeading := strings.Cut(strings.TrimSpace(line), ": "); isHeading {
			current = heading{word, reason}
			continue
		}
		for name := range strings.FieldsSeq(line) {
			all[name] = current
		}
	}
	return all
}

// find returns the heading of an entity's own name or, failing that, of its nearest supertype that has a *.
func (l list) find(e *schema.Entity) (heading, bool) {
	h, listed := l[e.Name]
	for n := len(e.Lineage) - 1; n >= 0 && !listed; n-- {
		h, listed = l[e.Lineage[n].Name+"*"]
	}
	return h, listed
}
