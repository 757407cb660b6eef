package physical

import (
	"cmp"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostWeldRuns bounds the runs of one intermittent weld.
const mostWeldRuns = 10_000

// weldReader reads welded joint systems.
type weldReader struct {
	model  *cis2.Model
	facts  *facts.Reader
	shapes *shapeReader
	known  map[int32]fastening
}

// weld is a welded joint system as far as it could be read.
type weld struct {
	system, mechanism store.Instance
	sizes             steel.WeldSizes
	leg               float64   // of a fillet with equal legs and the weld's area; 0 if unknown
	at                geom.Vec  // of a spot weld
	path              geom.Path // of a linear weld, or round a surface
	axis              []geom.Vec
	outline           []geom.Path // of a surface
	body              *body.Body
}

// read returns the weld of a joint system, which has its path as its axis.
func (r weldReader) read(system store.Instance) fastening {
	if made, known := r.known[system.Index]; known {
		return made
	}
	w := weld{system: system, mechanism: r.model.Store.None()}
	// Each stage is kept only if it is read whole, so a weld without a size still has its path.
	for _, stage := range []func(*weld){r.readSizes, r.readCourse, r.readBody} {
		next := w
		if !tryBody(system, "a weld", func() { stage(&next) }) {
			break
		}
		w = next
	}
	made := fastening{fastener: r.typeOf(&w), at: w.at, system: system}
	remember(r.known, system.Index, made)
	return made
}

func (r weldReader) readSizes(w *weld) {
	w.mechanism = w.system.ReadRef("weld_specification")
	size := func(name string) float64 { return w.mechanism.Get(name).ReadOptionalSize() }
	legY, legZ := size("leg_length_y"), size("leg_length_z")
	w.sizes = steel.WeldSizes{
		Leg:       cmp.Or(legY, legZ, w.system.Get("weld_size").ReadOptionalSize()),
		Length:    size("fillet_weld_length"),
		Spacing:   size("fillet_weld_spacing"),
		Staggered: w.mechanism.Text("fillet_alignment") == "staggered",
	}
	if kind := w.mechanism.Text("weld_mechanism_type"); kind != "undefined" {
		w.sizes.Kind = strings.TrimSuffix(kind, "_weld")
	}
	if mentions(w.mechanism.Text("weld_dimension_name"), "throat") {
		w.sizes.Throat = size("weld_dimension")
	} else {
		w.sizes.Leg = cmp.Or(w.sizes.Leg, size("weld_dimension"))
		r.checkDimension(w.mechanism, legY, legZ)
	}
	if w.sizes.Leg == 0 && w.sizes.Throat == 0 {
		w.sizes.Throat = size("groove_depth")
	}
	w.leg = cmp.Or(w.sizes.Leg, w.sizes.Throat*math.Sqrt2)
	if legY > 0 && legZ > 0 && legY != legZ {
		w.leg = math.Sqrt(legY * legZ)
	}
}

// checkDimension warns if a weld gives its leg twice, and the two differ.
func (r weldReader) checkDimension(mechanism store.Instance, legY, legZ float64) {
	const mostDifferenceMM = 0.1
	dimension, name := mechanism.Get("weld_dimension").ReadOptionalSize(), mechanism.Text("weld_dimension_name")
	if dimension == 0 || legY == 0 && legZ == 0 || name != "" && !mentions(name, "leg", "size") {
		return
	}
	if min(math.Abs(dimension-legY), math.Abs(dimension-legZ)) > mostDifferenceMM*r.model.Units.MM() {
		mechanism.Note(note.ShapeDoubtful, "a weld's weld_dimension is neither of its leg lengths, which are drawn")
	}
}

// readCourse reads where a weld is within its joint.
func (r weldReader) readCourse(w *weld) {
	switch system := w.system; {
	case system.Is("joint_system_welded_linear"):
		w.path = r.model.ReadPath(system.ReadRef("weld_path"))
	case system.Is("joint_system_welded_surface"):
		w.outline, _ = r.model.ReadBoundaries(system.ReadRef("weld_surface"))
		w.path = w.outline[0]
	case system.Is("joint_system_welded_point"):
		w.at = r.model.ReadPoint(system.Get("weld_position"))
		return
	default:
		return
	}
	w.axis = r.shapes.axisOf(w.system, w.path)
}

// readBody takes the most exact shape that the source gives.
func (r weldReader) readBody(w *weld) {
	var pieces, cuts []body.Piece
	switch {
	case w.system.Is("joint_system_welded_with_shape"):
		shape := r.shapes.explicitShape(w.system.ReadRef("weld_shape"))
		pieces, cuts = shape.Pieces, shape.Cuts
	case w.mechanism.Is("weld_mechanism_complex"):
		shape := r.shapes.explicitShape(w.mechanism.ReadRef("weld_shape"))
		pieces, cuts = shape.Pieces, shape.Cuts
	case w.mechanism.Is("weld_mechanism_prismatic"):
		var st stock
		r.shapes.varying(&st, w.mechanism, "cross_sections", "points_defining_weld_path", "section_orientations")
		pieces = st.pieces
	case w.leg == 0:
		w.system.Fail("neither its weld_dimension nor its text gives a size")
	case w.system.Is("joint_system_welded_point"):
		pieces = spot(w)
	case len(w.outline) > 0:
		pieces = r.pad(w)
	case len(w.path) > 0:
		pieces = r.bead(w)
	}
	if len(pieces) == 0 {
		w.system.Fail("it has no path, point, surface or shape to draw")
	}
	w.body = &body.Body{Pieces: pieces, Cuts: cuts}
}

// spot returns a nugget that is half as thick as it is wide.
func spot(w *weld) []body.Piece {
	w.system.Note(note.FastenerSizes, "a weld at a point is drawn as a disc across the joint's x, as wide as its size")
	reach := w.leg / 4
	return []body.Piece{alongX(body.Disc(w.leg), -reach, reach)}
}

// pad returns a plug, a slot or a surfacing, which fills its outline.
func (r weldReader) pad(w *weld) []body.Piece {
	normal := geom.Normal(w.axis)
	if normal.Unit() == (geom.Vec{}) {
		w.system.Fail("its surface has no area")
		return nil
	}
	plane := geom.FrameZ(w.axis[0], normal)
	region := r.model.ReadRegion(w.system, w.outline, plane)
	w.system.Note(note.FastenerSizes, "a weld on a surface is drawn as thick as its size, half to each side")
	reach := cmp.Or(w.sizes.Leg, w.sizes.Throat) / 2
	return []body.Piece{body.Extrusion(&body.Profile{Region: region}, plane, -reach, reach)}
}

// bead returns a square bar on each run, with a fillet's area. CIS/2 does not say on which side the metal lies.
func (r weldReader) bead(w *weld) (pieces []body.Piece) {
	side := w.leg / math.Sqrt2
	if w.mechanism.Is("weld_mechanism_fillet") && w.mechanism.Text("sidedness") == "both_sides" {
		side = w.leg
		w.system.Note(note.FastenerSizes, "a fillet on both sides has one path, so it is one bead of twice the area")
	}
	square := body.Section{{Profile: body.Outline(geom.RegularPolygon(4, side)), Placement: geom.Unmoved}}
	// A model has many welds, and their shape is only a sign, so they are drawn more coarsely than parts.
	coarse := body.Fineness{Segments: r.model.Fine.Segments / 2, Tolerance: 10 * r.model.Fine.Tolerance}
	for _, run := range r.runs(w) {
		pieces = append(pieces, square.Chords(run, coarse)...)
	}
	w.system.Note(note.FastenerSizes,
		"a weld is drawn as a square bead on its path, with the area of a fillet of its size")
	return pieces
}

// runs returns the stretches of a weld's path that are welded.
func (r weldReader) runs(w *weld) (runs []geom.Path) {
	length, pitch, whole := w.sizes.Length, w.sizes.Spacing, w.path.Length()
	if length == 0 || pitch == 0 {
		return []geom.Path{w.path}
	}
	if pitch <= length { // Runs would overlap, so the spacing must be the gap between them.
		pitch += length
	}
	w.system.Note(note.FastenerSizes, "an intermittent weld starts with a run, and its spacing is from centre to "+
		"centre unless that would leave no gap")
	count := math.Ceil((whole - r.model.Units.MM()) / pitch) // A last run shorter than 1 mm is only rounding.
	if count > mostWeldRuns {
		w.system.Fail("it has more than the limit of %d runs", mostWeldRuns)
		return nil
	}
	for n := range max(1, int(count)) {
		start := float64(n) * pitch
		runs = append(runs, w.path.Part(start, start+length))
	}
	return runs
}

func (r weldReader) typeOf(w *weld) *steel.Type {
	sizes := w.sizes
	t := &steel.Type{Class: steel.Weld, Name: cmp.Or(sizes.Kind, "weld"), Weld: &sizes, Body: w.body, Axis: w.axis}
	t.Makeup.Material = r.facts.MaterialOf(w.mechanism)
	t.Data = r.facts.Describe(w.mechanism)
	set := r.facts.Attributes("CIS2_Weld", w.mechanism)
	if len(w.path) > 0 {
		set.Add(steel.Measured("Length", steel.LengthMeasure, w.path.Length()))
	}
	if size := cmp.Or(sizes.Leg, sizes.Throat); size > 0 {
		t.Name += " " + spellSize(size)
		set.Add(steel.Measured("Size", steel.LengthMeasure, size))
	}
	t.Data.Add(set)
	t, _ = r.shapes.intern(t)
	return t
}
