package filter

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// These are streams of the demo as format version 1 was released. They are never regenerated.
func TestStoredStreamsOpenWhole(t *testing.T) {
	t.Parallel()
	for name, rest := range map[string]string{
		"1-raw":        "cis2-normalize | map-geometry | map-analysis | json2step",
		"1-normalized": "map-geometry | map-analysis | json2step",
		"1-geometry":   "map-analysis | json2step",
		"1-analysis":   "map-geometry | json2step",
	} {
		file := readback.Read(t, toolrun.Through(t, content(t, root+"testdata/streams/"+name+".ndjson.gz"), rest))
		verify.Facts(t, file,
			that("IfcColumn", "c1", "GlobalId", "0w65aPcUY3rAfcQbxUhfcQ"),
			that("IfcColumn", "c1", "property Length", 2375),
			that(node, "Foot 1", "AppliedCondition.RotationalStiffnessZ", true),
			that("IfcStructuralLinearAction", "Floor", "AppliedLoad.LinearForceZ", -7),
		)
		counts := map[string]int{"IfcElementAssembly": 11, member: 12, "IfcRelAssignsToProduct": 8, "IfcProject": 1}
		for entity, want := range counts {
			if got := len(file.All(entity)); got != want {
				t.Errorf("%s: %d of %s, want %d", name, got, entity, want)
			}
		}
	}
}
