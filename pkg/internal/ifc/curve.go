package ifc

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// closingGap is the distance between a polyline's ends, in tolerances, below which it is meant to be closed.
const closingGap = 10

// polyline writes a line through points. A closed one ends on the instance that it starts with.
func (b *Builder) polyline(points []geom.Vec, dimensions uint8) ID {
	last := len(points) - 1
	isClosed := last > 1 && points[last].Distance(points[0]) < closingGap*b.tolerance
	if isClosed {
		points = points[:last]
	}
	if b.has.onlyIndexedCurves {
		return b.indexedLine(points, dimensions, isClosed)
	}
	ids := make([]ID, len(points), last+1)
	for n, p := range points {
		ids[n] = b.pointIn(dimensions, p)
	}
	if isClosed {
		ids = append(ids, ids[0])
	}
	return b.share("IfcPolyline", refs("Points", ids...))
}

func (b *Builder) indexedLine(points []geom.Vec, dimensions uint8, isClosed bool) ID {
	entity := "IfcCartesianPointList3D"
	if dimensions == 2 {
		entity = "IfcCartesianPointList2D"
	}
	list := b.share(entity, rawList("CoordList", points, func(out []byte, p geom.Vec) []byte {
		return appendTuple(out, []float64{p.X, p.Y, p.Z}[:dimensions], b.decimals)
	}))
	corners := make([]int, len(points))
	for n := range corners {
		corners[n] = n
	}
	segments := rawList("Segments", withLines(nil, append(corners, 0)), appendSegment)
	return b.share("IfcIndexedPolyCurve", ref("Points", list), segments.when(isClosed))
}

// closedCurve writes a loop. One without arcs is a polyline, since older readers know no indexed curve.
func (b *Builder) closedCurve(loop geom.Loop) ID {
	hasArcs := slices.ContainsFunc(loop, func(edge geom.Edge) bool { return edge.Bulge != 0 })
	if b.has.indexedCurves && hasArcs {
		return b.indexedCurve(loop)
	}
	return b.compositeCurve(loop)
}

// compositeCurve writes a loop as polylines and arcs, or as one polyline if it has no arc.
func (b *Builder) compositeCurve(loop geom.Loop) ID {
	var segments []ID
	straight := []geom.Vec{loop[0].Vec()} // the corners since the last arc
	for n, edge := range loop {
		end := loop.End(n).Vec()
		if edge.Bulge == 0 {
			straight = append(straight, end)
			continue
		}
		if len(straight) > 1 {
			segments = append(segments, b.curveSegment(b.polyline(straight, 2)))
		}
		segments = append(segments, b.curveSegment(b.arc(loop, n)))
		straight = []geom.Vec{end}
	}
	if len(segments) == 0 {
		return b.polyline(straight, 2)
	}
	if len(straight) > 1 {
		segments = append(segments, b.curveSegment(b.polyline(straight, 2)))
	}
	return b.share("IfcCompositeCurve", refs("Segments", segments...), boolean("SelfIntersect", false))
}

func (b *Builder) curveSegment(curve ID) ID {
	return b.share("IfcCompositeCurveSegment",
		label("Transition", "CONTINUOUS"),
		boolean("SameSense", true),
		ref("ParentCurve", curve))
}

// arc writes the nth edge of a loop, which must bulge.
func (b *Builder) arc(loop geom.Loop, n int) ID {
	centre, radius, angle := loop.Arc(n)
	circle := b.share("IfcCircle", ref("Position", b.axes2(centre)), length("Radius", radius))
	return b.trimmedCircle(circle, b.point2(loop[n].Point), b.point2(loop.End(n)), angle > 0)
}

func (b *Builder) trimmedCircle(circle, from, to ID, anticlockwise bool) ID {
	return b.share("IfcTrimmedCurve",
		ref("BasisCurve", circle),
		refs("Trim1", from),
		refs("Trim2", to),
		boolean("SenseAgreement", anticlockwise),
		label("MasterRepresentation", "CARTESIAN"))
}

// indexedSegment is a run of lines, or one arc, through some of a curve's points.
type indexedSegment struct {
	definedType string
	indices     []int
}

// indexedCurve writes a loop as a list of points, and segments through them.
func (b *Builder) indexedCurve(loop geom.Loop) ID {
	points, segments := indexLoop(loop)
	list := b.share("IfcCartesianPointList2D", rawList("CoordList", points, b.appendPoint2))
	return b.share("IfcIndexedPolyCurve",
		ref("Points", list),
		rawList("Segments", segments, appendSegment),
		boolean("SelfIntersect", false))
}

// indexLoop lists a loop's corners and the middles of its arcs. The last segment ends on the first point.
func indexLoop(loop geom.Loop) (points []geom.Point, segments []indexedSegment) {
	points = make([]geom.Point, 0, len(loop))
	var straight []int // the corners since the last arc
	for n, edge := range loop {
		start := len(points)
		points = append(points, edge.Point)
		straight = append(straight, start)
		if edge.Bulge == 0 {
			continue
		}
		points = append(points, loop.Middle(n))
		end := len(points)
		if n == len(loop)-1 {
			end = 0
		}
		segments = withLines(segments, straight)
		segments = append(segments, indexedSegment{"IfcArcIndex", []int{start, start + 1, end}})
		straight = nil
	}
	return points, withLines(segments, append(straight, 0))
}

// withLines appends the lines through corners, if there are any.
func withLines(segments []indexedSegment, corners []int) []indexedSegment {
	if len(corners) < 2 {
		return segments
	}
	return append(segments, indexedSegment{"IfcLineIndex", corners})
}

func appendSegment(out []byte, segment indexedSegment) []byte {
	out = openTyped(out, segment.definedType)
	out = appendIndices(out, segment.indices)
	return append(out, '}')
}

func (b *Builder) appendPoint2(out []byte, p geom.Point) []byte {
	return appendTuple(out, []float64{p.X, p.Y}, b.decimals)
}
