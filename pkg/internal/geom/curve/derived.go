package curve

import (
	"errors"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

type replica struct {
	original Curve
	by       geom.Similarity
}

// Replica returns a curve's image, which keeps its parameters.
func Replica(original Curve, by geom.Similarity) Curve { return &replica{original, by} }

func (r *replica) At(t float64) geom.Vec      { return r.by.Point(r.original.At(t)) }
func (r *replica) Range() Range               { return r.original.Range() }
func (r *replica) Nearest(p geom.Vec) float64 { return r.original.Nearest(r.by.Original(p)) }
func (r *replica) breaks() []float64          { return r.original.breaks() }

func (r *replica) trace(out *tracer, from, to float64) {
	first := len(out.path)
	tolerance := out.tolerance
	out.tolerance /= r.by.Scale
	out.add(r.original, from, to)
	out.tolerance = tolerance
	for n := first; n < len(out.path); n++ {
		out.path[n] = r.by.Leg(out.path[n])
	}
}

// Offset returns the curve that keeps a distance from another, on its left as seen from where up points. It keeps the
// other's parameters. It fails if the other has a corner, where no direction is its left.
func Offset(basis Curve, distance float64, up geom.Vec) (Curve, error) {
	const (
		aside  = 1e-4 // of the range: beyond what Tangent looks at, on either side of a break
		corner = 0.05 // radians, which no smooth curve turns in so short a way
	)
	r := basis.Range()
	for _, t := range basis.breaks() {
		before, after := Tangent(basis, r.wrap(t-aside*r.Length())), Tangent(basis, r.wrap(t+aside*r.Length()))
		if before.Distance(after) > corner {
			return nil, errors.New("it is offset from a curve with a corner")
		}
	}
	return &smooth{
		at: func(t float64) geom.Vec {
			return basis.At(t).Add(up.Cross(Tangent(basis, t)).Unit().Scale(distance))
		},
		limits:  r,
		corners: basis.breaks(),
		around:  func(p geom.Vec) Range { return about(basis.Nearest(p)) },
	}, nil
}
