package physical

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/paged"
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
	openings  bool
	surfaces  Surfaces

	stocks     map[int32]*stock         // by the index of the part
	types      paged.List[steel.Type]   // by Serial
	byFeatures digest.Table[store.Slot] // by a digest of the part's and its features' instances
	byContent  digest.Table[store.Slot] // by the type's own GUID
	inAnyOrder digest.Table[store.Slot] // by a digest that leaves out the order of the features
	key        []byte                   // a buffer for digests
}

func newShapeReader(model *cis2.Model, facts *facts.Reader, options Options) *shapeReader {
	return &shapeReader{
		model:     model,
		store:     model.Store,
		facts:     facts,
		mm:        model.Units.MM(),
		omitHoles: options.OmitHoles,
		openings:  options.Openings,
		surfaces:  options.Surfaces,
		stocks:    map[int32]*stock{},
	}
}

// intern returns the one type that has this content, and whether it is new. A new one is a copy of t.
func (s *shapeReader) intern(t *steel.Type) (_ *steel.Type, isNew bool) {
	g := s.contentGUID(t)
	same := s.typeAt(s.byContent.Get(digest.Of(g[:])))
	if same != nil && same.Makeup.Material != t.Makeup.Material {
		// Two materials that differ only in their numbers each keep their own types.
		g = g.Nth("material", int(t.Makeup.Material.Src))
		same = s.typeAt(s.byContent.Get(digest.Of(g[:])))
	}
	if same != nil {
		return same, false
	}
	serial := s.types.Add(*t)
	kept := s.types.At(serial)
	kept.GUID = g
	kept.Serial = int32(serial)
	*s.byContent.At(digest.Of(g[:])) = store.SlotOf(kept.Serial)
	return kept, true
}

// typeAt returns the type whose serial a slot holds, or nil.
func (s *shapeReader) typeAt(slot store.Slot) *steel.Type {
	if serial, isKnown := slot.Index(); isKnown {
		return s.types.At(int(serial))
	}
	return nil
}

// contentGUID derives a type's GUID from all that it holds. Released GUIDs depend on these bytes.
func (s *shapeReader) contentGUID(t *steel.Type) guid.GUID {
	key := append(s.key[:0], t.Class.Family...)
	key = append(key, t.Class.Role...)
	key = append(key, t.Name...)
	if t.Body != nil {
		key = t.Body.AppendKey(key, s.model.Fine.Tolerance)
	}
	for _, point := range t.Axis {
		key = s.facts.AppendPlace(key, point)
	}
	if t.Makeup.Material != nil {
		key = t.Makeup.Material.AppendKey(key)
	}
	for _, section := range t.Makeup.Sections {
		key = section.AppendKey(key)
	}
	s.key = t.Data.AppendKey(key)
	return s.facts.Root.Derive("type", s.key...)
}

// remember adds to a cache that is kept small: what is used again mostly comes close together.
func remember[V any](cache map[int32]V, index int32, value V) {
	const mostRemembered = 1024
	if len(cache) >= mostRemembered {
		clear(cache)
	}
	cache[index] = value
}
