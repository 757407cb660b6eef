package units

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

// The factors are those of NIST Special Publication 811, to its seven digits.
func TestNamesAndAmounts(t *testing.T) {
	for text, want := range map[string]Unit{
		"INCH":        {0.0254, Length, 0},
		"feet":        {0.3048, Length, 0},
		"457.2mm":     {0.4572, Length, 0},
		"SQUARE_FEET": {0.09290304, Dimension{Length: 2}, 0},
		"cubic yards": {0.7645549, Dimension{Length: 3}, 0},
		"in^4":        {4.162314e-7, Dimension{Length: 4}, 0},
		"mm6":         {1e-18, Dimension{Length: 6}, 0},
		"lb/ft":       {1.488164, Dimension{Length: -1, Mass: 1}, 0},
		"KIP":         {4448.222, Force, 0},
		"KILONEWTONS": {1000, Force, 0},
		"kN":          {1000, Force, 0},
		"KSI":         {6.894757e6, Pressure, 0},
		"psf":         {47.88026, Pressure, 0},
		"MPa":         {1e6, Pressure, 0},
		"slug":        {14.59390, Mass, 0},
		"DEGREE":      {0.01745329, Dimension{}, 0},
	} {
		got, err := Parse(text)
		got, _ = got.As(want.Dimension)
		if err != nil || got.Dimension != want.Dimension || math.Abs(got.Factor/want.Factor-1) > 5e-7 {
			t.Errorf("%s is %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestUnknownUnitsAreNotGuessed(t *testing.T) {
	for _, text := range []string{"CUBIT", "KILOFT", "m/s/s", "m/cubit", "", "12", "0mm", "-3mm", "1e999mm"} {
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

func TestSystemsAreCoherent(t *testing.T) {
	inches := SystemFor(0.0254)
	for dimension, want := range map[Dimension]float64{Force: 4.448222, Pressure: 6894.757, Density: 27679.90} {
		if got := inches.Factor(dimension); math.Abs(got/want-1) > 5e-7 {
			t.Errorf("the unit of %v is %v, want %v", dimension, got, want)
		}
	}
	if !inches.Imperial() || math.Abs(inches.MM()*25.4-1) > 1e-12 {
		t.Errorf("the set for inches is %+v", inches)
	}
	if other := SystemFor(0.01); other.LengthName != "mm" || other.Imperial() {
		t.Errorf("the set for centimetres is %+v", other)
	}
}

func TestRoundingKeepsWholeNumbers(t *testing.T) {
	for value, want := range map[float64]float64{123456: 123456, 1234.56: 1230, 0.0012351: 0.00124} {
		if got := Round(value, 3); got != want {
			t.Errorf("%v gives %v, want %v", value, got, want)
		}
	}
}

// strconv spells the exact value, so it is the judge of the fast path.
func TestRoundingAgreesWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		digits := 1 + random.IntN(15)
		size := math.Pow10(random.IntN(30) - 15)
		nearAHalf := (math.Floor(random.Float64()*math.Pow10(digits)) + 0.5) * size
		for _, value := range []float64{random.NormFloat64() * size, nearAHalf, math.Nextafter(size, 0)} {
			want, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
			if got := Round(value, digits); got != want && value != math.Trunc(value) {
				t.Fatalf("%v to %d digits is %v, want %v", value, digits, got, want)
			}
		}
	}
}

func TestConversionLeavesNoNoise(t *testing.T) {
	millimetres, _ := SystemNamed("mm")
	inch, _ := Named("in")
	if got := Convert(12, millimetres.Scale(inch)); got != 304.8 {
		t.Errorf("12 in is %v mm", got)
	}
}
