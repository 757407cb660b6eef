package compare_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/diff"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// exportOf reads a model that is written in a style, and normalized with some flags.
func exportOf(t *testing.T, build func(*testmodel.Model), style cis2file.Style, flags string) *compare.Export {
	t.Helper()
	source, _ := verify.Write(t, testmodel.Fixture{Name: "model", Build: build}, style)
	return read(t, toolrun.Through(t, source, "step2json | cis2-normalize "+flags))
}

func read(t *testing.T, stream string) *compare.Export {
	t.Helper()
	export, err := diff.Read(strings.NewReader(stream), physical.Options{}, &note.Log{})
	if err != nil {
		t.Fatal(err)
	}
	return export
}

// spelled returns a change such as "moved part B1/p1: moved 40 mm".
func spelled(change compare.Change) string {
	item := change.Latest()
	name := strings.TrimPrefix(item.Assembly+item.Case+"/"+item.Mark, "/")
	return string(change.Kind) + " " + string(item.Object) + " " + name + ": " + strings.Join(change.What, "; ")
}

func TestOtherUnitsNumbersAndProjectAreNoChange(t *testing.T) {
	for _, fixture := range testmodel.All {
		if testing.Short() && fixture.Name != "demo" && fixture.Name != "analysis" {
			continue
		}
		t.Run(fixture.Name, func(t *testing.T) {
			older := exportOf(t, fixture.Build, cis2file.Style{}, "--units m")
			newer := exportOf(t, fixture.Build, cis2file.Style{Inches: true, First: 7000, Step: 3}, "--project B")
			for _, change := range compare.Changes(older, newer) {
				// CIS/2 gives a warping spring no length, so it is read as another spring in each unit.
				if text := spelled(change); !strings.HasSuffix(text, ": spring warping +2440.0%") {
					t.Error(text)
				}
			}
		})
	}
}

// A damaged model has parts without bodies, members without sections and so on. It is still the same as itself.
func TestDamagedModels(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads each model many times")
	}
	const oneIn = 23
	for _, name := range []string{"demo", "fasteners", "analysis", "engineering"} {
		source, _ := verify.Write(t, testmodel.Named(name), cis2file.Style{})
		stream := toolrun.Through(t, source, "step2json | cis2-normalize")
		whole := read(t, stream)
		for offset := 0; offset < oneIn; offset += 4 {
			var damaged strings.Builder
			for n, line := range strings.SplitAfter(stream, "\n") {
				if n%oneIn != offset || strings.Contains(line, `"type":"@`) {
					damaged.WriteString(line)
				}
			}
			export := read(t, damaged.String())
			if changes := compare.Changes(export, read(t, damaged.String())); len(changes) > 0 {
				t.Errorf("%s differs from itself: %s", name, spelled(changes[0]))
			}
			if len(compare.Changes(whole, export)) == 0 {
				t.Errorf("%s has lost one line in %d from %d on, and has no changes", name, oneIn, offset)
			}
			toolrun.Through(t, damaged.String(), "json2csv")
		}
	}
}
