package testmodel

// fullSections has sections with their optional sizes, mirrored about a corner.
func fullSections(m *Model) {
	bar := func(kind string, sizes attrs, area, width, depth float64) *Expected {
		sizes = sizes.With(attrs{"mirrored": true, "section_classification": "Sample"})
		section := m.Section(kind, "Full"+kind, 1, sizes)
		return m.Show("full"+kind, m.Bar(section, 500, 0), 500*area).In(0, 0, 0, 500, width, depth).Rounded()
	}
	fillet := Spandrel(12) - Spandrel(5) // a root and an edge
	angle := attrs{"depth": 150, "width": 90, "thickness": 10, "internal_fillet_radius": 12, "edge_fillet_radius": 5}
	bar("_angle", angle, 2300+fillet-Spandrel(5), 90, 150)
	bar("_angle", attrs{"depth": 100, "thickness": 10, "leg_slope": 0.05}, 0, 100, 100).
		SteelAt(250, 20, 11).AirAt(250, 95, 9)
	flanged := attrs{"overall_depth": 200, "flange_thickness": 12, "web_thickness": 8, "root_radius": 12}
	bar("_channel", flanged.With(attrs{"flange_width": 80, "fillet_radius": 5}), 1920+176*8+2*fillet, 80, 200)
	tee := flanged.With(attrs{"flange_width": 140, "edge_radius": 5, "flange_slope": 0.05})
	bar("_t_type", tee, 0, 140, 200).SteelAt(250, 50, 187.5).AirAt(250, 10, 188.5)
	i := flanged.With(attrs{"overall_width": 140, "edge_radius": 5, "internal_depth": 152})
	bar("_i_type", i, 3360+176*8+4*fillet, 140, 200)
	unequal := i.With(attrs{"top_flange_width": 140, "bottom_flange_width": 100, "bottom_flange_thickness": 16})
	radii := attrs{"bottom_root_radius": 12, "bottom_flange_edge_radius": 5}
	bar("_i_type_asymmetric", unequal.With(radii), 1680+1600+172*8+4*fillet, 140, 200)
	rail := attrs{
		"root_radius": nil, "top_edge_radius": 4, "bottom_edge_radius": 4, "transition_radius_top": 10,
		"transition_radius_bottom": 10, "top_flange_inner_slope": 0.05, "bottom_flange_inner_slope": 0.1,
		"bottom_flange_slope": 0.1,
	}
	bar("_i_type_rail", unequal.With(rail), 0, 140, 200).SteelAt(250, 55, 16.5).AirAt(250, 28, 15.5)
	bar("_rectangle", attrs{"overall_depth": 90, "overall_width": 60}, 5400, 60, 90)
	bar("_rectangle_hollow", attrs{"overall_depth": 90, "overall_width": 60, "wall_thickness": 5}, 1400, 60, 90)
	bar("_circle", attrs{"external_radius": 30}, Disc(30), 60, 60)
	bar("_circle_hollow", attrs{"external_radius": 30, "wall_thickness": 5}, Disc(30)-Disc(25), 60, 60)
	bar("_derived", attrs{"original_section": m.Girder(5)}, GirderArea, 200, 400)
}
