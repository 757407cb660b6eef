package geom

// Overlap returns the area that two polygons have in common, as convex anticlockwise pieces. Each polygon is its outer
// ring and then its holes, and no piece has a side shorter than tolerance.
func Overlap(a, b [][]Point, tolerance float64) (pieces [][]Point) {
	windows := convexPieces(b, tolerance)
	for _, piece := range convexPieces(a, tolerance) {
		for _, window := range windows {
			if common := clipped(piece, window, tolerance); common != nil {
				pieces = append(pieces, common)
			}
		}
	}
	return pieces
}

// convexPieces is ConvexParts, but leaves a convex polygon whole.
func convexPieces(rings [][]Point, tolerance float64) [][]Point {
	ring := rings[0]
	for n, corner := range ring {
		next, after := ring[(n+1)%len(ring)], ring[(n+2)%len(ring)]
		turnsRight := next.Sub(corner).Unit().Cross(after.Sub(next)) < -tolerance
		if turnsRight || len(rings) > 1 {
			return ConvexParts(rings, tolerance)
		}
	}
	return rings
}

// clipped returns what a convex polygon has within another, or nil.
func clipped(polygon, window []Point, tolerance float64) []Point {
	for n, from := range window {
		polygon = leftOf(polygon, from, window[(n+1)%len(window)].Sub(from))
	}
	if len(polygon) == 0 {
		return nil
	}
	loop := Polygon(polygon...).Cleaned(tolerance)
	if loop.Area() <= tolerance*loop.Perimeter() {
		return nil
	}
	return loop.Flatten(1)
}

// leftOf returns what a convex polygon has to the left of a line.
func leftOf(polygon []Point, origin, way Point) (kept []Point) {
	for n, from := range polygon {
		to := polygon[(n+1)%len(polygon)]
		here, there := way.Cross(from.Sub(origin)), way.Cross(to.Sub(origin))
		if here >= 0 {
			kept = append(kept, from)
		}
		if here*there < 0 {
			kept = append(kept, from.Add(to.Sub(from).Scale(here/(here-there))))
		}
	}
	return kept
}
