package compare

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/compare/nearest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

const (
	// toleranceMM is more than rounding to 0.1 mm or 0.001 in makes of a point, and less than a shop works to.
	toleranceMM = 0.2
	// leverMM is the distance at which a direction is compared: toleranceMM there is a ninth of a degree.
	leverMM = 100
	// valueShare is how far apart two values may be, if each is rounded to four digits in its own unit.
	valueShare = 1e-3
)

func isSameLength(a, b float64) bool { return math.Abs(a-b) < toleranceMM }

func isSamePoint(a, b geom.Vec) bool { return a.Distance(b) < toleranceMM }

func isSameDirection(a, b geom.Vec) bool { return a.Distance(b)*leverMM < toleranceMM }

func isSameValue(a, b float64) bool { return math.Abs(a-b) <= valueShare*max(math.Abs(a), math.Abs(b)) }

// landmark is a point that helps to fix a shape: a corner, the middle of an arc, or the centre of a circle.
type landmark struct {
	at     geom.Vec
	radius float64 // of a circle, which is the same however it is turned
}

func (l landmark) isSame(other landmark) bool {
	return isSamePoint(l.at, other.at) && isSameLength(l.radius, other.radius)
}

// landmarks fix a shape, in any order.
type landmarks []landmark

func landmarksAt(points ...geom.Vec) landmarks {
	marks := make(landmarks, len(points))
	for n, p := range points {
		marks[n].at = p
	}
	return marks
}

// placed returns the landmarks moved out of a frame.
func (l landmarks) placed(frame geom.Frame) landmarks {
	moved := slices.Clone(l)
	for n := range moved {
		moved[n].at = frame.Point(moved[n].at)
	}
	return moved
}

// isSame tells whether each landmark of either has its like in the other.
func (l landmarks) isSame(other landmarks) bool {
	return slices.EqualFunc(l, other, landmark.isSame) || l.covers(other) && other.covers(l)
}

func (l landmarks) covers(other landmarks) bool {
	points := make([]geom.Vec, len(l))
	for n, mark := range l {
		points[n] = mark.at
	}
	tree := nearest.NewTree(points)
	for _, wanted := range other {
		n, found := tree.Take(wanted.at, toleranceMM, func(n int) bool { return l[n].isSame(wanted) })
		if !found {
			return false
		}
		tree.Restore(n)
	}
	return true
}
