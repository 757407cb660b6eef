package filter

import (
	"bytes"
	"io"
	"runtime/debug"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/toolbox"
)

// benchmarkBytes is a model's size: enough that starting up does not show in a profile.
const benchmarkBytes = 20e6

// BenchmarkStages is for profiling one stage at a time; `make bench` measures the whole against its peers.
func BenchmarkStages(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(command.DefaultGCPercent))
	models := map[string]func(io.Writer, int64) error{"plant": testmodel.Plant, "stadium": testmodel.Stadium}
	for name, write := range models {
		b.Run(name, func(b *testing.B) {
			var source bytes.Buffer
			if err := write(&source, benchmarkBytes); err != nil {
				b.Fatal(err)
			}
			input := source.Bytes()
			for _, tool := range []string{"step2json", "cis2-normalize", "map-geometry", "map-analysis", "json2step"} {
				b.Run(tool, func(b *testing.B) {
					b.SetBytes(int64(len(input)))
					b.ReportAllocs()
					for b.Loop() {
						runQuietly(b, tool, input, io.Discard)
					}
				})
				var output bytes.Buffer
				runQuietly(b, tool, input, &output)
				input = output.Bytes()
			}
		})
	}
}

func runQuietly(b *testing.B, name string, input []byte, out io.Writer) {
	var messages bytes.Buffer
	streams := command.Streams{In: bytes.NewReader(input), Out: out, Messages: &messages}
	if toolbox.Run(name, []string{"--quiet"}, streams) != command.ExitDone {
		b.Fatal(messages.String())
	}
}
