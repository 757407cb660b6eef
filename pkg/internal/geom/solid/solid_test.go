package solid

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

const tolerance = 1e-3

var p, v = geom.P, geom.V

func extrusion(region geom.Region, frame geom.Frame, depth float64) (*Solid, *Mesh) {
	rings := region.Flatten(12)
	return Prism(geom.ConvexParts(rings, tolerance/10), frame, depth), Extrude(rings, frame, depth)
}

func block(low, high geom.Vec) *Solid {
	base := geom.NewRegion(geom.Rectangle(p(low.X, low.Y), p(high.X, high.Y)))
	s, _ := extrusion(base, geom.World.At(v(0, 0, low.Z)), high.Z-low.Z)
	return s
}

func iSection(width, depth, web, flange float64) geom.Region {
	left, right := (width-web)/2, (width+web)/2
	top := depth - flange
	return geom.NewRegion(geom.Polygon(
		p(0, 0), p(width, 0), p(width, flange), p(right, flange), p(right, top), p(width, top),
		p(width, depth), p(0, depth), p(0, top), p(left, top), p(left, flange), p(0, flange)))
}

// measure fails unless every edge is between exactly two faces, which run opposite ways.
func measure(t *testing.T, meshes []*Mesh) (volume float64, faces int) {
	t.Helper()
	for _, mesh := range meshes {
		edges := map[[2]int]int{}
		for _, face := range mesh.Faces {
			for _, loop := range face {
				for n, from := range loop {
					edges[[2]int{from, loop[(n+1)%len(loop)]}]++
				}
			}
		}
		for edge, count := range edges {
			if back := edges[[2]int{edge[1], edge[0]}]; count != 1 || back != 1 {
				t.Fatalf("the edge from %v has %d faces one way and %d the other", mesh.Points[edge[0]], count, back)
			}
		}
		volume, faces = volume+mesh.Volume(), faces+len(mesh.Faces)
	}
	return volume, faces
}

func TestCutsOfABeam(t *testing.T) {
	const area, whole = 2*100*10 + 180*6, 1000 * (2*100*10 + 180*6)
	slope, _ := geom.FrameZX(v(50, 100, 800), v(0, 1, 1), geom.X)
	beam, mesh := extrusion(iSection(100, 200, 6, 10), geom.World, 1000)
	cope := block(v(0, 170, 0), v(100, 200, 80))
	webHole := func(y, z float64) *Solid { return block(v(0, y, z), v(100, y+20, z+20)) }
	for name, c := range map[string]struct {
		cutters       []*Solid
		volume        float64
		faces, solids int
	}{
		"none":                    {nil, whole, 14, 1},
		"touching from outside":   {[]*Solid{block(v(0, 200, 0), v(100, 250, 100))}, whole, 14, 1},
		"a skewed end":            {[]*Solid{HalfSpace(slope, beam.Box)}, 800 * area, 14, 1},
		"a flush cope":            {[]*Solid{cope}, whole - 80*(1000+20*6), 16, 1},
		"the same cope twice":     {[]*Solid{cope, cope}, whole - 80*(1000+20*6), 16, 1},
		"a hole in one flange":    {[]*Solid{block(v(10, 190, 100), v(30, 200, 120))}, whole - 4000, 18, 1},
		"two holes side by side":  {[]*Solid{webHole(50, 100), webHole(50, 120)}, whole - 4800, 18, 1},
		"a cut right through":     {[]*Solid{block(v(0, 0, 400), v(100, 200, 500))}, 900 * area, 28, 2},
		"holes that share a line": {[]*Solid{webHole(50, 100), webHole(70, 120)}, whole - 4800, 22, 1},
	} {
		t.Run(name, func(t *testing.T) {
			meshes, err := beam.Subtract(mesh, c.cutters, tolerance)
			volume, faces := measure(t, meshes)
			if err != nil || math.Abs(volume/c.volume-1) > 1e-4 || faces != c.faces || len(meshes) != c.solids {
				t.Errorf("%d solids with %d faces and volume %v, %v; want %+v", len(meshes), faces, volume, err, c)
			}
			if parted := beam.Parted(c.cutters, tolerance); parted != (c.solids > 1) {
				t.Errorf("parted is %v", parted)
			}
		})
	}
	all := block(v(0, 0, 0), v(100, 200, 1000))
	if _, err := beam.Subtract(mesh, []*Solid{all}, tolerance); !errors.Is(err, ErrEmpty) {
		t.Errorf("cutting all of it: %v", err)
	}
}

var alongX = geom.Frame{X: geom.Y, Y: geom.Z, Z: geom.X}

func randomSection(random *rand.Rand) geom.Region {
	wall := 10 * float64(1+random.IntN(2))
	switch random.IntN(4) {
	case 0:
		return iSection(100, 200, 20, wall)
	case 1:
		angle := geom.Polygon(p(0, 0), p(100, 0), p(100, wall), p(wall, wall), p(wall, 200), p(0, 200))
		return geom.NewRegion(angle)
	case 2:
		bore := geom.Rectangle(p(wall, wall), p(100-wall, 200-wall))
		return geom.NewRegion(geom.Rectangle(p(0, 0), p(100, 200)), bore)
	}
	return geom.NewRegion(geom.Circle(100), geom.Circle(100-wall))
}

// randomCutter keeps mostly to a grid of 10, so that cuts are often flush, touch or overlap.
func randomCutter(random *rand.Rand, within geom.Box) *Solid {
	grid := func(x, y, z int) geom.Vec {
		return v(float64(random.IntN(x)), float64(random.IntN(y)), float64(random.IntN(z))).Scale(10)
	}
	at, tilted := grid(30, 10, 20), v(3, random.NormFloat64(), random.NormFloat64())
	switch random.IntN(6) {
	case 0:
		return HalfSpace(geom.FrameZ(at.Add(v(150, 0, 0)), tilted), within)
	case 1, 2:
		axis := []geom.Vec{geom.Y, geom.Z, tilted}[random.IntN(3)]
		drill, _ := extrusion(geom.NewRegion(geom.Circle(10)), geom.FrameZ(at, axis), 100)
		return drill
	}
	return block(at, at.Add(grid(8, 8, 8)).Add(v(10, 10, 10)))
}

// The boundary and the cells give the volume and the number of pieces by separate routes.
func TestRandomCutsLeaveClosedSolids(t *testing.T) {
	seeds := uint64(1500)
	if testing.Short() {
		seeds = 150
	}
	for seed := range seeds {
		random := rand.New(rand.NewPCG(seed, 0))
		stock, mesh := extrusion(randomSection(random), alongX, 300)
		cutters := make([]*Solid, 1+random.IntN(8))
		for n := range cutters {
			cutters[n] = randomCutter(random, stock.Box)
		}
		meshes, err := stock.Subtract(mesh, cutters, tolerance)
		removed, other := stock.Removed(cutters, tolerance)
		want := stock.Volume()
		for _, volume := range removed {
			want -= volume
		}
		if got, _ := measure(t, meshes); err != nil || other != nil || math.Abs(got/want-1) > 1e-3 {
			t.Errorf("seed %d: the volume is %v by faces and %v by cells; %v, %v", seed, got, want, err, other)
		}
		large := slices.DeleteFunc(meshes, func(m *Mesh) bool { return m.Volume() < 1e-4*stock.Volume() })
		if parted := stock.Parted(cutters, tolerance); parted != (len(large) > 1) {
			t.Errorf("seed %d: %d pieces are left, but parted is %v", seed, len(large), parted)
		}
	}
}

func TestFacesThatDoNotCloseAreRefused(t *testing.T) {
	a, b, c, d := v(0, 0, 0), v(6, 0, 0), v(0, 6, 0), v(0, 0, 6)
	faces := [][][]geom.Vec{{{a, c, b}}, {{a, b, d}}, {{b, c, d}}, {{c, a, d}}}
	meshes, err := FromFaces(faces, tolerance)
	if volume, _ := measure(t, meshes); err != nil || math.Abs(volume-36) > 1e-9 {
		t.Errorf("a tetrahedron has volume %v, %v", volume, err)
	}
	if _, err := FromFaces(faces[1:], tolerance); err == nil {
		t.Error("three faces close")
	}
}

func TestALineThroughABeamFindsItsSteel(t *testing.T) {
	beam, mesh := extrusion(iSection(100, 200, 6, 10), geom.World, 1000)
	enclosed, err := Enclosed(mesh, tolerance)
	if err != nil || math.Abs(enclosed.Volume()-1000*(2000+180*6)) > 1e-3 {
		t.Fatalf("the cells inside the mesh have volume %v, %v", enclosed.Volume(), err)
	}
	for name, c := range map[string]struct {
		origin, way geom.Vec
		want        []Span
	}{
		"both flanges":   {v(10, -5, 500), geom.Y, []Span{{5, 15, 0, 0}, {195, 205, 0, 0}}},
		"along the web":  {v(50, 0, 500), geom.Y, []Span{{0, 200, 0, 0}}},
		"the web, askew": {v(47, 100, 500), v(0.6, 0, 0.8), []Span{{0, 10, 4.0 / 3, 4.0 / 3}}},
		"beside it":      {v(101, 0, 500), geom.Y, nil},
	} {
		same := func(a, b Span) bool {
			return math.Abs(a.From-b.From)+math.Abs(a.To-b.To)+math.Abs(a.FromSlope-b.FromSlope)+
				math.Abs(a.ToSlope-b.ToSlope) < 1e-6
		}
		for _, s := range []*Solid{beam, enclosed} {
			if got := s.Spans(c.origin, c.way, tolerance); !slices.EqualFunc(got, c.want, same) {
				t.Errorf("%s: %v, want %v", name, got, c.want)
			}
		}
	}
}

func TestSteelThatTwoCuttersShareCountsForTheFirst(t *testing.T) {
	first, second := block(v(-5, 0, 0), v(4, 10, 10)), block(v(2, 0, 0), v(7, 10, 5))
	cutters := []*Solid{first, second, first, block(v(10, 0, 0), v(20, 10, 10))}
	got, err := block(v(0, 0, 0), v(10, 10, 10)).Removed(cutters, tolerance)
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }
	if want := []float64{400, 150, 0, 0}; err != nil || !slices.EqualFunc(got, want, near) {
		t.Errorf("%v, %v; want %v", got, err, want)
	}
}

// So many cutters have the faces divided between them, and are found through a tree.
func TestManyRandomHolesLeaveAClosedSolid(t *testing.T) {
	for seed := range uint64(4) {
		random := rand.New(rand.NewPCG(seed, 1))
		stock, mesh := extrusion(geom.NewRegion(geom.Rectangle(p(0, 0), p(400, 300))), geom.World, 20)
		cutters := make([]*Solid, 70)
		for n := range cutters {
			at := v(400*random.Float64(), 300*random.Float64(), -5)
			cutters[n], _ = extrusion(geom.NewRegion(geom.Circle(9)), geom.World.At(at), 15+20*float64(n%2))
		}
		meshes, err := stock.Subtract(mesh, cutters, tolerance)
		removed, other := stock.Removed(cutters, tolerance)
		want := 400.0 * 300 * 20
		for _, volume := range removed {
			want -= volume
		}
		if got, _ := measure(t, meshes); err != nil || other != nil || math.Abs(got/want-1) > 1e-5 {
			t.Errorf("seed %d: the volume is %v by faces and %v by cells; %v, %v", seed, got, want, err, other)
		}
	}
}
