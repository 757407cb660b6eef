// Package physical reads everything physical in a normalized model as steel products with bodies. map-geometry and the
// viewers walk the same products.
package physical

import (
	"maps"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Options say what to leave out, and how finely to facet.
type Options struct {
	OmitBolts, OmitWelds, OmitHoles bool
	NoAnalysisSolids                bool
	Openings                        bool // to give types their Machining
	Surfaces                        Surfaces
	Segments                        int      // 0 for the default
	Only                            []string // the marks of the assemblies and parts to keep; none for all
}

// Surfaces says when the net surface areas are measured, which is a fifth of the work on a much-cut model.
type Surfaces uint8

// The choices.
const (
	SurfacesAtOnce Surfaces = iota
	SurfacesLater           // by whoever takes a type, with its MeasureSurface
	NoSurfaces
)

// Scene reads the products of a model. It has a reader for each of CIS/2's three views of a structure.
type Scene struct {
	detailed *detailedReader
	design   *designReader
	elements *elementReader

	grids       *gridReader
	storeys     storeyReader
	connections connectionReader
	selection   *selection
}

// Wanted tells whether Walk may read instances of a kind.
func Wanted(kind *store.Kind) bool {
	return !slices.ContainsFunc([]string{"analysis_result", "analysis_results_set", "load"}, kind.Is)
}

// NewScene returns a reader of a model's products.
func NewScene(model *cis2.Model, facts *facts.Reader, options Options) *Scene {
	if options.Segments > 0 {
		model.Fine.Segments = options.Segments
	}
	placer := cis2.NewPlacer(model)
	members := newMembers(model.Store, facts)
	shapes := newShapeReader(model, facts, options)
	roster := newRoster(model.Store)
	about := describer{facts: facts, shapes: shapes, buildings: newBuildings(model.Store)}
	joints := newJointReader(model, facts, shapes, roster, options)
	design := &designReader{
		model: model, facts: facts, placer: placer, members: members, shapes: shapes, joints: joints,
		about: about, roster: roster,
	}
	return &Scene{
		design: design,
		detailed: &detailedReader{
			model: model, facts: facts, placer: placer, members: members, shapes: shapes, joints: joints,
			design: design, about: about, roster: roster,
			visited: make([]bool, model.Store.Len()),
		},
		elements: &elementReader{
			model: model, facts: facts, members: members, shapes: shapes, about: about, roster: roster,
			noSolids: options.NoAnalysisSolids,
			visited:  map[int32]bool{},
			ties:     map[int32][]int64{},
		},
		grids: &gridReader{
			model: model, facts: facts, placer: placer, buildings: about.buildings, roster: roster,
		},
		storeys:     storeyReader{model: model, facts: facts, placer: placer, buildings: about.buildings},
		connections: connectionReader{store: model.Store, facts: facts, roster: roster},
		selection:   newSelection(options.Only),
	}
}

// Storeys reads the storeys. It comes before Walk.
func (s *Scene) Storeys() *Storeys { return s.storeys.read(s.grids.readPlanes()) }

// Walk hands each product that is in no assembly to visit, with its parts, and then lets go of it. It fails only
// if a mark of Options.Only is not in the model.
func (s *Scene) Walk(visit func(*steel.Product)) error {
	visit = s.selection.filter(visit)
	s.detailed.walk(visit)
	s.design.walk(visit)
	s.elements.walk(visit)
	return s.selection.check()
}

// Grids reads the grids. It comes after Storeys and Walk, since it draws them as far as the products reach.
func (s *Scene) Grids() []*steel.Grid { return s.grids.read() }

// Connections yields, after Walk, each pair of products that the source joins.
func (s *Scene) Connections(yield func(steel.Connection)) {
	s.connections.read(func(c steel.Connection) {
		if c, isKept := s.selection.connection(c); isKept {
			yield(c)
		}
	})
}

// Ties returns, after Walk, the numbers of the analysis elements that each product stands for, by its Serial.
func (s *Scene) Ties() map[int32][]int64 {
	maps.DeleteFunc(s.elements.ties, func(serial int32, _ []int64) bool { return !s.selection.keeps(serial) })
	return s.elements.ties
}
