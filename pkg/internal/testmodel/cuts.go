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
func cuts(m *model) {
	yard := m.Assembly("Yard", "", geom.World, m.root)
	cut := func(name string, part ref, volume float64, features ...placedFeature) *Expected {
		frame := m.nextPlace()
		located := m.Locate(name, part, frame, yard, false)
		for _, f := range features {
			m.Feature(f.ref, f.frame, located)
		}
		return m.expect(name, located.Ref, frame, volume)
	}
	girder := m.Bar(m.girder(8), 1200, 0)
	less := func(name string, removed float64, features ...placedFeature) *Expected {
		return cut(name, girder, 1200*girderArea-removed, features...)
	}
	end := func(kind, edge, face string, sizes attrs) placedFeature {
		return placedFeature{m.EndCut(kind, edge, face, sizes), geom.World}
	}
	skew := func(edge, face string, rise, plan float64) placedFeature {
		return end("skewed_end", edge, face, attrs{"skew_angle_1": math.Atan(rise), "skew_angle_2": math.Atan(plan)})
	}
	less("skew at start", girderArea*50, skew("bottom", "start", 0.25, 0)).steel(5, 90, -392).air(90, 0, -8)
	less("skew at end", girderArea*60, skew("top", "end", 0.3, 0)).steel(1195, 90, -8).air(1090, 0, -392)
	less("skew in plan", girderArea*50, skew("top", "start", 0, 0.5)).steel(5, -98, -8).air(90, 98, -8)
	const notched = 150 * (200*16 + 44*10)
	notch := attrs{"notch_length": 150, "notch_depth": 60}
	less("notch", notched, end("notch", "top", "start", notch)).air(145, 0, -55).steel(155, 90, -8)
	less("rounded notch", notched-10*spandrel(25), end("notch", "bottom", "end", notch.With(attrs{"notch_radius": 25}))).steel(1052, 0, -342).round()
	less("notch flush with the flange", 150*200*16, end("notch", "top", "start", notch.With(attrs{"notch_depth": 16}))).steel(5, 0, -17)
	// The skew has taken 0.25 × (3200 × 8 + 440 × 38) of the notch already.
	less("skew and notch", girderArea*50+notched-0.25*(3200*8+440*38), skew("bottom", "start", 0.25, 0), end("notch", "bottom", "start", notch)).in(15, -100, -400, 1200, 100, 0)
	less("chamfer", 3200*72+10*64*32, end("chamfer", "top", "end", attrs{"chamfer_length": 80, "chamfer_depth": 80})).air(1195, 0, -70).steel(1125, 0, -12)
	flange := attrs{"left_or_right_hand": "left_hand", "flange_notch_length": 200, "flange_notch_width": 60}
	less("flange notch", 200*60*16, end("flange_notch", "top", "start", flange)).air(100, 70, -8).steel(100, -70, -8).steel(100, 70, -392)
	less("flange stripped to the web", 200*95*16, end("flange_notch", "bottom", "end", flange.With(attrs{"flange_notch_width": 95}))).air(1100, 10, -392).steel(1100, 0, -392)
	less("flange chamfer", 200*60*8, end("flange_chamfer", "top", "end", attrs{"left_or_right_hand": "right_hand", "flange_chamfer_length": 200, "flange_chamfer_width": 60})).air(1190, -90, -8)
	plane := m.New("feature_cutting_plane", attrs{"plane_definition": m.New("plane", attrs{"position": axes(v(0, 0, 0), v(1, 0, 0.5), geom.Y)})})
	less("cutting plane", girderArea*200, placedFeature{plane, at(1000, 0, -200)}).air(1000, 0, -8).steel(1080, 0, -392)
	pocket := m.New("feature_volume_complex", attrs{"feature_shape": m.shape(m.New("block", attrs{"position": geom.World, "x": 200, "y": 100, "z": 150}))})
	less("complex volume", 200*150*10, placedFeature{pocket, at(400, -50, -300)}).air(500, 0, -200)

	down, across := axes(v(600, 0, 0), geom.X, v(0, 0, -1)), axes(v(600, 5, -200), geom.Z, v(0, -1, 0))
	round := attrs{"hole_radius": 11}
	less("holes in one flange", 2*16*disc(11), placedFeature{m.Holes("circular", 16, round, v(0, 50, 0), v(0, -50, 0)), down}).air(600, 50, -8).steel(600, 50, -392).round()
	less("holes in both flanges", 4*16*disc(11), placedFeature{m.Holes("circular", -400, round, v(0, 50, 0), v(0, -50, 0)), down}).air(600, -50, -392).round()
	less("blind hole", 8*disc(11), placedFeature{m.Holes("circular", 8, round), down.At(v(0, 50, 0))}).air(600, 50, -4).steel(600, 50, -12).round()
	less("slot", 10*(80*30+disc(15)), placedFeature{m.Holes("slotted", 10, attrs{"slot_height": 30, "slot_length": 110}), across}).air(650, 0, -200).steel(600, 0, -220).round()
	bow := attrs{"slot_height": 20, "slot_length": 170, "curve_radius": 150, "sector_angle": 1}
	less("curved slot", 10*(150*20+disc(10)), placedFeature{m.Holes("slotted_curved", 10, bow), across}).air(600, 0, -200).round()
	window := attrs{"hole_length": 200, "hole_height": 120}
	less("rounded window", 10*(24000-4*spandrel(20)), placedFeature{m.Holes("rectangular", 10, window.With(attrs{"fillet_radius": 20})), across}).round()
	less("windows that touch at a corner", 2*240000, placedFeature{m.Holes("rectangular", 10, window, v(0, -100, -60), v(0, 100, 60)), across})
	less("windows that overlap", 10*(48000-100*60), placedFeature{m.Holes("rectangular", 10, window, v(0, -50, -30), v(0, 50, 30)), across})

	tube := m.Bar(m.Section("_rectangle_hollow", "RHS", 8, attrs{"overall_depth": 200, "overall_width": 100, "wall_thickness": 8}), 1200, 0)
	oneWall := m.New("feature_volume_hole_circular+feature_volume_with_limit", round.With(attrs{"penetration_limit": 1}))
	cut("hole in one wall", tube, 1200*(20000-184*84)-8*disc(11), placedFeature{oneWall, down}).air(600, 0, -4).steel(600, 0, -196).round()
	pipe := m.Bar(m.Section("_circle_hollow", "P", 5, attrs{"external_radius": 60, "wall_thickness": 6}), 1200, 0)
	cut("mitred pipe", pipe, 1140*(disc(60)-disc(54)), skew("bottom", "start", 1, 0)).air(100, 0, 57).round()
	plate := m.Plate(20, 0, -200, -150, 200, -150, 200, 150, -200, 150)
	face := axes(v(10, 0, 0), geom.Z, v(-1, 0, 0))
	anchors := m.Holes("circular", -20, attrs{"hole_radius": 13}, v(0, 150, 100), v(0, -150, 100), v(0, 150, -100), v(0, -150, -100))
	cut("base plate", plate, 20*(120000-4*disc(13)), placedFeature{anchors, face}).air(0, 150, 100).as("IfcPlate").round()
	cut("hole on an edge", plate, 20*(120000-disc(30)/2), placedFeature{m.Holes("circular", 20, attrs{"hole_radius": 30}), face.At(v(0, 0, 150))}).air(0, 0, 140).round()
	edge := axes(v(10, -200, 150), geom.Z, geom.Y)
	bevel := m.New("feature_edge_chamfer_straight", attrs{"edge_chamfer_width": 12, "edge_chamfer_depth": 15})
	cut("edge chamfer", plate, 2.4e6-400*90, placedFeature{bevel, edge}).air(8, 0, 148).steel(-8, 0, 148)
	cut("rounded edge", plate, 2.4e6-400*spandrel(10), placedFeature{m.New("feature_edge_chamfer_rounding", attrs{"edge_rounding_radius": 10}), edge}).air(9, 0, 149).round()
	cut("name tag", plate, 2.4e6, placedFeature{m.New("feature_surface_name_tag", attrs{"name_tag_items": list{"P1"}}), face})
}
