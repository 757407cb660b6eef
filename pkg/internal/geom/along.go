package geom

import "math"

// At returns the point and the direction at a distance along the path, or at the end that the distance is beyond.
func (p Path) At(distance float64) (point, tangent Vec) {
	for _, leg := range p {
		length := leg.Length()
		if length > 0 {
			point, tangent = leg.At(min(1, max(0, distance/length)))
			if distance <= length {
				break
			}
		}
		distance -= length
	}
	return point, tangent
}

// nearest returns the share of the way along at which the leg is nearest to a point.
func (l Leg) nearest(point Vec) float64 {
	if l.Angle == 0 {
		way := l.To.Sub(l.From)
		return min(1, max(0, point.Sub(l.From).Dot(way)/way.Dot(way)))
	}
	middle, tangent := l.At(0.5)
	spoke := point.Sub(l.Centre)
	pastMiddle := math.Atan2(spoke.Dot(tangent), spoke.Dot(middle.Sub(l.Centre).Unit()))
	return min(1, max(0, 0.5+pastMiddle/l.Angle))
}

// Nearest returns how far along the path it comes nearest to a point, and how near that is.
func (p Path) Nearest(point Vec) (distance, gap float64) {
	gap = math.Inf(1)
	start := 0.0
	for _, leg := range p {
		if leg.Length() == 0 {
			continue
		}
		share := leg.nearest(point)
		if at, _ := leg.At(share); at.Distance(point) < gap {
			distance = start + share*leg.Length()
			gap = at.Distance(point)
		}
		start += leg.Length()
	}
	return distance, gap
}

// Carry takes the z of a frame at the path's start along for a distance, without twisting, and returns the frame there.
func (p Path) Carry(z Vec, distance float64) Frame {
	_, way := p.At(0)
	for _, leg := range p.Part(0, distance) {
		_, next := leg.At(0)
		corner := way.Cross(next)
		z = z.Turn(corner.Unit(), math.Atan2(corner.Length(), way.Dot(next)))
		z = z.Turn(leg.Axis, leg.Angle)
		_, way = leg.At(1)
	}
	point, tangent := p.At(distance)
	frame, _ := FrameXZ(point, tangent, z)
	return frame
}

// Placed returns the path moved out of a frame.
func (p Path) Placed(f Frame) Path {
	placed := make(Path, len(p))
	for n, l := range p {
		placed[n] = Leg{f.Point(l.From), f.Point(l.To), f.Point(l.Centre), f.Direction(l.Axis), l.Angle}
	}
	return placed
}

// Refitted returns the path with its ends moved to two points, and all between them by a share of each move.
func (p Path) Refitted(start, end Vec) (moved Path) {
	atStart, atEnd := start.Sub(p[0].From), end.Sub(p[len(p)-1].To)
	whole, before := p.Length(), 0.0
	for _, leg := range p {
		at := func(share float64) Vec {
			point, _ := leg.At(share)
			return point.Add(atStart.Toward(atEnd, (before+share*leg.Length())/whole))
		}
		if leg.Angle == 0 {
			moved = append(moved, Leg{From: at(0), To: at(1)})
		} else {
			moved = append(moved, arcThrough(at(0), at(0.5), at(1))...)
		}
		before += leg.Length()
	}
	return moved
}

// arcThrough returns the arc through three points, or a line if they are in one.
func arcThrough(from, between, to Vec) Path {
	a, b := from.Sub(between), to.Sub(between)
	normal := b.Cross(a)
	if normal.Length() <= straightOn*a.Length()*b.Length() {
		return Polyline(from, to)
	}
	toCentre := a.Scale(b.Dot(b)).Sub(b.Scale(a.Dot(a))).Cross(normal).Scale(0.5 / normal.Dot(normal))
	turn := math.Atan2(normal.Length(), -a.Dot(b)) // between the two chords, which is half of the arc's
	return Arc(from, between.Add(toCentre), normal.Unit(), 2*turn)
}
