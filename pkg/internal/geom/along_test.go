package geom_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

func sameVec(t *testing.T, what string, got, want geom.Vec) {
	t.Helper()
	if !(got.Distance(want) < 1e-9) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

// hook runs 3 along x, turns a corner to run 1 along y, and then rises through a quarter circle with a radius of 2.
func hook() geom.Path {
	straight := geom.Polyline(geom.Vec{}, geom.V(3, 0, 0), geom.V(3, 1, 0))
	return append(straight, geom.Arc(geom.V(3, 1, 0), geom.V(3, 1, 2), geom.X, math.Pi/2)...)
}

func TestFramesAreCarriedAlongAPath(t *testing.T) {
	sin30, cos30 := 0.5, math.Sqrt(3)/2
	tilted := geom.V(0, 0.6, 0.8)
	for distance, want := range map[float64][3]geom.Vec{
		-1:            {{}, geom.X, tilted},
		2:             {geom.V(2, 0, 0), geom.X, tilted},
		3.25:          {geom.V(3, 0.25, 0), geom.Y, geom.V(-0.6, 0, 0.8)},
		4 + math.Pi/3: {geom.V(3, 2, 2-2*cos30), geom.V(0, cos30, sin30), geom.V(-0.6, -0.8*sin30, 0.8*cos30)},
		99:            {geom.V(3, 3, 2), geom.Z, geom.V(-0.6, -0.8, 0)},
	} {
		frame := hook().Carry(tilted, distance)
		sameVec(t, "the point", frame.Origin, want[0])
		sameVec(t, "its x", frame.X, want[1])
		sameVec(t, "its z", frame.Z, want[2])
	}
}

func TestPathsFindTheirNearestPoints(t *testing.T) {
	for point, want := range map[geom.Vec][2]float64{
		geom.V(1, 0, -5):                   {1, 5},
		geom.V(-3, -4, 0):                  {0, 5},
		geom.V(3, 3.5, 2-2.5*math.Sqrt(3)): {4 + math.Pi/3, 3},
		geom.V(3, 3, 9):                    {4 + math.Pi, 7},
	} {
		distance, gap := hook().Nearest(point)
		sameVec(t, "the distance and the gap", geom.V(distance, gap, 0), geom.V(want[0], want[1], 0))
	}
}

func TestRefittedPathsKeepTheirArcs(t *testing.T) {
	shift := geom.V(1, 2, 3)
	moved := hook().Refitted(shift, geom.V(3, 3, 2).Add(shift))
	sameVec(t, "the centre", moved[2].Centre, geom.V(4, 3, 5))
	sameVec(t, "the axis and the angle", moved[2].Axis.Scale(moved[2].Angle), geom.X.Scale(math.Pi/2))
	stretched := hook()[:2].Refitted(geom.Vec{}, geom.V(3, 1, 8))
	sameVec(t, "the corner, three quarters along", stretched[1].From, geom.V(3, 0, 6))
}

func TestOverlapsHaveTheirAreas(t *testing.T) {
	p := geom.P
	square := [][]geom.Point{{p(0, 0), p(4, 0), p(4, 4), p(0, 4)}}
	for _, c := range []struct {
		name   string
		rings  [][]geom.Point
		area   float64
		pieces int
	}{
		{"a triangle", [][]geom.Point{{p(1, 1), p(7, 1), p(1, 3)}}, 4.5, 1},
		{"a neighbour", [][]geom.Point{{p(4, 0), p(6, 0), p(6, 4), p(4, 4)}}, 0, 0},
		{"a corner cut out", [][]geom.Point{{p(1, 1), p(5, 1), p(5, 2), p(2, 2), p(2, 6), p(1, 6)}}, 5, 2},
		{"a hole", [][]geom.Point{square[0], {p(1, 1), p(1, 2), p(3, 2), p(3, 1)}}, 14, 4},
	} {
		pieces, area := geom.Overlap(c.rings, square, 1e-9), 0.0
		for _, piece := range pieces {
			area += geom.Polygon(piece...).Area()
		}
		if math.Abs(area-c.area) > 1e-9 || len(pieces) != c.pieces {
			t.Errorf("%s: %d pieces of area %v, want %d of %v", c.name, len(pieces), area, c.pieces, c.area)
		}
	}
}
