package cis2

import "github.com/cis2ifc/cis2ifc/pkg/internal/assume"

// Reread returns the same instances as a model that nothing has been read from, under other choices.
func (m *Model) Reread(chosen assume.Choices) *Model {
	return newModel(m.Store, m.Header, m.Units, chosen)
}
