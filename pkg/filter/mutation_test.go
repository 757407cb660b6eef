package filter

import (
	"flag"
	"fmt"
	"iter"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/tidwall/gjson"
	"github.com/tidwall/sjson"
)

var exhaustive = flag.Bool("exhaustive", false, "mutate every instance, not only the first of each entity, and write each mutant in every schema")

// arguments returns the path of each argument of a raw record.
func arguments(record gjson.Result) (paths []string) {
	isComplex := strings.Contains(record.Get("type").Str, "+")
	for n, argument := range record.Get("args").Array() {
		if !isComplex {
			paths = append(paths, fmt.Sprint("args.", n))
			continue
		}
		for k := range argument.Array() {
			paths = append(paths, fmt.Sprint("args.", n, ".", k))
		}
	}
	return paths
}

// mutants yields a raw stream with one attribute unset, of a wrong type, or referring to nothing or to its own instance.
func mutants(stream string) iter.Seq2[string, string] {
	return func(yield func(change, mutant string) bool) {
		seen := map[string]bool{}
		for line := range strings.Lines(stream) {
			record := gjson.Parse(line)
			if seen[record.Get("type").Str] && !*exhaustive {
				continue
			}
			seen[record.Get("type").Str] = true
			for _, path := range arguments(record) {
				old, wrong := record.Get(path), `"text"`
				if old.Type == gjson.String {
					wrong = "-1.5"
				}
				values := []string{"null", wrong, `{"ref":999999}`}
				if old.Get("ref").Exists() {
					values = append(values, `{"ref":`+record.Get("id").Raw+`}`)
				}
				for _, value := range values {
					if edited, _ := sjson.SetRaw(line, path, value); edited != line && !yield(edited, strings.Replace(stream, line, edited, 1)) {
						return
					}
				}
			}
		}
	}
}

// survive fails if a mapper gives up, or writes what json2step's check of the schema refuses. Only
// cis2-normalize may refuse a model, since it does not guess units.
func survive(raw, flags string) error {
	result := try(raw, "cis2-normalize")
	if result.status == exitFailed && strings.Contains(result.messages, "error") {
		return nil
	}
	for _, command := range []string{"map-geometry " + flags, "map-analysis", "json2step"} {
		if result = try(result.out, command); result.status != exitDone {
			return fmt.Errorf("%s: %s", command, result.messages)
		}
	}
	return nil
}

func TestNoMutationBreaksTheTranslation(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture) {
		count := 0
		for change, mutant := range mutants(through(t, fixture(t, f.Name), "step2json")) {
			if count++; testing.Short() && count%10 != 0 {
				continue
			}
			for n, schema := range schemas {
				if *exhaustive || n == count%len(schemas) {
					if err := survive(mutant, "--segments 8 --schema "+schema); err != nil {
						t.Errorf("%s%v", change, err)
					}
				}
			}
		}
		t.Log(count, "mutants")
	})
}
