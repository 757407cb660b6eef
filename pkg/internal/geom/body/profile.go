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

	coarse, balanced [][]geom.Point // its convex parts at coarseSegments, once they are needed
	sharp            *Profile       // itself without fillets, once that is needed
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

// coarseParts returns convex parts whose corners lie on the outline, for probing.
func (p *Profile) coarseParts(tolerance float64) [][]geom.Point {
	if p.coarse == nil {
		p.coarse = geom.ConvexParts(p.Region.Flatten(coarseSegments), tolerance/finerParts)
	}
	return p.coarse
}

// balancedParts returns convex parts that have the outline's true area, for measuring what a cut takes.
func (p *Profile) balancedParts(tolerance float64) [][]geom.Point {
	if p.balanced == nil {
		p.balanced = geom.ConvexParts(balanced(p.Region, coarseSegments), tolerance/finerParts)
	}
	return p.balanced
}
