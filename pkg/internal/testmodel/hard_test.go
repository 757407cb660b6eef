package testmodel_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestHardPartsAreWholeAndWithoutAWarning(t *testing.T) {
	// Each is just large enough to be cut and faceted as a large one is.
	counts := map[string]int{"spiral": 110, "arcs": 3, "drilled-arcs": 4, "drilled-spiral": 3, "castellated": 20}
	inShort := map[string]bool{"arcs": true, "plate": true}
	for _, part := range testmodel.HardParts {
		t.Run(part.Name, func(t *testing.T) {
			if testing.Short() && !inShort[part.Name] {
				t.Skip("it takes some tenths of a second")
			}
			count, listed := counts[part.Name]
			if !listed {
				count = 68
			}
			source, expected := verify.Write(t, part.Sized(count), cis2file.Style{})
			verify.Parts(t, verify.Translate(t, source, "--strict --geometry brep"), expected)
		})
	}
}

func TestPipesAreSweptDisks(t *testing.T) {
	var parts []*testmodel.Expected
	file := verify.Shapes(t, func(m *testmodel.Model) {
		bar := m.Section("_circle", "Bar", 5, cis2file.A{"external_radius": 15})
		corners := m.Polyline(geom.Vec{}, geom.V(700, 0, 0), geom.V(700, 400, 0), geom.V(700, 400, 300))
		parts = append(parts, m.Show("corners", m.Curved(bar, corners, 1400), 1400*testmodel.Disc(15)).
			Rounded().In(0, -15, -15, 715, 415, 300).SteelAt(713, -13, 0).AirAt(712, -12, 12))

		tube := m.Section("_circle_hollow", "Tube", 5, cis2file.A{"external_radius": 20, "wall_thickness": 3})
		bend := m.Arc(testmodel.At(0, 200, 0), 200, 1.5*math.Pi, 2*math.Pi)
		axis := m.Chain("composite_curve", m.Polyline(geom.V(-500, 0, 0), geom.Vec{}), bend)
		length := 500 + 100*math.Pi
		area := testmodel.Disc(20) - testmodel.Disc(17)
		parts = append(parts, m.Show("bend", m.Curved(tube, axis, length), length*area).
			Rounded().In(-500, -20, -20, 220, 200, 20).SteelAt(200, 199, 18).AirAt(200, 199, 16))
	})
	for _, part := range parts {
		if items := file.ByID(int64(part.ID)).Body().Items; len(items) != 1 || !items[0].Is("IfcSweptDiskSolid") {
			t.Errorf("%s is %v, want a swept disk", part.Name, items)
		}
	}
}

func TestRepeatedCopiesHaveTheirOwnPlacesAndLengths(t *testing.T) {
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		assembly := m.Assembly("A", "", testmodel.At(10, 20, 30), m.Root)
		m.Locate("#7", m.Bar(m.Rectangle(200, 100, 5), 3000, 0), testmodel.At(1, 2, 3), assembly, true)
	})
	var repeated strings.Builder
	if err := testmodel.Repeat(&repeated, source, int64(3*len(source))); err != nil {
		t.Fatal(err)
	}
	bars := readback.Read(t, toolrun.Through(t, repeated.String(), "cis2ifc --strict")).All("IfcBeam")
	if len(bars) < 3 {
		t.Fatalf("there are %d bars, want 3 or more", len(bars))
	}
	for n, bar := range bars {
		box := bar.Body().Box(geom.World)
		start := geom.V(11+1000*float64(n), 22-50, 33-100)
		size := geom.V(3000+0.3*float64(n), 100, 200)
		if box.Min.Distance(start) > 1e-3 || box.Size().Distance(size) > 1e-3 || bar.Get("Name").Text() != "#7" {
			t.Errorf("copy %d is %v, in %v; want it %v from %v", n, bar, box, size, start)
		}
	}
}

func BenchmarkHardParts(b *testing.B) {
	for _, part := range testmodel.HardParts {
		source, _ := verify.Write(b, part.Sized(part.Usual), cis2file.Style{})
		for _, form := range []string{"parametric", "brep"} {
			b.Run(part.Name+"/"+form, func(b *testing.B) {
				for b.Loop() {
					toolrun.Through(b, source, "cis2ifc --strict --geometry "+form)
				}
			})
		}
	}
}
