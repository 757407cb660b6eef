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
