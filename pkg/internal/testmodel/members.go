package testmodel

import (
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// Most of the members are of a bar 100 deep and 50 wide, and the curved ones turn a quarter toward +y.
const (
	barArea       = 100 * 50
	bendRadius    = 1000
	quarterLength = bendRadius * math.Pi / 2
)

// members has the curved, varying, castellated, cambered and derived parts in their combinations.
func members(m *Model) {
	endlessAxes(m)
	varyingMembers(m)
	combinedMembers(m)
	derivedParts(m)
	fullSections(m)
}

// onBend returns a point of the bend, some way along it.
func onBend(distance, z float64) (x, y, _ float64) {
	angle := distance / bendRadius
	return bendRadius * math.Sin(angle), bendRadius * (1 - math.Cos(angle)), z
}

// bendCircle writes the circle of the bend, with its start toward a direction from its centre.
func (m *Model) bendCircle(start geom.Vec) ref {
	return m.New("circle", attrs{"position": Axes(v(0, bendRadius, 0), geom.Z, start), "radius": bendRadius})
}

// Curved writes a part of one section along a curve.
func (m *Model) Curved(section, axis cis2file.Ref, length float64) cis2file.Ref {
	sizes := attrs{"profile": section, "cut_length": length, "axis_definition": axis}
	return m.New("part_prismatic_simple_curved", sizes)
}

// Stations returns the attributes of a varying part with upright sections at parameters of a curve.
func (m *Model) Stations(curve cis2file.Ref, parameters []float64, sections ...cis2file.Ref) cis2file.A {
	var points, ups list
	for _, parameter := range parameters {
		points = append(points, m.New("point_on_curve", attrs{"basis_curve": curve, "point_parameter": parameter}))
		ups = append(ups, geom.Z)
	}
	return attrs{"cross_sections": sections, "points_defining_part_axis": points, "section_orientations": ups}
}

func endlessAxes(m *Model) {
	bar := m.Rectangle(100, 50, 5)
	m.Show("on a line", m.Curved(bar, m.Line(v(300, 0, 0), v(301, 0, 0)), 700), 700*barArea).
		In(0, -25, -50, 700, 25, 50)
	m.Show("on a circle", m.Curved(bar, m.bendCircle(v(0, -1, 0)), quarterLength), barArea*quarterLength).
		In(0, -25, -50, 1025, 1000, 50).Rounded()
	m.Show("on a circle that starts elsewhere", m.Curved(bar, m.bendCircle(geom.X), 600), barArea*600).
		SteelAt(onBend(590, 45)).AirAt(onBend(610, 0)).Rounded()
}

func varyingMembers(m *Model) {
	bar, deep := m.Rectangle(100, 50, 5), m.Rectangle(200, 50, 5)
	varying := func(stations attrs) ref { return m.New("part_prismatic_complex", stations) }
	turned := func(stations attrs, orientations ...any) ref {
		return varying(stations.With(attrs{"section_orientations": list(orientations)}))
	}
	circle, quarter := m.bendCircle(v(0, -1, 0)), []float64{0, m.Own("plane_angle", math.Pi/2)}
	m.Show("even on an arc", varying(m.Stations(circle, quarter, bar, bar)), barArea*quarterLength).
		SteelAt(onBend(800, 45)).Rounded()
	m.Show("tapered on an arc", varying(m.Stations(circle, quarter, bar, deep)), 150*50*quarterLength).
		SteelAt(onBend(quarterLength/2, 73)).AirAt(onBend(quarterLength/2, 77)).Rounded()
	flat := turned(m.Stations(circle, quarter, bar, bar), math.Pi/2, math.Pi/2)
	m.Show("flat on an arc", flat, barArea*quarterLength).In(0, -50, -25, 1050, 1000, 25).Rounded()

	knee := m.Polyline(geom.Vec{}, v(600, 0, 0), v(600, 400, 0))
	m.Show("with a section at its knee", varying(m.Stations(knee, []float64{0, 1, 2}, bar, bar, bar)), barArea*1000).
		SteelAt(623, -23, 0)
	m.Show("tapered round a knee", varying(m.Stations(knee, []float64{0, 2}, bar, deep)), 150*50*1000).
		SteelAt(600, 0, 78).AirAt(600, 0, 82).Rounded()
	portal := m.Stations(m.Polyline(geom.Vec{}, v(0, 0, 600), v(800, 0, 600)), []float64{0, 1, 2}, bar, deep, bar)
	m.Show("haunched portal", turned(portal, v(-1, 0, 0), geom.Z, geom.Z), 150*50*1400).
		In(-100, -25, 0, 800, 25, 700).AirAt(60, 0, 10)

	line := m.Line(geom.Vec{}, v(600, 0, 0))
	m.Show("twisted", turned(m.Stations(line, []float64{0, 1}, bar, bar), geom.Z, v(0, -1, 0)), barArea*600).
		SteelAt(300, -33, 33).AirAt(300, 33, 33).SteelAt(595, 45, 0).Rounded()
	taper := attrs{
		"taper_description": "Deeper at its end",
		"absolute_taper_1":  100, "absolute_taper_2": 0, "relative_taper_1": 1 / 6.0, "relative_taper_2": 0,
	}
	stated := m.New("part_prismatic_complex_tapered", m.Stations(line, []float64{0, 1}, bar, deep).With(taper))
	m.Show("with its taper stated", stated, 150*50*600).In(0, -25, -100, 600, 25, 100)
}

// combinedMembers has each combination of the subtypes of part_prismatic_simple.
func combinedMembers(m *Model) {
	const simple = "part_prismatic_simple_"
	subtypes := map[string]attrs{
		"curved": {"axis_definition": m.Arc(At(0, bendRadius, 0), bendRadius, -math.Pi/2, 0)},
		"castellated": {
			"part_castellation_type": "hexagonal", "end_post_width_1": 200, "end_post_width_2": 220,
			"castellation_spacing": 450, "castellation_height": 240, "castellation_width": 250,
			"castellation_depth": 500,
		},
		"cambered":          {"camber_description": "Natural camber up"},
		"cambered_absolute": {"absolute_offset_position": 700, "absolute_offset_y": 2, "absolute_offset_z": 12},
		"cambered_relative": {"relative_offset_position": 0.5, "relative_offset_y": 0.001, "relative_offset_z": 0.01},
	}
	hexagon := 240 * (250 - 120/math.Sqrt(3))
	for _, combination := range []string{
		"castellated", "castellated material", "castellated cambered_absolute", "curved castellated",
		"curved castellated cambered_absolute", "cambered", "cambered_absolute material",
		"cambered_absolute cambered_relative", "curved cambered_relative",
	} {
		var material ref
		shape, hasMaterial := strings.CutSuffix(combination, " material")
		if hasMaterial {
			material = m.Steel("S355", 0)
		}
		names := strings.Fields(shape)
		sizes := attrs{"profile": m.Girder(8), "cut_length": quarterLength, "stock_length": 2000}
		for _, name := range names {
			sizes = sizes.With(subtypes[name])
		}
		volume := quarterLength * GirderArea
		if slices.Contains(names, "castellated") { // The second end post just leaves room for three openings.
			volume += quarterLength*100*10 - 3*10*hexagon
		}
		part := m.Part(simple+strings.Join(names, "+"+simple), material, sizes)
		expected := m.Show(combination, part, volume).Rounded()
		if strings.HasPrefix(combination, "curved castellated") {
			expected.AirAt(onBend(325, -250)).SteelAt(onBend(550, -250)).AirAt(onBend(775, -135)).
				AirAt(onBend(1225, -250))
		}
	}
}

func derivedParts(m *Model) {
	drill := func(part ref, y float64) ref {
		m.drillThrough("part", part, m.FeatureSystem(At(-10, y, 50), 0))
		return part
	}
	sheet := func(width float64) attrs {
		return attrs{
			"sheet_thickness": 20, "cut_y_dimension": width, "cut_z_dimension": 100,
			"stock_y_dimension": 2000, "stock_z_dimension": 1000,
		}
	}
	original := drill(m.New("part_sheet_bounded_simple", sheet(300)), 50)
	copied := drill(m.New("part_derived", attrs{"made_from": original}), 150)
	m.Show("derived twice", m.New("part_derived", attrs{"made_from": copied}), 20*(30000-2*Disc(10))).
		AirAt(0, 50, 50).AirAt(0, 150, 50).Rounded()
	shortened := m.New("part_derived+part_sheet_bounded_simple", sheet(200).With(attrs{"made_from": original}))
	m.Show("derived, with its own shape", shortened, 20*(20000-Disc(10))).In(-10, 0, 0, 10, 200, 100).Rounded()

	rib := m.Polyline(v(-15, 0, 0), v(-15, 30, 0), v(15, 70, 0), v(15, 130, 0), v(-15, 170, 0), v(-15, 200, 0))
	blank := m.New("part_sheet_bounded_simple", sheet(440))
	rolled := sheet(400).With(attrs{"made_from": blank, "sheet_thickness": 2, "sheet_profile": rib})
	m.Show("deck rolled from a sheet", m.New("part_derived+part_sheet_profiled+part_sheet_bounded_simple", rolled),
		2*220*2*100)
	boundary := m.Surface([]ref{m.Polyline(v(40, 0, 0), v(40, 400, 0), v(40, 400, 300), v(40, 0, 300), v(40, 0, 0))})
	properties := m.New("section_properties", attrs{"profile": m.Rectangle(30, 200, 5), "section_area_Ax": 440})
	deck := attrs{"sheet_thickness": 2, "sheet_profile": rib, "sheet_boundary": boundary}
	deck["profile_properties"] = properties
	part := m.Part("part_sheet_profiled+part_sheet_bounded_complex", m.Steel("S350GD", 0), deck)
	m.Show("deck off the origin", part, 2*220*2*300).In(24, 0, 0, 56, 400, 300)
}
