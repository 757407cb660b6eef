package analysis_test

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// at is a station: a parameter of a curve, the depth of the rectangle there, and an orientation.
type at struct {
	parameter, depth float64
	up               any
}

func (r *rig) stationed(curve ref, stations ...at) ref {
	var points, sections, orientations list
	for _, s := range stations {
		points = append(points, r.New("point_on_curve", attrs{"basis_curve": curve, "point_parameter": s.parameter}))
		sections = append(sections, r.Rectangle(s.depth, 100, 5))
		orientations = append(orientations, cmp.Or(s.up, any(geom.Z)))
	}
	return r.New("element_curve_complex", attrs{
		"parent_model": r.model, "cross_sections": sections,
		"points_defining_element_axis": points, "element_orientations": orientations,
	})
}

// depths spells a member's parts: where each starts, and its depths.
func depths(m *steel.AnalysisMember) string {
	var parts []string
	for _, part := range m.Leaves() {
		text := fmt.Sprintf("%.0f:", part.Start)
		for _, section := range part.Makeup.Sections {
			text += fmt.Sprintf(" %.0f", section.Placed.Bounds().Size().Y)
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, ", ")
}

func TestSectionsStandAtTheirStations(t *testing.T) {
	start, end := v(1000, 500, 0), v(1000, 6500, 0)
	cases := []struct {
		from, to   geom.Vec // of the line
		stations   []at
		want, said string
	}{
		{start, end, []at{{0, 300, nil}, {0.5, 300, nil}}, "0: 300", ""},
		{end, start, []at{{0, 800, nil}, {1, 400, nil}}, "0: 400 800", ""},
		{start, end, []at{{0.0002, 800, nil}, {0.9998, 400, nil}}, "0: 800 400", ""},
		{start, end, []at{{0.25, 800, nil}, {1, 400, nil}}, "0: 800, 1500: 800 400", "up to its ends"},
		{start, end, []at{{0, 800, nil}, {0.75, 400, nil}}, "0: 800 400, 4500: 400", "up to its ends"},
		{end, start, []at{{0, 8, nil}, {0.25, 8, nil}, {0.25, 4, nil}, {1, 4, nil}}, "0: 4, 4500: 8", ""},
		{start, end, []at{{0, 9, nil}, {0, 8, nil}, {1, 4, nil}, {1, 3, nil}}, "0: 8 4", ""},
		{origin, v(6000, 0, 0), []at{{0, 8, nil}, {0.25, 4, nil}, {1, 4, nil}}, "0: 8 4, 1500: 4", "in its own"},
		{v(0, 9, 99), v(0, 1, 99), []at{{0, 8, nil}, {0.25, 4, nil}, {1, 4, nil}}, "0: 4, 4500: 4 8", "spread"},
	}
	elements := make([]ref, len(cases))
	w := walk(t, func(r *rig) {
		for n, c := range cases {
			elements[n] = r.connect(r.stationed(r.Line(c.from, c.to), c.stations...), start, end)
		}
	})
	for n, c := range cases {
		equal(t, fmt.Sprint("case ", n), depths(w.members[elements[n]]), c.want)
		w.says(elements[n], c.said)
		equal(t, "whether anything is said", w.said(elements[n]) != "", c.said != "")
	}
}

func TestLoadsAndResultsGoToTheParts(t *testing.T) {
	var beam, line, heat, result ref
	w := walk(t, func(r *rig) {
		beam = r.stationed(r.Line(origin, v(6000, 0, 0)), at{0, 800, nil}, at{0.25, 400, nil}, at{1, 400, nil})
		ends := r.Connect(beam, r.node(origin), r.node(v(6000, 0, 0)))
		member := r.designMember(beam, r.bar(v(16000, 0, 0), v(6000, 0, 0)))
		line = r.Load("member", "distributed_curve", "", r.dead, member, r.Spread(13000, 16000, origin, v(0, 0, 6)))
		kelvin := r.Measure("thermodynamic_temperature", 30)
		heat = r.Load("element", "thermal", "", r.dead, beam, attrs{"temperature_gradients": list{kelvin}})
		result = r.result("element_node", r.method("static", "undefined"), attrs{"result_for_element_node": ends[1]})
	})
	parts := w.members[beam].Parts
	first, second := w.loads[line][0], w.loads[line][1]
	equal(t, "the first carrier", first.On.Member, parts[1])
	equal(t, "the second carrier", second.On.Member, parts[0])
	w.sampleIs(first.Samples[0], v(1500, 0, 0), v(0, 0, 3), origin)
	w.sampleIs(first.Samples[1], v(3000, 0, 0), origin, origin)
	w.sampleIs(second.Samples[0], origin, v(0, 0, 6), origin)
	equal(t, "the number of thermal loads", len(w.loads[heat]), 2)
	equal(t, "the result's carrier", w.results[result].On.Member, parts[1])
	verify.Vec(t, "its place", w.results[result].At, v(6000, 0, 0))
}

func TestCurvedElementsFollowTheirCurves(t *testing.T) {
	const pi, radius = math.Pi, 3000
	cases := []struct {
		stations     []at
		from, to     geom.Vec
		turn, middle float64 // the angles that it runs through, and that its middle is at
	}{
		{[]at{{0, 300, nil}, {pi / 2, 300, nil}}, geom.X, geom.Y, pi / 2, pi / 4},
		{[]at{{0, 300, nil}, {pi / 2, 300, nil}}, geom.Y, geom.X, pi / 2, pi / 4},
		{[]at{{2 * pi, 300, nil}, {pi / 2, 300, nil}}, geom.X, geom.Y, 3 * pi / 2, 5 * pi / 4},
		{[]at{{3 * pi / 2, 300, nil}, {0, 300, nil}, {pi / 2, 300, nil}}, v(0, -1, 0), geom.Y, pi, 0},
		{[]at{{0.5, 300, nil}, {1, 300, nil}}, geom.X, geom.Y, pi / 2, pi / 4},
	}
	elements := make([]ref, len(cases))
	var astray ref
	w := walk(t, func(r *rig) {
		r.locate("space_frame", quarterTurn)
		circle := r.New("circle", attrs{"position": geom.World, "radius": radius})
		for n, c := range cases {
			elements[n] = r.connect(r.stationed(circle, c.stations...), c.from.Scale(radius), c.to.Scale(radius))
		}
		astray = r.connect(r.stationed(circle, cases[0].stations...), v(0, 0, 9000), v(500, 0, 9000))
	})
	for n, c := range cases {
		m := w.members[elements[n]]
		verify.Number(t, fmt.Sprint("the length of case ", n), m.Length, c.turn*radius)
		middle := m.FrameAt(m.Length / 2)
		verify.Vec(t, "its middle", middle.Origin, quarterTurn.Point(geom.X.Turn(geom.Z, c.middle).Scale(radius)))
		verify.Vec(t, "its z", middle.Z, geom.X)
		equal(t, "its parts", depths(m), "0: 300")
	}
	w.says(astray, "does not join its nodes")
}

// The arch is half a circle in the plane y = 0, raised by an eccentricity. Its depth points away from its centre.
func TestUprightArchKeepsItsDepthRadial(t *testing.T) {
	var arch, point, along ref
	w := walk(t, func(r *rig) {
		plane := testmodel.Axes(origin, v(0, -1, 0), geom.X)
		circle := r.New("circle", attrs{"position": plane, "radius": 2000})
		arch = r.stationed(circle, at{0, 300, nil}, at{math.Pi / 2, 300, 0.0}, at{math.Pi, 300, 0.0})
		raised := attrs{"eccentricity": r.New("element_eccentricity", attrs{"y_eccentricity": 70})}
		r.End(arch, 1, r.node(v(2000, 0, 0)), raised)
		r.End(arch, 2, r.node(v(-2000, 0, 0)), raised)
		force := r.Concentrated(v(2000*math.Pi/6, 0, 0), v(0, 0, 10)).With(local)
		point = r.Load("element", "concentrated", "", r.dead, arch, force)
		stretch := r.Arc(testmodel.Axes(v(0, 70, 0), plane.Z, geom.X), 2000, math.Pi/2, 5*math.Pi/6)
		values := r.Spread(0, 1, geom.Z, geom.Z).With(attrs{"curve_definition": stretch})
		along = r.Load("element", "distributed_curve", "", r.dead, arch, values)
	})
	outward := v(math.Sqrt(3)/2, 0, 0.5)
	equal(t, "the parts", depths(w.members[arch]), "0: 300, 3142: 300")
	w.neverSays(arch, "warning")
	load := w.load(point)
	verify.Vec(t, "the load's place", load.Samples[0].At, outward.Scale(2000).Add(v(0, 70, 0)))
	verify.Vec(t, "its force", load.InWorld(load.Samples[0]).Along, outward.Scale(10))
	verify.Number(t, "the end of the line load", w.load(along).Samples[1].Local.X, 2000*math.Pi/3)
	verify.Vec(t, "the eccentricity", w.members[arch].Ends[1].Eccentricity, v(0, -70, 0))
}

func TestTwistIsWarnedOf(t *testing.T) {
	var beam ref
	w := walk(t, func(r *rig) {
		beam = r.connect(r.stationed(r.Line(origin, geom.X), at{0, 3, 3.0}, at{900, 3, -3.0}), origin, v(900, 0, 0))
	})
	w.says(beam, "twists")
	verify.Vec(t, "its z, rolled the short way", w.members[beam].Up, v(0, 0, -1))
}

func TestUprightIsTheModelsAndTheNodes(t *testing.T) {
	var column, raker, blind ref
	w := walk(t, func(r *rig) {
		offset := func(element ref, to, by geom.Vec) ref {
			r.End(element, 1, r.node(origin), nil)
			eccentricity := r.New("element_eccentricity", attrs{"y_eccentricity": by.Y, "z_eccentricity": by.Z})
			r.End(element, 2, r.node(to), attrs{"eccentricity": eccentricity})
			return element
		}
		raker = offset(r.Element(r.model, "", r.section, r.steel, 0.0), v(700, 0, 2400), v(0, 300, 0))
		blind = offset(r.Element(r.model, "", r.section, r.steel, geom.X), v(400, 0, 0), v(0, 0, 300))
		r.locate("space_frame", quarterTurn)
		column = r.connect(r.Element(r.model, "", r.section, r.steel, math.Pi/2), origin, v(0, 0, 3000))
	})
	verify.Vec(t, "the raker's z", w.members[raker].Up, v(-0.96, 0, 0.28))
	verify.Vec(t, "the blind member's z", w.members[blind].Up, v(-0.6, 0, 0.8))
	verify.Vec(t, "its eccentricity", w.members[blind].Ends[1].Eccentricity, v(0, 0, 300))
	verify.Vec(t, "the column's z: the model's y", w.members[column].Up, geom.Z)
	w.says(raker, "orientation angle")
	w.says(blind, "orientation is unset")
}

func TestUprightIsYInAModelWithYUp(t *testing.T) {
	var beam ref
	w := walkThrough(t, "step2json | cis2-normalize --up y", func(r *rig) {
		r.locate("space_frame", testmodel.Axes(origin, geom.Z, v(0.8, 0.6, 0)))
		beam = r.connect(r.Element(r.model, "", r.section, r.steel, 0.0), origin, v(0, 0, 3000))
	})
	verify.Vec(t, "its z", w.members[beam].Up, v(-0.6, 0, 0.8))
}
