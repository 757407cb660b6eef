package filter

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/tidwall/gjson"
	"github.com/tidwall/sjson"
)

var exhaustive = flag.Bool("exhaustive", false, "try every mutation of every instance, in every schema")

// How many mutations of each fixture are tried, evenly spread, unless the test is exhaustive.
const mutationsTried, mutationsTriedShort = 20, 4

// mutation gives one argument of one line of a raw stream another value.
type mutation struct{ line, path, value string }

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

// mutationsOf makes each attribute in turn unset, of a wrong type, or a reference to nothing or to its own instance.
func mutationsOf(line string) (mutations []mutation) {
	record := gjson.Parse(line)
	for _, path := range arguments(record) {
		old, wrongType := record.Get(path), `"text"`
		if old.Type == gjson.String {
			wrongType = "-1.5"
		}
		values := []string{"null", wrongType, `{"ref":999999}`}
		if old.Get("ref").Exists() {
			values = append(values, `{"ref":`+record.Get("id").Raw+`}`)
		}
		for _, value := range values {
			if value != old.Raw {
				mutations = append(mutations, mutation{line, path, value})
			}
		}
	}
	return mutations
}

// chosenMutations returns a sample of those of each entity's first instance, or all if the test is exhaustive.
func chosenMutations(stream string) []mutation {
	var all []mutation
	seen := map[string]bool{}
	for line := range strings.Lines(stream) {
		entity := gjson.Get(line, "type").Str
		if !seen[entity] || *exhaustive {
			all = append(all, mutationsOf(line)...)
		}
		seen[entity] = true
	}
	count := mutationsTried
	if testing.Short() {
		count = mutationsTriedShort
	}
	if *exhaustive || len(all) <= count {
		return all
	}
	sample := make([]mutation, count)
	for n := range sample {
		sample[n] = all[(2*n+1)*len(all)/(2*count)]
	}
	return sample
}

// survive fails if a mapper gives up, or writes what json2step's check of the schema refuses. Only
// cis2-normalize may refuse a model, since it does not guess units.
func survive(raw, flags string) error {
	result := toolrun.Try(raw, "cis2-normalize")
	if result.Status == command.ExitFailed && strings.Contains(result.Messages, "error") {
		return nil
	}
	for _, stage := range []string{"map-geometry " + flags, "map-analysis", "json2step"} {
		result = toolrun.Try(result.Out, stage)
		if result.Status != command.ExitDone {
			return fmt.Errorf("%s: %s", stage, result.Messages)
		}
	}
	return nil
}

func TestNoMutationBreaksTheTranslation(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture, _ int) {
		stream := toolrun.Through(t, fixture(t, f.Name), "step2json")
		for turn, m := range chosenMutations(stream) {
			edited, err := sjson.SetRaw(m.line, m.path, m.value)
			if err != nil {
				t.Fatal(err)
			}
			for n, schema := range verify.Schemas {
				if !*exhaustive && n != turn%len(verify.Schemas) {
					continue
				}
				mutant := strings.Replace(stream, m.line, edited, 1)
				if err := survive(mutant, "--segments 8 --schema "+schema); err != nil {
					t.Errorf("%s%v", edited, err)
				}
			}
		}
	})
}
