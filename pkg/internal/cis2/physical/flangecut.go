package physical

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// flangeNotch cuts a rectangle in plan off the tip of one flange.
func (c *cutter) flangeNotch(f feature) {
	k := c.readCorner(f)
	width := f.size("flange_notch_width")
	size := geom.P(f.size("flange_notch_length"), width)
	outline := notchOutline(f, size, f.optionalSize("flange_notch_radius"), c.overshootInPlan(k))
	c.cutFlange(f, k, width, outline)
}

// flangeChamfer cuts a triangle in plan off the tip of one flange.
func (c *cutter) flangeChamfer(f feature) {
	k := c.readCorner(f)
	width := f.size("flange_chamfer_width")
	size := geom.P(f.size("flange_chamfer_length"), width)
	c.cutFlange(f, k, width, chamferOutline(size, c.overshootInPlan(k)))
}

func (c *cutter) overshootInPlan(k endCorner) geom.Point { return geom.P(k.setback+c.mm, c.mm) }

// cutFlange cuts an outline in plan, measured from the flange's tip, through the named flange only.
func (c *cutter) cutFlange(f feature, k endCorner, width float64, outline geom.Loop) {
	tip, intoY := k.bounds.Min.X, 1.0
	if f.described.Get("left_or_right_hand").ReadIsFirst("left_hand", "right_hand") {
		tip, intoY = k.bounds.Max.X, -1
	}
	if c.store.Failed() {
		return
	}
	depth := c.flangeCutDepth(f, k, c.soundFlange(f, k, tip, intoY*width))
	f.located.Note(note.CutMeaning,
		"a flange notch or chamfer is cut in plan from the flange's tip; left_hand is +y at both ends")
	plan := geom.World.At(geom.V(k.origin(), tip, k.z))
	outside, inside := -k.intoZ*c.mm, k.intoZ*depth
	profile := toward(outline, geom.P(k.intoX, intoY))
	c.add(f, body.Extrusion(profile, plan, min(outside, inside), max(outside, inside)))
}

// flangeSounding is the material that lies under a flange cut.
type flangeSounding struct {
	thickest, thinnest float64 // of the flange; thickest is 0 if there is none
	meetsWeb           bool
}

// soundFlange measures the material from the edge inward, at points from a flange's tip to a signed reach along y.
func (c *cutter) soundFlange(f feature, k endCorner, tip, reach float64) flangeSounding {
	found := flangeSounding{thinnest: math.Inf(1)}
	x := k.x + k.intoX*min(c.mm, c.stock.quantities.Length/2)
	middle := k.depth() / 2
	for _, share := range []float64{0.1, 0.3, 0.5, 0.7, 0.9, 0.999} { // The last is just short of a web's face.
		spans := c.spans(f, geom.V(x, tip+reach*share, k.z), geom.Z.Scale(k.intoZ))
		switch {
		case len(spans) == 0 || spans[0].From > middle: // That is the other flange.
		case spans[0].To > middle:
			found.meetsWeb = true
		default:
			found.thickest = max(found.thickest, spans[0].To)
			found.thinnest = min(found.thinnest, spans[0].To)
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
