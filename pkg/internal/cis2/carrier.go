package cis2

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostStands bounds the stands of one item, which nested locations multiply.
const mostStands = 100_000

// Placer finds where sites, structures, assemblies, members and their parts stand in the world.
type Placer struct {
	model *Model
	known map[int32]knownStands
	depth int
}

type knownStands struct {
	stands  []*Stand
	fault   error
	pending bool // they are being read
}

// NewPlacer returns a placer for a model.
func NewPlacer(model *Model) *Placer { return &Placer{model: model, known: map[int32]knownStands{}} }

// ReadStands returns the stands of a located item, a design assembly, a zone, a building, a structure or a site. One
// that is not located itself has those of what carries it, and none if nothing does.
func (p *Placer) ReadStands(in store.Instance) []*Stand {
	if !in.Exists() {
		return nil
	}
	known, isKnown := p.known[in.Index]
	if known.pending || p.depth > MostNesting {
		in.Note(note.DataFailed,
			"an assembly is not carried by its parents, since it is its own ancestor or is nested too deep")
		return nil
	}
	if !isKnown {
		p.known[in.Index] = knownStands{pending: true}
		p.depth++
		known.fault = p.model.Store.Try(func() { known.stands = p.readStands(in) })
		p.depth--
		p.known[in.Index] = known
	}
	p.model.Store.Fail(known.fault)
	if len(known.stands) > 0 {
		in.Use()
	}
	return known.stands
}

// Forget frees what is remembered of a located assembly that has been read, unless something may yet stand on it.
func (p *Placer) Forget(located store.Instance) {
	carriesAssemblies := p.model.Store.Links("located_assembly", "parent_structure").Count(located) > 0
	if !carriesAssemblies && !located.Peek("descriptive_assembly").Is("assembly_design") {
		delete(p.known, located.Index)
		p.model.ForgetFrame(located.Peek("location"))
	}
}

func (p *Placer) readStands(in store.Instance) []*Stand {
	switch {
	case in.Is("located_assembly"):
		return p.carry(in, in.ReadRef("location"), p.carriersOfAssembly(in))
	case in.Is("located_structure"):
		return p.ground(in, p.siteStands(in.Peek("parent_site")))
	case in.Is("located_site"):
		return p.ground(in, nil)
	case in.Is("assembly_design"):
		return p.designStands(in)
	case in.Is("structure"):
		if locations := in.Referrers("located_structure", "descriptive_structure"); len(locations) > 0 {
			return p.standsOfAll(in, locations)
		}
		return p.ReadStands(SiteOf(BuildingOf(in)))
	case in.Is("building"):
		if structures := PeekAll(in, "building_structures"); len(structures) == 1 {
			return p.ReadStands(structures[0])
		}
		return p.ReadStands(SiteOf(in))
	case in.Is("site"):
		return p.standsOfAll(in, in.Referrers("located_site", "descriptive_site"))
	}
	return p.ReadStands(in.GetAny(
		"zone_for_structure", "zone_for_building", "zone_for_site",
		"grid_for_structure", "grid_for_building", "grid_for_site", "building_site").Peek())
}

// siteStands returns what carries a located structure. A building stands with its structure, so it cannot carry it.
func (p *Placer) siteStands(parent store.Instance) []*Stand {
	if parent.Is("zone_of_building") {
		return p.ReadStands(SiteOf(parent))
	}
	return p.ReadStands(parent)
}

// ground returns the stands of a located structure or site. A fault in its location does not cost all that it holds.
func (p *Placer) ground(located store.Instance, carriers []*Stand) (stands []*Stand) {
	err := p.model.Store.Try(func() {
		located.Use()
		stands = p.carry(located, located.ReadRef("location"), carriers)
	})
	if err != nil {
		located.Note(note.DataFailed, "a %s does not move what belongs to it: %v", located.Kind.Name, err)
		return carriers
	}
	return stands
}

// carriersOfAssembly returns the stands of a located assembly's parent. One that names only a structure or a zone is
// carried by the located frame or stair that its member is a part of, if there is one.
func (p *Placer) carriersOfAssembly(located store.Instance) []*Stand {
	parent, described := located.Peek("parent_structure"), located.Peek("descriptive_assembly")
	if !parent.Is("located_assembly") && described.Is("assembly_design") {
		if wholes := p.standsOfAll(described, WholesOf(described)); slices.ContainsFunc(wholes, (*Stand).IsAssembly) {
			return wholes
		}
	}
	return p.ReadStands(parent)
}

func (p *Placer) designStands(in store.Instance) []*Stand {
	if locations := in.Referrers("located_assembly", "descriptive_assembly"); len(locations) > 0 {
		return p.standsOfAll(in, locations)
	}
	if stands := p.standsOfAll(in, WholesOf(in)); len(stands) > 0 {
		return stands
	}
	// A connection that nothing locates is in the same structure as its first member.
	for member := range in.GetAny("connected_member", "connected_members").Each() {
		var stands []*Stand
		_ = p.model.Store.Try(func() { stands = p.ReadStands(member.Peek()) }) // The member reports its own fault.
		return groundsOf(stands)
	}
	return nil
}

// groundsOf returns the stands of the structures or sites that some stands are in.
func groundsOf(stands []*Stand) (grounds []*Stand) {
	seen := map[*Stand]bool{nil: true}
	for _, stand := range stands {
		for stand.IsAssembly() {
			stand = stand.Carrier
		}
		if !seen[stand] {
			seen[stand] = true
			grounds = append(grounds, stand)
		}
	}
	return grounds
}

// standsOfAll returns the stands that an item has from several sources, each place once. A stand that carries another
// of them is left out: a member of a frame, and of a stair in that frame, stands with the stair.
func (p *Placer) standsOfAll(item store.Instance, sources []store.Instance) (distinct []*Stand) {
	var all []*Stand
	for _, source := range sources {
		all = append(all, p.ReadStands(source)...)
		if len(all) > mostStands {
			item.Fail("it has more than %d locations", mostStands)
			return nil
		}
	}
	if len(all) < 2 {
		return all
	}
	carrying := carriersOf(all)
	all = slices.DeleteFunc(all, func(s *Stand) bool { return carrying[s] })
	for n, first := range p.model.firstAtPlace(all) {
		if first == n {
			distinct = append(distinct, all[n])
		}
	}
	return distinct
}

// carriersOf returns the set of all that carry some stands, directly or not.
func carriersOf(stands []*Stand) map[*Stand]bool {
	carrying := map[*Stand]bool{}
	for _, stand := range stands {
		for carrier := range stand.Carrier.Outward() {
			carrying[carrier] = true
		}
	}
	return carrying
}
