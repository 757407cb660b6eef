package testmodel

import (
	"fmt"
	"math"
)

// sections has every kind of section: Lipman's Figs 8, 9, 11a, 13 and 14. Probes on either side of a web's or a
// flange's face show its thickness, and those in a toe show which way it points.
func sections(m *Model) {
	angles(m)
	channelsAndTees(m)
	iSections(m)
	closedSections(m)
	builtUpSections(m)
	namedSections(m)
}

// sample shows a bar 1000 long. Its section reaches from the first y and z to the second.
func (m *Model) sample(name string, section ref, area float64, yz ...float64) *Expected {
	return m.Show(name, m.Bar(section, 1000, 0), 1000*area).In(0, yz[0], yz[1], 1000, yz[2], yz[3])
}

const angleArea = 150*10 + 80*10

func (m *Model) angle(cardinal int, mirrored bool) ref {
	sizes := attrs{"depth": 150, "width": 90, "thickness": 10, "mirrored": mirrored}
	return m.Section("_angle", "L150", cardinal, sizes)
}

func angles(m *Model) {
	m.sample("angle at its heel", m.angle(1, false), angleArea, -90, 0, 0, 150).
		SteelAt(500, -85, 5).SteelAt(500, -5, 145).AirAt(500, -85, 145)
	m.sample("mirrored angle", m.angle(1, true), angleArea, 0, 0, 90, 150).SteelAt(500, 85, 5).AirAt(500, 85, 145)

	// Each cardinal point's distance from the angle's two backs. The shear centre is where the legs' middles meet.
	const cy, cz = (1500*5 + 800*50.0) / angleArea, (1500*75 + 800*5.0) / angleArea
	for n, point := range [][2]float64{
		{0, 0}, {45, 0}, {90, 0}, {0, 75}, {45, 75}, {90, 75}, {0, 150}, {45, 150}, {90, 150},
		{cy, cz}, {cy, 0}, {0, cz}, {90, cz}, {cy, 150},
		{5, 5}, {5, 0}, {0, 5}, {90, 5}, {5, 150},
	} {
		mirrored := n%2 == 1
		back, bottom := point[0], -point[1]
		toe := back - 90
		if mirrored {
			back, toe = -back, -toe
		}
		name, section := fmt.Sprint("cardinal point ", n+1), m.angle(n+1, mirrored)
		m.sample(name, section, angleArea, min(back, toe), bottom, max(back, toe), bottom+150).
			SteelAt(500, back+(toe-back)/18, bottom+145)
	}
}

func channelsAndTees(m *Model) {
	const channelArea = 2*80*12 + 176*8
	channel := attrs{"overall_depth": 200, "flange_width": 80, "flange_thickness": 12, "web_thickness": 8}
	m.sample("channel", m.Section("_channel", "C200", 4, channel), channelArea, -80, -100, 0, 100).
		SteelAt(500, -4, 0).AirAt(500, -76, 0).AirAt(500, -9, 0).SteelAt(500, -70, 89)
	// Thin-wall theory: e = 3b²t / (6bt + h·tw) behind the web's middle.
	const behind = 3*76*76*12/(6*76*12+188*8.0) - 4
	centred := m.Section("_channel", "C200", 15, channel)
	m.sample("channel at its shear centre", centred, channelArea, -80-behind, -100, -behind, 100).
		SteelAt(500, -30, 0)
	sloped := m.Section("_channel", "C200s", 4, channel.With(attrs{"flange_slope": 0.1, "mirrored": true}))
	m.sample("sloped channel", sloped, channelArea, 0, -100, 80, 100).SteelAt(500, 10, 86).AirAt(500, 78, 90)

	const teeArea = 140*14 + 106*10
	tee := attrs{"overall_depth": 120, "flange_width": 140, "flange_thickness": 14, "web_thickness": 10}
	rolled := m.Section("_t_type", "T120", 8, tee.With(attrs{"root_radius": 12}))
	m.sample("tee", rolled, teeArea+2*Spandrel(12), -70, -120, 70, 0).
		SteelAt(500, 65, -7).AirAt(500, 65, -110).SteelAt(500, 65, -13).AirAt(500, 6, -60).Rounded()
	tapered := m.Section("_t_type", "T120s", 8, tee.With(attrs{"web_slope": 0.02}))
	m.sample("tapered tee", tapered, teeArea, -70, -120, 70, 0).SteelAt(500, 5.5, -20).AirAt(500, 4.5, -115)
}

func iSections(m *Model) {
	rolled := m.Section("_i_type", "I400", 5, girderSizes.With(attrs{"root_radius": 20, "edge_radius": 6}))
	m.sample("rolled I", rolled, GirderArea+4*Spandrel(20)-4*Spandrel(6), -100, -200, 100, 200).
		SteelAt(500, 50, 185).AirAt(500, 6, 0).SteelAt(500, 8, 181).AirAt(500, 99.5, 184.5).Rounded()
	sloped := m.Section("_i_type", "I400s", 2, girderSizes.With(attrs{"flange_slope": 0.14}))
	m.sample("sloped I", sloped, GirderArea, -100, 0, 100, 400).SteelAt(500, 10, 20).AirAt(500, 98, 12)

	const unequalArea = 200*16 + 120*20 + 364*10
	unequal := girderSizes.With(attrs{
		"top_flange_width": 200, "bottom_flange_width": 120, "bottom_flange_thickness": 20,
	})
	m.sample("asymmetric I", m.Section("_i_type_asymmetric", "A400", 8, unequal), unequalArea, -100, -400, 100, 0).
		AirAt(500, 90, -390).SteelAt(500, 50, -381).AirAt(500, 50, -17)
	rail := m.Section("_i_type_rail", "R400", 8, unequal.With(attrs{
		"top_edge_radius": 8, "bottom_edge_radius": 4, "top_flange_inner_slope": 0, "bottom_flange_inner_slope": 0,
	}))
	m.sample("rail", rail, unequalArea-2*Spandrel(8)-2*Spandrel(4), -100, -400, 100, 0).AirAt(500, 99, -1).Rounded()
}

func closedSections(m *Model) {
	flat := attrs{"overall_depth": 100, "overall_width": 40, "external_fillet_radius": 10}
	m.sample("rounded flat", m.Section("_rectangle", "F", 5, flat), 4000-4*Spandrel(10), -20, -50, 20, 50).Rounded()
	tube := m.Section("_rectangle_hollow", "RHS", 5, attrs{
		"overall_depth": 200, "overall_width": 100, "wall_thickness": 8,
		"external_fillet_radius": 16, "internal_fillet_radius": 8,
	})
	m.sample("tube", tube, 20000-184*84-4*Spandrel(16)+4*Spandrel(8), -50, -100, 50, 100).AirAt(500, 0, 0).Rounded()
	m.sample("square", m.Section("_rectangle", "SQ", 9, attrs{"overall_depth": 60}), 3600, 0, -60, 60, 0)
	m.sample("rod", m.Section("_circle", "R", 5, attrs{"external_radius": 30}), Disc(30), -30, -30, 30, 30).Rounded()
	pipe := m.Section("_circle_hollow", "P", 2, attrs{"external_radius": 60, "wall_thickness": 6})
	m.sample("pipe", pipe, Disc(60)-Disc(54), -60, 0, 60, 120).Rounded()
}

func builtUpSections(m *Model) {
	pair := m.Section("_compound", "2L", 2, attrs{
		"component_sections": list{m.angle(1, false), m.angle(1, true)},
		"positions":          list{v(0, -6, 0), v(0, 6, 0)},
		"orientations":       list{0, 0},
	})
	m.sample("double angle", pair, 2*angleArea, -96, 0, 96, 150).
		AirAt(500, 0, 75).SteelAt(500, 11, 140).SteelAt(500, -11, 140)
	tee := m.Section("_compound", "built tee", 8, attrs{
		"component_sections": list{m.Rectangle(100, 10, 5), m.Rectangle(100, 10, 5)},
		"positions":          list{v(0, 0, 0), v(0, 0, 55)},
		"orientations":       list{0, math.Pi / 2},
	})
	m.sample("turned component", tee, 2000, -50, -110, 50, 0).SteelAt(500, 45, -5)

	fold := m.Chain("composite_curve", m.Polyline(v(0, 0, 0), v(0, 120, 0), v(0, 120, 70)))
	bent := m.Section("_centreline", "BPL8", 8, attrs{"centreline": fold, "thickness": 8})
	m.sample("bent plate", bent, 190*8, 0, -4, 124, 70).SteelAt(500, 120, 60)
	cell := m.Section("_edge_defined", "Cell", 5, attrs{
		"external_edge":  m.Outline(0, 0, 160, 0, 120, 100, 0, 100),
		"internal_edges": list{m.Outline(30, 30, 80, 30, 80, 70, 30, 70)},
	})
	m.sample("edge defined", cell, 14000-2000, 0, 0, 160, 100).AirAt(500, 50, 50)
	derived := m.Section("_derived", "G400 trimmed", 2, attrs{"original_section": m.Girder(8)})
	m.sample("derived", derived, GirderArea, -100, 0, 100, 400).SteelAt(500, 50, 15).AirAt(500, 6, 200)
}

// namedSections have the sizes of the published tables.
func namedSections(m *Model) {
	const in = 25.4
	named := func(name string, area, width, depth float64) *Expected {
		return m.sample(name, m.Section("", name, 1, nil), area, -width, 0, 0, depth)
	}
	named("w10x33", (2*7.96*0.435+(9.73-0.87)*0.29)*in*in, 7.96*in, 9.73*in).SteelAt(500, -10, 0.4*in)
	named("L3 1/2x3x3/8", (6.5-0.375)*0.375*in*in, 3*in, 3.5*in).SteelAt(500, -5, 3*in)
	named("HSS8X4X4", (32-7.5*3.5)*in*in, 4*in, 8*in)
	named("IPE 240", 2*120*9.8+220.4*6.2+4*Spandrel(15), 120, 240).SteelAt(500, -10, 9).AirAt(500, -56, 120).Rounded()
	named("ZNP100", 100*6.5+2*48.5*8, 103.5, 100).SteelAt(500, -5, 96).AirAt(500, -5, 4)
	named("C15015", 1.5*(152+2*64+2*16-4*1.5)-4*Spandrel(6.5)+4*Spandrel(5), 64, 152).SteelAt(500, -0.75, 76).Rounded()
	named("FL3/8x4", 1.5*in*in, 0.375*in, 4*in)
	named("2L4X3X1/4X3/8LLBB", 2*6.75*0.25*in*in, 6.375*in, 4*in).AirAt(500, -3.1875*in, 50)
}
