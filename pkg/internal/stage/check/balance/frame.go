// Package balance tests an analysis model against itself: its results against its loads, and its supports.
package balance

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// sameSpotMM is how near a load or a result must be to the end of a member, or a node to its axis, to be on it.
const sameSpotMM = 1

// Frame gathers an analysis model, as the visitor of analysis.Walk.
type Frame struct {
	units units.System

	members []*steel.AnalysisMember
	ties    [][2]*steel.Node    // pairs of nodes that a link or a seam joins
	degree  map[*steel.Node]int // how many things pull on each node

	loads    map[loadKey]resultant
	isLoaded map[*steel.LoadCase]bool
	pushes   map[steel.Carrier][]geom.Vec // the directions of the loads on each carrier; zero if one is no force

	results []result // by serial
	sets    []*steel.ResultSet
}

// loadKey is one case on one node or member.
type loadKey struct {
	on steel.Carrier
	in *steel.LoadCase
}

// result is a force at a node or at an end of a member. Any other result is kept as the zero value.
type result struct {
	on             steel.Carrier
	value          wrench // in the world's axes
	end            uint8
	given          [6]bool
	isSectionForce bool
}

// NewFrame returns an empty frame.
func NewFrame(system units.System) *Frame {
	return &Frame{
		units:    system,
		degree:   map[*steel.Node]int{},
		loads:    map[loadKey]resultant{},
		isLoaded: map[*steel.LoadCase]bool{},
		pushes:   map[steel.Carrier][]geom.Vec{},
	}
}

// Member takes a member.
func (f *Frame) Member(m *steel.AnalysisMember) {
	f.members = append(f.members, m)
	for _, end := range m.Ends {
		f.degree[end.Node]++
	}
}

// Seam takes an edge along which members are joined.
func (f *Frame) Seam(s *steel.Seam) {
	f.tie(s.From, s.To)
	f.tie(s.From, s.Surface.Ends[0].Node)
}

// Link takes a rigid link.
func (f *Frame) Link(l *steel.Link) { f.tie(l.From.Node, l.To.Node) }

func (f *Frame) tie(a, b *steel.Node) {
	f.ties = append(f.ties, [2]*steel.Node{a, b})
	f.degree[a]++
	f.degree[b]++
}

// Load takes a load.
func (f *Frame) Load(l *steel.Load) {
	f.isLoaded[l.Case] = true
	own := f.resultantOf(l)
	key := loadKey{l.On, l.Case}
	f.loads[key] = f.loads[key].plus(own, 1)
	f.pushes[l.On] = append(f.pushes[l.On], own.sum.force.Unit())
}

// Result takes a result.
func (f *Frame) Result(r *steel.Result) {
	kept := result{on: r.On, given: r.Value.Given, isSectionForce: r.SectionForce}
	value := r.Value
	switch m := r.On.Member; {
	case value.Effect != steel.Force || value.Given == [6]bool{}:
		kept = result{}
	case m == nil:
		kept.value = wrench{value.Along, value.Around}
	default:
		end, isAtEnd := f.endAt(m, r.At)
		kept.end = end
		kept.value = wrench{m.Frame.Direction(value.Along), m.Frame.Direction(value.Around)}
		if !isAtEnd {
			kept = result{}
		}
	}
	f.results = append(f.results, kept)
}

// endAt returns the end of a plain member that a point is at.
func (f *Frame) endAt(m *steel.AnalysisMember, point geom.Vec) (end uint8, found bool) {
	if !isPlain(m) {
		return 0, false
	}
	for n, end := range m.Ends {
		if end.At.Distance(point) < sameSpotMM*f.units.MM() {
			return uint8(n), true
		}
	}
	return 0, false
}

// isPlain tells a straight member between two nodes, which alone is weighed.
func isPlain(m *steel.AnalysisMember) bool {
	return !m.IsSurface() && m.Curve == nil && m.PartOf == nil && len(m.Parts) == 0 && len(m.Ends) == 2
}

// ResultSet takes a set of results.
func (f *Frame) ResultSet(set *steel.ResultSet) { f.sets = append(f.sets, set) }

// Case does nothing: a case is reached through its loads and its results.
func (f *Frame) Case(*steel.LoadCase) {}

// Combination does nothing: a combination is reached through its results.
func (f *Frame) Combination(*steel.Combination) {}

// Model does nothing: a model is reached through its members.
func (f *Frame) Model(*steel.AnalysisModel) {}
