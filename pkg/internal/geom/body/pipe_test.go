package body

import (
	"bytes"
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

var usualFineness = Fineness{Segments: 48, Tolerance: 1e-3}

// roundBar returns a bar 40 thick along a path, with its centre so far off it.
func roundBar(t *testing.T, path geom.Path, offset float64) *Body {
	t.Helper()
	place := geom.Placement{Origin: geom.P(offset, 0), X: geom.P(1, 0), Y: geom.P(0, 1)}
	pieces, err := Section{{Disc(40), place}}.Along(path, usualFineness)
	if err != nil {
		t.Fatal(err)
	}
	return &Body{Pieces: pieces}
}

// waves returns half circles with a radius of 200 that bend left and right in turn.
func waves(count int) (path geom.Path) {
	for n := range count {
		from := geom.X.Scale(400 * float64(n))
		path = append(path, geom.Arc(from, from.Add(geom.X.Scale(200)), geom.Z.Scale(float64(n%2*2-1)), math.Pi)...)
	}
	return path
}

func TestOnlyAPlainPathMakesAPipe(t *testing.T) {
	origin, corner := geom.Vec{}, geom.V(500, 0, 0)
	for name, c := range map[string]struct {
		path   geom.Path
		offset float64
		want   bool
	}{
		"smooth":          {waves(2), 0, true},
		"a square corner": {geom.Polyline(origin, corner, geom.V(500, 300, 0)), 0, true},
		"a sharp corner":  {geom.Polyline(origin, corner, geom.V(400, 300, 0)), 0, false},
		"a kinked arc":    {append(geom.Polyline(geom.V(-20, -300, 0), origin), waves(1)...), 0, false},
		"off its axis":    {waves(2), 20, false},
		"closed":          {geom.Arc(origin, corner, geom.Z, 2*math.Pi), 0, false},
	} {
		if pipe := roundBar(t, c.path, c.offset).Pipe(); (pipe != nil) != c.want || c.want && pipe.Radius != 20 {
			t.Errorf("%s: the pipe is %+v", name, pipe)
		}
	}
}

func TestAHeavySweepIsLighterButKeepsItsKey(t *testing.T) {
	const arcs = 5
	path := waves(arcs)
	light := roundBar(t, path, 0)
	mesh := light.Pieces[0].Mesh
	if want := (24*arcs + 1) * 24; len(mesh.Points) != want {
		t.Errorf("it has %d points, want %d", len(mesh.Points), want)
	}
	const step = math.Pi / 24 // Chords of this angle keep its sine's share of a bend.
	if want := math.Pi * 20 * 20 * path.Length() * math.Sin(step) / step; math.Abs(mesh.Volume()/want-1) > 1e-9 {
		t.Errorf("its facets hold %v, want %v", mesh.Volume(), want)
	}
	region := Disc(40).Region
	plain := sweep{region, path, framesAlong, usualFineness, false}
	whole, err := plain.loft(region.Flatten(48), path.Stations(96, 1e-3))
	full := OfMeshes([]*solid.Mesh{whole})
	if err != nil || !bytes.Equal(light.AppendKey(nil, 1e-3), full.AppendKey(nil, 1e-3)) {
		t.Errorf("its key is not that of its full facets; %v", err)
	}
}

func TestAHoopIsPartedByTwoCutsAndNotByOne(t *testing.T) {
	hoop := roundBar(t, geom.Arc(geom.V(500, 0, 0), geom.Vec{}, geom.Z, 2*math.Pi), 0)
	gap := func(x float64) Piece {
		return Extrusion(Outline(geom.Rectangle(geom.P(x-30, 3), geom.P(x+30, 8))), geom.World, -30, 30)
	}
	for _, cuts := range [][]Piece{{gap(500)}, {gap(500), gap(-500)}} {
		hoop.Cuts = cuts
		settled, err := hoop.Settle(usualFineness.Tolerance)
		taken := (hoop.Volume() - settled.Net) / float64(len(cuts))
		if err != nil || settled.Parted != (len(cuts) == 2) || math.Abs(taken/(math.Pi*20*20*5)-1) > 0.005 {
			t.Errorf("%d cuts take %v each, and give %+v, %v", len(cuts), taken, settled, err)
		}
		if finished, err := hoop.Finished(usualFineness); err != nil || len(finished.Pieces) != len(cuts) {
			t.Errorf("%d cuts leave %d solids, %v", len(cuts), len(finished.Pieces), err)
		}
	}
}
