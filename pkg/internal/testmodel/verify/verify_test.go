package verify

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// This is the example of docs/testing.md.
func TestANotchedGirder(t *testing.T) {
	Shapes(t, func(m *testmodel.Model) {
		notch := m.EndCut("notch", "top", "start", cis2file.A{"notch_length": 150, "notch_depth": 60})
		volume := 1200*testmodel.GirderArea - 150.0*(200*16+44*10)
		m.Cut("notched", m.Bar(m.Girder(8), 1200, 0), volume, testmodel.On(notch, geom.World)).
			AirAt(145, 0, -55).SteelAt(155, 0, -55)
	}, "--schema IFC2X3")
}

// recorder is a test that keeps its errors.
type recorder struct {
	testing.TB
	errors []string
}

func (r *recorder) Errorf(format string, args ...any) {
	r.errors = append(r.errors, fmt.Sprintf(format, args...))
}

func TestEachWrongExpectationIsAnError(t *testing.T) {
	r := &recorder{TB: t}
	file := Shapes(r, func(m *testmodel.Model) {
		m.Show("bar", m.Bar(m.Rectangle(200, 100, 5), 1000, 0), 2.001e7).
			As("IfcColumn").In(0, -50, -100, 1000.1, 50, 100).SteelAt(500, 51, 0).AirAt(500, 49, 0)
	})
	Facts(r, file, That("IfcBeam", "bar", "property Length", 1001), That("IfcBeam", "bar", "Name", nil))
	wants := []string{"want IfcColumn", "the volume", "NetVolume", "box", "has air", "has steel", "Length", "Name"}
	if len(r.errors) != len(wants) {
		t.Fatalf("the errors are %q", r.errors)
	}
	for n, want := range wants {
		if !strings.Contains(r.errors[n], want) {
			t.Errorf("the error is %q, want one with %q", r.errors[n], want)
		}
	}
}
