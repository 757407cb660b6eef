package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostCuts bounds the holes and openings of one part.
const mostCuts = 5000

// cutter gathers the cuts of one part.
type cutter struct {
	shapes    *shapeReader
	model     *cis2.Model
	store     *store.Store
	mm        float64 // a millimetre: how far a cut reaches past a face, so that no skin is left
	tolerance float64

	stock    *stock
	body     *body.Body
	setbacks [2][2]float64 // how far a skewed end has moved each face, at its bottom and its top
	punched  []body.Piece  // holes right through a flat sheet
	made     []madeCut     // A piece's Source is its cut's place here, counted from 1.
}

// madeCut is a feature at one point of its layout.
type madeCut struct {
	located store.Instance
	pieces  int
}

// cutMethod says how the features of an entity are cut.
type cutMethod struct {
	entity string
	cut    func(*cutter, feature)
}

// cutMethods lists the features that are cut. The first that fits is used, and they are cut in this order.
var cutMethods = []cutMethod{
	{"feature_volume_prismatic_skewed_end", atEnd((*cutter).skewedEnd)},
	{"feature_volume_prismatic_notch", atEnd((*cutter).notch)},
	{"feature_volume_prismatic_chamfer", atEnd((*cutter).chamfer)},
	{"feature_volume_prismatic_flange_notch", atEnd((*cutter).flangeNotch)},
	{"feature_volume_prismatic_flange_chamfer", atEnd((*cutter).flangeChamfer)},
	{"feature_cutting_plane", (*cutter).cuttingPlane},
	{"feature_edge_chamfer", (*cutter).edgeChamfer},
	{"feature_volume_hole", (*cutter).holes},
	{"feature_volume_complex", (*cutter).complexVolume},
	{"feature_volume_curved", (*cutter).tracedOpening},
}

// methodOf returns a feature's place in cutMethods, or -1.
func methodOf(f feature) int {
	return slices.IndexFunc(cutMethods, func(method cutMethod) bool { return f.described.Is(method.entity) })
}

func (s *shapeReader) newCutter(st *stock) *cutter {
	return &cutter{
		shapes:    s,
		model:     s.model,
		store:     s.store,
		mm:        s.mm,
		tolerance: s.model.Fine.Tolerance,
		stock:     st,
		body:      &body.Body{Pieces: st.pieces, Cuts: slices.Clone(st.cuts)},
	}
}

// cutAll returns the stock less some features.
func (c *cutter) cutAll(features []feature) *body.Body {
	slices.SortStableFunc(features, func(a, b feature) int { return cmp.Compare(methodOf(a), methodOf(b)) })
	for _, f := range features {
		name := f.described.Kind.Name
		switch method := methodOf(f); {
		case method >= 0:
			c.attempt(f, cutMethods[method])
		case f.described.Is("feature_volume"):
			f.located.Note(note.CutDoubtful, "a %s has no outline to cut with, so it is kept only as data", name)
		default:
			f.located.Note(note.FeatureAsData, "a %s removes no steel, and is kept as data", name)
		}
	}
	return c.punch()
}

// attempt cuts all of a feature or, with a warning, none of it.
func (c *cutter) attempt(f feature, method cutMethod) {
	cuts, punched := c.body.Cuts, c.punched
	if err := c.store.Try(func() { method.cut(c, f) }); err != nil {
		c.body.Cuts, c.punched = cuts, punched
		f.located.Note(note.CutDoubtful, "a feature is not cut: %v", err)
	}
}

// add makes one cut of some pieces.
func (c *cutter) add(f feature, pieces ...body.Piece) {
	source := c.record(f, len(pieces))
	for _, piece := range pieces {
		piece.Source = source
		c.body.Cuts = append(c.body.Cuts, piece)
	}
}

// record notes that a feature makes a cut of so many pieces, and returns the Source for them.
func (c *cutter) record(f feature, pieces int) int64 {
	if len(c.body.Cuts)+len(c.punched)+pieces > mostCuts {
		f.described.Fail("the part would have more than the limit of %d cuts", mostCuts)
	}
	c.made = append(c.made, madeCut{f.located, pieces})
	return int64(len(c.made))
}

// warnOf warns of each cut that removes nothing, and of a part that its features leave in pieces.
func (c *cutter) warnOf(part store.Instance, settled body.Settled) {
	if settled.Parted && len(c.made) > 0 {
		part.Note(note.CutDoubtful, "the cuts of a part leave it in two or more pieces")
	}
	if len(settled.Missed)+len(settled.Redundant) == 0 {
		return
	}
	missed, redundant := c.countByCut(settled.Missed), c.countByCut(settled.Redundant)
	for n, cut := range c.made {
		switch cut.pieces {
		case missed[n]:
			cut.located.Note(note.CutDoubtful, "a cut removes nothing: it meets no material of its part")
		case missed[n] + redundant[n]:
			cut.located.Note(note.CutDoubtful, "a cut removes nothing that its part's other cuts do not")
		}
	}
}

func (c *cutter) countByCut(pieces []body.Piece) []int {
	counts := make([]int, len(c.made))
	for _, piece := range pieces {
		if piece.Source > 0 { // The stock's own cuts have none.
			counts[piece.Source-1]++
		}
	}
	return counts
}

// uncut returns the stock as a solid, for finding where its material is.
func (c *cutter) uncut(f feature) *solid.Solid {
	uncut, err := c.body.Stock(c.tolerance)
	if err != nil {
		f.described.Check(err)
		return solid.Union()
	}
	return uncut
}

// spans returns where a line passes through the stock.
func (c *cutter) spans(f feature, origin, direction geom.Vec) []solid.Span {
	return c.uncut(f).Spans(origin, direction, c.tolerance)
}

// layout returns the frames that a feature is repeated at.
func (c *cutter) layout(f feature) (frames []geom.Frame) {
	for _, point := range c.model.ReadLayout(f.described, f.described.Get("layout")) {
		frames = append(frames, f.frame.At(point))
		if len(frames) > mostCuts {
			f.described.Fail("its layout has more than the limit of %d points", mostCuts)
			return nil
		}
	}
	if len(frames) == 0 {
		return []geom.Frame{f.frame}
	}
	return frames
}

// complexVolume removes explicit solids.
func (c *cutter) complexVolume(f feature) {
	pieces := c.shapes.explicitCutters(f.described.ReadRef("feature_shape"))
	for _, frame := range c.layout(f) {
		if c.store.Failed() {
			return
		}
		c.add(f, body.PlaceAll(slices.Clone(pieces), frame)...)
	}
}
