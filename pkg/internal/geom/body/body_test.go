package body

import (
	"bytes"
	"errors"
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

var (
	p, v = geom.P, geom.V
	fine = Fineness{Segments: 24, Tolerance: 1e-3}
)

func near(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)+1e-9) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func rectangle(y0, z0, y1, z1 float64) Section {
	return Section{{Profile: Outline(geom.Rectangle(p(y0, z0), p(y1, z1))), Placement: geom.Unmoved}}
}

// plate is 100 by 50 by 10, from the origin.
func plate(cuts ...Piece) *Body {
	return &Body{Pieces: rectangle(0, 0, 50, 10).Straight(100), Cuts: cuts}
}

func drill(diameter, x, y float64) Piece {
	return Extrusion(Disc(diameter), geom.World.At(v(x, y, 0)), -1, 11)
}

func wantBounds(t *testing.T, piece Piece, low, high geom.Vec) {
	t.Helper()
	if box := piece.Facets(fine.Segments).Bounds(); box.Min.Distance(low)+box.Max.Distance(high) > 1e-6 {
		t.Errorf("the piece fills %v, want %v to %v", box, low, high)
	}
}

func TestNetVolumeTakesHolesAtTheirTrueArea(t *testing.T) {
	b := plate(drill(20, 30, 25), drill(20, 200, 25), HalfSpace(v(90, 0, 0), geom.X), drill(10, 30, 25))
	settled, err := b.Settle(fine.Tolerance)
	if err != nil || len(b.Cuts) != 2 {
		t.Fatalf("%d cuts are left, %v; want the first hole and the end", len(b.Cuts), err)
	}
	farOneMisses := len(settled.Missed) == 1 && settled.Missed[0].Frame.Origin.X == 200
	if !farOneMisses || len(settled.Redundant) != 1 || settled.Parted {
		t.Errorf("one hole should miss and one repeat another: %+v", settled)
	}
	near(t, "the gross volume", b.Volume(), 50_000, 1e-9)
	near(t, "the net volume", settled.Net, 45_000-1000*math.Pi, 1e-9)
	finished, err := b.Finished(fine)
	if err != nil || !finished.Faceted() || b.Faceted() {
		t.Fatalf("only the finished body should be faceted: %v", err)
	}
	polygon := 24 * 100 * math.Sin(2*math.Pi/24) / 2
	near(t, "the faceted volume", finished.Volume(), 45_000-10*polygon, 1e-9)
}

func TestCutsThatTakeEverythingFail(t *testing.T) {
	b := plate(HalfSpace(v(-1, 0, 0), geom.X))
	if _, err := b.Finished(fine); !errors.Is(err, solid.ErrEmpty) {
		t.Errorf("finishing: %v", err)
	}
	if _, err := b.Settle(fine.Tolerance); !errors.Is(err, solid.ErrEmpty) {
		t.Errorf("settling: %v", err)
	}
}

func TestAMirroredSectionFillsTheSameLength(t *testing.T) {
	mirrored := rectangle(10, 0, 30, 5).Placed(geom.Placement{X: p(-1, 0), Y: p(0, 1)})
	wantBounds(t, mirrored.Straight(100)[0], v(0, -30, 0), v(100, -10, 5))
	both := append(mirrored, rectangle(0, 0, 10, 30)...)
	near(t, "the area", both.Area(), 400, 1e-9)
	near(t, "the centroid's y", both.Centroid().X, (100*-20+300*5)/400.0, 1e-9)
	near(t, "the width", both.Bounds().Size().X, 40, 1e-9)
}

func TestSweepsFollowTheirPaths(t *testing.T) {
	inside := rectangle(0, 0, 20, 10) // to the left of a path that turns left
	arc := geom.Arc(v(100, 0, 0), geom.Vec{}, geom.Z, math.Pi/2)
	pieces, err := inside.Along(arc, fine)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "a quarter ring", pieces[0].Volume(), 200*90*math.Pi/2, 1e-9)
	near(t, "its facets", pieces[0].Mesh.Volume(), 200*90*math.Pi/2, 0.005)
	wantBounds(t, pieces[0], geom.Vec{}, v(100, 100, 10))

	pieces, err = inside.Along(geom.Polyline(geom.Vec{}, v(100, 0, 0), v(100, 50, 0)), fine)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "a mitred corner", pieces[0].Volume(), 200*(90+40), 1e-9)

	if _, err := rectangle(0, 0, 120, 10).Along(arc, fine); !errors.Is(err, ErrTightBend) {
		t.Errorf("a section wider than its bend: %v", err)
	}
}

func TestATaperIsAFrustum(t *testing.T) {
	frames := []geom.Frame{geom.World, geom.World.At(v(30, 0, 0))}
	pieces, err := Tapered([]Section{rectangle(0, 0, 20, 20), rectangle(0, 0, 10, 10)}, frames, fine)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "the volume", pieces[0].Volume(), 30*(400+200+100)/3, 1e-9)
	round := Section{{Profile: Disc(10), Placement: geom.Unmoved}}
	if _, err := Tapered([]Section{rectangle(0, 0, 20, 20), round}, frames, fine); !errors.Is(err, ErrUnlike) {
		t.Errorf("from a square to a circle: %v", err)
	}
}

func TestOnlyLikeBodiesShareAKey(t *testing.T) {
	key := func(b *Body) []byte { return b.AppendKey(nil, fine.Tolerance) }
	first := key(plate(drill(20, 30, 25)))
	if !bytes.Equal(first, key(plate(drill(20, 30.0001, 25)))) {
		t.Error("rounding changes the key")
	}
	for name, other := range map[string]*Body{
		"no hole":       plate(),
		"a moved hole":  plate(drill(20, 30.01, 25)),
		"a larger hole": plate(drill(22, 30, 25)),
		"a blind hole":  plate(Extrusion(Disc(20), geom.World.At(v(30, 25, 0)), -1, 5)),
	} {
		if bytes.Equal(first, key(other)) {
			t.Errorf("%s has the same key", name)
		}
	}
}
