package physical

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// elevation is the frame of a part's side view: x along it, y up, and z across it.
var elevation = geom.Frame{X: geom.X, Y: geom.Z, Z: geom.Y.Scale(-1)}

// castellate cuts a row of openings at mid-depth.
func (s *shapeReader) castellate(st *stock, part store.Instance) {
	if depth := part.Get("castellation_depth").ReadOptionalSize(); len(st.pieces) > 0 && depth > st.ends[0].Size().Y {
		s.straight(st, s.model.ReadDeepened(part.ReadRef("profile"), depth), st.Length)
	}
	height, post := part.Get("castellation_height").ReadOptionalSize(), part.Get("end_post_width_1").ReadSize()
	width, lastPost := part.Get("castellation_width").ReadOptionalSize(), cmp.Or(part.Get("end_post_width_2").ReadOptionalSize(), post)
	kind := part.Text("part_castellation_type")
	if kind == "circular" {
		height = cmp.Or(height, width)
		width = height
	}
	width = cmp.Or(width, height/math.Sin(math.Pi/3))
	pitch, bounds := part.Get("castellation_spacing").ReadOptionalSize(), st.ends[0]
	if len(st.pieces) == 0 || s.store.Failed() {
		return
	}
	if height == 0 || pitch == 0 || height >= bounds.Size().Y {
		part.Note(note.CutDoubtful, "a castellated beam gives no usable height or spacing for its openings, so none is cut")
		return
	}
	if pitch <= width {
		pitch += width // It can only be the web post between two openings.
	}
	count := math.Floor((st.Length-post-lastPost-width)/pitch+1e-6) + 1
	if count > mostCuts {
		part.Fail("it would have more than the limit of %d openings", mostCuts)
		return
	}
	part.Note(note.PartShape, "a castellated beam's openings are at mid-depth, start after the first end post, and are spaced centre to centre; castellation_depth is the finished depth")
	opening := castellation(kind, width, height)
	for n := 0.0; n < count; n++ {
		at := elevation.At(geom.V(post+width/2+n*pitch, bounds.Centre().Y, 0))
		st.cuts = append(st.cuts, body.Extrusion(opening, at, -bounds.Max.X-s.mm, -bounds.Min.X+s.mm))
	}
}

// castellation has sides at 60 degrees where its width allows. An octagon is a hexagon with a third of its height let in.
func castellation(kind string, width, height float64) *body.Profile {
	if kind == "circular" {
		return body.Disc(height)
	}
	x, y, waist := width/2, height/2, 0.0
	if kind == "octagonal" {
		waist = height / 6
	}
	flat := x - min((y-waist)/math.Tan(math.Pi/3), 0.9*x)
	corners := geom.Polygon(geom.P(x, waist), geom.P(flat, y), geom.P(-flat, y), geom.P(-x, waist), geom.P(-x, -waist), geom.P(-flat, -y), geom.P(flat, -y), geom.P(x, -waist))
	return body.Outline(corners.Cleaned(height * 1e-9))
}
