package ifc

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// hasParameters tells whether this version has a parametric profile that says all of a shape.
func (b *Builder) hasParameters(s *section.Shape) bool {
	switch s.Kind {
	case section.I:
		return b.has.taperedI || s.Slope == 0 && s.EdgeRadius == 0
	case section.AsymmetricI:
		return b.has.asymmetricI && s.CrownRadius == 0 && !s.Sloped()
	case section.Z:
		return s.Slope == 0
	case section.LippedC:
		return s.Lip > s.Web
	case section.T, section.Channel, section.Angle, section.Box, section.Flat, section.Pipe, section.Round:
		return true
	}
	return false
}

// parameters returns the entity and the sizes of a shape that hasParameters.
func parameters(s *section.Shape) (entity string, sizes []attr) {
	switch s.Kind {
	case section.I:
		return "IfcIShapeProfileDef", iSizes(s)
	case section.AsymmetricI:
		return "IfcAsymmetricIShapeProfileDef", asymmetricISizes(s)
	case section.T:
		return "IfcTShapeProfileDef", append(flangedSizes(s, "FlangeEdgeRadius"),
			slope("WebSlope", s.WebSlope),
			slope("FlangeSlope", s.Slope))
	case section.Channel:
		return "IfcUShapeProfileDef", append(flangedSizes(s, "EdgeRadius"), slope("FlangeSlope", s.Slope))
	case section.Z:
		return "IfcZShapeProfileDef", flangedSizes(s, "EdgeRadius")
	case section.Angle:
		return "IfcLShapeProfileDef", angleSizes(s)
	case section.LippedC:
		return "IfcCShapeProfileDef", lippedSizes(s)
	case section.Box, section.Flat:
		return rectangleParameters(s)
	}
	return circleParameters(s)
}

// slope is the angle of a tapered face. It is unset for a face that is not.
func slope(name string, tangent float64) attr { return positive(name, math.Atan(tangent)) }

func iSizes(s *section.Shape) []attr {
	return []attr{
		length("OverallWidth", s.Width),
		length("OverallDepth", s.Depth),
		length("WebThickness", s.Web),
		length("FlangeThickness", s.Flange),
		positiveLength("FilletRadius", s.RootRadius),
		positiveLength("FlangeEdgeRadius", s.EdgeRadius),
		slope("FlangeSlope", s.Slope),
	}
}

func asymmetricISizes(s *section.Shape) []attr {
	return []attr{
		length("BottomFlangeWidth", s.Bottom.Width),
		length("OverallDepth", s.Depth),
		length("WebThickness", s.Web),
		length("BottomFlangeThickness", s.Bottom.Thickness),
		positiveLength("BottomFlangeFilletRadius", s.Bottom.RootRadius),
		length("TopFlangeWidth", s.Width),
		length("TopFlangeThickness", s.Flange),
		positiveLength("TopFlangeFilletRadius", s.RootRadius),
		positiveLength("BottomFlangeEdgeRadius", s.Bottom.EdgeRadius),
		positiveLength("TopFlangeEdgeRadius", s.EdgeRadius),
	}
}

// flangedSizes are those that a tee, a channel and a Z have in common.
func flangedSizes(s *section.Shape, edgeRadiusName string) []attr {
	return []attr{
		length("Depth", s.Depth),
		length("FlangeWidth", s.Width),
		length("WebThickness", s.Web),
		length("FlangeThickness", s.Flange),
		positiveLength("FilletRadius", s.RootRadius),
		positiveLength(edgeRadiusName, s.EdgeRadius),
	}
}

func angleSizes(s *section.Shape) []attr {
	return []attr{
		length("Depth", s.Depth),
		length("Width", s.Width),
		length("Thickness", s.Web),
		positiveLength("FilletRadius", s.RootRadius),
		positiveLength("EdgeRadius", s.EdgeRadius),
		slope("LegSlope", s.Slope),
	}
}

func lippedSizes(s *section.Shape) []attr {
	return []attr{
		length("Depth", s.Depth),
		length("Width", s.Width),
		length("WallThickness", s.Web),
		length("Girth", s.Lip),
		positiveLength("InternalFilletRadius", s.RootRadius),
	}
}

func rectangleParameters(s *section.Shape) (entity string, sizes []attr) {
	sides := []attr{length("XDim", s.Width), length("YDim", s.Depth)}
	switch {
	case s.Kind == section.Box:
		return "IfcRectangleHollowProfileDef", append(sides,
			length("WallThickness", s.Web),
			positiveLength("InnerFilletRadius", s.RootRadius),
			positiveLength("OuterFilletRadius", s.EdgeRadius))
	case s.EdgeRadius > 0:
		return "IfcRoundedRectangleProfileDef", append(sides, length("RoundingRadius", s.EdgeRadius))
	}
	return "IfcRectangleProfileDef", sides
}

func circleParameters(s *section.Shape) (entity string, sizes []attr) {
	radius := length("Radius", s.Depth/2)
	if s.Kind == section.Pipe {
		return "IfcCircleHollowProfileDef", []attr{radius, length("WallThickness", s.Web)}
	}
	return "IfcCircleProfileDef", []attr{radius}
}
