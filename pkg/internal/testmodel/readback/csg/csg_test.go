package csg

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

var v = geom.V

func rectangle(x, y, width, height float64) []geom.Vec {
	return []geom.Vec{v(x, y, 0), v(x+width, y, 0), v(x+width, y+height, 0), v(x, y+height, 0)}
}

func prism(z, height float64, outer []geom.Vec, holes ...[]geom.Vec) Solid {
	return Extrusion(NewRegion(outer, holes...), geom.World.At(v(0, 0, z)), v(0, 0, height))
}

func TestSolidsHaveTheVolumesOfArithmetic(t *testing.T) {
	cube := prism(0, 10, rectangle(0, 0, 10, 10))
	shifted := prism(5, 10, rectangle(5, 5, 10, 10))
	tube := prism(0, 10, rectangle(0, 0, 10, 10), rectangle(2, 2, 6, 6))
	rod := prism(-1, 12, Arc(v(5, 5, 0), v(8, 5, 0), 2*math.Pi)[1:])
	leaning := Extrusion(NewRegion(rectangle(0, 0, 2, 2)), geom.World, v(10, 0, 10))
	o, x, y, z := v(0, 0, 0), v(6, 0, 0), v(0, 6, 0), v(0, 0, 6)
	corner := Polyhedron([][]geom.Vec{{o, y, x}, {o, x, z}, {o, z, y}, {x, y, z}})
	// A quarter turn about y takes x to -z.
	bend := Revolution(NewRegion(rectangle(10, 0, 2, 4)), geom.World, Axis{Direction: geom.Y}, math.Pi/2)
	for _, c := range []struct {
		name       string
		solid      Solid
		volume     float64
		steel, air geom.Vec
	}{
		{"leaning", leaning, 40, v(10, 1, 9), v(1, 1, 9)},
		{"difference", Difference(cube, shifted), 875, v(4, 6, 6), v(6, 6, 6)},
		{"union", Union(cube, shifted), 1875, v(14, 14, 14), v(1, 14, 14)},
		{"bored", Difference(cube, rod), 1000 - 90*math.Pi, v(8.1, 5, 5), v(7.9, 5, 5)},
		{"hollow cutter", Difference(cube, tube), 360, v(5, 5, 5), v(1, 5, 5)},
		{"clipped tube", Clip(tube, v(5, 5, 5), v(1, 0, 1)), 320, v(1, 5, 8), v(9, 5, 2)},
		{"faceted cutter", Difference(cube, corner), 1000 - 36, v(3, 3, 1), v(1, 1, 1)},
		{"bend", bend, 8 * 11 * math.Pi / 2, v(7.8, 1, -7.8), v(7.8, 1, 7.8)},
		{"clipped bend", Clip(bend, v(0, 1, 0), geom.Y), 2 * 11 * math.Pi / 2, v(11, 0.5, -1), v(11, 2, -1)},
	} {
		if got := c.solid.Volume(); !(math.Abs(got-c.volume) < 2e-4*c.volume) {
			t.Errorf("%s has the volume %v, want %v", c.name, got, c.volume)
		}
		if !c.solid.Contains(c.steel) || c.solid.Contains(c.air) {
			t.Errorf("%s should contain %v and not %v", c.name, c.steel, c.air)
		}
	}
}
