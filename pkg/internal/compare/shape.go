package compare

import (
	"fmt"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// shape is a type's body as landmarks, in the product's frame. Unlike a type's GUID, they allow for rounding.
type shape struct {
	stock, holes, cuts landmarks

	holeSizes []float64 // the width of each hole, the smallest first
	cutCount  int
	centre    geom.Vec
	box       geom.Box // of the stock
	likeness  string   // mostly the same for types that are alike
}

// shapeMaker gathers a shape from a body in its export's unit.
type shapeMaker struct {
	shape shape
	scale float64 // to millimetres
}

func newShape(t *steel.Type, scale float64) *shape {
	m := shapeMaker{scale: scale}
	s := &m.shape
	m.addStock(t)
	s.box = geom.NoBox
	for _, mark := range s.stock {
		s.box = s.box.With(mark.at)
	}
	s.centre = s.box.Centre()
	if t.Body != nil && !t.Class.IsFastener() {
		for _, cut := range t.Body.Cuts {
			m.addCut(cut)
		}
	}
	slices.Sort(s.holeSizes)
	sizes := [...]float64{t.Diameter * scale, t.Length * scale, s.box.Size().Length()}
	s.likeness = fmt.Sprintf("%s %.0f %d %d", sectionNames(t.Makeup), sizes, len(s.holeSizes), s.cutCount)
	return s
}

func (m *shapeMaker) addStock(t *steel.Type) {
	s := &m.shape
	switch {
	case t.Class.IsFastener() && (t.Diameter > 0 || t.Body == nil): // It is the same however far it is screwed in.
		s.stock = landmarksAt(geom.Vec{}, geom.X.Scale(leverMM))
	case t.Body != nil:
		for _, piece := range t.Body.Pieces {
			m.addPiece(piece, len(t.Makeup.Sections) == 0)
		}
	case len(t.Axis) > 0:
		for _, p := range t.Axis {
			s.stock = append(s.stock, landmark{at: p.Scale(m.scale)})
			s.stock = append(s.stock, landmark{at: p.Scale(m.scale).Add(geom.Z.Scale(leverMM))}) // for its roll
		}
	default:
		s.stock = landmarksAt(geom.Vec{}, geom.X.Scale(leverMM), geom.Z.Scale(leverMM))
	}
}

// addPiece takes the voids of a plate's outline as holes and cuts, and those of a section as part of it.
func (m *shapeMaker) addPiece(piece body.Piece, isPlate bool) {
	if piece.Mesh != nil {
		m.shape.stock = append(m.shape.stock, m.corners(piece)...)
		return
	}
	for n, loop := range piece.Profile.Region {
		if n > 0 && isPlate {
			m.addOpening(piece, loop)
		} else {
			m.shape.stock = append(m.shape.stock, m.swept(piece, loop)...)
		}
	}
}

func (m *shapeMaker) addCut(cut body.Piece) {
	s := &m.shape
	switch {
	case cut.IsHalfSpace(): // Its own origin could be anywhere on its plane.
		normal := cut.Frame.Z
		foot := s.centre.Add(normal.Scale(cut.Frame.Origin.Scale(m.scale).Sub(s.centre).Dot(normal)))
		s.cuts = append(s.cuts, landmarksAt(foot, foot.Add(normal.Scale(leverMM)))...)
		s.cutCount++
	case cut.Mesh != nil:
		s.cuts = append(s.cuts, m.corners(cut)...)
		s.cutCount++
	default:
		for _, loop := range cut.Profile.Region {
			m.addOpening(cut, loop)
		}
	}
}

func (m *shapeMaker) addOpening(piece body.Piece, loop geom.Loop) {
	s := &m.shape
	if radius, isHole := holeRadius(loop); isHole {
		s.holes = append(s.holes, m.swept(piece, loop)...)
		s.holeSizes = append(s.holeSizes, 2*radius*m.scale)
	} else {
		s.cuts = append(s.cuts, m.swept(piece, loop)...)
		s.cutCount++
	}
}

// holeRadius tells a round or slotted hole: its arcs make a full turn, and it has two straight sides at most.
func holeRadius(loop geom.Loop) (radius float64, isHole bool) {
	const slotSides = 2
	turned, sides := 0.0, 0
	radius = math.Inf(1)
	for n, edge := range loop {
		if edge.Bulge == 0 {
			sides++
			continue
		}
		_, own, angle := loop.Arc(n)
		radius = min(radius, own)
		turned += angle
	}
	return radius, sides <= slotSides && isSameValue(math.Abs(turned), 2*math.Pi)
}

func (m *shapeMaker) corners(piece body.Piece) landmarks {
	marks := landmarksAt(piece.Mesh.Points...)
	for n := range marks {
		marks[n].at = marks[n].at.Scale(m.scale)
	}
	return marks
}

// swept returns the landmarks of a loop at both ends of an extrusion.
func (m *shapeMaker) swept(piece body.Piece, loop geom.Loop) (marks landmarks) {
	add := func(p geom.Point, radius float64) {
		for _, depth := range []float64{0, piece.Depth} {
			at := piece.Frame.Point(geom.V(p.X, p.Y, depth))
			marks = append(marks, landmark{at.Scale(m.scale), radius * m.scale})
		}
	}
	if centre, radius, isCircle := circleOf(loop); isCircle {
		add(centre, radius)
		return marks
	}
	for n, edge := range loop {
		add(edge.Point, 0)
		if edge.Bulge != 0 {
			add(loop.Middle(n), 0)
		}
	}
	return marks
}

// circleOf tells a circle by its area, which no other loop of its perimeter has.
func circleOf(loop geom.Loop) (centre geom.Point, radius float64, isCircle bool) {
	const allButRounding = 1 - 1e-9
	radius = loop.Perimeter() / (2 * math.Pi)
	if loop[0].Bulge == 0 || math.Abs(loop.Area()) < math.Pi*radius*radius*allButRounding {
		return geom.Point{}, 0, false
	}
	centre, _, _ = loop.Arc(0)
	return centre, radius, true
}

// isSameIn tells whether two shapes are the same steel, each in its frame.
func (s *shape) isSameIn(frame geom.Frame, other *shape, otherFrame geom.Frame) bool {
	relative := frame.Local(otherFrame)
	return isSamePoint(s.centre, relative.Point(other.centre)) &&
		s.stock.isSame(other.stock.placed(relative)) &&
		s.holes.isSame(other.holes.placed(relative)) &&
		s.cuts.isSame(other.cuts.placed(relative))
}
