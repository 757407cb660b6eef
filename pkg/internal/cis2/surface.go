package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/surface"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadPlane reads a surface that must be a plane.
func (m *Model) ReadPlane(in store.Instance) geom.Frame {
	if !in.Is("plane") {
		in.Fail("only flat surfaces are translated")
		return geom.World
	}
	return m.ReadAxes(in.ReadRef("position"))
}

// ReadSurface reads a plane, a cylinder, a cone, a sphere or a torus.
func (m *Model) ReadSurface(in store.Instance) *surface.Surface {
	if !in.Is("elementary_surface") {
		in.Fail("of curved surfaces, only cylinders, cones, spheres and tori are translated")
		return surface.Plane(geom.World)
	}
	frame := m.ReadAxes(in.ReadRef("position"))
	size := func(name string) float64 { return in.Get(name).ReadSize() }
	switch {
	case in.Is("cylindrical_surface"):
		return surface.Cone(frame, size("radius"), 0)
	case in.Is("conical_surface"):
		return surface.Cone(frame, in.Get("radius").ReadOptionalSize(), ReadSlope(in.Get("semi_angle")))
	case in.Is("spherical_surface"):
		return surface.Sphere(frame, size("radius"))
	case in.Is("toroidal_surface") && in.Get("select_outer").ReadFalse():
		return surface.Torus(frame, -size("major_radius"), size("minor_radius")) // the spindle within the ring
	case in.Is("toroidal_surface"):
		return surface.Torus(frame, size("major_radius"), size("minor_radius"))
	}
	return surface.Plane(m.ReadPlane(in))
}

// ReadSlope returns the tangent of a cone's semi-angle. After a fault it is 1.
func ReadSlope(semiAngle store.Value) float64 {
	const nearlyFlat = 1.57 // radians, which is 89.95 degrees
	angle := semiAngle.ReadNumber()
	if angle <= 0 || angle > nearlyFlat {
		semiAngle.Fail("an angle above 0 and below 90 degrees")
		return 1
	}
	return math.Tan(angle)
}

// ReadBoundaries reads the edges of a flat bounded surface, and the plane that the surface says it lies in.
// A point with two coordinates lies in that plane.
func (m *Model) ReadBoundaries(in store.Instance) ([]geom.Path, geom.Frame) {
	return m.boundaries(in, func(boundary store.Instance, plane geom.Frame) geom.Path {
		r := m.newCurveReader(plane)
		return r.path(boundary)
	})
}

// ReadOutlines is ReadBoundaries for a surface across a part, where a point with two coordinates is (y, z).
func (m *Model) ReadOutlines(in store.Instance) ([]geom.Path, geom.Frame) {
	return m.boundaries(in, func(boundary store.Instance, _ geom.Frame) geom.Path { return m.ReadOutline(boundary) })
}

func (m *Model) boundaries(
	in store.Instance, read func(store.Instance, geom.Frame) geom.Path,
) (paths []geom.Path, plane geom.Frame) {
	switch {
	case in.Is("rectangular_trimmed_surface"):
		paths, plane = m.rectangle(in)
	case in.Is("curve_bounded_surface"):
		if basis := in.ReadRef("basis_surface"); basis.Is("rectangular_trimmed_surface") {
			paths, plane = m.rectangle(basis)
		} else {
			plane = m.ReadPlane(basis)
		}
		if !in.Get("implicit_outer").ReadTrue() {
			paths = nil
		}
		for _, boundary := range in.ReadRefs("boundaries") {
			paths = append(paths, read(boundary, plane))
		}
	}
	if len(paths) == 0 {
		in.Fail("only flat surfaces with a boundary are translated")
		return []geom.Path{geom.Polyline(geom.Vec{}, geom.X, geom.Y)}, geom.World
	}
	return paths, plane
}

func (m *Model) rectangle(in store.Instance) ([]geom.Path, geom.Frame) {
	plane := m.ReadPlane(in.ReadRef("basis_surface"))
	corner := func(u, v string) geom.Vec { return readPointOnPlane(plane, in, u, v) }
	first := corner("u1", "v1")
	return []geom.Path{geom.Polyline(first, corner("u2", "v1"), corner("u2", "v2"), corner("u1", "v2"), first)}, plane
}

// readPointOnPlane returns the point whose two parameters are attributes of an instance.
func readPointOnPlane(plane geom.Frame, in store.Instance, u, v string) geom.Vec {
	return plane.Point(geom.V(in.Get(u).ReadLength(), in.Get(v).ReadLength(), 0))
}
