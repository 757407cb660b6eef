package surface

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// patch returns the loop round a rectangle of parameters, anticlockwise.
func patch(s *Surface, u0, v0, u1, v1 float64) (loop []geom.Vec) {
	const steps = 10
	corners := geom.Rectangle(geom.P(u0, v0), geom.P(u1, v1))
	for n, corner := range corners {
		for step := range steps {
			loop = append(loop, s.At(corner.Add(corners.End(n).Sub(corner.Point).Scale(float64(step)/steps))))
		}
	}
	return loop
}

func reversed(loop []geom.Vec) []geom.Vec {
	slices.Reverse(loop)
	return loop
}

func TestFacetsHaveTheFacesAreaAndLookItsWay(t *testing.T) {
	frame := geom.FrameZ(geom.V(5, 6, 7), geom.V(1, 2, 3))
	cylinder, cone := Cone(frame, 30, 0), Cone(frame, 30, -0.75)
	sphere, torus := Sphere(frame, 30), Torus(frame, 40, 10)
	for name, c := range map[string]struct {
		surface *Surface
		loops   [][]geom.Vec
		sense   bool
		area    float64
	}{
		"a window across a seam": {cylinder,
			[][]geom.Vec{patch(cylinder, 2.5, 0, 4, 50), reversed(patch(cylinder, 3, 10, 3.5, 30))},
			true, 30 * (75 - 10)},
		"the inside of a cone": {cone, [][]geom.Vec{reversed(patch(cone, -1, 0, 0.5, 20))}, false, 1.5 * 22.5 * 25},
		"a patch of a sphere":  {sphere, [][]geom.Vec{patch(sphere, 0, 0, 1, math.Pi/6)}, true, 900 * 0.5},
		"a sphere less a patch": {sphere, [][]geom.Vec{reversed(patch(sphere, 0, 0, 1, math.Pi/6))}, true,
			900 * (4*math.Pi - 0.5)},
		"a saddle of a torus": {torus, [][]geom.Vec{patch(torus, 0, 5*math.Pi/6, 1, 7*math.Pi/6)}, true,
			10 * (40*math.Pi/3 - 10)},
	} {
		triangles, err := c.surface.Facets(c.loops, c.sense, 48, 1e-3)
		area := 0.0
		for _, triangle := range triangles {
			area += geom.Normal(triangle).Dot(c.surface.Normal(triangle[0].Toward(triangle[1], 0.5))) / 2
		}
		if !c.sense {
			area = -area
		}
		if err != nil || math.Abs(area/c.area-1) > 0.01 {
			t.Errorf("%s has area %v, want %v; %v", name, area, c.area, err)
		}
	}
}

func TestFacesThatAreNoPartOfTheirSurfaceFail(t *testing.T) {
	cylinder := Cone(geom.World, 30, 0)
	rim := geom.Arc(geom.V(30, 0, 0), geom.Vec{}, geom.Z, 2*math.Pi).Points(12, 1e-3)
	if _, err := cylinder.Facets([][]geom.Vec{rim}, true, 12, 1e-3); !errors.Is(err, errUnbounded) {
		t.Errorf("a cylinder with one end: %v", err)
	}
	if _, err := Cone(geom.World, 32, 0).Facets([][]geom.Vec{rim}, true, 12, 1e-3); !errors.Is(err, errOffSurface) {
		t.Errorf("an edge of another radius: %v", err)
	}
}
