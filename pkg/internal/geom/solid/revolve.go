package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Revolve turns an outer ring and its holes about the z axis, by an angle of up to a full turn, in so many steps.
// The rings' x is the distance from the axis, which may be zero, and their y is the height. The turn starts from x.
// A full turn of a hole is a cavity, and fails.
func Revolve(rings [][]geom.Point, angle float64, steps int, tolerance float64) ([]*Mesh, error) {
	sections := make([][][]geom.Vec, steps+1)
	for step := range sections {
		// Turning back from the far end makes the outer ring anticlockwise as Loft sees it.
		sin, cos := math.Sincos(angle * float64(steps-step) / float64(steps))
		plane := geom.Frame{X: geom.V(cos, sin, 0), Y: geom.Z}
		for _, ring := range rings {
			sections[step] = append(sections[step], lift(ring, plane, 0))
		}
	}
	return Loft(sections, tolerance).Welded(tolerance)
}

// Welded returns the solids of a mesh in which some edges have no length, as at the tip of a cone.
func (m *Mesh) Welded(tolerance float64) ([]*Mesh, error) {
	kept := &Mesh{Points: m.Points}
	same := func(a, b int) bool { return m.Points[a].Distance(m.Points[b]) <= tolerance }
	for _, face := range m.Faces {
		outer := slices.CompactFunc(slices.Clone(face[0]), same)
		if same(outer[0], outer[len(outer)-1]) {
			outer = outer[1:]
		}
		if len(outer) >= 3 {
			kept.Faces = append(kept.Faces, append(Face{outer}, face[1:]...))
		}
	}
	return kept.Merged(tolerance)
}
