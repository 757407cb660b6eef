package curve

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

const tolerance = 1e-3

var v = geom.V

func must(c Curve, err error) Curve {
	if err != nil {
		panic(err)
	}
	return c
}

func at(t float64) End                           { return End{Parameter: t} }
func through(x, y float64) End                   { return End{Point: v(x, y, 0), IsPoint: true} }
func whole(c Curve) Segment                      { return Segment{Curve: c, Length: c.Range().Length()} }
func open(p ...geom.Vec) Curve                   { return Polyline(p, tolerance) }
func trim(c Curve, a, b End, forward bool) Curve { return must(Trim(c, a, b, forward, tolerance)) }

var (
	square   = open(v(0, 0, 0), v(100, 0, 0), v(100, 100, 0), v(0, 100, 0), v(0, 0, 0))
	circle   = Circle{geom.World, 100}
	parabola = []geom.Vec{v(0, 0, 0), v(1000, 0, 0), v(2000, 1000, 0)} // y = x * x / 4000
	// hook runs down x = 100 to the circle, and a quarter of the way round it, clockwise.
	hook = must(Composite([]Segment{
		whole(open(v(100, 50, 0), v(100, 0, 0))),
		{Curve: trim(circle, at(-math.Pi/2), at(0), true), Reversed: true, Length: 90},
	}, tolerance))
)

func TestStretchesHaveTheirEndsMiddlesAndLengths(t *testing.T) {
	const diagonal = 100 / math.Sqrt2
	parabolaLength := 1000 * (math.Sqrt2 + math.Asinh(1))
	quarter := []geom.Vec{v(100, 0, 0), v(100, 100, 0), v(0, 100, 0)}
	wide := []geom.Vec{v(-1000, 0, 0), v(1000, 0, 0), v(3000, 2000, 0)}
	steps := []geom.Vec{v(0, 0, 0), v(10, 0, 0), v(20, 0, 0), v(20, 10, 0), v(20, 20, 0)}
	mirror := geom.Similarity{Axes: geom.Frame{Origin: v(1, 0, 0), X: geom.X, Y: v(0, -1, 0), Z: geom.Z}, Scale: 2}
	for name, c := range map[string]struct {
		curve           Curve
		start, via, end geom.Vec
		length          float64
	}{
		"a line, backward": {trim(Line{v(1, 0, 0), v(0, 5, 0)}, at(4), at(2), false),
			v(1, 20, 0), v(1, 15, 0), v(1, 10, 0), 10},
		"a polyline": {trim(square, at(0.5), at(2.5), true), v(50, 0, 0), v(100, 50, 0), v(50, 100, 0), 200},
		"a polyline, past its start": {trim(square, through(50, 0), through(20, 100), false),
			v(50, 0, 0), v(0, 50, 0), v(20, 100, 0), 170},
		"an arc, past its start": {trim(circle, through(0, -100), at(math.Pi/2), true),
			v(0, -100, 0), v(100, 0, 0), v(0, 100, 0), 100 * math.Pi},
		"all of a circle": {trim(circle, at(0), at(6.28319), true),
			v(100, 0, 0), v(0, -100, 0), v(100, 0, 0), 200 * math.Pi},
		"a trimmed arc": {trim(trim(circle, at(math.Pi), at(0), false), at(math.Pi/2), at(math.Pi), true),
			v(0, 100, 0), v(diagonal, diagonal, 0), v(100, 0, 0), 50 * math.Pi},
		"a composite": {trim(hook, at(46), through(100, 20), false),
			v(diagonal, -diagonal, 0), v(100, 0, 0), v(100, 20, 0), 25*math.Pi + 20},
		// Half the perimeter of an ellipse with semi-axes 2 and 1 is 4.84422411.
		"half an ellipse": {trim(Ellipse(geom.World, 200, 100), through(0, 100), through(0, -100), false),
			v(0, 100, 0), v(160, 60, 0), v(0, -100, 0), 484.422411},
		"a parabola": {trim(Parabola(geom.World, 1000), at(0), through(1000, 2000), true),
			v(0, 0, 0), v(250, 1000, 0), v(1000, 2000, 0), parabolaLength},
		"a Bezier curve": {must(Spline(Bezier(2, 3), parabola, nil, tolerance)),
			v(0, 0, 0), v(1000, 250, 0), v(2000, 1000, 0), parabolaLength},
		"two Bezier curves": {must(Spline(Bezier(2, 5), steps, nil, tolerance)),
			v(0, 0, 0), v(20, 0, 0), v(20, 20, 0), 40},
		"a uniform spline": {must(Spline(Uniform(2, 3), wide, nil, tolerance)),
			v(0, 0, 0), v(1000, 250, 0), v(2000, 1000, 0), parabolaLength},
		"a quasi-uniform spline": {must(Spline(QuasiUniform(1, 5), steps, nil, tolerance)),
			v(0, 0, 0), v(20, 0, 0), v(20, 20, 0), 40},
		"a rational spline": {must(Spline(Bezier(2, 3), quarter, []float64{1, 1 / math.Sqrt2, 1}, tolerance)),
			v(100, 0, 0), v(60, 80, 0), v(0, 100, 0), 50 * math.Pi},
		"a mirrored replica": {trim(Replica(circle, mirror), at(0), through(1, -200), true),
			v(201, 0, 0), v(121, -160, 0), v(1, -200, 0), 100 * math.Pi},
		"an offset": {trim(must(Offset(circle, 50, geom.Z)), at(0), through(0, 50), true),
			v(50, 0, 0), v(30, 40, 0), v(0, 50, 0), 25 * math.Pi},
	} {
		path, err := Whole(c.curve, tolerance)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		start, end := path[0].From, path[len(path)-1].To
		if start.Distance(c.start) > tolerance || end.Distance(c.end) > tolerance {
			t.Errorf("%s runs from %v to %v, want %v to %v", name, start, end, c.start, c.end)
		}
		if math.Abs(path.Length()-c.length) > Stray*tolerance {
			t.Errorf("%s is %v long, want %v", name, path.Length(), c.length)
		}
		if off := distanceTo(path, c.via); off > Stray*tolerance {
			t.Errorf("%s misses %v by %v", name, c.via, off)
		}
		if found := c.curve.At(c.curve.Nearest(c.via)); found.Distance(c.via) > tolerance {
			t.Errorf("%s: the point nearest to %v is %v", name, c.via, found)
		}
	}
}

func distanceTo(path geom.Path, p geom.Vec) float64 {
	least := math.Inf(1)
	for _, leg := range path {
		least = min(least, distance(leg, p))
	}
	return least
}

func TestArcsStayWithinTheStatedDistance(t *testing.T) {
	twisted := []geom.Vec{v(0, 0, 0), v(900, 0, 0), v(900, 900, 300), v(0, 900, 600), v(0, 0, 900), v(0, 0, 900)}
	for name, c := range map[string]Curve{
		"a thin ellipse":    Ellipse(geom.World, 5000, 20),
		"a hyperbola":       trim(Hyperbola(geom.World, 300, 400), at(-2), at(1), true),
		"a spline in space": must(Spline(QuasiUniform(3, 6), twisted, nil, tolerance)),
	} {
		path, err := Whole(c, tolerance)
		if err != nil || len(path) > 200 {
			t.Fatalf("%s has %d legs, %v", name, len(path), err)
		}
		for n := range 300 {
			p := c.At(c.Range().From + c.Range().Length()*float64(n)/300)
			if off := distanceTo(path, p); off > Stray*tolerance {
				t.Errorf("%s is %v from its path at %v", name, off, p)
			}
		}
	}
	if p := Hyperbola(geom.World, 300, 400).At(math.Ln2); p.Distance(v(375, 300, 0)) > 1e-9 {
		t.Errorf("the hyperbola is at %v", p)
	}
}

func TestImpossibleCurvesFail(t *testing.T) {
	second := func(_ Curve, err error) error { return err }
	_, endless := Whole(Parabola(geom.World, 1), tolerance)
	_, long := Stretch(square, 0, 1e9, tolerance)
	for name, err := range map[string]error{
		"an offset corner":          second(Offset(square, 5, geom.Z)),
		"no ends":                   endless,
		"too many turns":            long,
		"beyond its range":          second(Trim(open(parabola...), at(0), at(2.1), true, tolerance)),
		"off the circle":            second(Trim(circle, at(0), through(0, 103), true, tolerance)),
		"too few knots":             second(Spline(Basis{2, []float64{0, 0, 1, 1}}, parabola, nil, tolerance)),
		"falling knots":             second(Spline(Basis{2, []float64{1, 1, 1, 0, 0, 0}}, parabola, nil, tolerance)),
		"a weight of zero":          second(Spline(Bezier(2, 3), parabola, []float64{1, 0, 1}, tolerance)),
		"a line as a segment":       second(Composite([]Segment{{Curve: Line{Step: geom.X}}}, tolerance)),
		"a degree that is too high": second(Spline(Uniform(3, 3), parabola, nil, tolerance)),
	} {
		if err == nil {
			t.Errorf("%s passes", name)
		}
	}
}
