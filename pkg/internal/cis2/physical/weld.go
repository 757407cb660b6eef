package physical

import (
	"cmp"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// weld has its path as its axis. CIS/2 does not say on which side of the path the metal lies, so the body is a
// square bead on the path, with a fillet's area.
func (s *Scene) weld(system store.Instance) fastening {
	mechanism := system.ReadRef("weld_specification")
	sizes := weldSizes(system, mechanism)
	t := &steel.Type{Class: steel.Weld, Weld: sizes, Makeup: steel.Makeup{Material: s.facts.MaterialOf(mechanism)}, Data: s.facts.Describe(mechanism)}
	made := fastening{Type: t, system: system}
	size := cmp.Or(sizes.Leg, sizes.Throat*math.Sqrt2)
	var path geom.Path
	switch {
	case system.Is("joint_system_welded_linear"):
		path = s.model.ReadPath(system.ReadRef("weld_path"))
	case system.Is("joint_system_welded_surface"):
		paths, _ := s.model.ReadBoundaries(system.ReadRef("weld_surface"))
		path = paths[0]
	case system.Is("joint_system_welded_point"):
		if made.at = s.model.ReadPoint(system.Get("weld_position")); size > 0 {
			t.Body = &body.Body{Pieces: []body.Piece{body.Extrusion(body.Disc(size), body.Across, -size/4, size/4)}}
		}
	case system.Is("joint_system_welded_with_shape"):
		shape := s.shapes.explicitShape(system.ReadRef("weld_shape"))
		t.Body = &shape
	}
	set := s.facts.Attributes("CIS2_Weld", mechanism)
	if len(path) > 0 {
		t.Axis = s.shapes.axisOf(system, path)
		set.Add(steel.Measured("Length", steel.LengthMeasure, path.Length()))
	}
	if s.store.Failed() {
		return made
	}
	if len(path) > 0 && size > 0 {
		bead := body.Section{{Profile: body.Outline(geom.RegularPolygon(4, size/math.Sqrt2)), Placement: geom.Unmoved}}
		t.Body = &body.Body{Pieces: bead.Chords(path, body.Fineness{Segments: s.model.Fine.Segments / 2, Tolerance: 10 * s.model.Fine.Tolerance})}
		system.Note(note.FastenerSizes, "a weld is drawn as a square bead on its path, with the area of a fillet of its size")
	}
	if t.Name = cmp.Or(sizes.Kind, "weld"); size > 0 {
		t.Name += " " + spellSize(cmp.Or(sizes.Leg, sizes.Throat))
		set.Add(steel.Measured("Size", steel.LengthMeasure, cmp.Or(sizes.Leg, sizes.Throat)))
	}
	t.Data.Add(set)
	made.Type, _ = s.shapes.intern(t)
	return made
}

func weldSizes(system, mechanism store.Instance) *steel.WeldSizes {
	size := func(in store.Instance, name string) float64 { return in.Get(name).ReadOptionalSize() }
	sizes := &steel.WeldSizes{
		Leg:    cmp.Or(size(mechanism, "leg_length_y"), size(mechanism, "leg_length_z"), size(system, "weld_size")),
		Length: size(mechanism, "fillet_weld_length"), Spacing: size(mechanism, "fillet_weld_spacing"), Staggered: mechanism.Text("fillet_alignment") == "staggered",
	}
	if kind := mechanism.Text("weld_mechanism_type"); kind != "undefined" {
		sizes.Kind = strings.TrimSuffix(kind, "_weld")
	}
	if dimension := size(mechanism, "weld_dimension"); mentions(mechanism.Text("weld_dimension_name"), "throat") {
		sizes.Throat = dimension
	} else {
		sizes.Leg = cmp.Or(sizes.Leg, dimension)
	}
	return sizes
}
