package geom

import "math"

// Box is an axis-aligned box.
type Box struct{ Min, Max Vec }

// NoBox holds nothing.
var NoBox = Box{Vec{math.Inf(1), math.Inf(1), math.Inf(1)}, Vec{math.Inf(-1), math.Inf(-1), math.Inf(-1)}}

// With returns the box grown to hold the points.
func (b Box) With(points ...Vec) Box {
	for _, p := range points {
		widen(&b.Min.X, &b.Max.X, p.X)
		widen(&b.Min.Y, &b.Max.Y, p.Y)
		widen(&b.Min.Z, &b.Max.Z, p.Z)
	}
	return b
}

// widen stretches an interval to hold v. It is faster than min and max, which also handle NaN and signed zeros.
func widen(low, high *float64, v float64) {
	if v < *low {
		*low = v
	}
	if v > *high {
		*high = v
	}
}

// Meets tells whether the boxes overlap or come within gap of each other. A negative gap demands that much overlap.
func (b *Box) Meets(other *Box, gap float64) bool {
	return b.Min.X <= other.Max.X+gap && other.Min.X <= b.Max.X+gap && b.Min.Y <= other.Max.Y+gap &&
		other.Min.Y <= b.Max.Y+gap && b.Min.Z <= other.Max.Z+gap && other.Min.Z <= b.Max.Z+gap
}

func (b Box) Size() Vec   { return b.Max.Sub(b.Min) }
func (b Box) Centre() Vec { return b.Min.Toward(b.Max, 0.5) }

// Placed returns the box that holds this one when it stands in a frame.
func (b Box) Placed(frame Frame) Box {
	size := b.Size()
	var half Vec
	for _, edge := range [...]Vec{frame.X.Scale(size.X), frame.Y.Scale(size.Y), frame.Z.Scale(size.Z)} {
		half = half.Add(Vec{math.Abs(edge.X), math.Abs(edge.Y), math.Abs(edge.Z)}.Scale(0.5))
	}
	centre := frame.Point(b.Centre())
	return Box{centre.Sub(half), centre.Add(half)}
}
