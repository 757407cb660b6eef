package physical

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// course is where a hole starts and which way it runs, within the feature's frame.
type course struct {
	frame geom.Frame // The hole runs along its x.
	depth float64    // 0 if none is given
}

func (c *cutter) readCourse(f feature) course {
	const (
		mostDetour = 1.001    // a straight trace's length over the distance between its ends
		parallel   = 1 - 1e-9 // as a cosine
	)
	found := course{frame: geom.World, depth: f.optionalSize("penetration_depth")}
	trace := f.described.ReadOptionalRef("feature_trace")
	if !trace.Exists() {
		return found
	}
	path := c.model.ReadPath(trace)
	start := path[0].From
	way := path[len(path)-1].To.Sub(start)
	if way.Length() < c.model.ShortestEdge() || path.Length() > mostDetour*way.Length() {
		f.described.Fail("its trace is not a straight line with a length")
		return found
	}
	found.depth = cmp.Or(found.depth, way.Length())
	found.frame.Origin = start
	if math.Abs(way.Unit().X) < parallel {
		found.frame = geom.Upright(start, way)
	}
	return found
}

// holeExtent decides from where to where a hole is cut. An end that is all but at a surface is carried clear of it.
func (c *cutter) holeExtent(f feature, spans []solid.Span, depth, radius float64) (from, to float64, through bool) {
	from, to = c.statedExtent(f, spans, depth)
	if materialBetween(spans, from, to) == 0 {
		f.located.Note(note.CutDoubtful, "a hole meets no material within its depth")
		return from, max(to, from+c.mm), false
	}
	walls := c.wallsBetween(spans, from, to)
	if len(walls) == 0 {
		return from, to, false
	}
	entry, exit := walls[0], walls[len(walls)-1]
	opensAtEntry := entry.From >= from-c.thickestSkin(entry.FromSlope, to-from)
	opensAtExit := exit.To <= to+c.thickestSkin(exit.ToSlope, to-from)
	if opensAtEntry {
		from = entry.From - c.clearance(entry.FromSlope, radius)
	}
	if opensAtExit {
		to = exit.To + c.clearance(exit.ToSlope, radius)
	}
	return from, to, opensAtEntry && opensAtExit
}

// statedExtent returns the ends of a hole as the source gives them. The sign of its trace cannot be trusted, so it
// goes to the side that has more material.
func (c *cutter) statedExtent(f feature, spans []solid.Span, depth float64) (from, to float64) {
	switch {
	case depth == 0:
		return c.wallsExtent(f, spans)
	case materialBetween(spans, -depth, 0) > materialBetween(spans, 0, depth)+c.tolerance:
		return -depth, 0
	}
	return 0, depth
}

// wallsExtent is for a hole without a depth: it passes as many walls as its limit says, or else one.
func (c *cutter) wallsExtent(f feature, spans []solid.Span) (from, to float64) {
	const mostWalls = 100 // only to keep the number within an int
	f.located.Note(note.CutMeaning, "a hole without a depth passes as many thicknesses as its limit says, or else one")
	limit := f.described.Get("penetration_limit").ReadNumberOr(1)
	count := int(min(max(limit, 1), mostWalls))
	if len(spans) == 0 {
		return 0, 0
	}
	first := slices.IndexFunc(spans, func(s solid.Span) bool { return s.To > c.graze() })
	if first < 0 { // All the material is behind it.
		first = max(len(spans)-count, 0)
	}
	walls := spans[first:min(first+count, len(spans))]
	return walls[0].From, walls[len(walls)-1].To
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

// thickestSkin returns how much a hole of some depth may leave at a face, and still be meant to open there.
func (c *cutter) thickestSkin(faceSlope, depth float64) float64 {
	// A sloped or round face is not where its nominal thickness says: a flange of slope 1 in 6 is a third off.
	const sharePerSlope, mostShare = 3, 0.35
	return c.graze() + min(faceSlope*sharePerSlope, mostShare)*depth
}

// clearance returns how far past a face a hole's axis goes, so that its rim is clear too.
func (c *cutter) clearance(faceSlope, radius float64) float64 {
	const safety = 2 // A round face grows steeper toward the rim.
	return c.mm + radius*min(safety*faceSlope, 1)
}

func materialBetween(spans []solid.Span, from, to float64) (length float64) {
	for _, span := range spans {
		length += max(0, min(span.To, to)-max(span.From, from))
	}
	return length
}
