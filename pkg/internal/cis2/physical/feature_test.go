package physical_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func cuttingPlane(m *testmodel.Model, x float64) testmodel.Feature {
	plane := m.New("plane", given{"position": testmodel.Axes(geom.Vec{}, geom.X, geom.Y)})
	return testmodel.On(m.New("feature_cutting_plane", given{"plane_definition": plane}), testmodel.At(x, 0, 0))
}

var bevelSizes = given{"edge_chamfer_width": 12, "edge_chamfer_depth": 20}

func TestEdgeChamfersRunTheLengthOfTheirEdge(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		bevel := m.New("feature_edge_chamfer_straight", bevelSizes)
		m.Cut("from the start", billet(m), billetVolume-200*120, testmodel.On(bevel, testmodel.At(-2, 0, 100))).
			AirAt(100, -1, 82).SteelAt(100, -13, 99)
		m.Cut("from the end", billet(m), billetVolume-200*120, testmodel.On(bevel, testmodel.At(202, -60, 0)))
		fillet := m.New("feature_edge_chamfer_fillet", given{"edge_fillet_radius": 10})
		m.Cut("hollow", billet(m), billetVolume-200*testmodel.Disc(10)/4, testmodel.On(fillet, geom.World)).Rounded()
		rounding := m.New("feature_edge_chamfer_rounding", given{"edge_rounding_radius": 10})
		m.Cut("rounded", billet(m), billetVolume-200*testmodel.Spandrel(10), testmodel.On(rounding, geom.World)).
			Rounded()

		// The edge is 60 long, and the plate widens by 2 for each unit away from it.
		splayed := m.Plate(30, 0, 0, 0, 140, 0, 100, 40, 40, 40)
		edge := testmodel.Axes(xyz(15, 70, 40), geom.Z, geom.Y)
		m.Cut("between sloping ends", splayed, 30*4000-120*(60+2*20/3.0), testmodel.On(bevel, edge))
	})
}

func TestFeaturesAreInThePartsFrame(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		place := testmodel.Axes(xyz(500, 200, 70), geom.Y, geom.Z)
		const less = tabVolume - 10*math.Pi*25
		onPart := func(name string, system func(cis2file.Placed) cis2file.Ref, hole cis2file.Ref) {
			part := m.Locate(name, tab(m), place, m.Yard(), false)
			m.New("located_feature_for_located_part",
				given{"location": system(part), "descriptive_feature": hole, "modified_part": part.Ref})
			m.Expect(name, part.Ref, place, less).AirAt(0, 70, 20).Rounded()
		}
		hole, at := m.Holes("circular", 10, boreSizes), testmodel.At(-5, 70, 20)
		onPart("in the assembly's frame", func(cis2file.Placed) cis2file.Ref {
			return m.System(place.Place(at), m.Yard().System)
		}, hole)
		onPart("in no frame", func(cis2file.Placed) cis2file.Ref { return m.System(at, 0) }, hole)
		onPart("in the part's own system", func(part cis2file.Placed) cis2file.Ref { return part.System },
			m.Holes("circular", 10, boreSizes, at.Origin))

		part := tab(m)
		m.New("located_feature_for_part",
			given{"location": m.System(at, 0), "descriptive_feature": hole, "modified_part": part})
		m.Show("on every occurrence", part, less).AirAt(0, 70, 20).Rounded()
	})
}

func TestOnlyLikePartsShareAType(t *testing.T) {
	file := soundShapes(t, func(m *testmodel.Model) {
		part, slot := tab(m), m.Holes("slotted", 10, given{"slot_length": 30, "slot_height": 10})
		at := testmodel.At(-5, 50, 30)
		m.Cut("first", part, 0, testmodel.On(slot, at))
		m.Cut("same", tab(m), 0, testmodel.On(slot, at))
		m.Cut("moved", part, 0, testmodel.On(slot, at.At(xyz(0, 0.1, 0))))
		m.Cut("turned", part, 0, testmodel.On(slot, testmodel.Axes(at.Origin, xyz(0, 0.001, 1), geom.X)))
		m.Cut("tilted", part, 0, testmodel.On(slot, testmodel.Axes(at.Origin, geom.Z, xyz(1, 0.001, 0))))
	}, "--units m")
	typeOf := func(name string) string { return file.Named("IfcPlate", name).Type().Get("GlobalId").Text() }
	for name, alike := range map[string]bool{"same": true, "moved": false, "turned": false, "tilted": false} {
		if shared := typeOf(name) == typeOf("first"); shared != alike {
			t.Errorf("the %s plate shares the first one's type: %v, want %v", name, shared, alike)
		}
	}
}

func TestDoubtfulFeaturesAreReported(t *testing.T) {
	shapeNotes{
		"removes most of its part": func(m *testmodel.Model) { m.Cut("p", billet(m), 6000*60, cuttingPlane(m, 60)) },
		"would remove the whole": func(m *testmodel.Model) {
			m.Cut("p", billet(m), billetVolume, cuttingPlane(m, -1))
		},
		"along a square edge": func(m *testmodel.Model) {
			bevel := m.New("feature_edge_chamfer_straight", bevelSizes)
			m.Cut("p", billet(m), billetVolume, testmodel.On(bevel, testmodel.At(0, -30, 0)))
		},
		"removes no steel": func(m *testmodel.Model) {
			tag := m.New("feature_surface_name_tag", given{"name_tag_items": items{"P1"}})
			m.Cut("p", tab(m), tabVolume, testmodel.On(tag, geom.World))
		},
	}.check(t)
}

func TestFeaturesInAnyOrderGiveOneType(t *testing.T) {
	file := soundShapes(t, func(m *testmodel.Model) {
		at := func(y float64) testmodel.Feature { return drilled(m, 10, testmodel.At(-5, y, 30)) }
		m.Cut("first", tab(m), 0, at(20), at(70))
		m.Cut("reversed", tab(m), 0, at(70), at(20))
		m.Cut("moved", tab(m), 0, at(70), at(21))
		m.Cut("thicker", m.Plate(10.1, 0, 0, 0, 100, 0, 100, 60, 0, 60), 0, at(70), at(20))
	})
	typeOf := func(name string) string { return file.Named("IfcPlate", name).Type().Get("GlobalId").Text() }
	for name, alike := range map[string]bool{"reversed": true, "moved": false, "thicker": false} {
		if shared := typeOf(name) == typeOf("first"); shared != alike {
			t.Errorf("the %s plate shares the first one's type: %v, want %v", name, shared, alike)
		}
	}
}

func TestAFeatureMayHangFromAnyOccurrenceOfItsPart(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		place, at := testmodel.Axes(xyz(500, 200, 70), geom.Y, geom.Z), testmodel.At(-5, 70, 20)
		drill := func(owner string, part, system cis2file.Ref) {
			hole := m.Holes("circular", 10, boreSizes)
			m.New("located_feature_for_"+owner,
				given{"location": system, "descriptive_feature": hole, "modified_part": part})
		}
		expect := func(name string, product cis2file.Ref, frame geom.Frame) {
			m.Expect(name, product, frame, tabVolume-10*boreArea).AirAt(0, 70, 20).Rounded()
		}
		part := tab(m)
		expect("the other occurrence", m.Locate("p1", part, geom.World, m.Yard(), false).Ref, geom.World)
		second := m.Locate("p2", part, place, m.Yard(), false)
		drill("part", part, m.System(at, second.System))
		expect("the occurrence that it hangs from", second.Ref, place)

		part = tab(m)
		expect("in the assembly", m.Locate("p3", part, place, m.Yard(), false).Ref, place)
		drill("part", part, m.System(place.Place(at), m.Yard().System))

		// The design parts stand clear of the located ones, or they would be the same pieces.
		first := testmodel.At(0, 0, 900)
		place = place.At(xyz(900, 0, 0))
		systems := []cis2file.Ref{m.System(first, 0), m.System(place, 0)}
		members := items{m.Member("M1", "beam"), m.Member("M2", "beam")}
		twice := m.New("design_part",
			given{"design_part_spec": tab(m), "parent_assemblies": members, "locations": systems})
		drill("design_part", twice, m.System(at, systems[1]))
		expect("at its first location", twice, first)

		placed := m.DesignPart("p4", tab(m), m.Member("M3", "beam"), place)
		drill("design_part", placed, m.System(place.Place(at), m.System(geom.World, 0)))
		expect("in the world", placed, place)
	})
}

func TestCutsThatDoTooLittleOrTooMuchWarn(t *testing.T) {
	pocket := func(m *testmodel.Model, blocks ...cis2file.Ref) testmodel.Feature {
		return testmodel.On(m.Volume("complex", given{"feature_shape": solidsOf(m, blocks...)}), geom.World)
	}
	shapeNotes{
		"it meets no material": func(m *testmodel.Model) { m.Cut("p", billet(m), billetVolume, cuttingPlane(m, 201)) },
		"that its part's other cuts do not": func(m *testmodel.Model) {
			m.Cut("p", billet(m), 6000*150, drilled(m, 10, downward(180, -30, 100)), cuttingPlane(m, 150))
		},
		"two or more pieces": func(m *testmodel.Model) {
			m.Cut("p", tab(m), tabVolume-600, pocket(m, blockAt(m, testmodel.At(-9, 40, -9), 20, 1, 80)))
		},
	}.check(t)
	soundShapes(t, func(m *testmodel.Model) {
		biting, missing := blockAt(m, geom.World, 9, 10, 10), blockAt(m, testmodel.At(50, 0, 0), 9, 10, 10)
		m.Cut("one of its solids bites", tab(m), tabVolume-500, pocket(m, biting, missing))
	})
}

func TestAPartWithoutABodyKeepsTheRest(t *testing.T) {
	file, result := judgeShapes(t, func(m *testmodel.Model) {
		around := blockAt(m, testmodel.At(-9, -9, -9), 20, 200, 90)
		all := m.Volume("complex", given{"feature_shape": solidsOf(m, around)})
		m.Cut("cut away", tab(m), 0, testmodel.On(all, geom.World)).As("IfcPlate")
		m.Cut("no area", m.Plate(10, m.Steel("S355", 0), 0, 0, 50, 0), 0).As("IfcPlate")
		m.Cut("no axis", m.Curved(m.Girder(8), m.Polyline(geom.Vec{}, geom.Vec{}), 1500), 0).As("IfcBeam")
		m.Cut("its own original", m.New("part_derived", given{"made_from": tab(m) + 1}), 0)
	})
	verify.Facts(t, file,
		verify.That("IfcPlate", "cut away", "Representation", nil),
		verify.That("IfcPlate", "no area", "Representation", nil),
		verify.That("IfcPlate", "no area", "Tag", "no area"),
		verify.That("IfcBeamType", "", "Name", "G400"),
	)
	if name := file.Named("IfcPlate", "no area").Material().Name(); name != "S355" {
		t.Errorf("the material is %q, want S355", name)
	}
	for _, words := range []string{"leave nothing of it", "its shape cannot be read", "made from itself"} {
		if !strings.Contains(result.Out, words) {
			t.Errorf("no note says %q:\n%s", words, result.Messages)
		}
	}
}
