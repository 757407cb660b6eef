package ifcfile

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// isAny tells whether an entity is one of those named, or a subtype of one.
func isAny(entity *schema.Entity, names ...string) bool {
	return slices.ContainsFunc(entity.Lineage, func(e *schema.Entity) bool { return slices.Contains(names, e.Name) })
}

// IsRooted tells the entities that have a GUID. They are in a file for their own sake; others only serve them.
func IsRooted(entity *schema.Entity) bool { return isAny(entity, "IfcRoot") }

// HoldsParts tells the relations whose listed objects exist only within the whole that the relation names.
func HoldsParts(entity *schema.Entity) bool {
	return isAny(entity, "IfcRelAggregates", "IfcRelContainedInSpatialStructure")
}

// CanThin tells whether a record is still the same thing when one of its lists loses an item. That holds for lists of
// whole objects or shapes; a polyline that lacks a point is another polyline.
func CanThin(entity *schema.Entity) bool {
	return !isAny(entity, "IfcRepresentationItem") || isAny(entity, "IfcGeometricSet")
}

var vitalAttributes = []string{
	"PlacementRelTo", "ObjectPlacement", "AppliedCondition", "ConditionCoordinateSystem",
	"Axis", "RefDirection", "Position",
}

// IsVital tells the attributes that may be optional, but whose loss would move something or free a support.
func IsVital(attribute string) bool { return slices.Contains(vitalAttributes, attribute) }

// ServesOthers tells assemblies, types and property sets, which are there only for the objects that they relate to.
func ServesOthers(entity *schema.Entity) bool {
	return isAny(entity, "IfcElementAssembly", "IfcTypeObject", "IfcPropertySetDefinition")
}

var employingAttributes = []string{"RelatingObject", "RelatingType", "RelatingPropertyDefinition", "HasPropertySets"}

// Employs tells the attributes that put an assembly, a type or a property set to use.
func Employs(attribute string) bool { return slices.Contains(employingAttributes, attribute) }

// IsAttachment tells the entities that nothing refers to, and that belong to what they refer to.
func IsAttachment(entity *schema.Entity) bool {
	return isAny(entity,
		"IfcStyledItem", "IfcMaterialProperties", "IfcProfileProperties", "IfcGeometricRepresentationSubContext",
		"IfcShapeAspect", "IfcMaterialDefinitionRepresentation", "IfcPresentationLayerAssignment",
		"IfcCoordinateOperation")
}

// IsSharedValue tells properties and styles. Unrelated attachments share them, so none belongs to one.
func IsSharedValue(entity *schema.Entity) bool {
	return isAny(entity, "IfcProperty", "IfcPresentationStyle", "IfcPresentationStyleAssignment")
}

// OnlyLists tells layers. They list shapes, but do not put them to use.
func OnlyLists(entity *schema.Entity) bool { return isAny(entity, "IfcPresentationLayerAssignment") }
