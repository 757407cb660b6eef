package filter

import (
	"flag"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/rogpeppe/go-internal/diff"
)

var update = flag.Bool("update", false, "rewrite the snapshots, and remove those that are unused")

const snapshotFolder = root + "testdata/snapshots/"

// snapshots holds what makes each file of snapshotFolder. A snapshot shows that output changed, not that it is right.
var snapshots = map[string]func(*testing.T) string{
	"beam-IFC2X3.txt":       listingOf(detailedBeam, "--schema IFC2X3"),
	"beam-IFC4.txt":         listingOf(detailedBeam, "--schema IFC4"),
	"cantilever-IFC2X3.txt": listingOf(cantilever, "--schema IFC2X3"),
	"cantilever-IFC4X3.txt": listingOf(cantilever, "--schema IFC4X3 --units in"),
	"messages.txt":          messagesOfFixtures,
}

func detailedBeam(m *testmodel.Model) {
	assembly := m.Assembly("B1", "beam", testmodel.At(0, 0, 3000), m.Root)
	beam := m.Locate("b1", m.Bar(m.Girder(8), 2000, m.Steel("S355", 7850)), geom.World, assembly, true)
	m.Feature(m.EndCut("notch", "top", "start", cis2file.A{"notch_length": 150, "notch_depth": 60}), geom.World, beam)
	web := testmodel.Axes(geom.V(50, 5, -200), geom.Z, geom.V(0, -1, 0))
	m.Feature(m.Holes("circular", 10, cis2file.A{"hole_radius": 11}), web, beam)
	m.Joint("Bolt", m.Bolts(20, 60, geom.Vec{}), web, assembly)
}

func cantilever(m *testmodel.Model) {
	frame := m.Model("Cantilever", "space_frame")
	element := m.Element(frame, "E1", m.Girder(10), m.Steel("S355", 0), geom.Z)
	m.End(element, 1, m.Node(frame, "root", geom.Vec{}, m.Support("FFFFFF")), nil)
	m.End(element, 2, m.Node(frame, "tip", geom.V(2540, 0, 0), 0), cis2file.A{"fixity": m.Release("FFFFTT")})
	dead := m.Case("dead", "_permanent", "dead")
	m.Load("element", "distributed_curve_line", "ramp", dead, element, m.Spread(0, 1270, geom.Vec{}, geom.V(0, 0, -4)))
	m.Combination("ULS", frame, cis2file.Term{Factor: 1.35, Case: dead})
}

// listingOf gives the messages and the IFC of a model.
func listingOf(build func(*testmodel.Model), flags string) func(*testing.T) string {
	return func(t *testing.T) string {
		source, _ := verify.Source(t, build)
		result := toolrun.Try(source, "cis2ifc "+flags)
		return result.Messages + "\n" + readback.Read(t, result.Out).Listing()
	}
}

func messagesOfFixtures(t *testing.T) string {
	var text strings.Builder
	for _, f := range testmodel.All {
		text.WriteString("-- " + f.Name + " --\n" + toolrun.Try(fixture(t, f.Name), "cis2ifc").Messages)
	}
	return text.String()
}

func TestSnapshots(t *testing.T) {
	t.Parallel()
	for _, name := range slices.Sorted(maps.Keys(snapshots)) {
		t.Run(name, func(t *testing.T) {
			got := []byte(snapshots[name](t))
			if *update {
				if err := os.WriteFile(snapshotFolder+name, got, 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if changes := diff.Diff(name, []byte(content(t, snapshotFolder+name)), "now", got); changes != nil {
				t.Errorf("%s\nIf this is meant, run: go test ./pkg/filter -run Snapshot -update", changes)
			}
		})
	}
}

func TestEverySnapshotIsUsed(t *testing.T) {
	files, err := os.ReadDir(snapshotFolder)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		switch {
		case snapshots[file.Name()] != nil:
		case *update:
			if err := os.Remove(snapshotFolder + file.Name()); err != nil {
				t.Error(err)
			}
		default:
			t.Errorf("no test makes %s; -update removes it", file.Name())
		}
	}
}

func TestRenumberingChangesNoListing(t *testing.T) {
	t.Parallel()
	listing := func(style cis2file.Style) string {
		source, _ := verify.Write(t, testmodel.Fixture{Name: "beam", Build: detailedBeam}, style)
		return verify.Translate(t, source).Listing()
	}
	first, renumbered := listing(cis2file.Style{}), listing(cis2file.Style{First: 700, Step: 3})
	if changes := diff.Diff("first", []byte(first), "renumbered", []byte(renumbered)); changes != nil {
		t.Errorf("%s", changes)
	}
}
