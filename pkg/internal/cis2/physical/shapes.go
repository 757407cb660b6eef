package physical

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// shapeReader reads what parts look like, wherever they stand, and makes one type of those that are alike.
type shapeReader struct {
	model     *cis2.Model
	store     *store.Store
	facts     *facts.Reader
	mm        float64 // a millimetre in the model's unit
	omitHoles bool

	stocks     map[int32]*stock          // by the index of the part
	byFeatures map[guid.GUID]*steel.Type // by a digest of the part's and its features' instances
	byContent  map[guid.GUID]*steel.Type // by the type's own GUID
	key        []byte                    // a buffer for digests
}

func newShapeReader(model *cis2.Model, facts *facts.Reader, options Options) *shapeReader {
	return &shapeReader{
		model:      model,
		store:      model.Store,
		facts:      facts,
		mm:         model.Units.MM(),
		omitHoles:  options.OmitHoles,
		stocks:     map[int32]*stock{},
		byFeatures: map[guid.GUID]*steel.Type{},
		byContent:  map[guid.GUID]*steel.Type{},
	}
}

// intern returns the one type that has this content, and whether it is new.
func (s *shapeReader) intern(t *steel.Type) (_ *steel.Type, isNew bool) {
	key := append(append(append(s.key[:0], t.Class.Family...), t.Class.Role...), t.Name...)
	if t.Body != nil {
		key = t.Body.AppendKey(key, s.model.Fine.Tolerance)
	}
	for _, p := range t.Axis {
		key = s.facts.AppendPlace(key, p)
	}
	if t.Makeup.Material != nil {
		key = t.Makeup.Material.AppendKey(key)
	}
	for _, section := range t.Makeup.Sections {
		key = section.AppendKey(key)
	}
	s.key = t.Data.AppendKey(key)
	t.GUID = s.facts.Root.Derive("type", s.key...)
	if same := s.byContent[t.GUID]; same != nil && same.Makeup.Material == t.Makeup.Material {
		return same, false
	} else if same != nil { // Two materials that differ only in their numbers each keep their own types.
		t.GUID = t.GUID.Nth("material", int(t.Makeup.Material.Src))
		if same := s.byContent[t.GUID]; same != nil {
			return same, false
		}
	}
	s.byContent[t.GUID] = t
	return t, true
}

// remember adds to a cache that is kept small: what is used again mostly comes close together.
func remember[V any](cache map[int32]V, index int32, value V) {
	if len(cache) >= 1024 {
		clear(cache)
	}
	cache[index] = value
}
