package viewer

import (
	"fmt"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

const analysisLayer = "analysis"

// statics is the analysis models.
type statics struct {
	Nodes      []node      `json:"nodes,omitempty"`
	Spans      []span      `json:"spans,omitempty"`
	Ties       []tie       `json:"ties,omitempty"`
	Loads      []load      `json:"loads,omitempty"`
	Cases      []loadCase  `json:"cases,omitempty"`
	Results    []result    `json:"results,omitempty"`
	ResultSets []resultSet `json:"resultSets,omitempty"`
}

type node struct {
	Item    int      `json:"item"`
	At      vector   `json:"at"`
	Support *support `json:"support,omitempty"`
}

// span is a member, or a part of one that has axes of its own.
type span struct {
	Item     int       `json:"item"`
	Points   []vector  `json:"points"` // along a curve, or around a surface
	Surface  bool      `json:"surface,omitempty"`
	Middle   vector    `json:"middle"`
	Axes     [3]vector `json:"axes"`              // at its middle
	Releases [2]string `json:"releases,omitzero"` // the freedoms that are not fixed at its start and its end
}

// tie is a stiff link from a node to a member's end that lies off it, or to another node.
type tie struct {
	Item   int      `json:"item"`
	Points []vector `json:"points"`
}

// modelItems is the items that hold an analysis model.
type modelItems struct{ model, members, nodes int }

// staticsPacker is the visitor of the analysis models.
type staticsPacker struct {
	builder *Builder
	packed  *statics
	models  map[*steel.AnalysisModel]modelItems
	nodes   []*steel.Node // as packed.Nodes
	nodeOf  map[*steel.Node]int
	spanOf  map[*steel.AnalysisMember]int
	caseOf  map[*steel.LoadCase]int
	typeOf  map[[3]string]int // by kind, section and material
}

// addAnalysis adds the model's analysis models, with their loads and results. It comes after addProducts.
func (b *Builder) addAnalysis(describer *facts.Reader) {
	packer := &staticsPacker{
		builder: b,
		packed:  &b.head.Statics,
		models:  map[*steel.AnalysisModel]modelItems{},
		nodeOf:  map[*steel.Node]int{},
		spanOf:  map[*steel.AnalysisMember]int{},
		caseOf:  map[*steel.LoadCase]int{},
		typeOf:  map[[3]string]int{},
	}
	hadNoParts := !slices.ContainsFunc(b.head.Types, func(t itemType) bool { return t.Layer != "" })
	analysis.Walk(b.model, describer, packer)
	b.head.OnlyAnalysis = (b.head.OnlyAnalysis || hadNoParts) && len(packer.packed.Spans) > 0
	for n, held := range packer.nodes { // Only now is each model's plane known.
		packer.packed.Nodes[n].Support = supportOf(held)
	}
}

func (s *staticsPacker) itemsOf(model *steel.AnalysisModel) modelItems {
	items, known := s.models[model]
	if !known {
		items.model = s.builder.addGroup("Analysis model", model.Identity, none)
		items.members = s.builder.addGroup("Group", steel.Identity{Name: "Members"}, items.model)
		items.nodes = s.builder.addGroup("Group", steel.Identity{Name: "Nodes"}, items.model)
		s.models[model] = items
	}
	return items
}

// node returns a node's index, and adds it if it is new.
func (s *staticsPacker) node(n *steel.Node) int {
	index, known := s.nodeOf[n]
	if known {
		return index
	}
	b := s.builder
	added := itemOf(n.Identity, b.typeOfKind("Node", analysisLayer), s.itemsOf(n.Model).nodes)
	at := n.At.Array()
	place := setOf("Node", steel.Property{Name: "Position", Measure: steel.LengthMeasure, List: at[:]})
	added.Sets = b.setsOf(n.Data, place, conditionSet("Support", n.Support))
	s.nodeOf[n] = len(s.nodes)
	s.nodes = append(s.nodes, n)
	s.packed.Nodes = append(s.packed.Nodes, node{Item: b.addItem(added, geom.World), At: b.point(n.At)})
	return s.nodeOf[n]
}

func (s *staticsPacker) memberType(m *steel.AnalysisMember) int {
	described := itemType{Kind: "Element", Layer: analysisLayer, Material: m.Makeup.Grade(), Shape: none}
	if m.IsSurface() {
		described.Kind = "Surface element"
	}
	if len(m.Makeup.Sections) > 0 {
		described.Section = m.Makeup.Sections[0].Name
	}
	key := [...]string{described.Kind, described.Section, described.Material}
	if _, known := s.typeOf[key]; !known {
		s.typeOf[key] = s.builder.addType(described)
	}
	return s.typeOf[key]
}

func (s *staticsPacker) memberSets(m *steel.AnalysisMember) []steel.Set {
	sets := []steel.Set{setOf("Element",
		ifKnown("Length", steel.LengthMeasure, m.Length),
		ifKnown("Thickness", steel.LengthMeasure, m.Makeup.Thickness),
	)}
	for n, end := range m.Ends {
		sets[0].Add(steel.Words(fmt.Sprint("Node ", n+1), nameOf(end.Node.Identity)))
		sets = append(sets, conditionSet(fmt.Sprint("Release at node ", n+1), end.Release))
	}
	return append(sets, makeupSets(m.Makeup)...)
}

func (s *staticsPacker) Member(m *steel.AnalysisMember) {
	b := s.builder
	added := itemOf(m.Identity, s.memberType(m), s.itemsOf(m.Model).members)
	added.Sets = b.setsOf(m.Data, s.memberSets(m)...)
	index := b.addItem(added, geom.World)
	first := len(s.packed.Spans)
	s.spanOf[m] = first
	for _, leaf := range m.Leaves() {
		s.spanOf[leaf] = len(s.packed.Spans)
		s.packed.Spans = append(s.packed.Spans, b.span(leaf, index))
	}
	if !m.IsSurface() {
		s.packed.Spans[first].Releases[0] = releasedFreedoms(m.Ends[0].Release)
		s.packed.Spans[len(s.packed.Spans)-1].Releases[1] = releasedFreedoms(m.Ends[len(m.Ends)-1].Release)
	}
	for _, end := range m.Ends {
		s.node(end.Node)
		s.addTie(index, end.Node.At, end.At)
	}
}

func (b *Builder) span(m *steel.AnalysisMember, index int) span {
	var points []geom.Vec
	middle := m.Frame
	if m.IsSurface() {
		points = m.Outline()
		middle.Origin = geom.NoBox.With(points...).Centre()
	} else {
		points = m.Axis().Points(b.fine.Segments, b.fine.Tolerance)
		middle = m.FrameAt(m.Length / 2)
	}
	return span{
		Item: index, Points: b.points(points), Surface: m.IsSurface(),
		Middle: b.point(middle.Origin), Axes: axesOf(middle),
	}
}

func axesOf(f geom.Frame) [3]vector { return [...]vector{narrow(f.X), narrow(f.Y), narrow(f.Z)} }

func (s *staticsPacker) addTie(index int, from, to geom.Vec) {
	if from.Distance(to) > s.builder.units.MM() {
		s.packed.Ties = append(s.packed.Ties, tie{Item: index, Points: s.builder.points([]geom.Vec{from, to})})
	}
}

func (s *staticsPacker) Link(link *steel.Link) {
	s.node(link.To.Node)
	s.addTie(s.packed.Spans[s.spanOf[link.Member]].Item, link.From.Node.At, link.To.Node.At)
}

// Seam draws nothing, since a seam is an edge of a surface.
func (s *staticsPacker) Seam(*steel.Seam) {}

func (s *staticsPacker) Model(model *steel.AnalysisModel) {
	if items, shown := s.models[model]; shown {
		s.builder.head.Items[items.model].Sets = s.builder.setsOf(model.Data)
	}
}
