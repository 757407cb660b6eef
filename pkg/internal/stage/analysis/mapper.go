// Package analysis is map-analysis: nodes, members, supports, loads and results.
package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/mapping"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
)

type mapper struct {
	*mapping.Source
	b          *ifc.Builder
	models     map[int32]*model
	nodes      map[int32]*node
	members    map[int32]*member
	chains     map[int32][]link
	cases      map[int32]*loadGroup // and combinations
	edges      edges
	firstModel cis2.Instance
}

// unwanted holds the bulk of a detailed model, which the analysis never reads.
var unwanted = []string{"located_part", "located_feature", "located_joint_system", "located_part_joint", "feature", "joint_system", "part", "fastener", "fastener_mechanism",
	"weld_mechanism", "assembly_manufacturing"}

// wanted also passes over all geometry if the header says that there is no analysis model.
func wanted(header wire.Header) func(*cis2.Kind) bool {
	passed := unwanted
	if header.Get("analysis").Raw == "false" {
		passed = append([]string{"coord_system", "geometric_representation_item", "located_assembly"}, unwanted...)
	}
	return func(kind *cis2.Kind) bool { return !slices.ContainsFunc(passed, kind.Is) }
}

// Mapper is map-analysis.
func Mapper(version ifc.Version) mapping.Mapper {
	return mapping.Mapper{Name: "map-analysis", Version: version, Wanted: wanted, Map: func(s *mapping.Source, b *ifc.Builder, _ *wire.Writer) {
		m := &mapper{Source: s, b: b, models: map[int32]*model{}, nodes: map[int32]*node{}, members: map[int32]*member{},
			chains: map[int32][]link{}, cases: map[int32]*loadGroup{}, firstModel: s.First("analysis_model")}
		m.elements()
		m.edgeConnections()
		m.looseNodes()
		m.loads()
		m.loadCases()
		m.combinations()
		m.results()
		m.writeModels()
		for _, tie := range s.Ties {
			s.Idealize(b, tie)
		}
	}}
}
