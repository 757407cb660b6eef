package analysis_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestPointLoadsMoveOntoTheAxis(t *testing.T) {
	var global, own, onNode ref
	w := walk(t, func(r *rig) {
		r.locate("space_frame", quarterTurn)
		beam := r.bar(origin, v(0, 4000, 0)) // In the model its y is -x; in the world it runs along z.
		force := r.Concentrated(v(1000, 20, 0), v(0, 0, 7))
		global = r.Load("element", "concentrated", "", r.dead, beam, force)
		own = r.Load("element", "concentrated", "", r.dead, beam, force.With(local))
		onNode = r.NodeLoad("", r.dead, r.node(origin), r.Force(v(1, 2, 3)))
	})
	w.sampleIs(w.load(global).Samples[0], v(100, 200, 1300), v(7, 0, 0), v(0, 0, 140))
	w.sampleIs(w.load(own).Samples[0], v(100, 200, 1300), v(0, 0, 7), v(140, 0, 0))
	w.sampleIs(w.load(onNode).Samples[0], v(100, 200, 300), v(3, 1, 2), origin)
	equal(t, "what is given", w.load(global).Samples[0].Given, [6]bool{true})
}

// The member is 20 m long, with a gap from 6 m to 7 m, so a load may be 2 mm past an element.
func TestPointLoadsFindTheirElement(t *testing.T) {
	const off = -1
	places := map[float64]float64{
		-2.5: off, -1.5: 0, 0.1: 0, 0.3: 0.3, 5999.9: 6000, 6001.5: 6000, 6500: off,
		8000: 8000, 20001.5: 20000, 20002.5: off,
	}
	loads := map[float64]ref{}
	w := walk(t, func(r *rig) {
		member := r.designMember(r.bar(v(7000, 0, 0), v(20000, 0, 0)), r.bar(v(6000, 0, 0), origin))
		for x := range places {
			loads[x] = r.Load("member", "concentrated", "", r.dead, member, r.Concentrated(v(x, 0, 0), geom.Z))
		}
	})
	for x, want := range places {
		if want == off {
			w.says(loads[x], "is not on its member")
		} else {
			w.sampleIs(w.load(loads[x]).Samples[0], v(want, 0, 0), geom.Z, origin)
		}
	}
}

func TestMemberRunsAsItsPart(t *testing.T) {
	var load ref
	w := walk(t, func(r *rig) {
		member := r.designMember(r.bar(origin, v(6000, 0, 0)))
		r.DesignPart("", r.Bar(r.section, 6000, 0), member, testmodel.Axes(v(6000, 0, 0), geom.Z, v(-1, 0, 0)))
		force := r.Concentrated(v(1000, 0, 0), v(1, 2, 3))
		load = r.Load("member", "concentrated", "", r.dead, member, force.With(local))
	})
	w.sampleIs(w.load(load).Samples[0], v(5000, 0, 0), v(-1, -2, 3), origin)
}

func TestLineLoadsAreCutToTheirElements(t *testing.T) {
	var backward, beyond, missing, across, bent ref
	w := walkThrough(t, "step2json | cis2-normalize --units m", func(r *rig) {
		member := r.designMember(r.bar(origin, v(2000, 0, 0)), r.bar(v(2000, 0, 0), v(6000, 0, 0)))
		line := func(values attrs) ref { return r.Load("member", "distributed_curve", "", r.dead, member, values) }
		backward = line(r.Spread(6000, 1000, v(0, 0, 12), v(0, 0, 2)))
		beyond = line(r.Spread(4000, 6005, geom.Z, geom.Z))
		missing = line(r.Spread(7000, 8000, geom.Z, geom.Z))
		along := func(curve ref) ref {
			return line(r.Spread(0, 1, geom.Z, geom.Z).With(attrs{"curve_definition": curve}))
		}
		across = along(r.Line(v(1000, 0, 0), v(2000, 100, 0)))
		bent = along(r.Polyline(origin, v(500, 100, 0), v(1000, 0, 0)))
	})
	first, second := w.loads[backward][0], w.loads[backward][1]
	w.sampleIs(first.Samples[0], v(1, 0, 0), v(0, 0, 2000), origin)
	w.sampleIs(first.Samples[1], v(2, 0, 0), v(0, 0, 4000), origin)
	w.sampleIs(second.Samples[1], v(6, 0, 0), v(0, 0, 12000), origin)
	verify.Number(t, "the distance along the second", second.Samples[1].Local.X, 4)
	equal(t, "which is whole", [2]bool{first.Whole, second.Whole}, [2]bool{false, true})
	w.neverSays(backward, "warning")
	w.says(beyond, "beyond its member")
	w.says(missing, "not on its member")
	w.says(across, "does not run along")
	w.says(bent, "not straight")
}

func TestConnectionLoadsGoToTheCommonNode(t *testing.T) {
	var met, apart ref
	w := walk(t, func(r *rig) {
		left := r.designMember(r.bar(origin, v(1000, 0, 0)), r.bar(v(1000, 0, 0), v(3000, 0, 0)))
		right := r.designMember(r.bar(v(3000, 0, 0), v(3000, 2000, 0)))
		far := r.designMember(r.bar(v(0, 0, 500), v(900, 0, 500)))
		load := func(members ...any) ref {
			joint := r.New("assembly_design_structural_connection_internal", attrs{"connected_members": list(members)})
			values := attrs{"supporting_connection": joint, "load_values": r.Force(geom.Y)}
			return r.New("load_connection", values.With(attrs{"parent_load_case": r.dead}))
		}
		met = load(left, right)
		apart = load(left, far)
	})
	w.sampleIs(w.load(met).Samples[0], v(3000, 0, 0), geom.Y, origin)
	w.says(apart, "exactly one node")
}

func TestGradientsActOverTheSection(t *testing.T) {
	var onBar, onPlate, sizeless ref
	w := walk(t, func(r *rig) {
		beam, plate := r.bar(origin, v(1000, 0, 0)), r.panel(origin, 1000, 500)
		heat := func(element ref, values ...any) ref {
			return r.Load("element", "thermal", "", r.dead, element, attrs{"temperature_gradients": list(values)})
		}
		kelvin := r.Measure("thermodynamic_temperature", 30)
		kelvinPerMM := r.New("derived_unit", attrs{"elements": list{
			r.New("derived_unit_element", attrs{"unit": r.Unit("thermodynamic_temperature"), "exponent": 1}),
			r.New("derived_unit_element", attrs{"unit": r.Unit("length"), "exponent": -1}),
		}})
		gradient := r.New("measure_with_unit",
			attrs{"value_component": cis2file.Raw("DERIVED_MEASURE(0.25)"), "unit_component": kelvinPerMM})
		onBar = heat(beam, kelvin, gradient, gradient)
		onPlate = heat(plate, kelvin, kelvin, gradient)
		sizeless = heat(plate, kelvin, gradient)
	})
	w.sampleIs(w.load(onBar).Samples[1], v(1000, 0, 0), v(30, 25, 75), origin)
	w.sampleIs(w.load(onPlate).Samples[0], origin, v(30, 30, 5), origin)
	w.says(sizeless, "across a known size")
}

func TestMemberRunsAsItsAssemblyPlacesIt(t *testing.T) {
	var withPart, without ref
	w := walk(t, func(r *rig) {
		load := func(y float64, hasPart bool) ref {
			member := r.designMember(r.bar(v(0, y, 0), v(6000, y, 0)))
			locate := func(frame geom.Frame) {
				place := attrs{"location": r.System(frame, 0), "parent_structure": r.Root.Ref}
				r.New("located_assembly", place.With(attrs{"descriptive_assembly": member}))
			}
			locate(testmodel.At(0, y+9000, 0)) // a second of its kind, elsewhere
			locate(testmodel.Axes(v(6000, y, 0), geom.Z, v(-1, 0, 0)))
			if hasPart {
				r.DesignPart("", r.Bar(r.section, 6000, 0), member, geom.World)
			}
			return r.Load("member", "concentrated", "", r.dead, member, r.Concentrated(v(1000, 0, 0), geom.Z))
		}
		withPart = load(0, true)
		without = load(500, false)
	})
	verify.Vec(t, "the load on a member with a part", w.load(withPart).Samples[0].At, v(5000, 0, 0))
	verify.Vec(t, "and on one without", w.load(without).Samples[0].At, v(5000, 500, 0))
}

func TestDoubtfulPositionsAreWarnedOf(t *testing.T) {
	warns := map[ref]bool{}
	w := walk(t, func(r *rig) {
		beam := r.bar(origin, v(6000, 0, 0))
		load := func(y float64, system string) ref {
			values := r.Concentrated(v(1000, y, 0), geom.Z).With(attrs{"reference_system": system})
			return r.Load("element", "concentrated", "", r.dead, beam, values)
		}
		warns[load(600, "")] = false
		warns[load(700, "")] = true
		warns[load(0, "Local axes")] = false
		warns[load(0, "global")] = true
	})
	for load, want := range warns {
		equal(t, "whether it warns", strings.Contains(w.said(load), "warning"), want)
	}
}
