package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Limits on a curve, which composites could otherwise multiply without end.
const (
	MostNesting = 64
	mostLegs    = 100_000
)

// ReadPath reads a curve made of lines and circular arcs.
func (m *Model) ReadPath(in store.Instance) geom.Path {
	budget := mostLegs
	return m.path(in, 0, &budget)
}

func (m *Model) path(in store.Instance, depth int, budget *int) (path geom.Path) {
	if *budget--; depth > MostNesting || *budget < 0 {
		in.Fail("the curve contains itself, or has more than %d pieces", mostLegs)
	}
	switch {
	case in.Store.Failed():
	case in.Is("polyline"):
		path = geom.Polyline(m.ReadPoints(in.Get("points"))...)
		*budget -= len(path)
	case in.Is("surface_curve"):
		path = m.path(in.ReadRef("curve_3d"), depth+1, budget)
	case in.Is("composite_curve"):
		for _, segment := range in.ReadRefs("segments") {
			piece := m.path(segment.ReadRef("parent_curve"), depth+1, budget)
			if segment.Get("same_sense").ReadFalse() {
				piece = piece.Reversed()
			}
			path = append(path, piece...)
		}
	case in.Is("trimmed_curve"):
		path = m.trimmed(in)
	case in.Is("line"):
		path = geom.Polyline(m.pointAt(in, 0), m.pointAt(in, 1))
	case in.Is("circle"):
		axes := m.ReadAxes(in.ReadRef("position"))
		path = geom.Arc(m.pointAt(in, 0), axes.Origin, axes.Z, 2*math.Pi)
	default:
		in.Fail("only curves made of lines and circular arcs are translated")
	}
	if len(path) == 0 || *budget < 0 {
		in.Fail("the curve has no pieces, or more than %d", mostLegs)
	}
	if in.Store.Failed() {
		return geom.Polyline(geom.Vec{}, geom.X)
	}
	return path
}

func (m *Model) trimmed(in store.Instance) geom.Path {
	basis := in.ReadRef("basis_curve")
	end := func(name string) (point geom.Vec) {
		found := false
		for v := range in.Get(name).ReadItems() {
			if !v.Bare().IsNumber() {
				return m.ReadPoint(v)
			}
			point, found = m.pointAt(basis, v.Bare().ReadNumber()), true
		}
		if !found {
			in.Get(name).Fail("a point or a parameter")
		}
		return point
	}
	from, to := end("trim_1"), end("trim_2")
	if basis.Is("line") {
		return geom.Polyline(from, to)
	}
	if !basis.Is("circle") {
		in.Fail("only lines and circles can be trimmed")
		return nil
	}
	axes, radius := m.ReadAxes(basis.ReadRef("position")), basis.Get("radius").ReadSize()
	if in.Get("sense_agreement").ReadFalse() {
		axes.Y, axes.Z = axes.Y.Scale(-1), axes.Z.Scale(-1)
	}
	a, b := axes.LocalPoint(from), axes.LocalPoint(to)
	if max(math.Abs(a.Length()/radius-1), math.Abs(b.Length()/radius-1)) > 0.02 {
		in.Fail("its ends are not on its circle")
		return nil
	}
	angle := math.Mod(math.Atan2(b.Y, b.X)-math.Atan2(a.Y, a.X)+4*math.Pi, 2*math.Pi)
	if from.Distance(to) < m.Fine.Tolerance {
		angle = 2 * math.Pi
	}
	path := geom.Arc(from, axes.Origin, axes.Z, angle)
	path[len(path)-1].To = to // where the next curve starts, whatever the rounding
	return path
}

func (m *Model) pointAt(in store.Instance, parameter float64) geom.Vec {
	switch {
	case in.Is("line"):
		vector := in.ReadRef("dir")
		reach := vector.Get("magnitude").ReadLength() * parameter
		if math.Abs(reach) > store.FarthestMM*m.Units.MM() {
			in.Fail("a point on it lies beyond 10,000 km")
			reach = 0
		}
		return readCoordinates(in.Get("pnt"), store.Value.ReadLength).Add(ReadDirection(vector.Get("orientation"), geom.X).Scale(reach))
	case in.Is("circle"):
		return m.ReadAxes(in.ReadRef("position")).Point(geom.X.Turn(geom.Z, parameter).Scale(in.Get("radius").ReadSize()))
	case in.Is("polyline"):
		var points []geom.Vec
		for v := range in.Get("points").ReadItems() {
			points = append(points, readCoordinates(v, store.Value.ReadLength))
		}
		if len(points) >= 2 && parameter >= 0 && parameter <= float64(len(points)-1) {
			n := min(int(parameter), len(points)-2)
			return points[n].Toward(points[n+1], parameter-float64(n))
		}
	}
	in.Fail("it has no point at parameter %.6g that can be translated", parameter)
	return geom.Vec{}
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
		corner := func(u, v string) geom.Vec {
			return plane.Point(geom.V(in.Get(u).ReadLength(), in.Get(v).ReadLength(), 0))
		}
		paths = []geom.Path{geom.Polyline(corner("u1", "v1"), corner("u2", "v1"), corner("u2", "v2"), corner("u1", "v2"), corner("u1", "v1"))}
	}
	if len(paths) == 0 {
		in.Fail("only flat surfaces with a boundary are translated")
		return []geom.Path{geom.Polyline(geom.Vec{}, geom.X, geom.Y)}, geom.World
	}
	return paths, plane
}

// ReadRegion projects closed paths onto a frame's x-y plane, and checks them. The largest is the outer one.
func (m *Model) ReadRegion(in store.Instance, paths []geom.Path, plane geom.Frame) geom.Region {
	tolerance := m.Fine.Tolerance
	loops := make([]geom.Loop, len(paths))
	for n, path := range paths {
		if loops[n] = path.Loop(plane, 5*tolerance); math.Abs(loops[n].Area()) > math.Abs(loops[0].Area()) {
			loops[0], loops[n] = loops[n], loops[0]
		}
	}
	return m.CheckRegion(in, geom.NewRegion(loops...))
}

// CheckRegion returns the region if it is sound. After a fault it is a unit square, which keeps arithmetic finite.
func (m *Model) CheckRegion(in store.Instance, region geom.Region) geom.Region {
	if !in.Store.Failed() {
		in.Check(region.Check(2 * m.Fine.Tolerance))
	}
	if in.Store.Failed() {
		return geom.NewRegion(geom.Rectangle(geom.Point{}, geom.P(1, 1)))
	}
	return region
}
