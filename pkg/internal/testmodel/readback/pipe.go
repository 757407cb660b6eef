package readback

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback/csg"
)

// sweptDisk reads a disk that follows the whole of an indexed curve, with mitres between its lines.
func (v Value) sweptDisk(frame geom.Frame) csg.Solid {
	if v.Get("StartParam").Exists() || v.Get("EndParam").Exists() {
		v.fail("it follows only a part of its directrix")
	}
	circle := func(attribute string) []geom.Vec {
		return csg.Arc(geom.Vec{}, geom.X.Scale(v.size(attribute)), 2*math.Pi)[1:]
	}
	disk := csg.NewRegion(circle("Radius"))
	if v.Get("InnerRadius").Exists() {
		disk = csg.NewRegion(circle("Radius"), circle("InnerRadius"))
	}
	legs := v.Get("Directrix").legs(frame)
	var solids []csg.Solid
	for n, leg := range legs {
		if len(leg) == 3 {
			solids = append(solids, bend(disk, leg[0], leg[1], leg[2]))
			continue
		}
		way := leg[1].Sub(leg[0]).Unit()
		beyond := func(other int) geom.Vec { // the way of a neighbouring line; an arc goes straight on
			if other < 0 || other == len(legs) || len(legs[other]) == 3 {
				return way
			}
			return legs[other][1].Sub(legs[other][0]).Unit()
		}
		length := leg[0].Distance(leg[1])
		long := csg.Extrusion(disk, geom.FrameZ(leg[0].Sub(way.Scale(length)), way), geom.Z.Scale(3*length))
		started := csg.Clip(long, leg[0], way.Add(beyond(n-1)).Scale(-1))
		solids = append(solids, csg.Clip(started, leg[1], way.Add(beyond(n+1))))
	}
	return csg.Joined(solids)
}

// legs returns an indexed curve in space as lines of two points and arcs of three.
func (v Value) legs(frame geom.Frame) (legs [][]geom.Vec) {
	if !v.Is("IfcIndexedPolyCurve") {
		v.unknown("a directrix")
	}
	addLines := func(corners []geom.Vec) {
		for n := 1; n < len(corners); n++ {
			legs = append(legs, corners[n-1:n+1])
		}
	}
	listed := placeAll(frame, v.Get("Points.CoordList").Points())
	if !v.Get("Segments").Exists() {
		addLines(listed)
	}
	var joined []geom.Vec
	for _, segment := range v.List("Segments") {
		run := segment.pick(listed)
		joined = v.join(joined, run)
		if segment.TypeName() == "IfcArcIndex" {
			legs = append(legs, run)
		} else {
			addLines(run)
		}
	}
	return legs
}

// bend turns a disk along the arc through three points.
func bend(disk csg.Region, from, middle, to geom.Vec) csg.Solid {
	centre, normal := circleThrough(from, middle, to)
	start, end := from.Sub(centre), to.Sub(centre)
	angle := math.Mod(math.Atan2(start.Cross(end).Dot(normal), start.Dot(end))+2*math.Pi, 2*math.Pi)
	place := geom.Frame{Origin: from, X: start.Unit(), Y: normal, Z: start.Unit().Cross(normal)}
	return csg.Revolution(disk, place, csg.Axis{Point: geom.X.Scale(-start.Length()), Direction: geom.Y}, angle)
}
