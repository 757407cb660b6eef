package physical

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Sizes that a file leaves out, in bolt diameters. They are near those of heavy hex structural bolts.
const (
	acrossFlats     = 1.65
	headHeight      = 0.63
	nutHeight       = 0.9
	washerDiameter  = 2.0
	washerThickness = 0.17
	threadShowing   = 0.25
)

var fastenerClasses = []struct {
	entity string
	steel.Class
}{
	{"fastener_simple_bolt", steel.Bolt}, {"fastener_simple_stud", steel.Bolt}, {"fastener_simple_shear_connector", steel.Stud},
	{"fastener_simple_screw", steel.Screw}, {"fastener_simple_nail", steel.Nail}, {"fastener_simple_pin", steel.Pin},
}

func isFitting(in store.Instance) bool {
	return in.Is("fastener_simple_nut") || in.Is("fastener_simple_washer")
}

// mechanismType returns a bolt with its nuts and washers. Its axis is x, and the origin is under its head.
func (s *Scene) mechanismType(mechanism store.Instance) *steel.Type {
	if t := s.mechanisms[mechanism.Index]; t != nil {
		return t
	}
	fasteners := mechanism.ReadRefs("fasteners")
	if len(fasteners) == 0 || len(fasteners) > 100 {
		mechanism.Fail("it needs from 1 to 100 fasteners")
		return nil
	}
	main := fasteners[max(0, slices.IndexFunc(fasteners, func(in store.Instance) bool { return !isFitting(in) }))]
	t := &steel.Type{Class: steel.Fastener, Makeup: steel.Makeup{Material: cmp.Or(s.facts.MaterialOf(main), s.facts.MaterialOf(mechanism))}, Data: s.facts.Describe(main)}
	for _, kind := range fastenerClasses {
		if main.Is(kind.entity) {
			t.Class = kind.Class
		}
	}
	if main.Is("fastener_complex") {
		shape := s.shapes.explicitShape(main.ReadRef("fastener_shape"))
		t.Body = &shape
	} else {
		t.Diameter, t.Length = main.Get("nominal_diameter").ReadSize(), cmp.Or(main.Get("nominal_length").ReadOptionalSize(), main.Get("length_of_shank").ReadOptionalSize())
		s.boltBody(t, mechanism, main, fasteners)
	}
	if s.store.Failed() {
		return nil
	}
	t.Name = fastenerName(t, main)
	t.Data.Merge(s.facts.Describe(mechanism))
	t.Data.Add(s.facts.Attributes("CIS2_FastenerMechanism", mechanism))
	for _, in := range fasteners {
		name := "CIS2_Fastener"
		if in.Is("fastener_simple_nut") {
			name, t.Nuts = "CIS2_Nut", t.Nuts+1
		} else if in.Is("fastener_simple_washer") {
			name, t.Washers = "CIS2_Washer", t.Washers+1
		}
		t.Data.Add(s.facts.Attributes(name, in))
	}
	s.mechanisms[mechanism.Index], _ = s.shapes.intern(t)
	return s.mechanisms[mechanism.Index]
}

func fastenerName(t *steel.Type, main store.Instance) string {
	words := []string{main.Text("item_name"), main.Text("fastener_grade")}
	if t.Length > 0 {
		words = append(words, spellSize(t.Diameter)+"x"+spellSize(t.Length))
	}
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return word == "" }), " ")
}

func (s *Scene) boltBody(t *steel.Type, mechanism, main store.Instance, fasteners []store.Instance) {
	d, length := t.Diameter, t.Length
	var pieces []body.Piece
	switch {
	case isFitting(main):
	case main.Is("fastener_simple_curved"):
		path := s.model.ReadPath(main.ReadRef("curve_definition"))
		shank := body.Section{{Profile: body.Disc(d), Placement: geom.Unmoved}}
		var err error
		if pieces, err = shank.Along(path, s.model.Fine); err != nil {
			pieces = shank.Chords(path, s.model.Fine)
		}
	case length == 0:
		main.Note(note.NoBody, "a fastener without a length has no body")
		return
	case t.Class == steel.Stud: // Its origin is its welded end.
		head := min(d/2, length/3)
		pieces = []body.Piece{body.Extrusion(body.Disc(d), body.Across, 0, length-head), body.Extrusion(body.Disc(acrossFlats*d), body.Across, length-head, length)}
		main.Note(note.FastenerSizes, sizesAssumed)
	default:
		pieces = append(pieces, body.Extrusion(body.Disc(d), body.Across, 0, length))
		if headless := main.Is("fastener_simple_stud") || main.Is("fastener_simple_pin") || main.Is("fastener_simple_countersunk"); !headless {
			height := given(main, headHeight*d, "bolt_head_height", "screw_head_height")
			pieces = append(pieces, body.Extrusion(body.Outline(headOutline(main, d)), body.Across, -height, 0))
		}
	}
	if pieces = append(pieces, s.fittings(mechanism, fasteners, d, length)...); len(pieces) > 0 {
		t.Body = &body.Body{Pieces: pieces}
	}
}

const sizesAssumed = "sizes of heads, nuts and washers that are not given are in proportion to the diameter"

// given returns the first of the attributes that is set, or else the usual size.
func given(in store.Instance, usual float64, attributes ...string) float64 {
	for _, name := range attributes {
		if size := in.Get(name).ReadOptionalSize(); size > 0 {
			return size
		}
	}
	in.Note(note.FastenerSizes, sizesAssumed)
	return usual
}

// headOutline is for a head, a nut or a washer. It is always wider than the shank.
func headOutline(in store.Instance, d float64) geom.Loop {
	atLeast := func(size float64) float64 { return max(size, 1.1*d) }
	switch corners := in.Get("distance_across_vertices").ReadOptionalSize(); {
	case in.Is("fastener_simple_washer") && mentions(in.Text("washer_shape"), "square"):
		return geom.RegularPolygon(4, atLeast(given(in, washerDiameter*d, "external_dimension")))
	case in.Is("fastener_simple_washer"):
		return geom.Circle(atLeast(given(in, washerDiameter*d, "external_dimension")) / 2)
	case in.Is("fastener_simple_bolt_square_head") || in.Is("fastener_simple_nut_square"):
		return geom.RegularPolygon(4, atLeast(given(in, acrossFlats*d, "distance_across_flats")))
	case in.Is("fastener_simple_bolt_circular_head") || in.Is("fastener_simple_nut_circular") || in.Is("fastener_simple_nail"):
		return geom.Circle(atLeast(given(in, acrossFlats*d, "head_diameter", "outside_diameter")) / 2)
	case corners > 0 && !in.Get("distance_across_flats").IsSet():
		return geom.RegularPolygon(6, atLeast(corners*math.Sqrt(3)/2))
	}
	return geom.RegularPolygon(6, atLeast(given(in, acrossFlats*d, "distance_across_flats")))
}

// fittings returns the nuts and washers: where their positions say, or else stacked near the shank's end.
func (s *Scene) fittings(mechanism store.Instance, fasteners []store.Instance, d, length float64) (pieces []body.Piece) {
	positions := slices.Collect(mechanism.Get("fastener_positions").ReadItems())
	end := length - threadShowing*d
	for _, entity := range []string{"fastener_simple_nut", "fastener_simple_washer"} {
		for n, in := range fasteners {
			if !in.Is(entity) {
				continue
			}
			usual := nutHeight * d
			if entity == "fastener_simple_washer" {
				usual = washerThickness * d
			}
			thickness := given(in, usual, "nominal_length")
			if len(positions) == len(fasteners) {
				end = positions[n].ReadLength() + thickness
				mechanism.Note(note.FastenerSizes, "a nut's or washer's position is from under the head to its near face")
			} else {
				mechanism.Note(note.FastenerSizes, "nuts and washers without positions are stacked near the end of the shank")
			}
			pieces = append(pieces, body.Extrusion(body.Outline(headOutline(in, d), geom.Circle(d/2)), body.Across, end-thickness, end))
			end -= thickness
		}
	}
	return pieces
}
