package physical

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// quarterBulge is the bulge of a quarter circle, tan(22.5°).
const quarterBulge = 0.41421356237309503

// edgeProfile is what an edge chamfer takes off a square corner.
type edgeProfile struct {
	width, depth float64 // along the feature's y and z
	bulge        float64 // of the new face: 0 is flat, above 0 hollow and below 0 rounded
}

func readEdgeProfile(f feature) edgeProfile {
	radius := cmp.Or(f.optionalSize("edge_rounding_radius"), f.optionalSize("edge_fillet_radius"))
	switch {
	case radius == 0:
		return edgeProfile{width: f.size("edge_chamfer_width"), depth: f.size("edge_chamfer_depth")}
	case f.described.Is("feature_edge_chamfer_rounding"):
		return edgeProfile{width: radius, depth: radius, bulge: -quarterBulge}
	}
	return edgeProfile{width: radius, depth: radius, bulge: quarterBulge}
}

// outline returns the profile for material toward +x and +y, carried past the two faces.
func (p edgeProfile) outline(overshoot float64) geom.Loop {
	return geom.Loop{
		{Point: geom.P(-overshoot, -overshoot)},
		{Point: geom.P(p.width, -overshoot)},
		{Point: geom.P(p.width, 0), Bulge: p.bulge},
		{Point: geom.P(0, p.depth)},
		{Point: geom.P(-overshoot, p.depth)},
	}
}

// edgeChamfer bevels or rounds the edge that the feature's x runs along.
func (c *cutter) edgeChamfer(f feature) {
	const (
		probeShare  = 10 // The edge is sought at one part in so many of the chamfer's size.
		steepestEnd = 3  // the slope of an end face up to which the cut runs out clear of it
	)
	profile := readEdgeProfile(f)
	edge, inward, found := c.findEdge(f, min(profile.width, profile.depth)/probeShare)
	if !found {
		f.described.Fail("its x axis does not run along a square edge of the part")
		return
	}
	f.located.Note(note.CutMeaning, "an edge chamfer runs along its x axis for the length of that edge")
	if c.hasLegsSwapped(f, geom.P(profile.width, profile.depth)) {
		profile.width, profile.depth = profile.depth, profile.width
	}
	if f.described.Get("follow_round").ReadTrue() {
		f.located.Note(note.CutDoubtful,
			"an edge chamfer is cut along one straight edge, and does not follow round corners")
	}
	if c.stock.isBent() && !c.runsAcrossAnEnd(f.frame.X) {
		f.located.Note(note.CutDoubtful, "an edge chamfer is cut straight, and does not follow its curved part")
	}
	reach := max(profile.width, profile.depth)
	from := edge.From - c.mm - reach*min(edge.FromSlope, steepestEnd)
	to := edge.To + c.mm + reach*min(edge.ToSlope, steepestEnd)
	c.add(f, body.Extrusion(toward(profile.outline(c.mm), inward), f.frame.Place(body.Across), from, to))
}

func (c *cutter) runsAcrossAnEnd(way geom.Vec) bool {
	const square = 1e-3 // as a cosine
	start, end := c.stock.frameAt(0), c.stock.frameAt(c.stock.quantities.Length)
	return min(math.Abs(way.Dot(start.X)), math.Abs(way.Dot(end.X))) < square
}

// findEdge looks for material in each quadrant about the feature's x, a step away. A square edge has it in just one.
func (c *cutter) findEdge(f feature, step float64) (edge solid.Span, inward geom.Point, found bool) {
	count := 0
	for _, quadrant := range []geom.Point{{X: 1, Y: 1}, {X: -1, Y: 1}, {X: -1, Y: -1}, {X: 1, Y: -1}} {
		origin := f.frame.Point(geom.V(0, quadrant.X*step, quadrant.Y*step))
		for _, span := range c.spans(f, origin, f.frame.X) {
			if span.From <= step+c.mm && span.To >= -step-c.mm {
				edge, inward = span, quadrant
				count++
			}
		}
	}
	return edge, inward, count == 1
}

// toward mirrors an outline, drawn toward +x and +y, into the quadrant of two signs.
func toward(outline geom.Loop, signs geom.Point) *body.Profile {
	mirror := geom.Placement{X: geom.P(signs.X, 0), Y: geom.P(0, signs.Y)}
	return &body.Profile{Region: geom.NewRegion(outline).Placed(mirror)}
}
