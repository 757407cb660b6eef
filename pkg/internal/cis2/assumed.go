package cis2

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Assume returns the value by which to read an instance whose meaning depends on a convention. Call it only where
// the value makes a difference, since it counts the model as relying on the convention, and tells the user so.
func (m *Model) Assume(in store.Instance, c *assume.Convention) assume.Value {
	m.Relied[c]++
	value, isChosen := m.Chosen[c]
	switch {
	case isChosen:
		in.Note(note.AssumptionChosen, "%s, by --assume %s=%s", c.Means(value), c.Key, value)
		return value
	case c.Guess != note.Code{}:
		others := strings.Join(c.Values()[1:], " or ")
		in.Note(c.Guess, "%s; --assume %s=%s says otherwise", c.Means(c.Default()), c.Key, others)
	}
	return c.Default()
}
