package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// itemPlacement returns the placement of a structural item or activity. All of them are in world coordinates.
func (b *Builder) itemPlacement() ID {
	if b.sharedPlacement == 0 || !b.has.sharedShapes {
		b.sharedPlacement = b.Place(b.origin, geom.World)
	}
	return b.sharedPlacement
}

func (b *Builder) vertex(p geom.Vec) ID {
	return b.share("IfcVertexPoint", ref("VertexGeometry", b.point(p)))
}

func (b *Builder) edge(from, to ID) ID {
	return b.share("IfcEdge", ref("EdgeStart", from), ref("EdgeEnd", to))
}

// undirectedEdge is one edge for both ways between two vertices. It starts at the lower number.
func (b *Builder) undirectedEdge(from, to ID) ID { return b.edge(min(from, to), max(from, to)) }

func (b *Builder) edgeCurve(from, to, curve ID) ID {
	return b.share("IfcEdgeCurve",
		ref("EdgeStart", from),
		ref("EdgeEnd", to),
		ref("EdgeGeometry", curve),
		boolean("SameSense", true))
}

// edgeAlong writes an edge that follows a path, or is straight if the path is nil.
func (b *Builder) edgeAlong(from, to ID, path geom.Path) ID {
	if len(path) == 0 {
		return b.edge(from, to)
	}
	if len(path) == 1 {
		return b.edgeCurve(from, to, b.leg(path[0]))
	}
	segments := make([]ID, len(path))
	for n, leg := range path {
		segments[n] = b.curveSegment(b.leg(leg))
	}
	curve := b.share("IfcCompositeCurve", refs("Segments", segments...), boolean("SelfIntersect", false))
	return b.edgeCurve(from, to, curve)
}

// leg writes a line or an arc in space.
func (b *Builder) leg(leg geom.Leg) ID {
	if leg.Angle == 0 {
		return b.polyline([]geom.Vec{leg.From, leg.To}, 3)
	}
	spoke := leg.From.Sub(leg.Centre)
	plane, _ := geom.FrameZX(leg.Centre, leg.Axis, spoke)
	circle := b.share("IfcCircle", ref("Position", b.axes(plane)), length("Radius", spoke.Length()))
	return b.trimmedCircle(circle, b.point(leg.From), b.point(leg.To), true)
}

func (b *Builder) face(vertices []ID, plane geom.Frame) ID {
	edges := make([]ID, len(vertices))
	for n, from := range vertices {
		to := vertices[(n+1)%len(vertices)]
		edge := b.undirectedEdge(from, to)
		edges[n] = b.share("IfcOrientedEdge", ref("EdgeElement", edge), boolean("Orientation", from < to))
	}
	loop := b.share("IfcEdgeLoop", refs("EdgeList", edges...))
	bound := b.share("IfcFaceOuterBound", ref("Bound", loop), boolean("Orientation", true))
	surface := b.share("IfcPlane", ref("Position", b.axes(plane)))
	return b.share("IfcFaceSurface", refs("Bounds", bound), ref("FaceSurface", surface), boolean("SameSense", true))
}

func (b *Builder) topologyAttrs(kind string, item ID) []attr {
	return []attr{
		ref("ContextOfItems", b.context("Reference")),
		label("RepresentationIdentifier", "Reference"),
		label("RepresentationType", kind),
		refs("Items", item),
	}
}

// topology writes the shape of a product that is one vertex, edge or face.
func (b *Builder) topology(kind string, item ID) ID {
	representation := b.shareIfAllowed("IfcTopologyRepresentation", b.topologyAttrs(kind, item)...)
	return b.shareIfAllowed("IfcProductDefinitionShape", refs("Representations", representation))
}
