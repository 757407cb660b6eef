package tool_test

import (
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
)

const internal = "github.com/cis2ifc/cis2ifc/pkg/internal/"

// sharedByMappers is the one folder among the stages that is no stage itself.
const sharedByMappers = "mapper"

// imports returns all that each package of a pattern imports, directly or not, by the package's last name.
func imports(t *testing.T, pattern string) map[string][]string {
	t.Helper()
	const format = `{{.ImportPath}} {{join .Deps " "}}`
	listing, err := exec.Command("go", "list", "-buildvcs=false", "-f", format, pattern).Output()
	if err != nil {
		t.Fatalf("go list %s: %v", pattern, err)
	}
	found := map[string][]string{}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		found[path.Base(paths[0])] = paths[1:]
	}
	return found
}

// stagesAmong returns the names of the stages that packages belong to, in the packages' order.
func stagesAmong(packages []string) []string {
	var stages []string
	for _, importPath := range packages {
		if rest, isStage := strings.CutPrefix(importPath, internal+"stage/"); isStage {
			stage, _, _ := strings.Cut(rest, "/")
			if stage != sharedByMappers {
				stages = append(stages, stage)
			}
		}
	}
	return slices.Compact(stages)
}

func TestAProgramLinksOnlyItsStages(t *testing.T) {
	want := map[string]string{
		"cis2ifc":        "analysis check decode encode geometry list normalize view",
		"step2json":      "decode",
		"cis2-normalize": "normalize",
		"cis2-check":     "check",
		"map-geometry":   "geometry",
		"map-analysis":   "analysis",
		"json2step":      "encode",
		"cis2-diff":      "decode diff normalize",
		"json2csv":       "list",
		"json2gltf":      "view",
		"json2html":      "view",
	}
	programs := imports(t, "../../cmd/...")
	for program, packages := range programs {
		if got := strings.Join(stagesAmong(packages), " "); got != want[program] {
			t.Errorf("%s links the stages %q, want %q", program, got, want[program])
		}
		if program != "cis2ifc" && slices.Contains(packages, "github.com/xuri/excelize/v2") {
			t.Errorf("%s writes no workbook, but links excelize", program)
		}
		if _, err := toolbox.Find(program); err != nil {
			t.Errorf("filter.Main does not know %s", program)
		}
	}
	if tools := toolbox.All(); len(programs) != len(tools) {
		t.Errorf("there are %d programs for %d tools", len(programs), len(tools))
	}
}
