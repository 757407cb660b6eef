package geom

import "math"

// Leg is a straight line or, if Angle is not 0, an arc of at most half a turn about Axis through Centre.
type Leg struct {
	From, To     Vec
	Centre, Axis Vec
	Angle        float64
}

// Path is a run of legs.
type Path []Leg

// Polyline returns the straight legs that join the points.
func Polyline(points ...Vec) Path {
	path := make(Path, 0, len(points))
	for n := 1; n < len(points); n++ {
		path = append(path, Leg{From: points[n-1], To: points[n]})
	}
	return path
}

// Arc returns the path of a point that turns about a unit axis through a centre.
func Arc(from, centre, axis Vec, angle float64) Path {
	if angle < 0 {
		axis, angle = axis.Scale(-1), -angle
	}
	if angle > math.Pi+straightOn {
		first := Arc(from, centre, axis, angle/2)
		return append(first, Arc(first[len(first)-1].To, centre, axis, angle/2)...)
	}
	to := centre.Add(from.Sub(centre).Turn(axis, angle))
	return Path{{From: from, To: to, Centre: centre, Axis: axis, Angle: angle}}
}

// Length returns the exact length.
func (l Leg) Length() float64 {
	if l.Angle == 0 {
		return l.From.Distance(l.To)
	}
	return l.Angle * l.From.Distance(l.Centre)
}

// At returns the point and the direction a share t of the way along.
func (l Leg) At(t float64) (point, tangent Vec) {
	if l.Angle == 0 {
		return l.From.Toward(l.To, t), l.To.Sub(l.From).Unit()
	}
	spoke := l.From.Sub(l.Centre).Turn(l.Axis, l.Angle*t)
	return l.Centre.Add(spoke), l.Axis.Cross(spoke).Unit()
}

// Length returns the exact length.
func (p Path) Length() (length float64) {
	for _, leg := range p {
		length += leg.Length()
	}
	return length
}

// Reversed returns the path run the other way.
func (p Path) Reversed() Path {
	reversed := make(Path, len(p))
	for n, l := range p {
		reversed[len(p)-1-n] = Leg{l.To, l.From, l.Centre, l.Axis.Scale(-1), l.Angle}
	}
	return reversed
}

// Part returns what lies between two shares of the way along.
func (l Leg) Part(from, to float64) Leg {
	part := l
	part.Angle *= to - from
	if from != 0 {
		part.From, _ = l.At(from)
	}
	if to != 1 {
		part.To, _ = l.At(to)
	}
	return part
}

// Part returns what lies between two distances along the path, of which the first is the smaller.
func (p Path) Part(from, to float64) (part Path) {
	start := 0.0
	for _, leg := range p {
		length := leg.Length()
		if length > 0 && from < start+length && to > start {
			part = append(part, leg.Part(max(0, (from-start)/length), min(1, (to-start)/length)))
		}
		start += length
	}
	return part
}

// Station is a point of a flattened path, with the path's true directions into it and out of it.
type Station struct{ At, In, Out Vec }

// Chords returns how many chords stand for the leg: so many to a full circle, or more where its radius is so large
// that those would stray from it by over 5,000 tolerances, which is 5 mm in a model.
func (l Leg) Chords(segments int, tolerance float64) int {
	if l.Angle == 0 {
		return 1
	}
	const (
		mostSag    = 5000 // in tolerances
		mostChords = 1000 // enough for half a circle with a radius of 4 km
	)
	// A chord that spans an angle a strays by radius * a * a / 8.
	widest := math.Sqrt(8 * mostSag * tolerance / l.From.Distance(l.Centre))
	count := max(float64(chords(l.Angle, segments)), min(math.Ceil(l.Angle/widest), mostChords))
	return int(max(1, min(count, l.Length()/tolerance)))
}

// Stations flattens each leg into its Chords. Legs shorter than tolerance are passed over.
func (p Path) Stations(segments int, tolerance float64) []Station {
	return p.StationsBy(func(leg Leg) int { return leg.Chords(segments, tolerance) }, tolerance)
}

// StationsBy is like Stations, but asks how many chords each leg gets.
func (p Path) StationsBy(chordsOf func(Leg) int, tolerance float64) []Station {
	stations := make([]Station, 0, len(p)+1)
	for _, leg := range p {
		if len(stations) > 0 && leg.Angle == 0 {
			leg.From = stations[len(stations)-1].At
		}
		if leg.Length() <= tolerance {
			continue
		}
		start, tangent := leg.At(0)
		if len(stations) == 0 {
			stations = append(stations, Station{At: start, In: tangent})
		}
		stations[len(stations)-1].Out = tangent
		steps := chordsOf(leg)
		for step := 1; step <= steps; step++ {
			at, tangent := leg.At(float64(step) / float64(steps))
			stations = append(stations, Station{at, tangent, tangent})
		}
	}
	return stations
}

// Points returns the points of Stations.
func (p Path) Points(segments int, tolerance float64) []Vec {
	stations := p.Stations(segments, tolerance)
	points := make([]Vec, len(stations))
	for n, station := range stations {
		points[n] = station.At
	}
	return points
}

// Loop projects the path onto a frame's x-y plane, and closes its gaps with straight edges.
func (p Path) Loop(plane Frame, tolerance float64) Loop {
	loop := make(Loop, 0, 2*len(p))
	for _, leg := range p {
		sense := math.Round(leg.Axis.Dot(plane.Z)) // 1 anticlockwise, -1 clockwise, 0 seen edge on
		loop = append(loop, Edge{plane.Flat(leg.From), math.Tan(leg.Angle/4) * sense}, Edge{Point: plane.Flat(leg.To)})
	}
	return loop.Cleaned(tolerance)
}
