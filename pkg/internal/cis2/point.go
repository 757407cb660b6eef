package cis2

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadPoint returns a required point.
func (m *Model) ReadPoint(v store.Value) geom.Vec {
	if v.IsRef() {
		return m.readDerivedPoint(v.ReadInstance())
	}
	return readCoordinates(v, store.Value.ReadLength)
}

// ReadPoints returns a list of points.
func (m *Model) ReadPoints(v store.Value) (points []geom.Vec) {
	for item := range v.ReadItems() {
		points = append(points, m.ReadPoint(item))
	}
	return points
}

// readDerivedPoint reads a point that is given by other geometry. cis2-normalize has inlined the Cartesian ones.
func (m *Model) readDerivedPoint(in store.Instance) geom.Vec {
	switch {
	case in.Is("point_on_curve"):
		return m.readPointAt(in.ReadRef("basis_curve"), in.Get("point_parameter").ReadNumber())
	case in.Is("point_on_surface"):
		plane := m.ReadPlane(in.ReadRef("basis_surface"))
		return readPointOnPlane(plane, in, "point_parameter_u", "point_parameter_v")
	}
	in.Fail("this kind of point is not translated")
	return geom.Vec{}
}

func readCoordinates(v store.Value, read func(store.Value) float64) geom.Vec {
	var xyz [3]float64
	count := 0
	for item := range v.Each() {
		xyz[count%len(xyz)] = read(item)
		count++
	}
	if !v.IsList() || count == 0 || count > len(xyz) {
		v.Fail("a list of up to three numbers")
	}
	return geom.V(xyz[0], xyz[1], xyz[2])
}

// ReadDirection returns a unit vector, or unset if there is none.
func ReadDirection(v store.Value, unset geom.Vec) geom.Vec {
	if !v.IsSet() {
		return unset
	}
	direction := readCoordinates(v, store.Value.ReadNumber).Unit()
	if direction == (geom.Vec{}) {
		v.Fail("a direction, and has no length")
		return geom.Z
	}
	return direction
}
