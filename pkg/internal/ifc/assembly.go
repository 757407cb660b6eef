package ifc

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// assemblyTypes holds the kinds of assembly that IFC has a value for.
var assemblyTypes = map[steel.AssemblyKind]string{
	steel.Truss:       "TRUSS",
	steel.Girder:      "GIRDER",
	steel.Arch:        "ARCH",
	steel.RigidFrame:  "RIGID_FRAME",
	steel.BracedFrame: "BRACED_FRAME",
	steel.Grillage:    "BEAM_GRID",
}

// Assembly writes an assembly, or a stair or ramp that is made of parts. It has no shape of its own.
func (b *Builder) Assembly(product *steel.Product, placement ID) (object Object) {
	class := steel.Assembly
	if product.Whole.IsFlight() {
		class = product.Whole
		object = b.flight(product, placement)
	} else {
		object = b.elementAssembly(product, placement)
	}
	data := withBarCode(product)
	data.Sets = slices.Clip(data.Sets) // Other products may share the array.
	data.Add(b.commonSet(class, cmp.Or(product.Tag, product.Name)))
	b.Describe(object, data)
	if weight, known := product.WeightOfParts(); known && weight > 0 {
		b.measures(otherQuantities, steel.Measured("AssemblyWeight", weightQuantity, weight)).add(b, object)
	}
	return object
}

func (b *Builder) elementAssembly(product *steel.Product, placement ID) Object {
	predefined, ownKind := assemblyTypes[product.Kind], ""
	if main := product.MainPart(); predefined == "" && main != nil {
		predefined, ownKind = "USERDEFINED", main.Class.Family
	}
	return b.object("IfcElementAssembly", product.Identity,
		label("ObjectType", ownKind),
		ref("ObjectPlacement", placement),
		label("Tag", product.Tag),
		label("AssemblyPlace", assemblyPlace(product.Workplace)),
		label("PredefinedType", cmp.Or(predefined, "NOTDEFINED")))
}

func (b *Builder) flight(product *steel.Product, placement ID) Object {
	return b.object("Ifc"+product.Whole.Family, product.Identity,
		ref("ObjectPlacement", placement),
		label("Tag", product.Tag),
		label("ShapeType", "NOTDEFINED").when(!b.hasTypeObject(product.Whole)))
}

func assemblyPlace(workplace string) string {
	switch workplace {
	case "shop":
		return "FACTORY"
	case "site":
		return "SITE"
	}
	return "NOTDEFINED"
}
