package filter

import (
	"bytes"
	"io"
	"runtime/debug"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
)

// BenchmarkStages is for profiling one stage at a time; `make bench` measures the whole against its peers.
func BenchmarkStages(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(gcPercent))
	for name, write := range map[string]func(io.Writer, int64) error{"plant": testmodel.Plant, "stadium": testmodel.Stadium} {
		b.Run(name, func(b *testing.B) {
			var source bytes.Buffer
			if err := write(&source, 20e6); err != nil {
				b.Fatal(err)
			}
			input := source.Bytes()
			for _, tool := range []string{"step2json", "cis2-normalize", "map-geometry", "map-analysis", "json2step"} {
				b.Run(tool, func(b *testing.B) {
					b.SetBytes(int64(len(input)))
					b.ReportAllocs()
					for b.Loop() {
						run(tool, []string{"--quiet"}, bytes.NewReader(input), io.Discard, io.Discard)
					}
				})
				var output bytes.Buffer
				run(tool, []string{"--quiet"}, bytes.NewReader(input), &output, io.Discard)
				input = output.Bytes()
			}
		})
	}
}
