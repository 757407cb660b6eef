package tool_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/filter"
	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain lets this test binary stand in for every tool, so the scripts run real processes without a build.
func TestMain(m *testing.M) {
	programs := map[string]func(){"filter-main": runFirstArgument}
	for _, tool := range toolbox.All() {
		programs[tool.Name] = func() { filter.Main(tool.Name) }
	}
	testscript.Main(m, programs)
}

// runFirstArgument is a user's program that hands any name to filter.Main.
func runFirstArgument() {
	os.Args = os.Args[1:]
	filter.Main(os.Args[0])
}

// TestScripts runs testdata/script. With UPDATE_SCRIPTS=1 it rewrites the files that a failing cmp compares with.
func TestScripts(t *testing.T) {
	testdata, err := filepath.Abs("../../testdata")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:                 filepath.Join(testdata, "script"),
		RequireExplicitExec: true,
		RequireUniqueNames:  true,
		UpdateScripts:       os.Getenv("UPDATE_SCRIPTS") != "",
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "says": says},
		Setup: func(env *testscript.Env) error {
			env.Setenv("TESTDATA", testdata)
			env.Setenv("GORACE", "atexit_sleep_ms=0") // Under -race each process would idle a second at its end.
			return nil
		},
	})
}

// exits is exec for a program that must end with exactly this status.
func exits(script *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		script.Fatalf("usage: exits STATUS PROGRAM [ARGUMENT...]")
	}
	status := 0
	err := script.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		script.Fatalf("the status is %d, want %s", status, args[0])
	}
}

// says checks that the last program printed exactly this line on standard error.
func says(script *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 1 {
		script.Fatalf("usage: says LINE")
	}
	if !slices.Contains(strings.Split(script.ReadFile("stderr"), "\n"), args[0]) {
		script.Fatalf("standard error lacks the line %q", args[0])
	}
}
