package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// cuts has every feature: Lipman's Figs 19, 20 and 24, and more.
func cuts(m *Model) {
	m.Yard()
	g := cutGirder{m: m, part: m.Bar(m.Girder(8), 1200, 0)}
	g.skewsAndNotches()
	g.flangeCuts()
	g.otherCuts()
	g.holes()
	g.openings()
	hollowCuts(m)
	plateCuts(m)
}

// cutGirder cuts copies of a girder that is 1200 long, with its top at z = 0.
type cutGirder struct {
	m    *Model
	part ref
}

func (g cutGirder) less(name string, removed float64, features ...Feature) *Expected {
	return g.m.Cut(name, g.part, 1200*GirderArea-removed, features...)
}

// The frames of holes at the girder's middle.
var (
	downFromTop = Axes(v(600, 0, 0), geom.X, v(0, 0, -1))
	acrossWeb   = Axes(v(600, 5, -200), geom.Z, v(0, -1, 0))
)

var boltHole = attrs{"hole_radius": 11}

func (m *Model) cornerCut(kind, edge, face string, sizes attrs) Feature {
	return On(m.EndCut(kind, edge, face, sizes), geom.World)
}

// skew takes the tangents of the angles in elevation and in plan.
func (m *Model) skew(edge, face string, rise, plan float64) Feature {
	angles := attrs{"skew_angle_1": math.Atan(rise), "skew_angle_2": math.Atan(plan)}
	return m.cornerCut("skewed_end", edge, face, angles)
}

func (g cutGirder) skewsAndNotches() {
	m := g.m
	g.less("skew at start", GirderArea*50, m.skew("bottom", "start", 0.25, 0)).SteelAt(5, 90, -392).AirAt(90, 0, -8)
	g.less("skew at end", GirderArea*60, m.skew("top", "end", 0.3, 0)).SteelAt(1195, 90, -8).AirAt(1090, 0, -392)
	g.less("skew in plan", GirderArea*50, m.skew("top", "start", 0, 0.5)).SteelAt(5, -98, -8).AirAt(90, 98, -8)

	const notched = 150 * (200*16 + 44*10)
	notch := func(edge, face string, more attrs) Feature {
		return m.cornerCut("notch", edge, face, attrs{"notch_length": 150, "notch_depth": 60}.With(more))
	}
	g.less("notch", notched, notch("top", "start", nil)).AirAt(145, 0, -55).SteelAt(155, 90, -8)
	g.less("rounded notch", notched-10*Spandrel(25), notch("bottom", "end", attrs{"notch_radius": 25})).
		SteelAt(1052, 0, -342).AirAt(1190, 0, -392).Rounded()
	g.less("notch flush with the flange", 150*200*16, notch("top", "start", attrs{"notch_depth": 16})).
		SteelAt(5, 0, -17).AirAt(5, 0, -15)
	const takenByBoth = 0.25 * (3200*8 + 440*38)
	both := []Feature{m.skew("bottom", "start", 0.25, 0), notch("bottom", "start", nil)}
	g.less("skew and notch", GirderArea*50+notched-takenByBoth, both...).In(15, -100, -400, 1200, 100, 0)

	chamfer := m.cornerCut("chamfer", "top", "end", attrs{"chamfer_length": 80, "chamfer_depth": 80})
	g.less("chamfer", 3200*72+10*64*32, chamfer).AirAt(1195, 0, -70).SteelAt(1125, 0, -12)
}

func (g cutGirder) flangeCuts() {
	notch := func(edge, face string, width float64) Feature {
		sizes := attrs{"left_or_right_hand": "left_hand", "flange_notch_length": 200, "flange_notch_width": width}
		return g.m.cornerCut("flange_notch", edge, face, sizes)
	}
	g.less("flange notch", 200*60*16, notch("top", "start", 60)).
		AirAt(100, 70, -8).SteelAt(100, -70, -8).SteelAt(100, 70, -392)
	g.less("flange stripped to the web", 200*95*16, notch("bottom", "end", 95)).
		AirAt(1100, 10, -392).SteelAt(1100, 0, -392)
	sizes := attrs{"left_or_right_hand": "right_hand", "flange_chamfer_length": 200, "flange_chamfer_width": 60}
	g.less("flange chamfer", 200*60*8, g.m.cornerCut("flange_chamfer", "top", "end", sizes)).
		AirAt(1190, -90, -8).SteelAt(1190, 90, -8)
}

func (g cutGirder) otherCuts() {
	m := g.m
	plane := m.New("feature_cutting_plane", attrs{"plane_definition": m.Plane(Axes(v(0, 0, 0), v(1, 0, 0.5), geom.Y))})
	g.less("cutting plane", GirderArea*200, On(plane, At(1000, 0, -200))).AirAt(1000, 0, -8).SteelAt(1080, 0, -392)
	pocket := m.New("feature_volume_complex", attrs{"feature_shape": m.Shape(m.Block(geom.World, 200, 100, 150))})
	g.less("complex volume", 200*150*10, On(pocket, At(400, -50, -300))).AirAt(500, 0, -200)
}

func (g cutGirder) holes() {
	pair := func(depth float64) Feature {
		return On(g.m.Holes("circular", depth, boltHole, v(0, 50, 0), v(0, -50, 0)), downFromTop)
	}
	g.less("holes in one flange", 2*16*Disc(11), pair(16)).AirAt(600, 50, -8).SteelAt(600, 50, -392).Rounded()
	g.less("holes in both flanges", 4*16*Disc(11), pair(-400)).AirAt(600, -50, -392).Rounded()
	blind := On(g.m.Holes("circular", 8, boltHole), downFromTop.At(v(0, 50, 0)))
	g.less("blind hole", 8*Disc(11), blind).AirAt(600, 50, -4).SteelAt(600, 50, -12).Rounded()
}

func (g cutGirder) openings() {
	inWeb := func(kind string, sizes attrs, layout ...geom.Vec) Feature {
		return On(g.m.Holes(kind, 10, sizes, layout...), acrossWeb)
	}
	g.less("slot", 10*(80*30+Disc(15)), inWeb("slotted", attrs{"slot_height": 30, "slot_length": 110})).
		AirAt(650, 0, -200).SteelAt(600, 0, -220).Rounded()
	bow := attrs{"slot_height": 20, "slot_length": 170, "curve_radius": 150, "sector_angle": 1}
	g.less("curved slot", 10*(150*20+Disc(10)), inWeb("slotted_curved", bow)).AirAt(600, 0, -200).Rounded()

	const windowArea = 200 * 120
	window := func(more attrs, layout ...geom.Vec) Feature {
		return inWeb("rectangular", attrs{"hole_length": 200, "hole_height": 120}.With(more), layout...)
	}
	g.less("rounded window", 10*(windowArea-4*Spandrel(20)), window(attrs{"fillet_radius": 20})).
		AirAt(690, 0, -200).SteelAt(600, 0, -270).Rounded()
	g.less("windows that touch at a corner", 10*2*windowArea, window(nil, v(0, -100, -60), v(0, 100, 60)))
	g.less("windows that overlap", 10*(2*windowArea-100*60), window(nil, v(0, -50, -30), v(0, 50, 30)))
}

func hollowCuts(m *Model) {
	tubeSizes := attrs{"overall_depth": 200, "overall_width": 100, "wall_thickness": 8}
	tube := m.Bar(m.Section("_rectangle_hollow", "RHS", 8, tubeSizes), 1200, 0)
	limited := boltHole.With(attrs{"penetration_limit": 1})
	oneWall := m.New("feature_volume_hole_circular+feature_volume_with_limit", limited)
	m.Cut("hole in one wall", tube, 1200*(20000-184*84)-8*Disc(11), On(oneWall, downFromTop)).
		AirAt(600, 0, -4).SteelAt(600, 0, -196).Rounded()
	pipe := m.Bar(m.Section("_circle_hollow", "P", 5, attrs{"external_radius": 60, "wall_thickness": 6}), 1200, 0)
	m.Cut("mitred pipe", pipe, 1140*(Disc(60)-Disc(54)), m.skew("bottom", "start", 1, 0)).AirAt(100, 0, 57).Rounded()
}

func plateCuts(m *Model) {
	const whole = 20 * 400 * 300
	plate := m.Plate(20, 0, -200, -150, 200, -150, 200, 150, -200, 150)
	face := Axes(v(10, 0, 0), geom.Z, v(-1, 0, 0))
	corners := []geom.Vec{v(0, 150, 100), v(0, -150, 100), v(0, 150, -100), v(0, -150, -100)}
	anchors := m.Holes("circular", -20, attrs{"hole_radius": 13}, corners...)
	m.Cut("base plate", plate, whole-20*4*Disc(13), On(anchors, face)).AirAt(0, 150, 100).As("IfcPlate").Rounded()
	bite := On(m.Holes("circular", 20, attrs{"hole_radius": 30}), face.At(v(0, 0, 150)))
	m.Cut("hole on an edge", plate, whole-20*Disc(30)/2, bite).AirAt(0, 0, 140).Rounded()

	edge := Axes(v(10, -200, 150), geom.Z, geom.Y)
	bevel := m.New("feature_edge_chamfer_straight", attrs{"edge_chamfer_width": 12, "edge_chamfer_depth": 15})
	m.Cut("edge chamfer", plate, whole-400*90, On(bevel, edge)).AirAt(8, 0, 148).SteelAt(-8, 0, 148)
	rounding := m.New("feature_edge_chamfer_rounding", attrs{"edge_rounding_radius": 10})
	m.Cut("rounded edge", plate, whole-400*Spandrel(10), On(rounding, edge)).AirAt(9, 0, 149).Rounded()
	m.Cut("name tag", plate, whole, On(m.New("feature_surface_name_tag", attrs{"name_tag_items": list{"P1"}}), face))
}
