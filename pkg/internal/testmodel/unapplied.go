package testmodel

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// unapplied has the attributes of parts and features that have no effect on the IFC, and so draw a warning.
func unapplied(m *Model) {
	bar := attrs{"profile": m.Rectangle(100, 50, 5), "cut_length": 700, "stock_length": 900, "x_offset": 40}
	offsetBar := m.New("part_prismatic_simple", bar)
	m.Show("offset bar", offsetBar, 700*barArea).In(0, -25, -50, 700, 25, 50)
	m.New("loaded_product", attrs{"product": offsetBar, "load_definition": m.Force(v(0, 0, -5))})
	sheet := attrs{"sheet_thickness": 20, "cut_y_dimension": 200, "cut_z_dimension": 100}
	sheet = sheet.With(attrs{"y_offset": 30, "z_offset": 20})
	m.Show("offset sheet", m.New("part_sheet_bounded_simple", sheet), blankVolume).In(-10, 0, 0, 10, 200, 100)
	notch := attrs{
		"top_or_bottom_edge": "top_edge", "start_or_end": "start_face", "original_face": false,
		"notch_length": 60, "notch_depth": 30, "penetration_depth": 10, "layout": list{geom.Vec{}, v(90, 0, 0)},
	}
	qualified := On(m.Volume("prismatic_notch with_depth with_layout", notch), geom.World)
	// The skew takes a triangle of 20 by 100, and a mean of 17 from the notch, which ends 80 from the start.
	m.Cut("notch with a depth and a layout", m.Bar(m.Rectangle(100, 50, 5), 700, 0), 700*barArea-50*(1000+63*30),
		m.skew("bottom", "start", 0.2, 0), qualified)
}
