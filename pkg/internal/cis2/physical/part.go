package physical

import (
	"cmp"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

const steelDensity = 7850 // kg/m³

// feature is a located feature, with its frame in the part's.
type feature struct {
	store.Instance // the descriptive feature
	located        store.Instance
	frame          geom.Frame
}

// partType returns the type of a part with features cut, or nil if they leave nothing. system is the coordinate
// system of the occurrence that the features belong to.
func (s *shapeReader) partType(part store.Instance, st *stock, class steel.Class, located []store.Instance, system store.Instance) *steel.Type {
	features := s.features(part.Referrers("located_feature_for_part", "modified_part"), s.store.None())
	features = append(features, s.features(located, system)...)
	s.model.ForgetFrame(system)

	key := binary.AppendVarint(append(append(s.key[:0], class.Family...), class.Role...), int64(part.Index))
	for _, f := range features {
		key = append(append(binary.AppendVarint(key, int64(f.Index)), f.located.Text("item_name")...), f.located.Text("item_description")...)
		for _, v := range []geom.Vec{f.frame.Origin.Scale(100), f.frame.X.Scale(1e5 * s.mm), f.frame.Z.Scale(1e5 * s.mm)} {
			key = s.facts.AppendPlace(key, v)
		}
	}
	s.key = key
	digest := s.facts.Root.Derive("features", key...)
	t, known := s.byFeatures[digest]
	if !known {
		t = s.newPartType(part, st, class, features)
		s.byFeatures[digest] = t
	}
	return t
}

// features reads where each is. One that cannot be read costs only itself.
func (s *shapeReader) features(all []store.Instance, system store.Instance) (features []feature) {
	for _, located := range all {
		f := feature{located: located, frame: geom.World}
		if s.store.Attempt(located, func() {
			if f.Instance = located.ReadRef("descriptive_feature"); f.Is("feature_volume_prismatic") {
				// Its parameters place it, and its frame only repeats them.
				located.Peek("location").Use()
				located.Peek("location").Peek("axes_definition").Use()
				return
			}
			switch own := located.ReadRef("location"); {
			case own.Index == system.Index:
			case !system.Exists() || !own.Is("coord_system_child") || own.Peek("parent_coord_system").Index == system.Index:
				f.frame = s.model.ReadOwnFrame(own)
			default:
				f.frame = s.model.ReadFrame(system).Local(s.model.ReadFrame(own))
			}
		}) {
			features = append(features, f)
		}
	}
	return features
}

func (s *shapeReader) newPartType(part store.Instance, st *stock, class steel.Class, features []feature) *steel.Type {
	t := &steel.Type{Class: class, Name: st.name, Axis: st.axis, Quantities: st.Quantities,
		Makeup: steel.Makeup{Material: st.material, Sections: s.facts.Sections(st.sections...)}}
	t.Data.Merge(st.data)
	for _, f := range features {
		t.Data.Add(s.featureData(f.located))
	}
	if len(st.pieces) > 0 {
		t.Body = s.cut(st, features)
	}
	t, isNew := s.intern(t)
	if isNew && t.Body != nil && !s.weigh(t, part) {
		delete(s.byContent, t.GUID)
		return nil
	}
	return t
}

// weigh works out the net volume and the weights. It returns false if nothing is left.
func (s *shapeReader) weigh(t *steel.Type, part store.Instance) bool {
	q, whole := &t.Quantities, t.Body.Volume()
	net, err := t.Body.Settle(s.model.Fine.Tolerance)
	if errors.Is(err, solid.ErrEmpty) {
		return false
	}
	if err != nil {
		part.Note(note.SolidUnfinished, "a part has no net volume: %v", err)
	}
	if q.NetVolume = net; t.Body.Faceted() {
		q.NetVolume *= q.GrossVolume / whole
	}
	q.NetArea = q.GrossArea * q.NetVolume / q.GrossVolume
	density := 0.0
	if t.Makeup.Material != nil {
		density = t.Makeup.Material.Density
	}
	if density == 0 {
		part.Note(note.DensityAssumed, "weights use 7,850 kg/m3 where the material gives no density")
	}
	density = cmp.Or(density, steelDensity/s.model.Units.Factor(units.Density))
	q.GrossWeight, q.NetWeight = q.GrossVolume*density, q.NetVolume*density
	return true
}

// Finished returns a type's body as closed solids with its cuts made. If that fails, it says so and returns the
// body in its parametric form, or as meshes with their cuts if it has no other.
func Finished(t *steel.Type, src int64, fine body.Fineness, log *note.Log) *body.Body {
	finished, err := t.Body.Finished(fine)
	if err == nil {
		return &finished
	}
	log.Add(note.SolidUnfinished, src, "a solid could not be finished, and keeps its parametric form: %v", err)
	if t.Body.Faceted() || slices.ContainsFunc(t.Body.Pieces, func(p body.Piece) bool { return p.Turn != nil && len(t.Body.Cuts) > 0 }) {
		unfinished := t.Body.Unfinished(fine)
		return &unfinished
	}
	return t.Body
}
