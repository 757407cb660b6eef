package filter

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

var (
	anyReal      = regexp.MustCompile(`[(,](-?\d+\.[\dE+-]*)`)
	anyReference = regexp.MustCompile(`[(,](#\d+)`)
	anyValue     = regexp.MustCompile(`[(,]([^(),;]+)`)
)

// replaceOne replaces a match's group, chosen at random.
func replaceOne(source string, pattern *regexp.Regexp, random *rand.Rand, value string) string {
	from := random.IntN(len(source))
	if at := pattern.FindStringSubmatchIndex(source[from:]); at != nil {
		return source[:from+at[2]] + value + source[from+at[3]:]
	}
	return source
}

// FuzzTranslation changes values in a fixture. Whole files as inputs would spend the time on syntax errors.
func FuzzTranslation(f *testing.F) {
	var sources []string
	for n, model := range testmodel.All {
		sources = append(sources, fixture(f, model.Name))
		f.Add(uint8(n), uint8(n), uint64(n), 100*float64(n), "$")
	}
	f.Fuzz(func(t *testing.T, which, mode uint8, seed uint64, number float64, text string) {
		source, random := sources[int(which)%len(sources)], rand.New(rand.NewPCG(seed, 0))
		for range 1 + random.IntN(6) {
			size := []float64{number, -number, 0, 1e-4, 0.02, 1, 16, 200, 1e9, 1e300}[random.IntN(10)]
			source = replaceOne(source, anyReal, random, strconv.FormatFloat(size, 'E', 8, 64))
			source = replaceOne(source, anyReference, random, fmt.Sprint("#", 1+random.IntN(len(source)/60)))
		}
		raw := toolrun.Try(replaceOne(source, anyValue, random, text), "step2json --keep-going")
		if raw.Status != command.ExitDone {
			return
		}
		schema, form := verify.Schemas[mode%3], []string{"parametric", "outline", "brep"}[mode/3%3]
		if err := survive(raw.Out, "--segments 8 --schema "+schema+" --geometry "+form); err != nil {
			t.Fatal(err)
		}
	})
}
