// Package analysis is map-analysis: nodes, members, supports, loads and results.
package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/mapper"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

type translator struct {
	source     *cis2.Model
	store      *store.Store
	facts      *facts.Reader
	ties       *mapper.Ties
	b          *ifc.Builder
	models     map[int32]*model
	nodes      map[int32]*node
	members    map[int32]*member
	chains     map[int32][]link
	cases      map[int32]*loadGroup // and combinations
	edges      edges
	firstModel store.Instance
}

// unwanted holds the bulk of a detailed model, which the analysis never reads.
var unwanted = []string{"located_part", "located_feature", "located_joint_system", "located_part_joint", "feature", "joint_system", "part", "fastener", "fastener_mechanism",
	"weld_mechanism", "assembly_manufacturing"}

// wanted also passes over all geometry if the header says that there is no analysis model.
func wanted(header stream.Header, kind *store.Kind) bool {
	if header.Get("analysis").Raw == "false" && slices.ContainsFunc(geometry, kind.Is) {
		return false
	}
	return !slices.ContainsFunc(unwanted, kind.Is)
}

var geometry = []string{"coord_system", "geometric_representation_item", "located_assembly"}

// Mapper is map-analysis.
func Mapper(version ifc.Version) mapper.Mapper {
	return mapper.Mapper{Name: "map-analysis", Version: version, Wanted: wanted, Map: mapModels}
}

func mapModels(job *mapper.Job) {
	m := &translator{source: job.Model, store: job.Model.Store, facts: job.Facts, ties: job.Ties, b: job.Builder,
		models: map[int32]*model{}, nodes: map[int32]*node{}, members: map[int32]*member{},
		chains: map[int32][]link{}, cases: map[int32]*loadGroup{}, firstModel: job.Model.Store.First("analysis_model")}
	m.elements()
	m.edgeConnections()
	m.looseNodes()
	m.loads()
	m.loadCases()
	m.combinations()
	m.results()
	m.writeModels()
}
