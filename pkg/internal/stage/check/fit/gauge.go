package fit

import (
	"iter"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/boxtree"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

const (
	// slackMM is the gap or the overlap at which faces still lie on each other. It is just over a sixteenth of an inch,
	// to which detailers round, and more than tables of sections differ by.
	slackMM = 1.7
	// widestHoleMM is that for the largest anchor rods. A wider void is an opening.
	widestHoleMM = 110
	// unknownReachMM is how far from its axis a part without a body may have steel.
	unknownReachMM = 300
)

// Gauge measures models. It remembers shapes and pairs by their content, so it serves several readings of one model.
type Gauge struct {
	mm, slack, tolerance float64

	shapes recent[guid.GUID, *shape]
	pairs  recent[pairKey, Meeting]
}

// NewGauge returns a gauge for a model with this millimetre and this tolerance.
func NewGauge(mm, tolerance float64) *Gauge {
	return &Gauge{mm: mm, slack: slackMM * mm, tolerance: tolerance}
}

// recent is a cache of what was last used. A plant repeats its parts close together, so a small one serves.
type recent[K comparable, V any] struct{ newer, older map[K]V }

const recentEntries = 2048

func (r *recent[K, V]) get(key K, work func() V) V {
	value, known := r.newer[key]
	if known {
		return value
	}
	value, known = r.older[key]
	if !known {
		value = work()
	}
	if r.newer == nil || len(r.newer) >= recentEntries {
		r.older = r.newer
		r.newer = map[K]V{}
	}
	r.newer[key] = value
	return value
}

// shape is a part's type, ready to be measured.
type shape struct {
	solid  *solid.Solid
	holes  []hole
	volume float64
	middle geom.Vec
	isCut  bool
	// isVague says that the solid is only a box round where the steel may be. It holds what is near, and has no faults.
	isVague bool
}

func (g *Gauge) shapeOf(part *Item) *shape {
	return g.shapes.get(part.Type.GUID, func() *shape { return g.newShape(part.Type) })
}

func (g *Gauge) newShape(t *steel.Type) *shape {
	if t.Body == nil && t.Quantities.GrossVolume > 0 { // Its cuts leave nothing.
		return &shape{solid: solid.Union(), isCut: true}
	}
	if t.Body == nil {
		return g.vagueShape(t)
	}
	isSheet := len(t.Makeup.Sections) == 0
	how := body.Roughening{WidestHole: widestHoleMM * g.mm, IsSheet: isSheet, Tolerance: g.tolerance}
	rough, err := t.Body.Rough(how)
	if err != nil {
		return g.vagueShape(t)
	}
	s := &shape{solid: rough.Solid, volume: rough.Solid.Volume(), middle: rough.Solid.Middle(), isCut: rough.IsCut}
	for _, piece := range rough.Holes {
		s.holes = append(s.holes, newHole(piece))
	}
	return s
}

func (g *Gauge) vagueShape(t *steel.Type) *shape {
	box := g.reachOf(t)
	outline := geom.Rectangle(geom.P(box.Min.X, box.Min.Y), geom.P(box.Max.X, box.Max.Y))
	block := body.Extrusion(body.Outline(outline), geom.World, box.Min.Z, box.Max.Z)
	return &shape{solid: block.Cutter(g.tolerance), isVague: true}
}

// reachOf returns a box, in a part's frame, outside which it has no steel.
func (g *Gauge) reachOf(t *steel.Type) geom.Box {
	box := ownBounds(t)
	if t.Body == nil {
		margin := geom.V(1, 1, 1).Scale(unknownReachMM * g.mm)
		box = box.With(box.Min.Sub(margin), box.Max.Add(margin))
	}
	return box
}

// PartsNear yields the numbers of the parts whose boxes come within gap of a box.
func (g *Gauge) PartsNear(m *Model, box geom.Box, gap float64) iter.Seq[int] {
	if m.index == nil {
		boxes := make([]geom.Box, len(m.Parts))
		for n, part := range m.Parts {
			boxes[n] = g.reachOf(part.Type).Placed(part.Frame)
		}
		m.index = boxtree.New(boxes)
	}
	return m.index.Near(box, gap)
}

// MiddleOf returns a point in the world near a part's centre of gravity.
func (g *Gauge) MiddleOf(part *Item) geom.Vec { return part.Frame.Point(g.shapeOf(part).middle) }

// Make says how far a part is worked.
type Make struct {
	IsKnown  bool // it has a solid that could be measured
	IsCut    bool // by more than holes
	HasHoles bool
}

// MakeOf tells how far a part is worked.
func (g *Gauge) MakeOf(part *Item) Make {
	s := g.shapeOf(part)
	return Make{IsKnown: s.volume > 0, IsCut: s.isCut, HasHoles: len(s.holes) > 0}
}
