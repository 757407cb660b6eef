// Package facts reads what a CIS/2 model says of any object beside its shape: its identity, history, properties,
// documents, groups and material, and the project that it belongs to.
package facts

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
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

	managed    *store.Links         // from an instance to its managed_data_item
	taken      digest.Table[uint32] // how often each GUID was asked for
	histories  histories
	describer  describer
	isAnalysed bool // there is an analysis model, so its sections need properties
	materials  map[int32]*steel.Material
	sections   map[*cis2.SectionProfile]*steel.Section
}

// NewReader returns a reader of a model.
func NewReader(model *cis2.Model) *Reader {
	return &Reader{
		Root:       guid.GUID{}.Derive("cis2ifc project", []byte(model.Header.Get("project").String())...),
		model:      model,
		store:      model.Store,
		managed:    model.Store.Links("managed_data_item", "data_item"),
		histories:  newHistories(),
		describer:  newDescriber(model.Store),
		isAnalysed: model.Store.First("analysis_model").Exists(),
		materials:  map[int32]*steel.Material{},
		sections:   map[*cis2.SectionProfile]*steel.Section{},
	}
}
