package geometry_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestSizesThatAreNotGivenFollowTheDiameter(t *testing.T) {
	disc, hexagon := testmodel.Disc, testmodel.Hexagon
	file, _ := translate(t, func(m *model) {
		// The head is 12.6 high and 33 wide. The nut fills 47 to 65, and the washer, 40 wide, the 3.4 before that.
		usual := 70*disc(10) + 12.6*hexagon(33) + 18*(hexagon(33)-disc(10)) + 3.4*(disc(20)-disc(10))
		m.ShowJoint("usual", m.Bolts(20, 70, v(0, 0, 0)), usual).Rounded().In(-12.6, -20, -20, 70, 20, 20).
			SteelAt(64.5, 14, 0).AirAt(65.5, 14, 0).SteelAt(44, 19.5, 0).AirAt(43, 14, 0).AirAt(47.5, 19.5, 0)
	})
	verify.Facts(t, file,
		verify.That("IfcMechanicalFastener", "usual", "property NutsCount", 1),
		verify.That("IfcMechanicalFastener", "usual", "property WashersCount", 1))
}

func TestEachBoltOfAMechanismIsAProduct(t *testing.T) {
	file, messages := translate(t, func(m *model) {
		pin := func(length float64) ref { return m.M20("pin", attrs{"nominal_length": length}) }
		nut := m.M20("nut", attrs{"nominal_length": 10})
		m.Joint("placed", m.Fastened(list{0, 200, 230}, pin(70), pin(50), nut), at(10, 20, 30), m.Yard())
		m.Joint("not placed", m.Fastened(nil, pin(70), pin(50)), at(0, 500, 0), m.Yard())
		m.Joint("too few positions", m.Fastened(list{9}, pin(70), nut), at(0, 900, 0), m.Yard())
	})
	bolts := file.All("IfcMechanicalFastener")
	wantNames(t, "the bolts", bolts, "placed", "placed", "not placed", "not placed", "too few positions")
	box := bolts[1].Body().Box(geom.World)
	verify.Number(t, "the second bolt's start", box.Min.X, 210)
	verify.Number(t, "the second bolt's end", box.Max.X, 260)
	if !bolts[1].Body().Contains(v(245, 34, 30)) || bolts[3].Get("Representation").Exists() {
		t.Error("the second bolt must have its nut, and the one without a position no body")
	}
	wantMessages(t, messages, "gives them no positions", "fastener_positions are ignored")
}

func TestFastenerWithoutAShapeKeepsItsPlaceAndData(t *testing.T) {
	file, messages := translate(t, func(m *model) {
		line := m.Polyline(v(0, 0, 0), v(90, 0, 0))
		fillet := m.New("weld_mechanism", attrs{"weld_mechanism_type": "fillet_weld", "weld_dimension": 6})
		odd := m.New("fastener_complex", attrs{"fastener_grade": "A4", "fastener_shape": m.Shape(line)})
		bolt := m.New("fastener_mechanism", attrs{"fasteners": list{m.M20("bolt", attrs{"nominal_length": 50})}})
		for _, system := range []ref{
			m.Welded(m.New("weld_mechanism", nil), line),
			m.Welded(fillet, m.Polyline(v(0, 0, 0), v(0, 0, 0))),
			m.Fastened(nil, odd),
			m.Fastened(nil, m.M20("bolt", nil)),
			m.Fastened(nil),
			m.New("joint_system_mechanical", attrs{"mechanism": bolt}),
		} {
			m.Joint("bare", system, at(10, 20, 30), m.Yard())
		}
	})
	fasteners := file.Named("IfcElementAssembly", "").Parts()
	verify.Number(t, "the number of fasteners", float64(len(fasteners)), 6)
	for _, fastener := range fasteners {
		verify.Vec(t, "a fastener's place", fastener.Frame().Origin, v(10, 20, 30))
		for _, shape := range fastener.List("Representation.Representations") {
			if shape.Get("RepresentationIdentifier").Text() == "Body" {
				t.Errorf("%v has a body", fastener)
			}
		}
	}
	verify.Number(t, "the length of the weld without a size", fasteners[0].Property("Length").Number(), 90)
	verify.Number(t, "the size of the weld without a length", fasteners[1].Property("Size").Number(), 6)
	wantMessages(t, messages, "a weld has no body", "a fastener has no body", "warnings: 6")
}

func TestWeldsAndAdhesives(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		m.ShowJoint("by its leg", m.Weld(8, v(0, 0, 0), v(150, 0, 0)), 150*8*8/2)
		// Half the usual 48 chords to a circle make 6 to a quarter, each of 15 degrees.
		chords := 6 * 2 * 300 * math.Sin(math.Pi/24)
		mechanism := m.New("weld_mechanism", attrs{"weld_dimension": 8})
		m.ShowJoint("curved", m.Welded(mechanism, m.Arc(geom.World, 300, 0, math.Pi/2)), chords*32)
		for _, kind := range []string{"grout", "adhesive"} {
			layer := m.New("chemical_mechanism", attrs{"layer_thickness": 25, "layer_type": kind})
			m.Joint(kind, m.New("joint_system_amorphous", attrs{"specification": layer}), geom.World, m.Yard())
		}
	}, "--units mm")
	verify.Facts(t, file,
		verify.That("IfcFastener", "by its leg", "ObjectType", "fillet 8"),
		verify.That("IfcFastener", "by its leg", "property Length", 150),
		verify.That("IfcFastener", "curved", "ObjectType", "weld 8"))
	for name, want := range map[string]string{"grout": "MORTAR", "adhesive": "GLUE"} {
		if got := file.Named("IfcFastener", name).Type().Get("PredefinedType").Text(); got != want {
			t.Errorf("%s is %s, want %s", name, got, want)
		}
	}
}

func TestEachFastenerHasTheDataOfItsOwnSystem(t *testing.T) {
	build := func(m *model) {
		systems := list{m.Bolts(16, 50, v(0, 0, 0), v(0, 0, 70)), m.Weld(6, v(0, 0, 0), v(90, 0, 0))}
		m.Joint("", m.New("joint_system_complex", attrs{"systems": systems}), at(10, 20, 30), m.Yard())
	}
	file, _ := translate(t, build, "--units mm")
	fasteners := file.Named("IfcElementAssembly", "").Parts()
	wantNames(t, "the fasteners", fasteners, "Bolt 8.8 16x50", "Bolt 8.8 16x50", "fillet 6")
	verify.Number(t, "the size of their group", float64(len(file.Named("IfcGroup", "Joint").Members())), 3)
	verify.Vec(t, "the second bolt", file.All("IfcMechanicalFastener")[1].Frame().Origin, v(10, 20, 100))
	verify.Facts(t, file,
		verify.That("IfcMechanicalFastener", "", "property PlaceOfAssembly", "site"),
		verify.That("IfcFastener", "", "property PlaceOfAssembly", "shop"))
}

func TestJointThatContainsItselfIsLeftOut(t *testing.T) {
	_, messages := translate(t, func(m *model) {
		weld := m.Weld(6, v(0, 0, 0), v(90, 0, 0))
		m.Joint("loop", m.New("joint_system_complex", attrs{"systems": list{weld, weld + 1}}), geom.World, m.Yard())
	})
	wantMessages(t, messages, "the joint contains itself")
}

func TestSizesThatContradictEachOtherAreWarnings(t *testing.T) {
	for _, c := range []struct {
		corners, dimension float64
		isSound            bool
	}{{34.6, 6, true}, {34.6, 8.05, true}, {29, 6, false}, {37, 6, false}, {34.6, 7, false}} {
		_, messages := translate(t, func(m *model) {
			nut := m.M20("nut_hexagonal", attrs{"distance_across_flats": 30, "distance_across_vertices": c.corners})
			m.Joint("nut", m.Fastened(nil, nut), geom.World, m.Yard())
			sizes := attrs{"leg_length_y": 6, "leg_length_z": 8, "weld_dimension": c.dimension}
			weld := m.Welded(m.New("weld_mechanism_fillet", sizes), m.Polyline(v(0, 0, 0), v(90, 0, 0)))
			m.Joint("weld", weld, geom.World, m.Yard())
		})
		if strings.Contains(messages, "shape-doubtful") == c.isSound {
			t.Errorf("%+v gives:\n%s", c, messages)
		}
	}
}
