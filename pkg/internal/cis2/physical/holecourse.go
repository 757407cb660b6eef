package physical

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// course is where a hole starts, which way it runs and how far, as the source gives it.
type course struct {
	frame    geom.Frame // within the feature's. The hole runs along its x.
	backward bool       // Its trace points toward -x.
	depth    float64    // 0 if none is given
	limit    int        // how many walls it may pass; 0 if that is not given
}

func readDepthAndLimit(f feature) course {
	const mostWalls = 100 // only to keep the number within an int
	found := course{frame: geom.World, depth: f.optionalSize("penetration_depth")}
	if limit := f.described.Get("penetration_limit"); limit.IsSet() {
		found.limit = int(min(max(limit.ReadNumber(), 1), mostWalls))
	}
	return found
}

// readCourse reads a hole's depth, limit and trace. A line has no ends, so it gives no depth.
func (c *cutter) readCourse(f feature) course {
	const (
		mostDetour = 1.001    // a straight trace's length over the distance between its ends
		parallel   = 1 - 1e-9 // as a cosine
	)
	found := readDepthAndLimit(f)
	trace := f.described.ReadOptionalRef("feature_trace")
	if !trace.Exists() {
		return found
	}
	path := c.model.ReadPath(trace)
	start := path[0].From
	way := path[len(path)-1].To.Sub(start)
	switch {
	case trace.Is("line"):
		start, way = lineFromOrigin(path[0])
	case way.Length() < c.model.ShortestEdge() || path.Length() > mostDetour*way.Length():
		f.described.Fail("its trace is not a straight line with a length")
		return found
	case found.depth == 0:
		found.depth = way.Length()
	case math.Abs(found.depth-way.Length()) > c.graze() && c.model.Assume(f.located, assume.HoleDepth) == assume.Trace:
		found.depth = way.Length()
	}
	if math.Abs(way.Unit().X) < parallel {
		found.frame = geom.Upright(start, way)
	} else {
		found.frame.Origin = start
		found.backward = way.X < 0
	}
	return found
}

// statedEnds returns the ends of a hole on an axis with these spans of material, before any skin is taken away.
func (c *cutter) statedEnds(f feature, spans []solid.Span, given course) (from, to float64) {
	backward := c.runsBackward(spans, given)
	if backward != given.backward && c.model.Assume(f.located, assume.HoleDirection) == assume.Trace {
		backward = given.backward
	}
	if !backward {
		return c.endsAhead(f, spans, given)
	}
	from, to = c.endsAhead(f, reversed(spans), given)
	return -to, -from
}

// runsBackward chooses a hole's side. The sign of a trace cannot be trusted, so the material decides where it can.
func (c *cutter) runsBackward(spans []solid.Span, given course) bool {
	if given.depth > 0 {
		return materialBetween(spans, -given.depth, 0) > materialBetween(spans, 0, given.depth)+c.tolerance
	}
	ahead, behind := c.wallsAhead(spans), c.wallsAhead(reversed(spans))
	if len(ahead) == 0 {
		return len(behind) > 0
	}
	startsAtWall := ahead[0].From <= c.graze()
	return given.backward && len(behind) > 0 && !startsAtWall
}

// endsAhead returns the ends of a hole that runs toward +x. It stops at its depth or its limit, whichever is first.
func (c *cutter) endsAhead(f feature, spans []solid.Span, given course) (from, to float64) {
	walls := c.wallsAhead(spans)
	if given.depth > 0 {
		return 0, c.limitedDepth(f, walls, given)
	}
	limit := given.limit
	if limit == 0 && len(walls) > 1 && c.model.Assume(f.located, assume.HoleWalls) == assume.Every {
		limit = len(walls)
	}
	walls = walls[:min(max(limit, 1), len(walls))]
	if len(walls) == 0 {
		return 0, 0
	}
	return walls[0].From, walls[len(walls)-1].To
}

// limitedDepth returns a hole's depth, or less if its limit stops it sooner.
func (c *cutter) limitedDepth(f feature, walls []solid.Span, given course) float64 {
	if given.limit == 0 {
		return given.depth
	}
	byDepth, byLimit := len(c.wallsBetween(walls, 0, given.depth)), min(given.limit, len(walls))
	if byDepth != byLimit {
		f.located.Note(note.CutDoubtful,
			"a hole's depth and its penetration_limit end in different walls; it stops at the nearer")
	}
	if byLimit < byDepth {
		return walls[byLimit-1].To
	}
	return given.depth
}

// wallsAhead returns the spans that reach past the origin.
func (c *cutter) wallsAhead(spans []solid.Span) []solid.Span {
	return c.wallsBetween(spans, 0, math.Inf(1))
}

// reversed returns spans as they are met along the opposite direction.
func reversed(spans []solid.Span) []solid.Span {
	opposite := make([]solid.Span, 0, len(spans))
	for _, s := range slices.Backward(spans) {
		opposite = append(opposite, solid.Span{From: -s.To, To: -s.From, FromSlope: s.ToSlope, ToSlope: s.FromSlope})
	}
	return opposite
}

// graze is how far a hole may reach into a wall by rounding alone.
func (c *cutter) graze() float64 { return c.mm / 2 }

// wallsBetween returns the spans that a hole does more than graze.
func (c *cutter) wallsBetween(spans []solid.Span, from, to float64) []solid.Span {
	graze := func(s solid.Span) float64 { return min(c.graze(), (s.To-s.From)/2) }
	for len(spans) > 0 && spans[0].To <= from+graze(spans[0]) {
		spans = spans[1:]
	}
	if beyond := slices.IndexFunc(spans, func(s solid.Span) bool { return s.From >= to-graze(s) }); beyond >= 0 {
		return spans[:beyond]
	}
	return spans
}

func materialBetween(spans []solid.Span, from, to float64) (length float64) {
	for _, span := range spans {
		length += max(0, min(span.To, to)-max(span.From, from))
	}
	return length
}
