package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Limits on a curve, which composites could otherwise multiply without end.
const (
	MostNesting = 64
	mostLegs    = 100_000
)

// Path reads a curve made of lines and circular arcs.
func (in Instance) Path() geom.Path {
	budget := mostLegs
	return in.path(0, &budget)
}

func (in Instance) path(depth int, budget *int) (path geom.Path) {
	if *budget--; depth > MostNesting || *budget < 0 {
		in.Fail("the curve contains itself, or has more than %d pieces", mostLegs)
	}
	switch {
	case in.Model.Failed():
	case in.Is("polyline"):
		path = geom.Polyline(in.Get("points").Points()...)
		*budget -= len(path)
	case in.Is("surface_curve"):
		path = in.Ref("curve_3d").path(depth+1, budget)
	case in.Is("composite_curve"):
		for _, segment := range in.Refs("segments") {
			piece := segment.Ref("parent_curve").path(depth+1, budget)
			if segment.Get("same_sense").False() {
				piece = piece.Reversed()
			}
			path = append(path, piece...)
		}
	case in.Is("trimmed_curve"):
		path = in.trimmed()
	case in.Is("line"):
		path = geom.Polyline(in.pointAt(0), in.pointAt(1))
	case in.Is("circle"):
		axes := in.Ref("position").Axes()
		path = geom.Arc(in.pointAt(0), axes.Origin, axes.Z, 2*math.Pi)
	default:
		in.Fail("only curves made of lines and circular arcs are translated")
	}
	if len(path) == 0 || *budget < 0 {
		in.Fail("the curve has no pieces, or more than %d", mostLegs)
	}
	if in.Model.Failed() {
		return geom.Polyline(geom.Vec{}, geom.X)
	}
	return path
}

func (in Instance) trimmed() geom.Path {
	basis := in.Ref("basis_curve")
	end := func(name string) (point geom.Vec) {
		found := false
		for v := range in.Get(name).Items() {
			if !v.Bare().IsNumber() {
				return v.Point()
			}
			point, found = basis.pointAt(v.Bare().Number()), true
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
	axes, radius := basis.Ref("position").Axes(), basis.Get("radius").Size()
	if in.Get("sense_agreement").False() {
		axes.Y, axes.Z = axes.Y.Scale(-1), axes.Z.Scale(-1)
	}
	a, b := axes.LocalPoint(from), axes.LocalPoint(to)
	if max(math.Abs(a.Length()/radius-1), math.Abs(b.Length()/radius-1)) > 0.02 {
		in.Fail("its ends are not on its circle")
		return nil
	}
	angle := math.Mod(math.Atan2(b.Y, b.X)-math.Atan2(a.Y, a.X)+4*math.Pi, 2*math.Pi)
	if from.Distance(to) < in.Model.Fine.Tolerance {
		angle = 2 * math.Pi
	}
	path := geom.Arc(from, axes.Origin, axes.Z, angle)
	path[len(path)-1].To = to // where the next curve starts, whatever the rounding
	return path
}

func (in Instance) pointAt(parameter float64) geom.Vec {
	switch {
	case in.Is("line"):
		vector := in.Ref("dir")
		reach := vector.Get("magnitude").Length() * parameter
		if math.Abs(reach) > farthestMM*in.Model.Units.MM() {
			in.Fail("a point on it lies beyond 10,000 km")
			reach = 0
		}
		return in.Get("pnt").coordinates(Value.Length).Add(vector.Get("orientation").Direction(geom.X).Scale(reach))
	case in.Is("circle"):
		return in.Ref("position").Axes().Point(geom.X.Turn(geom.Z, parameter).Scale(in.Get("radius").Size()))
	case in.Is("polyline"):
		var points []geom.Vec
		for v := range in.Get("points").Items() {
			points = append(points, v.coordinates(Value.Length))
		}
		if len(points) >= 2 && parameter >= 0 && parameter <= float64(len(points)-1) {
			n := min(int(parameter), len(points)-2)
			return points[n].Toward(points[n+1], parameter-float64(n))
		}
	}
	in.Fail("it has no point at parameter %.6g that can be translated", parameter)
	return geom.Vec{}
}

// Boundaries reads the edges of a flat bounded surface, and the plane that the surface says it lies in.
func (in Instance) Boundaries() (paths []geom.Path, plane geom.Frame) {
	switch {
	case in.Is("curve_bounded_surface"):
		plane = in.Ref("basis_surface").Plane()
		for _, boundary := range in.Refs("boundaries") {
			paths = append(paths, boundary.Path())
		}
	case in.Is("rectangular_trimmed_surface"):
		plane = in.Ref("basis_surface").Plane()
		corner := func(u, v string) geom.Vec { return plane.Point(geom.V(in.Get(u).Length(), in.Get(v).Length(), 0)) }
		paths = []geom.Path{geom.Polyline(corner("u1", "v1"), corner("u2", "v1"), corner("u2", "v2"), corner("u1", "v2"), corner("u1", "v1"))}
	}
	if len(paths) == 0 {
		in.Fail("only flat surfaces with a boundary are translated")
		return []geom.Path{geom.Polyline(geom.Vec{}, geom.X, geom.Y)}, geom.World
	}
	return paths, plane
}

// Region projects closed paths onto a frame's x-y plane, and checks them. The largest is the outer one.
func (in Instance) Region(paths []geom.Path, plane geom.Frame) geom.Region {
	tolerance := in.Model.Fine.Tolerance
	loops := make([]geom.Loop, len(paths))
	for n, path := range paths {
		if loops[n] = path.Loop(plane, 5*tolerance); math.Abs(loops[n].Area()) > math.Abs(loops[0].Area()) {
			loops[0], loops[n] = loops[n], loops[0]
		}
	}
	return in.Checked(geom.NewRegion(loops...))
}

// Checked returns the region if it is sound. After a fault it is a unit square, which keeps arithmetic finite.
func (in Instance) Checked(region geom.Region) geom.Region {
	if !in.Model.Failed() {
		in.Check(region.Check(2 * in.Model.Fine.Tolerance))
	}
	if in.Model.Failed() {
		return geom.NewRegion(geom.Rectangle(geom.Point{}, geom.P(1, 1)))
	}
	return region
}
