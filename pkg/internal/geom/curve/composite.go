package curve

import (
	"math"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Segment is a bounded curve as a part of a composite.
type Segment struct {
	Curve    Curve
	Reversed bool
	Length   float64 // how much of the composite's range it takes
	start    float64
}

// onCurve returns the parameter of the segment's curve for one of the composite.
func (s *Segment) onCurve(t float64) float64 {
	share := 0.0
	if t >= s.start+s.Length {
		share = 1
	} else if t > s.start {
		share = (t - s.start) / s.Length
	}
	if s.Reversed {
		share = 1 - share
	}
	r := s.Curve.Range()
	return r.From*(1-share) + r.To*share
}

// onComposite is the inverse of onCurve.
func (s *Segment) onComposite(t float64) float64 {
	r := s.Curve.Range()
	share := 0.0
	if r.Length() > 0 {
		share = (t - r.From) / r.Length()
	}
	if s.Reversed {
		share = 1 - share
	}
	return s.start + share*s.Length
}

type composite struct {
	segments []Segment
	limits   Range
}

// Composite returns one or more segments set end to end. Its parameter runs from 0 through each of them in turn.
func Composite(segments []Segment, tolerance float64) (Curve, error) {
	c := &composite{segments: segments}
	for n := range segments {
		if !segments[n].Curve.Range().Bounded() {
			return nil, errEndless
		}
		segments[n].start = c.limits.To
		c.limits.To += segments[n].Length
	}
	c.limits.Closed = c.limits.To > 0 && meet(c.At(0), c.At(c.limits.To), tolerance)
	return c, nil
}

func (c *composite) Range() Range { return c.limits }

func (c *composite) At(t float64) geom.Vec {
	n := sort.Search(len(c.segments)-1, func(n int) bool { return c.segments[n+1].start > t })
	return c.segments[n].Curve.At(c.segments[n].onCurve(t))
}

func (c *composite) Nearest(p geom.Vec) float64 {
	best := closest{distance: math.Inf(1)}
	for n := range c.segments {
		s := &c.segments[n]
		best.consider(c, s.onComposite(s.Curve.Nearest(p)), p)
	}
	return best.parameter
}

func (c *composite) breaks() (breaks []float64) {
	for n := range c.segments {
		s := &c.segments[n]
		breaks = append(breaks, s.start)
		for _, t := range s.Curve.breaks() {
			breaks = append(breaks, s.onComposite(t))
		}
	}
	sort.Float64s(breaks)
	return breaks
}

func (c *composite) trace(out *tracer, from, to float64) {
	for n := range c.segments {
		if s := &c.segments[n]; from < s.start+s.Length && to > s.start && !out.full() {
			out.add(s.Curve, s.onCurve(from), s.onCurve(to))
		}
	}
}
