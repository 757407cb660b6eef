package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// MostNesting bounds how deep things of one kind stand within one another.
const MostNesting = 64

// mostLegs bounds a curve, which composites could otherwise multiply without end.
const mostLegs = 100_000

const fullTurn = 2 * math.Pi

// ReadPath reads a curve made of lines and circular arcs. After a fault it is a unit line.
func (m *Model) ReadPath(in store.Instance) geom.Path {
	reader := curveReader{model: m}
	return reader.read(in)
}

// curveReader reads one curve, and those that it is made of.
type curveReader struct {
	model *Model
	spent int // curves and legs read so far
	depth int
}

// read reads a curve, within the limits.
func (r *curveReader) read(in store.Instance) (path geom.Path) {
	r.spent++
	if r.depth > MostNesting || r.spent > mostLegs {
		in.Fail("the curve contains itself, or has more than %d pieces", mostLegs)
	}
	if !in.Store.Failed() {
		r.depth++
		path = r.legs(in)
		r.depth--
	}
	if len(path) == 0 || r.spent > mostLegs {
		in.Fail("the curve has no pieces, or more than %d", mostLegs)
	}
	if in.Store.Failed() {
		return geom.Polyline(geom.Vec{}, geom.X)
	}
	return path
}

func (r *curveReader) legs(in store.Instance) geom.Path {
	m := r.model
	switch {
	case in.Is("polyline"):
		path := geom.Polyline(m.ReadPoints(in.Get("points"))...)
		r.spent += len(path)
		return path
	case in.Is("surface_curve"):
		return r.read(in.ReadRef("curve_3d"))
	case in.Is("composite_curve"):
		return r.composite(in)
	case in.Is("trimmed_curve"):
		return m.readTrimmed(in)
	case in.Is("line"):
		return geom.Polyline(m.readPointAt(in, 0), m.readPointAt(in, 1))
	case in.Is("circle"):
		axes := m.ReadAxes(in.ReadRef("position"))
		return geom.Arc(m.readPointAt(in, 0), axes.Origin, axes.Z, fullTurn)
	}
	in.Fail("only curves made of lines and circular arcs are translated")
	return nil
}

func (r *curveReader) composite(in store.Instance) (path geom.Path) {
	for _, segment := range in.ReadRefs("segments") {
		piece := r.read(segment.ReadRef("parent_curve"))
		if segment.Get("same_sense").ReadFalse() {
			piece = piece.Reversed()
		}
		path = append(path, piece...)
	}
	return path
}

func (m *Model) readTrimmed(in store.Instance) geom.Path {
	basis := in.ReadRef("basis_curve")
	from := m.readTrim(in.Get("trim_1"), basis)
	to := m.readTrim(in.Get("trim_2"), basis)
	switch {
	case basis.Is("line"):
		return geom.Polyline(from, to)
	case basis.Is("circle"):
		return m.readArc(in, basis, from, to)
	}
	in.Fail("only lines and circles can be trimmed")
	return nil
}

// readTrim returns an end of a trimmed curve. If it is given both as a point and as a parameter, the point counts.
func (m *Model) readTrim(trim store.Value, basis store.Instance) (point geom.Vec) {
	found := false
	for v := range trim.ReadItems() {
		if !v.Bare().IsNumber() {
			return m.ReadPoint(v)
		}
		point = m.readPointAt(basis, v.Bare().ReadNumber())
		found = true
	}
	if !found {
		trim.Fail("a point or a parameter")
	}
	return point
}

func (m *Model) readArc(trimmed, circle store.Instance, from, to geom.Vec) geom.Path {
	const mostOffCircle = 0.02 // of the radius, for exporters that write few digits

	axes := m.ReadAxes(circle.ReadRef("position"))
	radius := circle.Get("radius").ReadSize()
	if trimmed.Get("sense_agreement").ReadFalse() {
		axes.Y, axes.Z = axes.Y.Scale(-1), axes.Z.Scale(-1)
	}
	start, end := axes.LocalPoint(from), axes.LocalPoint(to)
	if max(math.Abs(start.Length()/radius-1), math.Abs(end.Length()/radius-1)) > mostOffCircle {
		trimmed.Fail("its ends are not on its circle")
		return nil
	}
	turn := math.Atan2(end.Y, end.X) - math.Atan2(start.Y, start.X)
	angle := math.Mod(turn+2*fullTurn, fullTurn)
	if from.Distance(to) < m.Fine.Tolerance {
		angle = fullTurn
	}
	path := geom.Arc(from, axes.Origin, axes.Z, angle)
	path[len(path)-1].To = to // where the next curve starts, whatever the rounding
	return path
}

// readPointAt returns the point of a curve at a parameter. The curve's own points must be plain coordinates, so
// that no point is defined by itself.
func (m *Model) readPointAt(curve store.Instance, parameter float64) geom.Vec {
	switch {
	case curve.Is("line"):
		return m.readPointOnLine(curve, parameter)
	case curve.Is("circle"):
		axes := m.ReadAxes(curve.ReadRef("position"))
		return axes.Point(geom.X.Turn(geom.Z, parameter).Scale(curve.Get("radius").ReadSize()))
	case curve.Is("polyline"):
		var points []geom.Vec
		for v := range curve.Get("points").ReadItems() {
			points = append(points, readCoordinates(v, store.Value.ReadLength))
		}
		if legs := len(points) - 1; legs > 0 && parameter >= 0 && parameter <= float64(legs) {
			leg := min(int(parameter), legs-1)
			return points[leg].Toward(points[leg+1], parameter-float64(leg))
		}
	}
	curve.Fail("it has no point at parameter %.6g that can be translated", parameter)
	return geom.Vec{}
}

func (m *Model) readPointOnLine(line store.Instance, parameter float64) geom.Vec {
	vector := line.ReadRef("dir")
	reach := vector.Get("magnitude").ReadLength() * parameter
	if math.Abs(reach) > store.FarthestMM*m.Units.MM() {
		line.Fail("a point on it lies beyond 10,000 km")
		reach = 0
	}
	start := readCoordinates(line.Get("pnt"), store.Value.ReadLength)
	return start.Add(ReadDirection(vector.Get("orientation"), geom.X).Scale(reach))
}
