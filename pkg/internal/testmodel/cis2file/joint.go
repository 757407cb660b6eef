package cis2file

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Bolts writes site bolts, each with a washer and a nut.
func (f *File) Bolts(diameter, length float64, layout ...geom.Vec) Ref {
	size := A{"nominal_diameter": diameter}
	bolt := size.With(A{"item_name": "Bolt", "fastener_grade": "8.8", "nominal_length": length})
	fasteners := L{
		f.New("fastener_simple_bolt", bolt),
		f.New("fastener_simple_washer", size),
		f.New("fastener_simple_nut", size),
	}
	return f.New("joint_system_mechanical", A{
		"place_of_assembly": "site_process",
		"layout_points":     layout,
		"mechanism":         f.New("fastener_mechanism", A{"fasteners": fasteners}),
	})
}

// Weld writes a shop fillet weld along a path.
func (f *File) Weld(leg float64, path ...geom.Vec) Ref {
	fillet := A{"weld_mechanism_type": "fillet_weld", "weld_dimension": leg, "weld_dimension_name": "leg"}
	return f.New("joint_system_welded_linear", A{
		"place_of_assembly":  "shop_process",
		"weld_specification": f.New("weld_mechanism", fillet),
		"weld_path":          f.Chain("composite_curve", f.Polyline(path...)),
	})
}

// Joint puts bolts or a weld into an assembly.
func (f *File) Joint(name string, system Ref, frame geom.Frame, assembly Placed) Ref {
	return f.New("located_joint_system", A{
		"item_name":                name,
		"location":                 f.System(frame, assembly.System),
		"descriptive_joint_system": system,
		"parent_assembly":          assembly.Ref,
	})
}

// Join says that some joints hold two located parts together.
func (f *File) Join(label string, first, second Placed, joints ...Ref) Ref {
	attrs := A{"part_joint_label": label, "logically_joined_parts": L{first.Ref, second.Ref}, "required_joints": joints}
	return f.New("located_part_joint", attrs)
}
