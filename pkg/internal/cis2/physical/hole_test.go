package physical_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

var (
	boreSizes = given{"hole_radius": 5}
	boreArea  = testmodel.Disc(5)
)

// downward is a frame whose x points down, and whose y is the part's.
func downward(x, y, z float64) geom.Frame { return testmodel.Axes(xyz(x, y, z), geom.X, xyz(0, 0, -1)) }

func drilled(m *testmodel.Model, depth float64, frame geom.Frame) testmodel.Feature {
	return testmodel.On(m.Holes("circular", depth, boreSizes), frame)
}

func TestHolesGoAsDeepAsTheySay(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		less := func(name string, depth float64, hole testmodel.Feature) *testmodel.Expected {
			return m.Cut(name, joist(m), joistVolume-depth*boreArea, hole).Rounded()
		}
		less("blind", 5, drilled(m, 5, downward(50, -12, 100))).AirAt(50, -12, 95.5).SteelAt(50, -12, 94.5)
		less("against its x", 5, drilled(m, 5, downward(50, -12, 0))).AirAt(50, -12, 4.5).SteelAt(50, -12, 5.5)
		less("all but through", 8, drilled(m, 7.6, downward(50, -12, 100))).AirAt(50, -12, 92.1)
		less("from just inside", 8, drilled(m, 7.6, downward(50, -12, 99.6))).AirAt(50, -12, 99.9)
		less("grazes the far flange", 8, drilled(m, 92.4, downward(50, -12, 100))).SteelAt(50, -12, 7.9)
		less("grazes the near flange", 8, drilled(m, 92.4, downward(50, -12, 92.4))).SteelAt(50, -12, 92.1)
		less("into the far flange", 11, drilled(m, 95, downward(50, -12, 100))).SteelAt(50, -12, 4.5)

		limited := func(walls int, frame geom.Frame) testmodel.Feature {
			const entities = "feature_volume_hole_circular+feature_volume_with_limit"
			return testmodel.On(m.New(entities, boreSizes.With(given{"penetration_limit": walls})), frame)
		}
		less("one wall", 8, limited(1, downward(50, -12, 100))).SteelAt(50, -12, 4)
		less("the wall ahead", 8, limited(1, downward(50, -12, 92.3))).SteelAt(50, -12, 96)
		less("the wall behind", 8, limited(1, downward(50, -12, 0))).SteelAt(50, -12, 96)
		less("more walls than there are", 16, limited(3, downward(50, -12, 100)))

		trace := given{"feature_trace": m.Polyline(xyz(50, -12, 100), xyz(50, -12, 95))}
		own := m.New("feature_volume_hole_circular+feature_volume_curved", boreSizes.With(trace))
		less("along its own trace", 5, testmodel.On(own, geom.World)).AirAt(50, -12, 96)
	})
}

func TestHolesClearSlopedAndRoundFaces(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		leaning := testmodel.Axes(xyz(-5, 40, 30), geom.Z, xyz(4, 3, 0))
		m.Cut("leaning", tab(m), tabVolume-12.5*boreArea, drilled(m, 12.5, leaning)).Rounded().
			AirAt(-4.9, 34, 30).AirAt(4.9, 53.5, 30)
		// This flange is 8 thick halfway out, and 9 at the hole.
		sloped := m.Bar(m.Section("_i_type", "Sloped", 1, joistSizes.With(given{"flange_slope": 1 / 6.0})), 200, 0)
		m.Cut("sloped flange", sloped, 0, drilled(m, 8, downward(50, -19.5, 100))).AirAt(50, -24, 90.4)
		m.Cut("centre off the plate", tab(m), 0, drilled(m, 10, testmodel.At(-5, 50, 62))).AirAt(4.9, 50, 57.5)
	})
}

func TestHoleOutlines(t *testing.T) {
	file := soundShapes(t, func(m *testmodel.Model) {
		less := func(kind string, area float64, sizes given) *testmodel.Expected {
			hole := testmodel.On(m.Holes(kind, 10, sizes), testmodel.At(-5, 55, 35))
			return m.Cut(kind, tab(m), tabVolume-10*area, hole).Rounded()
		}
		less("circular", boreArea, boreSizes)
		less("slotted", 300+boreArea, given{"slot_length": 40, "slot_height": 10}).AirAt(0, 74, 35)
		less("slotted", boreArea, given{"slot_length": 10, "slot_height": 10})
		window := given{"hole_length": 40, "hole_height": 20, "fillet_radius": 4}
		less("rectangular", 800-4*testmodel.Spandrel(4), window)
		bow := given{"slot_length": 58, "slot_height": 10, "curve_radius": 40, "sector_angle": 1.2}
		less("slotted_curved", 480+boreArea, bow).AirAt(0, 55, 39).AirAt(0, 55+40*math.Sin(0.6), 40*math.Cos(0.6)-5)
	})
	if cuts := len(file.All("IfcBooleanResult")); cuts > 0 {
		t.Errorf("%d holes through plates are booleans, want voids in their outlines", cuts)
	}
	verify.Facts(t, file, verify.That("IfcPlate", "circular", "property Depth", 10))
}

func TestHolesCanBeLeftOut(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		m.Cut("p", tab(m), tabVolume, drilled(m, 10, testmodel.At(-5, 55, 35)))
	}, "--omit holes")
}

func TestHolesThatCannotBeMadeWarn(t *testing.T) {
	both := func(depth float64, limit int) func(*testmodel.Model) {
		return func(m *testmodel.Model) {
			sizes := boreSizes.With(given{"penetration_depth": depth, "penetration_limit": limit})
			hole := testmodel.On(m.Volume("hole_circular with_depth with_limit", sizes), downward(50, -12, 100))
			m.Cut("p", joist(m), joistVolume-8*boreArea, hole).SteelAt(50, -12, 4).Rounded()
		}
	}
	shapeNotes{
		"end in different walls": both(100, 1),
		"it stops at the nearer": both(8, 2),
		"meets no material": func(m *testmodel.Model) {
			m.Cut("p", tab(m), tabVolume, drilled(m, 10, testmodel.At(-30, 55, 35)))
		},
		"its trace is not a straight line": func(m *testmodel.Model) {
			trace := given{"feature_trace": m.Polyline(geom.Vec{}, xyz(5, 5, 0), xyz(10, 0, 0))}
			hole := m.New("feature_volume_hole_circular+feature_volume_curved", boreSizes.With(trace))
			m.Cut("p", tab(m), tabVolume, testmodel.On(hole, testmodel.At(-5, 55, 35)))
		},
	}.check(t)
}

func TestHolesLeaveNoThinSkin(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		less := func(name string, depth float64, hole testmodel.Feature) {
			m.Cut(name, billet(m), billetVolume-depth*boreArea, hole).Rounded()
		}
		less("leaves 14%", 100, drilled(m, 86, downward(50, -12, 100)))
		less("leaves 15%", 85, drilled(m, 85, downward(50, -12, 100)))
		less("starts 14% in", 50, drilled(m, 36, downward(50, -12, 86)))
		m.Cut("leaves 1.9", tab(m), tabVolume-10*boreArea, drilled(m, 8.1, testmodel.At(-5, 55, 35))).Rounded()
		m.Cut("leaves 2", tab(m), tabVolume-8*boreArea, drilled(m, 8, testmodel.At(-5, 55, 35))).Rounded()
	}, "--units m")
}

func TestALineGivesAHoleItsDirection(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		along := func(name string, from, to geom.Vec, frame geom.Frame) *testmodel.Expected {
			hole := m.Volume("hole_circular curved_line", boreSizes.With(given{"feature_trace": m.Line(from, to)}))
			return m.Cut(name, joist(m), joistVolume-8*boreArea, testmodel.On(hole, frame)).Rounded()
		}
		between, back := downward(50, -12, 50), xyz(-1, 0, 0)
		along("forward", xyz(-900, 0, 0), geom.Vec{}, between).AirAt(50, -12, 4)
		along("backward", geom.Vec{}, back, between).AirAt(50, -12, 96)
		along("backward from a face", geom.Vec{}, back, downward(50, -12, 8)).AirAt(50, -12, 4)
		along("across its frame", xyz(50, -12, 7), xyz(50, -12, 9), testmodel.At(0, 0, 50)).AirAt(50, -12, 96)
	})
}

func TestAHoleTakesTheMaterialBesideItsAxis(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		// The window is from z = 67 to 103, and its axis meets only the web.
		window := func(name string, y, depth, width float64) {
			hole := m.Holes("rectangular", depth, given{"hole_length": 20, "hole_height": 36})
			side := testmodel.Axes(xyz(100, y, 85), geom.Z, xyz(0, -1, 0))
			m.Cut(name, joist(m), joistVolume-20*(width*8+6*25), testmodel.On(hole, side))
		}
		window("all but across", -1.5, 57, 60)
		window("part of the way", -5, 45, 45)
	})
}

func TestAClosedTraceIsRepeatedByItsLayout(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		triangle := given{"feature_trace": m.Outline(10, 10, 40, 10, 10, 30), "penetration_limit": 1}
		triangle["layout"] = items{geom.Vec{}, xyz(0, 45, 20)}
		openings := testmodel.On(m.Volume("curved with_limit with_layout", triangle), testmodel.At(5, 0, 0))
		m.Cut("p", tab(m), tabVolume-2*10*300, openings).AirAt(-4, 57, 45).SteelAt(0, 80, 45)
	})
}

func TestTracesThatGiveNoOpeningWarn(t *testing.T) {
	traced := func(sizes given, endings string, corners ...geom.Vec) func(*testmodel.Model) {
		return func(m *testmodel.Model) {
			opening := m.Volume(endings, sizes.With(given{"feature_trace": m.Polyline(corners...)}))
			m.Cut("p", tab(m), tabVolume, testmodel.On(opening, geom.World))
		}
	}
	a, b, c := xyz(0, 10, 10), xyz(0, 50, 10), xyz(0, 50, 40)
	deep := given{"penetration_depth": 10}
	shapeNotes{
		"its trace is not closed": traced(deep, "curved with_depth", a, b, c),
		"no depth and no limit":   traced(given{}, "curved", a, b, c, a),
		"its trace is not flat":   traced(deep, "curved with_depth", a, b, c, xyz(9, 10, 40), a),
	}.check(t)
}
