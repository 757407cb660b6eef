package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// brep reads a solid that is given by its flat faces.
func (r *solidReader) brep(item store.Instance) body.Body {
	var faces [][][]geom.Vec
	for _, face := range item.ReadRef("outer").ReadRefs("cfs_faces") {
		faces = append(faces, r.face(face))
	}
	if r.store.Failed() {
		return body.Body{}
	}
	meshes, err := solid.FromFaces(faces, r.model.Fine.Tolerance)
	item.Check(err)
	return body.OfMeshes(meshes)
}

// face returns a face's loops, the largest first.
func (r *solidReader) face(face store.Instance) (loops [][]geom.Vec) {
	if surface := face.ReadOptionalRef("face_geometry"); surface.Exists() {
		r.model.ReadPlane(surface) // which fails for any other surface
	}
	for n, bound := range face.ReadRefs("bounds") {
		loop := r.loop(bound.ReadRef("bound"))
		if bound.Get("orientation").ReadFalse() {
			slices.Reverse(loop)
		}
		loops = append(loops, loop)
		if geom.Normal(loop).Length() > geom.Normal(loops[0]).Length() {
			loops[0], loops[n] = loops[n], loops[0]
		}
	}
	if len(loops) == 0 {
		face.Fail("it has no bounds")
	}
	return loops
}

func (r *solidReader) loop(loop store.Instance) (points []geom.Vec) {
	if loop.Is("poly_loop") {
		return r.model.ReadPoints(loop.Get("polygon"))
	}
	for _, oriented := range loop.ReadRefs("edge_list") {
		edge := oriented.ReadRef("edge_element")
		start := "edge_start"
		if oriented.Get("orientation").ReadFalse() {
			start = "edge_end"
		}
		if curve := edge.ReadOptionalRef("edge_geometry"); curve.Exists() && !curve.Is("line") {
			curve.Fail("only straight edges of a solid are translated")
		}
		points = append(points, r.model.ReadPoint(edge.ReadRef(start).Get("vertex_geometry")))
	}
	return points
}
