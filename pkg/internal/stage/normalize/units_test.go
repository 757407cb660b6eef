package normalize_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
)

// offset is an eccentricity of 2 in a unit.
func offset(unit string) string {
	return "#20=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.)," + unit + ");#99=ELEMENT_ECCENTRICITY('e',#20,$,$);"
}

// converted is unit #30, of so many metres.
func converted(name, metres string) string {
	return metre + "#29=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(" + metres + "),#5);" +
		"#30=(CONVERSION_BASED_UNIT('" + name + "',#29)LENGTH_UNIT()NAMED_UNIT($));"
}

func TestMeasures(t *testing.T) {
	moment := func(exponent string) string {
		return kilonewton + metre + "#20=DERIVED_UNIT_ELEMENT(#4,1.);#21=DERIVED_UNIT_ELEMENT(#5," + exponent + ");" +
			"#22=MOMENT_UNIT((#20,#21));#23=MOMENT_MEASURE_WITH_UNIT(MOMENT_MEASURE(3.),#22);" +
			"#99=REACTION_FORCE($,$,$,#23,$,$);"
	}
	property := func(value string) string { return "#99=ITEM_PROPERTY('p',$," + value + ");" }
	checkValues(t, "", []valueCase{
		{"a bare name", inch + offset("#2"), "x_eccentricity", `50.8`},
		{"a rounded factor", converted("FOOT", "0.305") + offset("#30"), "x_eccentricity", `609.6`},
		{"a factor against its name", converted("FOOT", "0.25") + offset("#30"), "x_eccentricity", `500`},
		{"an own unit", converted("ROD", "5.") + offset("#30"), "x_eccentricity", `10000`},
		{"the wrong kind", kilonewton + offset("#4"), "x_eccentricity.invalid", `"#20 has a unit of the wrong kind"`},
		{"a product of units", moment("1."), "reaction_force_mx", `3e6`},
		{"a root", moment("0.5"), "reaction_force_mx.invalid",
			`"#23: its unit has an exponent that is not a small whole number"`},
		{"named by its unit", kilonewton + "#20=MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#4);" + property("#20"),
			"property_value", `{"type":"force_measure","value":2000}`},
		{"one unit beside its base", converted("ROD", "5.") + property("LENGTH_MEASURE(2.)"),
			"property_value", `{"type":"length_measure","value":10000}`},
		{"a unit in doubt", inch + metre + property("LENGTH_MEASURE(2.)"),
			"property_value", `{"type":"numeric_measure","value":2}`},
		{"a temperature", celsius + "#20=THERMODYNAMIC_TEMPERATURE_MEASURE_WITH_UNIT(THERMODYNAMIC_TEMPERATURE_MEASURE(20.),#8);" +
			"#99=SURFACE_TREATMENT_THERMAL(1,'t',$,$,$,#20,$,$);", "initial_temperature", `293.15`},
	})
}

func TestSomeValuesNeedNoUnit(t *testing.T) {
	const odd = "#30=CONTEXT_DEPENDENT_UNIT($,'each');"
	property := func(value string) string {
		return odd + "#20=MEASURE_WITH_UNIT(" + value + ",#30);#99=ITEM_PROPERTY('p',$,#20);"
	}
	slope := func(unit string) string {
		return "#20=RATIO_MEASURE_WITH_UNIT(RATIO_MEASURE(14.),#30);#30=" + unit + ";" +
			"#99=FASTENER_SIMPLE_WASHER_TAPERED(1,'w',$,$,$,$,$,$,$,$,#20);"
	}
	checkValues(t, "", []valueCase{
		{"a text", property("DESCRIPTIVE_MEASURE('Page 4')"), "property_value.value", `"Page 4"`},
		{"a count", property("COUNT_MEASURE(37.)"), "property_value", `{"type":"count_measure","value":37}`},
		{"a ratio of any name", slope("(CONTEXT_DEPENDENT_UNIT('slope')NAMED_UNIT($)RATIO_UNIT())"), "taper", `14`},
		{"a ratio without a name", slope("RATIO_UNIT($)"), "taper", `14`},
		{"per cent", slope("(CONTEXT_DEPENDENT_UNIT('PERCENT')NAMED_UNIT($)RATIO_UNIT())"), "taper", `0.14`},
		{"one beside a unit made from its own", converted("FOOT", "0.3048") + listing("", "#5") +
			"#21=CARTESIAN_POINT('',(2.,0.));#22=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#30);" +
			"#99=AXIS2_PLACEMENT_2D('',#21,$);", "location", `[2000,0]`},
		{"an unlisted point", inch + metre + listing("", "#5") +
			"#20=CARTESIAN_POINT('',(2.,0.));#99=AXIS2_PLACEMENT_2D('',#20,$);", "location", `[2000,0]`},
	})
}

func TestMaterialValues(t *testing.T) {
	const (
		modulus   = "#99=MATERIAL_ELASTICITY('e',0.3,2.E8,0.,$);"
		density   = "#99=MATERIAL_MASS_DENSITY('d',7850.);"
		expansion = "#99=MATERIAL_THERMAL_EXPANSION('t',1.2E-5);"
		ksi       = "#9=(CONTEXT_DEPENDENT_UNIT('KSI')NAMED_UNIT($)PRESSURE_UNIT());"
	)
	checkValues(t, "", []valueCase{
		{"kN/m²", kilonewton + metre + listing("#99", "#4,#5") + modulus, "young_modulus", `200000`},
		{"zero is unset", kilonewton + metre + listing("#99", "#4,#5") + modulus, "shear_modulus", ``},
		{"no unit", modulus, "young_modulus", ``},
		{"kg/m³", kilogram + metre + listing("#99", "#6,#5") + density, "mass_density", `7.85e-6`},
		{"metric, so per kelvin", megapascal + listing("#99", "#7") + expansion, "thermal_expansion_coeff", `1.2e-5`},
		{"not metric", ksi + listing("#99", "#9") + expansion, "thermal_expansion_coeff", ``},
	})
	checkValues(t, "--unit temperature=F", []valueCase{{"per °F", expansion, "thermal_expansion_coeff", `2.16e-5`}})
}

func TestAUnitIsNeverGuessed(t *testing.T) {
	cubit := "#9=(CONTEXT_DEPENDENT_UNIT('CUBIT')LENGTH_UNIT()NAMED_UNIT($));" + offset("#9")
	unlisted := inch + metre + "#20=CARTESIAN_POINT('',(2.,0.));#99=AXIS2_PLACEMENT_2D('',#20,$);"
	for data, want := range map[string]string{cubit: "--unit 'CUBIT=457.2mm'", unlisted: "--unit length=mm"} {
		if result := toolrun.Try(file("", "", data), "cis2ifc"); !strings.Contains(result.Messages, want) {
			t.Errorf("got %q, want %q", result.Messages, want)
		}
	}
	checkValues(t, "--unit cubit=450mm --unit length=ft", []valueCase{
		{"a supplied name", cubit, "x_eccentricity", `900`},
		{"a supplied length", unlisted, "location", `[609.6,0]`},
	})
}
