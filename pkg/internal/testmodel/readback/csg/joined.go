package csg

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Joined is solids that touch but do not overlap.
type Joined []Solid

// Contains tells whether one of them has a point.
func (j Joined) Contains(point geom.Vec) bool {
	return slices.ContainsFunc(j, func(s Solid) bool { return s.Contains(point) })
}

// Volume returns the sum of theirs.
func (j Joined) Volume() (volume float64) {
	for _, s := range j {
		volume += s.Volume()
	}
	return volume
}

// Corners returns those of them all.
func (j Joined) Corners() (corners []geom.Vec) {
	for _, s := range j {
		corners = append(corners, s.Corners()...)
	}
	return corners
}

func (j Joined) cells() (cells []cell) {
	for _, s := range j {
		cells = append(cells, s.cells()...)
	}
	return cells
}
