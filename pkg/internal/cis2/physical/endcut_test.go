package physical_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
)

func endCut(m *testmodel.Model, kind, edge, face string, sizes given) testmodel.Feature {
	return testmodel.On(m.EndCut(kind, edge, face, sizes), geom.World)
}

func skew(m *testmodel.Model, edge, face string, slope, planSlope float64) testmodel.Feature {
	angles := given{"skew_angle_1": math.Atan(slope), "skew_angle_2": math.Atan(planSlope)}
	return endCut(m, "skewed_end", edge, face, angles)
}

func flangeNotch(m *testmodel.Model, edge, face, hand string, width float64) testmodel.Feature {
	sizes := given{"left_or_right_hand": hand + "_hand", "flange_notch_length": 30, "flange_notch_width": width}
	return endCut(m, "flange_notch", edge, face, sizes)
}

var (
	notchSizes = given{"notch_length": 30, "notch_depth": 10}
	fromSkew   = given{"original_face": false}
)

func TestSkewedEndsKeepOneEdgeAndOneSide(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		m.Cut("end in plan", billet(m), billetVolume-6000*15, skew(m, "top", "end", 0, 0.5)).
			SteelAt(198, -1, 4).AirAt(172, -59, 4)
		m.Cut("start in plan", billet(m), billetVolume-6000*15, skew(m, "top", "start", 0, -0.5)).
			SteelAt(2, -1, 4).AirAt(28, -59, 4)
		m.Cut("both angles", billet(m), billetVolume-6000*(10+15), skew(m, "bottom", "start", 0.2, 0.5)).
			SteelAt(2, -59, 1).AirAt(48, -1, 99)
		m.Cut("top kept", billet(m), billetVolume-6000*10, skew(m, "top", "start", -0.2, 0)).AirAt(18, -30, 1)
		m.Cut("square", billet(m), billetVolume, skew(m, "top", "start", 0, 0))
	})
}

func TestNotchesAndChamfersCrossTheWidth(t *testing.T) {
	const wedge = 60 * 1000 // what a skew of 1 in 5 takes; it sets its edge back by 20
	chamfer := given{"chamfer_length": 40, "chamfer_depth": 20}
	soundShapes(t, func(m *testmodel.Model) {
		m.Cut("notch", billet(m), billetVolume-60*300, endCut(m, "notch", "top", "end", notchSizes)).AirAt(171, -1, 91)
		m.Cut("chamfer", billet(m), billetVolume-60*400, endCut(m, "chamfer", "bottom", "start", chamfer)).
			AirAt(36, -59, 1).SteelAt(1, -1, 21)
		// The notch ends 50 from the face, and the skew has taken a mean of 19 of that.
		m.Cut("notch from the start's skew", billet(m), billetVolume-wedge-60*10*31,
			endCut(m, "notch", "top", "start", notchSizes.With(fromSkew)), skew(m, "bottom", "start", 0.2, 0))
		m.Cut("notch from the end's skew", billet(m), billetVolume-wedge-60*10*31,
			skew(m, "top", "end", 0.2, 0), endCut(m, "notch", "bottom", "end", notchSizes.With(fromSkew)))
		// The two faces start 40 apart, and close at 2 - 0.2 for each unit of depth.
		m.Cut("chamfer from the skew", billet(m), billetVolume-wedge-60*40*(40/1.8)/2,
			skew(m, "bottom", "start", 0.2, 0), endCut(m, "chamfer", "top", "start", chamfer.With(fromSkew)))
		// The top rises by 1 in 10, so by 3 over the notch.
		growing := varyingPart(m, geom.Vec{}, xyz(200, 0, 0), m.Rectangle(60, 50, 5), m.Rectangle(100, 50, 5))
		m.Cut("notch in a taper", growing, 50*(200*80-300-45), endCut(m, "notch", "top", "start", notchSizes))
	})
}

func TestFlangeCutsPassOneFlange(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		m.Cut("left", joist(m), joistVolume-30*20*8, flangeNotch(m, "top", "start", "left", 20)).AirAt(29, -19, 93)
		m.Cut("right", joist(m), joistVolume-30*20*8, flangeNotch(m, "bottom", "end", "right", 20)).AirAt(171, -41, 7)
		m.Cut("past the web", joist(m), joistVolume-30*40*8, flangeNotch(m, "top", "end", "left", 40)).
			SteelAt(199, -30, 91)
		m.Cut("a bar is all flange", billet(m), billetVolume-30*20*100, flangeNotch(m, "top", "start", "left", 20))
		chamfer := given{"left_or_right_hand": "left_hand", "flange_chamfer_length": 50, "flange_chamfer_width": 20}
		m.Cut("chamfer", joist(m), joistVolume-500*8, endCut(m, "flange_chamfer", "bottom", "start", chamfer))

		rolled := m.Bar(m.Section("_i_type", "Rolled", 1, joistSizes.With(given{"root_radius": 10})), 200, 0)
		m.Cut("into the fillet", rolled, 0, flangeNotch(m, "bottom", "start", "left", 26)).
			AirAt(10, -25.9, 13).SteelAt(10, -26.5, 13)

		outline := m.Outline(0, 0, 60, 0, 60, 8, 33, 8, 33, 100, 27, 100, 27, 8, 0, 8)
		tee := m.Bar(m.Section("_edge_defined", "Tee", 1, given{"external_edge": outline}), 200, 0)
		const teeVolume = 200 * (60*8 + 92*6)
		m.Cut("drawn flange", tee, teeVolume-30*20*8, flangeNotch(m, "bottom", "start", "right", 20))
		m.Cut("drawn flange and web", tee, teeVolume-30*32*8, flangeNotch(m, "bottom", "start", "right", 32))
	})
}

func TestEndCutsThatCannotBeMadeWarn(t *testing.T) {
	shapeNotes{
		"would add steel": func(m *testmodel.Model) {
			m.Cut("p", billet(m), billetVolume, skew(m, "top", "start", 0.2, 0))
		},
		"though original_face is false": func(m *testmodel.Model) {
			angles := fromSkew.With(given{"skew_angle_1": math.Atan(0.2), "skew_angle_2": 0})
			m.Cut("p", billet(m), billetVolume-60*1000, endCut(m, "skewed_end", "top", "end", angles))
		},
		"no skewed end has cut that face": func(m *testmodel.Model) {
			m.Cut("p", billet(m), billetVolume-60*300, endCut(m, "notch", "top", "end", notchSizes.With(fromSkew)))
		},
		"90 degrees or more": func(m *testmodel.Model) {
			m.Cut("p", billet(m), billetVolume, skew(m, "top", "end", 0, 1e6))
		},
		"is reduced to fit": func(m *testmodel.Model) {
			notch := endCut(m, "notch", "top", "end", notchSizes.With(given{"notch_radius": 15}))
			m.Cut("p", billet(m), billetVolume-60*(300-testmodel.Spandrel(10)), notch).Rounded()
		},
		"no flange there": func(m *testmodel.Model) {
			angle := m.Bar(m.Section("_angle", "L", 1, given{"depth": 100, "thickness": 10}), 200, 0)
			m.Cut("p", angle, 200*1900, flangeNotch(m, "top", "start", "right", 20))
		},
		"and this part is none": func(m *testmodel.Model) {
			m.Cut("p", tab(m), tabVolume, endCut(m, "notch", "top", "end", notchSizes))
		},
	}.check(t)
}
