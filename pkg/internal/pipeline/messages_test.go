package pipeline_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// rack has assemblies R1 and R2, each with girders a1 of 1 m and a2 of 2 m. more can add to R2 and its a2.
func rack(t *testing.T, more func(m *testmodel.Model, assembly, part cis2file.Placed)) string {
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		section, grade := m.Girder(8), m.Steel("S355", 8000)
		m.Steel("Unused", 7000)
		var assembly, part cis2file.Placed
		for n, mark := range []string{"R1", "R2"} {
			assembly = m.Assembly(mark, "beam", testmodel.At(0, 0, 3000*float64(n)), m.Root)
			m.Locate("a1", m.Bar(section, 1000, grade), testmodel.At(0, 500, 0), assembly, false)
			part = m.Locate("a2", m.Bar(section, 2000, grade), geom.World, assembly, true)
		}
		if more != nil {
			more(m, assembly, part)
		}
	})
	return source
}

func says(t *testing.T, result toolrun.Result, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(result.Messages, want) {
			t.Errorf("%q is not in:\n%s", want, result.Messages)
		}
	}
}

func TestTheSummaryCountsAndWeighs(t *testing.T) {
	// 6 m of 10,080 mm² at 8,000 kg/m³ are 483.84 kg, or 1,066.7 lb.
	result := toolrun.Try(rack(t, nil), "cis2ifc")
	says(t, result, "is IFC4 in millimetres, with ", "2 assemblies", "the parts weigh 484 kg", "unused definitions")
	if strings.Contains(result.Messages, "left out") {
		t.Errorf("an unused material is called left out:\n%s", result.Messages)
	}
	says(t, toolrun.Try(rack(t, nil), "cis2ifc --units in"), "in inches", "weigh 1067 lb")
}

func TestAStaleWeightIsNotGiven(t *testing.T) {
	mapped := toolrun.Through(t, rack(t, nil), "step2json | cis2-normalize | map-geometry")
	var kept strings.Builder
	for line := range strings.Lines(mapped) {
		if !strings.Contains(line, `"Tag":"a1"`) {
			kept.WriteString(line)
		}
	}
	if result := toolrun.Try(kept.String(), "json2step --prune"); result.Status != 0 || strings.Contains(result.Messages, "weigh") {
		t.Errorf("status %d:\n%s", result.Status, result.Messages)
	}
}

func TestAWarningNamesThePartAndSaysWhatToDo(t *testing.T) {
	for code, add := range map[string]func(m *testmodel.Model, assembly, part cis2file.Placed){
		"cut-doubtful": func(m *testmodel.Model, _, part cis2file.Placed) {
			m.Feature(m.Holes("circular", 10, cis2file.A{"hole_radius": 11}, geom.Vec{}), testmodel.At(0, 900, 0), part)
		},
		"value-invalid": func(m *testmodel.Model, _, part cis2file.Placed) {
			m.Feature(m.Holes("circular", 10, cis2file.A{"hole_radius": cis2file.Raw("#9999")}, geom.Vec{}), geom.World, part)
		},
	} {
		result := toolrun.Try(rack(t, add), "cis2ifc --report -")
		says(t, result, "warning: a2 in R2 (#", "["+code+"]", "advice: ", `"mark": "a2"`, `"assembly": "R2"`)
	}
}

func TestUnknownSectionsCanBeFilledIn(t *testing.T) {
	source := rack(t, func(m *testmodel.Model, assembly, _ cis2file.Placed) {
		for n, name := range []string{"=OWN", "LATER"} {
			bar := m.Bar(m.Section("", name, 5, nil), 1000, m.Steel("S355", 8000))
			m.Locate("x", bar, testmodel.At(0, -500*float64(n+1), 0), assembly, false)
		}
	})
	path := filepath.Join(t.TempDir(), "own.csv")
	says(t, toolrun.Try(source, "cis2ifc --unknown-sections", path), "2 parts have no body; the others weigh 484 kg")
	table, _ := os.ReadFile(path)
	filled := strings.Replace(string(table), "\n'=OWN,,mm,,,,,", "\n'=OWN,FLAT,mm,100,50,50,50,", 1)
	if err := os.WriteFile(path, []byte(filled), 0o600); err != nil {
		t.Fatal(err)
	}
	says(t, toolrun.Try(source, "cis2ifc --sections", path), "1 part has no body; the others weigh 524 kg")
}

func TestOnlyKeepsMarksWithTheirGUIDs(t *testing.T) {
	source := rack(t, nil)
	whole := toolrun.Through(t, source, "cis2ifc")
	for marks, want := range map[string]string{"R2": "242 kg", "a1": "161 kg", "R1,a1": "323 kg"} {
		says(t, toolrun.Try(source, "cis2ifc --only "+marks), "weigh "+want)
	}
	for _, element := range verify.Translate(t, source, "--only R2").All("IfcElement") {
		if guid := element.Get("GlobalId").Text(); !strings.Contains(whole, guid) {
			t.Errorf("%s is not in the whole model", guid)
		}
	}
	result := toolrun.Try(source, "cis2ifc --only R1,r2")
	says(t, result, `the mark "r2"`)
	if result.Status != command.ExitFailed || strings.Contains(result.Out, "END-ISO") {
		t.Errorf("a missing mark gives status %d", result.Status)
	}
}
