package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// stock is a part before its features are cut.
type stock struct {
	name       string
	pieces     []body.Piece // empty if its shape is unknown
	cuts       []body.Piece // those that belong to its shape, such as a castellated beam's openings
	axis       []geom.Vec
	quantities steel.Quantities
	material   *steel.Material
	data       steel.Data
	features   []feature // those that every occurrence has

	sections   []*cis2.SectionProfile // of a member, from its start to its end
	ends       [2]geom.Box            // the bounds of the first and the last section, with the part's y as X
	spine      *body.Spine            // of a member that is not straight
	isStraight bool                   // a member along x, from the origin
	isSheet    bool                   // the source calls it a sheet
	isPlate    bool                   // a sheet, or a member whose section is a plate's
	isFlat     bool                   // a sheet that is one extrusion through its thickness
}

// shape returns the dimensions of the first section, or nil if it is only an outline.
func (st *stock) shape() *section.Shape {
	if len(st.sections) == 0 || len(st.sections[0].Placed) == 0 {
		return nil
	}
	return st.sections[0].Placed[0].Profile.Shape
}

// kind returns the kind of the first section, or "".
func (st *stock) kind() section.Kind {
	if shape := st.shape(); shape != nil {
		return shape.Kind
	}
	return ""
}

// slender tells a member from a stub or a cleat.
func (st *stock) slender() bool {
	const leastSlenderness = 3 // length over the section's larger side
	size := st.ends[0].Size()
	return len(st.sections) > 0 && st.quantities.Length >= leastSlenderness*max(size.X, size.Y)
}

// rank orders the candidates for main piece: rolled before flat, then by size.
func (st *stock) rank() float64 {
	if st.isPlate {
		return -1 / max(st.quantities.GrossVolume, 1e-30) // below zero, and finite without a volume
	}
	return cmp.Or(st.quantities.GrossVolume, st.quantities.Length)
}

// measure works out the gross volume, unless a more exact one is known.
func (st *stock) measure() {
	if st.quantities.GrossVolume == 0 {
		uncut := body.Body{Pieces: st.pieces}
		st.quantities.GrossVolume = uncut.Volume()
	}
}

// stockOf reads a part. If its shape cannot be read, it warns and returns a stock without pieces.
func (s *shapeReader) stockOf(part store.Instance) *stock {
	if !part.Exists() {
		return &stock{}
	}
	st := s.stocks[part.Index]
	if st == nil {
		st = s.newStock(part)
		remember(s.stocks, part.Index, st)
	}
	return st
}

func (s *shapeReader) newStock(part store.Instance) *stock {
	st := &stock{}
	var lineage []store.Instance
	if err := s.store.Try(func() { lineage = readLineage(part) }); err != nil {
		part.Note(note.ShapeDoubtful, "a derived part lacks its original's shape and features: %v", err)
	}
	giver := shapeGiver(lineage)
	if err := s.store.Try(func() { s.readShape(st, giver) }); err != nil {
		part.Note(note.NoBody, "a part has no body, since its shape cannot be read: %v", err)
		st = s.shapelessStock(giver)
	}
	st.measure()
	for _, reshaped := range lineage[slices.Index(lineage, giver)+1:] {
		part.Note(note.PartShape, "a derived part has a shape of its own, so that of its original is not used")
		reshaped.UseAsRepeat()
	}
	for _, ancestor := range slices.Backward(lineage) {
		st.material = cmp.Or(s.facts.MaterialOf(ancestor), st.material)
		st.data.Merge(s.partData(ancestor))
		features := s.features(ancestor.Referrers("located_feature_for_part", "modified_part"), s.store.None())
		areInherited := len(features) > 0 && ancestor.Index != part.Index
		if areInherited && s.model.Assume(part, assume.DerivedFeatures) == assume.Ignored {
			continue
		}
		st.features = append(st.features, features...)
	}
	return st
}

// readLineage returns a part, the part that it is made from, and so on.
func readLineage(part store.Instance) []store.Instance {
	lineage := []store.Instance{part}
	for last := part; last.Is("part_derived"); {
		if len(lineage) > cis2.MostNesting {
			part.Fail("it is made from itself, or from too long a chain of parts")
			return lineage[:1]
		}
		last = last.ReadRef("made_from")
		if last.Exists() {
			lineage = append(lineage, last)
		}
	}
	return lineage
}

// shapeGiver returns the first part of a lineage that has a shape of its own, or else the last.
func shapeGiver(lineage []store.Instance) store.Instance {
	for _, part := range lineage {
		if part.Is("part_prismatic") || part.Is("part_sheet") || part.Is("part_complex") {
			return part
		}
	}
	return lineage[len(lineage)-1]
}

func (s *shapeReader) readShape(st *stock, part store.Instance) {
	switch {
	case part.Is("part_prismatic_simple"):
		s.prismatic(st, part)
	case part.Is("part_prismatic_complex"):
		s.varying(st, part, "cross_sections", "points_defining_part_axis", "section_orientations")
	case part.Is("part_sheet_profiled"):
		s.deck(st, part)
	case part.Is("part_sheet_bounded"):
		outline, frame := s.sheetOutline(part)
		thickness := part.Get("sheet_thickness").ReadSize()
		st.setSheet(outline, s.midPlane(part, frame, thickness), thickness)
	case part.Is("part_complex"):
		shape := s.explicitShape(part.ReadRef("part_shape"))
		st.name = part.Text("item_name")
		st.pieces, st.cuts = shape.Pieces, shape.Cuts
	default:
		part.Note(note.NoBody, "a %s gives no shape, so its occurrences have no body", part.Kind.Name)
	}
}

// shapelessStock returns what a parts list can still say of a part whose shape cannot be read.
func (s *shapeReader) shapelessStock(part store.Instance) *stock {
	st := &stock{name: part.Text("item_name"), isSheet: part.Is("part_sheet"), isPlate: part.Is("part_sheet")}
	var thickness float64
	if st.isSheet && s.store.Try(func() { thickness = part.Get("sheet_thickness").ReadSize() }) == nil {
		st.quantities.Thickness = thickness
	}
	if !part.Is("part_prismatic_simple") {
		return st
	}
	var profile *cis2.SectionProfile
	var length float64
	if s.store.Try(func() { length = part.Get("cut_length").ReadSize() }) == nil {
		st.quantities.Length = length
	}
	if s.store.Try(func() { profile = s.model.ReadSection(part.ReadRef("profile")) }) == nil {
		st.setSections(st.quantities.Length, profile)
	}
	return st
}
