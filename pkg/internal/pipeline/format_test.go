package pipeline_test

import (
	"archive/zip"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
)

func TestAnIfczipHoldsTheIFCAndNoClock(t *testing.T) {
	source := fixture(t, "design")
	packed := strings.NewReader(toolrun.Through(t, source, "cis2ifc --to ifczip"))
	archive, err := zip.NewReader(packed, packed.Size())
	if err != nil {
		t.Fatal(err)
	}
	if len(archive.File) != 1 || archive.File[0].Modified.Year() != 1980 || archive.File[0].Method != zip.Deflate {
		t.Fatalf("the archive holds %d files, the first being %+v", len(archive.File), archive.File[0].FileHeader)
	}
	text, err := fs.ReadFile(archive, "model.ifc")
	if err != nil || string(text) != toolrun.Through(t, source, "cis2ifc") {
		t.Errorf("the packed file is not the plain one: %v", err)
	}
}

func TestProgressPassesEveryPhase(t *testing.T) {
	var steps []int
	named := map[int]bool{}
	listen := func(p command.Progress) {
		steps = append(steps, p.Step)
		named[p.Step] = p.Phase != ""
	}
	in := strings.NewReader(fixture(t, "design"))
	streams := command.Streams{In: in, Out: io.Discard, Messages: io.Discard, Progress: listen}
	if status := pipeline.Tool().Run([]string{"--to", "ifczip"}, streams); status != command.ExitDone {
		t.Fatalf("status %d", status)
	}
	if steps = slices.Compact(steps); !slices.Equal(steps, []int{1, 2, 3, 4, 5}) {
		t.Errorf("the steps are %v", steps)
	}
	for step, hasName := range named {
		if !hasName {
			t.Errorf("step %d has no name", step)
		}
	}
}
