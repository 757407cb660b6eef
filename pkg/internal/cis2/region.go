package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// The least sizes that are drawn. Each is a few tolerances, so that welding close points does not change a shape.

// ShortestEdge is the length below which a path or an extrusion has none.
func (m *Model) ShortestEdge() float64 { return 10 * m.Fine.Tolerance }

// mergeDistance is the distance within which an outline's corners are one.
func (m *Model) mergeDistance() float64 { return 5 * m.Fine.Tolerance }

// leastGap is how near two sides of an outline may come.
func (m *Model) leastGap() float64 { return 2 * m.Fine.Tolerance }

// ReadRegion projects closed paths onto a frame's x-y plane, and checks them. The largest is the outer one.
func (m *Model) ReadRegion(in store.Instance, paths []geom.Path, plane geom.Frame) geom.Region {
	loops := make([]geom.Loop, len(paths))
	for n, path := range paths {
		loops[n] = path.Loop(plane, m.mergeDistance())
		if math.Abs(loops[n].Area()) > math.Abs(loops[0].Area()) {
			loops[0], loops[n] = loops[n], loops[0]
		}
	}
	return m.CheckRegion(in, geom.NewRegion(loops...))
}

// ReadThickened returns the area around a line of points, projected onto a frame's x-y plane.
func (m *Model) ReadThickened(in store.Instance, points []geom.Vec, plane geom.Frame, thickness float64) geom.Region {
	var line []geom.Point
	for _, point := range points {
		flat := plane.Flat(point)
		if len(line) == 0 || flat.Sub(line[len(line)-1]).Length() > m.mergeDistance() {
			line = append(line, flat)
		}
	}
	if len(line) < 2 {
		in.Fail("its centreline has no length across the part")
		return m.CheckRegion(in, nil)
	}
	region := geom.Thicken(line, thickness)
	for n, loop := range region {
		region[n] = loop.Cleaned(m.mergeDistance())
	}
	return m.CheckRegion(in, region)
}

// CheckRegion returns the region if it is sound, or mended if its flaws are small. After a fault it is a unit square,
// which keeps arithmetic finite.
func (m *Model) CheckRegion(in store.Instance, region geom.Region) geom.Region {
	if !in.Store.Failed() {
		exact := region.WithGrazes(m.leastGap())
		flaw := exact.Check(m.leastGap())
		if flaw == nil {
			return region
		}
		if mended, ok := exact.Mended(m.leastGap()); ok {
			in.Note(note.OutlineMended, "%v, and is mended", flaw)
			return mended
		}
		in.Check(flaw)
	}
	return geom.NewRegion(geom.Rectangle(geom.Point{}, geom.P(1, 1)))
}
