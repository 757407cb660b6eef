package steel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// roundedTwist is the share of the largest value below which a twist is only rounding.
const roundedTwist = 1e-6

// Untwist moves the values at the four corners of a pressure onto the plane that fits them best. It tells whether
// they were off it. Any other number of samples is left as it is.
func Untwist(corners []Sample) bool {
	if len(corners) != 4 {
		return false
	}
	weights := twistWeights(corners)
	var twist geom.Vec
	squares, largest := 0.0, 0.0
	for n, corner := range corners {
		twist = twist.Add(corner.Along.Scale(weights[n]))
		squares += weights[n] * weights[n]
		largest = max(largest, corner.Along.Length())
	}
	if twist.Length() <= roundedTwist*largest*math.Sqrt(squares) {
		return false
	}
	for n := range corners {
		corners[n].Along = corners[n].Along.Sub(twist.Scale(weights[n] / squares))
	}
	return true
}

// twistWeights returns weights whose sum with any plane of values is zero. Each is the area of the triangle of the
// other three corners, with signs that alternate.
func twistWeights(corners []Sample) (weights [4]float64) {
	sign := 1.0
	for n := range weights {
		a, b, c := corners[(n+1)%4].Local, corners[(n+2)%4].Local, corners[(n+3)%4].Local
		weights[n] = sign * b.Sub(a).Cross(c.Sub(a))
		sign = -sign
	}
	return weights
}
