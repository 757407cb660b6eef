package ifc

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/zeebo/xxh3"
)

type profileUse struct {
	profile    *body.Profile
	parametric bool
}

// drawnProfile writes a profile for a body: parametric only where receivers draw that rightly.
func (b *Builder) drawnProfile(p *body.Profile, outlines bool) ID {
	s := p.Shape
	misdrawn := s == nil || s.Sloped() || s.Kind == section.Z || s.Kind == section.AsymmetricI || s.Kind == section.LippedC ||
		(s.Kind == section.Flat || s.Kind == section.Box) && 2*s.EdgeRadius > 0.999*min(s.Width, s.Depth) ||
		s.Kind == section.I && s.EdgeRadius > 0 && !b.modern
	return b.profile(p, !outlines && !misdrawn)
}

func (b *Builder) profile(p *body.Profile, parametric bool) ID {
	write := func() ID {
		if parametric {
			if entity, sizes := b.parameters(*p.Shape); entity != "" {
				head := []attr{label("ProfileType", "AREA"), label("ProfileName", p.Name), ref("Position", b.axes2(geom.Point{}))}
				return b.share(entity, append(head, sizes...)...)
			}
		}
		return b.outlineProfile(p.Name, p.Region)
	}
	if p.Name == "" {
		return write()
	}
	use := profileUse{p, parametric}
	if b.profiles[use] == 0 {
		key := (&body.Body{Pieces: []body.Piece{{Profile: p}}}).AppendKey([]byte(p.Name), b.Fine.Tolerance/1000)
		b.remember(use, b.once(fmt.Sprintf("profile %t %016x", parametric, xxh3.Hash(key)), write))
	}
	return b.profiles[use]
}

func (b *Builder) remember(use profileUse, id ID) {
	if b.profiles == nil {
		b.profiles = map[profileUse]ID{}
	}
	b.profiles[use] = id
}

func (b *Builder) outlineProfile(name string, region geom.Region) ID {
	attrs := []attr{label("ProfileType", "AREA"), label("ProfileName", name), ref("OuterCurve", b.closedCurve(region[0]))}
	if len(region) == 1 {
		return b.share("IfcArbitraryClosedProfileDef", attrs...)
	}
	var holes []ID
	for _, loop := range region[1:] {
		holes = append(holes, b.closedCurve(loop))
	}
	return b.share("IfcArbitraryProfileDefWithVoids", append(attrs, refs("InnerCurves", holes...))...)
}

// parameters returns no entity for a shape that this version cannot say.
func (b *Builder) parameters(s section.Shape) (entity string, sizes []attr) {
	slope := func(name string, tangent float64) attr { return positive(name, math.Atan(tangent)) }
	depth, web, flange := length("Depth", s.Depth), length("WebThickness", s.Web), length("FlangeThickness", s.Flange)
	fillet, edge := positiveLength("FilletRadius", s.RootRadius), positiveLength("EdgeRadius", s.EdgeRadius)
	flangeEdge := positiveLength("FlangeEdgeRadius", s.EdgeRadius)
	rectangle := []attr{length("XDim", s.Width), length("YDim", s.Depth)}
	switch {
	case s.Kind == section.I && (b.modern || s.Slope == 0 && s.EdgeRadius == 0):
		return "IfcIShapeProfileDef", []attr{length("OverallWidth", s.Width), length("OverallDepth", s.Depth), web, flange, fillet, flangeEdge, slope("FlangeSlope", s.Slope)}
	case s.Kind == section.AsymmetricI && b.modern && s.CrownRadius == 0 && !s.Sloped():
		return "IfcAsymmetricIShapeProfileDef", []attr{length("BottomFlangeWidth", s.Bottom.Width), length("OverallDepth", s.Depth), web,
			length("BottomFlangeThickness", s.Bottom.Thickness), positiveLength("BottomFlangeFilletRadius", s.Bottom.RootRadius),
			length("TopFlangeWidth", s.Width), length("TopFlangeThickness", s.Flange), positiveLength("TopFlangeFilletRadius", s.RootRadius),
			positiveLength("BottomFlangeEdgeRadius", s.Bottom.EdgeRadius), positiveLength("TopFlangeEdgeRadius", s.EdgeRadius)}
	case s.Kind == section.T:
		return "IfcTShapeProfileDef", []attr{depth, length("FlangeWidth", s.Width), web, flange, fillet, flangeEdge, slope("WebSlope", s.WebSlope), slope("FlangeSlope", s.Slope)}
	case s.Kind == section.Channel:
		return "IfcUShapeProfileDef", []attr{depth, length("FlangeWidth", s.Width), web, flange, fillet, edge, slope("FlangeSlope", s.Slope)}
	case s.Kind == section.Z && s.Slope == 0:
		return "IfcZShapeProfileDef", []attr{depth, length("FlangeWidth", s.Width), web, flange, fillet, edge}
	case s.Kind == section.Angle:
		return "IfcLShapeProfileDef", []attr{depth, length("Width", s.Width), length("Thickness", s.Web), fillet, edge, slope("LegSlope", s.Slope)}
	case s.Kind == section.LippedC && s.Lip > s.Web:
		return "IfcCShapeProfileDef", []attr{depth, length("Width", s.Width), length("WallThickness", s.Web), length("Girth", s.Lip), positiveLength("InternalFilletRadius", s.RootRadius)}
	case s.Kind == section.Box:
		return "IfcRectangleHollowProfileDef", append(rectangle, length("WallThickness", s.Web), positiveLength("InnerFilletRadius", s.RootRadius), positiveLength("OuterFilletRadius", s.EdgeRadius))
	case s.Kind == section.Flat && s.EdgeRadius > 0:
		return "IfcRoundedRectangleProfileDef", append(rectangle, length("RoundingRadius", s.EdgeRadius))
	case s.Kind == section.Flat:
		return "IfcRectangleProfileDef", rectangle
	case s.Kind == section.Pipe:
		return "IfcCircleHollowProfileDef", []attr{length("Radius", s.Depth/2), length("WallThickness", s.Web)}
	case s.Kind == section.Round:
		return "IfcCircleProfileDef", []attr{length("Radius", s.Depth/2)}
	}
	return "", nil
}
