package filter

import (
	"os"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

const root = "../../"

// TestMain collects garbage less often. The tests' heaps are small, so it would run all the time.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	m.Run()
}

func content(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func fixture(t testing.TB, name string) string { return content(t, root+"testdata/"+name+".stp") }

// changed replaces text that must be there.
func changed(t testing.TB, text, old, replacement string) string {
	t.Helper()
	if !strings.Contains(text, old) {
		t.Fatalf("there is no %q to replace", old)
	}
	return strings.ReplaceAll(text, old, replacement)
}

// eachFixture runs a test on every fixture, side by side. turn counts them, so that they can take turns at variants.
func eachFixture(t *testing.T, test func(t *testing.T, f testmodel.Fixture, turn int)) {
	t.Parallel()
	for turn, f := range testmodel.All {
		t.Run(f.Name, func(t *testing.T) {
			if f.Slow && testing.Short() {
				t.Skip("the fixture is slow")
			}
			t.Parallel()
			test(t, f, turn)
		})
	}
}

// eachSchema runs a test with each --schema flag.
func eachSchema(t *testing.T, test func(t *testing.T, flag string)) {
	t.Parallel()
	for _, schema := range verify.Schemas {
		t.Run(schema, func(t *testing.T) { test(t, "--schema "+schema) })
	}
}

// variants returns all of a list, or with -short the one whose turn it is.
func variants[T any](all []T, turn int) []T {
	if testing.Short() {
		return []T{all[turn%len(all)]}
	}
	return all
}
