package solid

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// mostWork bounds the clips of one operation, so that a tangle of cuts fails in about a second.
const mostWork = 2_000_000

var errTooIntricate = errors.New("its cuts are too intricate")

// Solid is a union of convex cells that do not overlap.
type Solid struct {
	Box   geom.Box
	cells []cell
}

func ofCells(cells []cell) *Solid {
	s := &Solid{Box: geom.NoBox, cells: cells}
	for _, c := range cells {
		s.Box = s.Box.With(c.box.Min, c.box.Max)
	}
	return s
}

// Prism sweeps convex polygons, as geom.ConvexParts gives them, along a frame's z.
func Prism(parts [][]geom.Point, frame geom.Frame, depth float64) *Solid {
	cells := make([]cell, len(parts))
	for n, part := range parts {
		cells[n] = prismCell(part, frame, depth)
	}
	return ofCells(cells)
}

// HalfSpace is what lies on the +z side of a frame, as far as it matters within a box.
func HalfSpace(frame geom.Frame, within geom.Box) *Solid {
	centre, r := frame.LocalPoint(within.Centre()), within.Size().Length()
	square := []geom.Point{geom.P(-r, -r), geom.P(r, -r), geom.P(r, r), geom.P(-r, r)}
	return Prism([][]geom.Point{square}, frame.At(geom.V(centre.X, centre.Y, 0)), max(centre.Z, 0)+r)
}

// Union takes solids that do not overlap as one.
func Union(solids ...*Solid) *Solid {
	var cells []cell
	for _, s := range solids {
		cells = append(cells, s.cells...)
	}
	return ofCells(cells)
}

// Enclosed finds the cells inside any mesh, by dividing space along its faces.
func Enclosed(mesh *Mesh, tolerance float64) (*Solid, error) {
	type job struct {
		space    cell
		boundary []polygon
	}
	epsilon, box := tolerance/finerThanWeld, mesh.Bounds()
	around := HalfSpace(geom.World.At(box.Min.Sub(box.Size())), box).cells[0]
	jobs, work := []job{{around, mesh.polygons(epsilon)}}, 0
	var cells []cell
	for len(jobs) > 0 {
		next := jobs[len(jobs)-1]
		jobs = jobs[:len(jobs)-1]
		if work += len(next.boundary) + len(next.space.faces); work > 5*mostWork {
			return nil, errTooIntricate
		}
		if len(next.boundary) == 0 || next.space.empty() {
			continue
		}
		divider := next.boundary[len(next.boundary)/2].plane
		inner := job{next.space.clip(divider, epsilon), clipAll(next.boundary, divider, epsilon)}
		if len(inner.boundary) == 0 && !inner.space.empty() {
			cells = append(cells, inner.space)
		}
		jobs = append(jobs, inner, job{next.space.clip(divider.flipped(), epsilon), clipAll(next.boundary, divider.flipped(), epsilon)})
	}
	return ofCells(cells), nil
}

func clipAll(polygons []polygon, p plane, epsilon float64) (kept []polygon) {
	for _, face := range polygons {
		inside, outside := p.reach(face.points, epsilon)
		if inside && face.plane != p && face.plane != p.flipped() {
			if outside {
				face.points = p.clip(face.points, epsilon)
			}
			kept = append(kept, face)
		}
	}
	return kept
}

// Volume is that of the facets.
func (s *Solid) Volume() (volume float64) {
	for _, c := range s.cells {
		volume += c.volume()
	}
	return volume
}

// Span is a stretch of a line that is in material. The slopes are those of the faces at its ends, against a
// plane square to the line.
type Span struct{ From, To, FromSlope, ToSlope float64 }

// Spans returns where a line passes through the solid, in order. The direction is a unit vector.
func (s *Solid) Spans(origin, direction geom.Vec, tolerance float64) []Span {
	var spans []Span
	for _, c := range s.cells {
		span := Span{From: math.Inf(-1), To: math.Inf(1)}
		for _, face := range c.faces {
			rate, height := face.normal.Dot(direction), face.height(origin)
			switch at := -height / rate; {
			case math.Abs(rate) < 1e-9:
				if height > tolerance/finerThanWeld {
					span.To = math.Inf(-1)
				}
			case rate < 0 && at > span.From:
				span.From, span.FromSlope = at, math.Sqrt(max(0, 1-rate*rate))/-rate
			case rate > 0 && at < span.To:
				span.To, span.ToSlope = at, math.Sqrt(max(0, 1-rate*rate))/rate
			}
		}
		if span.From < span.To {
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
