package physical

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// cuttingPlane removes all that lies on one side of a plane.
func (c *cutter) cuttingPlane(f feature) {
	const allButRounding, half = 1 - 1e-6, 0.5

	plane := f.frame.Place(c.model.ReadPlane(f.described.ReadRef("plane_definition")))
	outward := c.removedSide(f, plane)
	uncut := c.uncut(f)
	if c.store.Failed() {
		return
	}
	beyond := solid.HalfSpace(geom.FrameZ(plane.Origin, outward), uncut.Box)
	removed, err := uncut.Removed([]*solid.Solid{beyond}, c.tolerance)
	if err != nil {
		f.described.Check(err)
		return
	}
	switch share := removed[0] / uncut.Volume(); {
	case share > allButRounding:
		f.described.Fail("it would remove the whole part")
	case share > half:
		f.located.Note(note.CutDoubtful,
			"a cutting plane removes most of its part; the exporter may mean the other side (--assume plane-side)")
	}
	c.add(f, halfSpaceNear(uncut.Box.Centre(), plane.Origin, outward))
}

// removedSide returns the direction from a cutting plane into what it removes.
func (c *cutter) removedSide(f feature, plane geom.Frame) geom.Vec {
	if c.model.Assume(f.located, assume.PlaneSide) == assume.Reversed {
		return plane.Z.Scale(-1)
	}
	return plane.Z
}

// halfSpaceNear returns a half-space with its origin as near to a point as it can be. Receivers misplace far ones.
func halfSpaceNear(near, onPlane, normal geom.Vec) body.Piece {
	normal = normal.Unit()
	distance := onPlane.Sub(near).Dot(normal)
	return body.HalfSpace(near.Add(normal.Scale(distance)), normal)
}
