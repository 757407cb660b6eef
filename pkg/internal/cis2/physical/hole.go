package physical

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// holes cuts a hole at each point of its layout, along the feature's x.
func (c *cutter) holes(f feature) {
	if c.shapes.omitHoles {
		return
	}
	profile := c.holeProfile(f)
	course := c.readCourse(f)
	for _, frame := range c.layout(f) {
		if c.store.Failed() {
			return
		}
		c.drill(f, profile, frame.Place(course.frame), course)
	}
}

// drill cuts a profile along a frame's x.
func (c *cutter) drill(f feature, profile *body.Profile, frame geom.Frame, course course) {
	extent := c.extentOf(bore{feature: f, frame: frame, outline: profile.Region[0]}, course)
	hole := body.Extrusion(profile, frame.Place(body.Across), extent.from, extent.to)
	if extent.opensAtEntry && extent.opensAtExit && c.canPunch(hole) {
		hole.Source = c.record(f, 1)
		c.punched = append(c.punched, hole)
	} else {
		c.add(f, hole)
	}
}

// holeProfile returns a hole's outline, with the feature's y as X.
func (c *cutter) holeProfile(f feature) *body.Profile {
	switch {
	case f.described.Is("feature_volume_hole_circular"):
		if f.described.Is("feature_volume_hole_circular_threaded") {
			f.located.Note(note.FeatureAsData, "a hole's thread is not cut")
		}
		return body.Disc(2 * f.size("hole_radius"))
	case f.described.Is("feature_volume_hole_slotted_curved"):
		return c.alongSlotAxis(f, c.curvedSlot(f))
	case f.described.Is("feature_volume_hole_rectangular"):
		outline := geom.RoundedRectangle(f.size("hole_length"), f.size("hole_height"), f.optionalSize("fillet_radius"))
		return c.alongSlotAxis(f, geom.NewRegion(outline))
	}
	return c.straightSlot(f)
}

func (c *cutter) straightSlot(f feature) *body.Profile {
	length, height := f.size("slot_length"), f.size("slot_height")
	if c.model.Assume(f.located, assume.SlotSize) == assume.Centres {
		length += height
	}
	if math.Abs(length-height) < 2*c.model.ShortestEdge() {
		return body.Disc(height)
	}
	outline := geom.NewRegion(geom.RoundedRectangle(length, height, min(length, height)/2))
	if length > height && c.model.Assume(f.located, assume.SlotOrigin) == assume.End {
		outline = outline.Placed(geom.Shift(geom.P((length-height)/2, 0)))
	}
	return c.alongSlotAxis(f, outline)
}

// alongSlotAxis returns the profile of an outline that is drawn with its length along X.
func (c *cutter) alongSlotAxis(f feature, outline geom.Region) *body.Profile {
	if c.model.Assume(f.located, assume.SlotLength) == assume.AlongZ {
		quarterTurn := geom.Placement{X: geom.P(0, 1), Y: geom.P(-1, 0)}
		outline = outline.Placed(quarterTurn)
	}
	return &body.Profile{Region: outline}
}

func (c *cutter) curvedSlot(f feature) geom.Region {
	const (
		leastAngle, mostAngle = 1e-3, 6 // radians: its two ends stay apart
		halfCircle            = 1       // as a bulge
	)
	height, radius := f.size("slot_height"), f.size("curve_radius")
	angle := math.Abs(f.described.Get("sector_angle").ReadNumber())
	angle = min(max(angle, leastAngle), mostAngle)

	at := func(r, turn float64) geom.Point { return geom.P(0, r).Turn(turn).Sub(geom.P(0, radius)) }
	outer, inner := radius+height/2, radius-height/2
	bulge, half := math.Tan(angle/4), angle/2
	outline := geom.Loop{
		{Point: at(outer, -half), Bulge: bulge},
		{Point: at(outer, half), Bulge: halfCircle},
		{Point: at(inner, half), Bulge: -bulge},
		{Point: at(inner, -half), Bulge: halfCircle},
	}
	region := geom.NewRegion(outline)
	if c.model.Assume(f.located, assume.SlotBend) == assume.Reversed {
		halfTurn := geom.Placement{X: geom.P(-1, 0), Y: geom.P(0, -1)}
		region = region.Placed(halfTurn)
	}
	return c.model.CheckRegion(f.described, region)
}

// canPunch tells whether a through hole is square to a flat sheet.
func (c *cutter) canPunch(hole body.Piece) bool {
	const parallel = 1 - 1e-10 // as a cosine
	if !c.stock.isFlat {
		return false
	}
	return math.Abs(hole.Frame.Z.Dot(c.stock.pieces[0].Frame.Z)) > parallel
}

// punch returns the finished body. The holes through a flat sheet are voids of its outline, which every receiver
// draws rightly. If any of them meets an edge or another, they are cut like any other hole.
func (c *cutter) punch() *body.Body {
	const hiddenByChords = 200 // The chords of Region.Check hide less than one part in so many of a hole's size.
	if len(c.punched) == 0 {
		return c.body
	}
	sheet := c.stock.pieces[0]
	region := slices.Clone(sheet.Profile.Region)
	clearance := c.mm / 10
	for _, hole := range c.punched {
		outline := outlineOn(sheet, hole)
		region = append(region, outline.Reversed())
		size := outline.Bounds().Size()
		clearance = max(clearance, min(size.X, size.Y)/hiddenByChords)
	}
	if region.Check(clearance) != nil {
		return &body.Body{Pieces: c.body.Pieces, Cuts: slices.Concat(c.body.Cuts, c.punched)}
	}
	sheet.Profile = &body.Profile{Region: region}
	return &body.Body{Pieces: []body.Piece{sheet}, Cuts: c.body.Cuts}
}

// outlineOn returns a hole's outline in the plane of a sheet's.
func outlineOn(sheet, hole body.Piece) geom.Loop {
	frame := sheet.Frame.Local(hole.Frame)
	flat := func(v geom.Vec) geom.Point { return geom.P(v.X, v.Y) }
	placement := geom.Placement{Origin: flat(frame.Origin), X: flat(frame.X), Y: flat(frame.Y)}
	return hole.Profile.Region.Placed(placement)[0]
}
