// Package section knows the shapes of steel sections, and finds them by name.
package section

import (
	"errors"
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Kind is a family of sections.
type Kind string

// The kinds, as the catalogue and a user's table spell them.
const (
	I           Kind = "I"
	AsymmetricI Kind = "ASYMMETRIC_I"
	T           Kind = "T"
	Channel     Kind = "C"
	Angle       Kind = "L"
	Z           Kind = "Z"
	LippedC     Kind = "LIPPED_C"
	Box         Kind = "RHS"
	Pipe        Kind = "CHS"
	Flat        Kind = "FLAT"
	Round       Kind = "ROUND"
)

// Shape is a section's dimensions. Web is also the wall or leg thickness. For a hollow or folded section,
// RootRadius is the inner radius and EdgeRadius the outer. Slopes are tangents.
type Shape struct {
	Kind                      Kind
	Depth, Width, Web, Flange float64
	RootRadius, EdgeRadius    float64
	Slope, WebSlope           float64
	CrownRadius               float64 // rounds the top corners of a rail's head
	Lip                       float64
	// GaugeFromCentre says that a sloped flange's thickness is measured halfway between its tip and the section's
	// centre (an I) or back (a channel), as DIN does. Otherwise it is measured halfway along the outstand.
	GaugeFromCentre bool
	Bottom          Flange // of an asymmetric I
}

// Flange is one flange of an I.
type Flange struct{ Width, Thickness, RootRadius, EdgeRadius, Slope float64 }

// Sloped tells whether any face is tapered.
func (s Shape) Sloped() bool { return s.Slope != 0 || s.WebSlope != 0 || s.Bottom.Slope != 0 }

// Fitted returns the shape with only the radii and slopes that fit it, or an error if it cannot exist.
func (s Shape) Fitted(tolerance float64) (Shape, error) {
	if err := s.check(); err != nil {
		return s, err
	}
	var err error
	for _, simplify := range simplifications {
		simplify(&s)
		region, fits := s.outline()
		err = region.Check(tolerance)
		if err == nil && fits && s.radiiAllowed(tolerance) {
			return s, nil
		}
	}
	return s, errors.Join(errors.New("the section is too thin to draw"), err)
}

// simplifications give up one detail after another, the least first.
var simplifications = []func(*Shape){
	func(*Shape) {},
	func(s *Shape) { s.EdgeRadius = min(s.EdgeRadius, s.Flange) },
	func(s *Shape) { s.EdgeRadius = min(s.EdgeRadius, s.Flange/2) },
	func(s *Shape) { s.EdgeRadius, s.Bottom.EdgeRadius, s.CrownRadius = 0, 0, 0 },
	func(s *Shape) { s.RootRadius, s.Bottom.RootRadius = 0, 0 },
	func(s *Shape) { s.Slope, s.WebSlope, s.Bottom.Slope = 0, 0, 0 },
}

// The least radius, in tolerances. The points of a smaller arc could be taken for one.
const leastRadius = 20

// radiiAllowed applies IFC's rules, which ignore slopes.
func (s Shape) radiiAllowed(tolerance float64) bool {
	radii := []float64{s.RootRadius, s.EdgeRadius, s.Bottom.RootRadius, s.Bottom.EdgeRadius, s.CrownRadius}
	for _, radius := range radii {
		if radius != 0 && radius < leastRadius*tolerance {
			return false
		}
	}
	half := min(s.Width, s.Depth) / 2
	switch s.Kind {
	case I:
		return s.RootRadius <= min(s.Width-s.Web, s.Depth-2*s.Flange)/2
	case Box, LippedC:
		return s.EdgeRadius <= half && s.RootRadius <= half-s.Web
	case Flat:
		return s.EdgeRadius <= half
	}
	return true
}

// check tells why no steel can have these dimensions.
func (s Shape) check() error {
	var flanges, walls float64                  // what must fit in the depth and in the width
	sizes := []float64{s.Depth, s.Width, s.Web} // what must be positive
	switch s.Kind {
	case I, Channel, Z:
		flanges, walls = 2*s.Flange, s.Web
		sizes = append(sizes, s.Flange)
	case AsymmetricI:
		flanges, walls = s.Flange+s.Bottom.Thickness, s.Web
		sizes = append(sizes, s.Flange, s.Bottom.Thickness, s.Bottom.Width-s.Web)
	case T:
		flanges, walls = s.Flange, s.Web
		sizes = append(sizes, s.Flange)
	case Angle:
		flanges, walls = s.Web, s.Web
	case Box, Pipe, LippedC:
		flanges, walls = 2*max(s.Web, s.Lip), 2*s.Web
	case Flat, Round:
		sizes = sizes[:2]
	default:
		return fmt.Errorf("the shape %q is not known", s.Kind)
	}
	for _, size := range sizes {
		if !(size > 0) || math.IsInf(size, 0) {
			return errors.New("a dimension of the section is missing or not positive")
		}
	}
	if flanges >= s.Depth || walls >= s.Width {
		return fmt.Errorf("the section is impossible: its thicknesses do not fit in %.6g by %.6g", s.Depth, s.Width)
	}
	return nil
}

// ShearCentre is the point through which a load bends the section without twisting it. It is that of thin-wall
// theory, in the coordinates of Outline.
func (s Shape) ShearCentre() geom.Point {
	top, back := s.Depth/2-s.Flange/2, -s.Width/2+s.Web/2
	switch s.Kind {
	case T:
		return geom.P(0, top)
	case Angle:
		return geom.P(back, -s.Depth/2+s.Web/2)
	case Channel:
		// The width b and the height h are measured along the middle of the walls, as is the lip c below.
		b, h := s.Width-s.Web/2, s.Depth-s.Flange
		return geom.P(back-3*b*b*s.Flange/(6*b*s.Flange+h*s.Web), 0)
	case LippedC:
		b, h, c := s.Width-s.Web, s.Depth-s.Web, max(s.Lip-s.Web/2, 0)
		twist := 3*h*h*b + c*(6*h*h-8*c*c)
		inertia := h*h*h + 6*h*h*b + c*(8*c*c-12*h*c+6*h*h)
		return geom.P(back-b*twist/inertia, 0)
	case AsymmetricI:
		upper, lower := s.Flange*cube(s.Width), s.Bottom.Thickness*cube(s.Bottom.Width)
		return geom.P(0, (top*upper+(s.Bottom.Thickness-s.Depth)/2*lower)/(upper+lower))
	}
	return geom.Point{}
}

func cube(value float64) float64 { return value * value * value }
