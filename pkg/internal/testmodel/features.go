package testmodel

import (
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// features has the combinations of feature_volume, end cuts on curved parts, and the features that remove nothing.
func features(m *Model) {
	holeDepths(m)
	tracedOpenings(m)
	curvedEnds(m)
	cutsFromASkew(m)
	marks(m)
	faceFrames(m)
}

// The plate of these cases fills x from -10 to 10, y from 0 to 200 and z from 0 to 100.
const blankVolume = 20 * 200 * 100

func (m *Model) blank() ref { return m.Plate(20, 0, 0, 0, 200, 0, 200, 100, 0, 100) }

// The tube of these cases has walls 8 thick, and fills x from 0 to 400, y from -50 to 50 and z from -200 to 0.
const tubeVolume = 400 * (200*100 - 184*84)

func (m *Model) tube() ref {
	sizes := attrs{"overall_depth": 200, "overall_width": 100, "wall_thickness": 8}
	return m.Bar(m.Section("_rectangle_hollow", "RHS", 8, sizes), 400, 0)
}

// intoTube is on the middle of the tube's top, with its x downward and its z along the tube.
var intoTube = Axes(v(200, 0, 0), geom.X, v(0, 0, -1))

// Volume writes a feature_volume whose subtypes are named by their endings, with spaces between.
func (m *Model) Volume(endings string, sizes cis2file.A) cis2file.Ref {
	const stem = "feature_volume_"
	return m.New(stem+strings.ReplaceAll(endings, " ", "+"+stem), sizes)
}

func holeDepths(m *Model) {
	round := attrs{"hole_radius": 10}
	face := At(-10, 100, 50)
	drilled := func(name string, depth float64, hole ref) *Expected {
		return m.Cut(name, m.blank(), blankVolume-depth*Disc(10), On(hole, face)).Rounded()
	}
	drilled("a skin of under 15%", 20, m.Holes("circular", 17.2, round)).AirAt(9.9, 100, 50)
	drilled("blind by its depth", 16, m.Volume("hole_circular with_depth", round.With(attrs{"penetration_depth": 16})))

	tube := m.tube()
	pierced := func(name string, walls float64, endings string, sizes attrs) *Expected {
		hole := On(m.Volume("hole_circular "+endings, round.With(sizes)), intoTube)
		return m.Cut(name, tube, tubeVolume-walls*8*Disc(10), hole).Rounded()
	}
	line := attrs{"feature_trace": m.Line(geom.Vec{}, geom.X)}
	pierced("a skin of under 2 mm", 1, "with_depth", attrs{"penetration_depth": 6.3}).AirAt(200, 0, -7.9)
	pierced("along a line", 1, "curved_line", line).SteelAt(200, 0, -196)
	pierced("along a line to its limit", 2, "curved_line with_limit", line.With(attrs{"penetration_limit": 2}))
	pierced("along a line to its depth", 0.5, "curved_line with_depth", line.With(attrs{"penetration_depth": 4}))
	pair := attrs{"penetration_depth": 196, "penetration_limit": 2, "layout": list{v(0, 0, -60), v(0, 0, 60)}}
	pierced("into the second wall", 2*1.5, "with_depth with_limit with_layout", pair).SteelAt(260, 0, -197)

	oneWall := func(name string, area float64, hole ref) {
		m.Cut(name, tube, tubeVolume-8*area, On(hole, intoTube)).Rounded()
	}
	thread := m.New("feature_thread", attrs{"thread_pitch": 2.5, "thread_length": 20, "right_handed": true})
	threaded := round.With(attrs{"thread_definition": thread})
	oneWall("threaded", Disc(10), m.Holes("circular_threaded", 8, threaded))
	tapped := threaded.With(attrs{"process_definition": m.New("cut", attrs{"item_name": "Tap"})})
	tapped["penetration_limit"] = 1
	oneWall("tapped", Disc(10), m.Volume("hole_circular_threaded with_limit with_process", tapped))
	slot := attrs{"slot_height": 20, "slot_length": 60}
	oneWall("slot in a wall", 800+Disc(10), m.Holes("slotted", 8, slot))
	bow := slot.With(attrs{"curve_radius": 80, "sector_angle": 0.5})
	oneWall("curved slot in a wall", 800+Disc(10), m.Holes("slotted_curved", 8, bow))
	rectangle := attrs{"hole_length": 50, "hole_height": 30}
	oneWall("window in a wall", 1500, m.Holes("rectangular", 8, rectangle))
	oneWall("windows in a wall", 3000, m.Holes("rectangular", 8, rectangle, geom.Vec{}, v(0, 0, 70)))

	pipe := m.Bar(m.Section("_circle_hollow", "P", 8, attrs{"external_radius": 30, "wall_thickness": 3}), 400, 0)
	m.Cut("wide hole in a pipe", pipe, 0, On(m.Holes("circular", 3, attrs{"hole_radius": 24}), intoTube)).
		AirAt(200, 23.5, -16).SteelAt(200, 0, -58.5).Rounded()
	// The window takes 16 of the flange and 64 of the web, though its axis meets only the web.
	window := m.Holes("rectangular", 200, attrs{"hole_length": 100, "hole_height": 100})
	side := Axes(v(200, 100, -30), geom.Z, v(0, -1, 0))
	m.Cut("window through a flange", m.Bar(m.Girder(8), 400, 0), 400*GirderArea-100*(3200+640), On(window, side))
}

func tracedOpenings(m *Model) {
	ell := attrs{"feature_trace": m.Outline(20, 20, 90, 20, 90, 35, 35, 35, 35, 80, 20, 80)}
	const ellArea = 70*15 + 15*45
	face := At(-10, 0, 0)
	opening := func(name string, depth float64, endings string, sizes attrs) *Expected {
		return m.Cut(name, m.blank(), blankVolume-depth*ellArea, On(m.Volume(endings, ell.With(sizes)), face))
	}
	opening("traced opening", 20, "curved with_depth", attrs{"penetration_depth": 20}).
		AirAt(9, 25, 75).SteelAt(0, 50, 50)
	opening("traced pocket", 7, "curved with_depth", attrs{"penetration_depth": 7}).SteelAt(-2.5, 25, 75)
	oneWall := func(name, endings string, sizes attrs) {
		hole := On(m.Volume(endings, ell.With(sizes)), intoTube.At(v(0, -55, 0)))
		m.Cut(name, m.tube(), tubeVolume-8*ellArea, hole).AirAt(275, -30, -4)
	}
	oneWall("traced to its limit", "curved with_limit", attrs{"penetration_limit": 1})
	oneWall("traced through a wall", "curved with_depth", attrs{"penetration_depth": 8})

	cope := m.Polyline(v(-5, 100, 5), v(120, 100, 5), v(120, 100, -50), v(-5, 100, -50), v(-5, 100, 5))
	across := m.Volume("curved with_depth", attrs{"feature_trace": cope, "penetration_depth": 200})
	m.Cut("traced cope", m.Bar(m.Girder(8), 400, 0), 400*GirderArea-120*(3200+340), On(across, geom.World))
}

// curvedEnds cuts a bar that bends through half a turn, so that its two ends are side by side.
func curvedEnds(m *Model) {
	const radius = 500
	const whole = barArea * radius * math.Pi
	bent := func(section ref) ref {
		return m.Curved(section, m.Arc(At(0, radius, 0), radius, -math.Pi/2, math.Pi/2), radius*math.Pi)
	}
	bar := bent(m.Rectangle(100, 50, 5))
	// Over these short cuts the bend adds less than a thousandth to what they take.
	skew := m.skew("bottom", "start", 0.4, 0)
	m.Cut("skew on a bend", bar, whole-barArea*20, skew).AirAt(35, 0, 45).SteelAt(5, 2*radius, 45).Rounded()
	notch := m.cornerCut("notch", "top", "end", attrs{"notch_length": 60, "notch_depth": 30})
	m.Cut("notch on a bend", bar, whole-60*30*50, notch).
		AirAt(58, 2*radius-28, 25).SteelAt(62, 2*radius-5, 25).SteelAt(30, 0, 45).Rounded()
	tip := attrs{"left_or_right_hand": "right_hand", "flange_notch_length": 80, "flange_notch_width": 60}
	m.Cut("flange notch on a bend", bent(m.Girder(8)), 0, m.cornerCut("flange_notch", "top", "start", tip)).
		AirAt(70, -80, -8).SteelAt(70, -30, -8).SteelAt(70, -80, -392).Rounded()

	// The top flange rises by 1 in 10.
	deep := m.Section("_i_type", "G500", 2, girderSizes.With(attrs{"overall_depth": 500}))
	stations := m.Stations(m.Line(geom.Vec{}, v(1000, 0, 0)), []float64{0, 1}, m.Girder(2), deep)
	m.Cut("flange notch on a taper", m.New("part_prismatic_complex", stations), 1000*(GirderArea+500)-80*60*16,
		m.cornerCut("flange_notch", "top", "start", tip))
}

// cutsFromASkew measures each kind of end cut from where a skew has left the top edge, 100 from the start.
func cutsFromASkew(m *Model) {
	girder := m.Bar(m.Girder(8), 600, 0)
	from := func(kind string, sizes attrs) *Expected {
		cut := m.cornerCut(kind, "top", "start", sizes.With(attrs{"original_face": false}))
		return m.Cut(kind+" from a skew", girder, 0, m.skew("bottom", "start", 0.25, 0), cut).
			AirAt(140, 98, -1).SteelAt(165, 98, -1)
	}
	from("notch", attrs{"notch_length": 60, "notch_depth": 40})
	from("chamfer", attrs{"chamfer_length": 60, "chamfer_depth": 40})
	left := attrs{"left_or_right_hand": "left_hand"}
	notch := attrs{"flange_notch_length": 60, "flange_notch_width": 40, "flange_notch_radius": 10}
	from("flange_notch", left.With(notch))
	from("flange_chamfer", left.With(attrs{"flange_chamfer_length": 60, "flange_chamfer_width": 40}))
}

func marks(m *Model) {
	corners := list{v(0, 10, 10), v(0, 60, 10), v(0, 60, 40)}
	stamp := m.New("surface_treatment_hard_stamp", attrs{"item_name": "Stamp"})
	tags := attrs{"feature_point": v(0, 30, 30), "name_tag_items": list{"P1"}, "layout": corners}
	thread := attrs{
		"thread_pitch": 2.5, "thread_length": 20, "number_of_threads": 8,
		"thread_profile": m.Shape(m.New("block", attrs{"position": geom.World, "x": 1, "y": 1, "z": 1})),
	}
	var all []Feature
	for _, mark := range []ref{
		m.New("feature_surface_simple", attrs{"feature_boundary": corners}),
		m.New("feature_surface_complex", attrs{"feature_boundary": m.Surface([]ref{m.Outline(0, 0, 50, 0, 0, 50)})}),
		m.New("feature_surface_point+feature_surface_name_tag+feature_surface_with_layout", tags),
		m.New("feature_surface_point_mark", attrs{"marking_process": stamp}),
		m.New("feature_surface_treatment", attrs{"treatment_definition": stamp}),
		m.New("feature_thread", thread),
	} {
		all = append(all, On(mark, At(10, 0, 0)))
	}
	m.Cut("marked", m.blank(), blankVolume, all...)
	fillet := m.New("feature_edge_chamfer_fillet", attrs{"edge_fillet_radius": 8})
	edge := Axes(v(10, 0, 100), geom.Z, geom.Y)
	m.Cut("hollowed edge", m.blank(), blankVolume-200*Disc(8)/4, On(fillet, edge)).Rounded()
}

// FeatureSystem writes a feature's coordinate system. Without a parent it is within its part's, so no Motion moves it.
func (m *Model) FeatureSystem(frame geom.Frame, parent cis2file.Ref) cis2file.Ref {
	own := attrs{
		"coord_system_use": "Feature Coordinate System", "coord_system_dimensionality": 3, "axes_definition": frame,
	}
	if parent == 0 {
		return m.New("coord_system_cartesian_3d", own)
	}
	return m.New("coord_system_cartesian_3d+coord_system_child", own.With(attrs{"parent_coord_system": parent}))
}

// drillThrough puts a hole of radius 10 through a plate 20 thick; owner is what follows located_feature_for_.
func (m *Model) drillThrough(owner string, part, system ref) {
	hole := m.Holes("circular", 20, attrs{"hole_radius": 10})
	m.New("located_feature_for_"+owner, attrs{"location": system, "descriptive_feature": hole, "modified_part": part})
}

func faceFrames(m *Model) {
	const drilled = blankVolume - 20*100*math.Pi
	onFace := func(parent ref) ref {
		face := m.FeatureSystem(Axes(v(-10, 200, 0), geom.Y.Scale(-1), geom.X), parent)
		return m.FeatureSystem(At(0, 30, 50), face)
	}
	part := m.blank()
	m.drillThrough("part", part, onFace(0))
	m.Show("a part's face", part, drilled).AirAt(0, 150, 30).Rounded()

	designed := m.Show("a design part's face", m.blank(), drilled).AirAt(0, 150, 30).Rounded()
	m.drillThrough("design_part", designed.ID, onFace(0))

	place := m.nextPlace()
	located := m.Locate("a located part's face", m.blank(), place, m.Yard(), false)
	m.drillThrough("located_part", located.Ref, onFace(located.System))
	m.Expect("a located part's face", located.Ref, place, drilled).AirAt(0, 150, 30).Rounded()
}
