package physical

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Sizes that a file leaves out, in bolt diameters. They are near those of heavy hex structural bolts.
const (
	acrossFlats     = 1.65
	headHeight      = 0.63
	studHeadHeight  = 0.5
	nutHeight       = 0.9
	washerDiameter  = 2.0
	washerThickness = 0.17
	threadShowing   = 0.25
	// narrowestHead keeps a nut or a washer wider than its hole, whatever the file says.
	narrowestHead = 1.1
)

// mostStudHead is the share of a short stud's length that its head may take.
const mostStudHead = 1.0 / 3

const (
	sizesAssumed     = "sizes of heads, nuts and washers that are not given are in proportion to the diameter"
	positionsAssumed = "a nut's or washer's position is from under the head to its near face"
	stackAssumed     = "nuts and washers without positions are stacked near the end of the shank"
)

// boltShape draws a simple fastener along x, with its nuts and washers.
type boltShape struct {
	model            *cis2.Model
	diameter, length float64 // of the shank; the length may be 0
}

// read returns a mechanism's body, or nil if it has none.
func (s boltShape) read(m mechanism) *body.Body {
	var pieces []body.Piece
	switch {
	case isFitting(m.main):
	case m.main.Is("fastener_simple_curved"):
		pieces = s.curved(m.main)
	case s.length == 0:
		m.main.Note(note.NoBody, "a fastener without a length has no body")
		return nil
	case m.main.Is("fastener_simple_shear_connector"):
		pieces = s.shearStud(m.main)
	default:
		pieces = s.straight(m.main)
	}
	pieces = append(pieces, s.fittings(m)...)
	if len(pieces) == 0 {
		return nil
	}
	return &body.Body{Pieces: pieces}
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
	if in.Is("fastener_simple_stud") || in.Is("fastener_simple_pin") || in.Is("fastener_simple_countersunk") {
		return []body.Piece{shank}
	}
	height := s.size(in, headHeight, "bolt_head_height", "screw_head_height")
	return []body.Piece{shank, alongX(body.Outline(s.outline(in)), -height, 0)}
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

// outline returns the outside of a head, a nut or a washer.
func (s boltShape) outline(in store.Instance) geom.Loop {
	const square, hexagon = 4, 6
	least := narrowestHead * s.diameter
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
	return geom.RegularPolygon(hexagon, width(acrossFlats, "distance_across_flats"))
}

// fittingKinds lists what goes on a shank, from its end inward, with the usual thickness.
var fittingKinds = []struct {
	entity    string
	thickness float64
}{
	{"fastener_simple_nut", nutHeight},
	{"fastener_simple_washer", washerThickness},
}

// fittings returns the nuts and washers: where their positions say, or else stacked near the shank's end.
func (s boltShape) fittings(m mechanism) (pieces []body.Piece) {
	positions := slices.Collect(m.source.Get("fastener_positions").ReadItems())
	farFace := s.length - threadShowing*s.diameter
	for _, kind := range fittingKinds {
		for n, in := range m.fasteners {
			if !in.Is(kind.entity) {
				continue
			}
			thickness := s.size(in, kind.thickness, "nominal_length")
			if len(positions) == len(m.fasteners) {
				farFace = positions[n].ReadLength() + thickness
				m.source.Note(note.FastenerSizes, positionsAssumed)
			} else {
				m.source.Note(note.FastenerSizes, stackAssumed)
			}
			ring := body.Outline(s.outline(in), geom.Circle(s.diameter/2))
			pieces = append(pieces, alongX(ring, farFace-thickness, farFace))
			farFace -= thickness
		}
	}
	return pieces
}
