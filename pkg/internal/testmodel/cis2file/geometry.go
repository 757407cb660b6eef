package cis2file

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// System writes a coordinate system within a parent. Without one it is global, and the style's Motion moves it.
func (f *File) System(frame geom.Frame, parent Ref) Ref {
	attrs := A{"coord_system_name": "Local", "coord_system_use": "Coordinate System", "coord_system_dimensionality": 3}
	if parent == 0 {
		attrs["axes_definition"] = f.Moved(frame)
		return f.New("coord_system_cartesian_3d", attrs)
	}
	attrs["axes_definition"] = frame
	attrs["parent_coord_system"] = parent
	return f.New("coord_system_cartesian_3d+coord_system_child", attrs)
}

// Moved applies the style's Motion.
func (f *File) Moved(frame geom.Frame) geom.Frame {
	if f.style.Motion != nil {
		return f.style.Motion.Place(frame)
	}
	return frame
}

// Polyline writes straight lines through some points.
func (f *File) Polyline(points ...geom.Vec) Ref { return f.New("polyline", A{"points": points}) }

// Outline writes a closed polyline in the y-z plane, from y and z in turn.
func (f *File) Outline(yz ...float64) Ref {
	var points []geom.Vec
	for n := 0; n < len(yz); n += 2 {
		points = append(points, geom.V(0, yz[n], yz[n+1]))
	}
	return f.Polyline(append(points, points[0])...)
}

// Line writes a line whose parameter is 1 at to.
func (f *File) Line(from, to geom.Vec) Ref {
	vector := f.New("vector", A{"orientation": to.Sub(from).Unit(), "magnitude": from.Distance(to)})
	return f.New("line", A{"pnt": from, "dir": vector})
}

// Arc writes an arc that runs anticlockwise about a frame's z, between two angles from its x.
func (f *File) Arc(frame geom.Frame, radius, from, to float64) Ref {
	trim := func(angle float64) L {
		return L{Raw("PARAMETER_VALUE(" + spellReal(f.Own("plane_angle", angle)) + ")")}
	}
	return f.New("trimmed_curve", A{
		"basis_curve":           f.New("circle", A{"position": frame, "radius": radius}),
		"trim_1":                trim(from),
		"trim_2":                trim(to),
		"sense_agreement":       true,
		"master_representation": "parameter",
	})
}

// Chain writes a composite curve, or a subtype.
func (f *File) Chain(entity string, curves ...Ref) Ref {
	var segments []Ref
	for _, curve := range curves {
		segment := A{"transition": "continuous", "same_sense": true, "parent_curve": curve}
		segments = append(segments, f.New("composite_curve_segment", segment))
	}
	return f.New(entity, A{"segments": segments})
}

// Plane writes the x-y plane of a frame.
func (f *File) Plane(frame geom.Frame) Ref { return f.New("plane", A{"position": frame}) }

// Surface writes a surface in the y-z plane. Each boundary is a run of curves.
func (f *File) Surface(boundaries ...[]Ref) Ref {
	plane := f.Plane(geom.Frame{X: geom.Y, Z: geom.X})
	var loops []Ref
	for _, run := range boundaries {
		var curves []Ref
		for _, curve := range run {
			onPlane := A{"curve_3d": curve, "associated_geometry": L{plane}, "master_representation": "curve_3d"}
			curves = append(curves, f.New("bounded_surface_curve", onPlane))
		}
		loops = append(loops, f.Chain("boundary_curve", curves...))
	}
	return f.New("curve_bounded_surface", A{"basis_surface": plane, "boundaries": loops})
}

// Block writes a box that fills a frame from its origin to x, y and z.
func (f *File) Block(frame geom.Frame, x, y, z float64) Ref {
	return f.New("block", A{"position": frame, "x": x, "y": y, "z": z})
}

// Shape writes a representation of explicit solids.
func (f *File) Shape(items ...Ref) Ref {
	return f.New("shape_representation_with_units", A{"items": items, "context_of_items": f.Context(f.Unit("length"))})
}
