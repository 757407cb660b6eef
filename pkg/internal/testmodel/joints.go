package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// joints has nested assemblies, bolts, studs and welds: Lipman's Figs 18, 22 and 23.
func joints(m *Model) {
	outer := Axes(v(-1500, 500, 0), v(-0.2, 0, 1), geom.X)
	inner := Axes(v(100, 200, 3000), v(0, 0.1, 1), v(1, 0.3, 0))
	module := m.Assembly("Module", "", outer, m.Root)
	b := jointedBeam{m: m, assembly: m.Assembly("B1", "beam", inner, module), frame: outer.Place(inner)}

	beam := m.Locate("w1", m.Bar(m.Girder(8), 2000, 0), geom.World, b.assembly, true)
	m.Expect("beam", beam.Ref, b.frame, 2000*GirderArea).In(0, -100, -400, 2000, 100, 0).As("IfcBeam")
	clip := m.Bar(m.Section("_angle", "L100", 1, attrs{"depth": 100, "width": 90, "thickness": 10}), 200, 0)
	nearClip := b.addClip(clip, Axes(v(2010, -5, -100), v(0, -1, 0), v(0, 0, -1)))
	b.addClip(clip, Axes(v(2010, 5, -300), geom.Y, geom.Z))
	m.Join("Clip to web", beam, nearClip, b.addBolts())
	b.addStuds()
	b.addWelds()
}

type jointedBeam struct {
	m        *Model
	assembly cis2file.Placed
	frame    geom.Frame // of the assembly, in the world
}

func (b jointedBeam) addClip(clip ref, frame geom.Frame) cis2file.Placed {
	located := b.m.Locate("a1", clip, frame, b.assembly, false)
	b.m.Expect("clip", located.Ref, b.frame.Place(frame), 200*1800).
		In(0, -90, 0, 200, 0, 100).SteelAt(100, -5, 90).As("IfcMember")
	return located
}

var m20 = attrs{"nominal_diameter": 20}

func (b jointedBeam) addBolts() ref {
	m := b.m
	bolt := attrs{"fastener_grade": "10.9", "nominal_length": 60, "bolt_head_height": 13, "distance_across_flats": 32}
	set := m.New("fastener_mechanism_with_position", attrs{
		"fastener_positions": list{0, 30, 34},
		"fasteners": list{
			m.New("fastener_simple_bolt_hexagonal_head", m20.With(bolt)),
			m.New("fastener_simple_washer", m20.With(attrs{"nominal_length": 4, "external_dimension": 37})),
			m.New("fastener_simple_nut_hexagonal", m20.With(attrs{"nominal_length": 16, "distance_across_flats": 32})),
		},
	})
	system := m.New("joint_system_mechanical", attrs{
		"place_of_assembly": "site_process",
		"layout_points":     list{v(0, 0, 0), v(0, 0, 100)},
		"mechanism":         set,
	})
	frame := Axes(v(1960, 15, -150), v(0, 0, -1), v(0, -1, 0))
	bolts := m.Joint("2 bolts", system, frame, b.assembly)
	hexagon := 32 * 32 * math.Sqrt(3) / 2
	m.Expect("bolt", bolts, b.frame.Place(frame), 40*Disc(10)+(13+16)*hexagon+4*Disc(18.5)).
		In(-13, -18.5, -18.5, 60, 18.5, 18.5).As("IfcMechanicalFastener").Rounded().
		SteelAt(-6, 14, 0).AirAt(15, 14, 0).SteelAt(32, 17.5, 0).SteelAt(45, 14, 0)
	return bolts
}

func (b jointedBeam) addStuds() {
	m := b.m
	stud := m.New("fastener_simple_shear_connector", m20.With(attrs{"nominal_length": 100}))
	system := m.New("joint_system_mechanical", attrs{
		"layout_points": list{v(0, 0, 0), v(0, 0, 300), v(0, 0, 600)},
		"mechanism":     m.New("fastener_mechanism", attrs{"fasteners": list{stud}}),
	})
	frame := Axes(v(500, 0, 0), geom.X, geom.Z)
	m.Expect("stud", m.Joint("3 studs", system, frame, b.assembly), b.frame.Place(frame), 0).
		SteelAt(2, 0, 0).SteelAt(96, 14, 0).AirAt(2, 14, 0).Rounded()
}

func (b jointedBeam) addWelds() {
	m := b.m
	toe := At(1920, -5, -100)
	weld := m.Joint("Toe weld", m.Weld(6, v(0, 0, 0), v(0, 0, -200)), toe, b.assembly)
	m.Expect("weld", weld, b.frame.Place(toe), 200*6*6/2).As("IfcFastener")

	stitch := m.New("weld_mechanism_fillet_intermittent", attrs{
		"weld_mechanism_type": "fillet_weld", "leg_length_y": 5, "fillet_weld_length": 50, "fillet_weld_spacing": 150,
	})
	path := func(points ...geom.Vec) ref { return m.Chain("composite_curve", m.Polyline(points...)) }
	systems := list{
		m.New("joint_system_welded_linear", attrs{
			"weld_specification": stitch,
			"weld_path":          path(v(0, 0, 0), v(0, 0, -200), v(90, 0, -200)),
		}),
		m.New("joint_system_welded_point", attrs{"weld_specification": stitch, "weld_position": v(45, 0, 0)}),
		m.New("joint_system_welded_linear", attrs{
			"item_description":   "5/16 Fillet 3 1/2 long",
			"weld_specification": m.New("weld_mechanism", nil),
			"weld_path":          path(v(0, 0, 0), v(90, 0, 0)),
		}),
	}
	m.Joint("Far side", m.New("joint_system_complex", attrs{"systems": systems}), At(1920, 5, -100), b.assembly)
}
