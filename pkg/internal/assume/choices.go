package assume

import (
	"fmt"
	"maps"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Choices holds the values that have been chosen. Any other convention has its default.
type Choices map[*Convention]Value

// The keys of a stream's header that hold choices.
const (
	ByUser  = "assume"  // with --assume
	ByCheck = "applied" // by cis2-check --apply
)

// Of returns the value that holds for a convention.
func (all Choices) Of(c *Convention) Value {
	if value, isChosen := all[c]; isChosen {
		return value
	}
	return c.Default()
}

// Note returns what to tell a user whose model relies on a convention. The text is "" for an established default.
func (all Choices) Note(c *Convention) (code note.Code, text string) {
	if value, isChosen := all[c]; isChosen {
		return note.AssumptionChosen, c.chosenTexts[value]
	}
	return c.Guess, c.guessText
}

// With returns a copy that has some more choices.
func (all Choices) With(more ...Choice) Choices {
	copied := Choices{}
	maps.Copy(copied, all)
	for _, choice := range more {
		copied[choice.Convention] = choice.Value
	}
	return copied
}

// Store returns a header that remembers the choices under ByUser or ByCheck.
func (all Choices) Store(header stream.Header, key string) stream.Header {
	for _, c := range All {
		if value, isChosen := all[c]; isChosen {
			header = header.With(key+"."+c.Key, string(value))
		}
	}
	return header
}

// Stored returns the choices that a header has under some keys. Those of a later key prevail.
func Stored(header stream.Header, keys ...string) (Choices, error) {
	all := Choices{}
	for _, key := range keys {
		for name, value := range header.Get(key).All() {
			choice, err := Parse(name.Str + "=" + value.String())
			if err != nil {
				return nil, fmt.Errorf("the header's %q: %w", key, err)
			}
			all[choice.Convention] = choice.Value
		}
	}
	return all, nil
}
