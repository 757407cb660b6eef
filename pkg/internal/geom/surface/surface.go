// Package surface holds curved surfaces with the parameters that ISO 10303-42 gives them, and divides a face that lies
// on one into flat facets. It knows neither CIS/2 nor IFC.
package surface

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/curve"
)

// Surface has a point for each pair of parameters, u and v, which a geom.Point holds as X and Y. Its normal is the
// direction of u crossed with that of v.
type Surface struct {
	At func(uv geom.Point) geom.Vec
	// Locate returns the parameters of a point that is on the surface, or near it.
	Locate func(p geom.Vec) geom.Point
	u, v   parameter
}

// parameter describes u or v.
type parameter struct {
	curve.Range
	turns float64 // how many full turns the surface bends through for each unit of it; 0 along a straight line
}

var (
	straight = parameter{Range: curve.Range{From: math.Inf(-1), To: math.Inf(1)}}
	round    = parameter{curve.Range{To: 2 * math.Pi, Closed: true}, 1 / (2 * math.Pi)}
)

// Normal returns the unit normal nearest to a point.
func (s *Surface) Normal(p geom.Vec) geom.Vec {
	const step = 1e-4 // in radians or lengths; the differences are exact to about its square
	uv := s.Locate(p)
	along := func(way geom.Point) geom.Vec { return s.At(uv.Add(way)).Sub(s.At(uv.Sub(way))) }
	return along(geom.P(step, 0)).Cross(along(geom.P(0, step))).Unit()
}

// Plane returns a frame's x-y plane.
func Plane(frame geom.Frame) *Surface {
	at := func(uv geom.Point) geom.Vec { return frame.Point(uv.Vec()) }
	return &Surface{At: at, Locate: frame.Flat, u: straight, v: straight}
}

// revolved returns the surface that a meridian makes about a frame's z, with u as the angle from x. A point of the
// meridian has its radius as X and its height as Y; locate is its inverse.
func revolved(
	frame geom.Frame, v parameter, meridian func(float64) geom.Point, locate func(geom.Point) float64,
) *Surface {
	return &Surface{
		At: func(uv geom.Point) geom.Vec {
			p := meridian(uv.Y)
			sin, cos := math.Sincos(uv.X)
			return frame.Point(geom.V(p.X*cos, p.X*sin, p.Y))
		},
		Locate: func(p geom.Vec) geom.Point {
			p = frame.LocalPoint(p)
			return geom.P(math.Atan2(p.Y, p.X), locate(geom.P(math.Hypot(p.X, p.Y), p.Z)))
		},
		u: round,
		v: v,
	}
}

// Cone returns the surface about a frame's z that has a radius at its origin, and widens by a slope. With a slope of 0
// it is a cylinder. Its v is the height.
func Cone(frame geom.Frame, radius, slope float64) *Surface {
	v := straight
	if slope > 0 {
		v.From = -radius / slope
	} else if slope < 0 {
		v.To = -radius / slope
	}
	meridian := func(height float64) geom.Point { return geom.P(radius+slope*height, height) }
	locate := func(p geom.Point) float64 { return (p.Y + slope*(p.X-radius)) / (1 + slope*slope) }
	return revolved(frame, v, meridian, locate)
}

// Sphere returns the sphere about a frame's origin. Its v is the latitude.
func Sphere(frame geom.Frame, radius float64) *Surface { return Torus(frame, 0, radius) }

// Torus returns the ring about a frame's z. Its v is the angle round the tube, from the outside upward. If the tube
// reaches the axis, the surface ends there. A negative major radius then gives the spindle that is left inside.
func Torus(frame geom.Frame, major, minor float64) *Surface {
	v := round
	if minor >= major {
		end := math.Acos(min(-major/minor, 1))
		v.Range = curve.Range{From: -end, To: end}
	}
	meridian := func(angle float64) geom.Point { return geom.P(major, 0).Add(geom.P(minor, 0).Turn(angle)) }
	return revolved(frame, v, meridian, func(p geom.Point) float64 { return math.Atan2(p.Y, p.X-major) })
}
