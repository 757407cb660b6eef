package body

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// Component is a profile placed in a member's y-z plane.
type Component struct {
	Profile *Profile
	geom.Placement
}

// Section is the cross-section of a member.
type Section []Component

// Placed returns the section moved. A mirrored component is turned instead, if that gives the same outline.
func (s Section) Placed(p geom.Placement) Section {
	placed := make(Section, len(s))
	for n, c := range s {
		c.Placement = p.Place(c.Placement)
		if shape := c.Profile.Shape; shape != nil && c.Mirrors() && shape.SymmetricAcross() {
			c.X = c.X.Scale(-1)
		} else if shape != nil && c.Mirrors() && (shape.Kind == section.Channel || shape.Kind == section.LippedC) {
			c.Y = c.Y.Scale(-1)
		}
		placed[n] = c
	}
	return placed
}

// Region is the component's outline in the member's y-z plane.
func (c Component) Region() geom.Region { return c.Profile.Region.Placed(c.Placement) }

// Area returns the exact area of all the components.
func (s Section) Area() (area float64) {
	for _, c := range s {
		area += c.Profile.Region.Area()
	}
	return area
}

// Centroid returns the exact centre of the area.
func (s Section) Centroid() (centroid geom.Point) {
	for _, c := range s {
		centroid = centroid.Add(c.Point(c.Profile.Region.Centroid()).Scale(c.Profile.Region.Area()))
	}
	return centroid.Scale(1 / s.Area())
}

// Bounds returns the section's extent, with the member's y as X, and its z as Y.
func (s Section) Bounds() geom.Box {
	box := geom.NoBox
	for _, c := range s {
		own := c.Region()[0].Bounds()
		box = box.With(own.Min, own.Max)
	}
	return box
}

// frame returns the frame of the component's profile at the start of a member. If it mirrors, its z runs backward.
func (c Component) frame() geom.Frame {
	x, y := Across.Direction(c.X.Vec()), Across.Direction(c.Y.Vec())
	return geom.Frame{Origin: Across.Point(c.Origin.Vec()), X: x, Y: y, Z: x.Cross(y)}
}

// Straight sweeps the section along x. A mirrored component is swept from the far end back, as a steelworker
// would turn an angle end for end, since receivers ignore mirror operators.
func (s Section) Straight(length float64) []Piece {
	pieces := make([]Piece, len(s))
	for n, c := range s {
		pieces[n] = Piece{Profile: c.Profile, Frame: c.frame(), Depth: length}
		if c.Mirrors() {
			pieces[n].Frame.Origin.X = length
		}
	}
	return pieces
}
