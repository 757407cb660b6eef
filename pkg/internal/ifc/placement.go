package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// unturned is how far a frame's axes may be from the world's, and still be left out. Less would not show in a
// direction's decimals.
const unturned = 1e-12

func (b *Builder) point(p geom.Vec) ID { return b.share("IfcCartesianPoint", coordinates(p, 3)) }

func (b *Builder) point2(p geom.Point) ID {
	return b.share("IfcCartesianPoint", coordinates(p.Vec(), 2))
}

func (b *Builder) direction(v geom.Vec) ID { return b.share("IfcDirection", ratios(v, 3)) }

func (b *Builder) direction2(v geom.Point) ID { return b.share("IfcDirection", ratios(v.Vec(), 2)) }

func (b *Builder) axes(f geom.Frame) ID {
	location := ref("Location", b.point(f.Origin))
	if f.X.Distance(geom.X)+f.Z.Distance(geom.Z) < unturned {
		return b.share("IfcAxis2Placement3D", location)
	}
	return b.share("IfcAxis2Placement3D",
		location,
		ref("Axis", b.direction(f.Z)),
		ref("RefDirection", b.direction(f.X)))
}

func (b *Builder) axes2(origin geom.Point) ID {
	return b.share("IfcAxis2Placement2D", ref("Location", b.point2(origin)))
}

// Place writes the placement of one product, relative to its parent's.
func (b *Builder) Place(parent ID, local geom.Frame) ID {
	return b.add("IfcLocalPlacement", ref("PlacementRelTo", parent), ref("RelativePlacement", b.axes(local)))
}

// levelAt returns the world's frame, raised to a height.
func levelAt(elevation float64) geom.Frame { return geom.World.At(geom.Z.Scale(elevation)) }
