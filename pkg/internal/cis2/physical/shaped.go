package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// isDrawnByShape tells whether an assembly's own shape is its steel. Beside parts, it would double them.
func isDrawnByShape(assembly store.Instance, hasParts bool) bool {
	if !assembly.Is("assembly_with_shape") {
		return false
	}
	if hasParts && !assembly.Is("assembly_with_bounding_box") && assembly.Get("shape").IsSet() {
		assembly.Note(note.AttributeIgnored, "an assembly is drawn by its parts, and its own shape is not drawn")
	}
	return !hasParts
}

// stockOfAssembly reads an assembly_with_shape as one part. A shape that cannot be read costs only the body.
func (s *shapeReader) stockOfAssembly(in store.Instance) *stock {
	st := &stock{name: in.Text("item_name"), material: s.facts.MaterialOf(in)}
	if in.Is("assembly_with_bounding_box") {
		in.Note(note.NoBody, "an assembly has no parts, and its shape is only a bounding box, so it has no body")
		return st
	}
	var shape body.Body
	if tryBody(in, "an assembly", func() { shape = s.explicitShape(in.ReadRef("shape")) }) {
		st.pieces, st.cuts = shape.Pieces, shape.Cuts
		st.measure()
	}
	return st
}

// addShaped draws a design assembly that has a shape, at each of its stands.
func (r *designReader) addShaped(member store.Instance) {
	isDetailed := slices.ContainsFunc(member.Referrers("located_assembly", "descriptive_assembly"), holdsSteel)
	if !isDrawnByShape(member, r.members.hasParts(member) || isDetailed || isManufactured(member)) {
		return
	}
	var stands []*cis2.Stand
	if !r.model.Store.Attempt(member, func() { stands = r.placer.ReadStands(member) }) {
		return
	}
	if len(stands) == 0 {
		member.Note(note.PartPlacement, "the shape of an assembly that is not located is taken in global coordinates")
		stands = []*cis2.Stand{nil}
	}
	st := r.members.withMaterial(r.shapes.stockOfAssembly(member), member)
	for _, stand := range stands {
		r.addShapeAt(member, st, stand)
	}
}

// isManufactured tells a member that is tied to an assembly whose parts are located.
func isManufactured(member store.Instance) bool {
	related, _ := relationsOf(member)
	return slices.ContainsFunc(related, func(assembly store.Instance) bool {
		locations := assembly.Referrers("located_assembly", "descriptive_assembly")
		return assembly.Is("assembly_manufacturing") && slices.ContainsFunc(locations, holdsSteel)
	})
}

func (r *designReader) addShapeAt(member store.Instance, st *stock, stand *cis2.Stand) {
	frame, system := r.model.Up, r.model.Store.None()
	if stand != nil {
		frame, system = stand.Frame, stand.System
	}
	var whole *steel.Product
	if r.members.wholeOf(member).Index != member.Index {
		whole = r.whole(member, stand)
	}
	class, said := classOfMember(member)
	if !said || class.IsFlight() && whole != nil {
		class = steel.Member
	}
	located := locatedAs(member, stand)
	t := r.shapes.newPartType(member, st, class, r.shapes.features(featuresOfAssembly(located, member), system))
	name, description := member.Text("item_name"), member.Text("item_description")
	who := r.facts.Identify(member, r.facts.Root, "part", name, description, r.facts.Corners(frame)...)
	r.facts.Inherit(&who, member, located)
	p := r.roster.add(who, t, frame, member)
	r.describe(p, member, stand)
	r.flights.add(whole, p)
}

// shaped returns the one part of a manufacturing assembly that has a shape and nothing else.
func (r *detailedReader) shaped(a placedAssembly) *steel.Product {
	frame := a.stand.Frame
	class, said := classOfMember(a.member)
	if !said {
		class, said = classByWords(a.words()...)
	}
	if !said {
		class = steel.Member
	}
	st := r.members.withMaterial(r.shapes.stockOfAssembly(a.described), a.described, a.member)
	features := r.shapes.features(featuresOfAssembly(a.source, a.described), a.stand.System)
	t := r.shapes.newPartType(a.described, st, class, features)
	who := steel.Identity{Name: st.name, Src: a.described.ID}
	who.GUID = r.facts.Derive(r.facts.Root, "part", who.Name, r.facts.Corners(frame)...)
	p := r.roster.add(who, t, frame, a.described, a.member)
	p.Tag = who.Name
	return p
}
