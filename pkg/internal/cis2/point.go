package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadPoint returns a required point.
func (m *Model) ReadPoint(v store.Value) geom.Vec { return m.point(v, 0) }

// ReadPoints returns a list of points.
func (m *Model) ReadPoints(v store.Value) (points []geom.Vec) {
	for item := range v.ReadItems() {
		points = append(points, m.ReadPoint(item))
	}
	return points
}

// ReadLayout is ReadPoints for points across a part or a joint, where one with two coordinates is (y, z).
func (m *Model) ReadLayout(owner store.Instance, v store.Value) (points []geom.Vec) {
	sawFlat := false
	for item := range v.ReadItems() {
		p := m.ReadPoint(item)
		if isFlat(item) {
			p = m.flatPlane().Point(p)
			sawFlat = true
		}
		points = append(points, p)
	}
	if sawFlat {
		m.Assume(owner, assume.FlatPoints)
	}
	return points
}

// flatPlane returns the plane across a part that points with two coordinates are in.
func (m *Model) flatPlane() geom.Frame {
	if m.Chosen.Of(assume.FlatPoints) == assume.ZY {
		return geom.Frame{X: geom.Z, Y: geom.Y, Z: geom.X.Scale(-1)}
	}
	return body.Across
}

// isFlat tells a point or a direction with two coordinates.
func isFlat(v store.Value) bool {
	count := 0
	for range v.Each() {
		count++
	}
	return count == 2
}

// readCoordinates returns a vector, and how many numbers it was given by.
func readCoordinates(v store.Value, read func(store.Value) float64) (_ geom.Vec, count int) {
	var xyz [3]float64
	for item := range v.Each() {
		xyz[count%len(xyz)] = read(item)
		count++
	}
	if !v.IsList() || count == 0 || count > len(xyz) {
		v.Fail("a list of up to three numbers")
	}
	return geom.V(xyz[0], xyz[1], xyz[2]), count
}

// ReadDirection returns a unit vector, or unset if there is none.
func ReadDirection(v store.Value, unset geom.Vec) geom.Vec {
	if !v.IsSet() {
		return unset
	}
	ratios, _ := readCoordinates(v, store.Value.ReadNumber)
	direction := ratios.Unit()
	if direction == (geom.Vec{}) {
		v.Fail("a direction, and has no length")
		return geom.Z
	}
	return direction
}

func (m *Model) point(v store.Value, depth int) (p geom.Vec) {
	if !v.IsRef() {
		p, _ = readCoordinates(v, store.Value.ReadLength)
		return p
	}
	in := v.ReadInstance()
	switch {
	case in.Is("point_on_curve"):
		r := m.newCurveReader(geom.World)
		basis := r.basis(in, "basis_curve")
		parameter, err := basis.Range().Admit(in.Get("point_parameter").ReadNumber())
		in.Check(err)
		p = basis.At(parameter)
	case in.Is("point_on_surface"):
		p = readPointOnPlane(m.ReadPlane(in.ReadRef("basis_surface")), in, "point_parameter_u", "point_parameter_v")
	case in.Is("point_replica") && depth < MostNesting:
		p = m.ReadSimilarity(in.ReadRef("transformation")).Point(m.point(in.Get("parent_pt"), depth+1))
	case in.Is("point_replica"):
		in.Fail("it is a replica of itself, or of too long a chain of points")
	default:
		in.Fail("this kind of point is not translated")
	}
	if !m.inReach(in, p) {
		return geom.Vec{}
	}
	return p
}

// inReach fails an instance unless a point of it is within the model's bounds.
func (m *Model) inReach(in store.Instance, p geom.Vec) bool {
	if length := p.Length(); math.IsNaN(length) || length > 2*store.FarthestMM*m.Units.MM() {
		in.Fail("a point on it lies beyond 10,000 km")
		return false
	}
	return true
}
