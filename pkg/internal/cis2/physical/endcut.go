package physical

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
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
	x, z         float64  // of the face and the edge
	intoX, intoZ float64  // the signs of x and z that lead into the part
	setback      float64  // from the uncut face to the one that the cut is measured from
	bounds       geom.Box // of the section at that face, with the part's y as X
}

// origin returns the x that the cut is measured from.
func (k endCorner) origin() float64 { return k.x + k.intoX*k.setback }

// depth returns that of the section.
func (k endCorner) depth() float64 { return k.bounds.Size().Y }

func (c *cutter) readCorner(f feature) endCorner {
	if !c.stock.isStraight {
		f.described.Fail("it is placed from the end of a straight member, and this part is none")
	}
	k := endCorner{face: startFace, intoX: 1}
	if !f.described.Get("start_or_end").ReadIsFirst("start_face", "end_face") {
		k = endCorner{face: endFace, intoX: -1, x: c.stock.quantities.Length}
	}
	k.bounds = c.stock.ends[k.face]
	if f.described.Get("top_or_bottom_edge").ReadIsFirst("top_edge", "bottom_edge") {
		k.edge = topEdge
		k.z, k.intoZ = k.bounds.Max.Y, -1
	} else {
		k.edge = bottomEdge
		k.z, k.intoZ = k.bounds.Min.Y, 1
	}
	if f.described.Get("original_face").ReadFalse() {
		k.setback = c.setbacks[k.face][k.edge]
		f.located.Note(note.CutMeaning,
			"a cut that is not from the original face is measured from where a skewed end leaves its edge")
	}
	return k
}

// skewedEnd cuts along x = face + (z - edge)·tan(angle 1). The named edge keeps its length.
func (c *cutter) skewedEnd(f feature) {
	k := c.readCorner(f)
	slope, planSlope := readSkewSlopes(f, k)
	if c.store.Failed() || slope == 0 && planSlope == 0 {
		return
	}
	pivot := k.bounds.Min.X // the y of the side that keeps its length
	if planSlope*k.intoX < 0 {
		pivot = k.bounds.Max.X
	}
	if planSlope != 0 {
		f.located.Note(note.CutMeaning,
			"skew_angle_2 is the skew in plan, with x growing toward +y, about the side that keeps its length")
	}
	otherEdge := topEdge - k.edge
	c.setbacks[k.face][otherEdge] = math.Abs(slope) * k.depth()

	y, z := k.bounds.Centre().X, k.bounds.Centre().Y
	middle := geom.V(k.x+(z-k.z)*slope+(y-pivot)*planSlope, y, z)
	outward := geom.V(-1, planSlope, slope).Scale(k.intoX)
	c.add(f, halfSpaceNear(middle, middle, outward))
}

// readSkewSlopes returns how fast x grows on a skewed end, with z and with y.
func readSkewSlopes(f feature, k endCorner) (slope, planSlope float64) {
	const rightAngle = 1.57 // rounded down, as exporters may write it
	angle := f.described.Get("skew_angle_1").ReadNumberOr(0)
	planAngle := f.described.Get("skew_angle_2").ReadNumberOr(0)
	if max(math.Abs(angle), math.Abs(planAngle)) > rightAngle {
		f.described.Fail("an angle is 90 degrees or more")
	}
	slope = math.Tan(angle)
	if slope*k.intoX*k.intoZ < 0 {
		f.located.Note(note.CutDoubtful,
			"the sign of a skewed end's first angle would add steel, so that angle is not cut")
		slope = 0
	}
	return slope, math.Tan(planAngle)
}

// notch cuts a rectangle out of a corner, across the whole width.
func (c *cutter) notch(f feature) {
	k := c.readCorner(f)
	size := geom.P(f.size("notch_length"), f.size("notch_depth"))
	c.cutAcross(f, k, notchOutline(f, size, f.optionalSize("notch_radius"), c.overshoot(k)))
}

// chamfer cuts a triangle off a corner, across the whole width.
func (c *cutter) chamfer(f feature) {
	k := c.readCorner(f)
	size := geom.P(f.size("chamfer_length"), f.size("chamfer_depth"))
	c.cutAcross(f, k, chamferOutline(size, c.overshoot(k)))
	f.located.Note(note.CutMeaning,
		"a chamfer is the triangle with its length along x and its depth along z, across the full width")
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
func (c *cutter) cutAcross(f feature, k endCorner, outline geom.Loop) {
	profile := toward(outline, geom.P(k.intoX, k.intoZ))
	view := sideView.At(geom.V(k.origin(), k.z, 0))
	c.add(f, c.shapes.throughWidth(profile, view, c.stock.envelope()))
}

// overshoot returns how far a cut must reach past the face and the edge, also where a tapered part grows deeper.
func (c *cutter) overshoot(k endCorner) geom.Point {
	growth := c.stock.envelope().Size().Y - k.depth()
	return geom.P(k.setback+c.mm, growth+c.mm)
}

// envelope returns the bounds of the sections at both ends.
func (st *stock) envelope() geom.Box {
	return st.ends[startFace].With(st.ends[endFace].Min, st.ends[endFace].Max)
}
