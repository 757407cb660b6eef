package cis2

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Assume returns the value by which to read an instance whose meaning depends on a convention. Call it only where
// the value makes a difference, since it counts the model as relying on the convention, and tells the user so.
func (m *Model) Assume(in store.Instance, c *assume.Convention) assume.Value {
	m.Relied[c]++
	if m.Witness != nil {
		m.Witness(in, c)
	}
	if code, text := m.Chosen.Note(c); text != "" && !in.Store.Failed() {
		in.Store.Log.AddText(code, in.ID, text)
	}
	return m.Chosen.Of(c)
}
