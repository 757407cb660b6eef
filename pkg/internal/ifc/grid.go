package ifc

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Grid writes a grid, with a footprint so that viewers draw it.
func (b *Builder) Grid(g *steel.Grid, in Container) {
	var curves []ID
	var families []attr
	for n, family := range g.Families {
		axes := make([]ID, len(family))
		for k, axis := range family {
			curve := b.polyline(axis.Points, 2)
			axes[k] = b.add("IfcGridAxis", label("AxisTag", axis.Tag), ref("AxisCurve", curve), boolean("SameSense", true))
			curves = append(curves, curve)
		}
		families = append(families, refs("UVW"[n:n+1]+"Axes", axes...))
	}
	slices.Sort(curves)
	footprint := b.representation("FootPrint", "GeometricCurveSet", b.add("IfcGeometricCurveSet", refs("Elements", slices.Compact(curves)...)))
	attrs := []attr{
		ref("ObjectPlacement", b.Place(in.placement, in.frame.Local(geom.World.At(geom.Z.Scale(g.Elevation))))),
		ref("Representation", b.add("IfcProductDefinitionShape", refs("Representations", footprint))),
	}
	grid := b.object("IfcGrid", g.Identity, append(append(attrs, families...), label("PredefinedType", g.Kind).when(b.modern))...)
	b.Contain(in, grid)
	b.Describe(grid, g.Data)
}
