package cis2file

import (
	"maps"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// With returns the attributes and more.
func (a A) With(more A) A {
	all := maps.Clone(a)
	maps.Copy(all, more)
	return all
}

// System writes a coordinate system within a parent. Without one it is global, and the draft's Motion moves it.
func (d *File) System(frame geom.Frame, parent Ref) Ref {
	attrs := A{"coord_system_name": "Local", "coord_system_use": "Coordinate System", "coord_system_dimensionality": 3}
	if parent != 0 {
		return d.New("coord_system_cartesian_3d+coord_system_child", attrs.With(A{"axes_definition": frame, "parent_coord_system": parent}))
	}
	return d.New("coord_system_cartesian_3d", attrs.With(A{"axes_definition": d.Moved(frame)}))
}

// Moved applies the draft's Motion.
func (d *File) Moved(frame geom.Frame) geom.Frame {
	if d.Motion != nil {
		return d.Motion.Place(frame)
	}
	return frame
}

// Polyline writes one.
func (d *File) Polyline(points ...geom.Vec) Ref { return d.New("polyline", A{"points": points}) }

// Outline writes a closed polyline in the y-z plane, from y and z in turn.
func (d *File) Outline(yz ...float64) Ref {
	var points []geom.Vec
	for n := 0; n < len(yz); n += 2 {
		points = append(points, geom.V(0, yz[n], yz[n+1]))
	}
	return d.Polyline(append(points, points[0])...)
}

// Line writes a line whose parameter is 1 at to.
func (d *File) Line(from, to geom.Vec) Ref {
	return d.New("line", A{"pnt": from, "dir": d.New("vector", A{"orientation": to.Sub(from).Unit(), "magnitude": from.Distance(to)})})
}

// Arc runs anticlockwise about a frame's z, between two angles from its x.
func (d *File) Arc(frame geom.Frame, radius, from, to float64) Ref {
	trim := func(angle float64) L {
		return L{Raw("PARAMETER_VALUE(" + spellReal(d.Own("plane_angle", angle)) + ")")}
	}
	return d.New("trimmed_curve", A{"basis_curve": d.New("circle", A{"position": frame, "radius": radius}), "trim_1": trim(from), "trim_2": trim(to),
		"sense_agreement": true, "master_representation": "parameter"})
}

// Chain writes a composite curve, or a subtype.
func (d *File) Chain(entity string, curves ...Ref) Ref {
	var segments []Ref
	for _, curve := range curves {
		segments = append(segments, d.New("composite_curve_segment", A{"transition": "continuous", "same_sense": true, "parent_curve": curve}))
	}
	return d.New(entity, A{"segments": segments})
}

// Surface writes a surface in the y-z plane. Each boundary is a run of curves.
func (d *File) Surface(boundaries ...[]Ref) Ref {
	plane := d.New("plane", A{"position": geom.Frame{X: geom.Y, Z: geom.X}})
	var loops []Ref
	for _, run := range boundaries {
		var curves []Ref
		for _, curve := range run {
			curves = append(curves, d.New("bounded_surface_curve", A{"curve_3d": curve, "associated_geometry": L{plane}, "master_representation": "curve_3d"}))
		}
		loops = append(loops, d.Chain("boundary_curve", curves...))
	}
	return d.New("curve_bounded_surface", A{"basis_surface": plane, "boundaries": loops})
}

// Section writes a section_profile; kind is what follows that in its entity's name.
func (d *File) Section(kind, name string, cardinal int, sizes A) Ref {
	return d.New("section_profile"+kind, A{"item_name": name, "cardinal_point": cardinal, "mirrored": false}.With(sizes))
}

// Part writes a part, with a material if there is one.
func (d *File) Part(entities string, material Ref, attrs A) Ref {
	if material != 0 {
		entities, attrs = entities+"+structural_frame_product_with_material", attrs.With(A{"material_definition": material})
	}
	return d.New(entities, attrs)
}

// Bar writes a straight part.
func (d *File) Bar(section Ref, length float64, material Ref) Ref {
	return d.Part("part_prismatic_simple", material, A{"profile": section, "cut_length": length})
}

// Plate writes a plate whose outline is given as for Outline.
func (d *File) Plate(thickness float64, material Ref, yz ...float64) Ref {
	return d.Part("part_sheet_bounded_complex", material, A{"sheet_thickness": thickness, "sheet_boundary": d.Surface([]Ref{d.Outline(yz...)})})
}

// Steel writes a material with E = 210 GPa, and a density in kg/m³ if that is not 0.
func (d *File) Steel(name string, density float64) Ref {
	items := L{
		d.New("material_elasticity", A{"poisson_ratio": 0.3, "young_modulus": 210000}),
		d.New("material_strength", A{"name": "Yield strength", "material_strength_value": 355}),
		d.New("material_strength", A{"name": "Maximum tensile strength", "material_strength_value": 630}),
		d.New("material_strength", A{"name": "Minimum tensile strength", "material_strength_value": 470}),
	}
	if density != 0 {
		items = append(items, d.New("material_mass_density", A{"mass_density": d.Own("density", density/1e9)}))
	}
	context := d.New("material_property_context+global_unit_assigned_context", A{"units": L{d.Unit("pressure"), d.Unit("density")}})
	return d.New("material_isotropic", A{"item_name": name, "definition": d.New("material_representation", A{"items": items, "context_of_items": context})})
}

// Placed is a located item and its coordinate system.
type Placed struct{ Ref, System Ref }

// Assembly writes a located assembly; use is "beam", "column" or the like.
func (d *File) Assembly(mark, use string, frame geom.Frame, parent Placed) Placed {
	system := d.System(frame, parent.System)
	described := d.New("assembly_manufacturing", A{"item_name": mark, "place_of_assembly": "shop_process"})
	return Placed{d.New("located_assembly_marked", A{"item_name": mark, "item_description": use, "location": system, "descriptive_assembly": described,
		"parent_structure": parent.Ref, "assembly_mark": mark}), system}
}

// Locate puts a part into an assembly.
func (d *File) Locate(mark string, part Ref, frame geom.Frame, assembly Placed, main bool) Placed {
	system := d.System(frame, assembly.System)
	return Placed{d.New("located_part_marked", A{"item_name": mark, "location": system, "descriptive_part": part, "parent_assembly": assembly.Ref,
		"piece_mark": mark, "main_piece": main}), system}
}

// Feature puts a feature on a located part.
func (d *File) Feature(feature Ref, frame geom.Frame, part Placed) Ref {
	return d.New("located_feature_for_located_part", A{"location": d.System(frame, part.System), "descriptive_feature": feature, "modified_part": part.Ref})
}

// EndCut writes one of the cuts that a corner places.
func (d *File) EndCut(kind, edge, face string, sizes A) Ref {
	return d.New("feature_volume_prismatic_"+kind, A{"top_or_bottom_edge": edge + "_edge", "start_or_end": face + "_face", "original_face": true}.With(sizes))
}

// Holes writes holes of a kind and a depth, at each point of a layout if there is one.
func (d *File) Holes(kind string, depth float64, sizes A, layout ...geom.Vec) Ref {
	entities, attrs := "feature_volume_curved+feature_volume_hole_"+kind, sizes.With(A{"feature_trace": d.Polyline(geom.Vec{}, geom.X.Scale(depth))})
	if len(layout) > 0 {
		entities, attrs["layout"] = entities+"+feature_volume_with_layout", layout
	}
	return d.New(entities, attrs)
}

// Bolts writes site bolts, each with a washer and a nut.
func (d *File) Bolts(diameter, length float64, layout ...geom.Vec) Ref {
	size := A{"nominal_diameter": diameter}
	fasteners := L{d.New("fastener_simple_bolt", size.With(A{"item_name": "Bolt", "fastener_grade": "8.8", "nominal_length": length})),
		d.New("fastener_simple_washer", size), d.New("fastener_simple_nut", size)}
	return d.New("joint_system_mechanical", A{"place_of_assembly": "site_process", "layout_points": layout, "mechanism": d.New("fastener_mechanism", A{"fasteners": fasteners})})
}

// Weld writes a shop fillet weld along a path.
func (d *File) Weld(leg float64, path ...geom.Vec) Ref {
	mechanism := d.New("weld_mechanism", A{"weld_mechanism_type": "fillet_weld", "weld_dimension": leg, "weld_dimension_name": "leg"})
	return d.New("joint_system_welded_linear", A{"place_of_assembly": "shop_process", "weld_specification": mechanism, "weld_path": d.Chain("composite_curve", d.Polyline(path...))})
}

// Joint puts bolts or a weld into an assembly.
func (d *File) Joint(name string, system Ref, frame geom.Frame, assembly Placed) Ref {
	return d.New("located_joint_system", A{"item_name": name, "location": d.System(frame, assembly.System), "descriptive_joint_system": system, "parent_assembly": assembly.Ref})
}

// Member writes a linear design member.
func (d *File) Member(name, kind string) Ref {
	return d.New("assembly_design_structural_member_linear", A{"item_name": name, "linear_member_type": kind})
}

// DesignPart places a part for a design member.
func (d *File) DesignPart(name string, part, member Ref, frame geom.Frame) Ref {
	return d.New("design_part", A{"design_part_name": name, "design_part_spec": part, "parent_assemblies": L{member}, "locations": L{d.System(frame, 0)}})
}
