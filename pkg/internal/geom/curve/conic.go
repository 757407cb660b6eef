package curve

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Ellipse returns the curve (a cos t, b sin t) in a frame.
func Ellipse(frame geom.Frame, a, b float64) Curve {
	if a == b {
		return Circle{frame, a}
	}
	return &smooth{
		at:      func(t float64) geom.Vec { return frame.Point(geom.V(a*math.Cos(t), b*math.Sin(t), 0)) },
		limits:  fullTurn,
		corners: []float64{math.Pi / 2, math.Pi, 3 * math.Pi / 2}, // so that the path has the ends of its axes
	}
}

// Parabola returns the curve (focal t², 2 focal t) in a frame.
func Parabola(frame geom.Frame, focal float64) Curve {
	return &smooth{
		at:     func(t float64) geom.Vec { return frame.Point(geom.V(focal*t*t, 2*focal*t, 0)) },
		limits: endless,
		around: func(p geom.Vec) Range { return about(frame.Flat(p).Y / (2 * focal)) },
	}
}

// Hyperbola returns the curve (a cosh t, b sinh t) in a frame.
func Hyperbola(frame geom.Frame, a, b float64) Curve {
	return &smooth{
		at:     func(t float64) geom.Vec { return frame.Point(geom.V(a*math.Cosh(t), b*math.Sinh(t), 0)) },
		limits: endless,
		around: func(p geom.Vec) Range { return about(math.Asinh(frame.Flat(p).Y / b)) },
	}
}

// about returns the range in which to look for a point that is on a curve, or near it, at about parameter t.
func about(t float64) Range { return Range{From: t - 1, To: t + 1} }
