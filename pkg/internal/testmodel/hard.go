package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// HardPart is a model of one part that is slow to make, with any number of pieces or holes.
type HardPart struct {
	Name  string
	Usual int // the number that the benchmarks give it
	Build func(m *Model, count int)
}

// HardParts lists the curved and much-drilled parts.
var HardParts = []HardPart{
	{"spiral", 500, spiralRail},
	{"arcs", 500, railOfArcs},
	{"drilled-arcs", 200, drilledRailOfArcs},
	{"drilled-spiral", 200, drilledSpiralRail},
	{"beam", 400, drilledBeam},
	{"plate", 400, dimpledPlate},
	{"tube", 400, drilledTube},
	{"castellated", 400, castellatedBeam},
}

// Sized returns the part with so many pieces or holes.
func (p HardPart) Sized(count int) Fixture {
	return Fixture{Name: p.Name, Build: func(m *Model) { p.Build(m, count) }}
}

// The sizes of the tube that the rails are made of, and of the holes in it.
const railRadius, railWall, railHole = 25.0, 4.0, 6.0

var railArea = Disc(railRadius) - Disc(railRadius-railWall)

func (m *Model) rail() ref {
	return m.Section("_circle_hollow", "Rail", 5, attrs{"external_radius": railRadius, "wall_thickness": railWall})
}

// crossHoleVolume returns what a hole takes from both walls of a straight rail.
func crossHoleVolume() (volume float64) {
	const strips = 1000
	const width = railHole / strips
	halfChord := func(radius, offset float64) float64 { return math.Sqrt(radius*radius - offset*offset) }
	for n := range strips {
		y := (float64(n)+0.5)*width - railHole/2
		volume += 4 * width * halfChord(railHole/2, y) * (halfChord(railRadius, y) - halfChord(railRadius-railWall, y))
	}
	return volume
}

// crossHole returns a hole right through a rail, at a point of its axis and square to it.
func (m *Model) crossHole(at, along, across geom.Vec) Feature {
	const clear = railRadius + 5
	hole := m.Holes("circular", 2*clear, attrs{"hole_radius": railHole / 2})
	return On(hole, Axes(at.Sub(across.Scale(clear)), along, across))
}

func spiralRail(m *Model, pieces int)        { m.spiral(pieces, 1) }
func drilledSpiralRail(m *Model, pieces int) { m.spiral(pieces, pieces) }

// spiral is a rail of straight pieces round a stair, with a hole in each of its first few.
func (m *Model) spiral(pieces, holes int) {
	const radius, turn, rise = 1400, 0.11, 35 // the last two for each piece
	points := make([]geom.Vec, pieces+1)
	for n := range points {
		points[n] = v(radius, 0, rise*float64(n)).Turn(geom.Z, turn*float64(n))
	}
	var features []Feature
	for n := range holes {
		along := points[n+1].Sub(points[n])
		features = append(features, m.crossHole(points[n].Toward(points[n+1], 0.4), along, along.Cross(geom.Z).Unit()))
	}
	length := float64(pieces) * points[0].Distance(points[1])
	part := m.Curved(m.rail(), m.Polyline(points...), length)
	wall := points[0].Toward(points[1], 0.4).Add(points[1].Sub(points[0]).Cross(geom.Z).Unit().Scale(inRailWall))
	m.Cut("spiral", part, length*railArea-float64(holes)*crossHoleVolume(), features...).Rounded().
		AirAt(wall.X, wall.Y, wall.Z).SteelAt(wall.X, wall.Y+2*railHole, wall.Z)
}

// inRailWall is how far the middle of a rail's wall is from its axis.
const inRailWall = railRadius - railWall/2

// waveRadius is that of each half circle of a wavy rail.
const waveRadius = 320.0

// wave writes a rail of half circles that bend right and left in turn, along x.
func (m *Model) wave(arcs int) (part ref, volume float64) {
	curves := make([]ref, arcs)
	for n := range curves {
		down := geom.Z.Scale(float64(n%2*2 - 1))
		curves[n] = m.Arc(Axes(v(float64(2*n+1)*waveRadius, 0, 0), down, v(-1, 0, 0)), waveRadius, 0, math.Pi)
	}
	length := float64(arcs) * math.Pi * waveRadius
	return m.Curved(m.rail(), m.Chain("composite_curve", curves...), length), length * railArea
}

func railOfArcs(m *Model, arcs int) {
	part, volume := m.wave(arcs)
	m.Cut("wave", part, volume).Rounded().
		SteelAt(waveRadius, waveRadius, inRailWall).AirAt(waveRadius, waveRadius, 0).
		SteelAt(3*waveRadius, -waveRadius, inRailWall).AirAt(3*waveRadius, waveRadius, inRailWall)
}

func drilledRailOfArcs(m *Model, arcs int) {
	part, volume := m.wave(arcs)
	m.Cut("wave", part, volume-crossHoleVolume(), m.crossHole(v(waveRadius, waveRadius, 0), geom.X, geom.Z)).Rounded().
		AirAt(waveRadius+1, waveRadius, inRailWall).SteelAt(waveRadius+railHole, waveRadius, inRailWall)
}

// holeGrid returns a layout of so many points, in columns that follow each other along y.
func holeGrid(count, perColumn int, pitch float64) (layout []geom.Vec) {
	for n := range count {
		layout = append(layout, v(0, float64(n/perColumn)*pitch, float64(n%perColumn)*pitch))
	}
	return layout
}

// drilledBeam has columns of four holes through its web.
func drilledBeam(m *Model, holes int) {
	const diameter, pitch, perColumn, web = 14, 55, 4, 10
	length := float64(holes/perColumn+2) * pitch
	drill := m.Holes("circular", 2*web, attrs{"hole_radius": diameter / 2}, holeGrid(holes, perColumn, pitch)...)
	volume := length*GirderArea - float64(holes)*Disc(diameter/2)*web
	m.Cut("beam", m.Bar(m.Girder(5), length, 0), volume, On(drill, Axes(v(pitch, web, -80), geom.Z, v(0, -1, 0)))).
		Rounded().AirAt(pitch, 0, pitch-80).SteelAt(pitch+diameter, 0, pitch-80)
}

// dimpledPlate has a square grid of blind holes.
func dimpledPlate(m *Model, holes int) {
	const diameter, pitch, thickness, depth = 16, 45, 12, 7
	perColumn := int(math.Ceil(math.Sqrt(float64(holes))))
	side := float64(perColumn+1) * pitch
	plate := m.Plate(thickness, 0, 0, 0, side, 0, side, side, 0, side)
	drill := m.Holes("circular", depth, attrs{"hole_radius": diameter / 2}, holeGrid(holes, perColumn, pitch)...)
	volume := side*side*thickness - float64(holes)*Disc(diameter/2)*depth
	m.Cut("plate", plate, volume, On(drill, At(-thickness/2, pitch, pitch))).
		Rounded().AirAt(0, pitch, pitch).SteelAt(2, pitch, pitch)
}

// drilledTube is straight, and has a row of holes through both walls.
func drilledTube(m *Model, holes int) {
	const pitch = 30
	length := float64(holes+1) * pitch
	var features []Feature
	for n := range holes {
		features = append(features, m.crossHole(v(float64(n+1)*pitch, 0, 0), geom.X, geom.Y))
	}
	m.Cut("tube", m.Bar(m.rail(), length, 0), length*railArea-float64(holes)*crossHoleVolume(), features...).
		Rounded().AirAt(pitch, inRailWall, 0).AirAt(pitch, -inRailWall, 0).SteelAt(pitch, 0, inRailWall)
}

// castellatedBeam has a row of round openings.
func castellatedBeam(m *Model, openings int) {
	const diameter, post, web = 260, 110, 10
	length := float64(openings)*(diameter+post) + post
	part := m.New("part_prismatic_simple_castellated", attrs{
		"profile": m.Girder(5), "cut_length": length, "part_castellation_type": "circular",
		"end_post_width_1": post, "end_post_width_2": post, "castellation_depth": 400,
		"castellation_spacing": diameter + post, "castellation_height": diameter, "castellation_width": diameter,
	})
	m.Cut("castellated", part, length*GirderArea-float64(openings)*Disc(diameter/2)*web).
		Rounded().AirAt(length-post-1, 0, 0).SteelAt(length-post+1, 0, 0)
}
