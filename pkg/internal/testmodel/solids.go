package testmodel

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// solids has parts that are given as explicit solids.
func solids(m *Model) {
	booleans(m)
	wedge := m.New("right_angular_wedge", attrs{"position": geom.World, "x": 300, "y": 200, "z": 100, "ltx": 100})
	m.showSolid("wedge", wedge, 4e6).AirAt(280, 180, 50)
	leaning := m.New("extruded_area_solid", attrs{
		"swept_area":         m.Surface([]ref{m.Outline(0, 0, 100, 0, 100, 50, 0, 50)}),
		"extruded_direction": v(4, 3, 0),
		"depth":              500,
	})
	m.showSolid("leaning extrusion", leaning, 5000*400).In(0, 0, 0, 400, 400, 50)
	m.showSolid("pyramid", m.pyramid(200, 300), 200*200*300/3).In(0, 0, 0, 200, 200, 300)

	source := m.New("representation_map", attrs{
		"mapping_origin":        m.New("axis2_placement_3d", attrs{"location": v(0, 0, 0)}),
		"mapped_representation": m.Shape(m.Block(geom.World, 100, 50, 20)),
	})
	target := m.New("axis2_placement_3d", attrs{"location": v(10, 20, 30), "axis": geom.Z, "ref_direction": geom.Y})
	mapped := m.New("mapped_item", attrs{"mapping_source": source, "mapping_target": target})
	m.showSolid("mapped", mapped, 1e5).In(-40, 20, 30, 10, 120, 50)
}

func (m *Model) showSolid(name string, solid ref, volume float64) *Expected {
	return m.Show(name, m.New("part_complex", attrs{"part_shape": m.Shape(solid)}), volume)
}

func booleans(m *Model) {
	const whole, second, common = 300 * 200 * 100, 200 * 100 * 100, 100 * 100 * 50
	block := func() ref { return m.Block(geom.World, 300, 200, 100) }
	overlapping := func() ref { return m.Block(At(200, 50, 50), 200, 100, 100) }
	boolean := func(operator string, first, second ref) ref {
		return m.New("boolean_result", attrs{"operator": operator, "first_operand": first, "second_operand": second})
	}
	m.showSolid("block", block(), whole).In(0, 0, 0, 300, 200, 100)
	axis := m.New("axis1_placement", attrs{"location": v(150, 100, -10), "axis": geom.Z})
	pin := m.New("right_circular_cylinder", attrs{"position": axis, "height": 120, "radius": 40})
	bored := m.New("csg_solid", attrs{"tree_root_expression": boolean("difference", block(), pin)})
	m.showSolid("bored block", bored, whole-100*Disc(40)).AirAt(150, 100, 50).Rounded()
	m.showSolid("union", boolean("union", block(), overlapping()), whole+second-common).In(0, 0, 0, 400, 200, 150)
	m.showSolid("intersection", boolean("intersection", block(), overlapping()), common).In(200, 50, 50, 300, 150, 100)
	plane := m.Plane(Axes(v(250, 0, 0), geom.X, geom.Y))
	beyond := m.New("half_space_solid", attrs{"base_surface": plane, "agreement_flag": false})
	m.showSolid("clipped", boolean("difference", block(), beyond), 250*200*100).In(0, 0, 0, 250, 200, 100)
}

func (m *Model) pyramid(side, height float64) ref {
	a, b, c, d := v(0, 0, 0), v(side, 0, 0), v(side, side, 0), v(0, side, 0)
	top := v(side/2, side/2, height)
	var faces []ref
	for _, corners := range [][]geom.Vec{{d, c, b, a}, {a, b, top}, {b, c, top}, {c, d, top}, {d, a, top}} {
		loop := m.New("poly_loop", attrs{"polygon": corners})
		bound := m.New("face_outer_bound", attrs{"bound": loop, "orientation": true})
		faces = append(faces, m.New("face", attrs{"bounds": list{bound}}))
	}
	return m.New("faceted_brep", attrs{"outer": m.New("closed_shell", attrs{"cfs_faces": faces})})
}
