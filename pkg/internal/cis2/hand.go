package cis2

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostComparedCorners bounds the search for an outline's symmetry, which compares every two corners.
const mostComparedCorners = 500

// readMirrored tells whether a section, whose outline and cardinal point are read, is to be mirrored.
func (m *Model) readMirrored(in store.Instance, s *SectionProfile) bool {
	isMirrored, isKnown := in.Get("mirrored").ReadLogical()
	if !isKnown || len(s.unplaced) == 0 || in.Store.Failed() {
		return isMirrored
	}
	isSymmetric := m.isSymmetric(in, s.unplaced)
	if isSymmetric && !m.standsAside(s) {
		return isMirrored
	}
	if m.Assume(in, assume.MirrorFlag) == assume.Inverted {
		isMirrored = !isMirrored
	}
	if isMirrored && isSymmetric {
		return m.Assume(in, assume.MirrorSymmetric) == assume.Moves
	}
	return isMirrored
}

// standsAside tells whether a symmetric section is to one side of its member's axis.
func (m *Model) standsAside(s *SectionProfile) bool {
	if s.Cardinal == 0 {
		return math.Abs(s.unplaced.Bounds().Centre().X) > m.Fine.Tolerance
	}
	return isAtASide(s.Cardinal)
}

// isSymmetric tells whether an outline's left and right halves are alike.
func (m *Model) isSymmetric(in store.Instance, outline body.Section) bool {
	if shape := outline[0].Profile.Shape; len(outline) == 1 && shape != nil && !in.Is("section_profile_compound") {
		return shape.SymmetricAcross()
	}
	var corners []geom.Point
	for _, component := range outline {
		for _, corner := range slices.Concat(component.Profile.Region...) {
			corners = append(corners, component.Point(corner.Point))
		}
	}
	middle := outline.Bounds().Centre().X
	lacksImage := func(p geom.Point) bool {
		image := geom.P(2*middle-p.X, p.Y)
		return !slices.ContainsFunc(corners, func(q geom.Point) bool { return q.Sub(image).Length() < m.ShortestEdge() })
	}
	return len(corners) <= mostComparedCorners && !slices.ContainsFunc(corners, lacksImage)
}
