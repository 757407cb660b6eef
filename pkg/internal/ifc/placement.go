package ifc

import (
	"encoding/binary"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// unturned is how far a frame's axes may be from the world's, and still be left out. Less would not show in a
// direction's decimals.
const unturned = 1e-12

// Points, directions and axes are most of what is shared, and most are written already. So they are looked up by their
// numbers, and spelled only if they are new.

func (b *Builder) point(p geom.Vec) ID    { return b.pointIn(3, p) }
func (b *Builder) point2(p geom.Point) ID { return b.pointIn(2, p.Vec()) }

func (b *Builder) pointIn(dimensions uint8, p geom.Vec) ID {
	id := b.byRounded(pointAttr, p, dimensions, b.decimals)
	if *id == 0 {
		*id = b.add("IfcCartesianPoint", coordinates(p, dimensions))
	}
	return *id
}

func (b *Builder) direction(v geom.Vec) ID    { return b.directionIn(3, v) }
func (b *Builder) direction2(v geom.Point) ID { return b.directionIn(2, v.Vec()) }

func (b *Builder) directionIn(dimensions uint8, v geom.Vec) ID {
	id := b.byRounded(directionAttr, v, dimensions, directionDecimals)
	if *id == 0 {
		*id = b.add("IfcDirection", ratios(v, dimensions))
	}
	return *id
}

// byRounded returns where the number of a point or a direction is kept. Those that are spelled alike share a place.
func (b *Builder) byRounded(kind attrKind, v geom.Vec, dimensions uint8, decimals int) *ID {
	key := append(b.instances.scratch[:0], byte(kind))
	scale, values := math.Pow10(decimals), v.Array()
	for _, value := range values[:dimensions] {
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(math.Round(value*scale)+0)) // -0 + 0 is 0.
	}
	return b.instances.byDigest.At(digest.Of(key))
}

func (b *Builder) axes(f geom.Frame) ID {
	var axis, reference ID
	location := b.point(f.Origin)
	if f.X.Distance(geom.X)+f.Z.Distance(geom.Z) >= unturned {
		axis = b.direction(f.Z)
		reference = b.direction(f.X)
	}
	key := append(b.instances.scratch[:0], byte(refListAttr))
	for _, part := range [...]ID{location, axis, reference} {
		key = binary.LittleEndian.AppendUint32(key, uint32(part))
	}
	id := b.instances.byDigest.At(digest.Of(key))
	if *id == 0 {
		*id = b.add("IfcAxis2Placement3D",
			ref("Location", location),
			ref("Axis", axis),
			ref("RefDirection", reference))
	}
	return *id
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
