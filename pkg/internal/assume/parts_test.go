package assume_test

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func (m *trial) sheet() ref {
	sizes := attrs{"sheet_thickness": 10, "cut_y_dimension": 300, "cut_z_dimension": 200}
	return m.New("part_sheet_bounded_simple", sizes)
}

// castellated has its first opening, 250 wide and 160 high, from x = 200.
func (m *trial) castellated(spacing float64) ref {
	return m.New("part_prismatic_simple_castellated", attrs{
		"profile": m.Girder(5), "cut_length": 1400, "end_post_width_1": 200, "part_castellation_type": "hexagonal",
		"castellation_spacing": spacing, "castellation_height": 160, "castellation_width": 250,
	})
}

// fastened puts a fastener at (100, 0, 0) of a joint that is turned like the world, and expects its way along x.
func (m *trial) fastened(kind string, way float64) {
	m.Joint("joint", m.Fastened(nil, m.M20(kind, attrs{"nominal_length": 60})), testmodel.At(100, 0, 0), m.Yard())
	m.then(func(file *readback.File) {
		frame := file.Named("IfcMechanicalFastener", "joint").Frame()
		verify.Vec(m.t, "its origin", frame.Origin, v(100, 0, 0))
		verify.Vec(m.t, "its x", frame.X, v(way, 0, 0))
		verify.Vec(m.t, "its z", frame.Z, geom.Z)
	})
}

var partTrials = map[*assume.Convention]func(*trial){
	assume.SheetThickness: func(m *trial) {
		from := by(m, -5.0, 0, -10)
		m.Show("sheet", m.sheet(), 0).In(from, 0, 0, from+10, 300, 200)
		m.Show("plate", m.Plate(10, 0, 0, 0, 70, 0, 0, 30), 0).In(from, 0, 0, from+10, 70, 30)
	},
	assume.RectangleOrigin: func(m *trial) {
		near := by(m, geom.Point{}, geom.P(-150, -100))
		m.Show("sheet", m.sheet(), 0).In(-5, near.X, near.Y, 5, near.X+300, near.Y+200)
	},
	assume.CarriedFrame: func(m *trial) {
		member := m.Member("member", "beam")
		m.Place(member, m.Loose(testmodel.At(0, 700, 0)), m.Root.Ref)
		part := m.PartOf("part", m.Flat(), []ref{member}, m.Loose(testmodel.At(30, 0, 0)))
		m.ExpectFlat("part", part, testmodel.At(30, by(m, 700.0, 0), 0))
	},
	assume.RepeatedCarrier: func(m *trial) {
		member := m.Member("member", "beam")
		first := m.Place(member, m.System(geom.World, 0), m.Root.Ref)
		m.Place(member, m.System(testmodel.At(0, 700, 0), 0), m.Root.Ref)
		m.ExpectFlat("part", m.PartOf("part", m.Flat(), []ref{member}, m.System(geom.World, first.System)), geom.World)
		m.then(func(file *readback.File) {
			verify.Number(m.t, "the count of beams", float64(len(file.All("IfcBeam"))), by(m, 2.0, 1))
		})
	},
	assume.BothViews: func(m *trial) {
		m.DesignPart("designed", m.Flat(), m.Member("member", "beam"), geom.World)
		m.Locate("detailed", m.Flat(), geom.World, m.Yard(), true)
		m.then(func(file *readback.File) {
			verify.Number(m.t, "the count of beams", float64(len(file.All("IfcBeam"))), by(m, 1.0, 2))
		})
	},
	assume.DerivedFeatures: func(m *trial) {
		original := m.sheet()
		m.New("located_feature_for_part", attrs{
			"location": m.Loose(testmodel.At(-5, 100, 100)), "modified_part": original,
			"descriptive_feature": m.Holes("rectangular", 10, attrs{"hole_length": 40, "hole_height": 30}),
		})
		m.Show("derived", m.New("part_derived", attrs{"made_from": original}), 10*(60000-by(m, 1200.0, 0)))
	},
	assume.CurvedDepth: func(m *trial) {
		standing := m.Rectangle(120, 50, 2)
		bent := m.Curved(standing, m.Polyline(geom.Vec{}, v(1000, 0, 0), v(1000, 1000, 0)), 2000)
		y, z := by(m, 20.0, 110), by(m, 110.0, 20)
		m.Show("bent", bent, 0).SteelAt(500, y, z).AirAt(500, z, y)
	},
	assume.CurvedLength: func(m *trial) {
		bent := m.Curved(m.Rectangle(120, 50, 5), m.Polyline(geom.Vec{}, v(1000, 0, 0), v(1000, 1000, 0)), 1500)
		m.Show("bent", bent, 120*50*by(m, 2000.0, 1500)).SteelAt(1000, 490, 0)
	},
	assume.ConicSense: func(m *trial) {
		ring := m.New("circle", attrs{"position": geom.World, "radius": 1000})
		y := by(m, 800.0, -800)
		m.Show("quarter", m.Curved(m.Rectangle(120, 50, 5), ring, 500*math.Pi), 0).SteelAt(600, y, 0).AirAt(600, -y, 0)
	},
	assume.TwistSign: func(m *trial) {
		standing := m.Rectangle(120, 50, 2)
		stations := m.Stations(m.Line(geom.Vec{}, v(100, 0, 0)), []float64{0, 1}, standing, standing)
		turned := stations.With(attrs{"section_orientations": list{math.Pi / 2, math.Pi / 2}})
		from := by(m, -120.0, 0)
		m.Show("turned", m.New("part_prismatic_complex", turned), 0).In(0, from, -25, 100, from+120, 25)
	},
	assume.CastellationSpacing: func(m *trial) {
		// The second opening is about x = 325 + 400, or 325 + 650.
		m.Show("beam", m.castellated(400), 0).AirAt(by(m, 725.0, 975), 0, 0).SteelAt(by(m, 925.0, 725), 0, 0)
	},
	assume.CastellationSlope: func(m *trial) {
		opening := 160 * (250 - by(m, 80/math.Sqrt(3), 80))
		m.Show("beam", m.castellated(400), 1400*testmodel.GirderArea-2*10*opening)
	},
	assume.ConeAxis: func(m *trial) {
		axis := m.New("axis1_placement", attrs{
			"location": geom.Vec{}, "axis": m.New("direction", attrs{"direction_ratios": list{0, 0, 1}}),
		})
		sizes := attrs{"position": axis, "height": 80, "radius": 10, "semi_angle": math.Pi / 4}
		cone := m.New("right_circular_cone", sizes)
		wide := by(m, -75.0, 75)
		m.Show("cone", m.New("part_complex", attrs{"part_shape": m.Shape(cone)}), 0).
			SteelAt(70, 3, wide).AirAt(70, 3, wide/10).AirAt(1, 3, -wide)
	},
	assume.BoltAxis: func(m *trial) { m.fastened("bolt", by(m, 1.0, -1)) },
	assume.StudAxis: func(m *trial) { m.fastened("shear_connector", by(m, 1.0, -1)) },
	assume.NutPosition: func(m *trial) {
		bolt, nut := m.M20("bolt", attrs{"nominal_length": 60}), m.M20("nut", attrs{"nominal_length": 16})
		near := by(m, 30.0, 22, 14)
		m.ShowJoint("bolt", m.Fastened(list{0, 30}, bolt, nut), 0).
			AirAt(near-1, 13, 0).SteelAt(near+1, 13, 0).SteelAt(near+15, 13, 0).AirAt(near+17, 13, 0)
	},
}
