package testmodel

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// face writes a face with a bound for each loop. Its surface may be 0.
func (m *Model) face(surface ref, sameSense bool, loops ...ref) ref {
	var bounds []ref
	for _, loop := range loops {
		bounds = append(bounds, m.New("face_bound", attrs{"bound": loop, "orientation": true}))
	}
	if surface == 0 {
		return m.New("face", attrs{"bounds": bounds})
	}
	return m.New("face_surface", attrs{"bounds": bounds, "face_geometry": surface, "same_sense": sameSense})
}

func (m *Model) polygon(corners ...geom.Vec) ref {
	return m.New("poly_loop", attrs{"polygon": corners})
}

// boxFaces returns the six faces of a box, which look outward.
func (m *Model) boxFaces(low, high geom.Vec) (faces []ref) {
	corner := func(n int) geom.Vec {
		size := high.Sub(low)
		return low.Add(v(float64(n&1)*size.X, float64(n>>1&1)*size.Y, float64(n>>2)*size.Z))
	}
	for _, c := range [][4]int{{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}} {
		faces = append(faces, m.face(0, true, m.polygon(corner(c[0]), corner(c[1]), corner(c[2]), corner(c[3]))))
	}
	return faces
}

func (m *Model) shell(faces ...ref) ref { return m.New("closed_shell", attrs{"cfs_faces": faces}) }

func (m *Model) shells() {
	sides := m.boxFaces(geom.Vec{}, v(100, 60, 40))
	outer, inner := m.shell(sides...), m.shell(m.boxFaces(v(10, 10, 10), v(70, 50, 30))...)
	void := m.New("oriented_closed_shell", attrs{"closed_shell_element": inner, "orientation": false})
	hollow := m.New("brep_with_voids", attrs{"outer": outer, "voids": list{void}})
	m.Show("void", m.shaped(hollow, outer, inner), 240000-48000).AirAt(40, 30, 20).SteelAt(40, 30, 35)

	nested := m.New("shell_based_surface_model", attrs{"sbsm_boundary": list{inner, outer}})
	m.Show("closed surfaces", m.shaped(nested), 240000-48000).AirAt(40, 30, 20).SteelAt(80, 30, 20)

	// The floor is written looking up, and turned over. So is the lid, by way of its shell.
	floor := m.face(0, true, m.polygon(v(0, 0, 0), v(100, 0, 0), v(100, 60, 0), v(0, 60, 0)))
	tub := append([]ref{m.New("oriented_face", attrs{"face_element": floor, "orientation": false})}, sides[2:]...)
	lid := m.face(0, true, m.polygon(v(0, 0, 40), v(0, 60, 40), v(100, 60, 40), v(100, 0, 40)))
	turned := m.New("oriented_open_shell", attrs{
		"open_shell_element": m.New("open_shell", attrs{"cfs_faces": list{lid}}), "orientation": false,
	})
	halves := list{m.New("open_shell", attrs{"cfs_faces": tub}), turned}
	open := m.New("shell_based_surface_model", attrs{"sbsm_boundary": halves})
	m.Show("open shells that close", m.shaped(open), 240000).In(0, 0, 0, 100, 60, 40)

	set := m.New("connected_face_set", attrs{"cfs_faces": sides})
	faces := m.New("face_based_surface_model", attrs{"fbsm_faces": list{set}})
	beside := m.shell(m.boxFaces(v(150, 0, 0), v(160, 60, 40))...)
	m.Show("faces and a bare shell", m.shaped(faces, beside), 240000+24000).In(0, 0, 0, 160, 60, 40)
}

// straightEdges shows a tetrahedron whose faces share edges that have no curves.
func (m *Model) straightEdges() {
	floor := m.Plane(At(0, 20, 0))
	corners := []any{
		v(0, 0, 0), v(90, 0, 0),
		m.New("point_on_surface", attrs{
			"basis_surface": floor, "point_parameter_u": m.Own("length", 10), "point_parameter_v": m.Own("length", 40),
		}),
		m.New("point_on_curve", attrs{"basis_curve": m.Line(v(0, 0, 10), v(0, 0, 20)), "point_parameter": 3}),
	}
	var vertices, faces []ref
	for _, corner := range corners {
		vertices = append(vertices, m.New("vertex_point", attrs{"vertex_geometry": corner}))
	}
	edges := map[[2]int]ref{}
	for _, face := range [][]int{{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}} {
		var loop []ref
		for n, from := range face {
			to := face[(n+1)%len(face)]
			ends := [2]int{min(from, to), max(from, to)}
			if edges[ends] == 0 {
				edges[ends] = m.New("edge", attrs{"edge_start": vertices[ends[0]], "edge_end": vertices[ends[1]]})
			}
			loop = append(loop, m.New("oriented_edge", attrs{"edge_element": edges[ends], "orientation": from < to}))
		}
		faces = append(faces, m.face(0, true, m.New("edge_loop", attrs{"edge_list": loop})))
	}
	solid := m.New("manifold_solid_brep", attrs{"outer": m.shell(faces...)})
	m.Show("straight edges", m.shaped(solid), 90*60*40/6).In(0, 0, 0, 90, 60, 40)
}
