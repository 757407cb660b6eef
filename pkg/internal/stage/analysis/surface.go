package analysis

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const surfaceAxes = "a surface element's own axes start at its first node, with x along its first edge and z its normal"

func (m *member) corners() []geom.Vec {
	corners := make([]geom.Vec, m.Corners)
	for n := range corners {
		corners[n] = m.Ends[n].At
	}
	return corners
}

// holds tells whether world points are all on the element, or within slack of it.
func (m *member) holds(slack float64, points ...geom.Vec) bool {
	outline := m.Outline[0].Flatten(1)
	return !slices.ContainsFunc(points, func(p geom.Vec) bool {
		near := func(nudge geom.Point) bool { return geom.Encloses(outline, m.Frame.Flat(p).Add(nudge.Scale(slack))) }
		inward := m.Outline.Centroid().Sub(m.Frame.Flat(p))
		return math.Abs(m.Frame.LocalPoint(p).Z) > slack || !slices.ContainsFunc([]geom.Point{{}, inward.Scale(1 / (inward.Length() + slack)), {X: 1}, {X: -1}, {Y: 1}, {Y: -1}}, near)
	})
}

// onSurface finds the element that points are on. They are taken in the model's coordinates if that puts them on
// one, and otherwise, as flat, in the first element's own.
func (m *translator) onSurface(in store.Instance, links []link, given []geom.Vec, flat geom.Frame) (link, []geom.Vec) {
	global, local := make([]geom.Vec, len(given)), make([]geom.Vec, len(given))
	for n, p := range given {
		own := flat.LocalPoint(p).Add(flat.LocalDirection(flat.Origin))
		global[n], local[n] = links[0].Model.Point(p), links[0].Frame.Point(geom.V(own.X, own.Y, 0))
	}
	for way, points := range [][]geom.Vec{global, local} {
		for _, l := range links {
			if !l.holds(m.source.Units.MM(), points...) {
				continue
			}
			if way > 0 {
				in.Note(note.AnalysisMeaning, surfaceAxes)
			}
			return l, points
		}
	}
	in.Fail("it does not lie within one surface element")
	return links[0], local
}

// surfaceValue gives a value in IFC's axes. CIS/2's plates, and its results for surfaces, have x as the normal, so a
// local load that has only x is taken as normal too.
func surfaceValue(in store.Instance, l link, v steel.Value) steel.Value {
	if !isLocal(in) {
		return turned(v, l.Model)
	}
	in.Note(note.AnalysisMeaning, surfaceAxes+"; a local load that has only x is taken along the normal")
	if v.Along.Y == 0 && v.Along.Z == 0 && v.Around == (geom.Vec{}) {
		return turned(v, geom.Frame{X: geom.Z, Y: geom.X, Z: geom.Y})
	}
	return v
}

func (m *translator) pointOnSurface(in store.Instance, links []link, at geom.Vec, value steel.Value) []action {
	l, points := m.onSurface(in, links, []geom.Vec{at}, geom.World)
	value = surfaceValue(in, l, value)
	return []action{l.action(isLocal(in), false, func(a *ifc.Activity) ifc.Object { return m.b.PointAction(a, &points[0], value) })}
}

// lineOnSurface is always global: in IFC a line's local axes are the line's, not the surface's.
func (m *translator) lineOnSurface(in store.Instance, links []link, ends [2]geom.Vec, values [2]steel.Value) []action {
	l, points := m.onSurface(in, links, ends[:], geom.World)
	if points[0].Distance(points[1]) < 10*m.source.Fine.Tolerance {
		in.Fail("its line has no length on its element")
	}
	var samples [2]steel.Sample
	for n := range samples {
		samples[n] = steel.Sample{Value: surfaceValue(in, l, values[n]), At: points[n], Local: geom.P(points[0].Distance(points[n]), 0)}
		if isLocal(in) {
			samples[n].Value = turned(samples[n].Value, l.Frame)
		}
	}
	return []action{l.action(false, isProjected(in), func(a *ifc.Activity) ifc.Object { return m.b.LineAction(a, samples[0], samples[1], false, true) })}
}

func (m *translator) surfaceLoad(in store.Instance) (actions []action) {
	links, local, projected := m.carriers(in), isLocal(in), isProjected(in)
	var values []steel.Value
	for _, pressure := range append(in.ReadRefs("load_values"), in.ReadOptionalRef("load_value")) {
		if pressure.Exists() {
			values = append(values, valueOf(pressure, steel.Pressure))
		}
	}
	if len(values) != 1 && len(values) != 4 || len(links) > 0 && !links[0].isSurface() {
		in.Fail("a pressure needs one value or four, and a surface element")
	}
	if m.store.Failed() {
		return nil
	}
	region, whole := m.loadedRegion(in, links)
	if !whole || len(values) == 4 && len(region) > 0 {
		var l link
		l, region = m.onSurface(in, links, region, geom.FrameZ(geom.Vec{}, geom.Normal(region)))
		links = []link{l}
	}
	for _, l := range links {
		corners := region
		if len(region) == 0 || whole && len(values) == 1 {
			corners = l.corners()
		} else if geom.Normal(corners).Dot(l.Frame.Z) < 0 && len(values) == 1 {
			slices.Reverse(corners)
		}
		samples := m.pressures(in, l, corners, values)
		actions = append(actions, l.action(local, projected, func(a *ifc.Activity) ifc.Object { return m.b.SurfaceAction(a, l.Frame, corners, whole, samples) }))
	}
	return actions
}

// loadedRegion returns a pressure's outline, and whether it is as large as all that it acts on.
func (m *translator) loadedRegion(in store.Instance, links []link) (region []geom.Vec, whole bool) {
	surface := in.ReadOptionalRef("surface_definition")
	if !surface.Exists() {
		return nil, true
	}
	paths, _ := m.source.ReadBoundaries(surface)
	region = paths[0].Points(24, 10*m.source.Fine.Tolerance)
	if last := len(region) - 1; last > 0 && region[0].Distance(region[last]) < 10*m.source.Fine.Tolerance {
		region = region[:last]
	}
	area := geom.Normal(region).Length() / 2
	if area < m.source.Units.MM()*m.source.Units.MM() || len(paths) > 1 {
		in.Fail("its surface has no area, or has holes")
		return nil, true
	}
	for _, l := range links {
		area -= 0.999 * l.Outline.Area()
	}
	return region, area >= 0
}

func (m *translator) pressures(in store.Instance, l link, corners []geom.Vec, values []steel.Value) (samples []steel.Sample) {
	if len(values) == 4 && len(corners) != 4 {
		in.Fail("its four values need a surface with four corners")
		return nil
	}
	for n, v := range values {
		samples = append(samples, steel.Sample{Value: surfaceValue(in, l, v), At: corners[n], Local: l.Frame.Flat(corners[n])})
	}
	if len(samples) == 1 {
		return samples
	}
	in.Note(note.AnalysisMeaning, "a varying pressure's values belong to its surface's corners in order")
	if !m.b.VariesOnlyLinearly() {
		return samples
	}
	// Weights that give zero for any plane of values measure how far these are from one.
	var weights [4]float64
	var twist geom.Vec
	squares, largest := 0.0, 0.0
	for n := range weights {
		a, b, c := samples[(n+1)%4].Local, samples[(n+2)%4].Local, samples[(n+3)%4].Local
		weights[n] = b.Sub(a).Cross(c.Sub(a)) * float64(1-2*(n%2))
		twist, squares, largest = twist.Add(samples[n].Along.Scale(weights[n])), squares+weights[n]*weights[n], max(largest, samples[n].Along.Length())
	}
	if twist.Length() > 1e-6*largest*math.Sqrt(squares) {
		in.Note(note.AnalysisInexact, "a varying pressure is twisted, and IFC4's varies linearly; the nearest plane is used")
		for n := range samples {
			samples[n].Along = samples[n].Along.Sub(twist.Scale(weights[n] / squares))
		}
	}
	return samples
}
