package ifc

import (
	"math"
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
)

// withQuarter returns a 30 by 20 outline with a quarter circle of radius 10 about (20, 10), begun at a corner.
func withQuarter(first int) geom.Loop {
	loop := geom.Polygon(geom.P(0, 0), geom.P(30, 0), geom.P(30, 10), geom.P(20, 20), geom.P(0, 20))
	loop[2].Bulge = math.Tan(math.Pi / 8)
	return slices.Concat(loop[first:], loop[:first])
}

func TestIndexedCurves(t *testing.T) {
	s := newSheet(t, IFC4)
	s.expect(s.b.closedCurve(withQuarter(0)),
		"Points.CoordList", "[[0 0] [30 0] [30 10] [27.071068 17.071068] [20 20] [0 20]]",
		"Segments.*", "IfcLineIndex([1 2 3]) IfcArcIndex([3 4 5]) IfcLineIndex([5 6 1])")
	s.expect(s.b.closedCurve(withQuarter(2)), "Segments.*", "IfcArcIndex([1 2 3]) IfcLineIndex([3 4 5 6 1])")
	s.expect(s.b.closedCurve(withQuarter(3)), "Segments.*", "IfcLineIndex([1 2 3 4 5]) IfcArcIndex([5 6 1])")
}

func TestCompositeCurves(t *testing.T) {
	s := newSheet(t, IFC2X3)
	s.expect(s.b.closedCurve(withQuarter(0)),
		"Segments.*.ParentCurve.type", "IfcPolyline IfcTrimmedCurve IfcPolyline",
		"Segments.0.ParentCurve.Points", "[[0 0] [30 0] [30 10]]",
		"Segments.1.ParentCurve.BasisCurve", "IfcCircle(Position=IfcAxis2Placement2D(Location=[20 10]) Radius=10)",
		"Segments.1.ParentCurve.Trim1", "[[30 10]]",
		"Segments.1.ParentCurve.Trim2", "[[20 20]]",
		"Segments.1.ParentCurve.SenseAgreement", "true",
		"Segments.2.ParentCurve.Points", "[[20 20] [0 20] [0 0]]")
	s.expect(s.b.closedCurve(withQuarter(2)), "Segments.*.ParentCurve.type", "IfcTrimmedCurve IfcPolyline")
	s.expect(s.b.closedCurve(withQuarter(3)), "Segments.*.ParentCurve.type", "IfcPolyline IfcTrimmedCurve")
	s.expect(s.b.closedCurve(withQuarter(0).Reversed()), "Segments.1.ParentCurve.SenseAgreement", "false")
	triangle := geom.Polygon(geom.P(1, 2), geom.P(7, 2), geom.P(1, 5))
	s.expect(s.b.closedCurve(triangle), "", "IfcPolyline(Points=[[1 2] [7 2] [1 5] [1 2]])")
}

func TestAPolylineThatNearlyClosesIsClosed(t *testing.T) {
	s := newSheet(t, IFC4)
	endingAt := func(x float64) ID { return s.b.polyline([]geom.Vec{{}, geom.V(5, 1, 0), geom.V(x, 0, 0)}, 2) }
	s.expect(endingAt(0.009), "Points.2", "[0 0]")
	s.expect(endingAt(0.011), "Points.2", "[0.011 0]")
	s.expect(s.b.polyline([]geom.Vec{{}, geom.V(0.009, 0, 0)}, 3), "Points.1", "[0.009 0 0]")
}

func TestAxesAreLeftOutOnlyIfBothAreTheWorlds(t *testing.T) {
	s := newSheet(t, IFC4)
	s.expect(s.b.axes(geom.World.At(geom.V(1, 2, 3))), "", "IfcAxis2Placement3D(Location=[1 2 3])")
	s.expect(s.b.axes(body.Across), "Axis", "[1 0 0]", "RefDirection", "[0 1 0]")
}

func TestTheReferenceViewHasIndexedLines(t *testing.T) {
	s := newSheet(t, IFC4, func(settings *Settings) { settings.ReferenceView = true })
	s.expect(s.b.polyline([]geom.Vec{{X: 1, Y: 2, Z: 3}, {Z: 7}}, 3),
		"Points.CoordList", "[[1 2 3] [0 0 7]]", "Segments", "")
	s.expect(s.b.closedCurve(geom.Polygon(geom.P(0, 0), geom.P(4, 0), geom.P(0, 3))),
		"Points.CoordList", "[[0 0] [4 0] [0 3]]", "Segments", "[IfcLineIndex([1 2 3 1])]")
}
