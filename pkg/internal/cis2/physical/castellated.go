package physical

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// sideView is the frame of a member's elevation: x along it, y up, and z across it.
var sideView = geom.Frame{X: geom.X, Y: geom.Z, Z: geom.Y.Scale(-1)}

// castellationSlopes holds the angles of an opening's sloping sides. The first is a regular hexagon's.
var castellationSlopes = map[assume.Value]float64{assume.Slope60: math.Pi / 3, assume.Slope45: math.Pi / 4}

// sameSize is the share by which two sizes may differ through rounding.
const sameSize = 0.005

// castellation is a row of openings. A size that the source does not give is 0.
type castellation struct {
	form                string // "circular", "hexagonal" or "octagonal"
	width, height       float64
	slope               float64 // of its sides
	pitch               float64 // from centre to centre
	firstPost, lastPost float64 // the web that is left at the ends
}

func (s *shapeReader) readCastellation(part store.Instance) castellation {
	c := castellation{
		form:      part.Text("part_castellation_type"),
		height:    part.Get("castellation_height").ReadOptionalSize(),
		firstPost: part.Get("end_post_width_1").ReadSize(),
		width:     part.Get("castellation_width").ReadOptionalSize(),
		lastPost:  part.Get("end_post_width_2").ReadOptionalSize(),
		pitch:     part.Get("castellation_spacing").ReadOptionalSize(),
	}
	c.lastPost = cmp.Or(c.lastPost, c.firstPost)
	if c.form == "circular" {
		c.height = cmp.Or(c.height, c.width)
		if c.width > 0 && math.Abs(c.width/c.height-1) > sameSize {
			part.Note(note.CutDoubtful, "a circular castellation's width is not its height; the height is used")
		}
		c.width = c.height
	}
	if c.form != "circular" {
		c.slope = castellationSlopes[s.model.Assume(part, assume.CastellationSlope)]
		c.width = cmp.Or(c.width, c.height/math.Sin(castellationSlopes[assume.Slope60]))
	}
	if c.pitch > 0 && (s.model.Assume(part, assume.CastellationSpacing) == assume.Post || c.pitch <= c.width) {
		c.pitch += c.width
	}
	return c
}

// count returns how many openings fit between the end posts.
func (c castellation) count(length float64) float64 {
	const rounding = 1e-6 // An opening that just fits is not lost to it.
	room := length - c.firstPost - c.lastPost - c.width
	return math.Floor(room/c.pitch+rounding) + 1
}

// opening returns one opening about the origin. An octagon is a hexagon with a third of its height let in.
func (c castellation) opening() *body.Profile {
	const (
		mostSloping = 0.9  // of the width: a narrow opening has steeper sides, and keeps a top
		rounding    = 1e-9 // of the height
	)
	if c.form == "circular" {
		return body.Disc(c.height)
	}
	side, top := c.width/2, c.height/2
	waist := 0.0
	if c.form == "octagonal" {
		waist = c.height / 6
	}
	flat := side - min((top-waist)/math.Tan(c.slope), mostSloping*side)
	corners := geom.Polygon(
		geom.P(side, waist), geom.P(flat, top), geom.P(-flat, top), geom.P(-side, waist),
		geom.P(-side, -waist), geom.P(-flat, -top), geom.P(flat, -top), geom.P(side, -waist),
	)
	return body.Outline(corners.Cleaned(c.height * rounding))
}

// deepened returns the section of a castellated member at its finished depth.
func (s *shapeReader) deepened(part store.Instance, profile *cis2.SectionProfile) *cis2.SectionProfile {
	depth := part.Get("castellation_depth").ReadOptionalSize()
	if depth == 0 || len(profile.Placed) == 0 {
		return profile
	}
	if depth > profile.Bounds.Size().Y {
		profile = s.model.ReadDeepened(part.ReadRef("profile"), depth)
	}
	if math.Abs(profile.Bounds.Size().Y/depth-1) > sameSize {
		part.Note(note.ShapeDoubtful,
			"a castellated beam keeps its section's depth, which cannot be stretched to its castellation_depth")
	}
	return profile
}

// castellate cuts a row of openings at mid-depth, each square to the member where it stands.
func (s *shapeReader) castellate(st *stock, part store.Instance) {
	row, bounds := s.readCastellation(part), st.ends[0]
	if len(st.pieces) == 0 || s.store.Failed() {
		return
	}
	if row.height == 0 || row.pitch == 0 || row.height >= bounds.Size().Y {
		part.Note(note.CutDoubtful,
			"a castellated beam gives no usable height or spacing for its openings, so none is cut")
		return
	}
	count := row.count(st.quantities.Length)
	if count < 1 {
		part.Note(note.CutDoubtful, "a castellated beam has no room for an opening between its end posts")
	}
	if count > mostCuts {
		part.Fail("it would have more than the limit of %d openings", mostCuts)
		return
	}
	part.Note(note.PartShape, "a castellated beam's openings are at mid-depth and start after the first end post, "+
		"an octagon's upright sides are a third of its height, and castellation_depth is the finished depth")
	opening := row.opening()
	for n := 0.0; n < count; n++ {
		distance := row.firstPost + row.width/2 + n*row.pitch
		view := st.frameAt(distance).Place(sideView).At(geom.V(0, bounds.Centre().Y, 0))
		st.cuts = append(st.cuts, s.throughWidth(opening, view, st.envelope(distance, row.width/2)))
	}
}

// throughWidth returns a cutter, drawn in a side view, that clears both sides of a section's bounds.
func (s *shapeReader) throughWidth(profile *body.Profile, view geom.Frame, bounds geom.Box) body.Piece {
	return body.Extrusion(profile, view, -bounds.Max.X-s.mm, -bounds.Min.X+s.mm)
}
