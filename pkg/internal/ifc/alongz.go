package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// A member of the model runs along its x, with its depth along z. Since IFC4, a member runs along the z of its
// placement, with its depth along y. So its placement is turned one way, and its shape is turned back.

// ownAxes returns the placement of a type's elements within their frames.
func (t *WrittenType) ownAxes() geom.Frame {
	if t.isAlongZ {
		return body.Across
	}
	return geom.World
}

// isStraightMember tells a type with sections whose axis runs from its origin along x.
func (b *Builder) isStraightMember(t *steel.Type) bool {
	if len(t.Makeup.Sections) == 0 || len(t.Axis) < 2 || t.Axis[0].Length() > b.tolerance {
		return false
	}
	for _, p := range t.Axis[1:] {
		if p.X <= 0 || geom.P(p.Y, p.Z).Length() > b.tolerance {
			return false
		}
	}
	return true
}

// Placement returns the frame of an element's placement, given that of its product.
func (t *WrittenType) Placement(product geom.Frame) geom.Frame {
	if !t.isAlongZ {
		return product
	}
	return product.Place(t.ownAxes())
}

func bodyWithin(axes geom.Frame, shape *body.Body) *body.Body {
	return &body.Body{Pieces: piecesWithin(axes, shape.Pieces), Cuts: piecesWithin(axes, shape.Cuts)}
}

// piecesWithin returns pieces in the coordinates of some axes.
func piecesWithin(axes geom.Frame, pieces []body.Piece) []body.Piece {
	if axes == geom.World {
		return pieces
	}
	back := axes.Local(geom.World)
	moved := make([]body.Piece, len(pieces))
	for n, p := range pieces {
		moved[n] = p.Placed(back)
		if p.Turn != nil { // Placed keeps only the facets of a revolution.
			turn := geom.Similarity{Axes: back, Scale: 1}.Leg(*p.Turn)
			moved[n].Turn = &turn
			moved[n].Profile = p.Profile
			moved[n].Frame = back.Place(p.Frame)
		}
	}
	return moved
}

func pointsWithin(axes geom.Frame, points []geom.Vec) []geom.Vec {
	moved := make([]geom.Vec, len(points))
	for n, p := range points {
		moved[n] = axes.LocalPoint(p)
	}
	return moved
}
