package body

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// Moments are the second moments of a section's area about its centroid, with the member's y and z as axes.
type Moments struct {
	AboutY, AboutZ float64
	Product        float64 // the integral of y times z
}

// diagonal turns a plane's axes by an eighth of a turn.
var diagonal = geom.Placement{X: geom.P(1, -1).Unit(), Y: geom.P(1, 1).Unit()}

// Moments returns those of all the components together.
func (s Section) Moments() (sum Moments) {
	centroid := s.Centroid()
	for _, c := range s {
		region := c.Region()
		area, arm := region.Area(), region.Centroid().Sub(centroid)
		aboutY, aboutZ := region.SecondMoments()
		// The product is half of what the moments about the two diagonals differ by.
		aboutRising, aboutFalling := region.Placed(diagonal).SecondMoments()
		sum.AboutY += aboutY + area*arm.Y*arm.Y
		sum.AboutZ += aboutZ + area*arm.X*arm.X
		sum.Product += (aboutFalling-aboutRising)/2 + area*arm.X*arm.Y
	}
	return sum
}

// Torsion returns St Venant's torsion constant. Components twist each on its own, so joining them only adds to it.
func (s Section) Torsion() (sum float64) {
	for _, c := range s {
		if shape := c.Profile.Shape; shape != nil {
			sum += shape.Torsion()
		} else {
			sum += estimatedTorsion(c.Profile.Region)
		}
	}
	return sum
}

// compactDivisor is from St Venant's rule for solid sections. An ellipse has exactly four times pi squared.
const compactDivisor = 40

// estimatedTorsion takes an outline with holes as one tube with a wall of even thickness. It takes any other as the
// rectangle with its area and perimeter or, if it is too round for that, as a compact solid.
func estimatedTorsion(region geom.Region) float64 {
	area, perimeter := region.Area(), 0.0
	for _, loop := range region {
		perimeter += loop.Perimeter()
	}
	if len(region) > 1 {
		length := perimeter / 2
		wall := area / length
		enclosed := region[0].Area() - area/2 - math.Pi*wall*wall/4
		return section.TubeTorsion(enclosed, length, wall)
	}
	if side := perimeter / 4; side*side >= area {
		long := side + math.Sqrt(side*side-area)
		return section.Shape{Kind: section.Flat, Width: long, Depth: area / long}.Torsion()
	}
	aboutY, aboutZ := region.SecondMoments()
	return math.Pow(area, 4) / (compactDivisor * (aboutY + aboutZ))
}
