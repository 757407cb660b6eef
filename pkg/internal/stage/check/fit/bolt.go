package fit

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
)

// Lengths along a bolt, in its diameters.
const (
	// seatRoom is what washers may put between the head and the steel.
	seatRoom = 0.4
	// longestGrip is how far past its end a bolt that is too short is followed.
	longestGrip = 10
)

// Ply is a thickness of one part on a bolt's axis.
type Ply struct {
	Part     int
	From, To float64 // from under the head
	HasHole  bool    // the shank fits a hole right through it
}

// Passage is what a bolt passes through.
type Passage struct {
	Plies    []Ply   // that the shank reaches, from the head on
	Grip     float64 // from the head to the far face of the plies that lie on each other
	IsSeated bool    // the head lies on the first ply
	IsBuried bool    // the head is in steel
	IsVague  bool    // it is near a part whose shape is not known
}

// Undrilled returns the first ply that has no hole for the bolt.
func (p Passage) Undrilled() (ply Ply, found bool) {
	if at := slices.IndexFunc(p.Plies, func(ply Ply) bool { return !ply.HasHole }); at >= 0 {
		return p.Plies[at], true
	}
	return Ply{}, false
}

// IsShort tells whether a bolt ends within its grip or, if it has a nut, leaves that less than half its thread.
func (p Passage) IsShort(bolt *Item) bool {
	const leastThread = 0.4 // diameters
	needed := p.Grip
	if bolt.Type.Nuts > 0 {
		needed += leastThread * bolt.Type.Diameter
	}
	return len(p.Plies) > 0 && needed > bolt.Type.Length*(1+1e-9)
}

// PassageOf follows a bolt through the parts.
func (g *Gauge) PassageOf(m *Model, bolt *Item) (passage Passage) {
	diameter, length := bolt.Type.Diameter, bolt.Type.Length
	underHead := -max(seatRoom*diameter, 2*g.slack)
	course := geom.NoBox.With(bolt.Frame.Point(geom.X.Scale(underHead)))
	course = course.With(bolt.Frame.Point(geom.X.Scale(length + longestGrip*diameter)))
	var plies []Ply
	for n := range g.PartsNear(m, course, 0) {
		part := m.Parts[n]
		s := g.shapeOf(part)
		axis := part.Frame.Local(bolt.Frame)
		for _, span := range s.solid.Spans(axis.Origin, axis.X, g.tolerance) {
			switch {
			case s.isVague || !part.IsSteel():
				passage.IsVague = passage.IsVague || span.To > 0 && span.From < length
			case span.To > g.slack:
				hasHole := span.From < length && g.isDrilled(s, axis, span.From, span.To, diameter)
				plies = append(plies, Ply{Part: n, From: span.From, To: span.To, HasHole: hasHole})
			}
			passage.IsBuried = passage.IsBuried || !s.isVague && span.From < -g.slack && span.To > underHead
		}
	}
	slices.SortFunc(plies, func(a, b Ply) int { return cmp.Or(cmp.Compare(a.From, b.From), a.Part-b.Part) })
	for _, ply := range plies {
		if ply.From < length-g.slack {
			passage.Plies = append(passage.Plies, ply)
		}
		isFirst := passage.Grip == 0 && ply.From < length
		if isFirst || ply.From <= passage.Grip+g.slack {
			passage.Grip = max(passage.Grip, ply.To)
		}
	}
	passage.IsSeated = !passage.IsBuried && len(passage.Plies) > 0 && plies[0].From <= -underHead
	return passage
}

// isDrilled tells whether holes take a shank through the steel between two points of its axis. A hole may be drilled
// from both faces, so each face is asked by itself.
func (g *Gauge) isDrilled(s *shape, axis geom.Frame, from, to, diameter float64) bool {
	const (
		inset     = 0.25 // of the thickness: a hole that stops short of this is not meant to go through
		tightness = 0.1  // of the diameter: a tapped hole is so much smaller than its bolt
	)
	radius := diameter/2 - max(g.slack, tightness*diameter)
	for _, share := range [...]float64{inset, 1 - inset} {
		point := axis.Point(geom.X.Scale(from + share*(to-from)))
		if !slices.ContainsFunc(s.holes, func(h hole) bool { return h.takes(point, radius) }) {
			return false
		}
	}
	return true
}

// hole is a small hole of a shape.
type hole struct {
	piece body.Piece
	box   geom.Box
	rim   []geom.Point
}

func newHole(piece body.Piece) hole {
	const segments = 16 // which leaves a rim within 2% of its radius
	return hole{piece: piece, box: piece.Bounds(), rim: piece.Profile.Region[0].Flatten(segments)}
}

// takes tells whether a point is in the hole, and at least radius from its side.
func (h *hole) takes(point geom.Vec, radius float64) bool {
	if !h.box.Meets(&geom.Box{Min: point, Max: point}, 0) {
		return false
	}
	local := h.piece.Frame.LocalPoint(point)
	flat := geom.P(local.X, local.Y)
	if local.Z < 0 || local.Z > h.piece.Depth || !geom.Encloses(h.rim, flat) {
		return false
	}
	for n, from := range h.rim {
		side := h.rim[(n+1)%len(h.rim)].Sub(from)
		share := math.Min(1, math.Max(0, flat.Sub(from).Dot(side)/side.Dot(side)))
		if flat.Sub(from.Add(side.Scale(share))).Length() < radius {
			return false
		}
	}
	return true
}
