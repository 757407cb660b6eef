// Package facts reads what a CIS/2 model says of any object beside its shape: its identity, history, properties,
// documents, groups and material, and the project that it belongs to.
package facts

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Reader reads the facts of one model. It hands out each GUID once, so a stage has only one.
type Reader struct {
	// Root is the GUID that all derived ones descend from.
	Root guid.GUID

	model *cis2.Model
	store *store.Store

	identities identities
	describer  describer
	materials  map[int32]*steel.Material
	sections   map[*cis2.Section]*steel.Section
}

// NewReader returns a reader of a model.
func NewReader(model *cis2.Model) *Reader {
	s := &Reader{
		Root:      guid.GUID{}.Derive("cis2ifc project", []byte(model.Header.Get("project").String())...),
		model:     model,
		store:     model.Store,
		materials: map[int32]*steel.Material{},
		sections:  map[*cis2.Section]*steel.Section{},
	}
	s.findIdentities()
	s.findDescriptions()
	return s
}
