package body

import (
	"errors"
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// hook runs 100 along x, and then turns a quarter toward +y with a radius of 50.
func hook() *Spine {
	bend := geom.Arc(v(100, 0, 0), v(100, 50, 0), geom.Z, math.Pi/2)
	return NewSpine(append(geom.Polyline(geom.Vec{}, v(100, 0, 0)), bend...), fine)
}

func TestASpineHasAFrameAtEachDistance(t *testing.T) {
	spine := hook()
	near(t, "the length", spine.Length(), 100+25*math.Pi, 1e-9)
	frame := spine.Rolled([]float64{0, 250}, []float64{0, math.Pi}).At(125)
	sin, cos := math.Sincos(0.5)
	if off := frame.Origin.Distance(v(100+50*sin, 50-50*cos, 0)) + frame.Z.Distance(v(sin, -cos, 0)); off > 1e-9 {
		t.Errorf("the frame is %v, want one half a radian round the bend, and rolled by a quarter turn", frame)
	}
	roll, ok := spine.RollToward(spine.Length(), v(1, 5, 1))
	if _, along := spine.RollToward(0, geom.X); !ok || along {
		t.Error("only a direction across the axis should give a roll")
	}
	near(t, "the roll", roll, math.Pi/4, 1e-9)
}

func TestATaperFollowsItsSpine(t *testing.T) {
	spine := hook()
	ends := []float64{0, spine.Length()}
	pieces, err := spine.Tapered([]Section{rectangle(-5, 0, 5, 10), rectangle(-5, 0, 5, 30)}, ends)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "the volume", pieces[0].Volume(), 200*spine.Length(), 0.002)
	wantBounds(t, pieces[0], v(0, -5, 0), v(155, 50, 30))
	wide := rectangle(0, 0, 60, 10)
	if _, err := spine.Tapered([]Section{wide, wide}, ends); !errors.Is(err, ErrTightBend) {
		t.Errorf("a section wider than its bend: %v", err)
	}
}
