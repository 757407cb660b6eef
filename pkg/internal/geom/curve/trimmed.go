package curve

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// End is a place on a curve, given by its Parameter or, if IsPoint, by its Point.
type End struct {
	Parameter float64
	Point     geom.Vec
	IsPoint   bool
}

// trimmed is a stretch of its basis. Its own parameter runs from 0, at the same pace.
type trimmed struct {
	basis      Curve
	start, end End // each with its parameter and its point
	sense      float64
	limits     Range
}

var errOffCurve = errors.New("its ends are not on the curve that it trims")

// Trim returns the stretch of a curve between two ends. On a closed curve it runs the way that forward says, and all
// the way round if the ends are one. On an open curve there is only one way.
func Trim(basis Curve, start, end End, forward bool, tolerance float64) (Curve, error) {
	if line, straight := basis.(Line); straight && start.IsPoint && end.IsPoint {
		basis = lineThrough(line, start.Point, end.Point)
	}
	t := &trimmed{basis: basis, sense: 1}
	var err error
	if t.start, err = locate(basis, start); err != nil {
		return nil, err
	}
	if t.end, err = locate(basis, end); err != nil {
		return nil, err
	}
	r := basis.Range()
	run := t.end.Parameter - t.start.Parameter
	if r.Closed && !forward || !r.Closed && run < 0 {
		t.sense = -1
	}
	t.limits.To = run * t.sense
	endsMeet := meet(t.start.Point, t.end.Point, tolerance)
	if r.Closed {
		t.limits.To = aroundOnce(t.limits.To, r.Length(), endsMeet)
	}
	t.limits.Closed = endsMeet && !meet(t.start.Point, t.At(t.limits.To/2), tolerance)
	if !t.endsFit() {
		return nil, errOffCurve
	}
	return t, nil
}

// lineThrough returns the line through two points, at the pace of another. Exporters often give a trimmed line any
// direction, and mean the points.
func lineThrough(line Line, from, to geom.Vec) Line {
	return Line{from, to.Sub(from).Unit().Scale(cmp.Or(line.Step.Length(), 1))}
}

// locate gives an end both its parameter and its point.
func locate(c Curve, end End) (_ End, err error) {
	if end.IsPoint {
		end.Parameter = c.Nearest(end.Point)
		return end, nil
	}
	end.Parameter, err = c.Range().Admit(end.Parameter)
	end.Point = c.At(end.Parameter)
	return end, err
}

// aroundOnce returns how far a parameter must go on around a closed curve, to have changed by run.
func aroundOnce(run, period float64, endsMeet bool) float64 {
	const sliver = 0.01 // Ends that meet with more of the curve between them are a crossing of a figure of eight.
	offWhole := math.Abs(math.Remainder(run, period)) / period
	if offWhole < roundingShare || endsMeet && offWhole < sliver {
		return period
	}
	return run - period*math.Floor(run/period)
}

// endsFit tells whether the ends lie on the basis, but for coarse rounding.
func (t *trimmed) endsFit() bool {
	const coarse = 0.02 // of the curve's size
	size := t.start.Point.Distance(t.At(t.limits.To/2)) + t.start.Point.Distance(t.end.Point)
	if circle, round := t.basis.(Circle); round {
		size = circle.Radius
	}
	off := func(end End) float64 { return end.Point.Distance(t.basis.At(end.Parameter)) }
	return max(off(t.start), off(t.end)) <= coarse*size
}

func (t *trimmed) Range() Range { return t.limits }

// onBasis returns the basis's parameter for one of this curve, not yet wrapped into its range.
func (t *trimmed) onBasis(own float64) float64 { return t.start.Parameter + t.sense*own }

// own is the inverse of onBasis.
func (t *trimmed) own(onBasis float64) float64 {
	own := (onBasis - t.start.Parameter) * t.sense
	if r := t.basis.Range(); r.Closed && own < 0 {
		own += r.Length()
	}
	return own
}

func (t *trimmed) At(own float64) geom.Vec { return t.basis.At(t.basis.Range().wrap(t.onBasis(own))) }

func (t *trimmed) Nearest(p geom.Vec) float64 {
	own := t.own(t.basis.Nearest(p))
	switch {
	case own >= 0 && own <= t.limits.To:
		return own
	case p.Distance(t.start.Point) <= p.Distance(t.end.Point):
		return 0
	}
	return t.limits.To
}

func (t *trimmed) breaks() (breaks []float64) {
	for _, onBasis := range t.basis.breaks() {
		if own := t.own(onBasis); own > 0 && own < t.limits.To {
			breaks = append(breaks, own)
		}
	}
	slices.Sort(breaks)
	return breaks
}

// trace keeps the points that were given as ends: the next curve starts there, however the file rounded them.
func (t *trimmed) trace(out *tracer, from, to float64) {
	first := len(out.path)
	out.add(t.basis, t.onBasis(from), t.onBasis(to))
	if len(out.path) == first {
		return
	}
	if from == 0 && t.start.IsPoint {
		out.path[first].From = t.start.Point
	}
	if to == t.limits.To && t.end.IsPoint {
		out.path[len(out.path)-1].To = t.end.Point
	}
}
