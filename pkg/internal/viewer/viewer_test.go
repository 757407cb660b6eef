package viewer

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

func TestTheModulesJoinIntoOneScript(t *testing.T) {
	script := Script()
	for _, barred := range []string{"\nimport ", "\nexport ", "</script", "<!--"} {
		if strings.Contains(script, barred) {
			t.Errorf("the script has %q", barred)
		}
	}
	declared := map[string]bool{}
	declaration := regexp.MustCompile(`(?m)^(?:const|let|class|function) (\w+)(?: =|\(| \{|;)`)
	for _, match := range declaration.FindAllStringSubmatch(script, -1) {
		if declared[match[1]] {
			t.Errorf("two modules declare %s", match[1])
		}
		declared[match[1]] = true
	}
	if !declared["mount"] {
		t.Error("no module declares mount")
	}
}

func TestValuesAreSpelledWithTheirUnits(t *testing.T) {
	feet, _ := units.SystemNamed("ft")
	for want, p := range map[string]steel.Property{
		"L, F and M":       steel.Words("", "L, F and M"),
		"true":             steel.Flag("", true),
		"30°":              steel.Measured("", steel.PlaneAngleMeasure, math.Pi/6),
		"0.333333 lbf·ft":  steel.Measured("", steel.TorqueMeasure, 1.0/3),
		"490 lb/ft³":       steel.Measured("", steel.MassDensityMeasure, 490),
		"1.2e-05 /K":       steel.Measured("", steel.ThermalExpansionCoefficientMeasure, 12e-6),
		"0, -2.5, 1234 ft": {Measure: steel.LengthMeasure, List: []float64{0, -2.5, 1234}},
	} {
		if got := spell(p, feet); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
