package physical

import (
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// swept reads a flat area or face that is extruded, revolved, or swept along a curve.
func (r *solidReader) swept(item store.Instance) (body.Body, error) {
	edges, plane := r.sweptArea(item)
	const coarse = 8 // chords to a circle, which are enough to find a plane
	points := edges[0].Points(coarse, r.model.Fine.Tolerance)
	if normal := geom.Normal(points); normal.Unit() != (geom.Vec{}) {
		plane = geom.FrameZ(points[0], normal) // The points are trusted, not the plane that they claim.
	}
	if !r.liesIn(edges, plane) {
		item.Fail("its area is not flat")
	}
	switch {
	case r.store.Failed():
		return body.Body{}, nil
	case item.Is("extruded_area_solid") || item.Is("extruded_face_solid"):
		return r.extruded(item, edges, plane)
	case item.Is("revolved_area_solid") || item.Is("revolved_face_solid"):
		return r.revolved(item, edges, plane)
	case item.Is("surface_curve_swept_area_solid") || item.Is("surface_curve_swept_face_solid"):
		return r.alongCurve(item, edges)
	}
	return body.Body{}, errors.New("it does not say how its area is swept")
}

// sweptArea returns one or more closed paths, and the plane that they claim.
func (r *solidReader) sweptArea(item store.Instance) (edges []geom.Path, plane geom.Frame) {
	if item.Is("swept_area_solid") {
		return r.model.ReadBoundaries(item.ReadRef("swept_area"))
	}
	in := item.ReadRef("swept_face")
	plane = r.model.ReadPlane(in.ReadRef("face_geometry"))
	for _, loop := range r.face(in, false).Loops {
		var path geom.Path
		for _, edge := range loop {
			path = append(path, edge.Run()...)
		}
		edges = append(edges, path)
	}
	if len(edges) == 0 {
		in.Fail("it has no bounds")
		return []geom.Path{nil}, plane
	}
	return edges, plane
}

// liesIn tells whether paths are within a millimetre of a frame's x-y plane.
func (r *solidReader) liesIn(paths []geom.Path, plane geom.Frame) bool {
	return !slices.ContainsFunc(slices.Concat(paths...), func(leg geom.Leg) bool {
		middle, _ := leg.At(0.5)
		return max(math.Abs(plane.LocalPoint(leg.From).Z), math.Abs(plane.LocalPoint(middle).Z)) > r.model.Units.MM()
	})
}

func (r *solidReader) extruded(item store.Instance, edges []geom.Path, plane geom.Frame) (body.Body, error) {
	way := cis2.ReadDirection(item.Get("extruded_direction"), plane.Z).Scale(item.Get("depth").ReadSize())
	if math.Abs(way.Dot(plane.Z)) < r.model.ShortestEdge() {
		return body.Body{}, errors.New("it is extruded within its own plane")
	}
	if way.Dot(plane.Z) < 0 {
		plane = geom.FrameZ(plane.Origin, plane.Z.Scale(-1))
	}
	return bodyOf(body.Oblique(r.model.ReadRegion(item, edges, plane), plane, way, r.model.Fine)), nil
}

func (r *solidReader) revolved(item store.Instance, edges []geom.Path, plane geom.Frame) (body.Body, error) {
	const least, most = 1e-6, 2.002 * math.Pi // radians, with a margin for rounding
	axis, angle := r.model.ReadAxes(item.ReadRef("axis")), item.Get("angle").ReadNumber()
	if math.Abs(angle) < least || math.Abs(angle) > most {
		item.Get("angle").Fail("above zero, and at most a full turn")
	}
	region := r.model.ReadRegion(item, edges, plane)
	if r.store.Failed() {
		return body.Body{}, nil
	}
	return body.Revolution(region, plane, axis.Origin, axis.Z, angle, r.model.Fine)
}

// alongCurve sweeps an area whose x stays along the normal of a surface. ISO 10303-42 draws the area in the x-y plane;
// one that already stands at the start of the path is taken as it stands.
func (r *solidReader) alongCurve(item store.Instance, edges []geom.Path) (body.Body, error) {
	path := r.model.ReadDirectrix(item)
	reference := r.model.ReadSurface(item.ReadRef("reference_surface"))
	plane := geom.World
	if !r.liesIn(edges, plane) {
		start, way := path[0].At(0)
		var square bool
		if plane, square = geom.FrameZX(start, way, reference.Normal(start)); !square || !r.liesIn(edges, plane) {
			item.Fail("its area is neither in the x-y plane nor across the start of its path")
		}
	}
	region := r.model.ReadRegion(item, edges, plane)
	if r.store.Failed() {
		return body.Body{}, nil
	}
	piece, err := body.Swept(region, path, reference.Normal, r.model.Fine)
	return bodyOf(piece), err
}
