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
}

// cutMethod says how the features of an entity are cut.
type cutMethod struct {
	entity string
	cut    func(*cutter, feature)
}

// cutMethods lists the features that are cut. The first that fits is used, and they are cut in this order.
var cutMethods = []cutMethod{
	{"feature_volume_prismatic_skewed_end", (*cutter).skewedEnd},
	{"feature_volume_prismatic_notch", (*cutter).notch},
	{"feature_volume_prismatic_chamfer", (*cutter).chamfer},
	{"feature_volume_prismatic_flange_notch", (*cutter).flangeNotch},
	{"feature_volume_prismatic_flange_chamfer", (*cutter).flangeChamfer},
	{"feature_cutting_plane", (*cutter).cuttingPlane},
	{"feature_edge_chamfer", (*cutter).edgeChamfer},
	{"feature_volume_hole", (*cutter).holes},
	{"feature_volume_complex", (*cutter).complexVolume},
}

// methodOf returns a feature's place in cutMethods, or -1.
func methodOf(f feature) int {
	return slices.IndexFunc(cutMethods, func(method cutMethod) bool { return f.described.Is(method.entity) })
}

// cut returns the stock less its features.
func (s *shapeReader) cut(st *stock, features []feature) *body.Body {
	c := &cutter{
		shapes:    s,
		model:     s.model,
		store:     s.store,
		mm:        s.mm,
		tolerance: s.model.Fine.Tolerance,
		stock:     st,
		body:      &body.Body{Pieces: st.pieces, Cuts: slices.Clone(st.cuts)},
	}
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
	c.punch()
	return c.body
}

// attempt cuts all of a feature or, with a warning, none of it.
func (c *cutter) attempt(f feature, method cutMethod) {
	cuts, punched := c.body.Cuts, c.punched
	if err := c.store.Try(func() { method.cut(c, f) }); err != nil {
		c.body.Cuts, c.punched = cuts, punched
		f.located.Note(note.CutDoubtful, "a feature is not cut: %v", err)
	}
}

func (c *cutter) add(f feature, cut body.Piece) {
	c.body.Cuts = append(c.body.Cuts, cut)
	if len(c.body.Cuts)+len(c.punched) > mostCuts {
		f.described.Fail("the part would have more than the limit of %d cuts", mostCuts)
	}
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

// cuttingPlane removes all that lies on one side of a plane.
func (c *cutter) cuttingPlane(f feature) {
	const allButRounding, half = 1 - 1e-6, 0.5

	plane := f.frame.Place(c.model.ReadPlane(f.described.ReadRef("plane_definition")))
	uncut := c.uncut(f)
	if c.store.Failed() {
		return
	}
	removed, err := uncut.Removed([]*solid.Solid{solid.HalfSpace(plane, uncut.Box)}, c.tolerance)
	if err != nil {
		f.described.Check(err)
		return
	}
	f.located.Note(note.CutMeaning, "a cutting plane removes the side that its normal points to")
	switch share := removed[0] / uncut.Volume(); {
	case share > allButRounding:
		f.described.Fail("it would remove the whole part")
	case share > half:
		f.located.Note(note.CutDoubtful,
			"a cutting plane removes most of its part; the exporter may mean the other side")
	}
	c.add(f, halfSpaceNear(uncut.Box.Centre(), plane.Origin, plane.Z))
}

// halfSpaceNear returns a half-space with its origin as near to a point as it can be. Receivers misplace far ones.
func halfSpaceNear(near, onPlane, normal geom.Vec) body.Piece {
	normal = normal.Unit()
	distance := onPlane.Sub(near).Dot(normal)
	return body.HalfSpace(near.Add(normal.Scale(distance)), normal)
}

// complexVolume removes explicit solids.
func (c *cutter) complexVolume(f feature) {
	pieces := c.shapes.explicitCutters(f.described.ReadRef("feature_shape"))
	for _, frame := range c.layout(f) {
		for _, piece := range pieces {
			if c.store.Failed() {
				return
			}
			c.add(f, piece.Placed(frame))
		}
	}
}
