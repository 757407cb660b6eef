package geom

import (
	"math"
	"testing"
)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*(1+math.Abs(want))) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestFramesComposeAndInvert(t *testing.T) {
	frame, _ := FrameZX(V(1, 2, 3), V(5, 0, 0), V(7, 1, 0))
	near(t, "a placed point's error", frame.Point(V(10, 20, 30)).Distance(V(31, 12, 23)), 0)
	child := Upright(V(4, 5, 6), V(1, 2, 2))
	near(t, "the round trip's error", frame.Local(frame.Place(child)).Point(V(1, 1, 1)).Distance(child.Point(V(1, 1, 1))), 0)
	if _, ok := FrameZX(Vec{}, Z, Z.Scale(-2)); ok {
		t.Error("parallel axes make a frame")
	}
}

func TestArcsAreMeasuredExactly(t *testing.T) {
	half := Region{{{Point: P(3, 0), Bulge: 1}, {Point: P(-3, 0)}}}
	near(t, "a half disc's area", half.Area(), 4.5*math.Pi)
	near(t, "its centroid", half.Centroid().Y, 4/math.Pi)
	near(t, "its height", half[0].Bounds().Max.Y, 3)
	near(t, "a rounded rectangle's area", RoundedRectangle(10, 6, 2).Area(), 60-(4-math.Pi)*4)
	near(t, "a bent strip's area", Thicken([]Point{P(0, 0), P(10, 0), P(10, 5)}, 2).Area(), 30)
	near(t, "an arc's length", Arc(V(2, 0, 0), Vec{}, Z, 5).Length(), 10)
}

func TestImpossibleRegionsAreRefused(t *testing.T) {
	square := Rectangle(P(0, 0), P(10, 10))
	for name, region := range map[string]Region{
		"a bow tie":            NewRegion(Polygon(P(0, 0), P(10, 10), P(10, 0), P(0, 6))),
		"a line":               NewRegion(Polygon(P(0, 0), P(5, 0), P(10, 0))),
		"a hole outside":       NewRegion(square, Rectangle(P(20, 2), P(22, 4))),
		"a hole over the edge": NewRegion(square, Rectangle(P(8, 2), P(12, 4))),
		"a hole in a hole":     NewRegion(square, Rectangle(P(1, 1), P(9, 9)), Rectangle(P(4, 4), P(5, 5))),
	} {
		if region.Check(1e-3) == nil {
			t.Errorf("%s passes", name)
		}
	}
	if err := NewRegion(square, Rectangle(P(2, 2), P(4, 4))).Check(1e-3); err != nil {
		t.Error(err)
	}
}

func TestConvexPartsCoverTheRegion(t *testing.T) {
	region := NewRegion(Polygon(P(0, 0), P(10, 0), P(10, 3), P(4, 3), P(4, 9), P(0, 9)), Rectangle(P(1, 1), P(2, 5)))
	area := 0.0
	for _, part := range ConvexParts(region.Flatten(8), 1e-6) {
		area += Polygon(part...).Area()
	}
	near(t, "the parts' area", area, 30+24-4)
}
