package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// joints has nested assemblies, bolts, studs and welds: Lipman's Figs 18, 22 and 23.
func joints(m *Model) {
	outerFrame, innerFrame := Axes(v(-1500, 500, 0), v(-0.2, 0, 1), geom.X), Axes(v(100, 200, 3000), v(0, 0.1, 1), v(1, 0.3, 0))
	inner := m.Assembly("B1", "beam", innerFrame, m.Assembly("Module", "", outerFrame, m.Root))
	world := outerFrame.Place(innerFrame)
	beam := m.Locate("w1", m.Bar(m.Girder(8), 2000, 0), geom.World, inner, true)
	m.Expect("beam", beam.Ref, world, 2000*GirderArea).In(0, -100, -400, 2000, 100, 0).As("IfcBeam")
	clip := m.Bar(m.Section("_angle", "L100", 1, attrs{"depth": 100, "width": 90, "thickness": 10}), 200, 0)
	var clips []ref
	for _, frame := range []geom.Frame{Axes(v(2010, -5, -100), v(0, -1, 0), v(0, 0, -1)), Axes(v(2010, 5, -300), geom.Y, geom.Z)} {
		clips = append(clips, m.Locate("a1", clip, frame, inner, false).Ref)
		m.Expect("clip", clips[len(clips)-1], world.Place(frame), 200*1800).In(0, -90, 0, 200, 0, 100).As("IfcMember")
	}

	hexagon := func(flats float64) float64 { return flats * flats * math.Sqrt(3) / 2 }
	size := attrs{"nominal_diameter": 20}
	set := m.New("fastener_mechanism_with_position", attrs{"fastener_positions": list{0, 30, 34}, "fasteners": list{
		m.New("fastener_simple_bolt_hexagonal_head", size.With(attrs{"fastener_grade": "10.9", "nominal_length": 60, "bolt_head_height": 13, "distance_across_flats": 32})),
		m.New("fastener_simple_washer", size.With(attrs{"nominal_length": 4, "external_dimension": 37})),
		m.New("fastener_simple_nut_hexagonal", size.With(attrs{"nominal_length": 16, "distance_across_flats": 32})),
	}})
	boltFrame := Axes(v(1960, 15, -150), v(0, 0, -1), v(0, -1, 0))
	bolts := m.Joint("2 bolts", m.New("joint_system_mechanical", attrs{"place_of_assembly": "site_process", "layout_points": list{v(0, 0, 0), v(0, 0, 100)}, "mechanism": set}), boltFrame, inner)
	m.Expect("bolt", bolts, world.Place(boltFrame), 40*Disc(10)+29*hexagon(32)+4*Disc(18.5)).In(-13, -18.5, -18.5, 60, 18.5, 18.5).
		SteelAt(-6, 14, 0).AirAt(15, 14, 0).SteelAt(32, 17.5, 0).SteelAt(45, 14, 0).As("IfcMechanicalFastener").Rounded()
	m.New("located_part_joint", attrs{"part_joint_label": "Clip to web", "logically_joined_parts": list{beam.Ref, clips[0]}, "required_joints": list{bolts}})

	studFrame := Axes(v(500, 0, 0), geom.X, geom.Z)
	stud := m.New("fastener_mechanism", attrs{"fasteners": list{m.New("fastener_simple_shear_connector", size.With(attrs{"nominal_length": 100}))}})
	studs := m.Joint("3 studs", m.New("joint_system_mechanical", attrs{"layout_points": list{v(0, 0, 0), v(0, 0, 300), v(0, 0, 600)}, "mechanism": stud}), studFrame, inner)
	m.Expect("stud", studs, world.Place(studFrame), 0).SteelAt(2, 0, 0).SteelAt(96, 14, 0).AirAt(2, 14, 0).Rounded()

	weldFrame := At(1920, -5, -100)
	m.Expect("weld", m.Joint("Toe weld", m.Weld(6, v(0, 0, 0), v(0, 0, -200)), weldFrame, inner), world.Place(weldFrame), 200*18).As("IfcFastener")
	stitch := m.New("weld_mechanism_fillet_intermittent", attrs{"weld_mechanism_type": "fillet_weld", "leg_length_y": 5, "fillet_weld_length": 50, "fillet_weld_spacing": 150})
	both := m.New("joint_system_complex", attrs{"systems": list{
		m.New("joint_system_welded_linear", attrs{"weld_specification": stitch, "weld_path": m.Chain("composite_curve", m.Polyline(v(0, 0, 0), v(0, 0, -200), v(90, 0, -200)))}),
		m.New("joint_system_welded_point", attrs{"weld_specification": stitch, "weld_position": v(45, 0, 0)}),
		m.New("joint_system_welded_linear", attrs{"item_description": "5/16 Fillet 3 1/2 long", "weld_specification": m.New("weld_mechanism", nil),
			"weld_path": m.Chain("composite_curve", m.Polyline(v(0, 0, 0), v(90, 0, 0)))}),
	}})
	m.Joint("Far side", both, At(1920, 5, -100), inner)
}

// design has design parts and what classes them: Lipman's Figs 15 and 16.
func design(m *Model) {
	bar := m.Bar(m.Rectangle(200, 100, 8), 3000, 0)
	place := func(name string, part, member ref, frame geom.Frame, volume float64, entity string) ref {
		id := m.DesignPart(name, part, member, frame)
		m.Expect(name, id, frame, volume).As(entity)
		return id
	}
	column, beam := m.Member("C1", "column"), m.Member("B1", "beam")
	parts := list{place("C1", bar, column, Axes(v(0, 0, 0), geom.X, geom.Z), 6e7, "IfcColumn"), place("B1", bar, beam, At(0, 0, 3000), 6e7, "IfcBeam")}
	place("X1", bar, m.Member("X1", "brace"), Axes(v(0, 0, 0), v(-1, 0, 1), v(1, 0, 1)), 6e7, "IfcMember")
	place("R1", bar, m.New("assembly_design_structural_member_linear", attrs{"item_name": "Handrail 1", "linear_member_type": "pipe"}), At(0, 2000, 4000), 6e7, "IfcRailing")
	sheet := m.Plate(150, 0, 0, 0, 3000, 0, 3000, 2000, 0, 2000)
	for n, kind := range []struct{ planar, entity string }{{"slab", "IfcSlab"}, {"wall", "IfcWall"}, {"stair_element", "IfcStair"}, {"ramp_element", "IfcRamp"}} {
		member := m.New("assembly_design_structural_member_planar", attrs{"item_name": kind.planar, "planar_member_type": kind.planar})
		place(kind.planar, sheet, member, At(5000+1000*float64(n), 0, 0), 9e8, kind.entity)
	}

	connection := m.New("assembly_design_structural_connection_internal", attrs{"item_name": "Knee", "struc_connection_type": "pinned", "connected_members": list{column, beam}})
	m.New("design_joint_system", attrs{"design_joint_system_name": "Knee bolts", "design_joint_system_spec": m.Bolts(16, 120, v(0, 0, 0), v(0, 0, -60)),
		"parent_assemblies": list{connection}, "locations": list{m.System(Axes(v(60, 60, 2950), geom.Z, v(0, -1, 0)), 0)}, "connected_parts": parts})

	// The part stays at the identity, and its assembly has the position. Only the assembly may move with the model.
	located, frame := m.Member("B7", "beam"), Axes(v(0, 4000, 3000), geom.Z, v(1, 1, 0))
	identity := m.New("coord_system_cartesian_3d", attrs{"coord_system_dimensionality": 3, "axes_definition": geom.World})
	m.Expect("B7", m.New("design_part", attrs{"design_part_name": "B7", "design_part_spec": bar, "parent_assemblies": list{located}, "locations": list{identity}}), frame, 6e7).
		In(0, -50, -200, 3000, 50, 0)
	m.New("located_assembly", attrs{"item_name": "B7", "location": m.System(frame, 0), "descriptive_assembly": located, "parent_structure": m.Root.Ref})

	first, second := Axes(v(0, 8000, 0), geom.X, geom.Z), Axes(v(2000, 8000, 0), geom.X, geom.Z)
	posts := m.New("design_part", attrs{"design_part_name": "Post", "design_part_spec": bar, "parent_assemblies": list{m.Member("P1", "column"), m.Member("P2", "column")},
		"locations": list{m.System(first, 0), m.System(second, 0)}})
	m.New("located_feature_for_design_part", attrs{"location": identity, "modified_part": posts,
		"descriptive_feature": m.EndCut("notch", "top", "end", attrs{"notch_length": 100, "notch_depth": 50})})
	m.Expect("Post", posts, first, 6e7-5e5).As("IfcColumn")
}
