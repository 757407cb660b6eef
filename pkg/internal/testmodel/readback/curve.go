package readback

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback/csg"
)

// samePlace is the distance in mm within which two points are one. It allows for the rounding of written numbers.
const samePlace = 0.01

// loop reads a closed curve in the x-y plane.
func (v Value) loop() []geom.Vec {
	points := v.curve()
	last := len(points) - 1
	if points[0].Distance(points[last]) > samePlace {
		v.fail("it is not closed")
	}
	return points[:last]
}

// curve returns points along a curve, with both of its ends.
func (v Value) curve() []geom.Vec {
	switch v.Entity() {
	case "IfcPolyline":
		return v.Get("Points").Points()
	case "IfcIndexedPolyCurve":
		return v.indexedCurve()
	case "IfcCompositeCurve":
		return v.compositeCurve()
	case "IfcTrimmedCurve":
		return v.trimmedCircle()
	}
	v.unknown("a curve")
	return nil
}

// join appends a run of points that must start where those before it end.
func (v Value) join(points, run []geom.Vec) []geom.Vec {
	if len(points) == 0 {
		return run
	}
	if points[len(points)-1].Distance(run[0]) > samePlace {
		v.fail("it has a gap before %v", run[0])
	}
	return append(points, run[1:]...)
}

func (v Value) indexedCurve() []geom.Vec {
	listed := v.Get("Points.CoordList").Points()
	if !v.Get("Segments").Exists() {
		return listed
	}
	var points []geom.Vec
	for _, segment := range v.List("Segments") {
		run := segment.pick(listed)
		if segment.TypeName() == "IfcArcIndex" {
			run = arcThrough(run[0], run[1], run[2])
		}
		points = v.join(points, run)
	}
	return points
}

func (v Value) compositeCurve() []geom.Vec {
	var points []geom.Vec
	for _, segment := range v.List("Segments") {
		run := segment.Get("ParentCurve").curve()
		if !segment.Get("SameSense").True() {
			slices.Reverse(run)
		}
		points = v.join(points, run)
	}
	return points
}

func (v Value) trimmedCircle() []geom.Vec {
	circle := v.Get("BasisCurve")
	if !circle.Is("IfcCircle") {
		circle.unknown("the basis of a trimmed curve")
	}
	centre := circle.Get("Position").Frame().Origin
	from, to := v.Get("Trim1.0").Vec(), v.Get("Trim2.0").Vec()
	for _, end := range []geom.Vec{from, to} {
		if math.Abs(end.Distance(centre)-circle.Get("Radius").Number()) > samePlace {
			v.fail("its end %v is not on its circle", end)
		}
	}
	return arcAbout(centre, from, to, v.Get("SenseAgreement").True())
}

func arcThrough(from, middle, to geom.Vec) []geom.Vec {
	centre, normal := circleThrough(from, middle, to)
	return arcAbout(centre, from, to, normal.Z > 0)
}

// circleThrough returns the centre of three points, and the unit normal about which they run anticlockwise.
func circleThrough(from, middle, to geom.Vec) (centre, normal geom.Vec) {
	a, b := middle.Sub(from), to.Sub(from)
	normal = a.Cross(b)
	toCentre := b.Scale(a.Dot(a)).Sub(a.Scale(b.Dot(b))).Cross(normal).Scale(0.5 / normal.Dot(normal))
	return from.Add(toCentre), normal.Unit()
}

func arcAbout(centre, from, to geom.Vec, anticlockwise bool) []geom.Vec {
	start, end := from.Sub(centre), to.Sub(centre)
	angle := math.Atan2(start.Cross(end).Z, start.Dot(end))
	switch {
	case anticlockwise && angle <= 0:
		angle += 2 * math.Pi
	case !anticlockwise && angle >= 0:
		angle -= 2 * math.Pi
	}
	return csg.Arc(centre, from, angle)
}
