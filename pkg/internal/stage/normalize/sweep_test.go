package normalize_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Units and measures do not outlive this stage, so package sweep cannot try them. These tests take each from the schema.

func handledSubtypes(name string) (subtypes []*schema.Entity) {
	for _, e := range cis2.Schema().Entities {
		if scope, _ := account.ScopeOf(e); scope.Handled && !e.Abstract && e.Is(cis2.Schema().Entity(name)) {
			subtypes = append(subtypes, e)
		}
	}
	return subtypes
}

// measured is a property of 2 in unit #30, as an entity that may have more attributes than a measure's two.
func measured(entity *schema.Entity) string {
	more := strings.Repeat(",$", len(entity.Attributes)-2)
	return "#31=" + entity.Upper + "(NUMERIC_MEASURE(2.),#30" + more + ");#99=ITEM_PROPERTY('p',$,#31);"
}

func TestEveryMeasureAndDerivedUnitIsConverted(t *testing.T) {
	var cases []valueCase
	for _, e := range handledSubtypes("measure_with_unit") {
		cases = append(cases, valueCase{e.Name, converted("ROD", "5.") + measured(e), "property_value.value", `10000`})
	}
	plain := measured(cis2.Schema().Entity("measure_with_unit"))
	for _, e := range handledSubtypes("derived_unit") {
		squareInch := inch + "#20=DERIVED_UNIT_ELEMENT(#2,2.);#30=" + e.Upper + "((#20));"
		cases = append(cases, valueCase{e.Name, squareInch + plain, "property_value.value", `1290.32`})
	}
	checkValues(t, "", cases)
}

func TestEveryKindOfNamedUnitIsConverted(t *testing.T) {
	// Each has a name, and what 2 of it are in millimetres, newtons, kilograms, seconds, radians and kelvin.
	names := map[string][2]string{
		"length_unit": {"INCH", "50.8"}, "mass_unit": {"POUND", "0.90718474"}, "time_unit": {"MINUTE", "120"},
		"area_unit": {"IN2", "1290.32"}, "volume_unit": {"IN3", "32774.128"}, "force_unit": {"POUND", "8.896443230521"},
		"plane_angle_unit": {"DEGREE", "0.0349065850399"}, "solid_angle_unit": {"STERADIAN", "2"},
		"ratio_unit": {"ANYTHING", "2"}, "frequency_unit": {"HERTZ", "2"}, "pressure_unit": {"KSI", "13.7895145863"},
		"thermodynamic_temperature_unit": {"KELVIN", "2"},
	}
	var cases []valueCase
	for _, kind := range cis2.Schema().Entity("named_unit").Alternatives[0] {
		unit := fmt.Sprintf("#30=(CONTEXT_DEPENDENT_UNIT('%s')NAMED_UNIT($)%s());", names[kind][0], strings.ToUpper(kind))
		data := unit + measured(cis2.Schema().Entity("measure_with_unit"))
		cases = append(cases, valueCase{kind, data, "property_value.value", names[kind][1]})
	}
	checkValues(t, "", cases)
}
