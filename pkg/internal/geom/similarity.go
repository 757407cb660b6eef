package geom

// Similarity is a change of place that keeps shapes: it may move, turn, mirror and scale.
type Similarity struct {
	Axes  Frame // left-handed if it mirrors
	Scale float64
}

// Mirrors tells whether it turns a right hand into a left.
func (s Similarity) Mirrors() bool { return s.Axes.X.Cross(s.Axes.Y).Dot(s.Axes.Z) < 0 }

// Point returns a point's image.
func (s Similarity) Point(p Vec) Vec { return s.Axes.Point(p.Scale(s.Scale)) }

// Original returns the point whose image is p.
func (s Similarity) Original(p Vec) Vec { return s.Axes.LocalPoint(p).Scale(1 / s.Scale) }

// Leg returns a leg's image.
func (s Similarity) Leg(l Leg) Leg {
	axis := s.Axes.Direction(l.Axis)
	if s.Mirrors() {
		axis = axis.Scale(-1)
	}
	return Leg{From: s.Point(l.From), To: s.Point(l.To), Centre: s.Point(l.Centre), Axis: axis, Angle: l.Angle}
}
