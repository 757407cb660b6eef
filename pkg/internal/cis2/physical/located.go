package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// locatedPart is a located part whose place and stock have been read.
type locatedPart struct {
	source   store.Instance
	part     store.Instance
	stock    *stock
	frame    geom.Frame
	isMain   bool         // it comes first in its assembly, and stands for it
	isMarked bool         // as a main piece; exporters may mark several
	twin     *designPiece // the same piece in the design view, or nil
}

// parts returns the parts of an assembly, the main piece first.
func (r *detailedReader) parts(sources []store.Instance, a placedAssembly) (products []*steel.Product) {
	parts := r.readParts(sources, a)
	main := mainPiece(parts)
	for n, part := range parts {
		part.isMain = n == main
		part.twin = r.twins.take(part, a.member)
		if p := r.part(part, a); part.isMain {
			products = slices.Insert(products, 0, p)
		} else {
			products = append(products, p)
		}
	}
	return products
}

func (r *detailedReader) readParts(sources []store.Instance, a placedAssembly) []locatedPart {
	parts := make([]locatedPart, 0, len(sources))
	for _, in := range sources {
		r.visited[in.Index] = true
		marked := in.Get("main_piece")
		part := locatedPart{source: in, isMarked: marked.IsBool() && marked.ReadTrue()}
		read := func() {
			part.frame = r.placer.ReadFrameOn(in, a.stand)
			part.part = in.ReadRef("descriptive_part")
			part.stock = r.shapes.stockOf(part.part)
		}
		if r.model.Store.Attempt(in, read) {
			parts = append(parts, part)
		}
	}
	return parts
}

// mainPiece finds the part that is marked so or, if none is, the largest that is not marked otherwise. It may be -1.
func mainPiece(parts []locatedPart) int {
	main := -1
	for n, part := range parts {
		if part.isMarked {
			return n
		}
		if !part.source.Get("main_piece").IsBool() && (main < 0 || part.stock.rank() > parts[main].stock.rank()) {
			main = n
		}
	}
	return main
}

// part returns the product of a located part.
func (r *detailedReader) part(part locatedPart, a placedAssembly) *steel.Product {
	in := part.source
	t := r.shapes.partType(part.part, r.stock(part, a), r.class(part, a), r.features(part, a))
	name, description := in.Text("item_name"), in.Text("item_description")
	who := r.facts.Identify(in, r.facts.Root, "part", name, description, r.facts.Corners(part.frame)...)
	p := r.roster.add(who, t, part.frame, in, part.part)
	if part.isMain { // It stands for its assembly.
		r.roster.link(p, a.described, a.member)
	}
	p.Tag = cmp.Or(in.Text("piece_mark"), name)
	p.BarCode = in.Text("bar_code")
	p.Data = r.facts.Describe(in)
	p.Data.Add(r.facts.Attributes("CIS2_LocatedPart", in, "item_name", "item_description", "piece_mark", "bar_code"))
	if part.twin != nil {
		r.addTwin(p, part)
	}
	r.checkQuantity(part)
	return p
}

// addTwin gives a located part's product what the design view knows of the same piece.
func (r *detailedReader) addTwin(p *steel.Product, part locatedPart) {
	twin := part.twin
	r.facts.Inherit(&p.Identity, part.source, append([]store.Instance{twin.source}, r.design.standsFor(twin)...)...)
	r.design.link(p, twin)
	set := steel.Set{Name: "CIS2_DesignPart"}
	set.Add(steel.Words("Name", twin.source.Text("design_part_name")))
	p.Data.Add(set)
	p.Data.Merge(r.facts.Describe(twin.source))
	p.Data.Merge(r.about.assembly(twin.place.Member))
}

// stock returns a part's stock, with the nearest material that the source gives.
func (r *detailedReader) stock(part locatedPart, a placedAssembly) *stock {
	if part.twin == nil {
		return r.members.withMaterial(part.stock, a.described, a.member)
	}
	return r.members.withMaterial(part.stock, part.twin.part, a.described, part.twin.place.Member, a.member)
}

// class goes by the piece's design member, wherever it has one that says what it is.
func (r *detailedReader) class(part locatedPart, a placedAssembly) steel.Class {
	if part.twin != nil {
		if _, said := classOfMember(part.twin.place.Member); said {
			return r.design.class(part.twin)
		}
	}
	if !part.isMain && !part.isMarked {
		return classOfPiece(part.stock, part.frame, part.source.Text("item_description"))
	}
	if _, said := classOfMember(a.member); !said {
		return classOfMainPiece(part, a.words())
	}
	class := classOfDesignPart(part.stock, part.frame, a.member, true)
	isAllOfIt := a.isOnePart && r.isWholeFlight(a)
	if class.IsFlight() && !isAllOfIt {
		return classInFlight(part.stock)
	}
	return class
}

// features returns a part's own features, its assembly's if it is the only part, and those of its design twin.
func (r *detailedReader) features(part locatedPart, a placedAssembly) []feature {
	system := part.source.Peek("location")
	features := r.shapes.features(part.source.Referrers("located_feature_for_located_part", "modified_part"), system)
	if a.isOnePart {
		for _, f := range r.shapes.handedDown(a.source, a.described, a.stand.System) {
			features = append(features, movedTo(f, part.frame.Local(a.stand.Frame)))
		}
	}
	if part.twin != nil {
		features = append(features, r.featuresOfTwin(part, features)...)
	}
	return features
}

// featuresOfTwin returns the design view's features that a located part does not have already.
func (r *detailedReader) featuresOfTwin(part locatedPart, own []feature) (more []feature) {
	frame := part.twin.place.Stand.Frame
	for _, f := range r.design.features(part.twin) {
		isEndCut := f.described.Is("feature_volume_prismatic")
		f = movedTo(f, part.frame.Local(frame))
		isRepeated := slices.ContainsFunc(own, func(other feature) bool { return r.isSameCut(f, other) })
		switch {
		case isRepeated:
			f.described.UseAsRepeat()
		case isEndCut && !part.frame.Parallel(frame):
			f.located.Note(note.CutDoubtful,
				"an end cut of a design part is not made, since its located part is turned")
		default:
			more = append(more, f)
		}
	}
	return more
}

// isSameCut tells two features of one kind at one place, which for an end cut is a corner.
func (r *detailedReader) isSameCut(a, b feature) bool {
	differ := func(name string) bool { return a.described.Text(name) != b.described.Text(name) }
	return a.described.Kind == b.described.Kind && r.model.SamePlace(a.frame, b.frame) &&
		!slices.ContainsFunc([]string{"start_or_end", "top_or_bottom_edge", "left_or_right_hand"}, differ)
}

// movedTo returns a feature that was read in another frame, given that frame in the part's. An end cut is placed by
// its parameters, and stays.
func movedTo(f feature, from geom.Frame) feature {
	if !f.described.Is("feature_volume_prismatic") {
		f.frame = from.Place(f.frame)
	}
	return f
}

// checkQuantity warns of pieces that have no place. A quantity may also be the count of all that are like this one.
func (r *detailedReader) checkQuantity(part locatedPart) {
	quantity := part.source.Get("quantity").Float()
	if quantity <= 1 {
		return
	}
	if r.counts == nil {
		r.counts = map[int32]int{}
		for _, described := range r.model.Store.References("located_part", "descriptive_part") {
			r.counts[described.Index]++
		}
	}
	if quantity > float64(r.counts[part.part.Index]) {
		part.source.Note(note.NoBody,
			"a located part's quantity is more than are located; each is drawn and counted once")
	}
}
