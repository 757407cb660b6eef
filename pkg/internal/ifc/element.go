package ifc

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// WrittenType is a type that elements can be given.
type WrittenType struct {
	class            steel.Class
	name             string
	diameter, length float64
	relations        []*relation
	setNames         []string
	rest             steel.Data
	mapped, axis     ID // items
	axisKind         string
	shape            ID // where products may share it
}

type shapes struct {
	contexts map[string]ID
	profiles map[profileUse]ID
}

// Type writes a type. With outlines, no profile of its body is parametric.
func (b *Builder) Type(t *steel.Type, outlines bool) *WrittenType {
	w := &WrittenType{class: t.Class, name: t.Name, diameter: t.Diameter, length: t.Length, rest: steel.Data{Documents: t.Data.Documents, Groups: t.Data.Groups}}
	var shapeMap ID
	if t.Body != nil {
		shapeMap = b.bodyMap(t.Body, outlines)
		identity := b.share("IfcCartesianTransformationOperator3D", ref("LocalOrigin", b.point(geom.Vec{})))
		w.mapped = b.share("IfcMappedItem", ref("MappingSource", shapeMap), ref("MappingTarget", identity))
	}
	if len(t.Axis) > 1 {
		w.axis, w.axisKind = b.axisCurve(t.Axis)
	}
	w.relations, w.setNames = b.propertySets(append(b.standardSets(t), t.Data.Sets...), nil)
	associations, material := b.associations(t.Makeup, 0)
	if w.relations = append(w.relations, associations...); t.Quantities.GrossVolume > 0 {
		w.relations = append(w.relations, b.quantities(t.Class, t.Quantities))
	}
	if !b.modern && (t.Class == steel.Stair || t.Class == steel.Ramp) { // IFC2X3 has no types for these.
		return w
	}
	attrs := []attr{refs("RepresentationMaps", shapeMap).when(shapeMap != 0), label("PredefinedType", t.Class.Role)}
	switch fastener := t.Class.Family == steel.Bolt.Family || t.Class.Family == steel.Weld.Family; {
	case fastener && !b.modern:
		attrs[1] = label("ElementType", t.Class.Role)
	case t.Class.Family == steel.Bolt.Family:
		attrs = append(attrs, positiveLength("NominalDiameter", t.Diameter), positiveLength("NominalLength", t.Length))
	}
	object := b.object("Ifc"+t.Class.Family+"Type", steel.Identity{GUID: t.GUID, Name: cmp.Or(t.Name, t.Class.Family)}, attrs...)
	if material != 0 {
		b.relation(hasMaterial, material).add(b, object)
	}
	w.relations = append(w.relations, &relation{relationKey: relationKey{kind: definesType, relating: object.ID}, guid: t.GUID.Derive("occurrences")})
	b.gathered = append(b.gathered, w.relations[len(w.relations)-1])
	return w
}

func (b *Builder) standardSets(t *steel.Type) []steel.Set {
	var data steel.Data
	switch w := t.Weld; {
	case !b.modern && len(t.Makeup.Sections) > 0:
		data.Add(steel.Set{Name: "CIS2_SectionProperties", Properties: t.Makeup.Sections[0].Other})
	case b.modern && t.Class == steel.Bolt:
		data.Add(steel.Set{Name: "Pset_MechanicalFastenerBolt", Properties: append(known(steel.Measured("ThreadDiameter", steel.PositiveLengthMeasure, t.Diameter)),
			steel.Measured("NutsCount", steel.CountMeasure, float64(t.Nuts)), steel.Measured("WashersCount", steel.CountMeasure, float64(t.Washers)))})
	case b.modern && w != nil:
		names := [...]string{"z", "a", "l", "e"}
		if b.Version == IFC4X3 {
			names = [...]string{"WeldLegLength", "NominalThroatThickness", "WeldElementLength", "WeldElementSpacing"}
		}
		set := steel.Set{Name: "Pset_FastenerWeld"}
		set.Add(steel.Words("Type1", w.Kind))
		for n, size := range []float64{w.Leg, w.Throat, w.Length, w.Spacing} {
			set.Add(known(steel.Measured(names[n], steel.PositiveLengthMeasure, size))...)
		}
		if w.Spacing > 0 {
			set.Add(steel.Flag("Intermittent", true), steel.Flag("Staggered", w.Staggered))
		}
		data.Add(set)
	}
	return data.Sets
}

func (b *Builder) axisCurve(points []geom.Vec) (item ID, kind string) {
	switch {
	case b.modern:
		return b.polyline(points, 3), "Curve3D"
	case !slices.ContainsFunc(points, func(p geom.Vec) bool { return max(p.Z, -p.Z) > b.Fine.Tolerance }):
		return b.polyline(points, 2), "Curve2D"
	}
	return b.share("IfcGeometricCurveSet", refs("Elements", b.polyline(points, 3))), "GeometricCurveSet"
}

func (b *Builder) representation(identifier, kind string, items ...ID) ID {
	return b.add("IfcShapeRepresentation", ref("ContextOfItems", b.context(identifier)), label("RepresentationIdentifier", identifier),
		label("RepresentationType", kind), refs("Items", items...))
}

// bodyMap writes a body. All items of a representation are of one kind, so if one piece is cut, all are.
func (b *Builder) bodyMap(shape *body.Body, outlines bool) ID {
	cuts := slices.Clone(shape.Cuts)
	slices.SortStableFunc(cuts, func(a, b body.Piece) int { return cmp.Compare(rank(a), rank(b)) })
	kind, items := "SweptSolid", []ID{}
	faceted := shape.Faceted()
	if faceted {
		kind = b.spelled("Brep", "Tessellation")
	}
	for _, piece := range shape.Pieces {
		item, entity := b.item(piece, outlines), "IfcBooleanClippingResult"
		for _, cut := range cuts {
			if kind = "Clipping"; faceted || !cut.IsHalfSpace() {
				kind, entity = "CSG", "IfcBooleanResult"
			}
			item = b.share(entity, label("Operator", "DIFFERENCE"), ref("FirstOperand", item), ref("SecondOperand", b.item(cut, outlines)))
		}
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return b.add("IfcRepresentationMap", ref("MappingOrigin", b.axes(geom.World)), ref("MappedRepresentation", b.representation("Body", kind, items...)))
}

// rank puts half-spaces first, where they can be clippings.
func rank(cut body.Piece) int {
	if cut.IsHalfSpace() {
		return 0
	}
	return 1
}

func (b *Builder) productShape(t *WrittenType) ID {
	if t.shape != 0 && b.modern || t.mapped == 0 && t.axis == 0 {
		return t.shape
	}
	var representations []ID
	if t.mapped != 0 {
		representations = append(representations, b.representation("Body", "MappedRepresentation", t.mapped))
	}
	if t.axis != 0 {
		representations = append(representations, b.representation("Axis", t.axisKind, t.axis))
	}
	t.shape = b.add("IfcProductDefinitionShape", refs("Representations", representations...))
	return t.shape
}

// Element writes an occurrence of a type.
func (b *Builder) Element(o *steel.Product, t *WrittenType, placement ID) Object {
	object := b.object("Ifc"+t.class.Family, o.Identity, label("ObjectType", t.name), ref("ObjectPlacement", placement), ref("Representation", b.productShape(t)),
		label("Tag", o.Tag), positiveLength("NominalDiameter", t.diameter), positiveLength("NominalLength", t.length),
		label("ShapeType", "NOTDEFINED").when(!b.modern && (t.class == steel.Stair || t.class == steel.Ramp)))
	for _, r := range t.relations {
		r.add(b, object)
	}
	b.describe(object, t.rest, nil)
	b.describe(object, withBarCode(o), t.setNames)
	return object
}

// Assembly writes an assembly, which has no shape of its own.
func (b *Builder) Assembly(o *steel.Product, placement ID) Object {
	place := map[string]string{"shop": "FACTORY", "site": "SITE"}[o.Workplace]
	object := b.object("IfcElementAssembly", o.Identity, ref("ObjectPlacement", placement), label("Tag", o.Tag),
		label("AssemblyPlace", cmp.Or(place, "NOTDEFINED")), label("PredefinedType", "NOTDEFINED"))
	b.Describe(object, withBarCode(o))
	return object
}

func withBarCode(o *steel.Product) steel.Data {
	data := o.Data
	if o.BarCode != "" {
		data.Sets = append(slices.Clip(data.Sets), steel.Set{Name: "Pset_ManufacturerOccurrence", Properties: []steel.Property{{Name: "BarCode", Measure: steel.Identifier, Text: o.BarCode}}})
	}
	return data
}
