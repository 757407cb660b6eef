// These tests translate small models and read the IFC back, to judge where products stand and how they are joined.
package geometry_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

type (
	model = testmodel.Model
	attrs = cis2file.A
	list  = cis2file.L
	ref   = cis2file.Ref
)

var (
	v  = geom.V
	at = testmodel.At
)

// translate writes a model in inches, so that a length in the wrong unit shows. It checks what the model expects of
// its parts, and returns the IFC and the messages.
func translate(t *testing.T, build func(*model), flags ...string) (file *readback.File, messages string) {
	t.Helper()
	source, expected := verify.Write(t, testmodel.Fixture{Name: "test", Build: build}, cis2file.Style{Inches: true})
	run := toolrun.Try(source, "cis2ifc "+strings.Join(flags, " "))
	if run.Status != 0 {
		t.Fatal(run.Messages)
	}
	file = readback.Read(t, run.Out)
	verify.Parts(t, file, expected)
	return file, run.Messages
}

func wantNames(t *testing.T, what string, objects []readback.Value, want ...string) {
	t.Helper()
	var got []string
	for _, object := range objects {
		got = append(got, object.Name())
	}
	if !slices.Equal(got, want) {
		t.Errorf("%s are %q, want %q", what, got, want)
	}
}

func wantMessages(t *testing.T, messages string, want ...string) {
	t.Helper()
	for _, words := range want {
		if !strings.Contains(messages, words) {
			t.Errorf("no message has %q:\n%s", words, messages)
		}
	}
}
