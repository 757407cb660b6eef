package ifcfile

import (
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

func TestRolesTakeInSubtypes(t *testing.T) {
	for _, c := range []struct {
		has     func(*schema.Entity) bool
		yes, no string
	}{
		{IsRooted, "IfcBeam IfcPropertySet IfcRelAggregates", "IfcMaterial"},
		{HoldsParts, "IfcRelAggregates IfcRelContainedInSpatialStructure", "IfcRelAssignsToGroup"},
		{CanThin, "IfcRelAggregates IfcShapeRepresentation IfcGeometricCurveSet", "IfcPolyline IfcClosedShell"},
		{ServesOthers, "IfcElementAssembly IfcBeamType IfcElementQuantity", "IfcBeam"},
		{IsAttachment, "IfcStyledItem IfcMaterialProperties IfcShapeAspect", "IfcMaterial"},
		{IsSharedValue, "IfcPropertySingleValue IfcSurfaceStyle", "IfcPropertySet"},
	} {
		for version := range headerNames {
			entities := schema.Named(version.SchemaName())
			for _, name := range strings.Fields(c.yes + " " + c.no) {
				if want := slices.Contains(strings.Fields(c.yes), name); c.has(entities.Entity(name)) != want {
					t.Errorf("%s: %s has the role of %s: %t, want %t", version, name, c.yes, !want, want)
				}
			}
		}
	}
}
