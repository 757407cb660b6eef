package geometry_test

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestPieceInBothViewsIsOneSolid(t *testing.T) {
	reversed := testmodel.Axes(v(1000, 0, 0), geom.Z, v(-1, 0, 0))
	cases := []struct {
		name          string
		length, depth float64    // of the located part
		frame         geom.Frame // in the design part's
		isRelated     bool
		isOne         bool
	}{
		{"the same", 1000, 120, geom.World, false, true},
		{"cut back", 850, 120, at(70, 0, 0), false, true},
		{"end for end", 1000, 120, reversed, false, true},
		{"by another table", 1000, 120.6, at(0, 0.3, 0), false, true},
		{"much shorter", 700, 120, geom.World, false, false},
		{"lapped", 1000, 120, at(300, 0, 0), false, false},
		{"beside it", 1000, 120, at(0, 3, 0), false, false},
		{"lower", 1000, 120, at(0, 0, -60), false, false},
		{"lower, and of its member", 1000, 120, at(0, 0, -60), true, true},
		{"apart, and of its member", 1000, 120, at(0, 0, -200), true, false},
	}
	file, _ := translate(t, func(m *model) {
		for n, c := range cases {
			// The middles of a pair fall on either side of a whole metre, where the search changes cell.
			frame, member := testmodel.Turned(5000*float64(n)+50, 510, 20), m.Member(c.name, "column")
			m.DesignPart(c.name, m.Flat(), member, frame)
			described := m.New("assembly_manufacturing", nil)
			if c.isRelated {
				m.New("assembly_relationship", attrs{"relating_assembly": member, "related_assembly": described})
			}
			assembly := m.Place(described, m.System(frame, 0), m.Root.Ref)
			part := m.Locate(c.name, m.Bar(m.Rectangle(c.depth, 50, 5), c.length, 0), c.frame, assembly, true)
			if expected := m.Expect(c.name, part.Ref, frame.Place(c.frame), 0); c.isOne {
				expected.As("IfcColumn")
			}
		}
	})
	counts := map[string]int{}
	for _, piece := range piecesOf(file) {
		counts[piece.Name()]++
	}
	for _, c := range cases {
		if isOne := counts[c.name] == 1; isOne != c.isOne {
			t.Errorf("a located part that is %s makes %d pieces", c.name, counts[c.name])
		}
	}
}

func TestLocatedPartTakesWhatItsDesignPartHas(t *testing.T) {
	var element, located ref
	file, _ := translate(t, func(m *model) {
		member := m.Member("B1", "beam")
		design := m.DesignPart("B1", m.Bar(m.Rectangle(120, 50, 5), 1100, m.Steel("S460", 0)), member, geom.World)
		m.New("managed_data_item", attrs{"instance_id": "b5d5f30c-0a2e-4138-a912-bee715f7e4d4", "data_item": design})
		m.New("located_feature_for_design_part", attrs{
			"location": m.Loose(at(500, 0, 0)), "descriptive_feature": m.Window(), "modified_part": design,
		})
		element = elementsOf(m, member, m.Rectangle(120, 50, 5), 0, [2]float64{0, 1100})[0]
		located = m.Locate("b1", m.Flat(), at(50, 0, 0), m.Yard(), true).Ref
		m.Expect("b1", located, at(50, 0, 0), testmodel.FlatVolume-testmodel.WindowVolume).AirAt(465, 0, 20)

		m.Joint("bolts", m.Bolts(16, 60, v(0, 0, 0)), at(100, 0, 0), m.Yard())
		m.New("design_joint_system", attrs{
			"design_joint_system_spec": m.Bolts(16, 70, v(0, 0, 0), v(0, 0, 40)),
			"parent_assemblies":        list{member}, "locations": list{m.Loose(at(100, 0, 0))},
		})
	})
	wantPieces(t, file, v(50, 0, 0), v(100, 0, 0), v(100, 0, 40))
	verify.Facts(t, file, verify.That("IfcBeam", "b1", "GlobalId", "2rrVCC2Yv1EAaIlkSLz_JK"))
	if got := file.Named("IfcBeam", "b1").Material().Name(); got != "S460" {
		t.Errorf("the material is %q, want S460", got)
	}
	links := file.ByID(int64(element)).Referrers("IfcRelAssignsToProduct", "RelatedObjects")
	if len(links) != 1 || links[0].Get("RelatingProduct").ID() != int64(located) {
		t.Errorf("the element has the links %v, want one to #%d", links, located)
	}
}

func TestQuantityWithoutPlacesIsAWarning(t *testing.T) {
	for quantity, want := range map[int]int{2: 0, 3: 1} {
		source, _ := verify.Source(t, func(m *model) {
			part := m.Flat()
			for _, y := range []float64{0, 500} {
				m.New("located_part_marked", attrs{
					"location": m.System(at(0, y, 0), m.Yard().System), "descriptive_part": part,
					"parent_assembly": m.Yard().Ref, "quantity": quantity,
				})
			}
		})
		if got := toolrun.Try(source, "cis2ifc --strict").Status; got != want {
			t.Errorf("two parts with the quantity %d end with status %d, want %d", quantity, got, want)
		}
	}
}

func TestPieceInBothViewsHasTheHolesOfBoth(t *testing.T) {
	verify.Shapes(t, func(m *model) {
		across := func(x float64) geom.Frame { return testmodel.Axes(v(x, -25, 0), geom.Z, geom.Y) }
		holes := func(layout ...geom.Vec) ref { return m.Holes("circular", 50, attrs{"hole_radius": 8}, layout...) }
		designed := m.DesignPart("b1", m.Flat(), m.Member("B1", "beam"), geom.World)
		design := func(feature ref, x float64) {
			m.New("located_feature_for_design_part", attrs{
				"location": m.FeatureSystem(across(x), 0), "descriptive_feature": feature, "modified_part": designed,
			})
		}
		design(holes(), 200)
		design(holes(v(0, 0, 30), v(0, 0, -30)), 400)
		design(holes(), 700)
		located := m.Locate("b1", m.Flat(), geom.World, m.Yard(), true)
		m.Feature(holes(), across(200), located)
		m.Feature(holes(), across(400), located)
		m.Expect("five holes", located.Ref, geom.World, testmodel.FlatVolume-5*50*testmodel.Disc(8)).Rounded().
			AirAt(200, 0, 0).AirAt(400, 0, 0).AirAt(400, 0, 30).AirAt(400, 0, -30).AirAt(700, 0, 0)
	}, "")
}
