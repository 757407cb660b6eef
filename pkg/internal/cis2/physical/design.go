package physical

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostPlaces bounds the occurrences of one design part or joint.
const mostPlaces = 100_000

// designReader reads the design view: the design parts and joints of members.
type designReader struct {
	model  *cis2.Model
	facts  *facts.Reader
	shapes *shapeReader
	joints *jointReader
	about  describer
	roster *roster

	partCounts map[int32]int // of each member
}

// designPlace is one occurrence of a design part or joint.
type designPlace struct {
	frame   geom.Frame
	member  store.Instance
	system  store.Instance // its own coordinate system, or None
	located store.Instance // the located assembly of its member, or None
}

func (r *designReader) walk(visit func(*steel.Product)) {
	r.partCounts = map[int32]int{}
	for in := range r.model.Store.All("design_part") {
		for _, member := range peekAll(in, "parent_assemblies") {
			r.partCounts[member.Index]++
		}
	}
	for in := range r.model.Store.All("design_part") {
		r.part(in, visit)
	}
	for in := range r.model.Store.All("design_joint_system") {
		r.joint(in, visit)
	}
}

func (r *designReader) part(in store.Instance, visit func(*steel.Product)) {
	var places []designPlace
	var part store.Instance
	var st *stock
	read := func() {
		places = r.readPlaces(in)
		part = in.ReadRef("design_part_spec")
		st = r.shapes.stockOf(part)
	}
	if !r.model.Store.Attempt(in, read) {
		return
	}
	name := in.Text("design_part_name")
	features := in.Referrers("located_feature_for_design_part", "modified_part")
	for _, place := range places {
		class := classOfDesignPart(st, place.frame, place.member, r.partCounts[place.member.Index] <= 1)
		t := r.shapes.partType(part, st, class, r.shapes.features(features, places[0].system))
		description := place.member.Text("item_description")
		who := r.facts.Identify(in, r.facts.Root, "part", name, description, r.facts.Corners(place.frame)...)
		p := r.roster.add(who, t, place.frame, in, part, place.member)
		r.describe(p, in, place)
		visit(p)
	}
}

func (r *designReader) describe(p *steel.Product, in store.Instance, place designPlace) {
	p.Tag = cmp.Or(place.located.Text("assembly_mark"), p.Name)
	p.Data = r.facts.Describe(in)
	p.Data.Merge(r.about.assembly(place.member))
	p.Data.Merge(r.facts.Describe(place.located))
	r.about.addZone(p, place.located.Peek("parent_structure"))
	r.about.addUncutFeatures(p, place.member.Referrers("located_feature_for_assembly", "modified_assembly"))
}

func (r *designReader) joint(in store.Instance, visit func(*steel.Product)) {
	var places []designPlace
	if !r.model.Store.Attempt(in, func() { places = r.readPlaces(in) }) {
		return
	}
	joint := placedJoint{source: in, system: in.Get("design_joint_system_spec")}
	joint.name = in.Text("design_joint_system_name")
	for _, place := range places {
		joint.frame = place.frame
		joint.member = place.member
		for _, p := range r.joints.products(joint) {
			visit(p)
		}
	}
}

// readPlaces pairs each parent assembly with its location, and repeats that wherever the assembly is located.
func (r *designReader) readPlaces(in store.Instance) (places []designPlace) {
	none := r.model.Store.None()
	members := peekAll(in, "parent_assemblies") // A member only classes the part, so the part can do without it.
	if len(members) == 0 {
		members = append(members, none)
	}
	systems := in.ReadRefs("locations")
	count := cmp.Or(len(systems), len(members))
	for n := 0; n < count && !r.model.Store.Failed(); n++ {
		place := designPlace{frame: geom.World, member: members[min(n, len(members)-1)], system: none, located: none}
		if n < len(systems) {
			place.system = systems[n]
			place.frame = r.model.ReadFrame(place.system)
		}
		locations := place.member.Referrers("located_assembly", "descriptive_assembly")
		for _, located := range locations {
			located.Use()
		}
		switch {
		case len(locations) > 0 && !place.system.Is("coord_system_child"):
			places = r.appendLocated(places, in, place, locations)
		case place.system.Exists():
			place.frame = r.model.Up.Place(place.frame)
			places = append(places, place)
		default:
			in.Fail("neither it nor its assembly has a location")
		}
	}
	return places
}

// appendLocated repeats a place at each location of its member.
func (r *designReader) appendLocated(
	places []designPlace, in store.Instance, place designPlace, locations []store.Instance,
) []designPlace {
	own := place.frame
	for _, located := range locations {
		system := located.ReadRef("location")
		assembly := r.model.ReadFrame(system)
		if system.Index == place.system.Index { // One coordinate system cannot count twice.
			own = geom.World
		}
		if r.isMoved(assembly) && r.isMoved(own) {
			in.Note(note.PartPlacement, "a design part and its located assembly both have a position; "+
				"the part's is taken within the assembly's")
		}
		place.located = located
		place.frame = r.model.Up.Place(assembly.Place(own))
		places = append(places, place)
		if len(places) > mostPlaces {
			in.Fail("it has more than %d locations", mostPlaces)
			break
		}
	}
	return places
}

func (r *designReader) isMoved(f geom.Frame) bool {
	return f.Origin.Length() > r.model.Fine.Tolerance || !f.Parallel(geom.World)
}
