package cis2file

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Section writes a section_profile; kind is what follows that in its entity's name.
func (f *File) Section(kind, name string, cardinal int, sizes A) Ref {
	attrs := A{"item_name": name, "cardinal_point": cardinal, "mirrored": false}
	return f.New("section_profile"+kind, attrs.With(sizes))
}

// Part writes a part, with a material if there is one.
func (f *File) Part(entities string, material Ref, attrs A) Ref {
	if material == 0 {
		return f.New(entities, attrs)
	}
	return f.New(entities+"+structural_frame_product_with_material", attrs.With(A{"material_definition": material}))
}

// Bar writes a straight part.
func (f *File) Bar(section Ref, length float64, material Ref) Ref {
	return f.Part("part_prismatic_simple", material, A{"profile": section, "cut_length": length})
}

// Plate writes a plate whose outline is given as for Outline.
func (f *File) Plate(thickness float64, material Ref, yz ...float64) Ref {
	boundary := f.Surface([]Ref{f.Outline(yz...)})
	return f.Part("part_sheet_bounded_complex", material, A{"sheet_thickness": thickness, "sheet_boundary": boundary})
}

// Steel writes a material with E = 210 GPa, and a density in kg/m³ if that is not 0.
func (f *File) Steel(name string, density float64) Ref {
	const cubicMetre = 1e9 // mm³
	items := L{
		f.New("material_elasticity", A{"poisson_ratio": 0.3, "young_modulus": 210000}),
		f.New("material_strength", A{"name": "Yield strength", "material_strength_value": 355}),
		f.New("material_strength", A{"name": "Maximum tensile strength", "material_strength_value": 630}),
		f.New("material_strength", A{"name": "Minimum tensile strength", "material_strength_value": 470}),
	}
	if density != 0 {
		items = append(items, f.New("material_mass_density", A{"mass_density": f.Own("density", density/cubicMetre)}))
	}
	units := L{f.Unit("pressure"), f.Unit("density")}
	context := f.New("material_property_context+global_unit_assigned_context", A{"units": units})
	definition := f.New("material_representation", A{"items": items, "context_of_items": context})
	return f.New("material_isotropic", A{"item_name": name, "definition": definition})
}

// Placed is a located item and its coordinate system.
type Placed struct{ Ref, System Ref }

// Assembly writes a located assembly; use is "beam", "column" or the like.
func (f *File) Assembly(mark, use string, frame geom.Frame, parent Placed) Placed {
	system := f.System(frame, parent.System)
	described := f.New("assembly_manufacturing", A{"item_name": mark, "place_of_assembly": "shop_process"})
	located := f.New("located_assembly_marked", A{
		"item_name":            mark,
		"item_description":     use,
		"location":             system,
		"descriptive_assembly": described,
		"parent_structure":     parent.Ref,
		"assembly_mark":        mark,
	})
	return Placed{located, system}
}

// Locate puts a part into an assembly.
func (f *File) Locate(mark string, part Ref, frame geom.Frame, assembly Placed, main bool) Placed {
	system := f.System(frame, assembly.System)
	located := f.New("located_part_marked", A{
		"item_name":        mark,
		"location":         system,
		"descriptive_part": part,
		"parent_assembly":  assembly.Ref,
		"piece_mark":       mark,
		"main_piece":       main,
	})
	return Placed{located, system}
}

// Feature puts a feature on a located part.
func (f *File) Feature(feature Ref, frame geom.Frame, part Placed) Ref {
	attrs := A{"location": f.System(frame, part.System), "descriptive_feature": feature, "modified_part": part.Ref}
	return f.New("located_feature_for_located_part", attrs)
}

// EndCut writes one of the cuts that a corner places: edge is "top" or "bottom", and face is "start" or "end".
func (f *File) EndCut(kind, edge, face string, sizes A) Ref {
	corner := A{"top_or_bottom_edge": edge + "_edge", "start_or_end": face + "_face", "original_face": true}
	return f.New("feature_volume_prismatic_"+kind, corner.With(sizes))
}

// Holes writes holes of a kind and a depth, at each point of a layout if there is one.
func (f *File) Holes(kind string, depth float64, sizes A, layout ...geom.Vec) Ref {
	entities := "feature_volume_curved+feature_volume_hole_" + kind
	attrs := sizes.With(A{"feature_trace": f.Polyline(geom.Vec{}, geom.X.Scale(depth))})
	if len(layout) > 0 {
		entities += "+feature_volume_with_layout"
		attrs["layout"] = layout
	}
	return f.New(entities, attrs)
}

// Member writes a linear design member.
func (f *File) Member(name, kind string) Ref {
	return f.New("assembly_design_structural_member_linear", A{"item_name": name, "linear_member_type": kind})
}

// PlanarMember writes a design member such as a slab or a wall.
func (f *File) PlanarMember(name, kind string) Ref {
	return f.New("assembly_design_structural_member_planar", A{"item_name": name, "planar_member_type": kind})
}

// DesignPart places a part for a design member.
func (f *File) DesignPart(name string, part, member Ref, frame geom.Frame) Ref {
	return f.New("design_part", A{
		"design_part_name":  name,
		"design_part_spec":  part,
		"parent_assemblies": L{member},
		"locations":         L{f.System(frame, 0)},
	})
}
