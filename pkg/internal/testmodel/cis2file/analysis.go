package cis2file

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Model writes an analysis model, which the style's Motion locates.
func (f *File) Model(name, kind string) Ref {
	attrs := A{"model_name": name, "model_type": kind, "coordinate_space_dimension": 3}
	if f.style.Motion == nil {
		return f.New("analysis_model_3D", attrs)
	}
	attrs["model_coord_sys"] = f.System(geom.World, 0)
	return f.New("analysis_model_3D+analysis_model_located", attrs)
}

// freedoms gives each attribute one letter of flags, as a logical.
func freedoms(flags string, names ...string) A {
	attrs := A{}
	for n, name := range names {
		attrs[name] = flags[n : n+1]
	}
	return attrs
}

// Support writes a support from six letters, along and then about x, y and z: T is free, F fixed and U unknown.
func (f *File) Support(flags string) Ref {
	return f.New("boundary_condition_logical", SupportFlags(flags).With(A{"boundary_condition_name": flags}))
}

// SupportFlags returns the attributes of Support.
func SupportFlags(flags string) A {
	return freedoms(flags,
		"bc_x_displacement_free", "bc_y_displacement_free", "bc_z_displacement_free",
		"bc_x_rotation_free", "bc_y_rotation_free", "bc_z_rotation_free")
}

// Springs returns the attributes of a support with these stiffnesses along and about the axes.
func Springs(along, about geom.Vec) A {
	return A{
		"bc_x_displacement": along.X, "bc_y_displacement": along.Y, "bc_z_displacement": along.Z,
		"bc_x_rotation": about.X, "bc_y_rotation": about.Y, "bc_z_rotation": about.Z,
	}
}

// Release writes an end release from six letters, in the order of Support: T is released.
func (f *File) Release(flags string) Ref {
	attrs := freedoms(flags,
		"release_axial_force", "release_y_force", "release_z_force",
		"release_torsional_moment", "release_y_bending_moment", "release_z_bending_moment")
	attrs["release_name"] = flags
	return f.New("release_logical", attrs)
}

// Node writes a node; support may be 0.
func (f *File) Node(model Ref, name string, at geom.Vec, support Ref) Ref {
	return f.New("node", A{"node_name": name, "node_coords": at, "restraints": support, "parent_model": model})
}

// Element writes a straight element; orientation is a direction or an angle.
func (f *File) Element(model Ref, name string, section, material Ref, orientation any) Ref {
	return f.New("element_curve_simple+element_with_material", A{
		"element_name":        name,
		"parent_model":        model,
		"cross_section":       section,
		"element_orientation": orientation,
		"material_definition": material,
	})
}

var endNames = map[int]string{1: "Start Node", 2: "End Node"}

// End ties an element to its nth node, counted from 1.
func (f *File) End(element Ref, n int, node Ref, more A) Ref {
	attrs := A{
		"connectivity_number": n,
		"connectivity_name":   endNames[n],
		"connecting_node":     node,
		"connecting_element":  element,
	}
	return f.New("element_node_connectivity", attrs.With(more))
}

// Connect ties an element to its nodes, and returns the connectivities.
func (f *File) Connect(element Ref, nodes ...Ref) (ends []Ref) {
	for n, node := range nodes {
		ends = append(ends, f.End(element, n+1, node, nil))
	}
	return ends
}

// Idealize says that some elements stand for a design member.
func (f *File) Idealize(member Ref, elements ...Ref) Ref {
	return f.New("assembly_map", A{"represented_assembly": member, "representing_elements": elements})
}

// Case writes a load case; kind is what follows physical_action in its entity's name.
func (f *File) Case(name, kind, source string) Ref {
	action := A{"action_nature": "static", "action_type": "direct_action"}
	if source != "" {
		action["action_source"] = source
	}
	return f.New("load_case", A{"load_case_name": name, "time_variation": f.New("physical_action"+kind, action)})
}

// Term is a load case in a combination.
type Term struct {
	Factor float64
	Case   Ref
}

// Combination writes a load combination; model may be 0.
func (f *File) Combination(name string, model Ref, terms ...Term) Ref {
	combination := f.New("loading_combination", A{"loading_combination_name": name, "loaded_model": model})
	for _, term := range terms {
		f.New("load_combination_occurrence", A{
			"load_combination_factor": term.Factor,
			"parent_load_combination": combination,
			"component_load_case":     term.Case,
		})
	}
	return combination
}

// Components names a vector's components that are not zero: prefix + "x", and so on.
func Components(prefix string, v geom.Vec) A {
	attrs := A{}
	for n, value := range v.Array() {
		if value != 0 {
			attrs[prefix+"xyz"[n:n+1]] = value
		}
	}
	return attrs
}

// Force writes an applied force.
func (f *File) Force(v geom.Vec) Ref {
	return f.New("applied_load_static_force", Components("applied_force_f", v))
}

// NodeLoad writes a force or a displacement on a node.
func (f *File) NodeLoad(name string, loadCase, node, value Ref) Ref {
	attrs := A{"parent_load_case": loadCase, "load_name": name, "supporting_node": node, "load_values": value}
	return f.New("load_node", attrs)
}

// Load writes a load on an "element" or a "member". It is global unless more says otherwise.
func (f *File) Load(on, kind, name string, loadCase, carrier Ref, more A) Ref {
	attrs := A{
		"parent_load_case": loadCase,
		"load_name":        name,
		"supporting_" + on: carrier,
		"global_or_local":  "global_load",
	}
	return f.New("load_"+on+"_"+kind, attrs.With(more))
}

// Concentrated returns the attributes of a point load, at a position in its member's axes.
func (f *File) Concentrated(at, force geom.Vec) A {
	return A{"load_position": at, "load_value": f.Force(force)}
}

// Spread returns the attributes of a line load, in N/mm at two distances along its member.
func (f *File) Spread(from, to float64, first, last geom.Vec) A {
	perUnit := 1 / f.Own("length", 1)
	return A{
		"projected_or_true": "true_length",
		"start_load_value":  f.Force(first.Scale(perUnit)),
		"end_load_value":    f.Force(last.Scale(perUnit)),
		"curve_definition":  f.Line(geom.X.Scale(from), geom.X.Scale(to)),
	}
}
