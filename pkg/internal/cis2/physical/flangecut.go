package physical

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// flangeNotch cuts a rectangle in plan off the tip of one flange.
func (c *cutter) flangeNotch(f feature, k endCorner) {
	size := geom.P(f.size("flange_notch_length"), f.size("flange_notch_width"))
	outline := notchOutline(f, size, f.optionalSize("flange_notch_radius"), c.overshootInPlan(k, size.X))
	c.cutFlange(f, k, size, outline)
}

// flangeChamfer cuts a triangle in plan off the tip of one flange.
func (c *cutter) flangeChamfer(f feature, k endCorner) {
	size := geom.P(f.size("flange_chamfer_length"), f.size("flange_chamfer_width"))
	c.cutFlange(f, k, size, chamferOutline(size, c.overshootInPlan(k, size.X)))
}

// overshootInPlan returns how far a cut of some length must reach past the face and the flange's tip.
func (c *cutter) overshootInPlan(k endCorner, length float64) geom.Point {
	growth := c.stock.envelope(k.distance, k.setback+length).Size().X - k.bounds.Size().X
	return geom.P(k.setback+c.mm, growth+c.mm)
}

// isOnPlusY tells the side of the web that a flange cut is on.
func (c *cutter) isOnPlusY(f feature, k endCorner) bool {
	isLeft := f.described.Get("left_or_right_hand").ReadIsFirst("left_hand", "right_hand")
	if k.face == endFace && c.model.Assume(f.located, assume.FlangeHandAtEnd) == assume.Swapped {
		isLeft = !isLeft
	}
	return isLeft == (c.model.Assume(f.located, assume.FlangeHand) == assume.Standard)
}

// cutFlange cuts an outline in plan, measured from the flange's tip, through the named flange only.
func (c *cutter) cutFlange(f feature, k endCorner, size geom.Point, outline geom.Loop) {
	tip, intoY := k.bounds.Min.X, 1.0
	if c.isOnPlusY(f, k) {
		tip, intoY = k.bounds.Max.X, -1
	}
	if c.store.Failed() {
		return
	}
	length := c.stock.quantities.Length
	atFace := c.soundFlange(f, k, min(c.mm, length/2), tip, intoY*size.Y)
	from, to := -c.mm, c.flangeCutDepth(f, k, atFace)
	if c.stock.isBent() || len(c.stock.sections) > 1 { // The flange may rise or fall over the cut's length.
		atBack := c.soundFlange(f, k, min(k.setback+size.X, length-c.mm), tip, intoY*size.Y)
		from += min(atBack.outerFace, 0)
		to += max(atBack.outerFace, atBack.thickest-atFace.thickest, 0)
		if atFace.meetsWeb && math.Abs(atBack.outerFace) > c.graze() {
			f.located.Note(note.CutDoubtful, "a flange cut over the web is level, where its flange rises or falls")
		}
	}
	plan := k.frame.At(geom.V(k.origin(), tip, k.z))
	outside, inside := k.intoZ*from, k.intoZ*to
	profile := toward(outline, geom.P(k.intoX, intoY))
	c.add(f, body.Extrusion(profile, plan, min(outside, inside), max(outside, inside)))
}

// flangeSounding is the material that lies under a flange cut. Its depths are from the corner's edge.
type flangeSounding struct {
	outerFace          float64
	thickest, thinnest float64 // the depths of the flange's inner face; thickest is 0 if there is no flange
	meetsWeb           bool
}

// soundFlange measures the material at a distance from the face, from a flange's tip to a signed reach along y.
func (c *cutter) soundFlange(f feature, k endCorner, distance, tip, reach float64) flangeSounding {
	found := flangeSounding{thinnest: math.Inf(1)}
	middle := k.depth() / 2
	for _, share := range []float64{0.1, 0.3, 0.5, 0.7, 0.9, 0.999} { // The last is just short of a web's face.
		origin := k.frame.Point(geom.V(k.intoX*distance, tip+reach*share, k.z))
		spans := c.spans(f, origin, k.frame.Z.Scale(k.intoZ))
		// What is farther off is the other flange, or another stretch of a bent member.
		n := slices.IndexFunc(spans, func(s solid.Span) bool { return math.Abs(s.From) <= middle })
		if n < 0 {
			continue
		}
		found.outerFace = spans[n].From
		if spans[n].To > middle {
			found.meetsWeb = true
		} else {
			found.thickest = max(found.thickest, spans[n].To)
			found.thinnest = min(found.thinnest, spans[n].To)
		}
	}
	return found
}

// flangeCutDepth returns how far from the edge a cut goes: through the flange, but not down a web.
func (c *cutter) flangeCutDepth(f feature, k endCorner, found flangeSounding) float64 {
	shape := c.stock.shape()
	switch {
	case found.thickest == 0 && !found.meetsWeb:
		f.described.Fail("the section has no flange there")
	case found.meetsWeb && shape != nil && shape.Flange > 0:
		return shape.Flange
	case found.thickest == 0: // A flat bar is all flange.
		return k.depth() + c.mm
	case found.meetsWeb:
		return found.thinnest
	case shape != nil: // No sliver of a fillet is left.
		return max(found.thickest, shape.Flange+shape.RootRadius) + c.mm
	}
	return found.thickest + c.mm
}
