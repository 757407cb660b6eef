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

// Mapper is map-analysis.
func Mapper(version ifc.Version) mapping.Mapper {
	wanted := func(kind *cis2.Kind) bool { return !slices.ContainsFunc(unwanted, kind.Is) }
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
