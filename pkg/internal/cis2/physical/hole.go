package physical

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// holes cuts a hole at each point of its layout, along the feature's x.
func (c *cutter) holes(f feature) {
	if c.omitHoles {
		return
	}
	profile, trace := c.holeProfile(f), c.holeTrace(f)
	for _, frame := range c.layout(f) {
		if c.store.Failed() {
			return
		}
		frame = frame.Place(trace.frame)
		bounds := profile.Region[0].Bounds()
		radius := max(bounds.Size().X, bounds.Size().Y) / 2
		spans := c.spansAt(f, frame, profile)
		from, to, through := c.holeExtent(f, spans, trace.depth, radius)
		hole := body.Extrusion(profile, frame.Place(body.Across), from, to)
		if through && c.flat && math.Abs(hole.Frame.Z.Dot(c.pieces[0].Frame.Z)) > 1-1e-10 && len(c.through) < mostCuts {
			c.through = append(c.through, hole)
		} else {
			c.add(f, hole)
		}
	}
}

// spansAt finds the material along a hole's axis or, if the axis misses the part, along its rim.
func (c *cutter) spansAt(f feature, frame geom.Frame, profile *body.Profile) []solid.Span {
	spans := c.probe(f).Spans(frame.Origin, frame.X, c.model.Fine.Tolerance)
	if len(spans) > 0 {
		return spans
	}
	for _, p := range profile.Region[0].Flatten(8) {
		if spans := c.probe(f).Spans(frame.Point(geom.V(0, p.X, p.Y).Scale(0.99)), frame.X, c.model.Fine.Tolerance); len(spans) > 0 {
			return spans
		}
	}
	return nil
}

func (c *cutter) holeProfile(f feature) *body.Profile {
	switch {
	case f.Is("feature_volume_hole_circular"):
		return body.Disc(2 * f.Get("hole_radius").ReadSize())
	case f.Is("feature_volume_hole_rectangular"):
		f.located.Note(note.CutMeaning, "a slot or rectangular hole has its length along the feature's y, and is centred on its point")
		return body.Outline(geom.RoundedRectangle(f.Get("hole_length").ReadSize(), f.Get("hole_height").ReadSize(), f.Get("fillet_radius").ReadOptionalSize()))
	case f.Is("feature_volume_hole_slotted_curved"):
		f.located.Note(note.CutMeaning, "a curved slot has its middle on its point, runs along the feature's y, and bends toward -z")
		return &body.Profile{Region: c.model.CheckRegion(f.Instance, curvedSlot(f.Get("slot_height").ReadSize(), f.Get("curve_radius").ReadSize(), math.Abs(f.Get("sector_angle").ReadNumber())))}
	}
	f.located.Note(note.CutMeaning, "a slot or rectangular hole has its length along the feature's y, and is centred on its point")
	length, height := f.Get("slot_length").ReadSize(), f.Get("slot_height").ReadSize()
	if math.Abs(length-height) < 20*c.model.Fine.Tolerance {
		return body.Disc(height)
	}
	return body.Outline(geom.RoundedRectangle(length, height, min(length, height)/2))
}

func curvedSlot(height, radius, angle float64) geom.Region {
	angle = min(max(angle, 1e-3), 6)
	at := func(r, turn float64) geom.Point { return geom.P(0, r).Turn(turn).Sub(geom.P(0, radius)) }
	outer, inner, bulge := radius+height/2, radius-height/2, math.Tan(angle/4)
	return geom.NewRegion(geom.Loop{
		{Point: at(outer, -angle/2), Bulge: bulge}, {Point: at(outer, angle/2), Bulge: 1},
		{Point: at(inner, angle/2), Bulge: -bulge}, {Point: at(inner, -angle/2), Bulge: 1},
	})
}

// trace is where a hole starts and which way it runs, within the feature's frame. Its depth is 0 if none is given.
type trace struct {
	frame geom.Frame
	depth float64
}

func (c *cutter) holeTrace(f feature) trace {
	t := trace{frame: geom.World, depth: f.Get("penetration_depth").ReadOptionalSize()}
	curve := f.ReadOptionalRef("feature_trace")
	if !curve.Exists() {
		return t
	}
	path := c.model.ReadPath(curve)
	start, way := path[0].From, path[len(path)-1].To.Sub(path[0].From)
	if way.Length() < 10*c.model.Fine.Tolerance || path.Length() > 1.001*way.Length() {
		f.Fail("its trace is not a straight line with a length")
		return t
	}
	if t.frame.Origin = start; t.depth == 0 {
		t.depth = way.Length()
	}
	if math.Abs(way.Unit().X) < 1-1e-9 {
		t.frame = geom.Upright(start, way)
	}
	return t
}

// holeExtent decides from where to where a hole is cut. The sign of its trace cannot be trusted, so it goes to the
// side that has more material. An end that is all but at a surface is carried clear of it.
func (c *cutter) holeExtent(f feature, spans []solid.Span, depth, radius float64) (from, to float64, through bool) {
	if depth == 0 {
		from, to = c.wallsExtent(f, spans)
	} else if material(spans, -depth, 0) > material(spans, 0, depth)+c.model.Fine.Tolerance {
		from = -depth
	} else {
		to = depth
	}
	if material(spans, from, to) == 0 {
		f.located.Note(note.CutDoubtful, "a hole meets no material within its depth")
		return from, max(to, from+c.mm), false
	}
	// A sloped or round face is not where its nominal thickness says.
	slack := func(slope float64) float64 { return c.mm/2 + min(slope*3, 0.35)*(to-from) }
	clearance := func(slope float64) float64 { return c.mm + radius*min(2*slope, 1) }
	first := slices.IndexFunc(spans, func(s solid.Span) bool { return s.To > from+min(c.mm/2, (s.To-s.From)/2) })
	last := slices.IndexFunc(spans, func(s solid.Span) bool { return s.From >= to-min(c.mm/2, (s.To-s.From)/2) }) - 1
	if last < -1 {
		last = len(spans) - 1
	}
	if first < 0 || last < first {
		return from, to, false
	}
	entry, exit := spans[first], spans[last]
	entered, exited := from-entry.From <= slack(entry.FromSlope), exit.To-to <= slack(exit.ToSlope)
	if entered {
		from = entry.From - clearance(entry.FromSlope)
	}
	if exited {
		to = exit.To + clearance(exit.ToSlope)
	}
	return from, to, entered && exited
}

// wallsExtent is for a hole without a depth: it passes as many walls as its limit says, or else one.
func (c *cutter) wallsExtent(f feature, spans []solid.Span) (from, to float64) {
	f.located.Note(note.CutMeaning, "a hole without a depth passes as many thicknesses as its limit says, or else one")
	walls := int(min(max(f.Get("penetration_limit").ReadNumberOr(1), 1), 100))
	ahead := slices.IndexFunc(spans, func(s solid.Span) bool { return s.To > c.mm/2 })
	switch {
	case len(spans) == 0:
		return 0, 0
	case ahead < 0:
		return spans[max(len(spans)-walls, 0)].From, spans[len(spans)-1].To
	}
	return spans[ahead].From, spans[min(ahead+walls, len(spans))-1].To
}

func material(spans []solid.Span, from, to float64) (length float64) {
	for _, span := range spans {
		length += max(0, min(span.To, to)-max(span.From, from))
	}
	return length
}

// punch makes the holes through a flat sheet voids of its outline, which every receiver draws rightly. If any of
// them meets an edge or another, they are cut like any other hole.
func (c *cutter) punch() {
	if len(c.through) == 0 {
		return
	}
	sheet, clearance := c.pieces[0], c.mm/10
	region := slices.Clone(sheet.Profile.Region)
	flat := func(v geom.Vec) geom.Point { return geom.P(v.X, v.Y) }
	for _, hole := range c.through {
		frame := sheet.Frame.Local(hole.Frame)
		outline := hole.Profile.Region.Placed(geom.Placement{Origin: flat(frame.Origin), X: flat(frame.X), Y: flat(frame.Y)})[0]
		size := outline.Bounds().Size()
		region, clearance = append(region, outline.Reversed()), max(clearance, min(size.X, size.Y)/200) // more than its chords hide
	}
	if region.Check(clearance) != nil {
		c.shape.Cuts = append(c.shape.Cuts, c.through...)
		return
	}
	sheet.Profile = &body.Profile{Region: region}
	c.shape = &body.Body{Pieces: []body.Piece{sheet}, Cuts: c.shape.Cuts}
}
