package physical

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// designReader reads the design view: the design parts and joints of members.
type designReader struct {
	model   *cis2.Model
	facts   *facts.Reader
	placer  *cis2.Placer
	members *members
	shapes  *shapeReader
	joints  *jointReader
	about   describer
	roster  *roster

	readEarly []*designPiece // all of them, if the model has located parts to compare them with
	flights   flights
}

// designPiece is one occurrence of a design part.
type designPiece struct {
	source     store.Instance
	part       store.Instance
	stock      *stock
	place      cis2.DesignPlace
	stands     []*cis2.Stand // of all its occurrences
	features   []feature     // those of the design part, which all its occurrences share
	isDetailed bool          // a located part stands for it
}

// located returns the located assembly that places the piece's member, or None.
func (d *designPiece) located() store.Instance {
	return locatedAs(d.place.Member, d.place.Stand.Carrier)
}

// locatedAs returns the located assembly of a stand if it locates this very member, and else None.
func locatedAs(member store.Instance, stand *cis2.Stand) store.Instance {
	if stand.IsAssembly() && stand.Located.Peek("descriptive_assembly").Index == member.Index {
		return stand.Located
	}
	return member.Store.None()
}

// readAhead reads the pieces before the detailed view is walked, which looks for its own parts among them.
func (r *designReader) readAhead() []*designPiece {
	r.readEarly = []*designPiece{}
	for in := range r.model.Store.All("design_part") {
		r.readEarly = append(r.readEarly, r.pieces(in)...)
	}
	return r.readEarly
}

func (r *designReader) walk(visit func(*steel.Product)) {
	r.flights = flights{visit: visit, byStand: map[flightKey]*steel.Product{}}
	if r.readEarly != nil {
		r.addPieces(r.readEarly)
	} else {
		for in := range r.model.Store.All("design_part") {
			r.addPieces(r.pieces(in))
		}
	}
	for in := range r.model.Store.All("assembly_with_shape") {
		if in.Is("assembly_design") {
			r.addShaped(in)
		}
	}
	for in := range r.model.Store.All("design_joint_system") {
		r.addJoint(in)
	}
	r.flights.finish()
}

func (r *designReader) pieces(in store.Instance) (pieces []*designPiece) {
	var places []cis2.DesignPlace
	shared := designPiece{source: in}
	read := func() {
		places = r.placer.ReadDesignPlaces(in)
		shared.part = in.ReadRef("design_part_spec")
		shared.stock = r.shapes.stockOf(shared.part)
	}
	if !r.model.Store.Attempt(in, read) {
		return nil
	}
	for _, place := range places {
		shared.stands = append(shared.stands, place.Stand)
	}
	shared.features = r.ownFeatures(in, shared.stands)
	for _, place := range places {
		piece := shared
		piece.place = place
		pieces = append(pieces, &piece)
	}
	return pieces
}

// ownFeatures reads the features of a design part. Each may hang from any of its places, or from what carries one.
func (r *designReader) ownFeatures(in store.Instance, stands []*cis2.Stand) []feature {
	located := in.Referrers("located_feature_for_design_part", "modified_part")
	features := r.shapes.features(located, stands[0].System)
	for n := range features {
		hangFrom(r.placer, &features[n], stands...)
	}
	return features
}

// hangFrom places a feature on a part by way of the part's stands, if its coordinate system hangs from one of theirs.
func hangFrom(placer *cis2.Placer, f *feature, stands ...*cis2.Stand) (hangs bool) {
	if f.described.Is("feature_volume_prismatic") { // Its parameters place it.
		return true
	}
	f.located.Store.Attempt(f.located, func() {
		if local, found := placer.ReadWithin(f.located.ReadRef("location"), stands); found {
			f.frame = local
			hangs = true
		}
	})
	return hangs
}

// features returns a piece's own features and, if it is its member's only part, the member's.
func (r *designReader) features(d *designPiece) []feature {
	if !r.members.hasOnePart(d.place.Member) {
		return d.features
	}
	stand := d.place.Stand
	features := r.shapes.handedDown(d.located(), d.place.Member, stand.System)
	for n := range features {
		f := &features[n]
		hangs := hangFrom(r.placer, f, stand) || hangFrom(r.placer, f, d.stands...)
		isLoose := !hangs && !f.located.Peek("location").Is("coord_system_child")
		if isLoose && d.located().Exists() { // A member that is not located has the axes of its part.
			f.frame = stand.Frame.Local(stand.Carrier.Frame.Place(f.frame))
		}
	}
	return append(features, d.features...)
}

func (r *designReader) class(d *designPiece) steel.Class {
	member := d.place.Member
	class := classOfDesignPart(d.stock, d.place.Stand.Frame, member, r.members.partCounts[member.Index] <= 1)
	if class.IsFlight() && r.members.wholeOf(member).Exists() {
		return classInFlight(d.stock)
	}
	return class
}

func (r *designReader) addPieces(pieces []*designPiece) {
	for _, d := range pieces {
		if d.isDetailed {
			continue
		}
		member, stand := d.place.Member, d.place.Stand
		t := r.shapes.partType(d.part, r.members.withMaterial(d.stock, member), r.class(d), r.features(d))
		whole := r.whole(member, stand.Carrier)
		name, description := d.source.Text("design_part_name"), member.Text("item_description")
		who := r.facts.Identify(d.source, r.facts.Root, "part", name, description, r.facts.Corners(stand.Frame)...)
		r.facts.Inherit(&who, d.source, r.standsFor(d)...)
		p := r.roster.add(who, t, stand.Frame)
		r.link(p, d)
		p.Data = r.facts.Describe(d.source)
		r.describe(p, member, stand.Carrier)
		if !r.members.hasOnePart(member) {
			r.about.addUncutFeatures(p, featuresOfAssembly(d.located(), member))
		}
		r.flights.add(whole, p)
	}
}

// standsFor returns what a piece is the whole of: its member and that member's location, if it is their only part.
func (r *designReader) standsFor(d *designPiece) []store.Instance {
	if !r.members.hasOnePart(d.place.Member) {
		return nil
	}
	return []store.Instance{d.place.Member, d.located()}
}

// link lets connections and analysis elements find a product by all that a piece belongs to.
func (r *designReader) link(p *steel.Product, d *designPiece) {
	r.roster.link(p, d.source, d.part, d.place.Member, r.members.wholeOf(d.place.Member))
	r.roster.link(p, d.place.Others...)
	for _, parent := range d.place.Others {
		parent.Use()
	}
}

// describe gives a product the mark, the data and the zone of its member. stand is the member's, or nil.
func (r *designReader) describe(p *steel.Product, member store.Instance, stand *cis2.Stand) {
	located := locatedAs(member, stand)
	p.Tag = cmp.Or(assemblyMark(located), p.Name)
	p.BarCode = located.Text("bar_code")
	p.Data.Merge(r.about.assembly(member))
	p.Data.Merge(r.about.locatedAssembly(located))
	r.about.addZone(p, zoneOf(stand, r.model.Store))
}

// zoneOf returns the nearest zone that a stand or its carriers name or, failing that, their structure.
func zoneOf(stand *cis2.Stand, instances *store.Store) store.Instance {
	parent := instances.None()
	for ; stand.IsAssembly() && !parent.Is("zone"); stand = stand.Carrier {
		parent = stand.Located.Peek("parent_structure")
	}
	if !parent.Exists() && stand != nil {
		return stand.Located
	}
	return parent
}

func (r *designReader) addJoint(in store.Instance) {
	var places []cis2.DesignPlace
	if !r.model.Store.Attempt(in, func() { places = r.placer.ReadDesignPlaces(in) }) {
		return
	}
	joint := placedJoint{source: in, system: in.Get("design_joint_system_spec")}
	joint.name = in.Text("design_joint_system_name")
	for _, place := range places {
		joint.frame = place.Stand.Frame
		joint.parents = append([]store.Instance{place.Member}, place.Others...)
		for _, p := range r.joints.products(joint) {
			p.Building = r.about.buildings.of(zoneOf(place.Stand.Carrier, r.model.Store))
			r.flights.add(r.whole(place.Member, place.Stand.Carrier), p)
		}
	}
}
