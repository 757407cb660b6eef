package units

import (
	"math"
	"testing"
)

// The factors are those of NIST Special Publication 811, to its seven digits.
func TestNamesAndAmounts(t *testing.T) {
	for text, want := range map[string]Unit{
		"INCH": {0.0254, Length, 0}, "feet": {0.3048, Length, 0}, "457.2mm": {0.4572, Length, 0}, "SQUARE_FEET": {0.09290304, Dimension{Length: 2}, 0},
		"KIP": {4448.222, Force, 0}, "KILONEWTONS": {1000, Force, 0}, "kN": {1000, Force, 0}, "KSI": {6.894757e6, Pressure, 0}, "MPa": {1e6, Pressure, 0},
		"DEGREE": {0.01745329, Dimension{}, 0},
	} {
		got, err := Parse(text)
		got, _ = got.As(want.Dimension)
		if err != nil || got.Dimension != want.Dimension || math.Abs(got.Factor/want.Factor-1) > 5e-7 {
			t.Errorf("%s is %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestUnknownUnitsAreNotGuessed(t *testing.T) {
	for _, text := range []string{"CUBIT", "", "12", "0mm", "-3mm", "1e999mm"} {
		if got, err := Parse(text); err == nil {
			t.Errorf("%q is taken as %v", text, got)
		}
	}
}

func TestPoundsServeAsMassOrForce(t *testing.T) {
	pounds, _ := Named("POUNDS")
	for dimension, want := range map[Dimension]float64{Mass: 0.4535924, Force: 4.448222} {
		if got, ok := pounds.As(dimension); !ok || math.Abs(got.Factor/want-1) > 5e-7 {
			t.Errorf("as %v: %v, %v; want %v", dimension, got, ok, want)
		}
	}
	if _, ok := pounds.As(Length); ok {
		t.Error("pounds are taken as a length")
	}
}

func TestConversionLeavesNoNoise(t *testing.T) {
	millimetres, _ := SystemNamed("mm")
	inch, _ := Named("in")
	if got := Convert(12, millimetres.Scale(inch)); got != 304.8 {
		t.Errorf("12 in is %v mm", got)
	}
}
