package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// fasteners has each kind of bolt, nut, washer and weld that is drawn in its own way.
func fasteners(m *Model) {
	m.heads()
	m.fittings()
	m.weldRuns()
	m.weldShapes()
	grout := m.New("chemical_mechanism", attrs{"layer_thickness": 25, "layer_type": "grout"})
	m.Joint("grout", m.New("joint_system_amorphous", attrs{"specification": grout}), m.nextPlace(), m.Yard())
}

// Hexagon is the area of a regular hexagon.
func Hexagon(acrossFlats float64) float64 { return acrossFlats * acrossFlats * math.Sqrt(3) / 2 }

// M20 writes a fastener of 20 mm; kind is what follows fastener_simple in its entity's name.
func (m *Model) M20(kind string, more cis2file.A) cis2file.Ref {
	return m.New("fastener_simple_"+kind, attrs{"nominal_diameter": 20}.With(more))
}

// Fastened writes a joint system of one mechanism at the origin. positions may be nil.
func (m *Model) Fastened(positions cis2file.L, fasteners ...cis2file.Ref) cis2file.Ref {
	entity, given := "fastener_mechanism", attrs{"fasteners": fasteners}
	if positions != nil {
		entity = "fastener_mechanism_with_position"
		given["fastener_positions"] = positions
	}
	return m.New("joint_system_mechanical", attrs{"layout_points": list{geom.Vec{}}, "mechanism": m.New(entity, given)})
}

// ShowJoint places a joint system, and expects a volume of its first fastener.
func (m *Model) ShowJoint(name string, system cis2file.Ref, volume float64) *Expected {
	const pitch = 300 // which keeps the fasteners apart
	frame := Axes(v(0, pitch*float64(len(m.expected)), 500), v(0.1, -0.2, 1), v(1, 0.1, 0))
	return m.Expect(name, m.Joint(name, system, frame, m.Yard()), frame, volume)
}

func (m *Model) heads() {
	shank, long := 70*Disc(10), attrs{"nominal_length": 70}
	head := long.With(attrs{"bolt_head_height": 11})
	alone := func(name string, fastener ref, volume float64) *Expected {
		return m.ShowJoint(name, m.Fastened(nil, fastener), volume).Rounded()
	}
	alone("round head", m.M20("bolt_circular_head", head.With(attrs{"head_diameter": 34})), shank+11*Disc(17))
	alone("square head", m.M20("bolt_square_head", head.With(attrs{"distance_across_flats": 31})), shank+11*31*31)
	alone("head by its corners", m.M20("bolt_hexagonal_head", head.With(attrs{"distance_across_vertices": 36})),
		shank+11*1.5*math.Sqrt(3)*18*18)
	alone("head too narrow", m.M20("bolt_hexagonal_head", head.With(attrs{"distance_across_flats": 15})),
		shank+11*Hexagon(22))
	alone("screw", m.M20("screw", long.With(attrs{"screw_head_height": 9})), shank+9*Hexagon(33))
	alone("nail", m.M20("nail", long), shank+12.6*Disc(16.5))
	alone("pin", m.M20("pin", long), shank).In(0, -10, -10, 70, 10, 10)
	threads := attrs{"thread_length_1": 15, "length_of_shank": 30, "thread_length_2": 25}
	alone("threaded stud", m.M20("stud", threads), shank).In(0, -10, -10, 70, 10, 10)
	alone("shear stud", m.M20("shear_connector", long), 60*Disc(10)+10*Disc(16.5)).AirAt(59, 14, 0)
	alone("short stud", m.M20("shear_connector", attrs{"nominal_length": 24}), 16*Disc(10)+8*Disc(16.5))

	// A cone of 60 degrees widens by tan 30 on each side.
	sunk := long.With(attrs{"countersink_angle": math.Pi / 3, "countersink_depth": 12})
	alone("countersunk", m.M20("bolt+fastener_simple_countersunk", sunk),
		58*Disc(10)+frustum(12, 10, 10+12/math.Sqrt(3))).SteelAt(1, 15, 0).AirAt(11, 12, 0).AirAt(-1, 0, 0)
	hook := attrs{"curve_definition": m.Arc(geom.World, 60, 0, math.Pi/2)}
	alone("hook", m.M20("pin+fastener_simple_curved", hook), 30*math.Pi*Disc(10)).SteelAt(42, 42, 0)
}

func (m *Model) fittings() {
	pin, shank := m.M20("pin", attrs{"nominal_length": 70}), 70*Disc(10)
	thick := func(length float64, more attrs) attrs { return attrs{"nominal_length": length}.With(more) }
	plate := attrs{"washer_shape": "Square", "external_dimension": 50, "inside_diameter": 24}
	washer := m.M20("washer", thick(5, plate))
	round := m.M20("nut_circular", thick(16, attrs{"outside_diameter": 36}))
	// The nut ends a quarter of a diameter short of the end, so it fills 49 to 65, and the washer 44 to 49.
	stack := 5*(50*50-Disc(12)) + 16*(Disc(18)-Disc(10))
	m.ShowJoint("stacked", m.Fastened(nil, washer, pin, round), shank+stack).Rounded().
		SteelAt(64, 17, 0).AirAt(66, 17, 0).SteelAt(45, 24, 24).AirAt(45, 11, 0).AirAt(43, 17, 0)

	square := m.M20("nut_square", thick(14, attrs{"distance_across_flats": 30}))
	closed := m.M20("nut_hexagonal+fastener_simple_nut_closed",
		thick(25, attrs{"nut_depth": 20, "distance_across_vertices": 40}))
	nuts := 14*(30*30-Disc(10)) + 25*1.5*math.Sqrt(3)*20*20 - 20*Disc(10)
	m.ShowJoint("placed", m.Fastened(list{5, 25, 55}, pin, square, closed), shank+nuts).Rounded().
		AirAt(4, 0, 0).AirAt(24, 13, 0).SteelAt(26, 13, 0).SteelAt(38, 13, 0).AirAt(40, 13, 0).SteelAt(78, 0, 0)

	m.ShowJoint("two pins", m.Fastened(list{0, 100}, pin, m.M20("pin", attrs{"nominal_length": 40})), shank).Rounded()

	anchor := m.New("fastener_complex", attrs{"fastener_shape": m.BlockShape(At(0, -5, -6), 80, 10, 12)})
	m.ShowJoint("own shape", m.Fastened(list{0, 30}, anchor, round), 80*10*12+16*(Disc(18)-Disc(10))).Rounded().
		SteelAt(31, 17, 0)
}

// Welded writes a joint system with a weld along a curve.
func (m *Model) Welded(mechanism, curve cis2file.Ref) cis2file.Ref {
	path := m.Chain("composite_curve", curve)
	return m.New("joint_system_welded_linear", attrs{"weld_specification": mechanism, "weld_path": path})
}

func (m *Model) weldRuns() {
	line := m.Polyline(v(0, 0, 0), v(330, 0, 0))
	along := func(name, kind string, given attrs, volume float64) *Expected {
		return m.ShowJoint(name, m.Welded(m.New("weld_mechanism"+kind, given), line), volume)
	}
	along("by its throat", "", attrs{"weld_dimension": 5, "weld_dimension_name": "Throat"}, 330*5*5)
	legs := attrs{"leg_length_y": 6, "leg_length_z": 10}
	along("unequal legs", "_fillet_continuous", legs.With(attrs{"sidedness": "one_side"}), 330*6*10/2)
	along("both sides", "_fillet_continuous", legs.With(attrs{"sidedness": "both_sides"}), 330*6*10)
	along("groove", "_groove_beveled", attrs{"groove_depth": 7}, 330*7*7)

	stitch := func(length, spacing float64) attrs {
		return attrs{
			"leg_length_z": 8, "sidedness": "one_side", "fillet_weld_length": length, "fillet_weld_spacing": spacing,
		}
	}
	along("stitched", "_fillet_intermittent", stitch(50, 150), (50+50+30)*32).
		SteelAt(49, 0, 0).AirAt(51, 0, 0).AirAt(149, 0, 0).SteelAt(151, 0, 0).AirAt(201, 0, 0).SteelAt(329, 0, 0)
	along("stitched by its gaps", "_fillet_intermittent", stitch(100, 65), 2*100*32).AirAt(164, 0, 0).SteelAt(166, 0, 0)
}

func (m *Model) weldShapes() {
	nugget := m.New("weld_mechanism_spot_seam", attrs{"weld_mechanism_type": "spot_weld", "weld_dimension": 12})
	spot := m.New("joint_system_welded_point", attrs{"weld_position": v(0, 30, 40), "weld_specification": nugget})
	m.ShowJoint("spot", spot, 6*Disc(6)).Rounded().In(-3, 24, 34, 3, 36, 46)

	slot := m.New("weld_mechanism", attrs{"weld_mechanism_type": "slot_weld", "weld_dimension": 8})
	surface := m.Surface([]ref{m.Outline(0, 0, 60, 0, 60, 20, 0, 20)})
	filled := m.New("joint_system_welded_surface", attrs{"weld_surface": surface, "weld_specification": slot})
	m.ShowJoint("slot", filled, 8*60*20).In(-4, 0, 0, 4, 60, 20)

	block := m.BlockShape(geom.World, 90, 7, 5)
	m.ShowJoint("shaped joint", m.New("joint_system_welded_with_shape", attrs{
		"weld_shape": block, "weld_specification": m.New("weld_mechanism", nil),
	}), 90*7*5).In(0, 0, 0, 90, 7, 5)
	line := m.Polyline(v(0, 0, 0), v(90, 0, 0))
	m.ShowJoint("shaped weld", m.Welded(m.New("weld_mechanism_complex", attrs{"weld_shape": block}), line), 90*7*5).
		In(0, 0, 0, 90, 7, 5)

	path := m.Chain("composite_curve", line)
	station := func(at float64) ref {
		return m.New("point_on_curve", attrs{"basis_curve": path, "point_parameter": at})
	}
	prismatic := m.New("weld_mechanism_prismatic", attrs{
		"cross_sections":            list{m.Rectangle(6, 4, 5), m.Rectangle(10, 4, 5)},
		"points_defining_weld_path": list{station(0), station(1)},
		"section_orientations":      list{geom.Z, geom.Z},
	})
	tapered := m.New("joint_system_welded_linear", attrs{"weld_specification": prismatic, "weld_path": path})
	m.ShowJoint("tapered weld", tapered, 90*8*4).In(0, -2, -5, 90, 2, 5)
}
