package curve

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Line passes Origin at 0, and moves on by Step for each unit of its parameter.
type Line struct{ Origin, Step geom.Vec }

func (l Line) At(t float64) geom.Vec { return l.Origin.Add(l.Step.Scale(t)) }
func (l Line) Range() Range          { return endless }
func (l Line) breaks() []float64     { return nil }

func (l Line) Nearest(p geom.Vec) float64 {
	if l.Step == (geom.Vec{}) {
		return 0
	}
	return p.Sub(l.Origin).Dot(l.Step) / l.Step.Dot(l.Step)
}

func (l Line) trace(out *tracer, from, to float64) {
	out.path = append(out.path, geom.Leg{From: l.At(from), To: l.At(to)})
}

// Circle lies in its frame's x-y plane. Its parameter is the angle from x, in radians.
type Circle struct {
	Frame  geom.Frame
	Radius float64
}

var fullTurn = Range{To: 2 * math.Pi, Closed: true}

func (c Circle) At(t float64) geom.Vec { return c.Frame.Point(geom.P(c.Radius, 0).Turn(t).Vec()) }
func (c Circle) Range() Range          { return fullTurn }
func (c Circle) breaks() []float64     { return nil }

func (c Circle) Nearest(p geom.Vec) float64 {
	flat := c.Frame.Flat(p)
	return fullTurn.wrap(math.Atan2(flat.Y, flat.X))
}

func (c Circle) trace(out *tracer, from, to float64) {
	out.path = append(out.path, geom.Arc(c.At(from), c.Frame.Origin, c.Frame.Z, to-from)...)
}

// polyline passes its points at 0, 1, 2 and so on.
type polyline struct {
	points []geom.Vec
	closed bool
}

// Polyline returns the curve that joins two or more points, and passes them at 0, 1, 2 and so on.
func Polyline(points []geom.Vec, tolerance float64) Curve {
	closed := len(points) > 2 && meet(points[0], points[len(points)-1], tolerance)
	return &polyline{points, closed}
}

func (p *polyline) Range() Range { return Range{To: float64(len(p.points) - 1), Closed: p.closed} }

func (p *polyline) At(t float64) geom.Vec {
	n := int(t)
	if n >= len(p.points)-1 {
		return p.points[len(p.points)-1]
	}
	return p.points[n].Toward(p.points[n+1], t-float64(n))
}

func (p *polyline) Nearest(to geom.Vec) float64 {
	best := closest{distance: math.Inf(1)}
	for n, start := range p.points[:len(p.points)-1] {
		share := Line{start, p.points[n+1].Sub(start)}.Nearest(to)
		best.consider(p, float64(n)+min(max(share, 0), 1), to)
	}
	return best.parameter
}

func (p *polyline) breaks() []float64 {
	corners := make([]float64, len(p.points))
	for n := range corners {
		corners[n] = float64(n)
	}
	return corners
}

func (p *polyline) trace(out *tracer, from, to float64) {
	out.path = slices.Grow(out.path, int(to-from)+1)
	for from < to {
		next := min(math.Floor(from)+1, to)
		out.path = append(out.path, geom.Leg{From: p.At(from), To: p.At(next)})
		from = next
	}
}

// closest is the best parameter so far, in a search for the point of a curve that is nearest to another.
type closest struct{ parameter, distance float64 }

func (best *closest) consider(c Curve, t float64, to geom.Vec) {
	if distance := c.At(t).Distance(to); distance < best.distance {
		*best = closest{t, distance}
	}
}
