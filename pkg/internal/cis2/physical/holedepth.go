package physical

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// To stay blind, a hole must leave both so many millimetres and such a share of a wall. With less, the exporter's
// table differs from ours, or gives a tube its design wall.
const skinMM, skinShare = 2, 0.15

// bore is one hole whose extent is being worked out. It runs along its frame's x.
type bore struct {
	feature feature
	frame   geom.Frame
	outline geom.Loop // with the frame's y as X
}

func (b bore) radius() float64 {
	size := b.outline.Bounds().Size()
	return max(size.X, size.Y) / 2
}

// boxBetween returns a box in the part's frame that holds the bore between two points of its axis.
func (b bore) boxBetween(from, to float64) geom.Box {
	box, outline := geom.NoBox, b.outline.Bounds()
	for _, y := range [...]float64{outline.Min.X, outline.Max.X} {
		for _, z := range [...]float64{outline.Min.Y, outline.Max.Y} {
			box = box.With(b.frame.Point(geom.V(from, y, z)), b.frame.Point(geom.V(to, y, z)))
		}
	}
	return box
}

// holeExtent is from where to where a hole is cut.
type holeExtent struct {
	from, to                  float64
	opensAtEntry, opensAtExit bool
}

// extentOf decides how far a hole is cut. An end that is all but at a face is carried just clear of it.
func (c *cutter) extentOf(b bore, given course) holeExtent {
	const levelSlope = 1e-3 // up to which a face is square to the hole
	spans := c.spans(b.feature, b.frame.Origin, b.frame.X)
	if len(spans) == 0 { // Its centre is off the part.
		for spans = range c.rimSpans(b) {
			break
		}
	}
	from, to := c.statedEnds(b.feature, spans, given)
	walls := c.wallsBetween(spans, from, to)
	if len(walls) == 0 || materialBetween(spans, from, to) == 0 {
		return holeExtent{from: from, to: max(to, from+c.mm)}
	}
	entry, exit := walls[0], walls[len(walls)-1]
	extent := holeExtent{from: from, to: to}
	extent.opensAtEntry = c.opens(b, from-entry.From, entry, entry.FromSlope, to-from)
	extent.opensAtExit = c.opens(b, exit.To-to, exit, exit.ToSlope, to-from)
	if extent.opensAtEntry {
		extent.from = entry.From - c.clearance(entry.FromSlope, b.radius())
	}
	if extent.opensAtExit {
		extent.to = exit.To + c.clearance(exit.ToSlope, b.radius())
	}
	c.coverStated(b, &extent, from, to)
	if max(entry.FromSlope, exit.ToSlope) > levelSlope {
		for rim := range c.rimSpans(b) {
			c.clearWalls(&extent, rim, entry, exit, b.radius())
		}
	}
	return extent
}

// rimSpans yields the material along lines just inside a hole's rim, where there is any.
func (c *cutter) rimSpans(b bore) iter.Seq[[]solid.Span] {
	const justInside = 0.99
	return func(yield func([]solid.Span) bool) {
		for _, p := range b.outline.Flatten(roughSegments) {
			onRim := b.frame.Point(geom.V(0, p.X, p.Y).Scale(justInside))
			if spans := c.spans(b.feature, onRim, b.frame.X); len(spans) > 0 && !yield(spans) {
				return
			}
		}
	}
}

// coverStated lengthens a hole to its stated ends where there is material beside its axis, such as a flange beside
// the web that the axis passes.
func (c *cutter) coverStated(b bore, extent *holeExtent, from, to float64) {
	skin := skinMM * c.mm
	if c.meetsMaterial(b, from+c.graze(), extent.from) {
		extent.from = from
		if !c.meetsMaterial(b, from-skin-c.mm, from-skin) {
			extent.from -= skin + c.mm
		}
	}
	if c.meetsMaterial(b, extent.to, to-c.graze()) {
		extent.to = to
		if !c.meetsMaterial(b, to+skin, to+skin+c.mm) {
			extent.to += skin + c.mm
		}
	}
}

// meetsMaterial tells whether there is any within a hole's outline, between two points of its axis.
func (c *cutter) meetsMaterial(b bore, from, to float64) bool {
	if to-from < c.model.ShortestEdge() || !c.uncut(b.feature).MayMeet(b.boxBetween(from, to)) {
		return false
	}
	parts := geom.ConvexParts([][]geom.Point{b.outline.Flatten(roughSegments)}, c.tolerance)
	slab := solid.Prism(parts, b.frame.At(geom.V(from, 0, 0)).Place(body.Across), to-from)
	removed, err := c.uncut(b.feature).Removed([]*solid.Solid{slab}, c.tolerance)
	b.feature.described.Check(err)
	return err == nil && removed[0] > c.tolerance*b.outline.Area()
}

// clearWalls carries a hole's open ends through their walls on a line of its rim, where a round or sloping wall has
// fallen away from the axis.
func (c *cutter) clearWalls(extent *holeExtent, rim []solid.Span, entry, exit solid.Span, radius float64) {
	nearest := func(wall solid.Span) solid.Span {
		apart := func(s solid.Span) float64 { return math.Abs(s.From + s.To - wall.From - wall.To) }
		return slices.MinFunc(rim, func(a, b solid.Span) int { return cmp.Compare(apart(a), apart(b)) })
	}
	// A face that is farther off than this belongs to another wall, such as the web below a flange.
	reach := func(slope float64) float64 { return c.mm + radius*(1+slope) }
	face := nearest(entry).From
	if extent.opensAtEntry && face < extent.from && entry.From-face < reach(entry.FromSlope) {
		extent.from = face - c.rimClearance(radius)
	}
	face = nearest(exit).To
	if extent.opensAtExit && face > extent.to && face-exit.To < reach(exit.ToSlope) {
		extent.to = face + c.rimClearance(radius)
	}
}

// rimClearance returns how far past a face on its rim a hole goes: the rim has points between those that are probed.
func (c *cutter) rimClearance(radius float64) float64 {
	const share = 0.25 // of the radius
	return c.mm + share*radius
}

// opens tells whether a hole of some depth that would leave a skin on a face of a wall is meant to open there.
func (c *cutter) opens(b bore, skin float64, wall solid.Span, faceSlope, depth float64) bool {
	// A sloped or round face is not where its nominal thickness says: a flange of slope 1 in 6 is a third off.
	const sharePerSlope, mostShare = 3, 0.35
	bySlope := c.graze() + min(faceSlope*sharePerSlope, mostShare)*depth
	byWall := max(skinMM*c.mm, skinShare*(wall.To-wall.From)) - c.tolerance
	if skin > max(bySlope, byWall) {
		return false
	}
	return skin <= c.model.ShortestEdge() || c.model.Assume(b.feature.located, assume.HoleSkin) == assume.Through
}

// clearance returns how far past a face a hole's axis goes, so that its rim is clear too.
func (c *cutter) clearance(faceSlope, radius float64) float64 {
	const safety = 2 // A round face grows steeper toward the rim.
	return c.mm + radius*min(safety*faceSlope, 1)
}
