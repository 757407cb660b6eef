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

// Sizes that a file leaves out, in bolt diameters. They are near those of heavy hex structural bolts.
const (
	acrossFlats      = 1.65
	headHeight       = 0.63
	studHeadHeight   = 0.5
	countersinkDepth = 0.4
	nutHeight        = 0.9
	washerDiameter   = 2.0
	washerThickness  = 0.17
	threadShowing    = 0.25
	// narrowestHead keeps a nut or a washer wider than its hole, whatever the file says.
	narrowestHead = 1.1
)

// mostCornersPerFlats is a hexagon's 1.155, with room for a table's rounding.
const mostCornersPerFlats = 1.2

// mostStudHead is the share of a short stud's length that its head may take.
const mostStudHead = 1.0 / 3

const (
	sizesAssumed = "sizes of heads, nuts and washers that are not given are in proportion to the diameter"
	stackAssumed = "nuts and washers without positions are stacked near the end of the shank"
)

// boltShape draws a fastener along x, with its nuts and washers.
type boltShape struct {
	model            *cis2.Model
	shapes           *shapeReader
	diameter, length float64 // of the shank; 0 if unknown
}

// read returns the body of a set.
func (s boltShape) read(set boltSet) *body.Body {
	var shape body.Body
	switch main := set.main.source; {
	case isFitting(main):
	case main.Is("fastener_complex"):
		shape = s.shapes.explicitShape(main.ReadRef("fastener_shape"))
	case main.Is("fastener_simple_curved"):
		shape.Pieces = s.curved(main)
	case s.length == 0:
		main.Fail("it has no length")
	case main.Is("fastener_simple_shear_connector"):
		shape.Pieces = s.shearStud(main)
	case main.Is("fastener_simple_countersunk"):
		shape.Pieces = s.countersunk(main)
	default:
		shape.Pieces = s.straight(main)
	}
	if s.model.Store.Failed() {
		return nil
	}
	if fittings := s.fittings(set); len(fittings) > 0 { // The fastener's cuts must not reach them.
		shape = body.Body{Pieces: append(s.shapes.newSolidReader().finished(set.main.source, shape), fittings...)}
	}
	if len(shape.Pieces) == 0 {
		set.main.source.Fail("it has nothing to draw")
	}
	return &shape
}

// alongX extrudes a profile between two values of x.
func alongX(profile *body.Profile, from, to float64) body.Piece {
	return body.Extrusion(profile, body.Across, from, to)
}

func (s boltShape) curved(in store.Instance) []body.Piece {
	path := s.model.ReadPath(in.ReadRef("curve_definition"))
	shank := body.Section{{Profile: body.Disc(s.diameter), Placement: geom.Unmoved}}
	pieces, err := shank.Along(path, s.model.Fine)
	if err != nil {
		return shank.Chords(path, s.model.Fine)
	}
	return pieces
}

// shearStud has its origin at its welded end, and its head at the other.
func (s boltShape) shearStud(in store.Instance) []body.Piece {
	in.Note(note.FastenerSizes, sizesAssumed)
	underHead := s.length - min(studHeadHeight*s.diameter, mostStudHead*s.length)
	return []body.Piece{
		alongX(body.Disc(s.diameter), 0, underHead),
		alongX(body.Disc(acrossFlats*s.diameter), underHead, s.length),
	}
}

func (s boltShape) straight(in store.Instance) []body.Piece {
	shank := alongX(body.Disc(s.diameter), 0, s.length)
	if in.Is("fastener_simple_stud") || in.Is("fastener_simple_pin") {
		return []body.Piece{shank}
	}
	height := s.size(in, headHeight, "bolt_head_height", "screw_head_height")
	return []body.Piece{shank, alongX(body.Outline(s.outline(in, s.diameter)), -height, 0)}
}

// countersunk has its origin on top of its head, which is flush with the steel and a part of its length.
func (s boltShape) countersunk(in store.Instance) []body.Piece {
	angle, depth := in.Get("countersink_angle").ReadNumber(), s.size(in, countersinkDepth, "countersink_depth")
	if angle <= 0 || angle >= math.Pi || depth >= s.length {
		in.Fail("its countersink is no cone within its length")
		return nil
	}
	disc := func(diameter float64) body.Section {
		return body.Section{{Profile: body.Disc(diameter), Placement: geom.Unmoved}}
	}
	top := s.diameter + 2*depth*math.Tan(angle/2)
	frames := []geom.Frame{geom.World, geom.World.At(geom.X.Scale(depth))}
	head, err := body.Tapered([]body.Section{disc(top), disc(s.diameter)}, frames, s.model.Fine)
	in.Check(err)
	return append(head, alongX(body.Disc(s.diameter), depth, s.length))
}

// size returns the first of the attributes that is set, or else the usual number of diameters.
func (s boltShape) size(in store.Instance, usual float64, attributes ...string) float64 {
	for _, name := range attributes {
		if size := in.Get(name).ReadOptionalSize(); size > 0 {
			return size
		}
	}
	in.Note(note.FastenerSizes, sizesAssumed)
	return usual * s.diameter
}

// outline returns the outside of a head, a nut or a washer, which is wider than its shank or its hole.
func (s boltShape) outline(in store.Instance, core float64) geom.Loop {
	const square, hexagon = 4, 6
	least := narrowestHead * core
	width := func(usual float64, attributes ...string) float64 { return max(s.size(in, usual, attributes...), least) }
	acrossCorners := in.Get("distance_across_vertices").ReadOptionalSize()
	isRound := in.Is("fastener_simple_bolt_circular_head") || in.Is("fastener_simple_nut_circular") ||
		in.Is("fastener_simple_nail")
	switch {
	case in.Is("fastener_simple_washer") && mentions(in.Text("washer_shape"), "square"):
		return geom.RegularPolygon(square, width(washerDiameter, "external_dimension"))
	case in.Is("fastener_simple_washer"):
		return geom.Circle(width(washerDiameter, "external_dimension") / 2)
	case in.Is("fastener_simple_bolt_square_head") || in.Is("fastener_simple_nut_square"):
		return geom.RegularPolygon(square, width(acrossFlats, "distance_across_flats"))
	case isRound:
		return geom.Circle(width(acrossFlats, "head_diameter", "outside_diameter") / 2)
	case acrossCorners > 0 && !in.Get("distance_across_flats").IsSet():
		return geom.RegularPolygon(hexagon, max(acrossCorners*math.Sqrt(3)/2, least))
	}
	flats := width(acrossFlats, "distance_across_flats")
	if acrossCorners > 0 && (acrossCorners < flats || acrossCorners > mostCornersPerFlats*flats) {
		in.Note(note.ShapeDoubtful, "a hexagon's distance_across_vertices does not fit its flats, which are drawn")
	}
	return geom.RegularPolygon(hexagon, flats)
}

// fittingKinds lists what goes on a shank, from its end inward, with the usual thickness.
var fittingKinds = []struct {
	entity    string
	thickness float64
}{
	{"fastener_simple_nut", nutHeight},
	{"fastener_simple_washer", washerThickness},
}

// shareBeyondPosition holds how much of a nut's or a washer's thickness lies past its position.
var shareBeyondPosition = map[assume.Value]float64{assume.Near: 1, assume.Centred: 0.5, assume.Far: 0}

// fittings returns the nuts and washers: where their positions say, or else stacked near the shank's end.
func (s boltShape) fittings(set boltSet) (pieces []body.Piece) {
	farFace := s.length - threadShowing*s.diameter
	for _, kind := range fittingKinds {
		for _, f := range set.fasteners {
			if !f.source.Is(kind.entity) {
				continue
			}
			if !set.hasPositions && s.length == 0 && !isFitting(set.main.source) {
				f.source.Note(note.NoBody, "a nut or washer is not drawn: it has no position, and its shank no length")
				continue
			}
			own := boltShape{model: s.model}
			own.diameter = cmp.Or(f.source.Get("nominal_diameter").ReadOptionalSize(), s.diameter)
			if own.diameter == 0 {
				f.source.Fail("it has no diameter")
				return nil
			}
			thickness := own.size(f.source, kind.thickness, "nominal_length")
			if set.hasPositions {
				datum := s.model.Assume(set.mechanism, assume.NutPosition)
				farFace = f.position - set.main.position + thickness*shareBeyondPosition[datum]
			} else {
				set.mechanism.Note(note.FastenerSizes, stackAssumed)
			}
			pieces = append(pieces, own.fitting(f.source, farFace-thickness, farFace)...)
			farFace -= thickness
		}
	}
	return pieces
}

// fitting returns a nut or a washer between two values of x. The hole of a closed nut stops short of its far face.
func (s boltShape) fitting(in store.Instance, from, to float64) []body.Piece {
	hole := cmp.Or(in.Get("inside_diameter").ReadOptionalSize(), s.diameter)
	outline := s.outline(in, hole)
	ring := body.Outline(outline, geom.Circle(hole/2))
	if depth := in.Get("nut_depth").ReadOptionalSize(); depth > 0 && from+depth < to {
		return []body.Piece{alongX(ring, from, from+depth), alongX(body.Outline(outline), from+depth, to)}
	}
	return []body.Piece{alongX(ring, from, to)}
}
