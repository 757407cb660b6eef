package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// The least sizes that are drawn. Each is a few tolerances, so that welding close points does not change a shape.

// ShortestEdge is the length below which a path or an extrusion has none.
func (m *Model) ShortestEdge() float64 { return 10 * m.Fine.Tolerance }

// mergeDistance is the distance within which an outline's corners are one.
func (m *Model) mergeDistance() float64 { return 5 * m.Fine.Tolerance }

// leastGap is how near two sides of an outline may come.
func (m *Model) leastGap() float64 { return 2 * m.Fine.Tolerance }

// ReadPlane reads a surface that must be a plane.
func (m *Model) ReadPlane(in store.Instance) geom.Frame {
	if !in.Is("plane") {
		in.Fail("only flat surfaces are translated")
		return geom.World
	}
	return m.ReadAxes(in.ReadRef("position"))
}

// readPointOnPlane returns the point whose two parameters are attributes of an instance.
func readPointOnPlane(plane geom.Frame, in store.Instance, u, v string) geom.Vec {
	return plane.Point(geom.V(in.Get(u).ReadLength(), in.Get(v).ReadLength(), 0))
}

// ReadBoundaries reads the edges of a flat bounded surface, and the plane that the surface says it lies in.
func (m *Model) ReadBoundaries(in store.Instance) (paths []geom.Path, plane geom.Frame) {
	switch {
	case in.Is("curve_bounded_surface"):
		plane = m.ReadPlane(in.ReadRef("basis_surface"))
		for _, boundary := range in.ReadRefs("boundaries") {
			paths = append(paths, m.ReadPath(boundary))
		}
	case in.Is("rectangular_trimmed_surface"):
		plane = m.ReadPlane(in.ReadRef("basis_surface"))
		corner := func(u, v string) geom.Vec { return readPointOnPlane(plane, in, u, v) }
		first := corner("u1", "v1")
		paths = []geom.Path{geom.Polyline(first, corner("u2", "v1"), corner("u2", "v2"), corner("u1", "v2"), first)}
	}
	if len(paths) == 0 {
		in.Fail("only flat surfaces with a boundary are translated")
		return []geom.Path{geom.Polyline(geom.Vec{}, geom.X, geom.Y)}, geom.World
	}
	return paths, plane
}

// ReadRegion projects closed paths onto a frame's x-y plane, and checks them. The largest is the outer one.
func (m *Model) ReadRegion(in store.Instance, paths []geom.Path, plane geom.Frame) geom.Region {
	loops := make([]geom.Loop, len(paths))
	for n, path := range paths {
		loops[n] = path.Loop(plane, m.mergeDistance())
		if math.Abs(loops[n].Area()) > math.Abs(loops[0].Area()) {
			loops[0], loops[n] = loops[n], loops[0]
		}
	}
	return m.CheckRegion(in, geom.NewRegion(loops...))
}

// ReadThickened returns the area around a line of points, projected onto a frame's x-y plane.
func (m *Model) ReadThickened(in store.Instance, points []geom.Vec, plane geom.Frame, thickness float64) geom.Region {
	var line []geom.Point
	for _, point := range points {
		flat := plane.Flat(point)
		if len(line) == 0 || flat.Sub(line[len(line)-1]).Length() > m.mergeDistance() {
			line = append(line, flat)
		}
	}
	if len(line) < 2 {
		in.Fail("its centreline has no length across the part")
		return m.CheckRegion(in, nil)
	}
	region := geom.Thicken(line, thickness)
	for n, loop := range region {
		region[n] = loop.Cleaned(m.mergeDistance())
	}
	return m.CheckRegion(in, region)
}

// CheckRegion returns the region if it is sound. After a fault it is a unit square, which keeps arithmetic finite.
func (m *Model) CheckRegion(in store.Instance, region geom.Region) geom.Region {
	if !in.Store.Failed() {
		in.Check(region.Check(m.leastGap()))
	}
	if in.Store.Failed() {
		return geom.NewRegion(geom.Rectangle(geom.Point{}, geom.P(1, 1)))
	}
	return region
}
