package ifc

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Element writes an occurrence of a type.
func (b *Builder) Element(product *steel.Product, t *WrittenType, placement ID) Object {
	object := b.object("Ifc"+t.class.Family, product.Identity,
		label("ObjectType", t.name),
		ref("ObjectPlacement", placement),
		ref("Representation", b.productShape(t)),
		label("Tag", product.Tag),
		positiveLength("NominalDiameter", t.diameter),
		positiveLength("NominalLength", t.length),
		label("ShapeType", "NOTDEFINED").when(!b.hasTypeObject(t.class)))
	for _, r := range t.relations {
		r.add(b, object)
	}
	if t.links != nil {
		b.Describe(object, *t.links)
	}
	b.describe(object, withBarCode(product), t.setNames)
	for n := range t.openings {
		b.void(object, placement, &t.openings[n], n)
	}
	return object
}

// productShape returns the shape of an element, or 0 if its type has neither body nor axis.
func (b *Builder) productShape(t *WrittenType) ID {
	if t.shape != 0 && b.has.sharedShapes {
		return t.shape
	}
	var representations []ID
	if t.bodyItem != 0 {
		shown := b.representation("Body", "MappedRepresentation", t.bodyItem)
		t.layer.bodies = append(t.layer.bodies, shown)
		representations = append(representations, shown)
	}
	if t.axisItem != 0 {
		representations = append(representations, b.representation("Axis", t.axisKind, t.axisItem))
	}
	if len(representations) > 0 {
		t.shape = b.add("IfcProductDefinitionShape", refs("Representations", representations...))
	}
	return t.shape
}

// withBarCode returns a product's data, with the standard set for its bar code if it has one.
func withBarCode(product *steel.Product) steel.Data {
	data := product.Data
	if product.BarCode != "" {
		set := steel.Set{Name: "Pset_ManufacturerOccurrence"}
		set.Add(steel.Property{Name: "BarCode", Measure: steel.Identifier, Text: product.BarCode})
		data.Sets = append(slices.Clip(data.Sets), set) // Other products may share the array.
	}
	return data
}

// Connect says that two elements are joined, and by what.
func (b *Builder) Connect(who steel.Identity, first, second ID, kind string, realizing []ID) {
	if b.has.noConnections {
		b.lostConnections = true
		return
	}
	relating, related := ref("RelatingElement", first), ref("RelatedElement", second)
	if len(realizing) == 0 {
		who.Description = cmp.Or(who.Description, kind)
		b.object("IfcRelConnectsElements", who, relating, related)
		return
	}
	b.object("IfcRelConnectsWithRealizingElements", who,
		relating,
		related,
		refs("RealizingElements", realizing...),
		label("ConnectionType", kind))
}

// Idealize ties the members of an analysis model to the element that they stand for.
func (b *Builder) Idealize(element Object, members []ID) {
	if b.has.productAssignment && len(members) > 0 {
		b.relate(standsForPart, element.GUID.Derive("members"), element.ID, members, attr{})
		return
	}
	for n, member := range members {
		b.rooted("IfcRelConnectsStructuralElement", element.GUID.Nth("member", n),
			ref("RelatingElement", element.ID),
			ref("RelatedStructuralMember", member))
	}
}
