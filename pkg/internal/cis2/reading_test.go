package cis2_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

type given = cis2file.A

var xyz = geom.V

// reading writes and normalizes a model, and returns it with the instances that build names.
func reading(t *testing.T, build func(*testmodel.Model) []cis2file.Ref) (*cis2.Model, []store.Instance) {
	t.Helper()
	var refs []cis2file.Ref
	source, _ := verify.Source(t, func(m *testmodel.Model) { refs = build(m) })
	reader, err := cis2.Open(strings.NewReader(toolrun.Through(t, source, "step2json | cis2-normalize")))
	if err != nil {
		t.Fatal(err)
	}
	model, err := cis2.Load(reader, cis2.Loading{Wanted: func(*store.Kind) bool { return true }}, &note.Log{})
	if err != nil {
		t.Fatal(err)
	}
	instances := make([]store.Instance, len(refs))
	for n, ref := range refs {
		instances[n] = model.Store.ByID(int64(ref))
	}
	return model, instances
}

// wantFault checks that a read fails with some words or, if they are empty, that it does not fail.
func wantFault(t *testing.T, model *cis2.Model, words string, read func()) {
	t.Helper()
	err := model.Store.Try(read)
	if words == "" && err != nil || words != "" && (err == nil || !strings.Contains(err.Error(), words)) {
		t.Errorf("the fault is %v, want %q", err, words)
	}
}
