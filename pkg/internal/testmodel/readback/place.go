package readback

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Frame returns where a product or a local placement is in the world, or where a set of axes is in its parent.
// What is unset is the identity.
func (v Value) Frame() geom.Frame {
	switch {
	case !v.Exists():
		return geom.World
	case v.Is("IfcProduct"):
		return v.Get("ObjectPlacement").Frame()
	case v.Is("IfcLocalPlacement"):
		return v.Get("PlacementRelTo").Frame().Place(v.Get("RelativePlacement").Frame())
	case v.Is("IfcAxis2Placement3D"), v.Is("IfcAxis2Placement2D"):
		return v.axes("Location", "Axis", "RefDirection")
	}
	v.unknown("a placement")
	return geom.World
}

// axes reads a frame from three attributes. It keeps z and projects x, as IfcBuildAxes does.
func (v Value) axes(origin, z, x string) geom.Frame {
	frame, valid := geom.FrameZX(v.Get(origin).Vec(), v.Any(z).vecOr(geom.Z), v.Get(x).vecOr(geom.X))
	if !valid {
		v.fail("its axes are parallel")
	}
	return frame
}

// operator reads a transformation that does not scale. If it mirrors, the frame is left-handed.
func (v Value) operator() geom.Frame {
	scale := v.Get("Scale")
	if strings.HasSuffix(v.Entity(), "nonUniform") || scale.Exists() && scale.Number() != 1 {
		v.unknown("a transformation that does not scale")
	}
	frame := v.axes("LocalOrigin", "Axis3", "Axis1")
	if v.Get("Axis2").vecOr(frame.Y).Dot(frame.Y) < 0 {
		frame.Y = frame.Y.Scale(-1)
	}
	return frame
}

// Representation returns a product's representation that has an identifier such as Body or Axis, or an unset value.
func (v Value) Representation(identifier string) Value {
	var found []Value
	for _, representation := range v.List("Representation.Representations") {
		if representation.Get("RepresentationIdentifier").Text() == identifier {
			found = append(found, representation)
		}
	}
	return v.onlyOne(identifier+" representation", found)
}

func placeAll(frame geom.Frame, points []geom.Vec) []geom.Vec {
	placed := make([]geom.Vec, len(points))
	for n, point := range points {
		placed[n] = frame.Point(point)
	}
	return placed
}

// Points returns a list of points.
func (v Value) Points() []geom.Vec {
	var points []geom.Vec
	for _, item := range v.Items() {
		points = append(points, item.Vec())
	}
	return points
}

// pick returns the points at a list of indices, which count from 1.
func (v Value) pick(points []geom.Vec) []geom.Vec {
	var picked []geom.Vec
	for _, item := range v.Items() {
		index := int(item.Number())
		if index < 1 || index > len(points) {
			v.fail("there are only %d points", len(points))
		}
		picked = append(picked, points[index-1])
	}
	return picked
}
