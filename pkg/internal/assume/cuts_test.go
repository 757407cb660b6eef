package assume_test

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
)

// girder cuts features, which are in its own frame, out of 1000 of Girder with its top at z = 0.
func (m *trial) girder(features ...ref) *testmodel.Expected {
	var placed []testmodel.Feature
	for _, feature := range features {
		placed = append(placed, testmodel.On(feature, geom.World))
	}
	return m.Cut("girder", m.Bar(m.Girder(8), 1000, 0), 0, placed...)
}

// drilled cuts a hole into a sheet, from x = -5 at y = 150 and z = 100.
func (m *trial) drilled(hole ref, volume float64) *testmodel.Expected {
	return m.Cut("sheet", m.sheet(), volume, testmodel.On(hole, testmodel.At(-5, 150, 100)))
}

// window is a hole of 40 by 30.
func (m *trial) window(trace ref, more attrs) ref {
	sizes := attrs{"hole_length": 40, "hole_height": 30, "feature_trace": trace}
	return m.New("feature_volume_curved+feature_volume_hole_rectangular"+entitiesFor(more), sizes.With(more))
}

func entitiesFor(more attrs) string {
	if more["penetration_depth"] != nil {
		return "+feature_volume_with_depth"
	}
	return ""
}

func (m *trial) trace(to float64) ref { return m.Polyline(geom.Vec{}, v(to, 0, 0)) }

func (m *trial) slot() ref {
	return m.Holes("slotted", 10, attrs{"slot_length": 80, "slot_height": 20})
}

func (m *trial) leftNotch(face string) ref {
	sizes := attrs{"left_or_right_hand": "left_hand", "flange_notch_length": 100, "flange_notch_width": 60}
	return m.EndCut("flange_notch", "top", face, sizes)
}

func (m *trial) skew(edge string, slope, planSlope float64) ref {
	angles := attrs{"skew_angle_1": math.Atan(slope), "skew_angle_2": math.Atan(planSlope)}
	return m.EndCut("skewed_end", edge, "start", angles)
}

const sheetVolume, windowArea = 10 * 300 * 200, 40 * 30

var cutTrials = map[*assume.Convention]func(*trial){
	assume.PlaneSide: func(m *trial) {
		plane := m.Plane(testmodel.Axes(v(550, 0, 0), geom.X, geom.Y))
		m.girder(m.New("feature_cutting_plane", attrs{"plane_definition": plane})).
			In(by(m, 0.0, 550), -100, -400, by(m, 550.0, 1000), 100, 0)
	},
	assume.FlangeHand: func(m *trial) {
		y := by(m, 70.0, -70)
		m.girder(m.leftNotch("start"), m.leftNotch("end")).AirAt(50, y, -8).SteelAt(50, -y, -8).AirAt(950, y, -8)
	},
	assume.FlangeHandAtEnd: func(m *trial) {
		y := by(m, 70.0, -70)
		m.girder(m.leftNotch("start"), m.leftNotch("end")).AirAt(50, 70, -8).AirAt(950, y, -8).SteelAt(950, -y, -8)
	},
	assume.SkewSign: func(m *trial) {
		m.girder(m.skew("bottom", by(m, 0.25, -0.25), 0)).AirAt(95, 0, -8).SteelAt(101, 0, -8).SteelAt(5, 0, -392)
	},
	assume.SkewPlan: func(m *trial) {
		y := by(m, 90.0, -90)
		m.girder(m.skew("bottom", 0, 0.5)).AirAt(90, y, -8).SteelAt(100, y, -8).SteelAt(10, -y, -8)
	},
	assume.CutDatum: func(m *trial) {
		// The skew leaves the top edge at x = 100.
		notch := m.EndCut("notch", "top", "start", attrs{"notch_length": 150, "notch_depth": 40, "original_face": false})
		end := by(m, 250.0, 150)
		m.girder(m.skew("bottom", 0.25, 0), notch).AirAt(end-1, 0, -20).SteelAt(end+1, 0, -20)
	},
	assume.ChamferLegs: func(m *trial) {
		along, down := v(100, 0, -3), v(3, 0, -100)
		cut, kept := by(m, along, down), by(m, down, along)
		m.girder(m.EndCut("chamfer", "top", "start", attrs{"chamfer_length": 150, "chamfer_depth": 40})).
			AirAt(cut.X, 0, cut.Z).SteelAt(kept.X, 0, kept.Z)
		edge := m.New("feature_edge_chamfer_straight", attrs{"edge_chamfer_width": 30, "edge_chamfer_depth": 10})
		m.Cut("bar", m.Flat(), 0, testmodel.On(edge, testmodel.At(0, -25, -60))).
			AirAt(500, by(m, -5.0, -24), by(m, -59.0, -40)).SteelAt(500, by(m, -24.0, -5), by(m, -40.0, -59))
	},
	assume.SlotLength: func(m *trial) {
		y, z := by(m, 35.0, 0), by(m, 0, 35.0)
		m.drilled(m.slot(), 0).AirAt(0, 150+y, 100+z).SteelAt(0, 150+z, 100+y)
	},
	assume.SlotOrigin: func(m *trial) {
		from := by(m, 110.0, 140)
		m.drilled(m.slot(), 0).SteelAt(0, from-1, 100).AirAt(0, from+1, 100).
			AirAt(0, from+79, 100).SteelAt(0, from+81, 100)
	},
	assume.SlotSize: func(m *trial) {
		m.drilled(m.slot(), sheetVolume-10*(by(m, 60.0, 80)*20+testmodel.Disc(10))).Rounded()
	},
	assume.SlotBend: func(m *trial) {
		bow := attrs{"slot_height": 10, "slot_length": 110, "curve_radius": 100, "sector_angle": 1}
		y, drop := 150+100*math.Sin(0.5), by(m, 1.0, -1)*100*(1-math.Cos(0.5))
		m.drilled(m.Holes("slotted_curved", 10, bow), 0).AirAt(0, y, 100-drop).SteelAt(0, y, 100+drop)
	},
	assume.HoleDirection: func(m *trial) {
		m.drilled(m.window(m.trace(-10), nil), sheetVolume-by(m, 10.0, 0)*windowArea)
	},
	assume.HoleDepth: func(m *trial) {
		m.drilled(m.window(m.trace(6), attrs{"penetration_depth": 4}), sheetVolume-by(m, 4.0, 6)*windowArea)
	},
	assume.ClosedTrace: func(m *trial) {
		traced := attrs{"feature_trace": m.Outline(0, 0, 40, 0, 40, 30, 0, 30), "penetration_depth": 10}
		m.drilled(m.Volume("curved with_depth", traced), sheetVolume-by(m, 10.0, 0)*windowArea)
	},
	assume.AssemblyFeature: func(m *trial) {
		assembly := m.Assembly("A1", "", geom.World, m.Root)
		part := m.Locate("p1", m.sheet(), geom.World, assembly, true)
		m.New("located_feature_for_located_assembly", attrs{
			"location": m.System(testmodel.At(-5, 150, 100), assembly.System), "modified_assembly": assembly.Ref,
			"descriptive_feature": m.window(m.trace(10), nil),
		})
		m.Expect("p1", part.Ref, geom.World, sheetVolume-by(m, 10.0, 0)*windowArea)
	},
	assume.HoleWalls: func(m *trial) {
		down := testmodel.Axes(v(500, 60, 0), geom.X, v(0, 0, -1))
		endless := m.New("line", attrs{"pnt": geom.Vec{}, "dir": m.New("vector", attrs{
			"orientation": m.New("direction", attrs{"direction_ratios": list{1, 0, 0}}), "magnitude": 1,
		})})
		volume := 1000*testmodel.GirderArea - by(m, 16.0, 32)*windowArea
		m.Cut("girder", m.Bar(m.Girder(8), 1000, 0), volume, testmodel.On(m.window(endless, nil), down))
	},
	assume.HoleSkin: func(m *trial) {
		m.drilled(m.window(m.trace(8.5), nil), sheetVolume-by(m, 10, 8.5)*windowArea)
	},
}
