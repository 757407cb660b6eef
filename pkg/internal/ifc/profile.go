package ifc

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/zeebo/xxh3"
)

const (
	// fullRounding is the share of a side that its two round corners may take, before no straight edge is left.
	fullRounding = 0.999
	// keyRefinement is how much finer than the model's tolerance two named profiles must agree to be one.
	keyRefinement = 1000
)

// profileUse is a profile, in one of its two forms.
type profileUse struct {
	profile    *body.Profile
	parametric bool
}

// profileAttrs returns the attributes that every profile begins with, and then more.
func profileAttrs(name string, more ...attr) []attr {
	return append([]attr{label("ProfileType", "AREA"), label("ProfileName", name)}, more...)
}

// drawnProfile writes a profile for a body: parametric only where receivers draw that rightly.
func (b *Builder) drawnProfile(p *body.Profile, outlines bool) ID {
	parametric := !outlines && !b.has.onlyOutlines && p.Shape != nil && b.isDrawnRightly(p.Shape)
	return b.profile(p, parametric)
}

// isDrawnRightly tells whether receivers make the true outline of a shape from its parameters.
func (b *Builder) isDrawnRightly(s *section.Shape) bool {
	if s.Sloped() {
		return false
	}
	switch s.Kind {
	case section.Z, section.AsymmetricI, section.LippedC:
		return false
	case section.Flat, section.Box:
		return 2*s.EdgeRadius <= fullRounding*min(s.Width, s.Depth)
	case section.I:
		return s.EdgeRadius <= 0 || b.has.taperedI
	}
	return true
}

// profile writes a profile. One that has a name is written once for both mappers.
func (b *Builder) profile(p *body.Profile, parametric bool) ID {
	if p.Name == "" {
		return b.writeProfile(p, parametric)
	}
	use := profileUse{p, parametric}
	if id := b.written.profiles[use]; id != 0 {
		return id
	}
	alone := body.Body{Pieces: []body.Piece{{Profile: p}}}
	outline := alone.AppendKey([]byte(p.Name), b.tolerance/keyRefinement)
	key := fmt.Sprintf("profile %t %016x", parametric, xxh3.Hash(outline))
	id := b.once(key, func() ID { return b.writeProfile(p, parametric) })
	b.written.profiles[use] = id
	return id
}

func (b *Builder) writeProfile(p *body.Profile, parametric bool) ID {
	if !parametric || !b.hasParameters(p.Shape) {
		return b.outlineProfile(p.Name, p.Region)
	}
	return b.parametricProfile(p, geom.Point{})
}

func (b *Builder) parametricProfile(p *body.Profile, centre geom.Point) ID {
	entity, sizes := parameters(p.Shape)
	attrs := profileAttrs(p.Name, ref("Position", b.axes2(centre)))
	return b.share(entity, append(attrs, sizes...)...)
}

func (b *Builder) outlineProfile(name string, region geom.Region) ID {
	outer := ref("OuterCurve", b.closedCurve(region[0]))
	if len(region) == 1 {
		return b.share("IfcArbitraryClosedProfileDef", profileAttrs(name, outer)...)
	}
	var holes []ID
	for _, loop := range region[1:] {
		holes = append(holes, b.closedCurve(loop))
	}
	return b.share("IfcArbitraryProfileDefWithVoids", profileAttrs(name, outer, refs("InnerCurves", holes...))...)
}
