package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// readCarriers returns the elements that a load may act on, or nil after a fault.
func (r *reader) readCarriers(load store.Instance) chain {
	if !load.Is("load_element") {
		return r.readChain(load.ReadRef("supporting_member"))
	}
	if m := r.readMember(load.ReadRef("supporting_element")); m != nil {
		return m.asChain(0, false)
	}
	return nil
}

// readChain returns a design member's elements, or nil after a fault.
func (r *reader) readChain(designMember store.Instance) (links chain) {
	if known := r.chains[designMember.Index]; known != nil {
		return known
	}
	members := r.readElementsOf(designMember)
	switch {
	case r.store.Failed():
		return nil
	case members[0].read.IsSurface():
		for _, m := range members {
			links = append(links, m.asChain(0, false)...)
		}
	default:
		links = arrange(members, r.directionOf(designMember, members))
	}
	r.chains[designMember.Index] = links
	return links
}

func (r *reader) readElementsOf(designMember store.Instance) (members []*member) {
	seen := map[*member]bool{nil: true}
	for _, mapping := range designMember.Referrers("assembly_map", "represented_assembly") {
		mapping.Use()
		for _, element := range mapping.ReadRefs("representing_elements") {
			if element.Is("element_point") { // such as a spring at its foot, which carries none of its loads
				continue
			}
			if m := r.readMember(element); !seen[m] {
				seen[m] = true
				members = append(members, m)
			}
		}
	}
	isOtherKind := func(m *member) bool { return m.read.IsSurface() != members[0].read.IsSurface() }
	if len(members) == 0 || slices.ContainsFunc(members, isOtherKind) {
		designMember.Fail("no assembly_map ties it to elements of one kind")
	}
	return members
}

// directionOf returns the way that a design member runs: as its part does, or else as most of its elements do.
func (r *reader) directionOf(designMember store.Instance, members []*member) geom.Vec {
	var sum geom.Vec
	for _, m := range members {
		sum = sum.Add(m.read.Frame.X.Scale(m.read.Length))
	}
	if sum.Length() < r.mm {
		sum = members[0].read.Frame.X
	}
	frames := r.framesOf(designMember)
	if frame, found := nearestAlong(frames, members); found {
		return frame.X
	}
	runsAgainst := func(m *member) bool { return m.read.Frame.X.Dot(sum) < 0 }
	isInDoubt := len(frames) > 0 || slices.ContainsFunc(members, runsAgainst)
	if isInDoubt && r.source.Assume(designMember, assume.MemberDirection) == assume.Reversed {
		return sum.Scale(-1)
	}
	return sum
}

// framesOf returns where a design member's parts stand or, if it has none, where it stands itself.
func (r *reader) framesOf(designMember store.Instance) (frames []geom.Frame) {
	for _, part := range designMember.Referrers("design_part", "parent_assemblies") {
		var places []cis2.DesignPlace
		if r.store.Try(func() { places = r.placer.ReadDesignPlaces(part) }) != nil || isSheet(part) {
			continue
		}
		for _, place := range places {
			if place.Member == designMember || slices.Contains(place.Others, designMember) {
				frames = append(frames, place.Stand.Frame)
			}
		}
	}
	var stands []*cis2.Stand
	if len(frames) > 0 || r.store.Try(func() { stands = r.placer.ReadStands(designMember) }) != nil {
		return frames
	}
	for _, stand := range stands {
		if stand.Located.Exists() && stand.Located.GetAny("descriptive_assembly").Peek() == designMember {
			frames = append(frames, stand.Frame)
		}
	}
	return frames
}

// isSheet tells a design part such as an end plate, whose x runs through its thickness, either way.
func isSheet(designPart store.Instance) bool {
	return designPart.Peek("design_part_spec").Is("part_sheet")
}

// parallelSine is the sine of the angle, about half a degree, within which a part lies along an element.
const parallelSine = 0.01

// nearestAlong returns, of the frames that lie along the members, the one that is nearest to where they begin in it.
func nearestAlong(frames []geom.Frame, members []*member) (nearest geom.Frame, found bool) {
	least := math.Inf(1)
	for _, frame := range frames {
		first := math.Inf(1) // the least x of the elements, in the frame
		gap := math.Inf(1)
		for _, m := range members {
			if frame.X.Cross(m.read.Frame.X).Length() > parallelSine {
				continue
			}
			for _, end := range m.read.Ends {
				if local := frame.LocalPoint(end.At); local.X < first {
					first = local.X
					gap = local.Length()
				}
			}
		}
		if gap < least {
			least = gap
			nearest = frame
		}
	}
	return nearest, !math.IsInf(least, 1)
}

// arrange puts members in order along a direction, and measures where each begins.
func arrange(members []*member, way geom.Vec) (links chain) {
	isReversed := func(m *member) bool { return m.read.Frame.X.Dot(way) < 0 }
	ends := func(m *member) (start, end geom.Frame) {
		start, end = m.element.FrameAt(0), m.element.FrameAt(m.read.Length)
		if isReversed(m) {
			return end.Place(endForEnd), start.Place(endForEnd)
		}
		return start, end
	}
	slices.SortStableFunc(members, func(a, b *member) int {
		return cmp.Compare(a.read.PointAt(a.read.Length/2).Dot(way), b.read.PointAt(b.read.Length/2).Dot(way))
	})
	reached := 0.0
	before, _ := ends(members[0])
	for _, m := range members {
		start, end := ends(m)
		reached += before.LocalPoint(start.Origin).X // any gap
		links = append(links, m.asChain(reached, isReversed(m))...)
		reached += m.read.Length
		before = end
	}
	return links
}
