package physical

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// feature is a cut or a mark on a part.
type feature struct {
	described store.Instance // the feature, which many parts may share
	located   store.Instance // the located_feature, which notes are about
	frame     geom.Frame     // in the part's
}

// size reads a required size of the feature.
func (f feature) size(name string) float64 { return f.described.Get(name).ReadSize() }

// optionalSize reads a size of the feature, which is 0 if it is not given.
func (f feature) optionalSize(name string) float64 { return f.described.Get(name).ReadOptionalSize() }

// features reads where each located feature is on a part that stands in a coordinate system, or in None if the
// features are on every occurrence. One that cannot be read costs only itself.
func (s *shapeReader) features(all []store.Instance, system store.Instance) (features []feature) {
	for _, located := range all {
		f := feature{located: located}
		readable := s.store.Attempt(located, func() {
			f.described = located.ReadRef("descriptive_feature")
			f.frame = s.featureFrame(f, system)
		})
		if readable {
			features = append(features, f)
		}
	}
	return features
}

func (s *shapeReader) featureFrame(f feature, system store.Instance) geom.Frame {
	if f.described.Is("feature_volume_prismatic") { // Its parameters place it, and its frame only repeats them.
		f.located.Peek("location").Use()
		f.located.Peek("location").Peek("axes_definition").Use()
		return geom.World
	}
	own := f.located.ReadRef("location")
	switch {
	case own.Index == system.Index:
		return geom.World
	case !system.Exists() || !own.Is("coord_system_child") || own.Peek("parent_coord_system").Index == system.Index:
		return s.model.ReadOwnFrame(own)
	}
	return s.model.ReadFrame(system).Local(s.model.ReadFrame(own))
}
