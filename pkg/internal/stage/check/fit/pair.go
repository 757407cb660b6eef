package fit

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// mostOverlaps bounds those that are measured for one part, so that a heap of copies does not take its square in time.
const mostOverlaps = 64

// Meeting is how two parts meet.
type Meeting struct {
	Overlap float64 // the volume that both fill
	// The overlap, as a share of the smaller and of the larger part.
	ShareOfSmaller, ShareOfLarger float64
	// AtAnEnd says that the overlap is where a member runs into the other part, as far as a node or little further.
	AtAnEnd bool

	Contact float64 // the area in which their faces lie on each other
	// SideContact is the contact that is not on the end of a member that bears on another member.
	SideContact float64
}

// Pair is two parts, by their numbers, that overlap or lie on each other.
type Pair struct {
	First, Second int
	Meeting       Meeting
}

// pairKey is the same for pairs of the same types in the same relative place.
type pairKey struct {
	first, second guid.GUID
	origin        [3]int64
	x, z          [3]int32
}

func (g *Gauge) keyOf(first, second *Item, relative geom.Frame) pairKey {
	const stepsPerMM, stepsPerRadian = 100, 1e6 // far finer than the slack, also at the end of a long member
	key := pairKey{first: first.Type.GUID, second: second.Type.GUID}
	origin, x, z := relative.Origin.Array(), relative.X.Array(), relative.Z.Array()
	for n := range origin {
		key.origin[n] = int64(math.Round(origin[n] / g.mm * stepsPerMM))
		key.x[n] = int32(math.Round(x[n] * stepsPerRadian))
		key.z[n] = int32(math.Round(z[n] * stepsPerRadian))
	}
	return key
}

// PairsOf hands over the pairs of a part with the parts that come after it.
func (g *Gauge) PairsOf(m *Model, first int, take func(Pair)) {
	part := m.Parts[first]
	own := g.shapeOf(part)
	if own.volume == 0 {
		return
	}
	overlaps := 0
	for second := range g.PartsNear(m, own.solid.Box.Placed(part.Frame), g.slack) {
		if second <= first {
			continue
		}
		meeting := g.meeting(part, own, m.Parts[second])
		if meeting != (Meeting{}) {
			take(Pair{First: first, Second: second, Meeting: meeting})
		}
		if meeting.Overlap > 0 {
			overlaps++
		}
		if overlaps >= mostOverlaps {
			return
		}
	}
}

func (g *Gauge) meeting(first *Item, own *shape, second *Item) Meeting {
	other := g.shapeOf(second)
	relative := first.Frame.Local(second.Frame)
	if reach := other.solid.Box.Placed(relative); other.volume == 0 || !reach.Meets(&own.solid.Box, g.slack) {
		return Meeting{}
	}
	return g.pairs.get(g.keyOf(first, second, relative), func() Meeting {
		return g.measure(placed{own, geom.World, first.Type}, placed{other, relative, second.Type})
	})
}

// placed is a shape in the frame of the first part of a pair.
type placed struct {
	shape *shape
	frame geom.Frame
	of    *steel.Type
}

// isBar tells a part that is a section along x.
func (p placed) isBar() bool { return len(p.of.Makeup.Sections) > 0 }

// isMember tells a bar that does not serve as a plate.
func (p placed) isMember() bool { return p.isBar() && p.of.Class != steel.Plate }

func (g *Gauge) measure(a, b placed) (meeting Meeting) {
	other := b.shape.solid.PlacedNear(b.frame, a.shape.solid.Box, g.slack)
	for area, normal := range a.shape.solid.Contacts(other, g.slack, g.tolerance) {
		meeting.Contact += area
		if !a.isMember() || !b.isMember() || a.isSide(normal) && b.isSide(normal) {
			meeting.SideContact += area
		}
	}
	common := a.shape.solid.Common(other, g.slack, g.tolerance)
	if meeting.Overlap = g.volumeOutsideHoles(common, a, b); meeting.Overlap > 0 {
		meeting.ShareOfSmaller = meeting.Overlap / min(a.shape.volume, b.shape.volume)
		meeting.ShareOfLarger = meeting.Overlap / max(a.shape.volume, b.shape.volume)
		meeting.AtAnEnd = a.endsIn(common.Box, b) || b.endsIn(common.Box, a)
	}
	return meeting
}

// isSide tells the normal of a face that runs along a member.
func (p placed) isSide(normal geom.Vec) bool {
	const mostLean = 0.1 // as a sine
	return math.Abs(normal.Dot(p.frame.X)) < mostLean
}

// endsIn tells whether an overlap is at one end of a member, and no longer than a joint there would be.
func (p placed) endsIn(overlap geom.Box, other placed) bool {
	const jointsPerSection = 2 // A brace that comes in at 30 degrees meets a chord over twice its depth.
	if !p.isBar() {
		return false
	}
	across := func(s *shape) float64 { return max(s.solid.Box.Size().Y, s.solid.Box.Size().Z) }
	own := p.shape.solid.Box
	joint := min(jointsPerSection*max(across(p.shape), across(other.shape)), own.Size().X/2)
	overlap = overlap.Placed(p.frame.Local(geom.World))
	return overlap.Max.X <= own.Min.X+joint || overlap.Min.X >= own.Max.X-joint
}

// volumeOutsideHoles returns the volume of an overlap that is in no hole of either part, as a rod may be.
func (g *Gauge) volumeOutsideHoles(common *solid.Solid, parts ...placed) float64 {
	const facetShare = 0.05 // of a rod that its facets may leave outside those of a hole that it fills
	whole := common.Volume()
	if whole == 0 {
		return 0
	}
	var holes []*solid.Solid
	for _, part := range parts {
		for _, h := range part.shape.holes {
			if box := h.box.Placed(part.frame); box.Meets(&common.Box, 0) {
				holes = append(holes, h.piece.Placed(part.frame).Cutter(g.tolerance))
			}
		}
	}
	removed, err := common.Removed(holes, g.tolerance)
	if err != nil {
		return whole
	}
	left := whole
	for _, volume := range removed {
		left -= volume
	}
	if left < facetShare*whole {
		return 0
	}
	return left
}

// HasNeighbour tells whether any other part comes within gap of a part.
func (g *Gauge) HasNeighbour(m *Model, number int, gap float64) bool {
	part := m.Parts[number]
	own := g.shapeOf(part).solid
	for n := range g.PartsNear(m, own.Box.Placed(part.Frame), gap) {
		if n == number {
			continue
		}
		other := g.shapeOf(m.Parts[n]).solid.PlacedNear(part.Frame.Local(m.Parts[n].Frame), own.Box, gap)
		if own.Approaches(other, gap, g.tolerance) {
			return true
		}
	}
	return false
}
