package physical

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// corner is where an end face meets the top or bottom edge. These cuts are placed from it by their parameters.
type corner struct {
	x, z         float64 // of the face and the edge
	inward, down float64 // the signs of x and z that lead into the part
	setback      float64 // from the uncut face to the one that the cut is measured from
	face, edge   int
	section      geom.Box // at that face, with the part's y as X
	whole        geom.Box // of all its sections
}

func (c *cutter) corner(f feature) corner {
	if !c.stock.straight {
		f.Fail("it is placed from the end of a straight member, and this part is none")
	}
	k := corner{inward: 1, down: 1}
	if !f.Get("start_or_end").ReadIsFirst("start_face", "end_face") {
		k.x, k.inward, k.face = c.Length, -1, 1
	}
	k.section, k.whole = c.ends[k.face], c.ends[0].With(c.ends[1].Min, c.ends[1].Max)
	if k.z = k.section.Min.Y; f.Get("top_or_bottom_edge").ReadIsFirst("top_edge", "bottom_edge") {
		k.z, k.down, k.edge = k.section.Max.Y, -1, 1
	}
	if f.Get("original_face").ReadFalse() {
		k.setback = c.setbacks[k.face][k.edge]
		f.located.Note(note.CutMeaning, "a cut that is not from the original face is measured from where a skewed end leaves its edge")
	}
	return k
}

// skewedEnd cuts along x = face + (z - edge)·tan(angle 1). The named edge keeps its length.
func (c *cutter) skewedEnd(f feature) {
	k := c.corner(f)
	first, second := f.Get("skew_angle_1").ReadNumberOr(0), f.Get("skew_angle_2").ReadNumberOr(0)
	if max(math.Abs(first), math.Abs(second)) > 1.57 {
		f.Fail("an angle is 90 degrees or more")
	}
	slope, sweep := math.Tan(first), math.Tan(second)
	if slope*k.inward*k.down < 0 {
		f.located.Note(note.CutDoubtful, "the sign of a skewed end's first angle would add steel, so that angle is not cut")
		slope = 0
	}
	if c.store.Failed() || slope == 0 && sweep == 0 {
		return
	}
	pivot := k.section.Min.X // the side that keeps its length
	if sweep*k.inward < 0 {
		pivot = k.section.Max.X
	}
	if sweep != 0 {
		f.located.Note(note.CutMeaning, "skew_angle_2 is the skew in plan, with x growing toward +y, about the side that keeps its length")
	}
	c.setbacks[k.face][1-k.edge] = math.Abs(slope) * k.section.Size().Y
	middle := k.section.Centre()
	onPlane := geom.V(k.x+(middle.Y-k.z)*slope+(middle.X-pivot)*sweep, middle.X, middle.Y)
	c.addPlane(f, onPlane, geom.V(-1, sweep, slope).Scale(k.inward), onPlane)
}

// notched is a rectangle at the origin with its inner corner rounded, carried past the two open sides.
func (c *cutter) notched(f feature, length, depth, radius, overLength, overDepth float64) geom.Loop {
	if radius > min(length, depth) {
		f.located.Note(note.CutDoubtful, "a notch's radius is larger than the notch, and is reduced to fit")
	}
	radius = min(radius, length, depth)
	loop, _ := geom.Rounded(geom.C(-overLength, -overDepth, 0), geom.C(length, -overDepth, 0), geom.C(length, depth, radius), geom.C(-overLength, depth, 0))
	return loop
}

// bevelled is the triangle with these legs at the origin, carried past its two open sides.
func bevelled(length, depth, overLength, overDepth float64) geom.Loop {
	return geom.Polygon(geom.P(-overLength, -overDepth), geom.P(length*(1+overDepth/depth), -overDepth), geom.P(-overLength, depth*(1+overLength/length)))
}

// across cuts an outline, measured from the corner, through the whole width.
func (c *cutter) across(f feature, k corner, outline geom.Loop) {
	region := geom.NewRegion(outline).Placed(geom.Placement{X: geom.P(k.inward, 0), Y: geom.P(0, k.down)})
	at := elevation.At(geom.V(k.x+k.inward*k.setback, k.z, 0))
	c.add(f, body.Extrusion(&body.Profile{Region: region}, at, -k.whole.Max.X-c.mm, -k.whole.Min.X+c.mm))
}

// overshoot clears the open sides, also where a tapered part grows deeper.
func (c *cutter) overshoot(k corner) (length, depth float64) {
	return k.setback + c.mm, k.whole.Size().Y - k.section.Size().Y + c.mm
}

func (c *cutter) notch(f feature) {
	k := c.corner(f)
	overLength, overDepth := c.overshoot(k)
	c.across(f, k, c.notched(f, f.Get("notch_length").ReadSize(), f.Get("notch_depth").ReadSize(), f.Get("notch_radius").ReadOptionalSize(), overLength, overDepth))
}

func (c *cutter) chamfer(f feature) {
	k := c.corner(f)
	overLength, overDepth := c.overshoot(k)
	c.across(f, k, bevelled(f.Get("chamfer_length").ReadSize(), f.Get("chamfer_depth").ReadSize(), overLength, overDepth))
	f.located.Note(note.CutMeaning, "a chamfer is the triangle with its length along x and its depth along z, across the full width")
}

func (c *cutter) flangeNotch(f feature) {
	k, width := c.corner(f), f.Get("flange_notch_width").ReadSize()
	c.throughFlange(f, k, width, c.notched(f, f.Get("flange_notch_length").ReadSize(), width, f.Get("flange_notch_radius").ReadOptionalSize(), k.setback+c.mm, c.mm))
}

func (c *cutter) flangeChamfer(f feature) {
	k, width := c.corner(f), f.Get("flange_chamfer_width").ReadSize()
	c.throughFlange(f, k, width, bevelled(f.Get("flange_chamfer_length").ReadSize(), width, k.setback+c.mm, c.mm))
}

// throughFlange cuts an outline in plan, measured from the flange's tip, through the named flange only.
func (c *cutter) throughFlange(f feature, k corner, width float64, outline geom.Loop) {
	tip, inward := k.section.Min.X, 1.0
	if f.Get("left_or_right_hand").ReadIsFirst("left_hand", "right_hand") {
		tip, inward = k.section.Max.X, -1
	}
	if c.store.Failed() {
		return
	}
	// The flange is as thick as the material found under the cut, short of the web, which stays.
	thickest, thinnest, meetsWeb := 0.0, math.Inf(1), false
	for _, share := range []float64{0.1, 0.3, 0.5, 0.7, 0.9, 0.999} {
		origin := geom.V(k.x+k.inward*min(c.mm, c.Length/2), tip+inward*width*share, k.z)
		spans := c.probe(f).Spans(origin, geom.Z.Scale(k.down), c.model.Fine.Tolerance)
		if len(spans) == 0 || spans[0].From > k.section.Size().Y/2 {
			continue
		}
		if depth := spans[0].To; depth > k.section.Size().Y/2 {
			meetsWeb = true
		} else {
			thickest, thinnest = max(thickest, depth), min(thinnest, depth)
		}
	}
	depth := thickest + c.mm
	switch shape := c.sections[0].Placed[0].Profile.Shape; {
	case thickest == 0 && !meetsWeb:
		f.Fail("the section has no flange there")
	case meetsWeb && shape != nil && shape.Flange > 0:
		depth = shape.Flange
	case thickest == 0:
		depth = k.section.Size().Y + c.mm // A flat bar is all flange.
	case meetsWeb:
		depth = thinnest
	case shape != nil:
		depth = max(depth, shape.Flange+shape.RootRadius+c.mm) // so that no sliver of a fillet is left
	}
	f.located.Note(note.CutMeaning, "a flange notch or chamfer is cut in plan from the flange's tip; left_hand is +y at both ends")
	region := geom.NewRegion(outline).Placed(geom.Placement{X: geom.P(k.inward, 0), Y: geom.P(0, inward)})
	outside, inside := -k.down*c.mm, k.down*depth
	c.add(f, body.Extrusion(&body.Profile{Region: region}, geom.World.At(geom.V(k.x+k.inward*k.setback, tip, k.z)), min(outside, inside), max(outside, inside)))
}
