// Package physical reads everything physical in a normalized model as steel products with bodies. map-geometry and the
// viewers walk the same products.
package physical

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Options say what to leave out, and how finely to facet.
type Options struct {
	OmitBolts, OmitWelds, OmitHoles bool
	NoAnalysisSolids                bool
	Segments                        int // 0 for the default
}

// Scene reads the products of a model.
type Scene struct {
	model   *cis2.Model
	store   *store.Store
	facts   *facts.Reader
	shapes  *shapeReader
	options Options
	planes  []gridPlane

	visit  func(*steel.Product)
	count  int32
	extent geom.Box
	mm     float64

	visited []bool
	sought  []bool // of each instance: a connection or an element needs to find its products
	anchors map[int32][]anchor

	mechanisms map[int32]*steel.Type
	welds      map[int32]fastening
	systemData map[int32]steel.Data

	ties              map[int32][]int64 // the analysis elements of each product, by serial
	firstElementSolid int32
}

// anchor is a product, and its axis in the world.
type anchor struct {
	serial   int32
	more     int32 // how many fasteners of the same joint follow it
	from, to geom.Vec
}

// Wanted tells whether Walk may read instances of a kind.
func Wanted(kind *store.Kind) bool {
	return !slices.ContainsFunc([]string{"analysis_result", "analysis_results_set", "load"}, kind.Is)
}

// NewScene returns a reader of a model's products.
func NewScene(source *cis2.Model, facts *facts.Reader, options Options) *Scene {
	if options.Segments > 0 {
		source.Fine.Segments = options.Segments
	}
	return &Scene{model: source, store: source.Store, facts: facts, options: options, extent: geom.NoBox, mm: source.Units.MM(),
		visited: make([]bool, source.Store.Len()), sought: make([]bool, source.Store.Len()), anchors: map[int32][]anchor{},
		shapes: newShapeReader(source, facts, options), mechanisms: map[int32]*steel.Type{}, ties: map[int32][]int64{},
		welds: map[int32]fastening{}, systemData: map[int32]steel.Data{}}
}

// Walk hands each product that is in no assembly to visit, with its parts, and then lets go of it.
func (s *Scene) Walk(visit func(*steel.Product)) {
	s.visit = visit
	s.findSought()
	s.detailedModel()
	s.designModel()
	s.analysisElements()
}

// Ties returns, after Walk, the numbers of the analysis elements that each product stands for, by its Serial.
func (s *Scene) Ties() map[int32][]int64 { return s.ties }

func (s *Scene) findSought() {
	for _, link := range [][2]string{
		{"located_part_joint", "logically_joined_parts"}, {"located_part_joint", "required_joints"}, {"design_joint_system", "connected_parts"},
		{"element_mapping", "represented_part"}, {"part_map", "represented_part"}, {"assembly_map", "represented_assembly"},
		{"assembly_design_structural_connection", "connected_members"},
	} {
		for in := range s.store.All(link[0]) {
			s.sought[in.Index] = true
		}
		for _, target := range s.store.References(link[0], link[1]) {
			s.sought[target.Index] = true
		}
	}
}

// newProduct makes a product that each of the instances can find again.
func (s *Scene) newProduct(who steel.Identity, t *steel.Type, frame geom.Frame, known ...store.Instance) *steel.Product {
	p := &steel.Product{Identity: who, Type: t, Frame: frame, Serial: s.count}
	s.count++
	a := anchor{serial: p.Serial, from: frame.Origin, to: frame.Origin}
	if t != nil && len(t.Axis) > 0 {
		a.from, a.to = frame.Point(t.Axis[0]), frame.Point(t.Axis[len(t.Axis)-1])
	}
	p.Lowest, s.extent = min(a.from.Z, a.to.Z), s.extent.With(a.from, a.to)
	for _, in := range known {
		if !in.Exists() || !s.sought[in.Index] {
			continue
		}
		if all := s.anchors[in.Index]; len(all) > 0 && in.Is("located_joint_system") {
			all[0].more++
		} else {
			s.anchors[in.Index] = append(all, a)
		}
	}
	return p
}

// identify is for an item with a name, a description and a place.
func (s *Scene) identify(in store.Instance, role string, frame geom.Frame) steel.Identity {
	return s.facts.Identify(in, s.facts.Root, role, in.Text("item_name"), in.Text("item_description"), s.facts.Corners(frame)...)
}

func workplace(in store.Instance) string {
	place, said := strings.CutSuffix(in.Text("place_of_assembly"), "_process")
	if !said {
		return ""
	}
	return place
}
