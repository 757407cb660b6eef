package ifc

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// sized returns a shape whose sizes all differ.
func sized(kind section.Kind, change func(*section.Shape)) section.Shape {
	shape := section.Shape{
		Kind: kind, Depth: 300, Width: 140, Web: 7, Flange: 11, RootRadius: 13, EdgeRadius: 3, Lip: 25,
		Bottom: section.Flange{Width: 190, Thickness: 17, RootRadius: 9, EdgeRadius: 2},
	}
	if change != nil {
		change(&shape)
	}
	return shape
}

func sharp(s *section.Shape) { s.EdgeRadius = 0 }

func sloping(s *section.Shape) { s.Slope = 0.08 }

func TestEveryProfilesParameters(t *testing.T) {
	const flanged = "Depth=300 FlangeWidth=140 WebThickness=7 FlangeThickness=11 FilletRadius=13 "
	const girder = "IShape OverallWidth=140 OverallDepth=300 WebThickness=7 FlangeThickness=11 FilletRadius=13"
	cases := []struct {
		shape     section.Shape
		want      string
		sinceIFC4 bool
	}{
		{sized(section.I, sharp), girder, false},
		{sized(section.I, nil), girder + " FlangeEdgeRadius=3", true},
		{sized(section.AsymmetricI, nil), "AsymmetricIShape BottomFlangeWidth=190 OverallDepth=300 WebThickness=7 " +
			"BottomFlangeThickness=17 BottomFlangeFilletRadius=9 TopFlangeWidth=140 TopFlangeThickness=11 " +
			"TopFlangeFilletRadius=13 BottomFlangeEdgeRadius=2 TopFlangeEdgeRadius=3", true},
		{sized(section.T, nil), "TShape " + flanged + "FlangeEdgeRadius=3", false},
		{sized(section.Channel, nil), "UShape " + flanged + "EdgeRadius=3", false},
		{sized(section.Z, nil), "ZShape " + flanged + "EdgeRadius=3", false},
		{sized(section.Angle, nil), "LShape Depth=300 Width=140 Thickness=7 FilletRadius=13 EdgeRadius=3", false},
		{sized(section.LippedC, nil),
			"CShape Depth=300 Width=140 WallThickness=7 Girth=25 InternalFilletRadius=13", false},
		{sized(section.Box, nil),
			"RectangleHollow XDim=140 YDim=300 WallThickness=7 InnerFilletRadius=13 OuterFilletRadius=3", false},
		{sized(section.Flat, nil), "RoundedRectangle XDim=140 YDim=300 RoundingRadius=3", false},
		{sized(section.Flat, sharp), "Rectangle XDim=140 YDim=300", false},
		{sized(section.Pipe, nil), "CircleHollow Radius=150 WallThickness=7", false},
		{sized(section.Round, nil), "Circle Radius=150", false},
	}
	eachSheet(t, func(s *sheet) {
		const common = "ProfileDef(ProfileType=AREA ProfileName=P Position=IfcAxis2Placement2D(Location=[0 0]) "
		for _, c := range cases {
			id := s.b.profile(body.Parametric("P", c.shape), true)
			entity, sizes, _ := strings.Cut(c.want, " ")
			if c.sinceIFC4 && s.b.settings.Version == IFC2X3 {
				s.expect(id, "type", "IfcArbitraryClosedProfileDef")
			} else {
				s.expect(id, "", "Ifc"+entity+common+sizes+")")
			}
		}
	})
}

func TestSlopesAreAngles(t *testing.T) {
	s := newSheet(t, IFC4)
	angle := func(tangent float64) string { return fmt.Sprint(math.Atan(tangent)) }
	for kind, name := range map[section.Kind]string{
		section.I: "FlangeSlope", section.T: "FlangeSlope", section.Channel: "FlangeSlope", section.Angle: "LegSlope",
	} {
		s.expect(s.b.profile(body.Parametric("", sized(kind, sloping)), true), name, angle(0.08))
	}
	tee := sized(section.T, func(shape *section.Shape) { shape.WebSlope = 0.02 })
	s.expect(s.b.profile(body.Parametric("", tee), true), "WebSlope", angle(0.02), "FlangeSlope", "")
}

func TestABodysProfileIsParametricOnlyWhereReceiversDrawItRightly(t *testing.T) {
	rounded := func(radius float64) section.Shape {
		return sized(section.Flat, func(s *section.Shape) { s.EdgeRadius = radius })
	}
	eachSheet(t, func(s *sheet) {
		const outline = "IfcArbitraryClosedProfileDef"
		drawn := func(shape section.Shape) ID { return s.b.drawnProfile(body.Parametric("P", shape), false) }
		for _, kind := range []section.Kind{section.Z, section.AsymmetricI, section.LippedC} {
			s.expect(drawn(sized(kind, nil)), "type", outline)
		}
		s.expect(drawn(sized(section.Channel, sloping)), "type", outline)
		s.expect(drawn(sized(section.Channel, nil)), "type", "IfcUShapeProfileDef")
		s.expect(drawn(sized(section.I, nil)), "type", s.pick(outline, "IfcIShapeProfileDef"))
		s.expect(drawn(rounded(69)), "type", "IfcRoundedRectangleProfileDef")
		s.expect(drawn(rounded(70)), "type", outline)
		s.expect(s.b.drawnProfile(body.Parametric("P", sized(section.Pipe, nil)), true),
			"type", "IfcArbitraryProfileDefWithVoids",
			"InnerCurves.*.type", s.pick("IfcCompositeCurve", "IfcIndexedPolyCurve"))
	})
}

func TestASectionIsMirroredOnlyIfThatShows(t *testing.T) {
	mirror := geom.Placement{X: geom.P(-1, 0), Y: geom.P(0, 1)}
	eachSheet(t, func(s *sheet) {
		placed := func(kind section.Kind, placements ...geom.Placement) ID {
			var components body.Section
			for _, at := range placements {
				profile := body.Parametric("P", sized(kind, nil))
				components = append(components, body.Component{Profile: profile, Placement: at})
			}
			return s.b.dataProfile(&steel.Section{Name: "S", Placed: components})
		}
		s.expect(placed(section.Angle, geom.Unmoved), "type", "IfcLShapeProfileDef")
		s.expect(placed(section.T, mirror), "type", "IfcTShapeProfileDef")
		s.expect(placed(section.Angle, mirror),
			"type", s.pick("IfcDerivedProfileDef", "IfcMirroredProfileDef"),
			"ParentProfile.type", "IfcLShapeProfileDef",
			"Operator.Axis1", s.pick("[-1 0]", ""))
		s.expect(placed(section.Angle, geom.Unmoved, mirror), "ProfileName", "S", "Profiles.*.ProfileName", "P P")
		s.expect(placed(section.Angle, mirror, mirror), "type", "IfcArbitraryClosedProfileDef")
		s.expect(placed(section.Angle), "type", s.pick("", "IfcProfileDef"))
	})
}
