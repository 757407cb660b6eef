package balance

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/boxtree"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Island is a set of joined members that its supports do not hold.
type Island struct {
	Members  []*steel.AnalysisMember
	IsLoaded bool
	// Slides is a direction in which it is loaded and no support holds it. It is zero if nothing holds it at all.
	Slides geom.Vec
}

// groups puts nodes into sets that are joined: it maps a node to another of its set, and a set's head to nothing.
type groups map[*steel.Node]*steel.Node

func (g groups) head(node *steel.Node) *steel.Node {
	head := node
	for g[head] != nil {
		head = g[head]
	}
	for node != head {
		next := g[node]
		g[node] = head
		node = next
	}
	return head
}

func (g groups) join(a, b *steel.Node) {
	if a, b = g.head(a), g.head(b); a != b {
		g[a] = b
	}
}

// structure is a set of joined members.
type structure struct {
	members []*steel.AnalysisMember
	held    []geom.Vec // square to each other
	pushed  []geom.Vec // the directions of its loads
}

// Islands returns the structures that are not held, and how many structures there are in all.
func (f *Frame) Islands() (islands []Island, all int) {
	structures := f.structures()
	for _, s := range structures {
		slides := s.slides()
		if len(s.held) == 0 {
			islands = append(islands, Island{Members: s.members, IsLoaded: len(s.pushed) > 0})
		} else if slides != (geom.Vec{}) {
			islands = append(islands, Island{Members: s.members, IsLoaded: true, Slides: slides})
		}
	}
	return islands, len(structures)
}

func (f *Frame) structures() (all []*structure) {
	joined := f.joinedNodes()
	byHead := map[*steel.Node]*structure{}
	of := func(node *steel.Node) *structure {
		head := joined.head(node)
		if byHead[head] == nil {
			byHead[head] = &structure{}
			all = append(all, byHead[head])
		}
		return byHead[head]
	}
	addNode := func(node *steel.Node) {
		of(node).hold(node)
		of(node).push(f.pushes, steel.Carrier{Node: node})
	}
	for _, m := range f.members {
		s := of(m.Ends[0].Node)
		s.members = append(s.members, m)
		for _, leaf := range m.Leaves() {
			s.push(f.pushes, steel.Carrier{Member: leaf})
		}
		for _, end := range m.Ends {
			addNode(end.Node)
		}
	}
	for _, tie := range f.ties {
		addNode(tie[0])
		addNode(tie[1])
	}
	return all
}

func (f *Frame) joinedNodes() groups {
	joined := groups{}
	for _, tie := range f.ties {
		joined.join(tie[0], tie[1])
	}
	boxes := make([]geom.Box, len(f.members))
	for n, m := range f.members {
		boxes[n] = geom.NoBox
		for _, end := range m.Ends {
			joined.join(end.Node, m.Ends[0].Node)
			boxes[n] = boxes[n].With(end.Node.At)
		}
	}
	// Programs join a member to any node that lies on it, and do not export that.
	index, gap := boxtree.New(boxes), sameSpotMM*f.units.MM()
	for _, m := range f.members {
		for _, end := range m.Ends {
			for n := range index.Near(geom.NoBox.With(end.Node.At), gap) {
				if other := f.members[n]; liesOn(end.Node.At, other, gap) {
					joined.join(end.Node, other.Ends[0].Node)
				}
			}
		}
	}
	return joined
}

// liesOn tells whether a point within a member's box is on its line or in its plane.
func liesOn(point geom.Vec, m *steel.AnalysisMember, gap float64) bool {
	from, to := m.Ends[0].Node.At, m.Ends[len(m.Ends)-1].Node.At
	if m.IsSurface() {
		height := point.Sub(from).Dot(m.Frame.Z)
		return max(height, -height) < gap
	}
	return point.Sub(from).Cross(to.Sub(from).Unit()).Length() < gap
}

// leastSlide is the share of a force that must be in a direction that is not held. Less is rounding.
const leastSlide = 0.01

func (s *structure) hold(node *steel.Node) {
	axes := heldAxes(node)
	for _, axis := range axes[:3] {
		if rest := s.unheld(axis); rest.Length() > leastSlide {
			s.held = append(s.held, rest.Unit())
		}
	}
}

func (s *structure) push(pushes map[steel.Carrier][]geom.Vec, on steel.Carrier) {
	s.pushed = append(s.pushed, pushes[on]...)
}

func (s *structure) unheld(direction geom.Vec) geom.Vec {
	for _, axis := range s.held {
		direction = direction.Sub(axis.Scale(direction.Dot(axis)))
	}
	return direction
}

// slides returns a direction in which the structure is pushed and not held, or zero.
func (s *structure) slides() geom.Vec {
	at := slices.IndexFunc(s.pushed, func(way geom.Vec) bool { return s.unheld(way).Length() > leastSlide })
	if at < 0 {
		return geom.Vec{}
	}
	return s.unheld(s.pushed[at]).Unit()
}
