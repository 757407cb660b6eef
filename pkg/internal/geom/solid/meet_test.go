package solid_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

func brick(from, to geom.Vec) *solid.Solid {
	outline := []geom.Point{{X: from.X, Y: from.Y}, {X: to.X, Y: from.Y}, {X: to.X, Y: to.Y}, {X: from.X, Y: to.Y}}
	return solid.Prism([][]geom.Point{outline}, geom.World.At(geom.V(0, 0, from.Z)), to.Z-from.Z)
}

func TestHowABrickMeetsAStep(t *testing.T) {
	const gap, tolerance = 1.5, 0.001
	v := geom.V
	// The step is 100 by 40 by 30, less the top 20 of its last 60.
	cutter := brick(v(40, -5, 10), v(105, 45, 35))
	step, err := brick(v(0, 0, 0), v(100, 40, 30)).Without([]*solid.Solid{cutter}, tolerance)
	if err != nil || math.Abs(step.Volume()-72000) > 1e-6 {
		t.Fatalf("the step has volume %v, %v", step.Volume(), err)
	}
	quarterTurn := geom.Frame{X: geom.Y, Y: geom.X.Scale(-1), Z: geom.Z}
	for _, c := range []struct {
		name             string
		corner           geom.Vec // the least of a brick that is then 20 by 50 by 8
		overlap, contact float64
		isNear           bool
	}{
		{"in the corner", v(40, 10, 10), 0, 20*30 + 8*30, true},
		{"just above the tread", v(70, 10, 11), 0, 20 * 30, true},
		{"just sunk in it", v(70, 10, 9), 0, 20 * 30, true},
		{"sunk in it", v(90, 10, 7), 10 * 30 * 3, 0, true},
		{"within, where its cells meet", v(20, 10, 10), 20 * 30 * 8, 0, true},
		{"near", v(70, 10, 14), 0, 0, true},
		{"clear", v(70, 10, 16), 0, 0, false},
	} {
		quarterTurn.Origin = c.corner.Add(v(20, 0, 0))
		other := brick(v(0, 0, 0), v(50, 20, 8)).PlacedNear(quarterTurn, step.Box, gap)
		contact := 0.0
		for area := range step.Contacts(other, gap, tolerance) {
			contact += area
		}
		overlap, isNear := step.Common(other, gap, tolerance).Volume(), step.Approaches(other, 5, tolerance)
		if math.Abs(overlap-c.overlap) > 1e-6 || math.Abs(contact-c.contact) > 1e-6 || isNear != c.isNear {
			t.Errorf("%s: overlap %v, contact %v, near %t", c.name, overlap, contact, isNear)
		}
		if step.IsNear(c.corner, 5) != c.isNear {
			t.Errorf("%s: its corner is judged wrongly", c.name)
		}
	}
}
