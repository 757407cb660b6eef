package cis2

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Cardinal points 1 to 9 are three rows on the section's bounds, from the bottom left. The centroid and the shear
// centre are each followed by the four points in line with it: bottom, left, right and top.
const (
	centroidPoint    = 10
	shearCentrePoint = 15
	lastPoint        = 19
)

func readCardinalNumber(in store.Instance) int {
	number := in.Get("cardinal_point").ReadNumberOr(0)
	if number < 1 || number > lastPoint || number != math.Trunc(number) {
		in.Note(note.SectionDoubtful, "cardinal point %.6g is not one of 1 to 19; the centroid is used", number)
		return centroidPoint
	}
	return int(number)
}

// The rows and the columns of points 1 to 9 are counted from 0.
const (
	perRow     = 3
	middleLine = 1
	lastLine   = 2
)

// cardinalInEffect returns the cardinal point that places a section whose outline is read, or 0 if none does.
func (m *Model) cardinalInEffect(in store.Instance, s *SectionProfile) int {
	if len(s.unplaced) == 0 || in.Store.Failed() {
		return s.Cardinal
	}
	number := m.renumbered(in, s.Cardinal)
	isMoved := in.Is("section_profile_compound") && cardinalPoint(in, s.unplaced, number).Length() > m.Fine.Tolerance
	if isMoved && m.Assume(in, assume.CompoundCardinal) == assume.Ignored {
		return 0
	}
	return number
}

// renumbered returns the number that a file's cardinal point has in CIS/2's own table.
func (m *Model) renumbered(in store.Instance, number int) int {
	if number > centroidPoint && m.Assume(in, assume.CardinalHigh) == assume.Centroid {
		return centroidPoint
	}
	if number == 0 || number >= centroidPoint {
		return number
	}
	row, column := (number-1)/perRow, (number-1)%perRow
	if column != middleLine && m.Assume(in, assume.CardinalSides) == assume.Swapped {
		column = lastLine - column
	}
	if row != middleLine && m.Assume(in, assume.CardinalRows) == assume.Swapped {
		row = lastLine - row
	}
	return row*perRow + column + 1
}

// isAtASide tells a cardinal point on the left or the right of a section's bounds.
func isAtASide(number int) bool {
	return slices.Contains([]int{1, 3, 4, 6, 7, 9, 12, 13, 17, 18}, number)
}

// placeOnAxis moves the cardinal point to the origin, and then mirrors.
func (m *Model) placeOnAxis(in store.Instance, s *SectionProfile) {
	var at geom.Point
	if s.Cardinal > 0 {
		at = cardinalPoint(in, s.unplaced, s.Cardinal)
	}
	s.Placed = s.unplaced.Placed(geom.Shift(at.Scale(-1)))
	if s.Mirrored {
		s.Placed = s.Placed.Placed(mirror)
	}
	s.Bounds = s.Placed.Bounds()
}

// cardinalPoint returns where the point of a number is. Left is the member's +y, which is X here.
func cardinalPoint(in store.Instance, outline body.Section, number int) geom.Point {
	box := outline.Bounds()
	left, right := box.Max.X, box.Min.X
	bottom, top := box.Min.Y, box.Max.Y
	if number < centroidPoint {
		row, column := float64((number-1)/3), float64((number-1)%3)
		return geom.P(left-box.Size().X*column/2, bottom+box.Size().Y*row/2)
	}
	centre := outline.Centroid()
	if number >= shearCentrePoint {
		centre = shearCentre(in, outline)
	}
	inLine := [...]geom.Point{
		centre, geom.P(centre.X, bottom), geom.P(left, centre.Y), geom.P(right, centre.Y), geom.P(centre.X, top),
	}
	return inLine[(number-centroidPoint)%len(inLine)]
}

func shearCentre(in store.Instance, outline body.Section) geom.Point {
	if shape := outline[0].Profile.Shape; len(outline) == 1 && shape != nil {
		return outline[0].Point(shape.ShearCentre())
	}
	in.Note(note.SectionDoubtful, "the shear centre of a compound section is not worked out; its centroid is used")
	return outline.Centroid()
}
