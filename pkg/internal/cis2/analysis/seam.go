package analysis

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// edges gathers the members that run from one node to another.
type edges struct {
	inOrder []*steel.Seam
	byNodes map[[2]*steel.Node]*steel.Seam
}

func newEdges() *edges { return &edges{byNodes: map[[2]*steel.Node]*steel.Seam{}} }

func (e *edges) add(m *steel.AnalysisMember) {
	if !m.IsSurface() {
		for n, to := range m.Ends[1:] {
			e.addSide(m, m.Ends[n], to)
		}
		return
	}
	for n, from := range m.Ends[:m.Corners] {
		e.addSide(m, from, m.Ends[(n+1)%m.Corners])
	}
}

func (e *edges) addSide(m *steel.AnalysisMember, from, to steel.End) {
	forward, backward := [2]*steel.Node{from.Node, to.Node}, [2]*steel.Node{to.Node, from.Node}
	seam := cmp.Or(e.byNodes[forward], e.byNodes[backward])
	if seam == nil {
		seam = &steel.Seam{From: from.Node, To: to.Node}
		e.byNodes[forward] = seam
		e.inOrder = append(e.inOrder, seam)
	}
	seam.Members = append(seam.Members, m)
	if seam.Surface == nil && m.IsSurface() {
		seam.Surface = m
	}
}

// seams returns the edges at which a surface meets another member.
func (e *edges) seams() (shared []*steel.Seam) {
	for _, seam := range e.inOrder {
		if seam.Surface != nil && len(seam.Members) > 1 && seam.From != seam.To {
			shared = append(shared, seam)
		}
	}
	return shared
}
