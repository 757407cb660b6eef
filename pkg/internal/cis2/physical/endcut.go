package physical

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// The faces and edges of a member, as indices.
const (
	startFace, endFace  = 0, 1
	bottomEdge, topEdge = 0, 1
)

// endCorner is where an end face meets the top or bottom edge. The parameters of an end cut are measured from it.
type endCorner struct {
	face, edge   int
	distance     float64    // of the face, along the member
	frame        geom.Frame // of the section at the face. The rest is in this frame.
	z            float64    // of the edge
	intoX, intoZ float64    // the signs of x and z that lead into the part
	setback      float64    // from the uncut face to the one that the cut is measured from
	bounds       geom.Box   // of the section at that face, with the part's y as X
}

// origin returns the x that the cut is measured from.
func (k endCorner) origin() float64 { return k.intoX * k.setback }

// depth returns that of the section.
func (k endCorner) depth() float64 { return k.bounds.Size().Y }

// atEnd returns a way of cutting that needs an end of a member.
func atEnd(cut func(*cutter, feature, endCorner)) func(*cutter, feature) {
	return func(c *cutter, f feature) {
		if !c.stock.isMember() {
			f.described.Fail("it is placed from the end of a member, and this part is none")
			return
		}
		if c.stock.isBent() {
			f.located.Note(note.CutMeaning, "an end cut on a curved part is measured along the tangent at that end")
		}
		cut(c, f, c.readCorner(f))
	}
}

func (c *cutter) readCorner(f feature) endCorner {
	k := endCorner{face: startFace, intoX: 1}
	if !f.described.Get("start_or_end").ReadIsFirst("start_face", "end_face") {
		k = endCorner{face: endFace, intoX: -1, distance: c.stock.quantities.Length}
	}
	k.frame = c.stock.frameAt(k.distance)
	k.bounds = c.stock.ends[k.face]
	if f.described.Get("top_or_bottom_edge").ReadIsFirst("top_edge", "bottom_edge") {
		k.edge = topEdge
		k.z, k.intoZ = k.bounds.Max.Y, -1
	} else {
		k.edge = bottomEdge
		k.z, k.intoZ = k.bounds.Min.Y, 1
	}
	switch {
	case !f.described.Get("original_face").ReadFalse():
	case f.described.Is("feature_volume_prismatic_skewed_end"):
		f.located.Note(note.CutDoubtful, "a skewed end is measured from the uncut face, though original_face is false")
	case c.setbacks[k.face] == [2]float64{}:
		f.located.Note(note.CutDoubtful,
			"original_face is false, but no skewed end has cut that face; the cut is measured from the uncut face")
	case c.model.Assume(f.located, assume.CutDatum) == assume.Skew:
		k.setback = c.setbacks[k.face][k.edge]
	}
	return k
}

// skewedEnd cuts along x = face + (z - edge)·tan(angle 1). The named edge keeps its length.
func (c *cutter) skewedEnd(f feature, k endCorner) {
	slope, planSlope := c.readSkewSlopes(f, k)
	if c.store.Failed() || slope == 0 && planSlope == 0 {
		return
	}
	pivot := k.bounds.Min.X // the y of the side that keeps its length
	if planSlope*k.intoX < 0 {
		pivot = k.bounds.Max.X
	}
	otherEdge := topEdge - k.edge
	c.setbacks[k.face][otherEdge] = max(c.setbacks[k.face][otherEdge], math.Abs(slope)*k.depth())

	y, z := k.bounds.Centre().X, k.bounds.Centre().Y
	middle := geom.V((z-k.z)*slope+(y-pivot)*planSlope, y, z)
	outward := geom.V(-1, planSlope, slope).Scale(k.intoX)
	cut := halfSpaceNear(middle, middle, outward)
	if c.stock.isBent() { // A half-space might take the other end too.
		cut = c.nearEnd(k, cut.Frame, math.Abs(slope)*k.depth()+math.Abs(planSlope)*k.bounds.Size().X)
	}
	c.add(f, cut.Placed(k.frame))
}

// nearEnd returns a block on the +z side of a plane that holds the end of a member, as far back as a reach.
func (c *cutter) nearEnd(k endCorner, plane geom.Frame, reach float64) body.Piece {
	envelope := c.stock.envelope(k.distance, reach)
	box := geom.NoBox
	for _, y := range []float64{envelope.Min.X - c.mm, envelope.Max.X + c.mm} {
		for _, z := range []float64{envelope.Min.Y - c.mm, envelope.Max.Y + c.mm} {
			pastFace := geom.V(-k.intoX*c.mm, y, z)
			onPlane := pastFace.Add(geom.X.Scale(plane.Origin.Sub(pastFace).Dot(plane.Z) / plane.Z.X))
			box = box.With(plane.LocalPoint(pastFace), plane.LocalPoint(onPlane))
		}
	}
	base := geom.Rectangle(geom.World.Flat(box.Min), geom.World.Flat(box.Max))
	return body.Extrusion(body.Outline(base), plane, 0, box.Max.Z)
}

// readSkewSlopes returns how fast x grows on a skewed end, with z and with y.
func (c *cutter) readSkewSlopes(f feature, k endCorner) (slope, planSlope float64) {
	const rightAngle = 1.57 // rounded down, as exporters may write it
	angle := f.described.Get("skew_angle_1").ReadNumberOr(0)
	planAngle := f.described.Get("skew_angle_2").ReadNumberOr(0)
	if max(math.Abs(angle), math.Abs(planAngle)) > rightAngle {
		f.described.Fail("an angle is 90 degrees or more")
	}
	if angle != 0 && c.model.Assume(f.located, assume.SkewSign) == assume.Reversed {
		angle = -angle
	}
	if planAngle != 0 && c.model.Assume(f.located, assume.SkewPlan) == assume.Reversed {
		planAngle = -planAngle
	}
	slope = math.Tan(angle)
	if slope*k.intoX*k.intoZ < 0 {
		f.located.Note(note.CutDoubtful,
			"the sign of a skewed end's skew_angle_1 would add steel, so that angle is not cut (--assume skew-sign)")
		slope = 0
	}
	return slope, math.Tan(planAngle)
}

// notch cuts a rectangle out of a corner, across the whole width.
func (c *cutter) notch(f feature, k endCorner) {
	size := geom.P(f.size("notch_length"), f.size("notch_depth"))
	envelope := c.stock.envelope(k.distance, k.setback+size.X)
	c.cutAcross(f, k, envelope, notchOutline(f, size, f.optionalSize("notch_radius"), c.overshoot(k, envelope)))
}

// chamfer cuts a triangle off a corner, across the whole width.
func (c *cutter) chamfer(f feature, k endCorner) {
	size := geom.P(f.size("chamfer_length"), f.size("chamfer_depth"))
	if c.hasLegsSwapped(f, size) {
		size = geom.P(size.Y, size.X)
	}
	envelope := c.stock.envelope(k.distance, k.setback+size.X)
	c.cutAcross(f, k, envelope, chamferOutline(size, c.overshoot(k, envelope)))
}

// hasLegsSwapped tells whether the two sizes of a chamfer change places.
func (c *cutter) hasLegsSwapped(f feature, legs geom.Point) bool {
	return legs.X != legs.Y && c.model.Assume(f.located, assume.ChamferLegs) == assume.Swapped
}

// notchOutline returns a rectangle at the origin with its inner corner rounded, carried past its two open sides.
func notchOutline(f feature, size geom.Point, radius float64, overshoot geom.Point) geom.Loop {
	if room := min(size.X, size.Y); radius > room {
		f.located.Note(note.CutDoubtful, "a notch's radius is larger than the notch, and is reduced to fit")
		radius = room
	}
	out := overshoot.Scale(-1)
	outline, _ := geom.Rounded(
		geom.C(out.X, out.Y, 0), geom.C(size.X, out.Y, 0), geom.C(size.X, size.Y, radius), geom.C(out.X, size.Y, 0),
	)
	return outline
}

// chamferOutline returns the triangle with these legs at the origin, carried past its two open sides.
func chamferOutline(legs, overshoot geom.Point) geom.Loop {
	out := overshoot.Scale(-1)
	tipX := legs.X * (1 + overshoot.Y/legs.Y)
	tipY := legs.Y * (1 + overshoot.X/legs.X)
	return geom.Polygon(out, geom.P(tipX, out.Y), geom.P(out.X, tipY))
}

// cutAcross cuts an outline in elevation, measured from the corner, through the whole width.
func (c *cutter) cutAcross(f feature, k endCorner, envelope geom.Box, outline geom.Loop) {
	profile := toward(outline, geom.P(k.intoX, k.intoZ))
	view := k.frame.Place(sideView).At(geom.V(k.origin(), k.z, 0))
	c.add(f, c.shapes.throughWidth(profile, view, envelope))
}

// overshoot returns how far a cut must reach past the face and the edge, also where the part tapers or bends.
func (c *cutter) overshoot(k endCorner, envelope geom.Box) geom.Point {
	growth := envelope.Size().Y - k.depth()
	return geom.P(k.setback+c.mm, growth+c.mm)
}
