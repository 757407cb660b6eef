package body

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// ErrUnlike means that no taper leads from one section to the next.
var ErrUnlike = errors.New("its sections are of different kinds, so no taper joins them")

// Tapered joins sections, each in the y-z plane of its frame.
func Tapered(sections []Section, frames []geom.Frame, f Fineness) ([]Piece, error) {
	var pieces []Piece
	for k := range sections[0] {
		var rings [][][]geom.Vec
		for n, s := range sections {
			if len(s) != len(sections[0]) {
				return nil, ErrUnlike
			}
			square := geom.Station{In: frames[n].X, Out: frames[n].X}
			rings = append(rings, mitred(s[k].Region().Flatten(f.Segments), frames[n], square))
			if !alike(rings[0], rings[n]) {
				return nil, ErrUnlike
			}
			if n > 0 && !advances(rings[n-1], rings[n], frames[n].X, f.Tolerance) {
				return nil, errors.New("its sections are not in order along its axis")
			}
		}
		pieces = append(pieces, Piece{Mesh: solid.Loft(rings, f.Tolerance)})
	}
	return pieces, nil
}

// alike tells whether two sections have as many rings, and as many points in each.
func alike[P any](a, b [][]P) bool {
	return slices.EqualFunc(a, b, func(one, other []P) bool { return len(one) == len(other) })
}
