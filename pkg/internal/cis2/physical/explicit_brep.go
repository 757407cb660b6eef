package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// brep reads a solid's outer shell, less its voids.
func (r *solidReader) brep(item store.Instance) (body.Body, error) {
	shape := r.enclosure(item, r.ownShell(item.ReadRef("outer")))
	for _, void := range item.ReadRefs("voids") {
		shape.Cuts = append(shape.Cuts, r.enclosure(void, r.ownShell(void)).Pieces...)
	}
	if r.store.Failed() {
		return body.Body{}, nil
	}
	return shape.Hollowed(r.model.Fine)
}

// surfaceModel reads surfaces as the solids that they enclose. A closed shell inside another is a void in it.
func (r *solidReader) surfaceModel(item store.Instance) body.Body {
	var solids []body.Body
	var loose []body.Face // of shells that may only close together
	for v := range item.GetAny("sbsm_boundary", "fbsm_faces").ReadItems() {
		if shell := v.ReadInstance(); shell.Is("closed_shell") {
			solids = append(solids, r.enclosure(shell, r.ownShell(shell)))
		} else {
			loose = append(loose, r.ownShell(shell)...)
		}
	}
	if len(loose) > 0 {
		solids = append(solids, r.enclosure(item, loose))
	}
	if r.store.Failed() {
		return body.Body{}
	}
	solids, err := body.Nested(solids, r.model.Fine)
	item.Check(err)
	return r.united(item, solids...)
}

func (r *solidReader) enclosure(owner store.Instance, faces []body.Face) body.Body {
	if r.store.Failed() {
		return body.Body{}
	}
	shape, err := body.Enclosure(faces, r.model.Fine)
	owner.Check(err)
	return shape
}

// ownShell reads a shell that belongs to a solid, and so is no body of its own.
func (r *solidReader) ownShell(in store.Instance) []body.Face {
	r.operands[in.Index] = true
	return r.shell(in)
}

func (r *solidReader) shell(in store.Instance) (faces []body.Face) {
	in, reversed := r.unwrapped(in, "closed_shell_element", "open_shell_element")
	if !in.Is("connected_face_set") {
		in.Fail("it has no faces")
		return nil
	}
	for _, face := range in.ReadRefs("cfs_faces") {
		faces = append(faces, r.face(face, reversed))
	}
	return faces
}

// unwrapped returns what an oriented shell, face, path or edge is made of, and whether it is to be reversed. The names
// are those of the attributes that may hold it.
func (r *solidReader) unwrapped(in store.Instance, names ...string) (_ store.Instance, reversed bool) {
	for range cis2.MostNesting {
		element := in.GetAny(names...)
		if !element.IsSet() {
			return in, reversed
		}
		reversed = reversed != in.Get("orientation").ReadFalse()
		in = element.ReadInstance()
		if in.Is("closed_shell") {
			r.operands[in.Index] = true
		}
	}
	in.Fail("it is made of itself")
	return r.store.None(), false
}

func (r *solidReader) face(in store.Instance, reversed bool) (face body.Face) {
	in, turned := r.unwrapped(in, "face_element")
	reversed = reversed != turned
	if in.Is("subface") && !in.Is("face_surface") {
		in.Fail("a part of another face is not translated")
	}
	if geometry := in.ReadOptionalRef("face_geometry"); geometry.Exists() {
		face.Surface = r.model.ReadSurface(geometry)
		face.SameSense = in.Get("same_sense").ReadFalse() == reversed
		if geometry.Is("plane") { // A flat face has the plane of its own points.
			face.Surface = nil
		}
	}
	for _, bound := range in.ReadRefs("bounds") {
		loop := r.loop(bound.ReadRef("bound"))
		if bound.Get("orientation").ReadFalse() != reversed {
			reverseLoop(loop)
		}
		if len(loop) > 0 {
			face.Loops = append(face.Loops, loop)
		}
	}
	if len(face.Loops) == 0 && face.Surface == nil {
		in.Fail("it has no bounds")
	}
	return face
}

func reverseLoop(loop []body.Edge) {
	slices.Reverse(loop)
	for n := range loop {
		loop[n].Reversed = !loop[n].Reversed
	}
}

// loop returns no edges for a loop of one vertex, such as the tip of a cone.
func (r *solidReader) loop(in store.Instance) (loop []body.Edge) {
	switch {
	case in.Is("poly_loop"):
		return polygonLoop(r.model.ReadPoints(in.Get("polygon")))
	case in.Is("vertex_loop"):
		r.vertex(in.ReadRef("loop_vertex"))
	case in.Is("edge_loop"):
		for _, edge := range in.ReadRefs("edge_list") {
			loop = append(loop, r.edge(edge))
		}
	default:
		in.Fail("it has neither points nor edges")
	}
	return loop
}

func polygonLoop(points []geom.Vec) []body.Edge {
	if len(points) == 0 {
		return nil
	}
	return []body.Edge{{Path: geom.Polyline(append(points, points[0])...)}}
}

func (r *solidReader) edge(in store.Instance) body.Edge {
	in, reversed := r.unwrapped(in, "edge_element")
	from, to := r.vertex(in.ReadRef("edge_start")), r.vertex(in.ReadRef("edge_end"))
	geometry := in.ReadOptionalRef("edge_geometry")
	if in.Is("subedge") && !geometry.Exists() {
		in.Fail("a part of another edge is not translated")
	}
	if !geometry.Exists() {
		return body.Edge{Path: geom.Polyline(from, to), Reversed: reversed}
	}
	forward := !in.Get("same_sense").ReadFalse()
	return body.Edge{Path: r.model.ReadPathBetween(geometry, from, to, forward), Reversed: reversed}
}

func (r *solidReader) vertex(in store.Instance) geom.Vec {
	return r.model.ReadPoint(in.Get("vertex_geometry"))
}
