package curve

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// MostDegree is the highest degree of a spline. Common modelling programs stop there too.
const MostDegree = 25

// Basis is the degree and the knots of a B-spline. A knot stands in the list as often as its multiplicity says.
type Basis struct {
	Degree int
	Knots  []float64
}

// Uniform returns the basis for so many poles whose knots are single, one apart, and start at minus the degree.
func Uniform(degree, poles int) Basis {
	knots := make([]float64, poles+degree+1)
	for n := range knots {
		knots[n] = float64(n - degree)
	}
	return Basis{degree, knots}
}

// QuasiUniform returns the uniform basis with its end knots repeated, so that the curve runs from pole to pole.
func QuasiUniform(degree, poles int) Basis {
	basis := Uniform(degree, poles)
	for n, knot := range basis.Knots {
		basis.Knots[n] = min(max(knot, 0), float64(poles-degree))
	}
	return basis
}

// Bezier returns the basis of Bezier curves set end to end, each with a range of 1. The degree is above zero.
func Bezier(degree, poles int) Basis {
	knots := []float64{0}
	pieces := (poles - 1) / degree
	for n := range pieces + 1 {
		knots = append(knots, slices.Repeat([]float64{float64(n)}, degree)...)
	}
	return Basis{degree, append(knots, float64(pieces))}
}

// Check fails unless the basis suits so many poles.
func (b Basis) Check(poles int) error {
	switch {
	case b.Degree < 1 || b.Degree > MostDegree || poles <= b.Degree:
		return fmt.Errorf("its degree must be from 1 to %d, and below its number of control points", MostDegree)
	case len(b.Knots) != poles+b.Degree+1:
		return fmt.Errorf("it has %d knots, but its degree and control points need %d", len(b.Knots), poles+b.Degree+1)
	case !slices.IsSorted(b.Knots) || b.Range().Length() <= 0:
		return errors.New("its knots do not rise")
	}
	return nil
}

// Range returns the parameters for which the basis is complete.
func (b Basis) Range() Range {
	return Range{From: b.Knots[b.Degree], To: b.Knots[len(b.Knots)-1-b.Degree]}
}

// Breaks returns each knot of the range once.
func (b Basis) Breaks() []float64 {
	return slices.Compact(slices.Clone(b.Knots[b.Degree : len(b.Knots)-b.Degree]))
}

// Shares returns the first pole that bears on a parameter, and the shares of that one and the next Degree poles.
func (b Basis) Shares(t float64) (first int, shares [MostDegree + 1]float64) {
	r := b.Range()
	t = r.clamp(t)
	span := sort.Search(len(b.Knots), func(n int) bool { return b.Knots[n] > t || b.Knots[n] == r.To }) - 1
	// The recurrence of Cox and de Boor: at each degree, every share is divided between two neighbours.
	shares[0] = 1
	for degree := 1; degree <= b.Degree; degree++ {
		carried := 0.0
		for n := range degree {
			low, high := b.Knots[span+n+1-degree], b.Knots[span+n+1]
			passed := shares[n] * (t - low) / (high - low)
			shares[n] += carried - passed
			carried = passed
		}
		shares[degree] = carried
	}
	return span - b.Degree, shares
}

// CheckWeights fails unless there are no weights, or a positive one for each pole.
func CheckWeights(weights []float64, poles int) error {
	if weights != nil && (len(weights) != poles || slices.Min(weights) <= 0) {
		return errors.New("it needs a weight above zero for each control point")
	}
	return nil
}

// Spline returns a B-spline, which is rational unless weights is nil.
func Spline(basis Basis, poles []geom.Vec, weights []float64, tolerance float64) (Curve, error) {
	if err := basis.Check(len(poles)); err != nil {
		return nil, err
	}
	if err := CheckWeights(weights, len(poles)); err != nil {
		return nil, err
	}
	at := func(t float64) geom.Vec {
		first, shares := basis.Shares(t)
		var sum geom.Vec
		total := 0.0
		for n, share := range shares[:basis.Degree+1] {
			if weights != nil {
				share *= weights[first+n]
			}
			sum = sum.Add(poles[first+n].Scale(share))
			total += share
		}
		return sum.Scale(1 / total)
	}
	limits := basis.Range()
	limits.Closed = meet(at(limits.From), at(limits.To), tolerance)
	return &smooth{at: at, limits: limits, corners: basis.Breaks()}, nil
}
