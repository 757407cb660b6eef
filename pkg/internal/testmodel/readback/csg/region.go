package csg

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// arcStep is the widest angle of a facet. Facets then stray from their arc by under a thousandth of its radius.
const arcStep = 2 * math.Pi / 64

// Arc returns points along an arc in the x-y plane, with both its ends. The others lie a little outside it, so that
// the facets enclose exactly the arc's area.
func Arc(centre, from geom.Vec, angle float64) []geom.Vec {
	count := max(2, math.Ceil(math.Abs(angle)/arcStep))
	step := math.Abs(angle) / count
	// With the points at k times the radius, the fan of triangles has the area a·k² + b·k, and the sector has c.
	a, b, c := (count-1)*math.Sin(step)/2, math.Sin(step/2), math.Abs(angle)/2
	k := 2 * c / (b + math.Sqrt(b*b+4*a*c))
	spoke := from.Sub(centre)
	points := []geom.Vec{from}
	for n := 0.5; n < count; n++ {
		points = append(points, centre.Add(spoke.Turn(geom.Z, angle*n/count).Scale(k)))
	}
	return append(points, centre.Add(spoke.Turn(geom.Z, angle)))
}

// Edges yields the two ends of each edge of a closed loop.
func Edges(loop []geom.Vec) iter.Seq2[geom.Vec, geom.Vec] {
	return func(yield func(from, to geom.Vec) bool) {
		for n, from := range loop {
			if !yield(from, loop[(n+1)%len(loop)]) {
				return
			}
		}
	}
}

// Region is an area of the x-y plane. Its outer loops run anticlockwise, and its holes clockwise.
type Region [][]geom.Vec

// NewRegion takes loops that run either way.
func NewRegion(outer []geom.Vec, holes ...[]geom.Vec) Region {
	region := append(Region{outer}, holes...)
	for n, loop := range region {
		if anticlockwise := geom.Normal(loop).Z > 0; anticlockwise != (n == 0) {
			slices.Reverse(loop)
		}
	}
	return region
}

// Moved returns the region placed in a frame of its plane. A left-handed frame mirrors it.
func (r Region) Moved(frame geom.Frame) Region {
	moved := make(Region, len(r))
	for n, loop := range r {
		moved[n] = mapped(loop, frame.Point)
		if frame.X.Cross(frame.Y).Z < 0 {
			slices.Reverse(moved[n])
		}
	}
	return moved
}

// Area returns the region's area.
func (r Region) Area() float64 {
	area := 0.0
	for _, loop := range r {
		area += geom.Normal(loop).Z / 2
	}
	return area
}

// Centroid returns the region's centre of area.
func (r Region) Centroid() geom.Vec {
	var moment geom.Vec
	for _, loop := range r {
		for from, to := range Edges(loop) {
			moment = moment.Add(from.Add(to).Scale(from.Cross(to).Z / 6))
		}
	}
	return moment.Scale(1 / r.Area())
}

// Box returns the region's extents.
func (r Region) Box() geom.Box { return geom.NoBox.With(slices.Concat(r...)...) }

// Contains tells whether a point is in the region, whatever its z.
func (r Region) Contains(point geom.Vec) bool {
	inside := false
	for _, e := range r.edgesAcross(point.Y) {
		if e.xAt(point.Y) < point.X {
			inside = !inside
		}
	}
	return inside
}

type edge struct{ from, to geom.Vec }

func (e edge) xAt(y float64) float64 {
	return e.from.X + (e.to.X-e.from.X)*(y-e.from.Y)/(e.to.Y-e.from.Y)
}

// edgesAcross returns the edges that cross a level, from left to right.
func (r Region) edgesAcross(y float64) []edge {
	var across []edge
	for _, loop := range r {
		for from, to := range Edges(loop) {
			if (from.Y > y) != (to.Y > y) {
				across = append(across, edge{from, to})
			}
		}
	}
	slices.SortFunc(across, func(a, b edge) int { return cmp.Compare(a.xAt(y), b.xAt(y)) })
	return across
}

// convexParts returns the region whole if it is convex, and otherwise as trapezoids between its corners' levels.
func (r Region) convexParts() [][]geom.Vec {
	if len(r) == 1 && isConvex(r[0]) {
		return r
	}
	var levels []float64
	for _, point := range slices.Concat(r...) {
		levels = append(levels, point.Y)
	}
	slices.Sort(levels)
	var parts [][]geom.Vec
	for n := 1; n < len(levels); n++ {
		low, high := levels[n-1], levels[n]
		if high-low < onPlane {
			continue
		}
		for sides := range slices.Chunk(r.edgesAcross((low+high)/2), 2) {
			left, right := sides[0], sides[1]
			parts = append(parts, []geom.Vec{
				{X: left.xAt(low), Y: low}, {X: right.xAt(low), Y: low},
				{X: right.xAt(high), Y: high}, {X: left.xAt(high), Y: high},
			})
		}
	}
	return parts
}

func isConvex(loop []geom.Vec) bool {
	for from, to := range Edges(loop) {
		if from.Distance(to) < onPlane {
			continue
		}
		side := planeThrough(from, to.Sub(from).Cross(geom.Z))
		if _, highest := side.span(loop); highest > onPlane {
			return false
		}
	}
	return true
}

func mapped(points []geom.Vec, move func(geom.Vec) geom.Vec) []geom.Vec {
	moved := make([]geom.Vec, len(points))
	for n, point := range points {
		moved[n] = move(point)
	}
	return moved
}
