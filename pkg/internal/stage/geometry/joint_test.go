package geometry_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func hexagon(acrossFlats float64) float64 { return acrossFlats * acrossFlats * math.Sqrt(3) / 2 }

// m20 writes a fastener of 20 mm.
func m20(m *model, kind string, more attrs) ref {
	return m.New("fastener_simple_"+kind, attrs{"nominal_diameter": 20}.With(more))
}

// expectJoint places a joint system in the yard, and expects a volume of its first fastener.
func expectJoint(m *model, name string, system ref, volume float64) *testmodel.Expected {
	frame := testmodel.Axes(v(100, 200, 300), v(0.1, -0.2, 1), v(1, 0.1, 0))
	return m.Expect(name, m.Joint(name, system, frame, m.Yard()), frame, volume)
}

func expectMechanism(m *model, name string, volume float64, fasteners ...ref) *testmodel.Expected {
	mechanism := m.New("fastener_mechanism", attrs{"fasteners": fasteners})
	system := m.New("joint_system_mechanical", attrs{"layout_points": list{v(0, 0, 0)}, "mechanism": mechanism})
	return expectJoint(m, name, system, volume).Rounded()
}

func TestShapesOfFasteners(t *testing.T) {
	disc := testmodel.Disc
	shank, long := 70*disc(10), attrs{"nominal_length": 70}
	file, _ := translate(t, func(m *model) {
		// The head is 12.6 high and 33 wide. The nut fills 47 to 65, and the washer, 40 wide, the 3.4 before that.
		usual := shank + 12.6*hexagon(33) + 18*(hexagon(33)-disc(10)) + 3.4*(disc(20)-disc(10))
		expectJoint(m, "usual", m.Bolts(20, 70, v(0, 0, 0)), usual).Rounded().In(-12.6, -20, -20, 70, 20, 20).
			SteelAt(64.5, 14, 0).AirAt(65.5, 14, 0).SteelAt(44, 19.5, 0).AirAt(43, 14, 0).AirAt(47.5, 19.5, 0)

		head := long.With(attrs{"bolt_head_height": 11})
		expectMechanism(m, "round", shank+11*disc(17),
			m20(m, "bolt_circular_head", head.With(attrs{"head_diameter": 34})))
		expectMechanism(m, "square", shank+11*31*31+5*(50*50-disc(10)),
			m20(m, "washer", attrs{"washer_shape": "Square", "external_dimension": 50, "nominal_length": 5}),
			m20(m, "bolt_square_head", head.With(attrs{"distance_across_flats": 31})))
		expectMechanism(m, "by its corners", shank+11*1.5*math.Sqrt(3)*18*18,
			m20(m, "bolt_hexagonal_head", head.With(attrs{"distance_across_vertices": 36})))
		expectMechanism(m, "too narrow", shank+11*hexagon(22),
			m20(m, "bolt_hexagonal_head", head.With(attrs{"distance_across_flats": 15})))
		placed := m.New("fastener_mechanism_with_position", attrs{
			"fasteners":          list{m20(m, "pin", long), m20(m, "nut", attrs{"nominal_length": 16})},
			"fastener_positions": list{0, 30},
		})
		system := m.New("joint_system_mechanical", attrs{"layout_points": list{v(0, 0, 0)}, "mechanism": placed})
		expectJoint(m, "placed nut", system, 0).AirAt(29, 14, 0).SteelAt(31, 14, 0).SteelAt(45, 14, 0).AirAt(47, 14, 0)
		expectMechanism(m, "pin", shank, m20(m, "pin", long)).In(0, -10, -10, 70, 10, 10)
		expectMechanism(m, "stud", 60*disc(10)+10*disc(16.5), m20(m, "shear_connector", long)).AirAt(59, 14, 0)
		expectMechanism(m, "short stud", 16*disc(10)+8*disc(16.5),
			m20(m, "shear_connector", attrs{"nominal_length": 24}))
	})
	verify.Facts(t, file,
		verify.That("IfcMechanicalFastener", "usual", "property NutsCount", 1),
		verify.That("IfcMechanicalFastener", "square", "property NutsCount", 0),
		verify.That("IfcMechanicalFastener", "square", "property WashersCount", 1))
}

func TestWeldsAndAdhesives(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		along := func(mechanism attrs, path ref) ref {
			return m.New("joint_system_welded_linear", attrs{
				"weld_specification": m.New("weld_mechanism", mechanism), "weld_path": m.Chain("composite_curve", path),
			})
		}
		line := m.Polyline(v(0, 0, 0), v(150, 0, 0))
		expectJoint(m, "by its leg", m.Weld(8, v(0, 0, 0), v(150, 0, 0)), 150*8*8/2)
		throat := attrs{"weld_dimension": 5, "weld_dimension_name": "Throat"}
		expectJoint(m, "by its throat", along(throat, line), 150*5*5)
		// Half the usual 48 chords to a circle make 6 to a quarter, each of 15 degrees.
		chords := 6 * 2 * 300 * math.Sin(math.Pi/24)
		expectJoint(m, "curved", along(attrs{"weld_dimension": 8}, m.Arc(geom.World, 300, 0, math.Pi/2)), chords*32)
		nugget := m.New("weld_mechanism", attrs{"weld_mechanism_type": "spot_weld", "weld_dimension": 12})
		spot := m.New("joint_system_welded_point", attrs{"weld_position": v(0, 30, 40), "weld_specification": nugget})
		expectJoint(m, "spot", spot, 6*testmodel.Disc(6)).Rounded().In(-3, 24, 34, 3, 36, 46)
		for _, kind := range []string{"grout", "adhesive"} {
			layer := m.New("chemical_mechanism", attrs{"layer_thickness": 25, "layer_type": kind})
			m.Joint(kind, m.New("joint_system_amorphous", attrs{"specification": layer}), geom.World, m.Yard())
		}
	}, "--units mm")
	verify.Facts(t, file,
		verify.That("IfcFastener", "by its leg", "ObjectType", "fillet 8"),
		verify.That("IfcFastener", "by its leg", "property Length", 150),
		verify.That("IfcFastener", "by its throat", "ObjectType", "weld 5"))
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
