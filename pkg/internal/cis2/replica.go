package cis2

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/curve"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

func (r *curveReader) replica(in store.Instance) curve.Curve {
	operator := in.ReadRef("transformation")
	by := r.model.ReadSimilarity(operator)
	if operator.Is("cartesian_transformation_operator_2d") {
		return r.lifted(curve.Replica(r.inPlane(in.ReadRef("parent_curve")), by))
	}
	return curve.Replica(r.read(in.ReadRef("parent_curve")), by)
}

func (r *curveReader) offset(in store.Instance) curve.Curve {
	const mostOffsets = 2 // Each triples the work of finding a point, and loses five of its digits.
	if r.offsets == mostOffsets {
		in.Fail("offset curves lie more than %d deep", mostOffsets)
	}
	r.offsets++
	defer func() { r.offsets-- }()
	distance := in.Get("distance").ReadLength()
	if in.Is("offset_curve_2d") {
		return r.lifted(r.checkedOffset(in, r.inPlane(in.ReadRef("basis_curve")), distance, geom.Z))
	}
	up := ReadDirection(in.Get("ref_direction"), geom.Z)
	return r.checkedOffset(in, r.read(in.ReadRef("basis_curve")), distance, up)
}

func (r *curveReader) checkedOffset(in store.Instance, basis curve.Curve, distance float64, up geom.Vec) curve.Curve {
	offset, err := curve.Offset(basis, distance, up)
	in.Check(err)
	return offset
}

// onPlane reads a curve that is given in the parameters of a plane.
func (r *curveReader) onPlane(in store.Instance) curve.Curve {
	plane := r.model.ReadPlane(in.ReadRef("basis_surface"))
	definition := in.ReadRef("reference_to_curve")
	definition.Peek("context_of_items").Use()
	items := definition.ReadRefs("items")
	if len(items) != 1 || !items[0].Is("curve") {
		definition.Fail("it must hold just one curve")
		return nil
	}
	return curve.Replica(r.inPlane(items[0]), geom.Similarity{Axes: plane, Scale: 1})
}

// inPlane reads a curve whose points have two coordinates, and leaves it in the x-y plane.
func (r *curveReader) inPlane(in store.Instance) curve.Curve {
	outer, sawFlat := r.flat, r.sawFlat
	r.flat = geom.World
	c := r.read(in)
	r.flat, r.sawFlat = outer, sawFlat
	return c
}

// lifted moves a curve from the x-y plane to where two coordinates are taken.
func (r *curveReader) lifted(c curve.Curve) curve.Curve {
	r.sawFlat = true
	return curve.Replica(c, geom.Similarity{Axes: r.flat, Scale: 1})
}

// ReadSimilarity reads a cartesian_transformation_operator. As ISO 10303-42 has it, an unset second axis is the one
// nearer to y, even where that mirrors.
func (m *Model) ReadSimilarity(in store.Instance) geom.Similarity {
	origin, _ := readCoordinates(in.Get("local_origin"), store.Value.ReadLength)
	z := ReadDirection(in.Get("axis3"), geom.Z)
	y := ReadDirection(in.Get("axis2"), geom.Y)
	x := geom.X
	if in.Is("cartesian_transformation_operator_2d") {
		x = y.Cross(z)
	}
	axes, ok := geom.FrameZX(origin, z, ReadDirection(in.Get("axis1"), x))
	if !ok {
		if in.Get("axis1").IsSet() {
			in.Fail("its first and third axes are parallel")
		}
		axes = geom.FrameZ(origin, z)
	}
	const square = 1e-6 // radians, within which y favours neither hand
	keepsHand := in.Is("cartesian_transformation_operator_2d") && !in.Get("axis2").IsSet()
	if axes.Y.Dot(y) < -square && !keepsHand {
		axes.Y = axes.Y.Scale(-1)
	}
	const mostScale = 1e6 // from kilometres to millimetres
	scale := in.Get("scale").ReadNumberOr(1)
	if scale < 1/mostScale || scale > mostScale {
		in.Get("scale").Fail("from a millionth to a million")
		scale = 1
	}
	return geom.Similarity{Axes: axes, Scale: scale}
}
