package account

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// definitions mean nothing until something uses them, and exporters list their whole libraries of some.
var definitions = []string{
	"material", "material_representation", "material_representation_item", "representation_context",
	"section_profile", "section_properties", "item_reference", "item_reference_assigned", "item_ref_source",
	"measure_with_unit", "point", "direction", "placement",
}

// IsDefinition tells the entities of which an unused instance is no loss.
func IsDefinition(entity string) bool {
	e := schema.Named(schema.CIS2).Entity(entity)
	return e != nil && slices.ContainsFunc(e.Lineage, func(supertype *schema.Entity) bool {
		return slices.Contains(definitions, supertype.Name)
	})
}
