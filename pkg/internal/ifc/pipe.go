package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
)

// sweptDisk writes a pipe along the whole of its path.
func (b *Builder) sweptDisk(pipe *body.Pipe) ID {
	directrix, radius := ref("Directrix", b.directrix(pipe.Path)), length("Radius", pipe.Radius)
	if pipe.InnerRadius == 0 {
		return b.add("IfcSweptDiskSolid", directrix, radius)
	}
	return b.add("IfcSweptDiskSolid", directrix, radius, length("InnerRadius", pipe.InnerRadius))
}

// directrix writes a path in space as a list of points, with segments through them if it has arcs.
func (b *Builder) directrix(path geom.Path) ID {
	points := []geom.Vec{path[0].From}
	var segments []indexedSegment
	for _, leg := range path {
		start := len(points) - 1
		if leg.Angle == 0 {
			points = append(points, leg.To)
			segments = withLines(segments, []int{start, start + 1})
			continue
		}
		middle, _ := leg.At(0.5)
		points = append(points, middle, leg.To)
		segments = append(segments, indexedSegment{"IfcArcIndex", []int{start, start + 1, start + 2}})
	}
	list := ref("Points", b.add("IfcCartesianPointList3D", rawList("CoordList", points, b.appendPoint)))
	if hasArcs := len(points) > len(path)+1; !hasArcs {
		return b.add("IfcIndexedPolyCurve", list)
	}
	return b.add("IfcIndexedPolyCurve", list, rawList("Segments", segments, appendSegment))
}
