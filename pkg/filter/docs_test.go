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

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
)

func TestDocsListEveryFlag(t *testing.T) {
	commands := content(t, root+"docs/commands.md")
	flagInHelp := regexp.MustCompile(`(?m)^   (--[a-z-]+)`)
	for _, tool := range toolbox.All() {
		flags := flagInHelp.FindAllStringSubmatch(toolrun.Through(t, "", tool.Name+" --help"), -1)
		if len(flags) <= len(tool.Flags) {
			t.Errorf("only %d flags are found in the help of %s", len(flags), tool.Name)
		}
		for _, flag := range flags {
			if !strings.Contains(commands, "`"+flag[1]) {
				t.Errorf("docs/commands.md lacks %s", flag[1])
			}
		}
	}
}

func TestDocsListEveryNoteCode(t *testing.T) {
	notes := content(t, root+"docs/notes.md")
	source := content(t, root+"pkg/internal/report/note/codes.go")
	codes := regexp.MustCompile(`Code\{"(.*)", (\w+)\}`).FindAllStringSubmatch(source, -1)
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
	t           *testing.T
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
	w.checkPrograms()
	w.save("frame.stp", fixture(t, "demo"))
	return w
}

func (w workbench) build(source string) {
	out, err := exec.Command("go", "build", "-buildvcs=false", "-o", w.bin+"/", source).CombinedOutput()
	if err != nil {
		w.t.Fatalf("%v\n%s", err, out)
	}
}

// checkPrograms makes sure that each built program is the tool that it is named for.
func (w workbench) checkPrograms() {
	for _, tool := range toolbox.All() {
		if got := w.shell(tool.Name + " --version"); !strings.HasPrefix(got, tool.Name+" version ") {
			w.t.Errorf("%s --version prints %q", tool.Name, got)
		}
	}
}

func (w workbench) save(name, text string) string {
	path := filepath.Join(w.folder, name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		w.t.Fatal(err)
	}
	return path
}

// shell returns what a script prints on both streams.
func (w workbench) shell(script string) string {
	command := exec.Command("sh", "-ec", script)
	command.Dir = w.folder
	command.Env = []string{"PATH=" + w.bin + ":" + os.Getenv("PATH")}
	out, err := command.CombinedOutput()
	if err != nil {
		w.t.Errorf("%s%v\n%s", script, err, out)
	}
	return string(out)
}

func TestRecipes(t *testing.T) {
	if testing.Short() {
		t.Skip("this builds every tool")
	}
	w := newWorkbench(t, "jq", "make")
	printed, compared := "", 0
	recipes := content(t, root+"docs/recipes.md")
	programs := regexp.MustCompile("This one, `(.*?)`").FindAllStringSubmatch(recipes, -1)
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(recipes, -1) {
		language, text := block[1], block[2]
		switch language {
		case "make":
			w.save("Makefile", text)
		case "go":
			w.build(w.save(programs[0][1]+".go", text))
			programs = programs[1:]
		case "sh":
			printed = w.shell(text)
		case "text":
			compared++
			if !slices.Equal(strings.Fields(printed), strings.Fields(text)) {
				t.Errorf("a recipe prints\n%swhere the docs have\n%s", printed, text)
			}
		}
	}
	if want := strings.Count(recipes, "\n## "); compared != want {
		t.Errorf("%d of %d recipes are compared", compared, want)
	}
}
