package filter

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
)

func TestDocsListEveryFlagAndNoteCode(t *testing.T) {
	commands, notes := content(t, root+"docs/commands.md"), content(t, root+"docs/notes.md")
	for _, tool := range toolbox.All() {
		for _, flag := range regexp.MustCompile(`(?m)^   (--[a-z-]+)`).FindAllStringSubmatch(try("", tool.Name+" --help").out, -1) {
			if !strings.Contains(commands, "`"+flag[1]) {
				t.Errorf("docs/commands.md lacks %s", flag[1])
			}
		}
	}
	codes := regexp.MustCompile(`Code\{"(.*)", (\w+)\}`).FindAllStringSubmatch(content(t, root+"pkg/internal/report/note/codes.go"), -1)
	for _, code := range codes {
		if row := "| `" + code[1] + "` | " + strings.ToLower(code[2]) + " |"; !strings.Contains(notes, row) {
			t.Errorf("docs/notes.md lacks %s", row)
		}
	}
	if listed := regexp.MustCompile("` \\| (warning|guess|info) ").FindAllString(notes, -1); len(listed) != len(codes) {
		t.Errorf("docs/notes.md lists %d codes of %d", len(listed), len(codes))
	}
}

// workbench is a folder with the built tools on PATH, and the demo as frame.stp.
type workbench struct {
	*testing.T
	folder, bin string
}

func newWorkbench(t *testing.T, needs ...string) workbench {
	for _, program := range append(needs, "sh") {
		if _, err := exec.LookPath(program); err != nil || runtime.GOOS == "windows" {
			t.Skipf("this needs Unix and %s", program)
		}
	}
	w := workbench{t, t.TempDir(), t.TempDir()}
	w.build(root + "cmd/...")
	w.save("frame.stp", fixture(t, "demo"))
	return w
}

func (w workbench) build(source string) {
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-o", w.bin+"/", source).CombinedOutput(); err != nil {
		w.Fatalf("%v\n%s", err, out)
	}
}

func (w workbench) save(name, text string) string {
	path := filepath.Join(w.folder, name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		w.Fatal(err)
	}
	return path
}

// shell returns what a script prints on both streams.
func (w workbench) shell(script string) string {
	command := exec.Command("sh", "-ec", script)
	command.Dir, command.Env = w.folder, []string{"PATH=" + w.bin + ":" + os.Getenv("PATH")}
	out, err := command.CombinedOutput()
	if err != nil {
		w.Errorf("%s%v\n%s", script, err, out)
	}
	return string(out)
}

func TestRecipes(t *testing.T) {
	w, printed, compared := newWorkbench(t, "jq", "make"), "", 0
	recipes := content(t, root+"docs/recipes.md")
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(recipes, -1) {
		switch language, text := block[1], block[2]; language {
		case "make":
			w.save("Makefile", text)
		case "go":
			w.build(w.save("prefix-marks.go", text))
		case "sh":
			printed = w.shell(text)
		case "text":
			if compared++; !slices.Equal(strings.Fields(printed), strings.Fields(text)) {
				t.Errorf("a recipe prints\n%swhere the docs have\n%s", printed, text)
			}
		}
	}
	if want := strings.Count(recipes, "\n## "); compared != want {
		t.Errorf("%d of %d recipes are compared", compared, want)
	}
}

func TestRealPipes(t *testing.T) {
	w := newWorkbench(t)
	if w.shell("step2json frame.stp | cis2-normalize | map-geometry | map-analysis | json2step -q") != through(t, fixture(t, "demo"), "cis2ifc") {
		t.Error("the pipeline and cis2ifc differ")
	}
	if got := w.shell("step2json frame.stp | cis2-normalize | map-geometry --geometry brep | head -c 9"); got != `{"type":"` {
		t.Errorf("head does not end the pipeline quietly: %s", got)
	}
}
