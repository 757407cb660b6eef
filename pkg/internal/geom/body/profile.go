package body

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// Profile is an area to sweep.
type Profile struct {
	Name   string
	Shape  *section.Shape // nil if it is only an outline
	Region geom.Region

	coarse     [][]geom.Point // its convex parts at coarseSegments, once they are needed
	coarseArea float64
}

// Outline returns a profile that has no parametric form.
func Outline(loops ...geom.Loop) *Profile { return &Profile{Region: geom.NewRegion(loops...)} }

// Parametric returns the profile of a shape.
func Parametric(name string, shape section.Shape) *Profile {
	return &Profile{Name: name, Shape: &shape, Region: shape.Outline()}
}

// Disc returns a circle.
func Disc(diameter float64) *Profile {
	return Parametric("", section.Shape{Kind: section.Round, Depth: diameter, Width: diameter})
}

func (p *Profile) coarseParts(tolerance float64) [][]geom.Point {
	if p.coarse == nil {
		p.coarse = geom.ConvexParts(p.Region.Flatten(coarseSegments), tolerance/finerParts)
		for _, part := range p.coarse {
			p.coarseArea += geom.Polygon(part...).Area()
		}
	}
	return p.coarse
}
