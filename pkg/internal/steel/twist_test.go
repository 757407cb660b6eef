package steel

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

func TestUntwistFindsTheNearestPlane(t *testing.T) {
	rectangle := [4]geom.Point{geom.P(1, 1), geom.P(5, 1), geom.P(5, 4), geom.P(1, 4)}
	for _, c := range []struct {
		name        string
		places      [4]geom.Point
		given, want [4]float64
	}{
		{"plane", [4]geom.Point{geom.P(0, 0), geom.P(6, 1), geom.P(4, 5), geom.P(1, 3)},
			[4]float64{1, 10, -6, -6}, [4]float64{1, 10, -6, -6}}, // 1 + 2x - 3y
		{"twisted", rectangle, [4]float64{0, 0, 8, 0}, [4]float64{-2, 2, 6, 2}},
		{"barely", rectangle, [4]float64{100, 100, 100.004, 100}, [4]float64{99.999, 100.001, 100.003, 100.001}},
		{"rounded", rectangle, [4]float64{100, 100, 100.0001, 100}, [4]float64{100, 100, 100.0001, 100}},
	} {
		corners := make([]Sample, len(c.places))
		for n := range corners {
			corners[n].Local = c.places[n]
			corners[n].Along.Z = c.given[n]
		}
		if twisted := Untwist(corners); twisted != (c.given != c.want) {
			t.Errorf("%s: twisted is %t", c.name, twisted)
		}
		for n, corner := range corners {
			if math.Abs(corner.Along.Z-c.want[n]) > 1e-9 {
				t.Errorf("%s: corner %d has %v, want %v", c.name, n, corner.Along.Z, c.want[n])
			}
		}
	}
}
