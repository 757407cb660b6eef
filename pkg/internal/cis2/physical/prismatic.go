package physical

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// setSections makes the stock a member of a length, without giving it pieces.
func (st *stock) setSections(length float64, sections ...*cis2.SectionProfile) {
	first, last := sections[0], sections[len(sections)-1]
	st.name = first.Name
	st.sections = sections
	st.ends = [2]geom.Box{first.Bounds, last.Bounds}
	st.quantities.Length = length
	if len(sections) > 1 {
		return
	}
	st.quantities.CrossSectionArea = first.Placed.Area()
	for _, component := range first.Placed {
		st.quantities.OuterSurfaceArea += component.Profile.Region[0].Perimeter() * length
	}
}

// setStraight makes the stock a member of one section along x.
func (st *stock) setStraight(profile *cis2.SectionProfile, length float64) {
	const leastPlateAspect = 4 // a narrower rectangle is a bar

	st.setSections(length, profile)
	st.pieces = profile.Placed.Straight(length)
	st.axis = []geom.Vec{{}, {X: length}}
	st.isStraight = true

	size := profile.Bounds.Size()
	thickness, width := min(size.X, size.Y), max(size.X, size.Y)
	st.isPlate = st.kind() == section.Flat && len(profile.Placed) == 1 && width >= leastPlateAspect*thickness
	if profile.Thickness > 0 { // A bent plate is measured as it lay flat.
		thickness = profile.Thickness
		width = st.quantities.CrossSectionArea / thickness
		st.isPlate = true
	}
	if st.isPlate {
		st.quantities.Thickness = thickness
		st.quantities.GrossArea = width * length
		st.quantities.Perimeter = 2 * (width + length)
	}
}

// prismatic reads a member of one section. It may be curved, castellated, or both.
func (s *shapeReader) prismatic(st *stock, part store.Instance) {
	castellated := part.Is("part_prismatic_simple_castellated")
	profile := s.model.ReadSection(part.ReadRef("profile"))
	if castellated {
		profile = s.deepened(part, profile)
	}
	length := part.Get("cut_length")
	if part.Is("part_prismatic_simple_curved") {
		s.curved(st, part, profile, s.readAxis(part, length, profile))
	} else {
		st.setStraight(profile, length.ReadSize())
	}
	if castellated && !s.store.Failed() {
		s.castellate(st, part)
	}
}

// isMember tells a part that has sections along an axis.
func (st *stock) isMember() bool { return st.isStraight || st.spine != nil }

// isBent tells a member whose axis turns, or whose section twists.
func (st *stock) isBent() bool { return st.spine != nil && !st.spine.IsStraight() }

// frameAt returns the frame of a member's section at a distance along it.
func (st *stock) frameAt(distance float64) geom.Frame {
	if st.isStraight {
		return geom.World.At(geom.V(distance, 0, 0))
	}
	return st.spine.At(distance)
}

// envelope returns bounds, with y as X and z as Y, that hold a member for some way to both sides of a distance. They
// are in the frame of the section there, which a bent member moves away from.
func (st *stock) envelope(distance, reach float64) geom.Box {
	const samples = 8 // to each side
	bounds := geom.NoBox
	for _, section := range st.sections {
		bounds = bounds.With(section.Bounds.Min, section.Bounds.Max)
	}
	if !st.isBent() {
		return bounds
	}
	corners := geom.Rectangle(geom.World.Flat(bounds.Min), geom.World.Flat(bounds.Max))
	reach += bounds.Size().Length() // The inside of a bend falls behind its axis.
	here := st.frameAt(distance)
	for n := -samples; n <= samples; n++ {
		there := here.Local(st.frameAt(distance + reach*float64(n)/samples))
		for _, corner := range corners {
			p := there.Point(geom.V(0, corner.X, corner.Y))
			bounds = bounds.With(geom.V(p.Y, p.Z, 0))
		}
	}
	return bounds
}
