package cis2file

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Model writes an analysis model, which the draft's Motion locates.
func (d *File) Model(name, kind string) Ref {
	attrs := A{"model_name": name, "model_type": kind, "coordinate_space_dimension": 3}
	if d.Motion != nil {
		return d.New("analysis_model_3D+analysis_model_located", attrs.With(A{"model_coord_sys": d.System(geom.World, 0)}))
	}
	return d.New("analysis_model_3D", attrs)
}

func freedoms(names [6]string, suffix, flags string) A {
	attrs := A{}
	for n, name := range names {
		attrs[name+suffix] = flags[n : n+1]
	}
	return attrs
}

// Support takes six letters: T is free, F is fixed and U is unknown.
func (d *File) Support(flags string) Ref {
	return d.New("boundary_condition_logical", SupportFlags(flags).With(A{"boundary_condition_name": flags}))
}

// SupportFlags returns the attributes of Support.
func SupportFlags(flags string) A {
	return freedoms([6]string{"bc_x_displacement", "bc_y_displacement", "bc_z_displacement", "bc_x_rotation", "bc_y_rotation", "bc_z_rotation"}, "_free", flags)
}

// Release takes six letters: T is released.
func (d *File) Release(flags string) Ref {
	names := [6]string{"axial_force", "y_force", "z_force", "torsional_moment", "y_bending_moment", "z_bending_moment"}
	for n := range names {
		names[n] = "release_" + names[n]
	}
	return d.New("release_logical", freedoms(names, "", flags).With(A{"release_name": flags}))
}

// Node writes a node; support may be 0.
func (d *File) Node(model Ref, name string, at geom.Vec, support Ref) Ref {
	return d.New("node", A{"node_name": name, "node_coords": at, "restraints": support, "parent_model": model})
}

// Element writes a straight element; orientation is a direction or an angle.
func (d *File) Element(model Ref, name string, section, material Ref, orientation any) Ref {
	return d.New("element_curve_simple+element_with_material", A{"element_name": name, "parent_model": model, "cross_section": section,
		"element_orientation": orientation, "material_definition": material})
}

// End ties an element to its nth node, counted from 1.
func (d *File) End(element Ref, n int, node Ref, more A) Ref {
	name := map[int]string{1: "Start Node", 2: "End Node"}[n]
	return d.New("element_node_connectivity", A{"connectivity_number": n, "connectivity_name": name, "connecting_node": node, "connecting_element": element}.With(more))
}

// Connect ties an element to its nodes, and returns the connectivities.
func (d *File) Connect(element Ref, nodes ...Ref) (ends []Ref) {
	for n, node := range nodes {
		ends = append(ends, d.End(element, n+1, node, nil))
	}
	return ends
}

// Case writes a load case; kind is what follows physical_action in its entity's name.
func (d *File) Case(name, kind, source string) Ref {
	action := A{"action_nature": "static", "action_type": "direct_action"}
	if source != "" {
		action["action_source"] = source
	}
	return d.New("load_case", A{"load_case_name": name, "time_variation": d.New("physical_action"+kind, action)})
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
func (d *File) Force(v geom.Vec) Ref {
	return d.New("applied_load_static_force", Components("applied_force_f", v))
}

// Load writes a global load on an element or a member; more may say otherwise.
func (d *File) Load(on, kind, name string, loadCase, carrier Ref, more A) Ref {
	attrs := A{"parent_load_case": loadCase, "load_name": name, "supporting_" + on: carrier, "global_or_local": "global_load"}
	return d.New("load_"+on+"_"+kind, attrs.With(more))
}

// Spread returns the attributes of a line load, in N/mm at two distances along its member.
func (d *File) Spread(from, to float64, first, last geom.Vec) A {
	perUnit := 1 / d.Own("length", 1)
	return A{"projected_or_true": "true_length", "start_load_value": d.Force(first.Scale(perUnit)), "end_load_value": d.Force(last.Scale(perUnit)),
		"curve_definition": d.Line(geom.X.Scale(from), geom.X.Scale(to))}
}
