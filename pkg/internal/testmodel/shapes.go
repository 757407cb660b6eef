package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// shapes has the parts that are not straight bars: Lipman's Figs 10, 11b and 12, and more.
func shapes(m *Model) {
	plates(m)
	decks(m)
	curvedParts(m)
	taperedParts(m)
	castellatedParts(m)
	derived := m.New("part_derived", attrs{"made_from": m.Bar(m.Girder(5), 900, 0)})
	m.Show("derived", derived, 900*GirderArea).In(0, -100, -200, 900, 100, 200)
}

func plates(m *Model) {
	gusset := m.Plate(12, 0, 0, 0, 400, 0, 400, 120, 150, 300, 0, 300)
	m.Show("gusset", gusset, 12*(120000-250*90)).In(-6, 0, 0, 6, 400, 300).AirAt(0, 380, 280).As("IfcPlate")
	sizes := attrs{"sheet_thickness": 10, "cut_y_dimension": 300, "cut_z_dimension": 200}
	m.Show("rectangular sheet", m.New("part_sheet_bounded_simple", sizes), 600000).In(-5, 0, 0, 5, 300, 200)

	pin := Axes(v(0, 0, 200), geom.X, geom.Y)
	outer := []ref{m.Arc(pin, 80, 0, math.Pi), m.Polyline(v(0, -80, 200), v(0, -80, 0), v(0, 80, 0), v(0, 80, 200))}
	hole := []ref{m.New("circle", attrs{"position": pin, "radius": 30})}
	eye := m.New("part_sheet_bounded_complex", attrs{"sheet_thickness": 20, "sheet_boundary": m.Surface(outer, hole)})
	m.Show("lifting eye", eye, 20*(32000+Disc(80)/2-Disc(30))).
		In(-10, -80, 0, 10, 80, 280).AirAt(0, 0, 200).SteelAt(0, 0, 270).Rounded()
}

func decks(m *Model) {
	// A rib is 60 flat, 50 up, 60 flat and 50 down: 220 of sheet in a pitch of 200.
	const ribArea = 220 * 2
	rib := m.Polyline(v(-15, 0, 0), v(-15, 30, 0), v(15, 70, 0), v(15, 130, 0), v(-15, 170, 0), v(-15, 200, 0))
	deck := func(bounded string, outline attrs) ref {
		sheet := attrs{"sheet_thickness": 2, "sheet_profile": rib}
		return m.New("part_sheet_profiled+part_sheet_bounded_"+bounded, sheet.With(outline))
	}
	m.Show("deck", deck("simple", attrs{"cut_y_dimension": 700, "cut_z_dimension": 1200}), 3.5*ribArea*1200).
		In(-16, 0, 0, 16, 700, 1200).SteelAt(15, 300, 600).AirAt(0, 300, 600)
	stepped := m.Surface([]ref{m.Outline(0, 0, 600, 0, 600, 500, 400, 500, 400, 1000, 0, 1000)})
	m.Show("trimmed deck", deck("complex", attrs{"sheet_boundary": stepped}), ribArea*(2*1000+500)).
		AirAt(15, 500, 800).SteelAt(15, 500, 200)
}

// curvedParts have, by Pappus's theorem, their area times the path of their centroid as their volume.
func curvedParts(m *Model) {
	quarter := m.Arc(At(0, 800, 0), 800, -math.Pi/2, 0)
	m.Show("bend in plan", m.Curved(m.Rectangle(120, 60, 8), quarter, 400*math.Pi), 7200*400*math.Pi).
		In(0, -30, -120, 830, 800, 0).SteelAt(566, 234, -60).AirAt(400, 400, -60).Rounded()
	angle := m.Section("_angle", "L100", 1, attrs{"depth": 100, "thickness": 10})
	m.Show("rolled angle", m.Curved(angle, quarter, 400*math.Pi), 1900*(800+(1000*5+900*55)/1900.0)*math.Pi/2).
		In(0, -100, 0, 900, 800, 100).SteelAt(5, -5, 90).AirAt(5, -95, 90).Rounded()
	arch := m.Arc(Axes(v(0, 0, -700), geom.Y, geom.Z), 700, 0, math.Pi/2)
	m.Show("arch", m.Curved(m.Rectangle(100, 40, 5), arch, 350*math.Pi), 4000*350*math.Pi).
		In(0, -20, -700, 750, 20, 50).Rounded()
	cranked := m.Curved(m.Rectangle(80, 40, 5), m.Polyline(v(0, 0, 0), v(600, 0, 0), v(600, 400, 0)), 1000)
	m.Show("cranked", cranked, 3200*1000).In(0, -20, -40, 620, 400, 40).SteelAt(615, -15, 0)

	pipe := m.Section("_circle_hollow", "P", 5, attrs{"external_radius": 25, "wall_thickness": 4})
	straight := m.Polyline(v(0, 0, 0), v(500, 0, 0))
	rail := m.Chain("composite_curve", straight, m.Arc(At(500, 150, 0), 150, -math.Pi/2, math.Pi/2))
	m.Show("rail with a return", m.Curved(pipe, rail, 500+150*math.Pi), (Disc(25)-Disc(21))*(500+150*math.Pi)).
		In(0, -25, -25, 675, 325, 25).Rounded()
}

// tapered writes a part with evenly spaced sections.
func (m *Model) tapered(length float64, sections ...ref) ref {
	spine := m.Line(v(0, 0, 0), v(length, 0, 0))
	var points, ups list
	for n := range sections {
		share := float64(n) / float64(len(sections)-1)
		points = append(points, m.New("point_on_curve", attrs{"basis_curve": spine, "point_parameter": share}))
		ups = append(ups, geom.Z)
	}
	return m.New("part_prismatic_complex", attrs{
		"cross_sections":            sections,
		"points_defining_part_axis": points,
		"section_orientations":      ups,
	})
}

func taperedParts(m *Model) {
	deep := m.Section("_i_type", "G700", 8, girderSizes.With(attrs{"overall_depth": 700}))
	m.Show("haunch", m.tapered(2000, deep, m.Girder(8), m.Girder(8)), 2000*GirderArea+1000*300*10/2).
		In(0, -100, -700, 2000, 100, 0).AirAt(1500, 0, -450)
	// A frustum has the volume L/6 × (A1 + 4 Am + A2).
	frustum := m.tapered(1500, m.Rectangle(300, 200, 5), m.Rectangle(100, 100, 5))
	m.Show("tapered both ways", frustum, 250*(60000+4*200*150+10000)).
		In(0, -100, -150, 1500, 100, 150).SteelAt(50, 90, 140)
}

func castellatedParts(m *Model) {
	beam := attrs{
		"profile": m.Girder(8), "cut_length": 2000,
		"end_post_width_1": 200, "castellation_spacing": 450, "castellation_height": 240,
	}
	opened := func(openings attrs) ref { return m.New("part_prismatic_simple_castellated", beam.With(openings)) }
	hexagons := attrs{"part_castellation_type": "hexagonal", "castellation_width": 250, "castellation_depth": 500}
	hexagonArea := 240 * (250 - 120/math.Sqrt(3))
	m.Show("castellated", opened(hexagons), 2000*(GirderArea+1000)-4*10*hexagonArea).
		In(0, -100, -500, 2000, 100, 0).AirAt(325, 0, -250).SteelAt(550, 0, -250)
	m.Show("cellular", opened(attrs{"part_castellation_type": "circular"}), 2000*GirderArea-4*10*Disc(120)).
		AirAt(320, 0, -200).Rounded()
}
