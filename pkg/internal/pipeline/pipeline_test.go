package pipeline_test

import (
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/tidwall/gjson"
)

func fixture(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../../testdata/" + name + ".stp")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// insertBefore puts text before a mark that must be there.
func insertBefore(t *testing.T, whole, mark, text string) string {
	t.Helper()
	if !strings.Contains(whole, mark) {
		t.Fatalf("there is no %q", mark)
	}
	return strings.Replace(whole, mark, text+mark, 1)
}

func TestSameBytesByEveryRoute(t *testing.T) {
	source := fixture(t, "demo")
	want := toolrun.Through(t, source, "step2json | cis2-normalize | map-geometry | map-analysis | json2step")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 8} {
		runtime.GOMAXPROCS(cores)
		if toolrun.Through(t, source, "cis2ifc") != want {
			t.Errorf("cis2ifc differs on %d cores", cores)
		}
	}
	for _, route := range []string{"step2json | json2step", "step2json --names | json2step"} {
		if toolrun.Through(t, want, route) != want {
			t.Errorf("%s changes an IFC file", route)
		}
		if toolrun.Through(t, source, route+" | cis2ifc") != want {
			t.Errorf("%s changes a CIS/2 file", route)
		}
	}
}

// In cis2ifc the mappers share one loaded model, where as programs each loads its own.
func TestSharingAModelChangesNothing(t *testing.T) {
	for _, name := range []string{"design", "analysis", "engineering", "data", "unapplied"} {
		mapped := toolrun.Through(t, fixture(t, name), "step2json | cis2-normalize | map-geometry | map-analysis")
		apart := toolrun.Try(mapped, "json2step --quiet --report -")
		together := toolrun.Try(fixture(t, name), "cis2ifc --quiet --report -")
		if together.Out != apart.Out || together.Messages != apart.Messages || !strings.Contains(apart.Messages, "notes") {
			t.Errorf("%s: the IFC or the report differs; the reports are\n%s\n%s", name, together.Messages, apart.Messages)
		}
	}
}

func TestMappersWorkAloneAndInEitherOrder(t *testing.T) {
	type counts struct{ projects, assemblies, members, links int }
	normalized := toolrun.Through(t, fixture(t, "demo"), "step2json | cis2-normalize")
	for mappers, want := range map[string]counts{
		"map-geometry":                {projects: 1, assemblies: 11},
		"map-analysis":                {projects: 1, members: 12},
		"map-geometry | map-analysis": {projects: 1, assemblies: 11, members: 12, links: 8},
		"map-analysis | map-geometry": {projects: 1, assemblies: 11, members: 12, links: 8},
	} {
		file := toolrun.Through(t, normalized, mappers+" | json2step")
		count := func(entity string) int { return strings.Count(file, "="+entity+"(") }
		got := counts{
			projects:   count("IFCPROJECT"),
			assemblies: count("IFCELEMENTASSEMBLY"),
			members:    count("IFCSTRUCTURALCURVEMEMBER"),
			links:      count("IFCRELASSIGNSTOPRODUCT"),
		}
		if got != want {
			t.Errorf("%s: %+v, want %+v", mappers, got, want)
		}
		if count("IFCMATERIALPROFILESETUSAGE") == 0 {
			t.Errorf("%s: no member has a profile", mappers)
		}
	}
}

func TestJSON2StepNamesTheRecordAndAttributeAtFault(t *testing.T) {
	const storey = `{"id":90000,"type":"IfcBuildingStorey","attrs":{"GlobalId":"2rrVCC2Yv1EAaIlkSLz_JK",`
	mapped := toolrun.Through(t, fixture(t, "design"), "step2json | cis2-normalize | map-geometry")
	for attribute, want := range map[string]string{
		`"Colour":1`:                      "Colour",
		`"GlobalId":null`:                 "GlobalId",
		`"Elevation":"high"`:              "Elevation",
		`"CompositionType":"WHOLE"`:       "CompositionType",
		`"ObjectPlacement":{"ref":99999}`: "#99999",
		`"ObjectPlacement":{"ref":90000}`: "ObjectPlacement",
	} {
		got := toolrun.Try(insertBefore(t, mapped, `{"type":"@end"}`, storey+attribute+"}}\n"), "json2step")
		if got.Status != command.ExitFailed || strings.Contains(got.Out, "END-ISO") {
			t.Errorf("%s is accepted, with status %d", attribute, got.Status)
		}
		if !strings.Contains(got.Messages, "#90000") || !strings.Contains(got.Messages, want) {
			t.Errorf("%s: the message lacks #90000 or %s: %s", attribute, want, got.Messages)
		}
	}
}

func TestTheReportAccountsForEveryInstance(t *testing.T) {
	known := fixture(t, "design")
	source := insertBefore(t, known, "ENDSEC;\nEND", "#9000=CLOTHOID('',$,2.);\n#9001=MADE_UP(1);\n")
	report := gjson.Parse(toolrun.Try(source, "cis2ifc --quiet --report -").Messages)
	totals := report.Get("totals")
	used := totals.Get("translated").Int() + totals.Get("folded").Int()
	if want := len(regexp.MustCompile(`#\d+=`).FindAllString(known, -1)); int(used) != want {
		t.Errorf("%d instances are used, want %d", used, want)
	}
	if leftOut := totals.Get("left_out").Int(); leftOut != 2 {
		t.Errorf("%d instances are left out, want the two that were added", leftOut)
	}
	if reason := report.Get("source.clothoid.reason").Str; !strings.Contains(reason, "spirals") {
		t.Errorf("the clothoid is left out because %q", reason)
	}
}
