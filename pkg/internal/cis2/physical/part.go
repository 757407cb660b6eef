package physical

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

const steelDensity = 7850 // kg/m³

// partType returns the type of a part with features cut, or nil if they leave nothing. system is the coordinate
// system of the occurrence that the located features belong to.
func (s *shapeReader) partType(
	part store.Instance, st *stock, class steel.Class, located []store.Instance, system store.Instance,
) *steel.Type {
	features := s.features(part.Referrers("located_feature_for_part", "modified_part"), s.store.None())
	features = append(features, s.features(located, system)...)
	s.model.ForgetFrame(system)

	digest := s.featuresDigest(part, class, features)
	t, known := s.byFeatures[digest]
	if !known {
		t = s.newPartType(part, st, class, features)
		s.byFeatures[digest] = t
	}
	return t
}

// featuresDigest is the same for occurrences of one part with the same features, so that it is cut only once.
func (s *shapeReader) featuresDigest(part store.Instance, class steel.Class, features []feature) guid.GUID {
	// AppendPlace rounds too coarsely for a cut, so what it is given is magnified.
	const originScale, axisLengthMM = 100, 1e5

	key := append(s.key[:0], class.Family...)
	key = append(key, class.Role...)
	key = binary.AppendVarint(key, int64(part.Index))
	for _, f := range features {
		key = binary.AppendVarint(key, int64(f.described.Index))
		key = append(key, f.located.Text("item_name")...)
		key = append(key, f.located.Text("item_description")...)
		key = s.facts.AppendPlace(key, f.frame.Origin.Scale(originScale))
		key = s.facts.AppendPlace(key, f.frame.X.Scale(axisLengthMM*s.mm))
		key = s.facts.AppendPlace(key, f.frame.Z.Scale(axisLengthMM*s.mm))
	}
	s.key = key
	return s.facts.Root.Derive("features", key...)
}

// newPartType cuts the features and returns the type of that content, or nil if they leave nothing.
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
	if len(st.pieces) > 0 {
		t.Body = s.cut(st, features)
	}
	t, isNew := s.intern(t)
	if !isNew || t.Body == nil {
		return t
	}
	if anythingLeft := s.measureNet(t, part); !anythingLeft {
		delete(s.byContent, t.GUID)
		return nil
	}
	density := s.density(t.Makeup.Material, part)
	t.Quantities.GrossWeight = t.Quantities.GrossVolume * density
	t.Quantities.NetWeight = t.Quantities.NetVolume * density
	return t
}

// measureNet works out the volume and the area that the cuts leave.
func (s *shapeReader) measureNet(t *steel.Type, part store.Instance) (anythingLeft bool) {
	uncut := t.Body.Volume()
	settled, err := t.Body.Settle(s.model.Fine.Tolerance)
	if errors.Is(err, solid.ErrEmpty) {
		return false
	}
	if err != nil {
		part.Note(note.SolidUnfinished, "a part has no net volume: %v", err)
	}
	q := &t.Quantities
	q.NetVolume = settled.Net
	if t.Body.Faceted() { // The gross volume may be exact, where the facets are not.
		q.NetVolume *= q.GrossVolume / uncut
	}
	q.NetArea = q.GrossArea * q.NetVolume / q.GrossVolume
	return true
}

func (s *shapeReader) density(material *steel.Material, part store.Instance) float64 {
	if material != nil && material.Density != 0 {
		return material.Density
	}
	part.Note(note.DensityAssumed, "weights use 7,850 kg/m3 where the material gives no density")
	return steelDensity / s.model.Units.Factor(units.Density)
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
