package schema

import (
	"strings"
	"testing"
)

// The counts are those that the schemas' publishers give.
func TestTablesAreWhole(t *testing.T) {
	for name, want := range map[string]int{"structural_frame_schema { 1 2 3 }": 731, IFC2X3: 653, IFC4: 776, IFC4X3: 876} {
		if got := len(Named(name).Entities); got != want {
			t.Errorf("%s has %d entities, want %d", name, got, want)
		}
	}
	if Named("AUTOMOTIVE_DESIGN") != nil {
		t.Error("a schema without a table is found")
	}
}

func TestAttributesAreInheritedInOrder(t *testing.T) {
	var names []string
	for _, a := range Named(IFC4).Entity("IFCSIUNIT").Attributes {
		names = append(names, a.Name+map[bool]string{true: "?"}[a.Optional]+map[bool]string{true: "*"}[a.Derived])
	}
	if got, want := strings.Join(names, " "), "Dimensions* UnitType Prefix? Name"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSelectsAcceptSubtypesOfNestedSelects(t *testing.T) {
	s := Named(IFC4)
	operand := s.Type("IfcBooleanOperand")
	if !operand.Accepts(s.Entity("IfcExtrudedAreaSolid")) || operand.Accepts(s.Entity("IfcBeam")) {
		t.Error("IfcBooleanOperand should take a solid, and no beam")
	}
	if s.Type("IfcValue").Members["IfcLabel"].Kind != String {
		t.Error("IfcValue should take a label, which is a string")
	}
}
