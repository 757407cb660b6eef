// Package verify translates test models in the test's own process, and judges the IFC against expected values:
//
//	verify.Shapes(t, func(m *testmodel.Model) {
//		m.Show("bar", m.Bar(m.Rectangle(200, 100, 5), 3000, 0), 6e7).In(0, -50, -100, 3000, 50, 100)
//	})
//
// It links every stage, so a stage's tests import it from their external test package.
package verify

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
)

// Schemas lists the values of --schema.
var Schemas = []string{"IFC2X3", "IFC4", "IFC4X3"}

// Write returns a fixture's text in a style, and what is expected of its parts.
func Write(t testing.TB, fixture testmodel.Fixture, style cis2file.Style) (string, []*testmodel.Expected) {
	t.Helper()
	text, expected, err := fixture.Write(style)
	if err != nil {
		t.Fatal(err)
	}
	return string(text), expected
}

// Source returns the CIS/2 text of a model, in millimetres and newtons, and what is expected of its parts.
func Source(t testing.TB, build func(*testmodel.Model)) (string, []*testmodel.Expected) {
	t.Helper()
	return Write(t, testmodel.Fixture{Name: "test", Build: build}, cis2file.Style{})
}

// Translate runs cis2ifc, which must succeed, and reads its output back. A flag may come with its value.
func Translate(t testing.TB, source string, flags ...string) *readback.File {
	t.Helper()
	return readback.Read(t, toolrun.Through(t, source, "cis2ifc "+strings.Join(flags, " ")))
}

// Shapes writes a model, translates it, and checks all that it expects of its parts.
func Shapes(t testing.TB, build func(*testmodel.Model), flags ...string) *readback.File {
	t.Helper()
	source, expected := Source(t, build)
	file := Translate(t, source, flags...)
	Parts(t, file, expected)
	return file
}
