package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

type placedFeature struct {
	ref
	frame geom.Frame
}

// cuts has every feature: Lipman's Figs 19, 20 and 24, and more. Most are on a girder 1200 long with its top at z = 0.
func cuts(m *Model) {
	yard := m.Assembly("Yard", "", geom.World, m.Root)
	cut := func(name string, part ref, volume float64, features ...placedFeature) *Expected {
		frame := m.nextPlace()
		located := m.Locate(name, part, frame, yard, false)
		for _, f := range features {
			m.Feature(f.ref, f.frame, located)
		}
		return m.Expect(name, located.Ref, frame, volume)
	}
	girder := m.Bar(m.Girder(8), 1200, 0)
	less := func(name string, removed float64, features ...placedFeature) *Expected {
		return cut(name, girder, 1200*GirderArea-removed, features...)
	}
	end := func(kind, edge, face string, sizes attrs) placedFeature {
		return placedFeature{m.EndCut(kind, edge, face, sizes), geom.World}
	}
	skew := func(edge, face string, rise, plan float64) placedFeature {
		return end("skewed_end", edge, face, attrs{"skew_angle_1": math.Atan(rise), "skew_angle_2": math.Atan(plan)})
	}
	less("skew at start", GirderArea*50, skew("bottom", "start", 0.25, 0)).SteelAt(5, 90, -392).AirAt(90, 0, -8)
	less("skew at end", GirderArea*60, skew("top", "end", 0.3, 0)).SteelAt(1195, 90, -8).AirAt(1090, 0, -392)
	less("skew in plan", GirderArea*50, skew("top", "start", 0, 0.5)).SteelAt(5, -98, -8).AirAt(90, 98, -8)
	const notched = 150 * (200*16 + 44*10)
	notch := attrs{"notch_length": 150, "notch_depth": 60}
	less("notch", notched, end("notch", "top", "start", notch)).AirAt(145, 0, -55).SteelAt(155, 90, -8)
	less("rounded notch", notched-10*Spandrel(25), end("notch", "bottom", "end", notch.With(attrs{"notch_radius": 25}))).SteelAt(1052, 0, -342).Rounded()
	less("notch flush with the flange", 150*200*16, end("notch", "top", "start", notch.With(attrs{"notch_depth": 16}))).SteelAt(5, 0, -17)
	// The skew has taken 0.25 × (3200 × 8 + 440 × 38) of the notch already.
	less("skew and notch", GirderArea*50+notched-0.25*(3200*8+440*38), skew("bottom", "start", 0.25, 0), end("notch", "bottom", "start", notch)).In(15, -100, -400, 1200, 100, 0)
	less("chamfer", 3200*72+10*64*32, end("chamfer", "top", "end", attrs{"chamfer_length": 80, "chamfer_depth": 80})).AirAt(1195, 0, -70).SteelAt(1125, 0, -12)
	flange := attrs{"left_or_right_hand": "left_hand", "flange_notch_length": 200, "flange_notch_width": 60}
	less("flange notch", 200*60*16, end("flange_notch", "top", "start", flange)).AirAt(100, 70, -8).SteelAt(100, -70, -8).SteelAt(100, 70, -392)
	less("flange stripped to the web", 200*95*16, end("flange_notch", "bottom", "end", flange.With(attrs{"flange_notch_width": 95}))).AirAt(1100, 10, -392).SteelAt(1100, 0, -392)
	less("flange chamfer", 200*60*8, end("flange_chamfer", "top", "end", attrs{"left_or_right_hand": "right_hand", "flange_chamfer_length": 200, "flange_chamfer_width": 60})).AirAt(1190, -90, -8)
	plane := m.New("feature_cutting_plane", attrs{"plane_definition": m.New("plane", attrs{"position": Axes(v(0, 0, 0), v(1, 0, 0.5), geom.Y)})})
	less("cutting plane", GirderArea*200, placedFeature{plane, At(1000, 0, -200)}).AirAt(1000, 0, -8).SteelAt(1080, 0, -392)
	pocket := m.New("feature_volume_complex", attrs{"feature_shape": m.shape(m.New("block", attrs{"position": geom.World, "x": 200, "y": 100, "z": 150}))})
	less("complex volume", 200*150*10, placedFeature{pocket, At(400, -50, -300)}).AirAt(500, 0, -200)

	down, across := Axes(v(600, 0, 0), geom.X, v(0, 0, -1)), Axes(v(600, 5, -200), geom.Z, v(0, -1, 0))
	round := attrs{"hole_radius": 11}
	less("holes in one flange", 2*16*Disc(11), placedFeature{m.Holes("circular", 16, round, v(0, 50, 0), v(0, -50, 0)), down}).AirAt(600, 50, -8).SteelAt(600, 50, -392).Rounded()
	less("holes in both flanges", 4*16*Disc(11), placedFeature{m.Holes("circular", -400, round, v(0, 50, 0), v(0, -50, 0)), down}).AirAt(600, -50, -392).Rounded()
	less("blind hole", 8*Disc(11), placedFeature{m.Holes("circular", 8, round), down.At(v(0, 50, 0))}).AirAt(600, 50, -4).SteelAt(600, 50, -12).Rounded()
	less("slot", 10*(80*30+Disc(15)), placedFeature{m.Holes("slotted", 10, attrs{"slot_height": 30, "slot_length": 110}), across}).AirAt(650, 0, -200).SteelAt(600, 0, -220).Rounded()
	bow := attrs{"slot_height": 20, "slot_length": 170, "curve_radius": 150, "sector_angle": 1}
	less("curved slot", 10*(150*20+Disc(10)), placedFeature{m.Holes("slotted_curved", 10, bow), across}).AirAt(600, 0, -200).Rounded()
	window := attrs{"hole_length": 200, "hole_height": 120}
	less("rounded window", 10*(24000-4*Spandrel(20)), placedFeature{m.Holes("rectangular", 10, window.With(attrs{"fillet_radius": 20})), across}).Rounded()
	less("windows that touch at a corner", 2*240000, placedFeature{m.Holes("rectangular", 10, window, v(0, -100, -60), v(0, 100, 60)), across})
	less("windows that overlap", 10*(48000-100*60), placedFeature{m.Holes("rectangular", 10, window, v(0, -50, -30), v(0, 50, 30)), across})

	tube := m.Bar(m.Section("_rectangle_hollow", "RHS", 8, attrs{"overall_depth": 200, "overall_width": 100, "wall_thickness": 8}), 1200, 0)
	oneWall := m.New("feature_volume_hole_circular+feature_volume_with_limit", round.With(attrs{"penetration_limit": 1}))
	cut("hole in one wall", tube, 1200*(20000-184*84)-8*Disc(11), placedFeature{oneWall, down}).AirAt(600, 0, -4).SteelAt(600, 0, -196).Rounded()
	pipe := m.Bar(m.Section("_circle_hollow", "P", 5, attrs{"external_radius": 60, "wall_thickness": 6}), 1200, 0)
	cut("mitred pipe", pipe, 1140*(Disc(60)-Disc(54)), skew("bottom", "start", 1, 0)).AirAt(100, 0, 57).Rounded()
	plate := m.Plate(20, 0, -200, -150, 200, -150, 200, 150, -200, 150)
	face := Axes(v(10, 0, 0), geom.Z, v(-1, 0, 0))
	anchors := m.Holes("circular", -20, attrs{"hole_radius": 13}, v(0, 150, 100), v(0, -150, 100), v(0, 150, -100), v(0, -150, -100))
	cut("base plate", plate, 20*(120000-4*Disc(13)), placedFeature{anchors, face}).AirAt(0, 150, 100).As("IfcPlate").Rounded()
	cut("hole on an edge", plate, 20*(120000-Disc(30)/2), placedFeature{m.Holes("circular", 20, attrs{"hole_radius": 30}), face.At(v(0, 0, 150))}).AirAt(0, 0, 140).Rounded()
	edge := Axes(v(10, -200, 150), geom.Z, geom.Y)
	bevel := m.New("feature_edge_chamfer_straight", attrs{"edge_chamfer_width": 12, "edge_chamfer_depth": 15})
	cut("edge chamfer", plate, 2.4e6-400*90, placedFeature{bevel, edge}).AirAt(8, 0, 148).SteelAt(-8, 0, 148)
	cut("rounded edge", plate, 2.4e6-400*Spandrel(10), placedFeature{m.New("feature_edge_chamfer_rounding", attrs{"edge_rounding_radius": 10}), edge}).AirAt(9, 0, 149).Rounded()
	cut("name tag", plate, 2.4e6, placedFeature{m.New("feature_surface_name_tag", attrs{"name_tag_items": list{"P1"}}), face})
}
