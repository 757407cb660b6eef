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
	side, isJoined := sideOf(m, from.Release, to.Release)
	if !isJoined {
		return
	}
	seam.Sides = append(seam.Sides, side)
	if seam.Surface == nil && m.IsSurface() {
		seam.Surface = m
	}
}

// sideOf returns how a member is joined along an edge, from the releases at its two ends. A freedom that a surface
// has released at both is a hinge. A seam has axes of its own and its springs are per length, so it can have only a
// plain hinge that is the same all round. With any other, the surface is joined at its nodes alone.
func sideOf(m *steel.AnalysisMember, from, to *steel.Condition) (side steel.Side, isJoined bool) {
	if !m.IsSurface() || from == nil || to == nil {
		return steel.Side{Member: m}, true
	}
	hinge := &steel.Condition{Name: from.Name}
	isPlain := true
	for n, here := range from.Freedoms {
		hinge.Freedoms[n].State = steel.Fixed
		if there := to.Freedoms[n]; here.Yields() && there.Yields() {
			hinge.Freedoms[n].State = steel.Free
			isPlain = isPlain && here.State == steel.Free && there.State == steel.Free
		}
	}
	if hinge.IsRigid() {
		return steel.Side{Member: m}, true
	}
	return steel.Side{Member: m, Release: hinge}, isPlain && hinge.IsSameAllRound()
}

// seams returns the edges at which a surface meets another member.
func (e *edges) seams() (shared []*steel.Seam) {
	for _, seam := range e.inOrder {
		if seam.Surface != nil && len(seam.Sides) > 1 && seam.From != seam.To {
			shared = append(shared, seam)
		}
	}
	return shared
}
