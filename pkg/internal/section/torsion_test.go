package section_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// The rolled sections have the values that their makers and EN 10210 list, in cm⁴, and the others those of theory.
func TestTorsionConstantsMatchTheTables(t *testing.T) {
	rolled := func(kind section.Kind, depth, width, web, flange, radius float64) section.Shape {
		return section.Shape{Kind: kind, Depth: depth, Width: width, Web: web, Flange: flange, RootRadius: radius}
	}
	unequal := rolled(section.AsymmetricI, 300, 150, 7.1, 10.7, 15)
	unequal.Bottom = section.Flange{Width: 250, Thickness: 10.7, RootRadius: 15}
	box := rolled(section.Box, 200, 100, 8, 0, 8)
	box.EdgeRadius = 12
	lipped := rolled(section.LippedC, 200, 70, 2, 0, 0)
	lipped.Lip = 20
	for name, c := range map[string]struct {
		shape        section.Shape
		want, within float64
	}{
		"IPE 300":         {rolled(section.I, 300, 150, 7.1, 10.7, 15), 19.9, 0.005},
		"UC 305x305x283":  {rolled(section.I, 365.3, 322.2, 26.8, 44.1, 15.2), 2030, 0.005},
		"a wider flange":  {unequal, 19.9 + 100*10.7*10.7*10.7/3e4, 0.005},
		"half an IPE 300": {rolled(section.T, 150, 150, 7.1, 10.7, 15), 19.9 / 2, 0.005},
		"PFC 300x100x46":  {rolled(section.Channel, 300, 100, 9, 16.5, 15), 36.8, 0.005},
		"L 100x100x10":    {rolled(section.Angle, 100, 100, 10, 0, 12), 6.97, 0.02},
		"RHS 200x100x8":   {box, 1804, 0.001},
		"a lipped C":      {lipped, 372 * 8 / 3e4, 1e-9},
		"a tube":          {rolled(section.Pipe, 100, 100, 10, 0, 0), math.Pi * (625 - 256) / 2, 1e-9},
		"a rod":           {rolled(section.Round, 40, 40, 0, 0, 0), math.Pi * 8, 1e-9},
		"a square":        {rolled(section.Flat, 10, 10, 0, 0, 0), 0.1406, 0.002},
		"a flat":          {rolled(section.Flat, 20, 60, 0, 0, 0), 0.2633 * 6 * 8, 0.002},
	} {
		if got := c.shape.Torsion() / 1e4; !(math.Abs(got/c.want-1) <= c.within) {
			t.Errorf("%s has %.5g, want %.5g", name, got, c.want)
		}
	}
}
