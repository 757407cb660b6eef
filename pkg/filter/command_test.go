package filter

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
	"github.com/tidwall/gjson"
)

func TestWrongUsage(t *testing.T) {
	for _, command := range []string{
		"cis2ifc --nonsense", "cis2ifc a b", "cis2ifc --schema IFC5", "cis2ifc -o", "cis2ifc --omit nuts", "cis2ifc --segments 2", "cis2ifc --unit CUBIT",
		"step2json --encoding martian", "cis2ifc -o x.glb --report r.json", "json2step --completion dos",
	} {
		if got := try("", command); got.status != exitUsage || got.out != "" || !strings.Contains(got.messages, "--help") {
			t.Errorf("%s: %+v", command, got)
		}
	}
}

func TestEveryToolExplainsItself(t *testing.T) {
	for _, tool := range toolbox.All() {
		for flag, want := range map[string]string{"--help": tool.Examples[0], "--man": ".TH " + tool.Name, "--completion bash": "--strict", "--version": "1."} {
			if got := try("", tool.Name+" "+flag); got.status != exitDone || !strings.Contains(got.out, want) {
				t.Errorf("%s %s: %+v", tool.Name, flag, got)
			}
		}
	}
}

func TestOutputIsWholeOrAbsent(t *testing.T) {
	folder, source := t.TempDir(), fixture(t, "design")
	input, output := filepath.Join(folder, "in.stp"), filepath.Join(folder, "out.ifc")
	if err := errors.Join(os.WriteFile(input, []byte(source), 0o644), os.WriteFile(output, []byte("old"), 0o644)); err != nil {
		t.Fatal(err)
	}
	breaking := io.MultiReader(strings.NewReader(source[:5000]), iotest.ErrReader(errors.New("the disk is gone")))
	if toolbox.Run("cis2ifc", []string{"-o", output}, command.Streams{In: breaking, Out: io.Discard, Messages: io.Discard}) != exitFailed || try("", "cis2ifc", input, "-o", input).status != exitUsage {
		t.Error("a failure has the wrong status")
	}
	if entries, _ := os.ReadDir(folder); len(entries) != 2 || content(t, output) != "old" || content(t, input) != source {
		t.Errorf("a failure changes the folder: %v", entries)
	}
	if got := try("", "cis2ifc", input, "-q", "-o", output); got != (outcome{}) || content(t, output) != through(t, source, "cis2ifc") {
		t.Errorf("%+v", got)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestAFailedWriteFailsTheRun(t *testing.T) {
	var messages strings.Builder
	if toolbox.Run("cis2ifc", nil, command.Streams{In: strings.NewReader(fixture(t, "demo")), Out: fullDisk{}, Messages: &messages}) != exitFailed || !strings.Contains(messages.String(), "no space left") {
		t.Error(messages.String())
	}
}

func TestSameBytesByEveryRoute(t *testing.T) {
	source := fixture(t, "demo")
	want := through(t, source, "step2json | cis2-normalize | map-geometry | map-analysis | json2step")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 8} {
		if runtime.GOMAXPROCS(cores); through(t, source, "cis2ifc") != want {
			t.Errorf("cis2ifc differs on %d cores", cores)
		}
	}
	for _, route := range []string{"step2json | json2step", "step2json --names | json2step"} {
		if through(t, want, route) != want || through(t, source, route+" | cis2ifc") != want {
			t.Errorf("%s changes a file", route)
		}
	}
}

func TestMappersWorkAloneAndInEitherOrder(t *testing.T) {
	normalized := through(t, fixture(t, "demo"), "step2json | cis2-normalize")
	for mappers, want := range map[string][3]int{
		"map-geometry": {11, 0, 0}, "map-analysis": {0, 12, 0}, "map-geometry | map-analysis": {11, 12, 8}, "map-analysis | map-geometry": {11, 12, 8},
	} {
		file := readIFC(t, through(t, normalized, mappers+" | json2step"))
		got := [3]int{len(file.all("IfcElementAssembly")), len(file.all(member)), len(file.all("IfcRelAssignsToProduct"))}
		if got != want || len(file.all("IfcProject")) != 1 || len(file.all("IfcMaterialProfileSetUsage")) == 0 {
			t.Errorf("%s: %v assemblies, members and links; want %v", mappers, got, want)
		}
	}
}

func TestJSON2StepNamesTheRecordAndAttributeAtFault(t *testing.T) {
	mapped := through(t, fixture(t, "design"), "step2json | cis2-normalize | map-geometry")
	storey := func(attrs string) string {
		return `{"id":90000,"type":"IfcBuildingStorey","attrs":{"GlobalId":"` + managedGUID + `",` + attrs + "}}\n" + `{"type":"@end"}`
	}
	for attrs, want := range map[string]string{
		`"Colour":1`: "Colour", `"GlobalId":null`: "GlobalId", `"Elevation":"high"`: "Elevation", `"CompositionType":"WHOLE"`: "CompositionType",
		`"ObjectPlacement":{"ref":99999}`: "#99999", `"ObjectPlacement":{"ref":90000}`: "ObjectPlacement",
	} {
		got := try(changed(t, mapped, `{"type":"@end"}`, storey(attrs)), "json2step")
		if got.status != exitFailed || !strings.Contains(got.messages, "#90000") || !strings.Contains(got.messages, want) || strings.Contains(got.out, "END-ISO") {
			t.Errorf("%s: %s", attrs, got.messages)
		}
	}
}

func TestTheReportAccountsForEveryInstance(t *testing.T) {
	source := changed(t, fixture(t, "design"), "ENDSEC;\nEND", "#9000=ELLIPSE('',$,2.,1.);\n#9001=MADE_UP(1);\nENDSEC;\nEND")
	path := filepath.Join(t.TempDir(), "report.json")
	try(source, "cis2ifc --report", path)
	report := gjson.Parse(content(t, path))
	totals, instances := report.Get("totals"), len(regexp.MustCompile(`#\d+=`).FindAllString(source, -1))
	if int(totals.Get("translated").Int()+totals.Get("folded").Int()) != instances-2 || totals.Get("left_out").Int() != 2 || !strings.Contains(report.Get("source.ellipse.reason").Str, "curves") {
		t.Errorf("of %d instances: %s", instances, report.Get("[totals,source.ellipse]"))
	}
}
