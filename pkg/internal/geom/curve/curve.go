// Package curve holds curves with the parameters that ISO 10303-42 gives them, and turns any stretch of one into a
// path of lines and circular arcs. It knows neither CIS/2 nor IFC.
package curve

import (
	"errors"
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Curve has a point for each parameter in its range.
type Curve interface {
	// At returns the point at a parameter in the range.
	At(t float64) geom.Vec
	Range() Range
	// Nearest returns the parameter, in the range, of the point that is nearest to p.
	Nearest(p geom.Vec) float64
	// breaks returns the parameters, in order, between which the curve is smooth.
	breaks() []float64
	// trace adds the legs from one parameter in the range up to a higher one.
	trace(out *tracer, from, to float64)
}

// Range is the parameters that a curve has. Its limits are infinite if the curve has no ends.
type Range struct {
	From, To float64
	Closed   bool // the curve ends where it starts, so a stretch may run on past that point
}

var endless = Range{From: math.Inf(-1), To: math.Inf(1)}

// Length returns the difference of the limits.
func (r Range) Length() float64 { return r.To - r.From }

// Bounded tells whether the curve has a length.
func (r Range) Bounded() bool { return !math.IsInf(r.Length(), 0) }

// roundingShare is how far a parameter may be off, as a share of its range: files write pi with five digits or more.
const roundingShare = 1e-5

// Admit returns the parameter in the range that t stands for. It fails if the curve has no such point.
func (r Range) Admit(t float64) (float64, error) {
	slack := roundingShare * r.Length()
	switch {
	case t >= r.From-slack && t <= r.To+slack:
		return r.clamp(t), nil
	case r.Closed:
		return r.wrap(t), nil
	}
	return 0, fmt.Errorf("it has no point at parameter %.6g, but only from %.6g to %.6g", t, r.From, r.To)
}

func (r Range) clamp(t float64) float64 { return min(max(t, r.From), r.To) }

// wrap brings any parameter of a closed curve into the range, and clamps that of an open one.
func (r Range) wrap(t float64) float64 {
	if r.Closed && (t < r.From || t > r.To) {
		t -= r.Length() * math.Floor((t-r.From)/r.Length())
	}
	return r.clamp(t)
}

// Stray is how far, in tolerances, the arcs that stand for another kind of curve may lie from it.
const Stray = 10

// MostLegs bounds a path, which curves made of curves could otherwise multiply without end.
const MostLegs = 100_000

var (
	errEndless  = errors.New("the curve has no ends, and nothing trims it")
	errTooLong  = fmt.Errorf("the curve needs more than %d pieces", MostLegs)
	errNoLength = errors.New("the curve has no length")
)

// Whole returns the path of a bounded curve.
func Whole(c Curve, tolerance float64) (geom.Path, error) {
	r := c.Range()
	if !r.Bounded() {
		return nil, errEndless
	}
	return Stretch(c, r.From, r.To, tolerance)
}

// Stretch returns the path from one parameter to another, which runs backward if the second is the lower. On a closed
// curve they may lie outside its range.
func Stretch(c Curve, from, to, tolerance float64) (geom.Path, error) {
	out := tracer{tolerance: tolerance}
	out.add(c, from, to)
	switch {
	case out.full():
		return nil, errTooLong
	case len(out.path) == 0:
		return nil, errNoLength
	}
	return out.path, nil
}

// Tangent returns the unit direction in which the parameter grows.
func Tangent(c Curve, t float64) geom.Vec {
	const step = 1e-5 // of the range: small against any bend, and large against rounding
	r := c.Range()
	h := step * min(r.Length(), max(1, math.Abs(t)))
	return c.At(r.wrap(t + h)).Sub(c.At(r.wrap(t - h))).Unit()
}

// tracer gathers a path.
type tracer struct {
	path      geom.Path
	tolerance float64
	steps     int
}

// full tells whether so much has been done that the path must be given up.
func (out *tracer) full() bool {
	const stepsPerLeg = 4 // fitting tries about two spans for each pair of arcs that it keeps
	return len(out.path) > MostLegs || out.steps > stepsPerLeg*MostLegs
}

// add traces a curve between any two parameters.
func (out *tracer) add(c Curve, from, to float64) {
	if to < from {
		first := len(out.path)
		out.add(c, to, from)
		copy(out.path[first:], out.path[first:].Reversed())
		return
	}
	r := c.Range()
	if _, round := c.(Circle); round && to-from <= r.Length()*(1+rounding) {
		c.trace(out, from, to) // Passing its start is no reason to break an arc.
		return
	}
	if !r.Closed {
		c.trace(out, r.clamp(from), r.clamp(to))
		return
	}
	start := r.wrap(from)
	for end := to + (start - from); end > start && !out.full(); end -= r.Length() {
		out.steps++
		if stop := min(end, r.To); stop-start > rounding*r.Length() {
			c.trace(out, start, stop)
		}
		start = r.From
	}
}

// rounding is the share of a number that arithmetic alone may be off by.
const rounding = 1e-12

// meet tells whether a curve's ends are so near that it is meant to be closed.
func meet(start, end geom.Vec, tolerance float64) bool { return start.Distance(end) <= Stray*tolerance }
