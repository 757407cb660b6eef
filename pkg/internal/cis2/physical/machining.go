package physical

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// machining tells the features' holes and cuts in a settled body from the rest. It returns nil if there are none.
func (c *cutter) machining(settled *body.Body) *steel.Machining {
	cuts := settled.Cuts
	if isPunched := settled.Pieces[0].Profile != c.stock.pieces[0].Profile; isPunched {
		cuts = slices.Concat(cuts, c.punched)
	}
	m := &steel.Machining{Blank: &body.Body{Pieces: c.stock.pieces}}
	piecesOf := make([][]body.Piece, len(c.made))
	for _, cut := range cuts {
		if cut.Source == 0 || cut.IsHalfSpace() {
			m.Blank.Cuts = append(m.Blank.Cuts, cut)
		} else {
			piecesOf[cut.Source-1] = append(piecesOf[cut.Source-1], cut)
		}
	}
	for n, pieces := range piecesOf {
		if len(pieces) == 0 {
			continue
		}
		located := c.made[n].located
		sizes := c.shapes.featureData(located)
		m.Openings = append(m.Openings, steel.Opening{
			Kind:   strings.TrimPrefix(sizes.Name, "CIS2_"),
			IsHole: located.Peek("descriptive_feature").Is("feature_volume_hole"),
			Sizes:  sizes,
			Pieces: pieces,
		})
	}
	if len(m.Openings) == 0 {
		return nil
	}
	return m
}
