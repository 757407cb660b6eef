package physical

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const mostPlaces = 100_000

// designPlace is one occurrence of a design part or joint.
type designPlace struct {
	frame                   geom.Frame
	member, system, located store.Instance
}

func (s *Scene) designModel() {
	partCounts := map[int32]int{}
	for in := range s.store.All("design_part") {
		for v := range in.Get("parent_assemblies").Each() {
			partCounts[v.Peek().Index]++
		}
	}
	for in := range s.store.All("design_part") {
		s.designPart(in, partCounts)
	}
	for in := range s.store.All("design_joint_system") {
		var places []designPlace
		if s.store.Attempt(in, func() { places = s.designPlaces(in) }) {
			for _, place := range places {
				s.visitAll(s.joint(in, in.Text("design_joint_system_name"), "design_joint_system_spec", place.frame, place.member))
			}
		}
	}
}

func (s *Scene) designPart(in store.Instance, partCounts map[int32]int) {
	var places []designPlace
	var part store.Instance
	var st *stock
	if !s.store.Attempt(in, func() {
		places, part = s.designPlaces(in), in.ReadRef("design_part_spec")
		st = s.shapes.stockOf(part)
	}) {
		return
	}
	features := in.Referrers("located_feature_for_design_part", "modified_part")
	for _, place := range places {
		class := classOfDesignPart(st, place.frame, place.member, partCounts[place.member.Index] <= 1)
		t := s.shapes.partType(part, st, class, features, places[0].system)
		if t == nil {
			in.Note(note.ObjectFailed, "design_part is left out: its cuts leave nothing of it")
			return
		}
		name := in.Text("design_part_name")
		who := s.facts.Identify(in, s.facts.Root, "part", name, place.member.Text("item_description"), s.facts.Corners(place.frame)...)
		p := s.newProduct(who, t, place.frame, in, part, place.member)
		p.Tag, p.Data = cmp.Or(place.located.Text("assembly_mark"), name), s.facts.Describe(in)
		p.Data.Merge(s.assemblyData(place.member))
		p.Data.Merge(s.facts.Describe(place.located))
		s.addZone(p, place.located.Peek("parent_structure"))
		s.addUncutFeatures(p, place.member.Referrers("located_feature_for_assembly", "modified_assembly"))
		s.visit(p)
	}
}

// designPlaces pairs each parent assembly with its location, and repeats that wherever the assembly is located.
func (s *Scene) designPlaces(in store.Instance) (places []designPlace) {
	var members []store.Instance
	for v := range in.Get("parent_assemblies").Each() { // A member only classes the part, so the part can do without it.
		members = append(members, v.Peek())
	}
	if len(members) == 0 {
		members = append(members, s.store.None())
	}
	systems := in.ReadRefs("locations")
	count := len(systems)
	if count == 0 {
		count = len(members)
	}
	for n := 0; n < count && !s.store.Failed(); n++ {
		place := designPlace{frame: geom.World, member: members[min(n, len(members)-1)], system: s.store.None(), located: s.store.None()}
		if n < len(systems) {
			place.system, place.frame = systems[n], s.model.ReadFrame(systems[n])
		}
		locations := place.member.Referrers("located_assembly", "descriptive_assembly")
		if len(locations) == 0 || place.system.Is("coord_system_child") {
			if !place.system.Exists() {
				in.Fail("neither it nor its assembly has a location")
			}
			for _, located := range locations {
				located.Use()
			}
			place.frame = s.model.Up.Place(place.frame)
			places = append(places, place)
			continue
		}
		places = s.appendLocated(places, in, place, locations)
	}
	return places
}

func (s *Scene) appendLocated(places []designPlace, in store.Instance, place designPlace, locations []store.Instance) []designPlace {
	own := place.frame
	moved := func(f geom.Frame) bool { return f.Origin.Length() > s.model.Fine.Tolerance || !f.Parallel(geom.World) }
	for _, place.located = range locations {
		place.located.Use()
		system := place.located.ReadRef("location")
		assembly := s.model.ReadFrame(system)
		if system.Index == place.system.Index { // One coordinate system cannot count twice.
			own = geom.World
		}
		if moved(assembly) && moved(own) {
			in.Note(note.PartPlacement, "a design part and its located assembly both have a position; the part's is taken within the assembly's")
		}
		place.frame = s.model.Up.Place(assembly.Place(own))
		if places = append(places, place); len(places) > mostPlaces {
			in.Fail("it has more than %d locations", mostPlaces)
			break
		}
	}
	return places
}
