package cis2

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// readResolved reads the dimensions that cis2-normalize found for a section's name.
func (m *Model) readResolved(in store.Instance) body.Section {
	found := in.Get("resolved")
	shape := readResolvedShape(found)
	name := cmp.Or(found.Field("name").Text(), in.Text("item_name"))
	one := alone(m.parametric(in, name, shape, false))
	if shape.Kind == section.Z && m.Assume(in, assume.ZHand) == assume.Swapped {
		return one
	}
	gap := found.Field("pair_gap")
	if !gap.IsSet() {
		return one.Placed(mirror)
	}
	left := one.Placed(geom.Shift(geom.P((shape.Width+gap.ReadLength())/2, 0)))
	in.Note(note.SectionPlacement, "%q is two sections back to back, as far apart as its name says "+
		"(touching if it does not), an angle's outstanding leg at the bottom; --sections says otherwise",
		quote.Short(in.Text("item_name")))
	return append(left.Placed(mirror), left...)
}

func readResolvedShape(found store.Value) section.Shape {
	size := func(name string) float64 { return found.Field(name).ReadOptionalSize() }
	return section.Shape{
		Kind:            section.Kind(found.Field("shape").Text()),
		Depth:           size("depth"),
		Width:           size("width"),
		Web:             size("web"),
		Flange:          size("flange"),
		RootRadius:      size("root_radius"),
		EdgeRadius:      size("edge_radius"),
		Lip:             size("lip"),
		Slope:           found.Field("flange_slope").ReadNumberOr(0),
		GaugeFromCentre: found.Field("gauge_from_centre").ReadTrue(),
	}
}

// dimensions reads the sizes that a section_profile_simple spells out.
type dimensions struct{ in store.Instance }

func (d dimensions) size(name string) float64     { return d.in.Get(name).ReadSize() }
func (d dimensions) optional(name string) float64 { return d.in.Get(name).ReadOptionalSize() }
func (d dimensions) slope(name string) float64    { return math.Abs(d.in.Get(name).ReadNumberOr(0)) }

func (m *Model) readShape(in store.Instance) section.Shape {
	d := dimensions{in}
	switch {
	case in.Is("section_profile_i_type_rail"):
		return d.rail()
	case in.Is("section_profile_i_type_asymmetric"):
		return d.asymmetricI()
	case in.Is("section_profile_i_type"):
		return d.flanged(section.I, "overall_width", "edge_radius")
	case in.Is("section_profile_t_type"):
		return d.flanged(section.T, "flange_width", "edge_radius")
	case in.Is("section_profile_channel"):
		return m.readChannel(d)
	case in.Is("section_profile_angle"):
		return d.angle()
	case in.Is("section_profile_rectangle"):
		return d.rectangle()
	}
	return d.circle()
}

// flanged reads a section with a web and flanges. The entities have different names for two of the sizes.
func (d dimensions) flanged(kind section.Kind, width, edgeRadius string) section.Shape {
	return section.Shape{
		Kind:       kind,
		Depth:      d.size("overall_depth"),
		Width:      d.size(width),
		Web:        d.size("web_thickness"),
		Flange:     d.size("flange_thickness"),
		RootRadius: d.optional("root_radius"),
		EdgeRadius: d.optional(edgeRadius),
		Slope:      d.slope("flange_slope"),
		WebSlope:   d.slope("web_slope"),
	}
}

func (d dimensions) asymmetricI() section.Shape {
	s := d.flanged(section.AsymmetricI, "top_flange_width", "edge_radius")
	s.Bottom = section.Flange{
		Width:      d.size("bottom_flange_width"),
		Thickness:  d.size("bottom_flange_thickness"),
		RootRadius: d.optional("bottom_root_radius"),
		EdgeRadius: d.optional("bottom_flange_edge_radius"),
		Slope:      d.slope("bottom_flange_slope"),
	}
	return s
}

func (d dimensions) rail() section.Shape {
	s := d.asymmetricI()
	d.orElse(&s.Slope, d.slope, "top_flange_inner_slope")
	d.orElse(&s.Bottom.Slope, d.slope, "bottom_flange_inner_slope")
	d.orElse(&s.RootRadius, d.optional, "transition_radius_top")
	d.orElse(&s.Bottom.RootRadius, d.optional, "transition_radius_bottom")
	d.orElse(&s.Bottom.EdgeRadius, d.optional, "bottom_edge_radius")
	s.CrownRadius = d.optional("top_edge_radius")
	d.in.Note(note.PartShape, "a rail is drawn as an asymmetric I with a rounded head and sloped inner faces")
	return s
}

// orElse fills in a rail's size from a second attribute for the same thing, and warns if both are given and differ.
func (d dimensions) orElse(size *float64, read func(string) float64, name string) {
	const rounding = 0.005 // as a share
	second := read(name)
	if *size != 0 && second != 0 && math.Abs(second-*size) > rounding*second {
		d.in.Note(note.SectionDoubtful, "a rail's %s is not drawn, since its I section gives another value", name)
	}
	*size = cmp.Or(*size, second)
}

func (m *Model) readChannel(d dimensions) section.Shape {
	s := d.flanged(section.Channel, "flange_width", "fillet_radius")
	if s.Web != s.Flange && m.Assume(d.in, assume.ChannelThicknesses) == assume.Swapped {
		s.Web, s.Flange = s.Flange, s.Web
	}
	if s.Web > s.Flange {
		d.in.Note(note.SectionDoubtful,
			"channel %q has a web thicker than its flanges; check that the exporter has not swapped them "+
				"(--assume channel-thicknesses)",
			quote.Short(d.in.Text("item_name")))
	}
	return s
}

func (d dimensions) angle() section.Shape {
	depth := d.size("depth")
	width := cmp.Or(d.optional("width"), depth)
	thickness := d.size("thickness")
	return section.Shape{
		Kind:       section.Angle,
		Depth:      depth,
		Width:      width,
		Web:        thickness,
		Flange:     thickness,
		RootRadius: d.optional("internal_fillet_radius"),
		EdgeRadius: d.optional("edge_fillet_radius"),
		Slope:      d.slope("leg_slope"),
	}
}

func (d dimensions) rectangle() section.Shape {
	s := section.Shape{Kind: section.Flat, Depth: d.size("overall_depth")}
	s.Width = cmp.Or(d.optional("overall_width"), s.Depth)
	s.EdgeRadius = d.optional("external_fillet_radius")
	if d.in.Is("section_profile_rectangle_hollow") {
		s.Kind = section.Box
		s.Web = d.size("wall_thickness")
		s.Flange = s.Web
		s.RootRadius = d.optional("internal_fillet_radius")
	}
	return s
}

func (d dimensions) circle() section.Shape {
	diameter := 2 * d.size("external_radius")
	s := section.Shape{Kind: section.Round, Depth: diameter, Width: diameter}
	if d.in.Is("section_profile_circle_hollow") {
		s.Kind = section.Pipe
		s.Web = d.size("wall_thickness")
		s.Flange = s.Web
	}
	return s
}
