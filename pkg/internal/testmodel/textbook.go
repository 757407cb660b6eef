package testmodel

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

func down(value float64) geom.Vec { return v(0, 0, -value) }

const lineLoad = "distributed_curve_line"

// textbook has frames with closed-form answers, which scripts/conformance/test_physics.py works out and solves.
func textbook(m *Model) {
	t := textbookFrames{
		m:       m,
		model:   m.Model("Textbook", "space_frame"),
		steel:   m.Steel("S355", 0),
		section: m.Girder(10),
		fixed:   m.Support("FFFFFF"),
		dead:    m.Case("dead", "_permanent", "dead"),
		live:    m.Case("live", "_variable_long_term", "live"),
	}
	t.proppedCantilever()
	t.portal()
	t.sprungCantilever()
	t.splicedBeam()
	m.Combination("ULS", t.model, cis2file.Term{Factor: 1.35, Case: t.dead}, cis2file.Term{Factor: 1.5, Case: t.live})
}

type textbookFrames struct {
	m                            *Model
	model, steel, section, fixed ref
	dead, live                   ref
}

func (t textbookFrames) node(name string, at geom.Vec, support ref) ref {
	return t.m.Node(t.model, name, at, support)
}

func (t textbookFrames) bar(name string, from, to ref, up geom.Vec, endRelease ref) ref {
	element := t.m.Element(t.model, name, t.section, t.steel, up)
	t.m.End(element, 1, from, nil)
	t.m.End(element, 2, to, attrs{"fixity": endRelease})
	return element
}

func (t textbookFrames) proppedCantilever() {
	m := t.m
	root := t.node("propped root", v(0, 0, 0), t.fixed)
	bar := t.bar("propped", root, t.node("prop", v(6000, 0, 0), m.Support("TFFTTT")), geom.Z, 0)
	m.Load("element", lineLoad, "trapezoid", t.dead, bar, m.Spread(1000, 4000, down(2), down(8)))
	m.Load("element", "concentrated", "point", t.live, bar, m.Concentrated(v(4500, 0, 0), down(12000)))
}

// portal has its beam pinned to the right column, and is pushed sideways at the left knee.
func (t textbookFrames) portal() {
	left, right := t.node("left knee", v(0, 5000, 4000), 0), t.node("right knee", v(6000, 5000, 4000), 0)
	t.bar("left column", t.node("left foot", v(0, 5000, 0), t.fixed), left, geom.X, 0)
	t.bar("right column", t.node("right foot", v(6000, 5000, 0), t.fixed), right, geom.X, 0)
	t.bar("portal beam", left, right, geom.Z, t.m.Release("FFFFTF"))
	t.m.NodeLoad("sway", t.live, left, t.m.Force(v(10000, 0, 0)))
}

func (t textbookFrames) sprungCantilever() {
	m := t.m
	spring := m.New("boundary_condition_spring_linear", cis2file.Springs(v(0, 0, 2000), geom.Vec{}))
	root := t.node("sprung root", v(0, 10000, 0), t.fixed)
	bar := t.bar("sprung", root, t.node("spring", v(4000, 10000, 0), spring), geom.Z, 0)
	uniform := m.Spread(0, 4000, down(5), down(5)).With(attrs{"global_or_local": "local_load"})
	m.Load("element", lineLoad, "uniform", t.dead, bar, uniform)
}

// splicedBeam is one design member over two elements that run against each other, listed out of order.
func (t textbookFrames) splicedBeam() {
	m := t.m
	pin := t.node("pin", v(0, 15000, 0), m.Support("FFFFTT"))
	middle := t.node("middle", v(5000, 15000, 0), 0)
	roller := t.node("roller", v(8000, 15000, 0), m.Support("TFFTTT"))
	member := m.Member("simple", "beam")
	m.Idealize(member, t.bar("short", roller, middle, geom.Z, 0), t.bar("long", pin, middle, geom.Z, 0))
	m.Load("member", lineLoad, "triangle", t.dead, member, m.Spread(2000, 8000, down(0), down(6)))
	m.Expect("merged", member, At(0, 15000, 0), 8000*GirderArea).In(0, -100, -200, 8000, 100, 200).As("IfcBeam")
}
