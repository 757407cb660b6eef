package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Span is a stretch of a line that is in material. The slopes are those of the faces at its ends, against a
// plane square to the line.
type Span struct{ From, To, FromSlope, ToSlope float64 }

// Spans returns where a line passes through the solid, in order. The direction is a unit vector.
func (s *Solid) Spans(origin, direction geom.Vec, tolerance float64) []Span {
	if len(s.lofts) > 0 {
		crossed := func(box *geom.Box) bool { return crosses(box, origin, direction, tolerance) }
		part, err := s.where(crossed, tolerance)
		if err != nil {
			return nil // Cutting there fails in the same way, and says so.
		}
		s = part
	}
	var spans []Span
	for n := range s.cells {
		if span := s.cells[n].span(origin, direction, tolerance/finerThanWeld); span.From < span.To {
			spans = append(spans, span)
		}
	}
	slices.SortFunc(spans, func(a, b Span) int { return cmp.Compare(a.From, b.From) })
	joined := spans[:0]
	for _, span := range spans {
		if last := len(joined) - 1; last < 0 || span.From > joined[last].To+tolerance {
			joined = append(joined, span)
		} else if span.To > joined[last].To {
			joined[last].To, joined[last].ToSlope = span.To, span.ToSlope
		}
	}
	return joined
}

// crosses tells whether a line passes within about gap of a box.
func crosses(box *geom.Box, origin, direction geom.Vec, gap float64) bool {
	for _, axis := range axes { // If it misses, some plane that holds it and an axis misses too.
		centre, spread := planeAt(origin, axis.Cross(direction)).heightOf(box)
		if math.Abs(centre) > spread+gap {
			return false
		}
	}
	return true
}

// span returns where a line passes through the cell. If it misses, the span does not end after it starts.
func (c *cell) span(origin, direction geom.Vec, epsilon float64) Span {
	span := Span{From: math.Inf(-1), To: math.Inf(1)}
	for _, face := range c.faces {
		rate := face.normal.Dot(direction)
		height := face.height(origin)
		at := -height / rate
		switch {
		case math.Abs(rate) < parallel:
			if height > epsilon {
				return Span{}
			}
		case rate < 0 && at > span.From:
			span.From, span.FromSlope = at, tangent(-rate)
		case rate > 0 && at < span.To:
			span.To, span.ToSlope = at, tangent(rate)
		}
	}
	return span
}

// tangent returns that of the angle with this cosine.
func tangent(cosine float64) float64 { return math.Sqrt(max(0, 1-cosine*cosine)) / cosine }
