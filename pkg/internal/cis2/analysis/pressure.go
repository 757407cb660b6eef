package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	// varyingValues is how many values a varying pressure has: one for each corner.
	varyingValues = 4
	// outlineSegments is the number of chords to a full circle in a pressure's outline.
	outlineSegments = 24
	// wholeShare is how much of an area a pressure must cover to be on all of it: all but rounding.
	wholeShare = 0.999
)

func (r *reader) readPressure(in store.Instance) (loads []*steel.Load) {
	links := r.readCarriers(in)
	local := readIsLocal(in)
	projected := readIsProjected(in)
	values := readPressureValues(in)
	uniform := len(values) == 1
	if !uniform && len(values) != varyingValues || len(links) > 0 && !links.isSurface() {
		in.Fail("a pressure needs one value or four, and a surface element")
	}
	if r.store.Failed() {
		return nil
	}
	region, whole := r.readLoadedRegion(in, links)
	if !whole || !uniform && len(region) > 0 {
		var l link
		l, region = r.readOnSurface(in, links, region, geom.FrameZ(geom.Vec{}, geom.Normal(region)))
		links = chain{l}
	}
	for _, l := range links {
		corners := region
		if len(region) == 0 || whole && uniform {
			corners = l.member.Outline()
		} else if uniform && geom.Normal(corners).Dot(l.member.Frame.Z) < 0 {
			slices.Reverse(corners)
		}
		load := l.newLoad(steel.OverArea, local, readPressureSamples(in, l, corners, values)...)
		load.Region = corners
		load.Whole = whole
		load.Projected = projected
		loads = append(loads, load)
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

// readLoadedRegion returns a pressure's outline, and whether it is as large as all that it acts on.
func (r *reader) readLoadedRegion(in store.Instance, links chain) (region []geom.Vec, whole bool) {
	surface := in.ReadOptionalRef("surface_definition")
	if !surface.Exists() {
		return nil, true
	}
	paths, _ := r.source.ReadBoundaries(surface)
	region = paths[0].Points(outlineSegments, r.shortest)
	if last := len(region) - 1; last > 0 && region[0].Distance(region[last]) < r.shortest {
		region = region[:last]
	}
	area := geom.Normal(region).Length() / 2
	if area < r.mm*r.mm || len(paths) > 1 {
		in.Fail("its surface has no area, or has holes")
		return nil, true
	}
	carrying := 0.0
	for _, l := range links {
		carrying += l.element.Outline.Area()
	}
	return region, area >= wholeShare*carrying
}

func readPressureSamples(in store.Instance, l link, corners []geom.Vec, values []steel.Value) []steel.Sample {
	if len(values) == varyingValues && len(corners) != varyingValues {
		in.Fail("its four values need a surface with four corners")
		return nil
	}
	samples := make([]steel.Sample, len(values))
	for n, v := range values {
		at := corners[n]
		samples[n] = steel.Sample{Value: readSurfaceValue(in, l, v), At: at, Local: l.member.Frame.Flat(at)}
	}
	if len(samples) > 1 {
		in.Note(note.AnalysisMeaning, "a varying pressure's values belong to its surface's corners in order")
	}
	return samples
}
