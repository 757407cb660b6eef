package cis2

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// DesignPlace is one occurrence of a design part or a design joint system.
type DesignPlace struct {
	Stand  *Stand
	Member store.Instance   // the parent assembly, or None
	Others []store.Instance // further parents that have it at this place, such as a connection

	own geom.Frame // as its list of locations gives it
}

// ReadDesignPlaces returns where a design part or joint stands. Each parent assembly is paired with its location,
// and that is repeated wherever the parent stands. Parents that put it at one place share an occurrence.
func (p *Placer) ReadDesignPlaces(in store.Instance) (places []DesignPlace) {
	none := p.model.Store.None()
	members := PeekAll(in, "parent_assemblies") // It can do without them, if it has locations.
	if len(members) == 0 {
		members = append(members, none)
	}
	systems := in.ReadRefs("locations")
	count := cmp.Or(len(systems), len(members))
	for n := 0; n < count && !p.model.Store.Failed(); n++ {
		member := members[min(n, len(members)-1)]
		if len(systems) > 0 {
			places = p.appendPlaces(places, in, member, systems[n])
		} else {
			places = p.appendPlacesOfMember(places, member)
		}
		if len(places) > mostStands {
			in.Fail("it has more than %d locations", mostStands)
		}
	}
	if len(places) == 0 {
		in.Fail("neither it nor its assembly has a location")
	}
	if len(places) < 2 || p.model.Store.Failed() {
		return places
	}
	return p.merged(withoutEchoes(places))
}

func (p *Placer) appendPlaces(places []DesignPlace, in, member, system store.Instance) []DesignPlace {
	own := p.model.ReadFrame(system)
	for _, stand := range p.carry(in, system, p.ReadStands(member)) {
		places = append(places, DesignPlace{Stand: stand, Member: member, own: own})
	}
	return places
}

// appendPlacesOfMember is for a part without locations, which stands at its member's.
func (p *Placer) appendPlacesOfMember(places []DesignPlace, member store.Instance) []DesignPlace {
	none := p.model.Store.None()
	for _, carrier := range p.ReadStands(member) {
		if carrier.IsAssembly() {
			stand := &Stand{Frame: carrier.Frame, Located: none, System: none, Carrier: carrier, stated: carrier.stated}
			places = append(places, DesignPlace{Stand: stand, Member: member, own: geom.World})
		}
	}
	return places
}

// isOfOneMember tells a place whose parent is a beam, a slab or the like, and no connection, frame or stair.
func (place DesignPlace) isOfOneMember() bool {
	return place.Member.Is("assembly_design_structural_member") &&
		!place.Member.Is("assembly_design_structural_member_cubic")
}

// withoutEchoes drops a place that only repeats, for a connection or a frame, the location that the part has within
// its located member. Without the member's frame, that location would put a second piece somewhere else.
func withoutEchoes(places []DesignPlace) []DesignPlace {
	inMember := map[geom.Frame]int{}
	var stands []*Stand
	for n, place := range slices.Backward(places) {
		if place.isOfOneMember() && place.Stand.Carrier.IsAssembly() {
			inMember[place.own] = n
			stands = append(stands, place.Stand)
		}
	}
	carrying := carriersOf(stands)
	isEcho := func(place DesignPlace) bool {
		_, isRepeated := inMember[place.own]
		carrier := place.Stand.Carrier
		return isRepeated && !place.isOfOneMember() && (!carrier.IsAssembly() || carrying[carrier])
	}
	for _, place := range places {
		if isEcho(place) {
			original := &places[inMember[place.own]]
			original.Others = append(original.Others, place.Member)
		}
	}
	return slices.DeleteFunc(places, isEcho)
}

// merged makes one of the places that coincide. Its Member is a member, if any of theirs is.
func (p *Placer) merged(places []DesignPlace) (distinct []DesignPlace) {
	stands := make([]*Stand, len(places))
	for n, place := range places {
		stands[n] = place.Stand
	}
	firsts := p.model.firstAtPlace(stands)
	for n, first := range firsts {
		if first == n {
			continue
		}
		kept, other := places[first], places[n]
		if other.isOfOneMember() && !kept.isOfOneMember() {
			kept, other = other, kept
		}
		kept.Others = append(append(kept.Others, other.Member), other.Others...)
		places[first] = kept
	}
	for n, first := range firsts {
		if first == n {
			distinct = append(distinct, places[n])
		}
	}
	return distinct
}
