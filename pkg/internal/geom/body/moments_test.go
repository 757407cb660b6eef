package body_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
)

func TestSectionsHaveTheirMoments(t *testing.T) {
	at := func(y, z float64, loops ...geom.Loop) body.Component {
		return body.Component{Profile: body.Outline(loops...), Placement: geom.Shift(geom.P(y, z))}
	}
	moments := func(y, z, yz float64) body.Moments { return body.Moments{AboutY: y, AboutZ: z, Product: yz} }
	bar := geom.Rectangle(geom.P(-1, -3), geom.P(1, 3))
	quarter := geom.Loop{{}, {Point: geom.P(3, 0), Bulge: math.Tan(math.Pi / 8)}, {Point: geom.P(0, 3)}}
	ofQuarter := 81 * (math.Pi/16 - 4/(9*math.Pi))
	ofTube := math.Pi / 4 * (625 - 256)
	for name, c := range map[string]struct {
		section body.Section
		want    body.Moments
	}{
		// Each bar has an area of 12, and is 2 and 5 from the centroid.
		"two bars": {body.Section{at(0, 0, bar), at(4, 10, bar)}, moments(2*(36+300), 2*(4+48), 2*120)},
		"quarter":  {body.Section{at(7, 1, quarter)}, moments(ofQuarter, ofQuarter, 81*(1.0/8-4/(9*math.Pi)))},
		"tube":     {body.Section{at(7, 1, geom.Circle(5), geom.Circle(4))}, moments(ofTube, ofTube, 0)},
	} {
		got := c.section.Moments()
		off := geom.V(got.AboutY-c.want.AboutY, got.AboutZ-c.want.AboutZ, got.Product-c.want.Product)
		if !(off.Length() < 1e-9) {
			t.Errorf("%s has %v, want %v", name, got, c.want)
		}
	}
}

func TestTorsionOfOutlinesIsNear(t *testing.T) {
	p := geom.P
	thinAngle := geom.Polygon(p(0, 0), p(100, 0), p(100, 2), p(2, 2), p(2, 80), p(0, 80))
	for name, c := range map[string]struct {
		profile *body.Profile
		want    float64
	}{
		"disc":       {body.Outline(geom.Circle(5)), math.Pi * 625 / 2},
		"tube":       {body.Outline(geom.Circle(5), geom.Circle(3)), math.Pi * (625 - 81) / 2},
		"thin angle": {body.Outline(thinAngle), 178 * 8 / 3.0},
	} {
		got := body.Section{{Profile: c.profile, Placement: geom.Unmoved}}.Torsion()
		if !(math.Abs(got/c.want-1) < 0.02) {
			t.Errorf("%s has %v, want about %v", name, got, c.want)
		}
	}
}
