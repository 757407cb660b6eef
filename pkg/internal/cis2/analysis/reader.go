// Package analysis reads the analysis models of a normalized CIS/2 model as the types of package steel: nodes,
// members, loads placed on them, cases, combinations and results. What cannot be read is noted and left out, with all
// that depends on it.
package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Visitor takes the objects of the analysis models, in the order of its methods. Loads and results may be millions,
// so they are handed over one at a time and not kept.
type Visitor interface {
	// Member takes a member. Nodes are reached through the members' ends.
	Member(*steel.AnalysisMember)
	Seam(*steel.Seam)
	Link(*steel.Link)
	Load(*steel.Load)
	// Case takes a case after its loads, which tell its models.
	Case(*steel.LoadCase)
	Combination(*steel.Combination)
	// Result takes a result once, before the first set that has it.
	Result(*steel.Result)
	ResultSet(*steel.ResultSet)
	// Model takes a model, after its children. Until then only its identity is filled in.
	Model(*steel.AnalysisModel)
}

// reader holds what has been read so far, by the index of its instance.
type reader struct {
	source  *cis2.Model
	store   *store.Store
	facts   *facts.Reader
	visitor Visitor
	placer  *cis2.Placer

	mm       float64 // a millimetre, in the model's unit
	shortest float64 // the least length of a line

	firstModel   store.Instance
	models       map[int32]*model
	inhabited    []*model // those that have members, in order
	sections     map[*cis2.SectionProfile]*steel.Section
	springs      map[int32]bool // the grounded springs that are in supports
	nodes        map[int32]*node
	members      map[int32]*member
	chains       map[int32]chain // of design members
	cases        map[int32]*steel.LoadCase
	combinations map[int32]*steel.Combination
	results      map[int32]handedResult
	resultCount  int32
}

// Walk reads all analysis models, and hands their objects to the visitor.
func Walk(source *cis2.Model, describer *facts.Reader, visitor Visitor) {
	r := &reader{
		source:       source,
		store:        source.Store,
		facts:        describer,
		visitor:      visitor,
		placer:       cis2.NewPlacer(source),
		sections:     map[*cis2.SectionProfile]*steel.Section{},
		springs:      map[int32]bool{},
		mm:           source.Units.MM(),
		shortest:     source.ShortestEdge(),
		firstModel:   source.Store.First("analysis_model"),
		models:       map[int32]*model{},
		nodes:        map[int32]*node{},
		members:      map[int32]*member{},
		chains:       map[int32]chain{},
		cases:        map[int32]*steel.LoadCase{},
		combinations: map[int32]*steel.Combination{},
		results:      map[int32]handedResult{},
	}
	r.walkMembers()
	r.walkDependencies()
	r.keepOtherElements()
	r.keepLooseNodes()
	r.readCases()
	r.walkLoads()
	r.walkCases()
	r.walkCombinations()
	r.walkResults()
	r.walkModels()
}

// unwanted holds the bulk of a detailed model, which the analysis never reads.
var unwanted = []string{
	"located_part", "located_feature", "located_joint_system", "located_part_joint", "feature", "joint_system",
	"part", "fastener", "fastener_mechanism", "weld_mechanism", "assembly_manufacturing",
}

// geometry is not read either if there is no analysis model.
var geometry = []string{"coord_system", "geometric_representation_item", "located_assembly"}

// Wanted tells the kinds whose values Walk reads.
func Wanted(header stream.Header, kind *store.Kind) bool {
	if header.Get("analysis").Raw == "false" && slices.ContainsFunc(geometry, kind.Is) {
		return false
	}
	return !slices.ContainsFunc(unwanted, kind.Is)
}

// notWritten is the fault of a load or a result whose carrier or case was left out.
const notWritten = "it is not in the IFC"
