package readback

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback/csg"
)

// Body is the steel of a product, in the world.
type Body struct {
	frame  geom.Frame
	solids []csg.Solid // in the frame
	// Items holds the representation's items, with each mapped item replaced by what it maps.
	Items []Value
}

// Body reads a product's Body representation. Without one it has no items and no volume.
func (v Value) Body() *Body { return v.Solids("Body") }

// Solids reads the representation that has an identifier. It does not subtract the product's openings.
func (v Value) Solids(identifier string) *Body {
	body := &Body{frame: v.Frame()}
	body.add(v.Representation(identifier), geom.World)
	return body
}

func (b *Body) add(representation Value, frame geom.Frame) {
	for _, item := range representation.List("Items") {
		if item.Is("IfcMappedItem") {
			source := item.Get("MappingSource")
			mapping := item.Get("MappingTarget").operator().Place(source.Get("MappingOrigin").Frame())
			b.add(source.Get("MappedRepresentation"), frame.Place(mapping))
			continue
		}
		b.Items = append(b.Items, item)
		b.solids = append(b.solids, item.solid(frame))
	}
}

// Faceted tells whether any of the body is given by its faces, so that it can have no true arcs.
func (b *Body) Faceted() bool { return slices.ContainsFunc(b.Items, Value.isFaceted) }

func (v Value) isFaceted() bool {
	if v.Is("IfcBooleanResult") {
		return v.Get("FirstOperand").isFaceted() || v.Get("SecondOperand").isFaceted()
	}
	return v.Is("IfcTessellatedFaceSet") || v.Is("IfcFacetedBrep")
}

// Contains tells whether a point of the world is in steel.
func (b *Body) Contains(point geom.Vec) bool {
	local := b.frame.LocalPoint(point)
	return slices.ContainsFunc(b.solids, func(solid csg.Solid) bool { return solid.Contains(local) })
}

// Volume adds up the items, as receivers do: steel that two of them share counts twice.
func (b *Body) Volume() float64 {
	volume := 0.0
	for _, solid := range b.solids {
		volume += solid.Volume()
	}
	return volume
}

// Box returns the body's extents in a frame.
func (b *Body) Box(frame geom.Frame) geom.Box {
	own := frame.Local(b.frame)
	box := geom.NoBox
	for _, solid := range b.solids {
		box = box.With(placeAll(own, solid.Corners())...)
	}
	return box
}

func (v Value) solid(frame geom.Frame) csg.Solid {
	switch v.Entity() {
	case "IfcExtrudedAreaSolid":
		sweep := v.Get("ExtrudedDirection").Vec().Scale(v.size("Depth"))
		return csg.Extrusion(v.Get("SweptArea").Region(), frame.Place(v.Get("Position").Frame()), sweep)
	case "IfcRevolvedAreaSolid":
		axis := csg.Axis{Point: v.Get("Axis.Location").Vec(), Direction: v.Get("Axis.Axis").vecOr(geom.Z)}
		position := frame.Place(v.Get("Position").Frame())
		return csg.Revolution(v.Get("SweptArea").Region(), position, axis, v.size("Angle"))
	case "IfcSweptDiskSolid":
		return v.sweptDisk(frame)
	case "IfcBooleanResult", "IfcBooleanClippingResult":
		return v.boolean(frame)
	case "IfcPolygonalFaceSet":
		return v.polyhedron(frame, v.polygonalFaces())
	case "IfcTriangulatedFaceSet":
		return v.polyhedron(frame, v.triangles())
	case "IfcFacetedBrep":
		return v.polyhedron(frame, v.brepFaces())
	}
	v.unknown("a solid")
	return nil
}

func (v Value) boolean(frame geom.Frame) csg.Solid {
	first, operand := v.Get("FirstOperand").solid(frame), v.Get("SecondOperand")
	operator := v.Get("Operator").Text()
	if operand.Entity() == "IfcHalfSpaceSolid" {
		point, outward := operand.halfSpace(frame)
		switch operator {
		case "DIFFERENCE":
			return csg.Clip(first, point, outward.Scale(-1))
		case "INTERSECTION":
			return csg.Clip(first, point, outward)
		}
		v.fail("a union with a half-space has no bounds")
	}
	second := operand.solid(frame)
	switch operator {
	case "UNION":
		return csg.Union(first, second)
	case "INTERSECTION":
		return csg.Difference(first, csg.Difference(first, second))
	}
	return csg.Difference(first, second)
}

// halfSpace returns a point on its plane, and the direction away from its material.
func (v Value) halfSpace(frame geom.Frame) (point, outward geom.Vec) {
	surface := v.Get("BaseSurface")
	if !surface.Is("IfcPlane") {
		surface.unknown("the surface of a half-space")
	}
	plane := frame.Place(surface.Get("Position").Frame())
	if v.Get("AgreementFlag").True() {
		return plane.Origin, plane.Z
	}
	return plane.Origin, plane.Z.Scale(-1)
}

func (v Value) faceSetPoints() []geom.Vec {
	points := v.Get("Coordinates.CoordList").Points()
	if indices := v.Get("PnIndex"); indices.Exists() {
		return indices.pick(points)
	}
	return points
}

func (v Value) polygonalFaces() (loops [][]geom.Vec) {
	points := v.faceSetPoints()
	for _, face := range v.List("Faces") {
		loops = append(loops, face.Get("CoordIndex").pick(points))
		for _, hole := range face.Any("InnerCoordIndices").Items() {
			loops = append(loops, hole.pick(points))
		}
	}
	return loops
}

func (v Value) triangles() (loops [][]geom.Vec) {
	points := v.faceSetPoints()
	for _, triangle := range v.List("CoordIndex") {
		loops = append(loops, triangle.pick(points))
	}
	return loops
}

func (v Value) brepFaces() (loops [][]geom.Vec) {
	for _, face := range v.List("Outer.CfsFaces") {
		for _, bound := range face.List("Bounds") {
			loop := bound.Get("Bound.Polygon").Points()
			if !bound.Get("Orientation").True() {
				slices.Reverse(loop)
			}
			loops = append(loops, loop)
		}
	}
	return loops
}

// polyhedron fails unless each edge is run along as often one way as the other, and the faces look outward.
func (v Value) polyhedron(frame geom.Frame, loops [][]geom.Vec) csg.Solid {
	unpaired := map[[2]geom.Vec]int{}
	mirrors := math.Signbit(frame.X.Cross(frame.Y).Dot(frame.Z))
	for n, loop := range loops {
		for from, to := range csg.Edges(loop) {
			unpaired[[2]geom.Vec{from, to}]++
			unpaired[[2]geom.Vec{to, from}]--
		}
		loops[n] = placeAll(frame, loop)
		if mirrors {
			slices.Reverse(loops[n])
		}
	}
	for edge, count := range unpaired {
		if count != 0 {
			v.fail("it is open along %v", edge)
		}
	}
	solid := csg.Polyhedron(loops)
	if solid.Volume() <= 0 {
		v.fail("its faces look inward")
	}
	return solid
}
