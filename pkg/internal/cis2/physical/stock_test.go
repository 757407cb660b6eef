package physical_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestQuantitiesOfParts(t *testing.T) {
	file := soundShapes(t, func(m *testmodel.Model) {
		m.Show("joist", joist(m), joistVolume)
		m.Cut("flat", m.Bar(m.Rectangle(10, 40, 5), 200, m.Steel("Light", 7000)), 80_000).As("IfcPlate")
		m.Cut("narrow", m.Bar(m.Rectangle(10, 39, 5), 200, 0), 78_000).As("IfcMember")
		fold := given{"centreline": m.Polyline(geom.Vec{}, xyz(0, 50, 0), xyz(0, 50, 30)), "thickness": 4}
		m.Cut("bent", m.Bar(m.Section("_centreline", "Bent", 5, fold), 200, 0), 80*4*200).As("IfcPlate")
		m.Cut("tab", tab(m), tabVolume-10*boreArea, drilled(m, 10, testmodel.At(-5, 55, 35))).Rounded()
	})
	verify.Facts(t, file,
		verify.That("IfcBeam", "joist", "property CrossSectionArea", joistArea),
		verify.That("IfcBeam", "joist", "property OuterSurfaceArea", 200*(2*100+4*60-2*6)),
		verify.That("IfcBeam", "joist", "property GrossWeight", joistVolume*7850e-9),
		verify.That("IfcPlate", "flat", "property Perimeter", 480),
		verify.That("IfcPlate", "flat", "property NetWeight", 80_000*7000e-9),
		verify.That("IfcPlate", "bent", "property GrossArea", 80*200),
		verify.That("IfcPlate", "tab", "property NetArea", 6000-boreArea),
		verify.That("IfcPlate", "tab", "property NetWeight", (tabVolume-10*boreArea)*7850e-9),
		verify.That("IfcPlateType", "PL10 x 100 x 60", "PredefinedType", "NOTDEFINED"),
	)
}

func TestCamberIsData(t *testing.T) {
	file := soundShapes(t, func(m *testmodel.Model) {
		camber := given{"relative_offset_position": 0.5, "relative_offset_y": 0, "relative_offset_z": 0.01}
		attrs := camber.With(given{"profile": m.Rectangle(100, 60, 1), "cut_length": 200})
		m.Show("p", m.New("part_prismatic_simple_cambered_relative", attrs), billetVolume).In(0, -60, 0, 200, 0, 100)
	})
	verify.Facts(t, file, verify.That("IfcBeam", "p", "property Camber", 2))
}

func TestSheetsLieInThePlaneOfTheirPoints(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		m.Show("offset", sheetOf(m, xyz(7, 0, 0), xyz(7, 90, 0), xyz(7, 0, 40)), 18_000).In(2, 0, 0, 12, 90, 40)
		m.Show("in plan", sheetOf(m, xyz(0, 0, 3), xyz(90, 0, 3), xyz(0, 40, 3)), 18_000).In(0, 0, -2, 90, 40, 8)
	})
}

func sheetOf(m *testmodel.Model, corners ...geom.Vec) cis2file.Ref {
	boundary := m.Surface([]cis2file.Ref{m.Polyline(append(corners, corners[0])...)})
	return m.New("part_sheet_bounded_complex", given{"sheet_thickness": 10, "sheet_boundary": boundary})
}

func TestADeckRepeatsItsRibFromItsEdge(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		// A rib, drawn backward and off the origin, has 220 of sheet in a pitch of 200.
		rib := m.Polyline(
			xyz(-15, 250, 0), xyz(-15, 220, 0), xyz(15, 180, 0), xyz(15, 120, 0), xyz(-15, 80, 0), xyz(-15, 50, 0),
		)
		deck := func(boundaries ...[]cis2file.Ref) cis2file.Ref {
			attrs := given{"sheet_thickness": 2, "sheet_profile": rib, "sheet_boundary": m.Surface(boundaries...)}
			return m.New("part_sheet_profiled+part_sheet_bounded_complex", attrs)
		}
		edge := []cis2file.Ref{m.Outline(30, 10, 330, 10, 330, 110, 30, 110)}
		m.Show("whole", deck(edge), 330*2*100).In(-16, 30, 10, 16, 330, 110).SteelAt(15, 130, 50)
		opening := []cis2file.Ref{m.Outline(110, 40, 150, 40, 150, 70, 110, 70)}
		m.Show("with an opening", deck(edge, opening), 330*2*100-40*30*2).AirAt(15.9, 130, 50)
		stepped := []cis2file.Ref{m.Outline(30, 10, 330, 10, 330, 60, 130, 60, 130, 110, 30, 110)}
		m.Show("stepped", deck(stepped), 2*50*(330+110)).AirAt(-15.9, 230, 80)
	})
}

func castellated(m *testmodel.Model, form string, sizes given) cis2file.Ref {
	row := given{"part_castellation_type": form, "end_post_width_1": 20, "castellation_height": 36}
	member := given{"profile": m.Section("_i_type", "Joist", 1, joistSizes), "cut_length": 200}
	return m.New("part_prismatic_simple_castellated", member.With(row).With(sizes))
}

func TestCastellations(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		regular := 36 * 36 * math.Sqrt(3) / 2
		m.Show("regular", castellated(m, "hexagonal", given{"castellation_spacing": 55}), joistVolume-3*6*regular).
			SteelAt(19.5, -30, 50).AirAt(20.5, -30, 50).AirAt(130.5, -30, 50).AirAt(41, -30, 67.5)
		octagons := given{"castellation_width": 40, "castellation_spacing": 20, "end_post_width_2": 21}
		m.Show("by the post between", castellated(m, "octagonal", octagons), joistVolume-2*6*(1440-2*144/math.Sqrt(3))).
			SteelAt(79, -30, 50).AirAt(80.5, -30, 55.5)
		narrow := given{"castellation_width": 20, "castellation_spacing": 140}
		m.Show("narrow, and just fitting", castellated(m, "hexagonal", narrow), joistVolume-2*6*36*11)
		cells := given{"castellation_spacing": 100, "castellation_depth": 130}
		m.Show("deepened", castellated(m, "circular", cells), joistVolume+200*30*6-2*6*testmodel.Disc(18)).
			In(0, -60, 0, 200, 0, 130).AirAt(138, -30, 82).Rounded()
		solidBar := given{"profile": m.Rectangle(100, 60, 1), "castellation_spacing": 200}
		m.Show("through the width", castellated(m, "hexagonal", solidBar), billetVolume-60*regular)
	})
}

func TestCurvedAndVaryingMembers(t *testing.T) {
	file := soundShapes(t, func(m *testmodel.Model) {
		bar := m.Rectangle(20, 10, 5)
		square := m.Polyline(geom.Vec{}, xyz(100, 0, 0), xyz(100, 70, 0), xyz(0, 70, 0), geom.Vec{})
		m.Show("closed", m.Curved(bar, square, 340), 0).SteelAt(0, 35, 0)
		hook := m.Chain("composite_curve",
			m.Polyline(geom.Vec{}, xyz(100, 0, 0)), m.Arc(testmodel.At(100, 50, 0), 50, -math.Pi/2, 0))
		m.Show("hook", m.Curved(bar, hook, 100+25*math.Pi), 200*(100+25*math.Pi)).Rounded()
		m.Show("uniform", varyingPart(m, geom.Vec{}, xyz(90, 0, 0), bar, bar, bar), 18_000).In(0, -5, -10, 90, 5, 10)
		m.Show("along y", varyingPart(m, xyz(3, 0, 0), xyz(3, 90, 0), bar, m.Rectangle(40, 10, 5)), 27_000).
			In(-2, 0, -20, 8, 90, 20)
	})
	verify.Facts(t, file, verify.That("IfcBeam", "hook", "property NetVolume", 200*(100+25*math.Pi)))
}

func TestShapesThatCannotBeMadeAreReported(t *testing.T) {
	bar := func(m *testmodel.Model) cis2file.Ref { return m.Rectangle(20, 10, 5) }
	shapeNotes{
		"comes back to one of its own points": func(m *testmodel.Model) {
			loop := m.Polyline(geom.Vec{}, xyz(90, 0, 0), xyz(90, 70, 0), geom.Vec{}, xyz(-90, 0, 0))
			m.DesignPart("p", m.Curved(bar(m), loop, 1), m.Member("p", "beam"), geom.World)
		},
		"straight pieces that overlap": func(m *testmodel.Model) {
			m.Show("p", m.Curved(bar(m), m.Arc(testmodel.At(0, 4, 0), 4, -math.Pi/2, 0), 2*math.Pi), 0)
		},
		"of different kinds": func(m *testmodel.Model) {
			m.Show("p", varyingPart(m, geom.Vec{}, xyz(90, 0, 0), bar(m), m.Girder(5)), 0)
		},
		"is not flat": func(m *testmodel.Model) {
			warped := sheetOf(m, geom.Vec{}, xyz(0, 90, 0), xyz(20, 90, 40), xyz(0, 0, 40))
			m.DesignPart("p", warped, m.Member("p", "beam"), geom.World)
		},
		"no usable height or spacing": func(m *testmodel.Model) {
			m.Show("p", castellated(m, "circular", nil), joistVolume)
		},
		"its ribs would need more than": func(m *testmodel.Model) {
			rib := given{"sheet_thickness": 2, "sheet_profile": m.Polyline(geom.Vec{}, xyz(0, 0.01, 0))}
			sizes := given{"cut_y_dimension": 250, "cut_z_dimension": 100}
			deck := m.New("part_sheet_profiled+part_sheet_bounded_simple", rib.With(sizes))
			m.DesignPart("p", deck, m.Member("p", "beam"), geom.World)
		},
	}.check(t)
}

func TestSizesThatContradictAShapeWarn(t *testing.T) {
	spaced := given{"castellation_spacing": 100}
	row := func(sizes given) func(*testmodel.Model) {
		return func(m *testmodel.Model) { m.Show("p", castellated(m, "circular", spaced.With(sizes)), 0) }
	}
	shapeNotes{
		"cannot be stretched":     row(given{"castellation_depth": 90}),
		"width is not its height": row(given{"castellation_width": 40}),
		"no room for an opening":  row(given{"end_post_width_2": 145}),
		"not the length of its axis": func(m *testmodel.Model) {
			m.Show("p", m.Curved(m.Rectangle(20, 10, 5), m.Arc(testmodel.At(0, 100, 0), 100, -math.Pi/2, 0), 180), 0)
		},
		"more than a quarter turn": func(m *testmodel.Model) {
			bar := m.Rectangle(20, 10, 5)
			stations := m.Stations(m.Line(geom.Vec{}, xyz(900, 0, 0)), []float64{0, 1}, bar, bar)
			stations["section_orientations"] = items{0.5, 2.2}
			m.Show("p", m.New("part_prismatic_complex", stations), 0)
		},
	}.check(t)
	soundShapes(t, func(m *testmodel.Model) {
		quarter := m.Arc(testmodel.At(0, 100, 0), 100, -math.Pi/2, 0)
		m.Show("measured along its outside", m.Curved(m.Rectangle(20, 10, 1), quarter, 55*math.Pi), 0)
	})
}
