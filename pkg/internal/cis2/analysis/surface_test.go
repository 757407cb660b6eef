package analysis_test

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestPointsOnSurfaces(t *testing.T) {
	var inModel, inElement, onEdge, outside, onlyX, twoAxes ref
	w := walk(t, func(r *rig) {
		plate := r.panel(v(5000, 1000, 300), 2000, 1500)
		load := func(at, force geom.Vec, more attrs) ref {
			return r.Load("element", "concentrated", "", r.dead, plate, r.Concentrated(at, force).With(more))
		}
		inModel = load(v(5500, 1200, 300), geom.Y, nil)
		inElement = load(v(700, 400, 0), geom.Y, nil)
		onEdge = load(v(2000.5, 400, 0), geom.Y, nil)
		outside = load(v(2002, 400, 0), geom.Y, nil)
		onlyX = load(v(700, 400, 0), v(9, 0, 0), local)
		twoAxes = load(v(700, 400, 0), v(9, 0, 2), local)
	})
	w.sampleIs(w.load(inModel).Samples[0], v(5500, 1200, 300), geom.Y, origin)
	w.sampleIs(w.load(inElement).Samples[0], v(5700, 1400, 300), geom.Y, origin)
	w.sampleIs(w.load(onEdge).Samples[0], v(7000.5, 1400, 300), geom.Y, origin)
	w.sampleIs(w.load(onlyX).Samples[0], v(5700, 1400, 300), v(0, 0, 9), origin)
	w.sampleIs(w.load(twoAxes).Samples[0], v(5700, 1400, 300), v(9, 0, 2), origin)
	w.says(outside, "is left out")
}

// patch writes a level rectangle that is x by y.
func (r *rig) patch(corner geom.Vec, x, y float64) attrs {
	plane := r.Plane(geom.World.At(corner))
	surface := r.New("rectangular_trimmed_surface", attrs{"basis_surface": plane, "u2": x, "v2": y})
	return attrs{"surface_definition": surface, "projected_or_true": "true_length"}
}

func (r *rig) pressure(z float64) ref {
	return r.New("applied_load_static_pressure", attrs{"applied_pressure_pz": z})
}

func (r *rig) uniform(on string, carrier ref, patch attrs) ref {
	values := patch.With(attrs{"load_value": r.pressure(2)})
	return r.Load(on, "distributed_surface_uniform", "", r.dead, carrier, values)
}

func areaOf(load *steel.Load) float64 { return geom.Normal(load.Region).Z / 2 }

func TestPressuresCoverTheirRegions(t *testing.T) {
	var all, most, clockwise, varying, onBar ref
	w := walk(t, func(r *rig) {
		left, right := r.panel(origin, 2000, 1500), r.panel(v(2000, 0, 0), 1000, 1500)
		all = r.uniform("member", r.designMember(left, right), r.patch(origin, 3000, 1500))
		most = r.uniform("element", left, r.patch(origin, 1900, 1500))
		clockwise = r.uniform("element", left, r.patch(v(100, 900, 0), 500, -300))
		values := attrs{"load_values": list{r.pressure(1), r.pressure(3), r.pressure(7), r.pressure(5)}}
		varying = r.Load("element", "distributed_surface_varying", "", r.dead, right,
			r.patch(v(2100, 200, 0), 500, 300).With(values))
		onBar = r.uniform("element", r.bar(origin, v(0, 0, 900)), r.patch(origin, 10, 10))
	})
	for n, area := range []float64{3e6, 1.5e6} {
		verify.Number(t, "an element's area", areaOf(w.loads[all][n]), area)
		equal(t, "whether it is whole", w.loads[all][n].Whole, true)
	}
	verify.Number(t, "most of a plate", areaOf(w.load(most)), 1900*1500)
	equal(t, "whether it is whole", w.load(most).Whole, false)
	verify.Number(t, "a patch that ran clockwise", areaOf(w.load(clockwise)), 500*300)
	w.sampleIs(w.load(varying).Samples[2], v(2600, 500, 0), v(0, 0, 7), origin)
	equal(t, "the corner in the plate", w.load(varying).Samples[2].Local, geom.P(600, 500))
	w.says(onBar, "a surface element")
}

func TestPressuresAreCutToTheirElements(t *testing.T) {
	var half, larger, above, across ref
	w := walk(t, func(r *rig) {
		left, right := r.panel(origin, 2000, 1500), r.panel(v(2000, 0, 0), 1000, 1500)
		half = r.uniform("element", left, r.patch(v(1200, 0, 0), 2000, 1500))
		larger = r.uniform("element", right, r.patch(origin, 9000, 9000))
		above = r.uniform("element", right, r.patch(v(2000, 0, 50), 1000, 1500))
		values := attrs{"load_values": list{r.pressure(1), r.pressure(3), r.pressure(7), r.pressure(5)}}
		across = r.Load("member", "distributed_surface_varying", "", r.dead, r.designMember(left, right),
			r.patch(v(1700, 200, 0), 400, 800).With(values))
	})
	verify.Number(t, "the area that is on the plate", areaOf(w.load(half)), 800*1500)
	w.says(half, "warning: part of a pressure")
	equal(t, "whether the larger one is whole", w.load(larger).Whole, true)
	w.neverSays(larger, "warning")
	w.says(above, "does not lie on")
	for n, area := range []float64{300 * 800, 100 * 800} {
		load := w.loads[across][n]
		verify.Number(t, "the area of a piece", areaOf(load), area)
		for _, s := range load.Samples {
			verify.Number(t, "its pressure", s.Along.Z, 1+(s.At.X-1700)/200+(s.At.Y-200)/200)
		}
	}
	w.neverSays(across, "warning")
}
