package physical

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// partType returns the type of a part, with its own features and those of one occurrence cut. If they leave
// nothing, it warns and returns a type without a body.
func (s *shapeReader) partType(part store.Instance, st *stock, class steel.Class, features []feature) *steel.Type {
	if len(st.features) > 0 {
		features = slices.Concat(st.features, features)
	}
	key := s.featuresDigest(part, st.material, class, features)
	t := s.typeAt(s.byFeatures.Get(key))
	if t == nil {
		t = s.newPartType(part, st, class, features)
		*s.byFeatures.At(key) = store.SlotOf(t.Serial)
	}
	return t
}

// featuresDigest is the same for occurrences of one part with the same features, so that it is cut only once.
func (s *shapeReader) featuresDigest(
	part store.Instance, material *steel.Material, class steel.Class, features []feature,
) digest.Digest {
	// AppendPlace rounds too coarsely for a cut, so what it is given is magnified.
	const originScale, axisLengthMM = 100, 1e5

	key := append(s.key[:0], class.Family...)
	key = append(key, class.Role...)
	key = binary.AppendVarint(key, int64(part.Index))
	if material != nil { // It may be the member's.
		key = binary.AppendVarint(key, material.Src)
	}
	for _, f := range features {
		key = binary.AppendVarint(key, int64(f.described.Index))
		key = append(key, f.located.Text("item_name")...)
		key = append(key, f.located.Text("item_description")...)
		key = s.facts.AppendPlace(key, f.frame.Origin.Scale(originScale))
		key = s.facts.AppendPlace(key, f.frame.X.Scale(axisLengthMM*s.mm))
		key = s.facts.AppendPlace(key, f.frame.Z.Scale(axisLengthMM*s.mm))
	}
	s.key = key
	return digest.Of(key)
}

// newPartType cuts the features, and returns the one type of that content.
func (s *shapeReader) newPartType(part store.Instance, st *stock, class steel.Class, features []feature) *steel.Type {
	t := &steel.Type{
		Class:      class,
		Name:       st.name,
		Axis:       st.axis,
		Quantities: st.quantities,
		Makeup:     steel.Makeup{Material: st.material, Sections: s.facts.Sections(st.sections...)},
	}
	t.Data.Merge(st.data)
	for _, f := range features {
		t.Data.Add(s.featureData(f.located))
	}
	c := s.newCutter(st)
	if len(st.pieces) > 0 {
		t.Body = c.cutAll(features)
	}
	if len(features) < 2 {
		return s.internPart(t, part, c)
	}
	// The first order to be met gives the type its GUID.
	key := s.unorderedDigest(t, c)
	first := s.typeAt(s.inAnyOrder.Get(key))
	if first == nil {
		first = s.internPart(t, part, c)
		*s.inAnyOrder.At(key) = store.SlotOf(first.Serial)
	}
	return first
}

// unorderedDigest is the same for types that differ only in the order of their features.
func (s *shapeReader) unorderedDigest(t *steel.Type, c *cutter) digest.Digest {
	uncut := *t
	uncut.Data = c.stock.data
	uncut.Body = &body.Body{Pieces: c.stock.pieces}
	base := s.contentGUID(&uncut)

	var features []digest.Digest
	for _, set := range t.Data.Sets[len(uncut.Data.Sets):] {
		s.key = set.AppendKey(s.key[:0])
		features = append(features, digest.Of(s.key))
	}
	for _, cuts := range [][]body.Piece{c.body.Cuts, c.punched} {
		for n := range cuts {
			alone := body.Body{Cuts: cuts[n : n+1]}
			s.key = alone.AppendKey(s.key[:0], c.tolerance)
			features = append(features, digest.Of(s.key))
		}
	}
	slices.SortFunc(features, func(a, b digest.Digest) int { return slices.Compare(a[:], b[:]) })
	s.key = append(s.key[:0], base[:]...)
	if material := t.Makeup.Material; material != nil {
		s.key = binary.AppendVarint(s.key, material.Src)
	}
	for _, f := range features {
		s.key = f.Append(s.key)
	}
	return digest.Of(s.key)
}

// internPart returns the one type of a content, and measures it if it is new.
func (s *shapeReader) internPart(content *steel.Type, part store.Instance, c *cutter) *steel.Type {
	t, isNew := s.intern(content)
	if !isNew || t.Body == nil {
		return t
	}
	t.Size = c.stock.size()
	uncut := t.Body.Volume()
	settled, err := t.Body.Settle(s.model.Fine.Tolerance)
	switch {
	case errors.Is(err, solid.ErrEmpty):
		part.Note(note.NoBody, "a part has no body, since its cuts leave nothing of it")
		t.Body = nil
	case err != nil:
		part.Note(note.SolidUnfinished, "a part has no net volume: %v", err)
	default:
		c.warnOf(part, settled)
	}
	if s.openings && t.Body != nil {
		t.Machining = c.machining(t.Body)
	}
	q := &t.Quantities
	q.NetVolume = settled.Net
	if s.surfaces != NoSurfaces {
		t.Surface = settled.Area
	}
	if s.surfaces == SurfacesAtOnce {
		t.MeasureSurface()
	}
	if t.Body != nil && t.Body.Faceted() { // The gross volume may be exact, where the facets are not.
		q.NetVolume *= q.GrossVolume / uncut
	}
	q.NetArea = q.GrossArea * q.NetVolume / q.GrossVolume
	density, isGiven := s.density(t.Makeup.Material)
	if !isGiven {
		part.Note(note.DensityAssumed, "weights use 7,850 kg/m3 where the material gives no density")
	}
	q.GrossWeight = q.GrossVolume * density
	q.NetWeight = q.NetVolume * density
	return t
}

// density returns that of a material, or else that of steel.
func (s *shapeReader) density(material *steel.Material) (density float64, isGiven bool) {
	if material != nil && material.Density != 0 {
		return material.Density, true
	}
	return steel.UsualDensity / s.model.Units.Factor(units.Density), false
}

// Finished returns a type's body as closed solids with its cuts made. If that fails, it says so and returns the
// body in its parametric form, or as meshes with their cuts if it has no other.
func Finished(t *steel.Type, src int64, fine body.Fineness, log *note.Log) *body.Body {
	finished, err := t.Body.Finished(fine)
	if err == nil {
		return &finished
	}
	log.Add(note.SolidUnfinished, src, "a solid could not be finished, and keeps its parametric form: %v", err)
	revolved := slices.ContainsFunc(t.Body.Pieces, func(p body.Piece) bool { return p.Turn != nil })
	if t.Body.Faceted() || revolved && len(t.Body.Cuts) > 0 {
		unfinished := t.Body.Unfinished(fine)
		return &unfinished
	}
	return t.Body
}
