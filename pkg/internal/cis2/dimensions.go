package cis2

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// resolved reads the dimensions that cis2-normalize found for a section's name.
func (m *Model) resolved(in store.Instance) body.Section {
	found := in.Get("resolved")
	size := func(name string) float64 { return found.Field(name).ReadOptionalSize() }
	shape := section.Shape{
		Kind: section.Kind(found.Field("shape").Text()), Depth: size("depth"), Width: size("width"), Web: size("web"), Flange: size("flange"),
		RootRadius: size("root_radius"), EdgeRadius: size("edge_radius"), Lip: size("lip"),
		Slope: found.Field("flange_slope").ReadNumberOr(0), GaugeFromCentre: found.Field("gauge_from_centre").ReadTrue(),
	}
	if shape.Kind == section.Z {
		in.Note(note.SectionPlacement, "an un-mirrored Z has its top flange toward +y")
	}
	profile := m.profile(in, cmp.Or(found.Field("name").Text(), in.Text("item_name")), shape, false)
	one := body.Section{{Profile: profile, Placement: geom.Unmoved}}
	if gap := found.Field("pair_gap"); gap.IsSet() {
		one = one.Placed(geom.Shift(geom.P((shape.Width+gap.ReadLength())/2, 0)))
		in.Note(note.SectionPlacement, "%q is two sections back to back, as far apart as its name says (touching if it does not), an angle's outstanding leg at the bottom", quote.Short(in.Text("item_name")))
		return append(one.Placed(mirror), one...)
	}
	return one.Placed(mirror)
}

// readShape reads explicit dimensions.
func readShape(in store.Instance) (s section.Shape) {
	size := func(name string) float64 { return in.Get(name).ReadSize() }
	optional := func(name string) float64 { return in.Get(name).ReadOptionalSize() }
	slope := func(name string) float64 { return math.Abs(in.Get(name).ReadNumberOr(0)) }
	flanged := func(kind section.Kind, width, edgeRadius string) section.Shape {
		return section.Shape{Kind: kind, Depth: size("overall_depth"), Width: size(width), Web: size("web_thickness"), Flange: size("flange_thickness"),
			RootRadius: optional("root_radius"), EdgeRadius: optional(edgeRadius), Slope: slope("flange_slope"), WebSlope: slope("web_slope")}
	}
	switch {
	case in.Is("section_profile_i_type_asymmetric"):
		s = flanged(section.AsymmetricI, "top_flange_width", "edge_radius")
		s.Bottom = section.Flange{Width: size("bottom_flange_width"), Thickness: size("bottom_flange_thickness"), RootRadius: optional("bottom_root_radius"),
			EdgeRadius: optional("bottom_flange_edge_radius"), Slope: slope("bottom_flange_slope")}
		if in.Is("section_profile_i_type_rail") {
			s.Slope, s.Bottom.Slope = cmp.Or(s.Slope, slope("top_flange_inner_slope")), cmp.Or(s.Bottom.Slope, slope("bottom_flange_inner_slope"))
			s.RootRadius, s.Bottom.RootRadius = cmp.Or(s.RootRadius, optional("transition_radius_top")), cmp.Or(s.Bottom.RootRadius, optional("transition_radius_bottom"))
			s.CrownRadius, s.Bottom.EdgeRadius = optional("top_edge_radius"), cmp.Or(s.Bottom.EdgeRadius, optional("bottom_edge_radius"))
			in.Note(note.PartShape, "a rail is drawn as an asymmetric I with a rounded head and sloped inner faces")
		}
	case in.Is("section_profile_i_type"):
		s = flanged(section.I, "overall_width", "edge_radius")
	case in.Is("section_profile_t_type"):
		s = flanged(section.T, "flange_width", "edge_radius")
	case in.Is("section_profile_channel"):
		s = flanged(section.Channel, "flange_width", "fillet_radius")
		if s.Web > s.Flange {
			in.Note(note.SectionDoubtful, "channel %q has a web thicker than its flanges; check that the exporter has not swapped them", quote.Short(in.Text("item_name")))
		}
	case in.Is("section_profile_angle"):
		s = section.Shape{Kind: section.Angle, Depth: size("depth"), Width: cmp.Or(optional("width"), size("depth")), Web: size("thickness"),
			Flange: size("thickness"), RootRadius: optional("internal_fillet_radius"), EdgeRadius: optional("edge_fillet_radius"), Slope: slope("leg_slope")}
	case in.Is("section_profile_rectangle"):
		s = section.Shape{Kind: section.Flat, Depth: size("overall_depth"), Width: cmp.Or(optional("overall_width"), size("overall_depth")), EdgeRadius: optional("external_fillet_radius")}
		if in.Is("section_profile_rectangle_hollow") {
			s.Kind, s.Web, s.Flange, s.RootRadius = section.Box, size("wall_thickness"), size("wall_thickness"), optional("internal_fillet_radius")
		}
	default:
		s = section.Shape{Kind: section.Round, Depth: 2 * size("external_radius"), Width: 2 * size("external_radius")}
		if in.Is("section_profile_circle_hollow") {
			s.Kind, s.Web, s.Flange = section.Pipe, size("wall_thickness"), size("wall_thickness")
		}
	}
	return s
}
