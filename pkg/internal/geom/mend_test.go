package geom

import (
	"math"
	"testing"
)

func TestSmallFlawsAreMended(t *testing.T) {
	const tolerance = 2e-3
	plate := Rectangle(P(0, 0), P(200, 100))
	with := func(more ...Point) Region { return NewRegion(append(plate[:4:4], Polygon(more...)...)) }
	disc := func(x, y float64) Loop { return NewRegion(Circle(20)).Placed(Shift(P(x, y)))[0] }
	keyhole := []Point{P(0, 50), P(50, 50), P(50, 70), P(90, 70), P(90, 30), P(50, 30), P(50, 50), P(0, 50)}
	for name, c := range map[string]struct {
		region Region
		loops  int
		area   float64
	}{
		"an overrun":            {with(P(0.02, -0.02)), 1, 20000},
		"a crossed corner":      {with(P(0, -3), P(-3, 0)), 1, 20000},
		"a retraced start":      {with(P(0, 0), P(30, 0)), 1, 20000},
		"a spike":               {with(P(0, 50), P(-40, 50), P(0, 50)), 1, 20000},
		"a slit":                {with(P(0, 50), P(40, 50), P(0, 50)), 1, 20000},
		"a keyhole":             {with(keyhole...), 2, 18400},
		"an opening at an edge": {NewRegion(plate, Rectangle(P(0, 20), P(40, 60))), 1, 18400},
		"one in a corner": {
			NewRegion(plate, Rectangle(P(0, 0), P(40, 40)), disc(99, 50)), 2, 18400 - 400*math.Pi},
		"one over an edge":     {NewRegion(plate, disc(100, 0)), 1, 20000 - 200*math.Pi},
		"one tangent to it":    {NewRegion(plate, disc(100, 20)), 1, 20000 - 400*math.Pi},
		"one with a tip on it": {NewRegion(plate, Polygon(P(50, 0), P(70, 20), P(30, 20))), 1, 19600},
		"two side by side": {
			NewRegion(plate, Rectangle(P(20, 20), P(40, 40)), Rectangle(P(40, 30), P(60, 50))), 2, 19200},
		"two corner to corner": {
			NewRegion(plate, Rectangle(P(20, 20), P(40, 40)), Rectangle(P(40, 40), P(60, 60))), 2, 19200},
	} {
		mended, ok := c.region.Mended(tolerance)
		if c.region.Check(tolerance) == nil || !ok {
			t.Errorf("%s should fail its check, and be mended; mended: %v", name, ok)
		} else if len(mended) != c.loops || math.Abs(mended.Area()-c.area) > 1.5 || len(mended[0]) > 12 {
			t.Errorf("%s has area %v, want %v in %d loops: %v", name, mended.Area(), c.area, c.loops, mended)
		}
	}
}

func TestDoubtfulOutlinesAreNotMended(t *testing.T) {
	square := Rectangle(P(0, 0), P(10, 10))
	for name, region := range map[string]Region{
		"a bow tie":                NewRegion(Polygon(P(0, 0), P(10, 10), P(10, 0), P(0, 6))),
		"a line":                   NewRegion(Polygon(P(0, 0), P(5, 0), P(10, 0))),
		"a point":                  NewRegion(Polygon(P(0, 0))),
		"nothing":                  NewRegion(Polygon()),
		"a hole outside":           NewRegion(square, Rectangle(P(20, 2), P(22, 4))),
		"a hole against the edge":  NewRegion(square, Rectangle(P(10, 2), P(12, 4))),
		"a hole in a hole":         NewRegion(square, Rectangle(P(1, 1), P(9, 9)), Rectangle(P(4, 4), P(5, 5))),
		"a hole from side to side": NewRegion(square, Rectangle(P(0, 4), P(10, 6))),
	} {
		if mended, ok := region.Mended(1e-3); ok {
			t.Errorf("%s becomes %v", name, mended)
		}
	}
}

func TestAnArcThatGrazesBetweenItsChordsIsFoundAndMended(t *testing.T) {
	const tolerance = 2e-3
	disc := func(x, y, turn float64) Loop {
		way := P(1, 0).Turn(turn)
		return NewRegion(Circle(20)).Placed(Placement{P(x, y), way, way.Left()})[0]
	}
	plate := Rectangle(P(0, 0), P(200, 100))
	tip := Polygon(P(112, 66), P(130, 70), P(115, 90))
	for turn := 0.03; turn < 0.2; turn += 0.04 {
		for name, c := range map[string]struct {
			region  Region
			touches bool
		}{
			"an edge":          {NewRegion(plate, disc(100, 20, turn)), true},
			"just over it":     {NewRegion(plate, disc(100, 19.98, turn)), true},
			"another opening":  {NewRegion(plate, disc(100, 40, turn), disc(124, 72, -turn)), true},
			"a corner":         {NewRegion(plate, disc(100, 50, turn), tip), true},
			"just clear of it": {NewRegion(plate, disc(100, 20.02, turn)), false},
		} {
			exact := c.region.WithGrazes(tolerance)
			near(t, name+"'s area with its grazes", exact.Area(), c.region.Area())
			if touches := exact.Check(tolerance) != nil; touches != c.touches {
				t.Errorf("%s, turned by %v: touches is %v", name, turn, touches)
			}
			mended, ok := exact.Mended(tolerance)
			if !ok || math.Abs(mended.Area()-c.region.Area()) > 1.5 {
				t.Errorf("%s, turned by %v, is mended to %v", name, turn, mended)
			}
		}
	}
}
