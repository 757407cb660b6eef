package geom

import "math"

// Edge is a straight or circular side of a loop, from its Point to that of the next edge. Bulge is the tangent of a
// quarter of its arc's angle, positive anticlockwise, and 0 for a straight edge.
type Edge struct {
	Point
	Bulge float64
}

// Loop is a closed outline.
type Loop []Edge

// Polygon returns a loop of straight edges.
func Polygon(corners ...Point) Loop {
	loop := make(Loop, len(corners))
	for n, corner := range corners {
		loop[n].Point = corner
	}
	return loop
}

// Rectangle returns the loop between two opposite corners.
func Rectangle(a, b Point) Loop { return Polygon(a, Point{b.X, a.Y}, b, Point{a.X, b.Y}) }

// Circle returns a circle about the origin.
func Circle(radius float64) Loop { return Loop{{Point{radius, 0}, 1}, {Point{-radius, 0}, 1}} }

// End returns where the nth edge ends.
func (l Loop) End(n int) Point { return l[(n+1)%len(l)].Point }

// Middle returns the point halfway along the nth edge.
func (l Loop) Middle(n int) Point {
	chord := l.End(n).Sub(l[n].Point)
	return l[n].Add(chord.Scale(0.5)).Sub(chord.Left().Scale(l[n].Bulge / 2))
}

// Arc returns the centre, radius and signed angle of the nth edge, which must bulge.
func (l Loop) Arc(n int) (centre Point, radius, angle float64) {
	bulge, chord := l[n].Bulge, l.End(n).Sub(l[n].Point)
	centre = l[n].Add(chord.Scale(0.5)).Add(chord.Left().Scale((1 - bulge*bulge) / (4 * bulge)))
	return centre, l[n].Sub(centre).Length(), 4 * math.Atan(bulge)
}

// moments returns the signed area and its first moment.
func (l Loop) moments() (area float64, moment Point) {
	for n, edge := range l {
		end := l.End(n)
		triangle := edge.Cross(end) / 2
		area += triangle
		moment = moment.Add(edge.Add(end).Scale(triangle / 3))
		if edge.Bulge != 0 {
			centre, radius, angle := l.Arc(n)
			segment := radius * radius * (angle - math.Sin(angle)) / 2 // between the arc and its chord
			chord := end.Sub(edge.Point)
			aboutCentre := chord.Left().Scale(-chord.Dot(chord) / 12)
			area += segment
			moment = moment.Add(centre.Scale(segment)).Add(aboutCentre)
		}
	}
	return area, moment
}

// Area returns the exact area, which is negative if the loop runs clockwise.
func (l Loop) Area() float64 {
	area, _ := l.moments()
	return area
}

// Perimeter is the loop's length.
func (l Loop) Perimeter() (length float64) {
	for n, edge := range l {
		if edge.Bulge == 0 {
			length += l.End(n).Sub(edge.Point).Length()
		} else {
			_, radius, angle := l.Arc(n)
			length += radius * math.Abs(angle)
		}
	}
	return length
}

// Reversed returns the loop run the other way.
func (l Loop) Reversed() Loop {
	reversed := make(Loop, len(l))
	for n, edge := range l {
		reversed[len(l)-1-n] = Edge{l.End(n), -edge.Bulge}
	}
	return reversed
}

// Bounds returns the exact extent, in the x-y plane.
func (l Loop) Bounds() Box {
	box := NoBox
	for n, edge := range l {
		box = box.With(edge.Vec())
		if edge.Bulge == 0 {
			continue
		}
		centre, radius, _ := l.Arc(n)
		chord := l.End(n).Sub(edge.Point)
		for _, way := range [...]Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
			extreme := centre.Add(way.Scale(radius))
			if onArc := chord.Cross(extreme.Sub(edge.Point))*edge.Bulge < 0; onArc {
				box = box.With(extreme.Vec())
			}
		}
	}
	return box
}

// Flatten replaces arcs by chords, so many to a full circle.
func (l Loop) Flatten(segments int) []Point {
	points := make([]Point, 0, len(l))
	for n, edge := range l {
		points = append(points, edge.Point)
		if edge.Bulge == 0 {
			continue
		}
		centre, _, angle := l.Arc(n)
		steps := chords(angle, segments)
		for step := 1; step < steps; step++ {
			points = append(points, centre.Add(edge.Sub(centre).Turn(angle*float64(step)/float64(steps))))
		}
	}
	return points
}

// Balanced is like Flatten, but sets the new points just outside their arcs, so that the polygon has the loop's area.
func (l Loop) Balanced(segments int) []Point {
	points := make([]Point, 0, len(l))
	for n, edge := range l {
		points = append(points, edge.Point)
		if edge.Bulge == 0 {
			continue
		}
		centre, _, angle := l.Arc(n)
		steps := float64(max(2, chords(angle, segments)))
		// With spokes k times the radius, the fan has the sector's area if 2k + (steps-2)k² equals this.
		sector := angle / math.Sin(angle/steps)
		spoke := edge.Sub(centre).Scale(sector / (1 + math.Sqrt(1+(steps-2)*sector)))
		for step := 1.0; step < steps; step++ {
			points = append(points, centre.Add(spoke.Turn(angle*step/steps)))
		}
	}
	return points
}

// chords returns how many chords an arc gets, at so many to a full circle.
func chords(angle float64, segments int) int {
	const rounding = 1e-6 // so that a quarter circle, computed a little too wide, gets no extra chord
	return max(1, int(math.Ceil(math.Abs(angle)/(2*math.Pi)*float64(segments)-rounding)))
}

// Cleaned returns the loop without edges shorter than tolerance, and without corners where it runs straight on.
func (l Loop) Cleaned(tolerance float64) Loop {
	distinct := l.withoutShortEdges(tolerance)
	for n, edge := range distinct {
		if rise := math.Abs(edge.Bulge) * distinct.End(n).Sub(edge.Point).Length() / 2; rise < tolerance {
			distinct[n].Bulge = 0
		}
	}
	var kept Loop
	for n, edge := range distinct {
		before := distinct[(n+len(distinct)-1)%len(distinct)]
		in, out := edge.Sub(before.Point), distinct.End(n).Sub(edge.Point)
		turns := in.Dot(out) < 0 || math.Abs(in.Cross(out)) > straightOn*in.Dot(out)
		if turns || edge.Bulge != 0 || before.Bulge != 0 {
			kept = append(kept, edge)
		}
	}
	return kept
}

func (l Loop) withoutShortEdges(tolerance float64) (kept Loop) {
	for _, edge := range l {
		if last := len(kept) - 1; last >= 0 && edge.Sub(kept[last].Point).Length() <= tolerance {
			kept[last].Bulge = edge.Bulge
		} else {
			kept = append(kept, edge)
		}
	}
	for len(kept) > 1 && kept[0].Sub(kept[len(kept)-1].Point).Length() <= tolerance {
		kept = kept[:len(kept)-1]
	}
	return kept
}
