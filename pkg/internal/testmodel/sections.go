package testmodel

import (
	"fmt"
	"math"
)

// sections has every kind of section, 1000 long: Lipman's Figs 8, 9, 11a, 13 and 14.
func sections(m *Model) {
	bar := func(name string, section ref, area float64, yz ...float64) *Expected {
		return m.Show(name, m.Bar(section, 1000, 0), 1000*area).In(0, yz[0], yz[1], 1000, yz[2], yz[3])
	}
	angle := attrs{"depth": 150, "width": 90, "thickness": 10}
	bar("angle at its heel", m.Section("_angle", "L150", 1, angle), 2300, -90, 0, 0, 150).SteelAt(500, -85, 5).SteelAt(500, -5, 145).AirAt(500, -85, 145)
	bar("mirrored angle", m.Section("_angle", "L150", 1, angle.With(attrs{"mirrored": true})), 2300, 0, 0, 90, 150).SteelAt(500, 85, 5).AirAt(500, 85, 145)
	// Each cardinal point's distance from the angle's two backs. The shear centre is where the legs' middles meet.
	cy, cz := (1500*5+800*50)/2300.0, (1500*75+800*5)/2300.0
	for n, point := range [][2]float64{
		{0, 0}, {45, 0}, {90, 0}, {0, 75}, {45, 75}, {90, 75}, {0, 150}, {45, 150}, {90, 150},
		{cy, cz}, {cy, 0}, {0, cz}, {90, cz}, {cy, 150}, {5, 5}, {5, 0}, {0, 5}, {90, 5}, {5, 150},
	} {
		y, z, mirrored := point[0], point[1], n%2 == 1
		box := []float64{y - 90, -z, y, 150 - z}
		if mirrored {
			box[0], box[2] = -box[2], -box[0]
		}
		bar(fmt.Sprint("cardinal point ", n+1), m.Section("_angle", "L150", n+1, angle.With(attrs{"mirrored": mirrored})), 2300, box...)
	}
	channel := attrs{"overall_depth": 200, "flange_width": 80, "flange_thickness": 12, "web_thickness": 8}
	const channelArea = 2*80*12 + 176*8
	bar("channel", m.Section("_channel", "C200", 4, channel), channelArea, -80, -100, 0, 100).SteelAt(500, -4, 0).AirAt(500, -76, 0)
	// Thin-wall theory: e = 3b²t / (6bt + h·tw) behind the web's middle.
	e := 3*76*76*12/(6*76*12+188*8.0) - 4
	bar("channel at its shear centre", m.Section("_channel", "C200", 15, channel), channelArea, -80-e, -100, -e, 100)
	bar("sloped channel", m.Section("_channel", "C200s", 4, channel.With(attrs{"flange_slope": 0.1, "mirrored": true})), channelArea, 0, -100, 80, 100).SteelAt(500, 10, 86).AirAt(500, 78, 90)
	tee := attrs{"overall_depth": 120, "flange_width": 140, "flange_thickness": 14, "web_thickness": 10}
	bar("tee", m.Section("_t_type", "T120", 8, tee.With(attrs{"root_radius": 12})), 1960+1060+2*Spandrel(12), -70, -120, 70, 0).SteelAt(500, 65, -7).AirAt(500, 65, -110).Rounded()
	bar("tapered tee", m.Section("_t_type", "T120s", 8, tee.With(attrs{"web_slope": 0.02})), 1960+1060, -70, -120, 70, 0)
	i := attrs{"overall_depth": 400, "overall_width": 200, "web_thickness": 10, "flange_thickness": 16}
	bar("rolled I", m.Section("_i_type", "I400", 5, i.With(attrs{"root_radius": 20, "edge_radius": 6})), GirderArea+4*Spandrel(20)-4*Spandrel(6), -100, -200, 100, 200).Rounded()
	bar("sloped I", m.Section("_i_type", "I400s", 2, i.With(attrs{"flange_slope": 0.14})), GirderArea, -100, 0, 100, 400).SteelAt(500, 10, 20).AirAt(500, 98, 12)
	unequal := i.With(attrs{"top_flange_width": 200, "bottom_flange_width": 120, "bottom_flange_thickness": 20})
	bar("asymmetric I", m.Section("_i_type_asymmetric", "A400", 8, unequal), 3200+2400+3640, -100, -400, 100, 0).AirAt(500, 90, -390)
	rail := unequal.With(attrs{"top_edge_radius": 8, "bottom_edge_radius": 4, "top_flange_inner_slope": 0, "bottom_flange_inner_slope": 0})
	bar("rail", m.Section("_i_type_rail", "R400", 8, rail), 9240-2*Spandrel(8)-2*Spandrel(4), -100, -400, 100, 0).Rounded()
	bar("rounded flat", m.Section("_rectangle", "F", 5, attrs{"overall_depth": 100, "overall_width": 40, "external_fillet_radius": 10}), 4000-4*Spandrel(10), -20, -50, 20, 50).Rounded()
	tube := attrs{"overall_depth": 200, "overall_width": 100, "wall_thickness": 8, "external_fillet_radius": 16, "internal_fillet_radius": 8}
	bar("tube", m.Section("_rectangle_hollow", "RHS", 5, tube), 20000-184*84-4*Spandrel(16)+4*Spandrel(8), -50, -100, 50, 100).AirAt(500, 0, 0).Rounded()
	bar("square", m.Section("_rectangle", "SQ", 9, attrs{"overall_depth": 60}), 3600, 0, -60, 60, 0)
	bar("rod", m.Section("_circle", "R", 5, attrs{"external_radius": 30}), Disc(30), -30, -30, 30, 30).Rounded()
	bar("pipe", m.Section("_circle_hollow", "P", 2, attrs{"external_radius": 60, "wall_thickness": 6}), Disc(60)-Disc(54), -60, 0, 60, 120).Rounded()

	pair := attrs{"component_sections": list{m.Section("_angle", "L150", 1, angle), m.Section("_angle", "L150", 1, angle.With(attrs{"mirrored": true}))},
		"positions": list{v(0, -6, 0), v(0, 6, 0)}, "orientations": list{0, 0}}
	bar("double angle", m.Section("_compound", "2L", 2, pair), 4600, -96, 0, 96, 150).AirAt(500, 0, 75).SteelAt(500, 11, 140).SteelAt(500, -11, 140)
	cross := attrs{"component_sections": list{m.Rectangle(100, 10, 5), m.Rectangle(100, 10, 5)}, "positions": list{v(0, 0, 0), v(0, 0, 55)}, "orientations": list{0, math.Pi / 2}}
	bar("turned component", m.Section("_compound", "built tee", 8, cross), 2000, -50, -110, 50, 0).SteelAt(500, 45, -5)
	fold := attrs{"centreline": m.Chain("composite_curve", m.Polyline(v(0, 0, 0), v(0, 120, 0), v(0, 120, 70))), "thickness": 8}
	bar("bent plate", m.Section("_centreline", "BPL8", 8, fold), 190*8, 0, -4, 124, 70)
	cell := attrs{"external_edge": m.Outline(0, 0, 160, 0, 120, 100, 0, 100), "internal_edges": list{m.Outline(30, 30, 80, 30, 80, 70, 30, 70)}}
	bar("edge defined", m.Section("_edge_defined", "Cell", 5, cell), 14000-2000, 0, 0, 160, 100).AirAt(500, 50, 50)
	bar("derived", m.Section("_derived", "G400 trimmed", 2, attrs{"original_section": m.Girder(8)}), GirderArea, -100, 0, 100, 400)

	// By name. The sizes are those of the published tables.
	const in = 25.4
	named := func(name string, area, width, depth float64) *Expected {
		return bar(name, m.Section("", name, 1, nil), area, -width, 0, 0, depth)
	}
	named("w10x33", (2*7.96*0.435+(9.73-0.87)*0.29)*in*in, 7.96*in, 9.73*in)
	named("L3 1/2x3x3/8", (6.5-0.375)*0.375*in*in, 3*in, 3.5*in)
	named("HSS8X4X4", (32-7.5*3.5)*in*in, 4*in, 8*in)
	named("IPE 240", 2*120*9.8+220.4*6.2+4*Spandrel(15), 120, 240).Rounded()
	named("ZNP100", 100*6.5+2*48.5*8, 103.5, 100).SteelAt(500, -5, 96).AirAt(500, -5, 4)
	named("C15015", 1.5*(152+2*64+2*16-4*1.5)-4*Spandrel(6.5)+4*Spandrel(5), 64, 152).Rounded()
	named("FL3/8x4", 1.5*in*in, 0.375*in, 4*in)
	named("2L4X3X1/4X3/8LLBB", 2*6.75*0.25*in*in, 6.375*in, 4*in).AirAt(500, -3.1875*in, 50)
}
