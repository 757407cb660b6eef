package cis2

import (
	"iter"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Stand is one place of an item in the world. A located site, structure, frame or member carries what belongs to it,
// so an item has a stand for each stand of its carrier.
type Stand struct {
	Frame   geom.Frame     // in the world
	Located store.Instance // the located item, or None for a design part or joint
	System  store.Instance // the coordinate system that places it, or None
	Carrier *Stand         // nil if nothing carries it

	stated geom.Frame // where its coordinate system and that system's parents alone would put it
}

// Outward yields a stand and then its carriers, from the nearest. A nil stand has none.
func (s *Stand) Outward() iter.Seq[*Stand] {
	return func(yield func(*Stand) bool) {
		for at := s; at != nil && yield(at); {
			at = at.Carrier
		}
	}
}

// IsAssembly tells the stand of a located assembly from that of a structure or a site, and from nil.
func (s *Stand) IsAssembly() bool { return s != nil && s.Located.Is("located_assembly") }

// moved returns a stated frame, moved as this stand's carriers have moved it.
func (s *Stand) moved(stated geom.Frame) geom.Frame {
	if s == nil || s.Frame == s.stated {
		return stated
	}
	return s.Frame.Place(s.stated.Local(stated))
}

// ReadFrameOn returns where a located part or joint is in the world. assembly is the stand of its assembly, or nil.
func (p *Placer) ReadFrameOn(located store.Instance, assembly *Stand) geom.Frame {
	return assembly.moved(p.model.Up.Place(p.model.ReadFrame(located.ReadRef("location"))))
}

// ReadStandOn returns the stand of a located assembly on one stand of its parent, or by itself if that is nil.
func (p *Placer) ReadStandOn(located store.Instance, parent *Stand) *Stand {
	var carriers []*Stand
	if parent != nil {
		carriers = []*Stand{parent}
	}
	return p.carry(located, located.ReadRef("location"), carriers)[0]
}

// ReadFramesIn returns where a frame is in the world, if it is given in the coordinates of a grid or a zone. There is
// one for each stand of the owner's structure or site, and at least one.
func (p *Placer) ReadFramesIn(owner store.Instance, own geom.Frame) (frames []geom.Frame) {
	for _, stand := range p.ReadStands(owner) {
		frames = append(frames, p.withinCarrier(owner, own, stand))
	}
	if len(frames) == 0 {
		return []geom.Frame{p.model.Up.Place(own)}
	}
	return frames
}

// ReadWithin returns a coordinate system in the frame of one of some stands, if it hangs from that stand's system or
// from a carrier's.
func (p *Placer) ReadWithin(system store.Instance, stands []*Stand) (local geom.Frame, hangs bool) {
	own := p.model.ReadFrame(system)
	if !system.Is("coord_system_child") && !p.isMoved(own) { // Exporters share one identity among unrelated items.
		return geom.World, false
	}
	link := hangsFrom(system, stands)
	if link.through == nil {
		return geom.World, false
	}
	return link.carrier.Frame.Local(link.through.moved(p.model.Up.Place(own))), true
}

// carry returns the stands of an item that has a coordinate system: at least one, and one on each carrier.
func (p *Placer) carry(item, system store.Instance, carriers []*Stand) (stands []*Stand) {
	own := p.model.ReadFrame(system)
	first := Stand{Located: item, System: system, stated: p.model.Up.Place(own)}
	if !item.Is("located_item") {
		first.Located = p.model.Store.None()
	}
	first.Frame = first.stated
	if len(carriers) == 0 {
		return []*Stand{&first}
	}
	link := p.linkOf(system, own, carriers)
	first.Carrier = link.carrier
	if link.through != nil {
		first.Frame = link.through.moved(first.stated)
	} else {
		first.Frame = p.withinCarrier(item, own, link.carrier)
	}
	local := link.carrier.Frame.Local(first.Frame)
	for _, carrier := range carriers {
		switch {
		case carrier == link.carrier:
			stands = append(stands, &first)
		case !link.excludes(carrier) && p.model.Assume(item, assume.RepeatedCarrier) == assume.Every:
			again := first
			again.Carrier = carrier
			again.Frame = carrier.Frame.Place(local)
			stands = append(stands, &again)
		}
	}
	return stands
}

// withinCarrier is the guess for a coordinate system that does not name its carrier's as a parent.
func (p *Placer) withinCarrier(item store.Instance, own geom.Frame, carrier *Stand) geom.Frame {
	isFigure16 := carrier.IsAssembly() && !p.isMoved(own) // The paper shows that form, so it is no guess.
	bothAreMoved := !isFigure16 && p.isMoved(p.model.Up.Local(carrier.Frame))
	if bothAreMoved && p.model.Assume(item, assume.CarriedFrame) == assume.Global {
		return p.model.Up.Place(own)
	}
	return carrier.Frame.Place(own)
}

func (p *Placer) isMoved(f geom.Frame) bool {
	return f.Origin.Length() > p.model.Fine.Tolerance || !f.Parallel(geom.World)
}

// link says how a coordinate system is tied to the stands that carry its item.
type link struct {
	carrier *Stand // the one that it is given for
	through *Stand // that stand or a carrier of it, whose stated coordinates it shares; nil if it shares none
}

func (p *Placer) linkOf(system store.Instance, own geom.Frame, carriers []*Stand) link {
	isChild, isMoved := system.Is("coord_system_child"), p.isMoved(own)
	if isChild || isMoved { // Exporters share one identity among unrelated items.
		if found := hangsFrom(system, carriers); found.through != nil {
			return found
		}
	}
	first := carriers[0]
	if !isChild || !isMoved && first.IsAssembly() {
		return link{carrier: first}
	}
	root := rootOf(system)
	for stand := range first.Outward() {
		if rootOf(stand.System).Index == root.Index {
			return link{carrier: first, through: stand}
		}
	}
	if first.IsAssembly() { // It names a parent that is not the assembly, so it stands beside the assembly.
		return link{carrier: first, through: first}
	}
	return link{carrier: first}
}

// hangsFrom finds the stand whose coordinate system is this one, or the nearest of its parents.
func hangsFrom(system store.Instance, carriers []*Stand) link {
	for parent := range lineOf(system) {
		for _, carrier := range carriers {
			for stand := range carrier.Outward() {
				if stand.System.Index == parent.Index {
					return link{carrier: carrier, through: stand}
				}
			}
		}
	}
	return link{}
}

// excludes tells a carrier that is at another location of the same thing, where that location has coordinate systems
// of its own hanging from it. Such a file lists what stands at each location, so nothing is repeated.
func (l link) excludes(carrier *Stand) bool {
	if l.through == nil {
		return false
	}
	for stand := range carrier.Outward() {
		isOther := stand.System.Index != l.through.System.Index && stand.locates() == l.through.locates()
		if isOther && len(stand.System.Referrers("coord_system_child", "parent_coord_system")) > 0 {
			return true
		}
	}
	return false
}

// locates returns the number of the assembly, structure or site that this is a stand of.
func (s *Stand) locates() int64 {
	return s.Located.GetAny("descriptive_assembly", "descriptive_structure", "descriptive_site").ID()
}

// lineOf yields a coordinate system and its parents, as far as MostNesting.
func lineOf(system store.Instance) iter.Seq[store.Instance] {
	return func(yield func(store.Instance) bool) {
		at := system
		for depth := 0; depth < MostNesting && at.Exists() && yield(at); depth++ {
			at = at.Peek("parent_coord_system")
		}
	}
}

func rootOf(system store.Instance) store.Instance {
	root := system
	for parent := range lineOf(system) {
		root = parent
	}
	return root
}

// Two frames are one place if they differ by no more than an exporter's rounding.
const (
	samePlaceMM   = 0.1
	samePlaceTurn = 1e-4 // radians
)

// SamePlace tells whether two frames coincide.
func (m *Model) SamePlace(a, b geom.Frame) bool {
	return a.Origin.Distance(b.Origin) < samePlaceMM*m.Units.MM() &&
		a.X.Distance(b.X) < samePlaceTurn && a.Z.Distance(b.Z) < samePlaceTurn
}

// firstAtPlace returns, for each stand, the index of the first that is at the same place.
func (m *Model) firstAtPlace(stands []*Stand) []int {
	// Stands are sorted into slices of space. The slices are askew, so that a row of stands does not lie in one.
	askew := geom.V(1, math.Phi, math.Pi).Unit()
	inSlice := map[int64][]int{}
	firsts := make([]int, len(stands))
	for n, stand := range stands {
		slice := int64(math.Floor(stand.Frame.Origin.Dot(askew) / (samePlaceMM * m.Units.MM())))
		firsts[n] = n
		for near := slice - 1; near <= slice+1; near++ {
			for _, earlier := range inSlice[near] {
				if m.SamePlace(stands[earlier].Frame, stand.Frame) {
					firsts[n] = earlier
				}
			}
		}
		if firsts[n] == n {
			inSlice[slice] = append(inSlice[slice], n)
		}
	}
	return firsts
}
