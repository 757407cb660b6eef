package physical

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostCuts bounds the holes and openings of one part.
const mostCuts = 5000

// cutter gathers the cuts of one part.
type cutter struct {
	*shapeReader
	*stock
	shape    *body.Body
	setbacks [2][2]float64 // how far a skewed end has moved each face, at the bottom and the top
	through  []body.Piece  // holes right through a flat sheet
}

// cutKinds is the list of features that are cut. The first that fits is used, and they are cut in this order.
var cutKinds = []struct {
	entity string
	cut    func(*cutter, feature)
}{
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

func cutKind(f feature) int {
	for n := range cutKinds {
		if f.Is(cutKinds[n].entity) {
			return n
		}
	}
	return -1
}

func (s *shapeReader) cut(st *stock, features []feature) *body.Body {
	c := &cutter{shapeReader: s, stock: st, shape: &body.Body{Pieces: st.pieces, Cuts: slices.Clone(st.cuts)}}
	slices.SortStableFunc(features, func(a, b feature) int { return cutKind(a) - cutKind(b) })
	for _, f := range features {
		kind := cutKind(f)
		if kind < 0 && f.Is("feature_volume") {
			f.located.Note(note.CutDoubtful, "a %s has no outline to cut with, so it is kept only as data", f.Kind.Name)
		} else if kind < 0 {
			f.located.Note(note.FeatureAsData, "a %s removes no steel, and is kept as data", f.Kind.Name)
		}
		if kind < 0 {
			continue
		}
		cuts, through := len(c.shape.Cuts), len(c.through)
		if err := s.store.Try(func() { cutKinds[kind].cut(c, f) }); err != nil {
			c.shape.Cuts, c.through = c.shape.Cuts[:cuts], c.through[:through]
			f.located.Note(note.CutDoubtful, "a feature is not cut: %v", err)
		}
	}
	c.punch()
	return c.shape
}

func (c *cutter) add(f feature, cut body.Piece) {
	if c.shape.Cuts = append(c.shape.Cuts, cut); len(c.shape.Cuts)+len(c.through) > mostCuts {
		f.Fail("the part would have more than the limit of %d cuts", mostCuts)
	}
}

// probe returns the uncut part, for finding where its material is.
func (c *cutter) probe(f feature) *solid.Solid {
	stock, err := c.shape.Stock(c.model.Fine.Tolerance)
	if f.Check(err); err != nil {
		return solid.Union()
	}
	return stock
}

// layout returns the frames that a feature is repeated at.
func (c *cutter) layout(f feature) []geom.Frame {
	frames := []geom.Frame{}
	for v := range f.Get("layout").ReadItems() {
		if frames = append(frames, f.frame.At(c.model.ReadPoint(v))); len(frames) > mostCuts {
			f.Fail("its layout has more than the limit of %d points", mostCuts)
			return nil
		}
	}
	if len(frames) == 0 {
		frames = append(frames, f.frame)
	}
	return frames
}

func (c *cutter) cuttingPlane(f feature) {
	plane, stock := f.frame.Place(c.model.ReadPlane(f.ReadRef("plane_definition"))), c.probe(f)
	if c.store.Failed() {
		return
	}
	removed, err := stock.Removed([]*solid.Solid{solid.HalfSpace(plane, stock.Box)}, c.model.Fine.Tolerance)
	if f.Check(err); c.store.Failed() {
		return
	}
	f.located.Note(note.CutMeaning, "a cutting plane removes the side that its normal points to")
	switch share := removed[0] / stock.Volume(); {
	case share > 1-1e-6:
		f.Fail("it would remove the whole part")
	case share > 0.5:
		f.located.Note(note.CutDoubtful, "a cutting plane removes most of its part; the exporter may mean the other side")
	}
	c.addPlane(f, plane.Origin, plane.Z, stock.Box.Centre())
}

// addPlane puts the plane's origin as near the middle of the part as it can be. Receivers misplace far ones.
func (c *cutter) addPlane(f feature, point, normal, middle geom.Vec) {
	normal = normal.Unit()
	c.add(f, body.HalfSpace(middle.Add(normal.Scale(point.Sub(middle).Dot(normal))), normal))
}

func (c *cutter) complexVolume(f feature) {
	pieces := c.finished(f.Instance, c.explicitShape(f.ReadRef("feature_shape")))
	for _, frame := range c.layout(f) {
		for n := 0; n < len(pieces) && !c.store.Failed(); n++ {
			c.add(f, pieces[n].Placed(frame))
		}
	}
}

// edgeChamfer bevels the edge that the feature's x runs along, wherever that edge has material in just one quadrant.
func (c *cutter) edgeChamfer(f feature) {
	radius := cmp.Or(f.Get("edge_rounding_radius").ReadOptionalSize(), f.Get("edge_fillet_radius").ReadOptionalSize())
	width, depth, bulge := radius, radius, quarterBulge
	switch {
	case radius == 0:
		width, depth, bulge = f.Get("edge_chamfer_width").ReadSize(), f.Get("edge_chamfer_depth").ReadSize(), 0
	case f.Is("feature_edge_chamfer_rounding"):
		bulge = -bulge
	}
	var edge solid.Span
	var inward geom.Point
	found, step := 0, min(width, depth)/10
	for _, quadrant := range []geom.Point{{X: 1, Y: 1}, {X: -1, Y: 1}, {X: -1, Y: -1}, {X: 1, Y: -1}} {
		for _, span := range c.probe(f).Spans(f.frame.Point(geom.V(0, quadrant.X*step, quadrant.Y*step)), f.frame.X, c.model.Fine.Tolerance) {
			if span.From <= step+c.mm && span.To >= -step-c.mm {
				edge, inward, found = span, quadrant, found+1
			}
		}
	}
	if found != 1 {
		f.Fail("its x axis does not run along a square edge of the part")
		return
	}
	f.located.Note(note.CutMeaning, "an edge chamfer runs along its x axis for the length of that edge, with its width along y and its depth along z")
	if f.Get("follow_round").ReadTrue() {
		f.located.Note(note.CutDoubtful, "an edge chamfer is cut along one straight edge, and does not follow round corners")
	}
	over := c.mm
	outline := geom.Loop{{Point: geom.P(-over, -over)}, {Point: geom.P(width, -over)}, {Point: geom.P(width, 0), Bulge: bulge}, {Point: geom.P(0, depth)}, {Point: geom.P(-over, depth)}}
	region := geom.NewRegion(outline).Placed(geom.Placement{X: geom.P(inward.X, 0), Y: geom.P(0, inward.Y)})
	reach := max(width, depth)
	c.add(f, body.Extrusion(&body.Profile{Region: region}, f.frame.Place(body.Across), edge.From-over-reach*min(edge.FromSlope, 3), edge.To+over+reach*min(edge.ToSlope, 3)))
}

// quarterBulge is tan(22.5°).
const quarterBulge = 0.41421356237309503

// featureData keeps a feature's parameters, in a set named for its kind.
func (s *shapeReader) featureData(located store.Instance) steel.Set {
	located.Use()
	described := located.Peek("descriptive_feature")
	kind := described.Kind.Name
	for _, prefix := range []string{"feature_", "volume_", "prismatic_"} {
		kind = strings.TrimPrefix(kind, prefix)
	}
	set := s.facts.Attributes("CIS2_"+facts.Camel(kind), described)
	set.Add(steel.Words("LocatedName", located.Text("item_name")), steel.Words("LocatedDescription", located.Text("item_description")))
	if trace := described.Peek("feature_trace"); trace.Exists() {
		var depth float64
		if s.store.Try(func() { trace.Use(); depth = s.model.ReadPath(trace).Length() }) == nil {
			set.Add(steel.Measured("Depth", steel.LengthMeasure, depth))
		}
	}
	return set
}
