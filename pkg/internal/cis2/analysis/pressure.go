package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	// varyingValues is how many values a varying pressure has: one for each corner.
	varyingValues = 4
	// outlineSegments is the number of chords to a full circle in a pressure's outline, which keeps 99.9% of its area.
	outlineSegments = 96
	// wholeShare is how much of an area must be covered for that to be all of it, but for rounding.
	wholeShare = 0.999
)

// pressure is a load over an area, as the source gives it.
type pressure struct {
	reader           *reader
	source           store.Instance
	values           []steel.Value
	local, projected bool
	rings            [][]geom.Vec // its outline and any holes; none if it is on all of its elements
}

// cover is what a pressure's outline has in common with one element.
type cover struct {
	link   link
	pieces [][]geom.Point // in the element's plane
	area   float64
}

func (c cover) isWhole() bool { return c.area >= wholeShare*c.link.element.Outline.Area() }

func (r *reader) readPressure(in store.Instance) (loads []*steel.Load) {
	links := r.readCarriers(in)
	p := &pressure{reader: r, source: in, local: readIsLocal(in), projected: readIsProjected(in)}
	p.values = readPressureValues(in)
	if len(p.values) != 1 && len(p.values) != varyingValues || len(links) > 0 && !links.isSurface() {
		in.Fail("a pressure needs one value or four, and a surface element")
	}
	p.rings = r.readRings(in)
	switch {
	case r.store.Failed():
		return nil
	case p.rings == nil:
		for _, l := range links {
			loads = append(loads, p.readLoad(l, l.member.Outline(), l.member.Outline(), true))
		}
		return loads
	}
	covers := r.readCovers(p, links)
	for _, c := range covers {
		loads = append(loads, p.readLoadsOn(c)...)
	}
	return loads
}

func readPressureValues(in store.Instance) (values []steel.Value) {
	for _, pressure := range append(in.ReadRefs("load_values"), in.ReadOptionalRef("load_value")) {
		if pressure.Exists() {
			values = append(values, readValue(pressure, steel.Pressure))
		}
	}
	return values
}

// readRings returns the outline of a pressure's surface, and then its holes.
func (r *reader) readRings(in store.Instance) (rings [][]geom.Vec) {
	surface := in.ReadOptionalRef("surface_definition")
	if !surface.Exists() {
		return nil
	}
	paths, _ := r.source.ReadBoundaries(surface)
	for _, path := range paths {
		ring := path.Points(outlineSegments, r.shortest)
		if last := len(ring) - 1; last > 0 && ring[0].Distance(ring[last]) < r.shortest {
			ring = ring[:last]
		}
		if areaOf(ring) < r.mm*r.mm {
			in.Fail("its surface has no area")
		}
		rings = append(rings, ring)
	}
	slices.SortStableFunc(rings, func(a, b []geom.Vec) int { return cmp.Compare(areaOf(b), areaOf(a)) })
	return rings
}

func areaOf(ring []geom.Vec) float64 { return geom.Normal(ring).Length() / 2 }

// readCovers finds what a pressure covers, and leaves its rings in the world. They are taken in the model's coordinates
// if that puts some of them on an element, and otherwise in the first element's own.
func (r *reader) readCovers(p *pressure, links chain) []cover {
	given := p.rings
	p.rings = mapRings(given, links[0].element.Model.Point)
	covers := r.coversOf(p.rings, links)
	if len(covers) == 0 || r.source.Assume(p.source, assume.SurfacePlace) == assume.Local {
		p.rings = mapRings(given, intoElement(links[0].element, flatAxes(given[0])))
		covers = r.coversOf(p.rings, links)
		p.source.Note(note.AnalysisMeaning, surfaceAxes)
	}
	beyond := wholeShare * areaOf(p.rings[0])
	for _, hole := range p.rings[1:] {
		beyond -= areaOf(hole)
	}
	for _, c := range covers {
		beyond -= c.area
	}
	switch {
	case len(covers) == 0:
		p.source.Fail("its surface does not lie on its element")
	case beyond <= 0:
	case slices.ContainsFunc(covers, func(c cover) bool { return !c.isWhole() }):
		p.source.Note(note.AnalysisInexact, "part of a pressure lies beyond its element, and is left out")
	default:
		p.source.Note(note.AnalysisMeaning, "a pressure's surface is larger than its element, and acts only on that")
	}
	return covers
}

// flatAxes returns axes in the plane of a ring, which do not depend on the way that it runs.
func flatAxes(ring []geom.Vec) geom.Frame {
	normal := geom.Normal(ring)
	if normal.X+normal.Y+normal.Z < 0 {
		normal = normal.Scale(-1)
	}
	return geom.FrameZ(geom.Vec{}, normal)
}

func mapRings[From, To any](rings [][]From, move func(From) To) [][]To {
	moved := make([][]To, len(rings))
	for n, ring := range rings {
		for _, p := range ring {
			moved[n] = append(moved[n], move(p))
		}
	}
	return moved
}

func (r *reader) coversOf(rings [][]geom.Vec, links chain) (covers []cover) {
	for _, l := range links {
		var loops []geom.Loop
		for _, ring := range mapRings(rings, l.member.Frame.Flat) {
			loops = append(loops, geom.Polygon(ring...))
		}
		c := cover{link: l}
		c.pieces = geom.Overlap(geom.NewRegion(loops...).Flatten(1), l.element.Outline.Flatten(1), r.shortest)
		for _, piece := range c.pieces {
			c.area += geom.Polygon(piece...).Area()
		}
		if c.area > r.mm*r.mm && r.liesFlush(rings[0], c) {
			covers = append(covers, c)
		}
	}
	return covers
}

// liesFlush tells whether a ring's plane is that of an element, where the two overlap.
func (r *reader) liesFlush(ring []geom.Vec, c cover) bool {
	plane := geom.FrameZ(ring[0], geom.Normal(ring))
	warp := 0.0
	for _, corner := range c.link.member.Outline() {
		warp = max(warp, math.Abs(c.link.member.Frame.LocalPoint(corner).Z))
	}
	return !slices.ContainsFunc(slices.Concat(c.pieces...), func(p geom.Point) bool {
		return math.Abs(plane.LocalPoint(c.link.member.Frame.Point(p.Vec())).Z) > r.mm+warp
	})
}

// readLoadsOn returns one load if either of the pressure and the element holds the other, and else one for each piece.
func (p *pressure) readLoadsOn(c cover) (loads []*steel.Load) {
	l, outline := c.link, p.rings[0]
	isInside := len(p.rings) == 1 && c.area >= wholeShare*areaOf(outline)
	switch {
	case isInside && (len(p.values) > 1 || !c.isWhole()):
		return []*steel.Load{p.readLoad(l, outline, outline, c.isWhole())}
	case c.isWhole():
		return []*steel.Load{p.readLoad(l, outline, l.member.Outline(), true)}
	}
	inWorld := func(corner geom.Point) geom.Vec { return l.member.Frame.Point(corner.Vec()) }
	for _, piece := range mapRings(c.pieces, inWorld) {
		loads = append(loads, p.readLoad(l, outline, piece, false))
	}
	return loads
}

// readLoad returns the part that lies in a region, of a pressure whose values are at some corners.
func (p *pressure) readLoad(l link, corners, region []geom.Vec, whole bool) *steel.Load {
	if len(p.values) > 1 && len(corners) != varyingValues {
		p.source.Fail("its four values need a surface with four corners")
		return nil
	}
	values := p.values
	if len(values) > 1 && p.reader.source.Assume(p.source, assume.PressureCorners) == assume.Reversed {
		values = slices.Clone(values)
		slices.Reverse(values[1:])
	}
	samples := make([]steel.Sample, len(values))
	for n, v := range values {
		at, value := corners[n], p.reader.readSurfaceValue(p.source, l, v)
		samples[n] = steel.Sample{Value: value, At: at, Local: l.member.Frame.Flat(at)}
	}
	if len(samples) > 1 {
		samples = p.sampledOver(region, samples, l.member.Frame)
	} else if geom.Normal(region).Dot(l.member.Frame.Z) < 0 {
		region = slices.Clone(region)
		slices.Reverse(region)
	}
	load := l.newLoad(steel.OverArea, p.local, samples...)
	load.Region = region
	load.Whole = whole
	load.Projected = p.projected
	return load
}

// sampledOver returns the values at the corners of a region.
func (p *pressure) sampledOver(region []geom.Vec, given []steel.Sample, plane geom.Frame) []steel.Sample {
	if slices.EqualFunc(region, given, func(at geom.Vec, s steel.Sample) bool { return at == s.At }) {
		return given
	}
	if steel.Untwist(given) {
		p.source.Note(note.AnalysisInexact, "a twisted pressure is cut to its elements as the nearest plane of values")
	}
	base := steel.Spanning(given)
	a, b, c := base[0], base[1], base[2]
	area := b.Local.Sub(a.Local).Cross(c.Local.Sub(a.Local))
	samples := make([]steel.Sample, len(region))
	for n, at := range region {
		local := plane.Flat(at)
		weight := func(from, to steel.Sample) float64 { return from.Local.Sub(local).Cross(to.Local.Sub(local)) / area }
		samples[n] = steel.Sample{Value: a.Value, At: at, Local: local}
		samples[n].Along = a.Along.Scale(weight(b, c)).Add(b.Along.Scale(weight(c, a))).Add(c.Along.Scale(weight(a, b)))
	}
	return samples
}
