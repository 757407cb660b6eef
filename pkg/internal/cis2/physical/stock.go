package physical

import (
	"cmp"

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
	fault      error

	sections   []*cis2.SectionProfile // of a member, from its start to its end
	ends       [2]geom.Box            // the bounds of the first and the last section, with the part's y as X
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

// stockOf reads a part.
func (s *shapeReader) stockOf(part store.Instance) *stock {
	st := s.stocks[part.Index]
	if st == nil {
		st = &stock{}
		st.fault = s.store.Try(func() { s.readStock(st, part, 0) })
		remember(s.stocks, part.Index, st)
	}
	s.store.Fail(st.fault)
	return st
}

// readStock reads a part that is depth steps back along a chain of derived parts.
func (s *shapeReader) readStock(st *stock, part store.Instance, depth int) {
	switch {
	case part.Is("part_prismatic_simple_curved"):
		s.curved(st, part)
	case part.Is("part_prismatic_simple"):
		st.setStraight(s.model.ReadSection(part.ReadRef("profile")), part.Get("cut_length").ReadSize())
		if part.Is("part_prismatic_simple_castellated") && !s.store.Failed() {
			s.castellate(st, part)
		}
	case part.Is("part_prismatic_complex"):
		s.varying(st, part)
	case part.Is("part_sheet_profiled"):
		s.deck(st, part)
	case part.Is("part_sheet_bounded"):
		outline, frame := s.sheetOutline(part)
		st.setSheet(outline, frame, part.Get("sheet_thickness").ReadSize())
	case part.Is("part_complex"):
		shape := s.explicitShape(part.ReadRef("part_shape"))
		st.name = part.Text("item_name")
		st.pieces, st.cuts = shape.Pieces, shape.Cuts
	case part.Is("part_derived") && depth < cis2.MostNesting:
		s.readStock(st, part.ReadRef("made_from"), depth+1)
	case part.Is("part_derived"):
		part.Fail("it is made from itself, or from too long a chain of parts")
	default:
		part.Note(note.NoBody, "a %s gives no shape, so its occurrences have no body", part.Kind.Name)
	}
	if s.store.Failed() {
		return
	}
	st.measure()
	st.material = cmp.Or(s.facts.MaterialOf(part), st.material)
	st.data.Merge(s.partData(part))
}

// elementStock returns the solid of an analysis element that stands for no part.
func (s *shapeReader) elementStock(source store.Instance, element *cis2.Element) *stock {
	st := &stock{material: s.facts.MaterialOf(source)}
	switch {
	case element.Thickness > 0:
		st.setSheet(element.Outline, geom.World, element.Thickness)
	case len(element.Sections) == 1:
		st.setStraight(element.Sections[0], element.Length)
	default:
		s.tapered(st, source, element.Sections, element.Stations)
	}
	if !s.store.Failed() {
		st.measure()
	}
	return st
}
