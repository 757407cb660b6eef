package testmodel

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

const designBarVolume = 200 * 100 * 3000

// design has design parts and what classes them: Lipman's Figs 15 and 16.
func design(m *Model) {
	bar := m.Bar(m.Rectangle(200, 100, 8), 3000, 0)
	place := func(name string, member ref, frame geom.Frame, entity string) ref {
		return m.Expect(name, m.DesignPart(name, bar, member, frame), frame, designBarVolume).As(entity).ID
	}
	column, beam := m.Member("C1", "column"), m.Member("B1", "beam")
	kneeParts := list{
		place("C1", column, Axes(v(0, 0, 0), geom.X, geom.Z), "IfcColumn"),
		place("B1", beam, At(0, 0, 3000), "IfcBeam"),
	}
	place("X1", m.Member("X1", "brace"), Axes(v(0, 0, 0), v(-1, 0, 1), v(1, 0, 1)), "IfcMember")
	place("R1", m.Member("Handrail 1", "pipe"), At(0, 2000, 4000), "IfcRailing")
	planarMembers(m)

	knee := m.New("assembly_design_structural_connection_internal", attrs{
		"item_name": "Knee", "struc_connection_type": "pinned", "connected_members": list{column, beam},
	})
	m.New("design_joint_system", attrs{
		"design_joint_system_name": "Knee bolts",
		"design_joint_system_spec": m.Bolts(16, 120, v(0, 0, 0), v(0, 0, -60)),
		"parent_assemblies":        list{knee},
		"locations":                list{m.System(Axes(v(60, 60, 2950), geom.Z, v(0, -1, 0)), 0)},
		"connected_parts":          kneeParts,
	})
	unusualPlacements(m, bar)
}

func planarMembers(m *Model) {
	sheet := m.Plate(150, 0, 0, 0, 3000, 0, 3000, 2000, 0, 2000)
	for n, kind := range []struct{ planar, entity string }{
		{"slab", "IfcSlab"}, {"wall", "IfcWall"}, {"stair_element", "IfcStair"}, {"ramp_element", "IfcRamp"},
	} {
		frame := At(5000+1000*float64(n), 0, 0)
		part := m.DesignPart(kind.planar, sheet, m.PlanarMember(kind.planar, kind.planar), frame)
		m.Expect(kind.planar, part, frame, 150*3000*2000).As(kind.entity)
	}
}

// unusualPlacements has a part that its assembly places, and one that stands in two places.
func unusualPlacements(m *Model, bar ref) {
	designPart := func(name string, members, locations list) ref {
		return m.New("design_part", attrs{
			"design_part_name": name, "design_part_spec": bar, "parent_assemblies": members, "locations": locations,
		})
	}
	// The part stays at the identity, so only its assembly moves with the model.
	member, frame := m.Member("B7", "beam"), Axes(v(0, 4000, 3000), geom.Z, v(1, 1, 0))
	unmoved := attrs{"coord_system_dimensionality": 3, "axes_definition": geom.World}
	identity := m.New("coord_system_cartesian_3d", unmoved)
	m.Expect("B7", designPart("B7", list{member}, list{identity}), frame, designBarVolume).In(0, -50, -200, 3000, 50, 0)
	m.New("located_assembly", attrs{
		"item_name":            "B7",
		"location":             m.System(frame, 0),
		"descriptive_assembly": member,
		"parent_structure":     m.Root.Ref,
	})

	first, second := Axes(v(0, 8000, 0), geom.X, geom.Z), Axes(v(2000, 8000, 0), geom.X, geom.Z)
	members := list{m.Member("P1", "column"), m.Member("P2", "column")}
	posts := designPart("Post", members, list{m.System(first, 0), m.System(second, 0)})
	m.New("located_feature_for_design_part", attrs{
		"location":            identity,
		"modified_part":       posts,
		"descriptive_feature": m.EndCut("notch", "top", "end", attrs{"notch_length": 100, "notch_depth": 50}),
	})
	m.Expect("Post", posts, first, designBarVolume-100*50*100).As("IfcColumn")
}
