package cis2

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/curve"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// MostNesting bounds how deep things of one kind may lie within each other. It also ends a cycle.
const MostNesting = 64

// standIn is what a curve is after a fault. It keeps arithmetic finite.
var standIn = curve.Polyline([]geom.Vec{{}, geom.X}, 0)

// curveReader reads one curve, with all that it is made of.
type curveReader struct {
	model *Model
	flat  geom.Frame // two coordinates are taken in its x-y plane
	// angleUnit is the source's unit of angle, in radians. A composite's parameter counts its arcs in that unit.
	angleUnit float64

	sawFlat bool
	pieces  int
	depth   int
	offsets int // how many offset curves lie around the one being read
}

func (m *Model) newCurveReader(flat geom.Frame) curveReader {
	return curveReader{model: m, flat: flat, angleUnit: 1}
}

func (r *curveReader) read(in store.Instance) (c curve.Curve) {
	if r.depth > MostNesting {
		in.Fail("the curve contains itself, or has curves nested over %d deep", MostNesting)
	}
	piecesBefore := r.pieces
	r.depth++
	switch {
	case in.Store.Failed():
	case in.Is("polyline"):
		c = r.polyline(in)
	case in.Is("surface_curve"):
		c = r.read(in.ReadRef("curve_3d"))
	case in.Is("composite_curve"):
		c = r.composite(in)
	case in.Is("trimmed_curve"):
		c = r.trimmed(in)
	case in.Is("line"):
		c = r.line(in)
	case in.Is("conic"):
		c = r.conic(in)
	case in.Is("b_spline_curve"):
		c = r.spline(in)
	case in.Is("curve_replica"):
		c = r.replica(in)
	case in.Is("offset_curve_2d") || in.Is("offset_curve_3d"):
		c = r.offset(in)
	case in.Is("pcurve"):
		c = r.onPlane(in)
	default:
		in.Fail("this kind of curve is not translated")
	}
	r.depth--
	r.pieces = max(r.pieces, piecesBefore+1) // A curve that is made of no others is a piece itself.
	if r.pieces > curve.MostLegs {
		in.Fail("the curve has more than %d pieces", curve.MostLegs)
	}
	if in.Store.Failed() {
		return standIn
	}
	return c
}

// basis reads the curve in an attribute, for an instance that gives parameters of it.
func (r *curveReader) basis(holder store.Instance, attribute string) curve.Curve {
	outer := r.angleUnit
	r.angleUnit = holder.Get("angle_unit").ReadNumberOr(outer)
	if !(r.angleUnit > 0) {
		holder.Get("angle_unit").Fail("above zero")
	}
	basis := r.read(holder.ReadRef(attribute))
	r.angleUnit = outer
	return basis
}

func (r *curveReader) point(v store.Value) geom.Vec {
	p, count := readCoordinates(v, store.Value.ReadLength)
	if count == 2 {
		r.sawFlat = true
		return r.flat.Point(p)
	}
	return p
}

func (r *curveReader) points(v store.Value) (points []geom.Vec) {
	for item := range v.ReadItems() {
		points = append(points, r.point(item))
	}
	r.pieces += max(len(points)-1, 0)
	return points
}

func (r *curveReader) polyline(in store.Instance) curve.Curve {
	points := r.points(in.Get("points"))
	if len(points) < 2 {
		in.Fail("the curve has no pieces")
		return nil
	}
	return curve.Polyline(points, r.model.Fine.Tolerance)
}

func (r *curveReader) line(in store.Instance) curve.Curve {
	vector := in.ReadRef("dir")
	way := ReadDirection(vector.Get("orientation"), geom.X)
	if isFlat(vector.Get("orientation")) {
		way = r.flat.Direction(way)
	}
	return curve.Line{Origin: r.point(in.Get("pnt")), Step: way.Scale(vector.Get("magnitude").ReadLength())}
}

func (r *curveReader) conic(in store.Instance) curve.Curve {
	position := in.ReadRef("position")
	frame := r.model.ReadAxes(position)
	if position.Is("axis2_placement_2d") && isFlat(position.Get("location")) {
		r.sawFlat = true
		frame = r.flat.Place(frame)
	}
	size := func(name string) float64 { return in.Get(name).ReadSize() }
	switch {
	case in.Is("circle"):
		return curve.Circle{Frame: frame, Radius: size("radius")}
	case in.Is("ellipse"):
		return curve.Ellipse(frame, size("semi_axis_1"), size("semi_axis_2"))
	case in.Is("hyperbola"):
		return curve.Hyperbola(frame, size("semi_axis"), size("semi_imag_axis"))
	case in.Is("parabola"):
		focal := in.Get("focal_dist").ReadLength()
		if focal == 0 {
			in.Get("focal_dist").Fail("a length other than zero")
		}
		return curve.Parabola(frame, focal)
	}
	in.Fail("it does not say which conic it is")
	return nil
}

func (r *curveReader) composite(in store.Instance) curve.Curve {
	var segments []curve.Segment
	for _, segment := range in.ReadRefs("segments") {
		segments = append(segments, r.segment(segment))
	}
	if len(segments) == 0 {
		in.Fail("the curve has no pieces")
		return nil
	}
	composite, err := curve.Composite(segments, r.model.Fine.Tolerance)
	in.Check(err)
	return composite
}

func (r *curveReader) segment(in store.Instance) curve.Segment {
	parent := in.ReadRef("parent_curve")
	segment := curve.Segment{Curve: r.bounded(parent), Reversed: in.Get("same_sense").ReadFalse()}
	segment.Length = segment.Curve.Range().Length()
	if r.angleUnit != 1 && HasAngles(BaseCurve(parent)) {
		segment.Length /= r.angleUnit
	}
	if in.Is("reparametrised_composite_curve_segment") {
		segment.Length = in.Get("param_length").Bare().ReadNumber()
		if !(segment.Length > 0) {
			in.Get("param_length").Fail("above zero")
		}
	}
	return segment
}

// bounded reads a curve that needs ends. Exporters put a line there, and mean the length of its vector.
func (r *curveReader) bounded(in store.Instance) curve.Curve {
	c := r.read(in)
	if line, ok := c.(curve.Line); ok {
		return curve.Polyline([]geom.Vec{line.At(0), line.At(1)}, r.model.Fine.Tolerance)
	}
	return c
}

func (r *curveReader) trimmed(in store.Instance) curve.Curve {
	basis := r.basis(in, "basis_curve")
	start, end := r.end(in.Get("trim_1")), r.end(in.Get("trim_2"))
	forward := !in.Get("sense_agreement").ReadFalse()
	trimmed, err := curve.Trim(basis, start, end, forward, r.model.Fine.Tolerance)
	in.Check(err)
	return trimmed
}

// end reads a trim. Of a point and a parameter it takes the point.
func (r *curveReader) end(trim store.Value) (end curve.End) {
	found := false
	for v := range trim.ReadItems() {
		if !v.Bare().IsNumber() {
			return curve.End{Point: r.point(v), IsPoint: true}
		}
		end.Parameter = v.Bare().ReadNumber()
		found = true
	}
	if !found {
		trim.Fail("a point or a parameter")
	}
	return end
}

// BaseCurve returns the curve that another takes its parameters from, through any trims, offsets and replicas.
func BaseCurve(in store.Instance) store.Instance {
	for range MostNesting {
		base := in.GetAny("basis_curve", "curve_3d", "parent_curve").Peek()
		if in.Is("pcurve") {
			for item := range in.Peek("reference_to_curve").GetAny("items").Each() {
				base = item.Peek()
			}
		}
		if !base.Exists() {
			break
		}
		in = base
	}
	return in
}

// HasAngles tells whether a base curve's parameters are angles.
func HasAngles(base store.Instance) bool { return base.Is("circle") || base.Is("ellipse") }
