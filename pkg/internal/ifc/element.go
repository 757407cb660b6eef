package ifc

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
)

// Class is what an element is: an IFC entity without its prefix and, for some, a predefined type.
type Class struct{ Entity, Predefined string }

// The classes.
var (
	Beam     = Class{"Beam", "BEAM"}
	Column   = Class{"Column", "COLUMN"}
	Member   = Class{"Member", "MEMBER"}
	Brace    = Class{"Member", "BRACE"}
	Plate    = Class{"Plate", "NOTDEFINED"}
	Slab     = Class{"Slab", "NOTDEFINED"}
	Wall     = Class{"Wall", "NOTDEFINED"}
	Railing  = Class{"Railing", "NOTDEFINED"}
	Stair    = Class{"Stair", "NOTDEFINED"}
	Ramp     = Class{"Ramp", "NOTDEFINED"}
	Bolt     = Class{"MechanicalFastener", "BOLT"}
	Stud     = Class{"MechanicalFastener", "STUDSHEARCONNECTOR"}
	Screw    = Class{"MechanicalFastener", "SCREW"}
	Nail     = Class{"MechanicalFastener", "NAIL"}
	Pin      = Class{"MechanicalFastener", "DOWEL"}
	Fastener = Class{"MechanicalFastener", "NOTDEFINED"}
	Weld     = Class{"Fastener", "WELD"}
	Glue     = Class{"Fastener", "GLUE"}
	Grout    = Class{"Fastener", "MORTAR"}
	Assembly = Class{"ElementAssembly", "NOTDEFINED"}
)

// Type is what identical elements have in common.
type Type struct {
	Class
	GUID guid.GUID
	Name string
	Stuff
	Body             *body.Body // nil if it has none
	Axis             []geom.Vec
	Data             Data
	Quantities       Quantities
	Diameter, Length float64 // of a mechanical fastener
	Weld             *WeldSizes
	Nuts, Washers    int
}

// WeldSizes are the values of the standard set for welds; an unknown one is 0.
type WeldSizes struct {
	Kind                         string
	Leg, Throat, Length, Spacing float64
	Staggered                    bool
}

// WrittenType is a type that elements can be given.
type WrittenType struct {
	class            Class
	name             string
	diameter, length float64
	relations        []*relation
	setNames         []string
	rest             Data
	mapped, axis     ID // items
	axisKind         string
	shape            ID // where products may share it
}

type shapes struct {
	contexts map[string]ID
	profiles map[profileUse]ID
}

// Type writes a type. With outlines, no profile of its body is parametric.
func (b *Builder) Type(t *Type, outlines bool) *WrittenType {
	w := &WrittenType{class: t.Class, name: t.Name, diameter: t.Diameter, length: t.Length, rest: Data{Documents: t.Data.Documents, Groups: t.Data.Groups}}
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
	associations, material := b.associations(t.Stuff, 0)
	if w.relations = append(w.relations, associations...); t.Quantities.GrossVolume > 0 {
		w.relations = append(w.relations, b.quantities(t.Class, t.Quantities))
	}
	if !b.modern && (t.Class == Stair || t.Class == Ramp) { // IFC2X3 has no types for these.
		return w
	}
	attrs := []attr{refs("RepresentationMaps", shapeMap).when(shapeMap != 0), label("PredefinedType", t.Predefined)}
	switch fastener := t.Entity == Bolt.Entity || t.Entity == Weld.Entity; {
	case fastener && !b.modern:
		attrs[1] = label("ElementType", t.Predefined)
	case t.Entity == Bolt.Entity:
		attrs = append(attrs, positiveLength("NominalDiameter", t.Diameter), positiveLength("NominalLength", t.Length))
	}
	object := b.object("Ifc"+t.Entity+"Type", Identity{GUID: t.GUID, Name: cmp.Or(t.Name, t.Entity)}, attrs...)
	if material != 0 {
		b.relation(hasMaterial, material).add(b, object)
	}
	w.relations = append(w.relations, &relation{relationKey: relationKey{kind: definesType, relating: object.ID}, guid: t.GUID.Derive("occurrences")})
	b.gathered = append(b.gathered, w.relations[len(w.relations)-1])
	return w
}

func (b *Builder) standardSets(t *Type) []Set {
	var data Data
	switch w := t.Weld; {
	case !b.modern && len(t.Sections) > 0:
		data.Add(Set{"CIS2_SectionProperties", t.Sections[0].Other})
	case b.modern && t.Class == Bolt:
		data.Add(Set{"Pset_MechanicalFastenerBolt", append(known(Measured("ThreadDiameter", "IfcPositiveLengthMeasure", t.Diameter)),
			Measured("NutsCount", "IfcCountMeasure", float64(t.Nuts)), Measured("WashersCount", "IfcCountMeasure", float64(t.Washers)))})
	case b.modern && w != nil:
		names := [...]string{"z", "a", "l", "e"}
		if b.Version == IFC4X3 {
			names = [...]string{"WeldLegLength", "NominalThroatThickness", "WeldElementLength", "WeldElementSpacing"}
		}
		set := Set{Name: "Pset_FastenerWeld"}
		set.Add(Words("Type1", w.Kind))
		for n, size := range []float64{w.Leg, w.Throat, w.Length, w.Spacing} {
			set.Add(known(Measured(names[n], "IfcPositiveLengthMeasure", size))...)
		}
		if w.Spacing > 0 {
			set.Add(Flag("Intermittent", true), Flag("Staggered", w.Staggered))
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

// Occurrence is an element in its place.
type Occurrence struct {
	Identity
	Tag, BarCode string
	Data         Data
	Workplace    string // "shop", "site" or ""
}

// Element writes an occurrence of a type.
func (b *Builder) Element(o *Occurrence, t *WrittenType, placement ID) Object {
	object := b.object("Ifc"+t.class.Entity, o.Identity, label("ObjectType", t.name), ref("ObjectPlacement", placement), ref("Representation", b.productShape(t)),
		label("Tag", o.Tag), positiveLength("NominalDiameter", t.diameter), positiveLength("NominalLength", t.length),
		label("ShapeType", "NOTDEFINED").when(!b.modern && (t.class == Stair || t.class == Ramp)))
	for _, r := range t.relations {
		r.add(b, object)
	}
	b.describe(object, t.rest, nil)
	b.describe(object, o.withBarCode(), t.setNames)
	return object
}

// Assembly writes an assembly, which has no shape of its own.
func (b *Builder) Assembly(o *Occurrence, placement ID) Object {
	place := map[string]string{"shop": "FACTORY", "site": "SITE"}[o.Workplace]
	object := b.object("IfcElementAssembly", o.Identity, ref("ObjectPlacement", placement), label("Tag", o.Tag),
		label("AssemblyPlace", cmp.Or(place, "NOTDEFINED")), label("PredefinedType", "NOTDEFINED"))
	b.Describe(object, o.withBarCode())
	return object
}

func (o *Occurrence) withBarCode() Data {
	data := o.Data
	if o.BarCode != "" {
		data.Sets = append(slices.Clip(data.Sets), Set{"Pset_ManufacturerOccurrence", []Property{{Name: "BarCode", Measure: "IfcIdentifier", Text: o.BarCode}}})
	}
	return data
}
