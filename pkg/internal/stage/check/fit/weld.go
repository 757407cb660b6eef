package fit

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// weldReachMM is how far from the steel the path of a weld may be, beside its own size. It allows for a root gap.
const weldReachMM = 5

// WeldedBy returns the numbers of the parts that a weld or a stud touches.
func (g *Gauge) WeldedBy(m *Model, weld *Item) (parts []int) {
	points, reach := g.courseOf(weld)
	for n := range g.PartsNear(m, geom.NoBox.With(points...), reach) {
		part := m.Parts[n]
		s := g.shapeOf(part).solid
		if slices.ContainsFunc(points, func(p geom.Vec) bool { return s.IsNear(part.Frame.LocalPoint(p), reach) }) {
			parts = append(parts, n)
		}
	}
	return parts
}

// courseOf returns points along a weld in the world, and how near the steel must come to one.
func (g *Gauge) courseOf(weld *Item) (points []geom.Vec, reach float64) {
	const mostPoints = 16 // of its path; the middles between them are added
	t := weld.Type
	reach = weldReachMM * g.mm
	if t.Weld != nil {
		reach += max(t.Weld.Leg, t.Weld.Throat)
	}
	switch {
	case t.Class == steel.Stud:
		return []geom.Vec{weld.Frame.Origin}, reach
	case len(t.Axis) == 0:
		box := weld.Bounds()
		return []geom.Vec{box.Centre()}, reach + box.Size().Length()/2
	}
	for n := 0; n < len(t.Axis); n += 1 + len(t.Axis)/mostPoints {
		point := weld.Frame.Point(t.Axis[n])
		if n > 0 {
			points = append(points, point.Toward(points[len(points)-1], 0.5))
		}
		points = append(points, point)
	}
	return points, reach
}
