package physical

import (
	"cmp"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// weld has its path as its axis. CIS/2 does not say on which side of the path the metal lies, so the body is a
// square bead on the path, with a fillet's area.
func (s *Scene) weld(system cis2.Instance) fastening {
	mechanism := system.Ref("weld_specification")
	sizes := weldSizes(system, mechanism)
	t := &ifc.Type{Class: ifc.Weld, Weld: sizes, Stuff: ifc.Stuff{Material: s.MaterialOf(mechanism)}, Data: s.Describe(mechanism)}
	made := fastening{Type: t, system: system}
	size := cmp.Or(sizes.Leg, sizes.Throat*math.Sqrt2)
	var path geom.Path
	switch {
	case system.Is("joint_system_welded_linear"):
		path = system.Ref("weld_path").Path()
	case system.Is("joint_system_welded_surface"):
		paths, _ := system.Ref("weld_surface").Boundaries()
		path = paths[0]
	case system.Is("joint_system_welded_point"):
		if made.at = system.Get("weld_position").Point(); size > 0 {
			t.Body = &body.Body{Pieces: []body.Piece{body.Extrusion(body.Disc(size), body.Across, -size/4, size/4)}}
		}
	case system.Is("joint_system_welded_with_shape"):
		shape := s.explicitShape(system.Ref("weld_shape"))
		t.Body = &shape
	}
	set := s.Attributes("CIS2_Weld", mechanism)
	if len(path) > 0 {
		t.Axis = s.axisOf(system, path)
		set.Add(ifc.Measured("Length", "IfcLengthMeasure", path.Length()))
	}
	if s.Failed() {
		return made
	}
	if len(path) > 0 && size > 0 {
		bead := body.Section{{Profile: body.Outline(geom.RegularPolygon(4, size/math.Sqrt2)), Placement: geom.Unmoved}}
		t.Body = &body.Body{Pieces: bead.Chords(path, body.Fineness{Segments: s.Fine.Segments / 2, Tolerance: 10 * s.Fine.Tolerance})}
		system.Note(note.FastenerSizes, "a weld is drawn as a square bead on its path, with the area of a fillet of its size")
	}
	if t.Name = cmp.Or(sizes.Kind, "weld"); size > 0 {
		t.Name += " " + spellSize(cmp.Or(sizes.Leg, sizes.Throat))
		set.Add(ifc.Measured("Size", "IfcLengthMeasure", cmp.Or(sizes.Leg, sizes.Throat)))
	}
	t.Data.Add(set)
	made.Type, _ = s.intern(t)
	return made
}

func weldSizes(system, mechanism cis2.Instance) *ifc.WeldSizes {
	size := func(in cis2.Instance, name string) float64 { return in.Get(name).OptionalSize() }
	sizes := &ifc.WeldSizes{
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
