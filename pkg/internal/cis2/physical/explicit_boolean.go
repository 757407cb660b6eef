package physical

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

func (r *solidReader) boolean(item store.Instance) body.Body {
	first := r.operand(item.ReadRef("first_operand"))
	second := r.operand(item.ReadRef("second_operand"))
	switch operator := item.Text("operator"); {
	case r.store.Failed():
	case operator == "union":
		return r.united(item, first, second)
	case operator == "difference":
		first.Cuts = append(first.Cuts, r.finished(item, second)...)
	case operator == "intersection":
		return r.common(item, first, second)
	default:
		item.Get("operator").Fail("union, intersection or difference")
	}
	return first
}

func isHalfSpace(shape body.Body) bool {
	return len(shape.Pieces) == 1 && shape.Pieces[0].IsHalfSpace()
}

// common returns what is in both bodies.
func (r *solidReader) common(item store.Instance, first, second body.Body) body.Body {
	if isHalfSpace(first) {
		first, second = second, first
	}
	if isHalfSpace(second) {
		first.Cuts = slices.Concat(first.Cuts, second.Cuts, []body.Piece{otherHalf(second.Pieces[0])})
		return first
	}
	// What is in both is the first less what is only in the first. That has facets, and would leave slivers of arcs.
	if slices.ContainsFunc(first.Pieces, body.Piece.HasArcs) {
		first = first.Unfinished(r.model.Fine)
	}
	onlyFirst := body.Body{Pieces: first.Pieces, Cuts: r.finished(item, second)}
	first.Cuts = append(first.Cuts, r.finished(item, onlyFirst)...)
	return first
}

func otherHalf(half body.Piece) body.Piece {
	return body.HalfSpace(half.Frame.Origin, half.Frame.Z.Scale(-1))
}

// united keeps bodies as separate pieces, each less what the earlier ones fill, so that no steel counts twice.
func (r *solidReader) united(item store.Instance, bodies ...body.Body) (all body.Body) {
	bodies = slices.DeleteFunc(bodies, func(b body.Body) bool { return len(b.Pieces) == 0 })
	if len(bodies) == 1 {
		return bodies[0]
	}
	var boxes []geom.Box // of each piece so far
	for _, next := range bodies {
		if !slices.ContainsFunc(next.Pieces, body.Piece.IsHalfSpace) {
			box := next.Bounds()
			for n := range boxes {
				if boxes[n].Meets(&box, 0) {
					next.Cuts = append(next.Cuts, all.Pieces[n])
				}
			}
		}
		for _, piece := range r.finished(item, next) {
			all.Pieces = append(all.Pieces, piece)
			boxes = append(boxes, piece.Bounds())
		}
	}
	return all
}

// finished returns a body as pieces that need no cuts.
func (r *solidReader) finished(item store.Instance, shape body.Body) []body.Piece {
	if len(shape.Cuts) == 0 || r.store.Failed() {
		return shape.Pieces
	}
	if slices.ContainsFunc(shape.Pieces, body.Piece.IsHalfSpace) {
		item.Fail("a half-space can only be taken from a solid")
		return nil
	}
	_, err := shape.Settle(r.model.Fine.Tolerance)
	if err == nil && len(shape.Cuts) > 0 {
		shape, err = shape.Finished(r.model.Fine)
	}
	if errors.Is(err, solid.ErrEmpty) {
		return nil
	}
	item.Check(err)
	return shape.Pieces
}

// halfSpace reads one side of a plane, or as much of that as lies in a box.
func (r *solidReader) halfSpace(item store.Instance) body.Body {
	plane := r.model.ReadPlane(item.ReadRef("base_surface"))
	if item.Get("agreement_flag").ReadTrue() { // The normal then points away from the material.
		plane.Z = plane.Z.Scale(-1)
	}
	half := body.HalfSpace(plane.Origin, plane.Z)
	if !item.Is("boxed_half_space") {
		return bodyOf(half)
	}
	box := item.ReadRef("enclosure")
	corner := geom.World.At(r.model.ReadPoint(box.Get("corner")))
	shape := bodyOf(block(corner, readSizes(box, "xlength", "ylength", "zlength")))
	shape.Cuts = []body.Piece{otherHalf(half)}
	return shape
}
