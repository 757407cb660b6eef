package filter

import "testing"

// These are streams of the demo as format version 1 was released. They are never regenerated.
func TestStoredStreamsOpenWhole(t *testing.T) {
	for name, rest := range map[string]string{
		"1-raw":        "cis2-normalize | map-geometry | map-analysis | json2step",
		"1-normalized": "map-geometry | map-analysis | json2step",
		"1-geometry":   "map-analysis | json2step",
		"1-analysis":   "map-geometry | json2step",
	} {
		file := readIFC(t, through(t, content(t, root+"testdata/streams/"+name+".ndjson.gz"), rest))
		file.check(t,
			fact{"IfcColumn", "c1", "GlobalId", "0w65aPcUY3rAfcQbxUhfcQ"},
			fact{"IfcColumn", "c1", "property Length", 2375},
			fact{node, "Foot 1", "AppliedCondition.RotationalStiffnessZ", true},
			fact{"IfcStructuralLinearAction", "Floor", "AppliedLoad.LinearForceZ", -7},
		)
		got := [4]int{len(file.all("IfcElementAssembly")), len(file.all(member)), len(file.all("IfcRelAssignsToProduct")), len(file.all("IfcProject"))}
		if want := [4]int{11, 12, 8, 1}; got != want {
			t.Errorf("%s: %v assemblies, members, links and projects; want %v", name, got, want)
		}
	}
}
