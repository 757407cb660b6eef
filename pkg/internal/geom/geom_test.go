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
	back := frame.Local(frame.Place(child))
	near(t, "the round trip's error", back.Point(V(1, 1, 1)).Distance(child.Point(V(1, 1, 1))), 0)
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
	angle := Polygon(P(0, 0), P(10, 0), P(10, 3), P(4, 3), P(4, 9), P(0, 9))
	region := NewRegion(angle, Rectangle(P(1, 1), P(2, 5)))
	area := 0.0
	for _, part := range ConvexParts(region.Flatten(8), 1e-6) {
		area += Polygon(part...).Area()
	}
	near(t, "the parts' area", area, 30+24-4)
}

func TestAMirroredRegionKeepsItsMeasures(t *testing.T) {
	half := Region{{{Point: P(3, 0), Bulge: 1}, {Point: P(-3, 0)}}}
	mirrored := half.Placed(Placement{Origin: P(1, 2), X: P(1, 0), Y: P(0, -1)})
	near(t, "the area", mirrored.Area(), 4.5*math.Pi)
	near(t, "the centroid", mirrored.Centroid().Y, 2-4/math.Pi)
	near(t, "the perimeter", mirrored[0].Perimeter(), 6+3*math.Pi)
	aboutX, aboutY := NewRegion(Rectangle(P(5, 5), P(7, 11))).SecondMoments()
	near(t, "a rectangle's greater moment", aboutX, 2*6*6*6/12)
	near(t, "its lesser moment", aboutY, 6*2*2*2/12)
	near(t, "a hexagon's area", RegularPolygon(6, 2).Area(), 2*math.Sqrt(3))
}

func TestAPathClosesIntoALoop(t *testing.T) {
	path := append(Polyline(V(0, 0, 0), V(1, 0, 0), V(2, 0, 0)), Arc(V(2, 0, 0), Vec{}, Z, math.Pi/2)...)
	loop := path.Loop(World, 1e-6)
	near(t, "a quarter disc's corners", float64(len(loop)), 3)
	near(t, "its area", loop.Area(), math.Pi)
	near(t, "its area, run backward", path.Reversed().Loop(World, 1e-6).Area(), -math.Pi)
	stations := path.Stations(8, 1e-3)
	near(t, "the stations", float64(len(stations)), 5)
	near(t, "the error of the way into the corner", stations[2].In.Distance(X), 0)
	near(t, "that of the way out", stations[2].Out.Distance(Y), 0)
	near(t, "that of the arc's middle", stations[3].At.Distance(V(math.Sqrt2, math.Sqrt2, 0)), 0)
}

func TestMembersStandUpright(t *testing.T) {
	near(t, "the error of a rafter's z", Upright(Vec{}, V(4, 0, 3)).Z.Distance(V(-0.6, 0, 0.8)), 0)
	near(t, "the error of a column's z", Upright(Vec{}, Z).Z.Distance(X), 0)
}

func TestAWideArcGetsChordsEnough(t *testing.T) {
	arc := Arc(V(50_000, 0, 0), Vec{}, Z, 0.05)
	points := arc.Points(48, 1e-3)
	if sag := 50_000 - points[0].Toward(points[1], 0.5).Length(); sag > 5 || sag < 2.5 {
		t.Errorf("a chord strays by %v, want just under 5", sag)
	}
	part := append(Polyline(V(50_000, -100, 0), V(50_000, 0, 0)), arc...).Part(40, 600)
	near(t, "a part's length", part.Length(), 560)
	near(t, "its start", part[0].From.Y, -60)
	near(t, "its end", part[1].To.Y, 50_000*math.Sin(0.01))
}

func TestABalancedPolygonHasItsLoopsArea(t *testing.T) {
	for _, loop := range []Loop{Circle(3), RoundedRectangle(10, 6, 2), {{P(0, 0), -0.01}, {P(9, 0), 0}, {P(0, 9), 0}}} {
		near(t, "the area", Polygon(loop.Balanced(16)...).Area(), loop.Area())
	}
}
