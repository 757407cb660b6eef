package body

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/surface"
)

func must(b Body, err error) Body {
	if err != nil {
		panic(err)
	}
	return b
}

// ring returns a loop of one circle about an axis, which starts toward a direction.
func ring(centre, axis, start geom.Vec, reversed bool) []Edge {
	return []Edge{{geom.Arc(centre.Add(start), centre, axis, 2*math.Pi), reversed}}
}

func flat(loops ...[]Edge) Face { return Face{Loops: loops} }

func on(s *surface.Surface, loops ...[]Edge) Face { return Face{s, true, loops} }

type curvedSolid struct {
	make   func() (Body, error)
	volume float64
}

func curvedSolids(f Fineness) map[string]curvedSolid {
	var origin geom.Vec
	z, world := geom.Z, geom.World
	askew := geom.FrameZ(origin, v(1, 2, 3))
	brep := func(faces ...Face) func() (Body, error) { return func() (Body, error) { return Enclosure(faces, f) } }
	level := func(radius, height float64, reversed bool) []Edge {
		return ring(v(0, 0, height), z, geom.X.Turn(z, height).Scale(radius), reversed)
	}
	seam := geom.Polyline(v(30, 0, 0), v(30, 0, 2*math.Pi))
	seamed := []Edge{level(30, 0, false)[0], {seam, false}, level(30, 2*math.Pi, true)[0], {seam, true}}
	tubeEnd := func(way geom.Vec, reversed bool) []Edge {
		return ring(way.Scale(40), z.Cross(way), v(0, 0, 10), reversed)
	}
	turned := func(angle float64, loops ...geom.Loop) func() (Body, error) {
		return func() (Body, error) { return Revolution(geom.NewRegion(loops...), world, origin, geom.Y, angle, f) }
	}
	far, near := geom.Rectangle(p(20, 0), p(40, 30)), geom.Rectangle(p(-40, 0), p(0, 30))
	return map[string]curvedSolid{
		"cone":      {func() (Body, error) { return Cone(30, 30, askew, v(0, 0, 40), 0, f) }, 12000 * math.Pi},
		"frustum":   {func() (Body, error) { return Cone(30, 20, world, v(9, 5, 40), 0.5, f) }, 14000 * math.Pi},
		"ellipsoid": {func() (Body, error) { return Ellipsoid(askew, v(30, 20, 10), f) }, 8000 * math.Pi},
		"torus":     {func() (Body, error) { return Torus(askew, 40, 10, f) }, 8000 * math.Pi * math.Pi},

		"quarter turn":        {turned(-math.Pi/2, far), 600 * 15 * math.Pi},
		"turn on the axis":    {turned(4, near), 1200 * 20 * 4},
		"half turn on it":     {turned(math.Pi, near), 1200 * 20 * math.Pi},
		"full turn on it":     {turned(2*math.Pi, near), 1200 * 40 * math.Pi},
		"full turn of a tube": {turned(2*math.Pi, far, geom.Rectangle(p(25, 5), p(35, 25))), 400 * 60 * math.Pi},

		"cylinder": {brep(flat(level(30, 0, true)), flat(level(30, 50, false)),
			on(surface.Cone(world, 30, 0), level(30, 0, false), level(30, 50, true))), 45000 * math.Pi},
		"cylinder with a seam": {brep(flat(level(30, 0, true)), flat(level(30, 2*math.Pi, false)),
			on(surface.Cone(world, 30, 0), seamed)), 1800 * math.Pi * math.Pi},
		"pipe": {brep(flat(level(20, 0, false), level(30, 0, true)), flat(level(30, 9, false), level(20, 9, true)),
			on(surface.Cone(world, 30, 0), level(30, 0, false), level(30, 9, true)),
			Face{surface.Cone(world, 20, 0), false, [][]Edge{level(20, 0, true), level(20, 9, false)}}),
			4500 * math.Pi},
		"spike": {brep(flat(level(30, 60, false)), on(surface.Cone(world, 0, 0.5), level(30, 60, true))),
			18000 * math.Pi},
		"ball": {brep(on(surface.Sphere(askew, 30))), 36000 * math.Pi},
		"dome": {brep(flat(level(24, 18, true)), on(surface.Sphere(world, 30), level(24, 18, false))), 3744 * math.Pi},
		"dome askew": {brep(flat(level(24, 18, true)), on(surface.Sphere(askew, 30), level(24, 18, false))),
			3744 * math.Pi},
		"ball less a dome": {brep(flat(level(24, 18, false)), on(surface.Sphere(Across, 30), level(24, 18, true))),
			(36000 - 3744) * math.Pi},
		"half a ball, through its poles": {brep(flat(level(30, 0, true)),
			on(surface.Sphere(Across, 30), level(30, 0, false))), 18000 * math.Pi},
		"hoop": {brep(on(surface.Torus(askew, 40, 10))), 8000 * math.Pi * math.Pi},
		"elbow": {brep(flat(tubeEnd(geom.X, true)), flat(tubeEnd(geom.Y, false)),
			on(surface.Torus(world, 40, 10), tubeEnd(geom.X, false), tubeEnd(geom.Y, true))), 2000 * math.Pi * math.Pi},
		"half a hoop": {brep(flat(level(50, 0, false), level(30, 0, true)),
			on(surface.Torus(world, 40, 10), level(50, 0, true), level(30, 0, false))), 4000 * math.Pi * math.Pi},
	}
}

func TestCurvedSolidsCloseAndKnowTheirVolumes(t *testing.T) {
	for name, c := range curvedSolids(fine) {
		t.Run(name, func(t *testing.T) {
			if testing.Short() && strings.Contains(name, "ball") {
				t.Skip("the domes have the same surface")
			}
			b, err := c.make()
			if err != nil {
				t.Fatal(err)
			}
			near(t, "the volume", b.Volume(), c.volume, 1e-3)
			finished, err := b.Finished(fine)
			if err != nil {
				t.Fatal(err)
			}
			near(t, "that of the facets", finished.Volume(), c.volume, 0.05)
		})
	}
}

// What a solid takes from a block, and what the block's outside takes from the solid, add up to the solid.
func TestCurvedSolidsCutAndAreCut(t *testing.T) {
	f := fine
	if testing.Short() {
		f.Segments = 8
	}
	top := geom.FrameZ(v(9, 0, 0), v(1, 0.2, 0.1))
	slab := Extrusion(Outline(geom.Rectangle(p(-99, -99), p(99, 99))), top, 0, 99)
	for name, c := range curvedSolids(f) {
		t.Run(name, func(t *testing.T) {
			if testing.Short() && (strings.Contains(name, "ball") || strings.Contains(name, "hoop")) {
				t.Skip("the domes and the elbow have the same surfaces")
			}
			b := must(c.make())
			whole := must(b.Finished(f))
			dented, below := Body{Pieces: []Piece{slab}, Cuts: b.Pieces}, Body{Pieces: b.Pieces, Cuts: []Piece{slab}}
			dented, below = must(dented.Finished(f)), must(below.Finished(f))
			near(t, "the sum", slab.Volume()-dented.Volume()+below.Volume(), whole.Volume(), 2e-3)
		})
	}
}

func TestSweptSolidsKeepToTheirSide(t *testing.T) {
	outside := geom.NewRegion(geom.Rectangle(p(0, 0), p(20, 10)))
	wall := surface.Cone(geom.World, 100, 0)
	for name, c := range map[string]struct {
		path   geom.Path
		side   func(geom.Vec) geom.Vec
		volume float64
		high   geom.Vec
	}{
		"a hoop": {geom.Arc(v(100, 0, 0), geom.Vec{}, geom.Z, 2*math.Pi),
			wall.Normal, 200 * 220 * math.Pi, v(120, 120, 0)},
		"a frame": {geom.Polyline(v(0, 0, 0), v(100, 0, 0), v(100, 50, 0), v(0, 50, 0), v(0, 0, 0)),
			surface.Plane(geom.World).Normal, 20 * (120*70 - 5000), v(110, 60, 20)},
	} {
		piece, err := Swept(outside, c.path, c.side, fine)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		near(t, name, piece.Volume(), c.volume, 1e-5)
		b := Body{Pieces: []Piece{piece}}
		if high := must(b.Finished(fine)).Pieces[0].Mesh.Bounds().Max; high.Distance(c.high) > 1e-3 {
			t.Errorf("%s reaches %v, want %v", name, high, c.high)
		}
	}
}

func TestAnImageIsScaledAndMirrored(t *testing.T) {
	by := geom.Similarity{Axes: geom.Frame{Origin: v(1, 0, 0), X: geom.X, Y: v(0, -1, 0), Z: geom.Z}, Scale: 2}
	faceted := must(plate().Finished(fine))
	for _, b := range []*Body{plate(), &faceted} {
		piece := b.Image(by).Pieces[0]
		wantBounds(t, piece, v(1, -100, 0), v(201, 0, 20))
		near(t, "the volume", piece.Volume(), 400_000, 1e-9)
		near(t, "that of the facets", piece.Facets(fine.Segments).Volume(), 400_000, 1e-9)
	}
}

func TestCutsThatPartAPieceAreFound(t *testing.T) {
	notch := func(x0, y0, x1, y1 float64) Piece {
		return Extrusion(Outline(geom.Rectangle(p(x0, y0), p(x1, y1))), geom.World, -1, 11)
	}
	for name, c := range map[string]struct {
		cuts   []Piece
		parted bool
	}{
		"holes":                     {[]Piece{drill(20, 30, 25), drill(20, 60, 25)}, false},
		"notches at both ends":      {[]Piece{notch(-1, -1, 20, 30), notch(80, 20, 101, 51)}, false},
		"notches that meet":         {[]Piece{notch(-1, 10, 20, 40), notch(10, -1, 20, 10)}, true},
		"a hole wider than it":      {[]Piece{drill(60, 50, 25)}, true},
		"holes that overlap across": {[]Piece{drill(30, 50, 12), drill(30, 50, 38)}, true},
		"a slit along it":           {[]Piece{notch(-1, 20, 101, 30)}, true},
		"a slot flush with it":      {[]Piece{notch(20, 0, 30, 50)}, true},
	} {
		if settled, err := plate(c.cuts...).Settle(fine.Tolerance); err != nil || settled.Parted != c.parted {
			t.Errorf("%s: parted is %v, %v", name, settled.Parted, err)
		}
	}
	pair := Body{Pieces: append(rectangle(0, 0, 20, 10), rectangle(30, 0, 50, 10)...).Straight(100)}
	pair.Cuts = []Piece{notch(40, 10, 60, 40)}
	if settled, err := pair.Settle(fine.Tolerance); err != nil || settled.Parted {
		t.Errorf("two bars that never touched are parted: %v", err)
	}
}

func TestARoundedEdgeTakesItsTrueVolume(t *testing.T) {
	corner := geom.Loop{{Point: p(-1, -1)}, {Point: p(10, -1)}, {Point: p(10, 0), Bulge: -math.Tan(math.Pi / 8)},
		{Point: p(0, 10)}, {Point: p(-1, 10)}}
	settled, _ := plate(Extrusion(Outline(corner), geom.World, -1, 11)).Settle(fine.Tolerance)
	near(t, "the net volume", settled.Net, 50_000-10*(100-25*math.Pi), 1e-9)
}

// Corners that are rounded to a hundredth lie further from their faces' planes than the tolerance.
func TestARoundedPolyhedronStillCloses(t *testing.T) {
	box := Extrusion(Outline(geom.RegularPolygon(6, 40)), geom.FrameZ(v(3, 4, 5), v(1, 2, 3)), 0, 50).Facets(8)
	var faces []Face
	for _, face := range box.Faces {
		var corners []geom.Vec
		for _, n := range append(face[0], face[0][0]) {
			c := box.Points[n].Scale(100)
			corners = append(corners, v(math.Round(c.X), math.Round(c.Y), math.Round(c.Z)).Scale(0.01))
		}
		faces = append(faces, flat([]Edge{{Path: geom.Polyline(corners...)}}))
	}
	b := must(Enclosure(faces, fine))
	near(t, "the volume", b.Volume(), 50*800*math.Sqrt(3), 1e-3)
}
