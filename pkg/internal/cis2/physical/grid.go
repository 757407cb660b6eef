package physical

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// A gridline is an endless plane in CIS/2, so how far it is drawn is our choice.
const (
	gridMarginMM = 1000 // past the last line that crosses it
	gridReachMM  = 5000 // where nothing says how large the grid is
	hubRadiusMM  = 5    // spokes that pass this near a point meet there
	ringSegments = 96
)

// Angles between gridlines, as sines.
const (
	parallelSine = 1e-4
	// crossingSine is about three degrees. Lines that are nearer to parallel meet too far away to draw.
	crossingSine = 0.05
)

const (
	mostFamiliesDrawn = 3 // IFC has U, V and W axes; further families join the last
	// These keep the work in proportion to the number of lines, however many directions they have.
	mostFamiliesCompared = 720
	mostFamiliesBounding = 8
)

// gridReader reads grids.
type gridReader struct {
	model     *cis2.Model
	facts     *facts.Reader
	placer    *cis2.Placer
	buildings buildings
	roster    *roster
	planes    []gridPlane
}

// gridPlane is a gridline or a grid level. Which it is depends on which way is up.
type gridPlane struct {
	source store.Instance
	frame  geom.Frame
	repeat int // which of its grid's stands it is at
}

func (p gridPlane) isLevel() bool {
	const mostTilt = 1e-6 // one less the cosine of a twelfth of a degree
	return math.Abs(p.frame.Z.Z) > 1-mostTilt
}

// gridLine is where a plane meets the grid's level.
type gridLine struct {
	tag     string
	at, way geom.Point
}

// family holds lines that are parallel.
type family []gridLine

// line returns a plane's line, which runs toward +x, or else toward +y.
func (p gridPlane) line() gridLine {
	const steps = 1e6 // so that rounding cannot turn a line along y round
	way := geom.P(p.frame.Z.X, p.frame.Z.Y).Unit().Left()
	if cmp.Or(math.Round(way.X*steps), way.Y) < 0 {
		way = way.Scale(-1)
	}
	return gridLine{tag: p.source.Text("name"), at: geom.P(p.frame.Origin.X, p.frame.Origin.Y), way: way}
}

func (l gridLine) point(along float64) geom.Point { return l.at.Add(l.way.Scale(along)) }

func (l gridLine) meets(other gridLine) geom.Point {
	return l.point(other.at.Sub(l.at).Cross(other.way) / l.way.Cross(other.way))
}

func (l gridLine) between(from, to float64) steel.GridAxis {
	return steel.GridAxis{Tag: l.tag, Points: []geom.Vec{l.point(from).Vec(), l.point(to).Vec()}}
}

func (r *gridReader) readPlanes() []gridPlane {
	for _, entity := range []string{"gridline", "grid_level"} {
		for in := range r.model.Store.All(entity) {
			var frames []geom.Frame
			read := func() { frames = r.placer.ReadFramesIn(in.Peek("parent_grid"), r.model.ReadPlane(in)) }
			if !r.model.Store.Attempt(in, read) {
				continue
			}
			for n, frame := range frames {
				r.planes = append(r.planes, gridPlane{source: in, frame: frame, repeat: n})
			}
		}
	}
	return r.planes
}

func (r *gridReader) read() (grids []*steel.Grid) {
	byGrid := map[int32][][]gridPlane{} // for each of its stands
	for _, plane := range r.planes {
		parent := plane.source.Peek("parent_grid").Index
		if plane.repeat == len(byGrid[parent]) {
			byGrid[parent] = append(byGrid[parent], nil)
		}
		byGrid[parent][plane.repeat] = append(byGrid[parent][plane.repeat], plane)
	}
	for in := range r.model.Store.All("grid") {
		for _, planes := range byGrid[in.Index] {
			if g := r.grid(in, planes); g != nil {
				grids = append(grids, g)
			}
		}
	}
	return grids
}

// grid returns a grid at the lowest of its levels, or nil if it has no lines.
func (r *gridReader) grid(in store.Instance, planes []gridPlane) *steel.Grid {
	var families []family
	var heights []float64
	for _, plane := range planes {
		if plane.isLevel() {
			heights = append(heights, plane.frame.Origin.Z)
		} else {
			families = withLine(families, plane.line())
		}
	}
	if len(families) == 0 {
		return nil
	}
	g := &steel.Grid{Building: r.buildings.of(in)}
	if len(heights) > 0 {
		g.Elevation = slices.Min(heights)
	}
	g.Identity = r.facts.Identify(in, r.facts.Root, "grid", in.Text("grid_name"), in.Text("grid_description"))
	g.Data = r.facts.Describe(in)
	g.Data.Add(r.facts.Attributes("CIS2_Grid", in, "grid_name", "grid_description"))
	if hub, isRadial := r.hub(families, in.Is("grid_radial")); isRadial {
		r.drawRadial(g, in, slices.Concat(families...), hub)
	} else {
		r.drawCrossing(g, in, families)
	}
	return g
}

// withLine puts a line into the family of those that are parallel to it.
func withLine(families []family, line gridLine) []family {
	for n, lines := range families[:min(len(families), mostFamiliesCompared)] {
		if math.Abs(lines[0].way.Cross(line.way)) < parallelSine {
			families[n] = append(lines, line)
			return families
		}
	}
	return append(families, family{line})
}

// hub returns the point that all the lines pass through, if they are the spokes of a radial grid.
func (r *gridReader) hub(families []family, saidRadial bool) (hub geom.Point, isRadial bool) {
	if len(families) < 2 || len(families) == 2 && !saidRadial {
		return geom.Point{}, false
	}
	hub = families[0][0].meets(families[1][0])
	misses := func(l gridLine) bool { return math.Abs(hub.Sub(l.at).Cross(l.way)) > hubRadiusMM*r.model.Units.MM() }
	return hub, !slices.ContainsFunc(slices.Concat(families...), misses)
}

// drawRadial draws each spoke toward its plane's origin, or both ways if that is the hub. CIS/2 has no rings, and IFC
// needs a second family, so one ring is added at the rim.
func (r *gridReader) drawRadial(g *steel.Grid, in store.Instance, spokes []gridLine, hub geom.Point) {
	mm := r.model.Units.MM()
	radius := r.rim(spokes, hub)
	reach := radius + gridMarginMM*mm
	var drawn []steel.GridAxis
	for _, spoke := range spokes {
		side := spoke.at.Sub(hub).Dot(spoke.way)
		spoke.at = hub
		if math.Abs(side) > hubRadiusMM*mm {
			drawn = append(drawn, spoke.between(0, math.Copysign(reach, side)))
		} else {
			drawn = append(drawn, spoke.between(-reach, reach))
		}
	}
	ring := geom.Arc(hub.Vec().Add(geom.X.Scale(radius)), hub.Vec(), geom.Z, 2*math.Pi)
	g.Kind = "RADIAL"
	g.Families = [][]steel.GridAxis{drawn, {{Points: ring.Points(ringSegments, r.model.Fine.Tolerance)}}}
	in.Note(note.GridCompleted, "a radial grid has no rings in CIS/2, so one without a tag is added at its rim")
}

// rim returns a radius that takes in the origins of the spokes, and all the products.
func (r *gridReader) rim(spokes []gridLine, hub geom.Point) float64 {
	radius := gridReachMM * r.model.Units.MM()
	for _, spoke := range spokes {
		radius = max(radius, spoke.at.Sub(hub).Length())
	}
	if r.roster.count > 0 {
		extent := r.roster.extent
		for _, corner := range geom.Rectangle(geom.World.Flat(extent.Min), geom.World.Flat(extent.Max)) {
			radius = max(radius, corner.Sub(hub).Length())
		}
	}
	return radius
}

// drawCrossing draws each line a margin past the outermost lines that cross it.
func (r *gridReader) drawCrossing(g *steel.Grid, in store.Instance, families []family) {
	margin := gridMarginMM * r.model.Units.MM()
	if len(families) == 1 {
		first := families[0][0]
		families = append(families, family{{at: first.at, way: first.way.Left()}})
		margin *= gridReachMM / gridMarginMM
		in.Note(note.GridCompleted, "a grid has lines in one direction only, so one without a tag is added across them")
	}
	g.Kind = "IRREGULAR"
	if len(families) == 2 && math.Abs(families[0][0].way.Dot(families[1][0].way)) < parallelSine {
		g.Kind = "RECTANGULAR"
	}
	bounds := outermost(families)
	g.Families = make([][]steel.GridAxis, min(len(families), mostFamiliesDrawn))
	for n, lines := range families {
		drawn := &g.Families[min(n, mostFamiliesDrawn-1)]
		for _, line := range lines {
			from, to := line.span(bounds, gridReachMM/gridMarginMM*margin)
			*drawn = append(*drawn, line.between(from-margin, to+margin))
		}
	}
}

// outermost returns the first and the last line of each family.
func outermost(families []family) (bounds []gridLine) {
	for _, lines := range families[:min(len(families), mostFamiliesBounding)] {
		way := lines[0].way
		byOffset := func(a, b gridLine) int { return cmp.Compare(a.at.Cross(way), b.at.Cross(way)) }
		bounds = append(bounds, slices.MinFunc(lines, byOffset), slices.MaxFunc(lines, byOffset))
	}
	return bounds
}

// span returns the stretch of a line in which others cross it or, if none does, a reach each way.
func (l gridLine) span(others []gridLine, reach float64) (from, to float64) {
	var crossings []float64
	for _, other := range others {
		if math.Abs(l.way.Cross(other.way)) > crossingSine {
			crossings = append(crossings, l.meets(other).Sub(l.at).Dot(l.way))
		}
	}
	if len(crossings) == 0 {
		return -reach, reach
	}
	return slices.Min(crossings), slices.Max(crossings)
}
