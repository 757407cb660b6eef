package ifc

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
)

// context returns the context of the representations that have an identifier.
func (b *Builder) context(identifier string) ID {
	if id := b.written.contexts[identifier]; id != 0 {
		return id
	}
	id := b.once("context "+identifier, func() ID {
		return b.add("IfcGeometricRepresentationSubContext",
			label("ContextIdentifier", identifier),
			label("ContextType", "Model"),
			ref("ParentContext", b.model),
			label("TargetView", targetView(identifier)))
	})
	b.written.contexts[identifier] = id
	return id
}

func targetView(identifier string) string {
	switch identifier {
	case "Body":
		return "MODEL_VIEW"
	case "FootPrint":
		return "PLAN_VIEW"
	}
	return "GRAPH_VIEW"
}

func (b *Builder) representation(identifier, kind string, items ...ID) ID {
	return b.add("IfcShapeRepresentation",
		ref("ContextOfItems", b.context(identifier)),
		label("RepresentationIdentifier", identifier),
		label("RepresentationType", kind),
		refs("Items", items...))
}

// bodyMap writes a body for a type's elements to refer to. Each piece gets all the cuts, since the items of a
// representation must be of one kind.
func (b *Builder) bodyMap(shape *body.Body, outlines bool, on *layer) ID {
	if pipe := shape.Pipe(); pipe != nil && b.has.sweptDisks {
		item := b.sweptDisk(pipe)
		b.paint(item, on)
		return b.mapOf("AdvancedSweptSolid", item)
	}
	cuts := halfSpacesFirst(shape.Cuts)
	faceted := shape.Faceted()
	var items []ID
	for _, piece := range shape.Pieces {
		item := b.item(piece, solidForm{outlines: outlines, layer: on.name})
		for _, cut := range cuts {
			item = b.difference(item, b.item(cut, solidForm{outlines: outlines}), isClipping(cut, faceted))
		}
		if !slices.Contains(items, item) {
			items = append(items, item)
			b.paint(item, on)
		}
	}
	return b.mapOf(b.bodyKind(cuts, faceted), items...)
}

func (b *Builder) mapOf(kind string, items ...ID) ID {
	return b.add("IfcRepresentationMap",
		ref("MappingOrigin", b.axes(geom.World)),
		ref("MappedRepresentation", b.representation("Body", kind, items...)))
}

// isSwept tells a body that is written as swept solids, perhaps clipped.
func isSwept(shape *body.Body) bool {
	return !shape.Faceted() && !slices.ContainsFunc(shape.Cuts, func(cut body.Piece) bool { return !cut.IsHalfSpace() })
}

// halfSpacesFirst orders cuts so that as many as can be are clippings, which no other cut may precede.
func halfSpacesFirst(cuts []body.Piece) []body.Piece {
	ordered := make([]body.Piece, 0, len(cuts))
	for _, halfSpaces := range []bool{true, false} {
		for _, cut := range cuts {
			if cut.IsHalfSpace() == halfSpaces {
				ordered = append(ordered, cut)
			}
		}
	}
	return ordered
}

// isClipping tells the cuts that IFC has a simpler entity for: a half-space off a swept solid.
func isClipping(cut body.Piece, faceted bool) bool { return cut.IsHalfSpace() && !faceted }

func (b *Builder) difference(item, cut ID, clipping bool) ID {
	entity := "IfcBooleanResult"
	if clipping {
		entity = "IfcBooleanClippingResult"
	}
	return b.share(entity, label("Operator", "DIFFERENCE"), ref("FirstOperand", item), ref("SecondOperand", cut))
}

// bodyKind names the type of a body's representation, which its last cut decides.
func (b *Builder) bodyKind(cuts []body.Piece, faceted bool) string {
	switch {
	case len(cuts) == 0 && faceted:
		return b.names.facetedBody
	case len(cuts) == 0:
		return "SweptSolid"
	case isClipping(cuts[len(cuts)-1], faceted):
		return "Clipping"
	}
	return "CSG"
}

// mappedItem writes the item by which an element shows its type's body, unmoved.
func (b *Builder) mappedItem(bodyMap ID) ID {
	identity := b.share("IfcCartesianTransformationOperator3D", ref("LocalOrigin", b.point(geom.Vec{})))
	return b.add("IfcMappedItem", ref("MappingSource", bodyMap), ref("MappingTarget", identity))
}

// axisCurve writes an element's axis, and names the type of representation that can hold it.
func (b *Builder) axisCurve(points []geom.Vec) (item ID, kind string) {
	isOffPlane := func(p geom.Vec) bool { return math.Abs(p.Z) > b.tolerance }
	switch {
	case b.has.spatialAxes:
		return b.polyline(points, 3), "Curve3D"
	case slices.ContainsFunc(points, isOffPlane):
		return b.share("IfcGeometricCurveSet", refs("Elements", b.polyline(points, 3))), "GeometricCurveSet"
	}
	return b.polyline(points, 2), "Curve2D"
}
