package assume_test

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

const node, member = "IfcStructuralPointConnection", "IfcStructuralCurveMember"

// strut is an element "E" from the node "root" at (1000, 0, 0) to the node "tip".
type strut struct {
	way         geom.Vec // from root to tip; 2000 along Y if it is not given
	orientation any      // Z if it is not given
	support     ref
	atTip       attrs

	model, root, tip, element, tipEnd ref
}

func (m *trial) add(s strut) strut {
	if s.way == (geom.Vec{}) {
		s.way = v(0, 2000, 0)
	}
	if s.orientation == nil {
		s.orientation = geom.Z
	}
	s.model = m.File.Model("frame", "space_frame")
	s.root = m.Node(s.model, "root", v(1000, 0, 0), s.support)
	s.tip = m.Node(s.model, "tip", v(1000, 0, 0).Add(s.way), 0)
	s.element = m.Element(s.model, "E", m.Girder(10), m.Steel("S355", 7850), s.orientation)
	m.End(s.element, 1, s.root, nil)
	s.tipEnd = m.End(s.element, 2, s.tip, s.atTip)
	return s
}

func (m *trial) depthIsAlong(want geom.Vec) {
	m.then(func(file *readback.File) { verify.Vec(m.t, "its z", file.Named(member, "E").Member().Frame.Z, want) })
}

func (m *trial) checkCondition(got readback.Condition, letters string, springs ...float64) {
	if got.Letters != letters {
		m.t.Errorf("the freedoms are %s, want %s", got.Letters, letters)
	}
	for n, stiffness := range springs {
		verify.Number(m.t, "a stiffness", got.Springs[n], stiffness)
	}
}

func (m *trial) supportIs(letters string, springs ...float64) {
	m.then(func(file *readback.File) {
		m.checkCondition(file.Named(node, "root").Node().Support, letters, springs...)
	})
}

func (m *trial) releaseIs(letters string) {
	m.then(func(file *readback.File) { m.checkCondition(file.Named(member, "E").Member().Ends[1].Release, letters) })
}

// ground puts a spring of 3 along X and 7 about X on a strut's root.
func (m *trial) ground() {
	s := m.add(strut{})
	m.Force(geom.X) // It gives the file a unit of force.
	m.Connect(m.New("element_point_grounded_spring", attrs{
		"element_name": "soil", "parent_model": s.model, "stiffness_coefficients": list{3, 0, 0, 7, 0, 0},
	}), s.root)
}

// lengthUnits is what the values of a convention for a missing length stand for, in a file of millimetres.
var lengthUnits = []float64{1, 1, 1000, 25.4, 304.8}

var elementTrials = map[*assume.Convention]func(*trial){
	assume.Eccentricity: func(m *trial) {
		offset := m.New("element_eccentricity", attrs{"x_eccentricity": 10, "y_eccentricity": 20, "z_eccentricity": 30})
		m.add(strut{atTip: attrs{"eccentricity": offset}})
		m.then(func(file *readback.File) { // The element's x is Y, and its y is -X.
			tip := file.Named(member, "E").Member().Corners[1]
			verify.Vec(m.t, "its tip", tip, by(m, v(1010, 2020, 30), v(980, 2010, 30)))
		})
	},
	assume.AngleSign: func(m *trial) {
		m.add(strut{orientation: math.Pi / 6})
		m.depthIsAlong(v(by(m, 0.5, -0.5), 0, math.Sqrt(3)/2))
	},
	assume.AngleZero: func(m *trial) {
		m.add(strut{orientation: 0.0})
		m.depthIsAlong(by(m, geom.Z, geom.X)) // Y × Z
	},
	assume.VerticalZero: func(m *trial) {
		m.add(strut{way: v(0, 0, 2000), orientation: 0.0})
		m.depthIsAlong(by(m, geom.X, geom.Y))
	},
	assume.SupportTrue: func(m *trial) {
		m.add(strut{support: m.Support("FFTUTF"), atTip: attrs{"fixity": m.Release("FFFFTF")}})
		m.supportIs(by(m, "FFTUTF", "TTFUFT"))
		m.releaseIs("FFFFTF")
	},
	assume.ReleaseTrue: func(m *trial) {
		m.add(strut{support: m.Support("FFFTTT"), atTip: attrs{"fixity": m.Release("TTTTFT")}})
		m.supportIs("FFFTTT")
		m.releaseIs(by(m, "TTTTFT", "FFFFTF"))
	},
	assume.ReleaseAxes: func(m *trial) {
		m.add(strut{atTip: attrs{"fixity": m.Release("FTFTFT")}})
		m.releaseIs(by(m, "FTFTFT", "FFTTTF"))
	},
	assume.SurfaceRelease: func(m *trial) {
		model := m.File.Model("floor", "space_frame")
		plate := m.New("element_surface_simple", attrs{"element_name": "plate", "parent_model": model, "thickness": 10})
		for n, at := range []geom.Vec{{}, v(900, 0, 0), v(0, 900, 0)} {
			m.End(plate, n+1, m.Node(model, "corner", at, 0), attrs{"fixity": m.Release("TFFFTF")})
		}
		m.then(func(file *readback.File) {
			release := file.Named("IfcStructuralSurfaceMember", "plate").Member().Ends[0].Release
			m.checkCondition(release, by(m, "TFFFTF", "FFTTFF"))
		})
	},
	assume.ModelPlane: func(m *trial) {
		model := m.File.Model("girder", "plane_frame")
		beam := m.Element(model, "E", m.Girder(10), m.Steel("S355", 7850), geom.Z)
		m.Connect(beam, m.Node(model, "left", geom.Vec{}, 0), m.Node(model, "right", v(2000, 0, 0), 0))
		m.then(func(file *readback.File) { // The y-z plane does not hold the nodes, so the beam stays upright.
			normal := file.Named("IfcStructuralAnalysisModel", "girder").Get("OrientationOf2DPlane").Frame().Z
			verify.Vec(m.t, "the normal", normal, by(m, v(0, -1, 0), geom.Z, v(0, -1, 0), v(0, -1, 0)))
		})
	},
	assume.SkewOrder: func(m *trial) {
		skewed := cis2file.SupportFlags("TFFTTT").With(attrs{"x_skew_angle": math.Pi / 2, "z_skew_angle": math.Pi / 6})
		m.add(strut{support: m.New("boundary_condition_logical+boundary_condition_skewed", skewed)})
		cos30 := math.Sqrt(3) / 2
		m.then(func(file *readback.File) {
			verify.Vec(m.t, "its x", file.Named(node, "root").Node().Frame.X, by(m, v(cos30, 0.5, 0), v(cos30, 0, 0.5)))
		})
	},
	assume.UnsetSpring: func(m *trial) {
		m.add(strut{support: m.New("boundary_condition_spring_linear", attrs{"bc_x_displacement": 5})})
		m.supportIs(by(m, "SUUUUU", "STTTTT", "SFFFFF"), 5)
	},
	assume.SpringUnits: func(m *trial) {
		m.ground()
		force, length := by(m, 1, 1, 1000, 4448.2216), by(m, 1, 1000, 1000, 25.4)
		m.supportIs("STTSTT", 3*force/length, 0, 0, 7*force*length)
	},
	assume.SpringAngle: func(m *trial) {
		m.ground()
		m.supportIs("STTSTT", 3, 0, 0, 7*by(m, 1, 57.2957795))
	},
	assume.WarpingLength: func(m *trial) {
		springs := cis2file.Springs(v(1, 2, 3), v(4, 5, 6)).With(attrs{"bc_warping": 7})
		m.add(strut{support: m.New("boundary_condition_warping", springs)})
		m.that(node, "root", "AppliedCondition.WarpingStiffness", 7*by(m, lengthUnits...))
	},
	assume.Dependencies: func(m *trial) {
		s := m.add(strut{})
		m.New("node_dependency", attrs{"slave_node": s.tip, "master_node": m.Node(s.model, "hook", v(1000, 2300, 0), 0)})
		m.then(func(file *readback.File) {
			m.checkCondition(file.Named(member, "E").Member().Ends[2].Release, by(m, "", "UUUUUU"))
		})
	},
}
