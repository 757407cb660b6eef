package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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
func (s *shapeReader) features(all []store.Instance, system store.Instance) []feature {
	features := make([]feature, 0, len(all))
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
	s.model.ForgetFrame(system)
	return features
}

func (s *shapeReader) featureFrame(f feature, system store.Instance) geom.Frame {
	if f.described.Is("feature_volume_prismatic") { // Its parameters place it, and its frame only repeats them.
		f.located.Peek("location").UseAsRepeat()
		f.located.Peek("location").Peek("axes_definition").UseAsRepeat()
		return geom.World
	}
	own := f.located.ReadRef("location")
	switch {
	case own.Index == system.Index:
		return geom.World
	case !own.Is("coord_system_child") || system.Exists() && own.Peek("parent_coord_system").Index == system.Index:
		return s.model.ReadOwnFrame(own)
	}
	frame := s.model.ReadFrame(own)
	if partSystem := s.partSystemFor(f, ancestorsOf(own), system); partSystem.Exists() {
		return s.model.ReadFrame(partSystem).Local(frame)
	}
	return frame
}

// ancestorsOf returns the parents of a coordinate system, the nearest first.
func ancestorsOf(system store.Instance) (ancestors []store.Instance) {
	for system.Is("coord_system_child") && len(ancestors) < cis2.MostNesting {
		system = system.Peek("parent_coord_system")
		ancestors = append(ancestors, system)
	}
	return ancestors
}

// partSystemFor returns the coordinate system that the part has where a feature's chain of parents stands, or None
// if the chain ends in the part's own frame. system is that of the occurrence, if the feature is on only one.
func (s *shapeReader) partSystemFor(f feature, ancestors []store.Instance, system store.Instance) store.Instance {
	if len(ancestors) == 0 {
		return system
	}
	for _, ancestor := range ancestors {
		if ancestor.Index == system.Index || locatesPartOf(f, ancestor) {
			return ancestor
		}
	}
	root := ancestors[len(ancestors)-1]
	if system.Exists() && (rootOf(system).Index == root.Index || !isFaceSystem(root)) {
		return system
	}
	if !system.Exists() {
		if shared := systemOfAnOccurrence(f.located.Peek("modified_part"), root); shared.Exists() {
			return shared
		}
	}
	if !isFaceSystem(root) {
		f.located.Note(note.CutMeaning, "a feature's outermost coordinate system is taken to be within its part's")
	}
	return s.store.None()
}

func rootOf(system store.Instance) store.Instance {
	if ancestors := ancestorsOf(system); len(ancestors) > 0 {
		return ancestors[len(ancestors)-1]
	}
	return system
}

// isFaceSystem tells a coordinate system that is only for features, such as one on a face of a part.
func isFaceSystem(system store.Instance) bool {
	return mentions(system.Text("coord_system_use"), "feature", "face")
}

// locatesPartOf tells whether a coordinate system is that of any occurrence of the part that a feature modifies.
func locatesPartOf(f feature, system store.Instance) bool {
	switch {
	case f.located.Is("located_feature_for_design_part"):
		return slices.Contains(system.Referrers("design_part", "locations"), f.located.Peek("modified_part"))
	case f.located.Is("located_feature_for_part"):
		return len(system.Referrers("design_part", "locations"))+len(system.Referrers("located_part", "location")) > 0
	}
	return false
}

// systemOfAnOccurrence returns the first coordinate system of a part that stands within a root, or None.
func systemOfAnOccurrence(part, root store.Instance) store.Instance {
	var systems []store.Instance
	for _, located := range part.Referrers("located_part", "descriptive_part") {
		systems = append(systems, located.Peek("location"))
	}
	for _, designed := range part.Referrers("design_part", "design_part_spec") {
		systems = append(systems, cis2.PeekAll(designed, "locations")...)
	}
	for _, system := range systems {
		if rootOf(system).Index == root.Index {
			return system
		}
	}
	return part.Store.None()
}
