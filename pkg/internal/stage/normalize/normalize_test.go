package normalize_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/tidwall/gjson"
)

// Units for the cases, which number their own instances from 20 and ask about #99.
const (
	millimetre = "#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));"
	inch       = "#2=(CONTEXT_DEPENDENT_UNIT('INCH')LENGTH_UNIT()NAMED_UNIT($));"
	degree     = "#3=(CONTEXT_DEPENDENT_UNIT('DEGREE')NAMED_UNIT($)PLANE_ANGLE_UNIT());"
	kilonewton = "#4=(FORCE_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.NEWTON.));"
	metre      = "#5=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));"
	kilogram   = "#6=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));"
	megapascal = "#7=(NAMED_UNIT(*)PRESSURE_UNIT()SI_UNIT(.MEGA.,.PASCAL.));"
	celsius    = "#8=(NAMED_UNIT(*)SI_UNIT($,.DEGREE_CELSIUS.)THERMODYNAMIC_TEMPERATURE_UNIT());"
)

// listing is a representation that gives units to items.
func listing(items, units string) string {
	return "#10=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((" + units + "))" +
		"REPRESENTATION_CONTEXT('',''));#11=REPRESENTATION('',(" + items + "),#10);"
}

func file(stamp, system, data string) string {
	return "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');" +
		"FILE_NAME('File','" + stamp + "',(''),(''),'','" + system + "','');" +
		"FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));ENDSEC;DATA;" + data + "ENDSEC;END-ISO-10303-21;"
}

// normalized returns the records of a file as a JSON list.
func normalized(t *testing.T, source, flags string) gjson.Result {
	t.Helper()
	out := toolrun.Through(t, source, "step2json | cis2-normalize "+flags)
	return gjson.Parse("[" + strings.ReplaceAll(strings.TrimSpace(out), "\n", ",") + "]")
}

// agree compares JSON, with numbers to nine digits.
func agree(got, want gjson.Result) bool {
	if want.Type == gjson.Number {
		return got.Type == gjson.Number && math.Abs(got.Num-want.Num) <= 1e-9*math.Abs(want.Num)+1e-12
	}
	if !want.IsArray() {
		return got.Raw == want.Raw
	}
	for n, member := range want.Array() {
		if len(got.Array()) != len(want.Array()) || !agree(got.Array()[n], member) {
			return false
		}
	}
	return got.IsArray()
}

// valueCase says what an attribute of #99 becomes, in millimetres. A want of "" is an attribute that is left out.
type valueCase struct{ name, data, path, want string }

func checkValues(t *testing.T, flags string, cases []valueCase) {
	t.Helper()
	for _, c := range cases {
		records := normalized(t, file("", "", c.data), "--units mm "+flags)
		if got := records.Get("#(id==99).attrs." + c.path); !agree(got, gjson.Parse(c.want)) {
			t.Errorf("%s: %s is %s, want %s\n%s", c.name, c.path, got.Raw, c.want, records.Get("#.message"))
		}
	}
}

func TestPlainValues(t *testing.T) {
	const support = "#99=BOUNDARY_CONDITION_LOGICAL('  Foot         A  1 ','$',.T.,.F.,.U.,.TRUE.,.FALSE.,'no');"
	checkValues(t, "", []valueCase{
		{"padding is folded", support, "boundary_condition_name", `"Foot A  1"`},
		{"a quoted dollar", support, "boundary_condition_description", ``},
		{"true", support, "bc_x_displacement_free", `true`},
		{"false", support, "bc_y_displacement_free", `false`},
		{"unknown", support, "bc_z_displacement_free", `"UNKNOWN"`},
		{"true in full", support, "bc_x_rotation_free", `true`},
		{"false in full", support, "bc_y_rotation_free", `false`},
		{"a bad logical is not unset", support, "bc_z_rotation_free.invalid", `"the value is not a logical"`},
		{"an enumeration", "#99=MANAGED_DATA_DELETED(.DELETED.);", "data_status", `"deleted"`},
		{"a bad one", "#99=MANAGED_DATA_DELETED(.GONE.);", "data_status.invalid", `"GONE is not a value of data_status_type"`},
		{"a missing instance", "#99=PLANE('',#7);", "position.invalid", `"#7 is missing"`},
		{"a gap in a list", "#99=POLYLINE('',($));", "points.invalid", `"a member of the list is not given"`},
		{"typed text", "#99=ITEM_PROPERTY('p',$,DESCRIPTIVE_MEASURE('$'));", "property_value",
			`{"type":"descriptive_measure","value":""}`},
	})
}

func TestPoints(t *testing.T) {
	located := func(point string) string {
		return inch + degree + millimetre + "#20=" + point + ";#99=AXIS2_PLACEMENT_3D('',#20,$,$);" + listing("#99", "#2,#3")
	}
	checkValues(t, "", []valueCase{
		{"listed through its user", located("CARTESIAN_POINT('',(1.,-2.,0.))"), "location", `[25.4,-50.8,0]`},
		{"cylindrical", located("CYLINDRICAL_POINT('',*,10.,30.,2.)"), "location", `[219.970452561,127,50.8]`},
		{"spherical", located("SPHERICAL_POINT('',*,10.,30.,90.)"), "location", `[0,127,219.970452561]`},
		{"too long", located("CARTESIAN_POINT('',(1.,2.,3.,4.))"), "location.invalid", `"#20 has 4 coordinates"`},
		{"the file's only unit", inch + "#20=CARTESIAN_POINT('',(2.,0.));#99=AXIS2_PLACEMENT_2D('',#20,$);",
			"location", `[50.8,0]`},
	})
}

func TestParametersOfCurvesAndPlanes(t *testing.T) {
	shapes := inch + degree + "#20=CARTESIAN_POINT('',(1.,0.,0.));#21=AXIS2_PLACEMENT_3D('',#20,$,$);" +
		"#22=CIRCLE('',#21,2.);#23=POLYLINE('',(#20,#20));#24=PLANE('',#21);" + listing("#99", "#2,#3")
	trimmed := shapes + "#99=TRIMMED_CURVE('',#22,(PARAMETER_VALUE(90.)),(PARAMETER_VALUE(5.),#20),.T.,.PARAMETER.);"
	checkValues(t, "", []valueCase{
		{"a circle's is an angle", shapes + "#99=POINT_ON_CURVE('',#22,180.);", "point_parameter", `3.14159265359`},
		{"a polyline's is a count", shapes + "#99=POINT_ON_CURVE('',#23,0.5);", "point_parameter", `0.5`},
		{"a plane's is a length", shapes + "#99=POINT_ON_SURFACE('',#24,2.,3.);", "point_parameter_v", `76.2`},
		{"a trim by angle", trimmed, "trim_1.0.value", `1.57079632679`},
		{"a point is preferred", trimmed, "trim_2", `[[25.4,0,0]]`},
	})
}

func TestTheHeader(t *testing.T) {
	named := "#4=BUILDING(1,'Shed',$,$,$,$);#30=PROJECT(1,'Quay B',$);#7=PROJECT(1,'Quay A',$);"
	for _, c := range []struct{ stamp, data, flags, path, want string }{
		{"16-2014-7T20:29:15+8:00", "", "", "time", `"2014-07-16T20:29:15+08:00"`},
		{"2020-02-03", "", "", "time", `"2020-02-03T00:00:00Z"`},
		{"2020-02-03 T04:05:06.7-0330", "", "", "time", `"2020-02-03T04:05:06-03:30"`},
		{"2020/2/3 04:05:06", "", "", "time", `"2020-02-03T04:05:06Z"`},
		{"Mon Feb  3 04:05:06 2020", "", "", "time", `"2020-02-03T04:05:06Z"`},
		{"Tuesday", "", "", "time", ``},
		{"", named, "", "project", `"Quay A"`},
		{"", named, "--project Mine", "project", `"Mine"`},
		{"", "", "", "project", `"File"`},
		{"", named, "", "max_id", `30`},
		{"", "", "--up y", "up", `"y"`},
		{"", "", "", "up", ``},
		{"", inch, "", "units", `{"length":"in","force":"lbf","mass":"lb"}`},
		{"", inch + metre + listing("", "#5"), "", "units.length", `"m"`},
		{"", inch + metre + "#20=POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(1.),#2);", "", "units.length", `"in"`},
		{"", inch + metre, "--unit length=ft", "units.length", `"ft"`},
	} {
		if got := normalized(t, file(c.stamp, "", c.data), c.flags).Get("0." + c.path); got.Raw != c.want {
			t.Errorf("%+v gives %s", c, got.Raw)
		}
	}
}

func TestSAP2000EndForcesAreTurned(t *testing.T) {
	data := kilonewton + "#20=FORCE_MEASURE_WITH_UNIT(FORCE_MEASURE(2.),#4);" +
		"#21=FORCE_MEASURE_WITH_UNIT(FORCE_MEASURE(-3.),#4);#99=REACTION_FORCE(#20,#20,#21,$,$,$);" +
		"#22=ANALYSIS_RESULT_ELEMENT_NODE('r',$,$,$,#99);"
	for system, want := range map[string]string{"SAP2000 14": `[2000,3000,2000]`, "Another": `[2000,2000,-3000]`} {
		forces := normalized(t, file("", system, data), "").Get("#(id==99).attrs")
		if got := forces.Get("[reaction_force_fx,reaction_force_fy,reaction_force_fz]"); got.Raw != want {
			t.Errorf("%s: got %s, want %s", system, got.Raw, want)
		}
	}
}

func TestAnIncrementalExportDrawsAWarning(t *testing.T) {
	records := normalized(t, file("", "", "#9=MANAGED_DATA_DELETED(.DELETED.);"), "")
	if got := records.Get(`#(code=="incremental").[level,src]`).Raw; got != `["warning",9]` {
		t.Errorf("got %s", got)
	}
}

func TestOnlyAnInlinedPointIsFolded(t *testing.T) {
	data := metre + "#20=CARTESIAN_POINT('',(2.,0.));#21=CARTESIAN_POINT('',(3.,0.));#22=AXIS2_PLACEMENT_2D('',#20,$);"
	tally := normalized(t, file("", "", data+listing("#20,#21", "#5")), "").Get(`#(type=="@account").types.cartesian_point`)
	if got := tally.Get("[folded,left_out]").Raw; got != "[1,1]" {
		t.Errorf("folded and left out: %s", got)
	}
}

func TestWhatOnlyTextSays(t *testing.T) {
	const id = "b5d5f30c-0a2e-4138-a912-bee715f7e4d4"
	twice := "#20=PROJECT(1,'A',$);#21=PROJECT(2,'B',$);#22=MANAGED_DATA_ITEM('" + id + "',$,#20,(),.T.);"
	checkValues(t, "", []valueCase{
		{"a weld's size", "#99=JOINT_SYSTEM_WELDED(1,'w','1-3/16 Fillet 5 long',$,$);", "weld_size", `30.1625`},
		{"no size", "#99=JOINT_SYSTEM_WELDED(1,'w','Fillet',$,$);", "weld_size", ``},
		{"yield", "#99=MATERIAL_STRENGTH('Fy',0.);", "limit", `"yield"`},
		{"ultimate", "#99=MATERIAL_STRENGTH('FU',0.);", "limit", `"ultimate"`},
		{"another strength", "#99=MATERIAL_STRENGTH('Bearing',0.);", "limit", ``},
		{"one item's GUID twice", twice + "#99=MANAGED_DATA_ITEM('" + id + "',$,#20,(),.T.);", "instance_id", `"` + id + `"`},
		{"another item's GUID", twice + "#99=MANAGED_DATA_ITEM('" + id + "',$,#21,(),.T.);", "instance_id", ``},
	})
}

func TestAnAmbiguousTimeIsNoted(t *testing.T) {
	for stamp, want := range map[string]bool{"02/03/2020": true, "2020-02-03": false, "": false} {
		if got := normalized(t, file(stamp, "", ""), "").Get(`#(code=="time-unread")`).Exists(); got != want {
			t.Errorf("%q is noted: %v", stamp, got)
		}
	}
}

func TestANumberThatIsNoneIsInvalid(t *testing.T) {
	const point = "#20=CARTESIAN_POINT('',(0.,-1.#IND,0.));#99=VERTEX_POINT('',#20);"
	checkValues(t, "", []valueCase{
		{"a coordinate", point, "vertex_geometry.invalid", `"#20 has a coordinate that is not a finite number"`},
		{"a plain real", "#99=MATERIAL_ELASTICITY('',nan,$,$,$);", "poisson_ratio.invalid", `"a number is not finite"`},
	})
}
