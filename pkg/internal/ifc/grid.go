package ifc

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Grid writes a grid, with a footprint so that viewers draw it.
func (b *Builder) Grid(g *steel.Grid, in Container) {
	var curves []ID
	var families [3][]ID
	for n, family := range g.Families {
		for _, axis := range family {
			curve := b.polyline(axis.Points, 2)
			curves = append(curves, curve)
			families[n] = append(families[n], b.gridAxis(axis.Tag, curve))
		}
	}
	footprint := b.footprint(curves)
	grid := b.object("IfcGrid", g.Identity,
		ref("ObjectPlacement", b.Place(in.placement, in.frame.Local(levelAt(g.Elevation)))),
		ref("Representation", b.add("IfcProductDefinitionShape", refs("Representations", footprint))),
		refs("UAxes", families[0]...),
		refs("VAxes", families[1]...),
		refs("WAxes", families[2]...),
		label("PredefinedType", g.Kind).when(b.has.gridKinds))
	b.Contain(in, grid)
	b.Describe(grid, g.Data)
}

func (b *Builder) gridAxis(tag string, curve ID) ID {
	return b.add("IfcGridAxis", label("AxisTag", tag), ref("AxisCurve", curve), boolean("SameSense", true))
}

func (b *Builder) footprint(curves []ID) ID {
	set := b.add("IfcGeometricCurveSet", refs("Elements", distinct(curves)...))
	return b.representation("FootPrint", "GeometricCurveSet", set)
}

// distinct sorts ids in place and drops the repeats, which a set may not have.
func distinct(ids []ID) []ID {
	slices.Sort(ids)
	return slices.Compact(ids)
}
