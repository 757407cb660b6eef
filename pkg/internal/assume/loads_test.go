package assume_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

const activity, loadGroup, lineLoad = "IfcStructuralActivity", "IfcStructuralLoadGroup", "distributed_curve_line"

var isLocal = attrs{"global_or_local": "local_load"}

func (m *trial) load(kind, name string, element ref, more attrs) {
	m.Load("element", kind, name, m.Case("for "+name, "_permanent", "dead"), element, more)
}

func (m *trial) comesTo(name string, force, at geom.Vec) {
	m.then(func(file *readback.File) {
		verify.Resultant(m.t, file.Named(activity, name), readback.ForceAt(force, at))
	})
}

// triangle is a surface element whose x is Y, and whose y is X.
func (m *trial) triangle() ref {
	model := m.File.Model("floor", "space_frame")
	plate := m.New("element_surface_simple", attrs{
		"element_name": "plate", "parent_model": model, "thickness": 10, "shape": "triangle",
	})
	corner := func(x, y float64) ref { return m.Node(model, "corner", v(x, y, 0), 0) }
	m.Connect(plate, corner(0, 0), corner(0, 900), corner(900, 0))
	return plate
}

// reaction writes the forces (1, 2, 3) and the moments (40, 50, 60).
func (m *trial) reaction() ref {
	forces := cis2file.Components("reaction_force_f", v(1, 2, 3))
	return m.New("reaction_force", forces.With(cis2file.Components("reaction_force_m", v(40, 50, 60))))
}

func (m *trial) resultIs(name string, along, around geom.Vec) {
	m.then(func(file *readback.File) {
		got := file.Named(activity, name).Samples()[0]
		verify.Vec(m.t, "the force", got.Along, along)
		verify.Vec(m.t, "the moment", got.Around, around)
	})
}

// endForce puts a reaction on the tip of an element along X.
func (m *trial) endForce() {
	m.New("analysis_result_element_node", attrs{
		"analysis_result_name":    "end",
		"results_for_analysis":    m.New("analysis_method", attrs{"analysis_name": "static"}),
		"result_for_element_node": m.add(strut{way: v(2000, 0, 0)}).tipEnd,
		"result_values":           m.reaction(),
	})
}

func checkEndForce(t *testing.T, file *readback.File, isTurned bool) {
	t.Helper()
	along, around := v(1, 2, 3), v(40, 50, 60)
	if isTurned {
		along, around = v(1, -3, 2), v(40, -60, -50)
	}
	got := file.Named(activity, "end").Samples()[0]
	verify.Vec(t, "the force", got.Along, along)
	verify.Vec(t, "the moment", got.Around, around)
}

var loadTrials = map[*assume.Convention]func(*trial){
	assume.ResultAxes: func(m *trial) {
		m.endForce()
		m.then(func(file *readback.File) { checkEndForce(m.t, file, by(m, false, false, true)) })
	},
	assume.ResultSigns: func(m *trial) {
		m.endForce()
		m.resultIs("end", v(1, 2, 3).Scale(by(m, 1.0, -1)), v(40, 50, 60).Scale(by(m, 1.0, -1)))
	},
	assume.NodeResults: func(m *trial) {
		quarterTurn := cis2file.SupportFlags("FFFFFF").With(attrs{"z_skew_angle": math.Pi / 2})
		s := m.add(strut{support: m.New("boundary_condition_logical+boundary_condition_skewed", quarterTurn)})
		m.New("analysis_result_node", attrs{
			"analysis_result_name": "root", "result_for_node": s.root, "result_values": m.reaction(),
			"results_for_analysis": m.New("analysis_method", attrs{"analysis_name": "static"}),
		})
		m.resultIs("root", by(m, v(1, 2, 3), v(-2, 1, 3)), by(m, v(40, 50, 60), v(-50, 40, 60)))
	},
	assume.LineLoadPer: func(m *trial) {
		m.load(lineLoad, "line", m.add(strut{}).element, m.Spread(0, 2000, v(0, 0, -3), v(0, 0, -3)))
		m.comesTo("line", v(0, 0, -3*2000/by(m, lengthUnits...)), v(1000, 1000, 0))
	},
	assume.LoadPosition: func(m *trial) {
		element, down := m.add(strut{}).element, v(0, 0, -7)
		m.load("concentrated", "point", element, m.Concentrated(v(1030, 400, 0), down))
		m.comesTo("point", down, by(m, v(600, 1030, 0), v(1030, 400, 0)))
		line := m.Line(by(m, v(200, 0, 0), v(1000, 200, 0)), by(m, v(800, 0, 0), v(1000, 800, 0)))
		m.load(lineLoad, "line", element, m.Spread(0, 1, down, down).With(attrs{"curve_definition": line}))
		m.comesTo("line", down.Scale(600), v(1000, 500, 0))
	},
	assume.LoadAxes: func(m *trial) {
		element, given := m.add(strut{way: v(2000, 0, 0)}).element, v(1, 2, 3)
		force := by(m, given, v(1, -3, 2))
		m.load("concentrated", "point", element, m.Concentrated(v(500, 0, 0), given).With(isLocal))
		m.comesTo("point", force, v(1500, 0, 0))
		m.load(lineLoad, "line", element, m.Spread(0, 600, given, given).With(isLocal))
		m.comesTo("line", force.Scale(600), v(1300, 0, 0))
	},
	assume.MemberDirection: func(m *trial) {
		s, beam, down := m.add(strut{}), m.Member("beam", "beam"), v(0, 0, -7)
		opposed := m.Element(s.model, "opposed", m.Girder(10), m.Steel("S275", 0), geom.Z)
		m.Connect(opposed, m.Node(s.model, "far", v(1000, 2500, 0), 0), s.tip)
		m.Idealize(beam, s.element, opposed)
		dead := m.Case("dead", "_permanent", "dead")
		m.Load("member", "concentrated", "point", dead, beam, m.Concentrated(v(300, 0, 0), down))
		m.comesTo("point", down, v(1000, by(m, 300.0, 2200), 0))
	},
	assume.SurfacePlace: func(m *trial) {
		m.load("concentrated", "point", m.triangle(), m.Concentrated(v(100, 200, 0), v(0, 0, 7)))
		m.comesTo("point", v(0, 0, 7), by(m, v(100, 200, 0), v(200, 100, 0)))
	},
	assume.SurfaceLoadX: func(m *trial) {
		m.load("concentrated", "point", m.triangle(), m.Concentrated(v(100, 200, 0), v(7, 0, 0)).With(isLocal))
		m.comesTo("point", by(m, v(0, 0, -7), v(0, 7, 0)), v(100, 200, 0))
	},
	assume.SurfaceNormal: func(m *trial) {
		m.load("concentrated", "point", m.triangle(), m.Concentrated(v(100, 200, 0), v(1, 2, 3)).With(isLocal))
		m.comesTo("point", by(m, v(2, 1, -3), v(-2, 1, 3)), v(100, 200, 0))
	},
	assume.PressureCorners: func(m *trial) {
		pressure := func(z float64) ref {
			return m.New("applied_load_static_pressure", attrs{"applied_pressure_pz": z})
		}
		patch := attrs{"basis_surface": m.Plane(geom.World), "u2": m.Own("length", 300), "v2": m.Own("length", 150)}
		m.load("distributed_surface_varying", "drift", m.triangle(), attrs{
			"surface_definition": m.New("rectangular_trimmed_surface", patch),
			"load_values":        list{pressure(0), pressure(-2), pressure(-2), pressure(0)},
		})
		// A wedge of pressure has its centre two thirds along the way that it grows.
		m.comesTo("drift", v(0, 0, -300*150), by(m, v(200, 75, 0), v(150, 100, 0)))
	},
	assume.ThermalOrder: func(m *trial) {
		kelvin := func(change float64) ref { return m.Measure("thermodynamic_temperature", change) }
		heat := attrs{"temperature_gradients": list{kelvin(30), kelvin(4), kelvin(9)}}
		m.load("thermal", "heat", m.add(strut{}).element, heat)
		m.that(activity, "heat", "AppliedLoad.DeltaTY", by(m, 4, 9))
		m.that(activity, "heat", "AppliedLoad.DeltaTZ", by(m, 9, 4))
	},
	assume.SelfWeight: func(m *trial) {
		s := m.add(strut{})
		m.Case("empty", "_permanent", "self_weight")
		m.NodeLoad("lamp", m.Case("loaded", "_permanent", "self_weight"), s.tip, m.Force(v(0, 0, -7)))
		m.that(loadGroup, "empty", "SelfWeightCoefficients.2", by[any](m, -1, -1, nil))
		m.that(loadGroup, "loaded", "SelfWeightCoefficients.2", by[any](m, nil, -1, nil))
	},
	assume.UnsetFactor: func(m *trial) {
		s, dead := m.add(strut{}), m.Case("dead", "_permanent", "dead")
		m.NodeLoad("lamp", dead, s.tip, m.Force(v(0, 0, -7)))
		m.New("load_combination_occurrence", attrs{
			"parent_load_combination": m.Combination("ULS", s.model), "component_load_case": dead,
		})
		m.that("IfcRelAssignsToGroupByFactor", "", "Factor", by(m, 1, 0))
	},
}

// cis2-check --apply chooses after the normalizer has turned the forces, or has not.
func TestResultAxesCanBeChosenLater(t *testing.T) {
	t.Parallel()
	source, _ := verify.Source(t, func(m *testmodel.Model) { (&trial{Model: m}).endForce() })
	for _, c := range []struct{ first, later string }{{"sap2000", "standard"}, {"standard", "sap2000"}} {
		stream := toolrun.Through(t, source, "step2json | cis2-normalize --assume result-axes="+c.first)
		stream = strings.Replace(stream, `"result-axes":"`+c.first, `"result-axes":"`+c.later, 1)
		file := readback.Read(t, toolrun.Through(t, stream, "map-analysis | json2step"))
		checkEndForce(t, file, c.later == "sap2000")
	}
}
