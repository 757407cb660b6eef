package assume_test

import (
	"math"
	"os"
	"path/filepath"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// bar shows 100 of a section, and expects the least and the most y and z.
func (m *trial) bar(section ref, y, z [2]float64) *testmodel.Expected {
	return m.Show("bar", m.Bar(section, 100, 0), 0).In(0, y[0], z[0], 100, y[1], z[1])
}

type span = [2]float64

// angle is 150 deep and 90 wide.
func (m *trial) angle(cardinal int, mirrored any) ref {
	return m.Section("_angle", "L", cardinal, attrs{"depth": 150, "width": 90, "thickness": 10, "mirrored": mirrored})
}

func (m *trial) compound(cardinal int, part ref, at geom.Vec, turn float64) ref {
	return m.Section("_compound", "built", cardinal, attrs{
		"component_sections": list{part, part},
		"positions":          list{at, at.Add(v(0, 0, 300))},
		"orientations":       list{turn, turn},
	})
}

var sectionTrials = map[*assume.Convention]func(*trial){
	assume.CardinalSides: func(m *trial) {
		m.bar(m.Rectangle(120, 50, 7), by(m, span{-50, 0}, span{0, 50}), span{-120, 0})
		m.bar(m.Rectangle(120, 50, 6), by(m, span{0, 50}, span{-50, 0}), span{-60, 60})
	},
	assume.CardinalRows: func(m *trial) {
		m.bar(m.Rectangle(120, 50, 1), span{-50, 0}, by(m, span{0, 120}, span{-120, 0}))
		m.bar(m.Rectangle(120, 50, 8), span{-25, 25}, by(m, span{-120, 0}, span{0, 120}))
	},
	assume.MirrorFlag: func(m *trial) {
		m.bar(m.angle(1, false), by(m, span{-90, 0}, span{0, 90}), span{0, 150})
		m.bar(m.angle(1, true), by(m, span{0, 90}, span{-90, 0}), span{0, 150})
		m.bar(m.angle(1, "U"), span{-90, 0}, span{0, 150})
	},
	assume.MirrorSymmetric: func(m *trial) {
		flat := attrs{"overall_depth": 120, "overall_width": 50, "mirrored": true}
		m.bar(m.Section("_rectangle", "flat", 4, flat), by(m, span{0, 50}, span{-50, 0}), span{-60, 60})
		drawn := attrs{"external_edge": m.Outline(10, 0, 70, 0, 40, 30), "mirrored": true}
		m.bar(m.Section("_edge_defined", "wedge", 5, drawn), by(m, span{-70, -10}, span{10, 70}), span{0, 30})
		m.bar(m.angle(1, true), span{0, 90}, span{0, 150})
	},
	assume.CardinalHigh: func(m *trial) {
		m.bar(m.Rectangle(120, 50, 11), span{-25, 25}, by(m, span{0, 120}, span{-60, 60}))
	},
	assume.OutlineCardinal: func(m *trial) {
		wedge := m.Section("_edge_defined", "wedge", 8, attrs{"external_edge": m.Outline(10, 0, 70, 0, 10, 30)})
		m.bar(wedge, by(m, span{10, 70}, span{-30, 30}), by(m, span{0, 30}, span{-30, 0}))
	},
	assume.CompoundCardinal: func(m *trial) {
		pair := m.compound(2, m.Rectangle(120, 50, 5), v(0, 40, 0), 0)
		m.bar(pair, by(m, span{-25, 25}, span{15, 65}), by(m, span{0, 420}, span{-60, 360}))
	},
	assume.CompoundTurn: func(m *trial) {
		// A right-handed quarter turn takes the upright leg toward -y, and so leaves the heel at +y.
		m.bar(m.compound(5, m.angle(1, false), geom.Vec{}, math.Pi/2), span{-75, 75}, span{-195, 195}).
			SteelAt(50, by(m, 70.0, -70), -150).AirAt(50, by(m, -70.0, 70), -150)
	},
	assume.ZHand: func(m *trial) {
		table := filepath.Join(m.t.TempDir(), "purlins.csv")
		const rows = "name,shape,unit,depth,width,web,flange\npurlin,Z,mm,200,70,4,4\n"
		if err := os.WriteFile(table, []byte(rows), 0o644); err != nil {
			m.t.Fatal(err)
		}
		m.moreArguments = []string{"--sections", table}
		side := by(m, 30.0, -30)
		m.Show("Z", m.Bar(m.Section("", "purlin", 5, nil), 100, 0), 0).SteelAt(50, side, 99).AirAt(50, -side, 99)
	},
	assume.ChannelThicknesses: func(m *trial) {
		sizes := attrs{"overall_depth": 200, "flange_width": 80, "flange_thickness": 12, "web_thickness": 8}
		area := by(m, 2*80*12+176*8.0, 2*80*8+184*12)
		m.Show("channel", m.Bar(m.Section("_channel", "C", 5, sizes), 100, 0), 100*area)
	},
	assume.SectionAxes: func(m *trial) {
		for name, moments := range map[string]span{"sound": {7e6, 1e6}, "odd": {1e6, 7e6}} {
			section := m.Section("_rectangle", name, 5, attrs{"overall_depth": 120, "overall_width": 50})
			m.New("section_properties", attrs{
				"profile": section, "inertia_moment_Iy": moments[0], "inertia_moment_Iz": moments[1],
				"torsional_constant_Ix": 1e6, "section_area_Ax": 6000,
			})
			m.Show(name, m.Bar(section, 100, 0), 0)
			m.then(func(file *readback.File) {
				got := file.Named("IfcBeam", name).Profile().Property("MomentOfInertiaY").Number()
				verify.Number(m.t, name+"'s Iy", got, by(m, 7e6, moments[0], moments[1]))
			})
		}
	},
	assume.FlatPoints: func(m *trial) {
		flat := func(a, b float64) ref { return m.New("cartesian_point", attrs{"coordinates": list{a, b}}) }
		edge := m.New("polyline", attrs{"points": list{flat(0, 0), flat(70, 0), flat(0, 30), flat(0, 0)}})
		wedge := m.Section("_edge_defined", "wedge", 5, attrs{"external_edge": edge})
		m.bar(wedge, span{0, by(m, 70.0, 30)}, span{0, by(m, 30.0, 70)})
		hole := m.New("feature_volume_curved+feature_volume_hole_circular+feature_volume_with_layout", attrs{
			"hole_radius": 5, "feature_trace": m.Polyline(geom.Vec{}, v(10, 0, 0)), "layout": list{flat(40, 90)},
		})
		m.Cut("plate", m.Plate(10, 0, 0, 0, 200, 0, 200, 200, 0, 200), 0, testmodel.On(hole, testmodel.At(-5, 0, 0))).
			AirAt(0, by(m, 40.0, 90), by(m, 90.0, 40)).SteelAt(0, by(m, 90.0, 40), by(m, 40.0, 90))
	},
}
