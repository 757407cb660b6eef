package section

import (
	"math"
	"testing"
)

func TestOutlinesHaveThePublishedAreas(t *testing.T) {
	for name, want := range map[string]float64{
		"IPE300": 5381, "HEB200": 7808, "IPN200": 3340, "UPN200": 3220, "L80x80x8": 1227, "CHS114.3x5": 1717,
	} {
		shape, err := resolve(name).Entry.Shape.Fitted(1e-3)
		if got := shape.Outline().Area(); err != nil || math.Abs(got/want-1) > 0.004 {
			t.Errorf("%s has %v mm², %v; want %v", name, got, err, want)
		}
	}
}

// plain is 200 deep and 100 wide, with a web of 10 and flanges of 20.
func plain(kind Kind) Shape {
	return Shape{
		Kind: kind, Depth: 200, Width: 100, Web: 10, Flange: 20, Lip: 30, Bottom: Flange{Width: 50, Thickness: 20},
	}
}

func TestOutlinesHaveTheAreasOfTheirPlates(t *testing.T) {
	for kind, want := range map[Kind]float64{
		I:           2*100*20 + 160*10,
		Channel:     2*100*20 + 160*10,
		Z:           2*100*20 + 160*10,
		AsymmetricI: (100+50)*20 + 160*10,
		T:           100*20 + 180*10,
		Angle:       (200 + 90) * 10,
		LippedC:     (200 + 2*90 + 2*20) * 10,
		Box:         200*100 - 180*80,
		Flat:        200 * 100,
		Round:       math.Pi * 100 * 100,
		Pipe:        math.Pi * (100*100 - 90*90),
	} {
		shape, err := plain(kind).Fitted(1e-3)
		if got := shape.Outline().Area(); err != nil || math.Abs(got-want) > 1e-6 {
			t.Errorf("%s has %v, %v; want %v", kind, got, err, want)
		}
	}
}

func TestShearCentres(t *testing.T) {
	for kind, want := range map[Kind][2]float64{
		I:           {0, 0},
		T:           {0, 90},
		Angle:       {-45, -95},
		Channel:     {-45 - 95/(2+180*10/(3*95*20.0)), 0},
		AsymmetricI: {0, 90 - 180.0/9}, // The top flange is eight times as stiff.
		// The offset is b t (6 c h² + 3 b h² - 8 c³) / 12 I, with b 90, h 190 and c 25.
		LippedC: {-45 - 900*(6*25*190*190+3*90*190*190-8*25*25*25)/
			(120*(190*190*190/12.0+2*90*95*95+2*(25*25*25/12.0+25*82.5*82.5))), 0},
	} {
		if got := plain(kind).ShearCentre(); math.Hypot(got.X-want[0], got.Y-want[1]) > 1e-9 {
			t.Errorf("that of %s is %v, want %v", kind, got, want)
		}
	}
}

func TestFittingDropsOnlyWhatDoesNotFit(t *testing.T) {
	shape := plain(I)
	shape.RootRadius, shape.EdgeRadius = 12, 25
	if got, err := shape.Fitted(1e-3); err != nil || got.RootRadius != 12 || got.EdgeRadius != 20 {
		t.Errorf("a toe larger than the flange gives %+v, %v", got, err)
	}
	shape.RootRadius = 46
	if got, err := shape.Fitted(1e-3); err != nil || got.RootRadius != 0 {
		t.Errorf("a fillet wider than the outstand gives %+v, %v", got, err)
	}
}

func TestImpossibleShapesAreRefused(t *testing.T) {
	for _, shape := range []Shape{
		{Kind: I, Depth: 40, Width: 100, Web: 10, Flange: 20},
		{Kind: T, Depth: 200, Width: 100, Web: 10},
		{Kind: Box, Depth: 200, Width: 20, Web: 10},
		{Kind: Flat, Depth: math.Inf(1), Width: 10},
		{Kind: "STAR", Depth: 10, Width: 10, Web: 1},
	} {
		if _, err := shape.Fitted(1e-3); err == nil {
			t.Errorf("%+v is taken", shape)
		}
	}
}
