package schema

import (
	"strings"
	"testing"
)

// The counts are those that the schemas' publishers give.
func TestTablesAreWhole(t *testing.T) {
	counts := map[string]int{"structural_frame_schema { 1 2 3 }": 731, IFC2X3: 653, IFC4: 776, IFC4X3: 876}
	for name, want := range counts {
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
		name := a.Name
		if a.Optional {
			name += "?"
		}
		if a.Derived {
			name += "*"
		}
		names = append(names, name)
	}
	if got, want := strings.Join(names, " "), "Dimensions* UnitType Prefix? Name"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// The limits are those of IFC4's EXPRESS text.
func TestTypesKeepTheirLimits(t *testing.T) {
	s := Named(IFC4)
	for name, want := range map[string]Type{
		"IfcLabel":                     {Kind: String, Max: 255},
		"IfcGloballyUniqueId":          {Kind: String, Min: 22, Max: 22},
		"IfcCompoundPlaneAngleMeasure": {Kind: List, Min: 3, Max: 4},
		"IfcLengthMeasure":             {Kind: Real},
		"IfcPositiveLengthMeasure":     {Kind: Real, Positive: true},
		"IfcNonNegativeLengthMeasure":  {Kind: Real, NonNegative: true},
	} {
		got := s.Type(name)
		sameSize := got.Min == want.Min && got.Max == want.Max
		sameSign := got.Positive == want.Positive && got.NonNegative == want.NonNegative
		if got.Kind != want.Kind || !sameSize || !sameSign {
			t.Errorf("%s is %+v", name, got)
		}
	}
}

func TestACombinationHasEachSupertypeOnce(t *testing.T) {
	s := Named(CIS2)
	lineage, attributes := Combine([]*Entity{s.Entity("length_unit"), s.Entity("si_unit")})
	if len(lineage) != 3 || lineage[0].Name != "named_unit" || len(attributes) != 3 || !attributes[0].Derived {
		t.Errorf("an SI length has %d entities and the attributes %+v", len(lineage), attributes)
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
