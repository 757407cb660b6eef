package physical

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Limits on an explicit shape, which shared and mapped items could otherwise multiply without end.
const (
	mostSolidItems   = 10_000
	mostSolidNesting = 512 // A chain of booleans is one level deeper for each cut.
)

// solidReader reads the items of one explicit shape.
type solidReader struct {
	shapes *shapeReader
	model  *cis2.Model
	store  *store.Store
	items  int // read so far
	depth  int
}

// explicitShape reads the solids of a shape representation.
func (s *shapeReader) explicitShape(representation store.Instance) body.Body {
	reader := solidReader{shapes: s, model: s.model, store: s.store}
	shape := reader.representation(representation)
	if len(shape.Pieces) == 0 || hasHalfSpace(shape.Pieces) {
		representation.Fail("it holds no bounded solid")
	}
	if s.store.Failed() {
		return body.Body{}
	}
	return shape
}

func hasHalfSpace(pieces []body.Piece) bool {
	return slices.ContainsFunc(pieces, body.Piece.IsHalfSpace)
}

// scaffolding holds what a representation lists only because its solids are made of it.
var scaffolding = []string{"placement", "point", "curve", "surface", "vector", "topological_representation_item"}

func (r *solidReader) representation(in store.Instance) (shape body.Body) {
	in.Peek("context_of_items").Use()
	for v := range in.Get("items").ReadItems() {
		if item := v.Peek(); item.Exists() && !slices.ContainsFunc(scaffolding, item.Is) {
			shape = r.united(item, shape, r.item(v.ReadInstance()))
		}
	}
	return shape
}

// item reads a solid, within the limits.
func (r *solidReader) item(in store.Instance) body.Body {
	r.items++
	if r.items > mostSolidItems || r.depth > mostSolidNesting {
		in.Fail("the solid contains itself, or has more than %d items", mostSolidItems)
	}
	if r.store.Failed() {
		return body.Body{}
	}
	r.depth++
	defer func() { r.depth-- }()

	switch {
	case in.Is("csg_solid"):
		return r.item(in.ReadRef("tree_root_expression"))
	case in.Is("boolean_result"):
		first := r.item(in.ReadRef("first_operand"))
		second := r.item(in.ReadRef("second_operand"))
		return r.boolean(in, first, second)
	case in.Is("mapped_item"):
		return r.mapped(in)
	case in.Is("manifold_solid_brep") && !in.Is("brep_with_voids"):
		return r.brep(in)
	}
	for _, primitive := range primitives {
		if in.Is(primitive.entity) {
			return body.Body{Pieces: []body.Piece{primitive.read(r, in)}}
		}
	}
	in.Fail("this kind of solid is not translated")
	return body.Body{}
}

func (r *solidReader) mapped(item store.Instance) body.Body {
	source := item.ReadRef("mapping_source")
	shape := r.representation(source.ReadRef("mapped_representation"))
	target := r.model.ReadAxes(item.ReadRef("mapping_target"))
	origin := r.model.ReadAxes(source.ReadRef("mapping_origin"))
	frame := target.Place(origin.Local(geom.World))
	return body.Body{Pieces: body.PlaceAll(shape.Pieces, frame), Cuts: body.PlaceAll(shape.Cuts, frame)}
}

func (r *solidReader) boolean(item store.Instance, first, second body.Body) body.Body {
	if r.store.Failed() {
		return first
	}
	switch item.Text("operator") {
	case "union":
		return r.united(item, first, second)
	case "difference":
		first.Cuts = append(first.Cuts, r.shapes.finished(item, second)...)
	case "intersection":
		first.Cuts = append(first.Cuts, r.outside(item, second, first.Pieces)...)
	default:
		item.Get("operator").Fail("union, intersection or difference")
	}
	return first
}

// outside returns cuts that take from some pieces all that is not in a shape.
func (r *solidReader) outside(item store.Instance, shape body.Body, pieces []body.Piece) []body.Piece {
	if len(shape.Pieces) == 1 && shape.Pieces[0].IsHalfSpace() {
		plane := shape.Pieces[0].Frame
		return append(shape.Cuts, body.HalfSpace(plane.Origin, plane.Z.Scale(-1)))
	}
	rest := body.Body{Pieces: pieces, Cuts: r.shapes.finished(item, shape)}
	return r.shapes.finished(item, rest)
}

// united keeps the two as separate pieces, less their overlap so that no steel counts twice.
func (r *solidReader) united(item store.Instance, first, second body.Body) body.Body {
	if len(first.Pieces) == 0 || r.store.Failed() {
		return second
	}
	pieces := r.shapes.finished(item, first)
	if !hasHalfSpace(pieces) && !hasHalfSpace(second.Pieces) {
		second.Cuts = append(second.Cuts, pieces...)
	}
	return body.Body{Pieces: append(pieces, r.shapes.finished(item, second)...)}
}

// finished returns a body as pieces that need no cuts.
func (s *shapeReader) finished(item store.Instance, shape body.Body) []body.Piece {
	if len(shape.Cuts) == 0 || s.store.Failed() {
		return shape.Pieces
	}
	if hasHalfSpace(shape.Pieces) {
		item.Fail("a half-space can only be taken from a solid")
		return nil
	}
	_, err := shape.Settle(s.model.Fine.Tolerance)
	if err == nil && len(shape.Cuts) > 0 {
		shape, err = shape.Finished(s.model.Fine)
	}
	if errors.Is(err, solid.ErrEmpty) {
		return nil
	}
	item.Check(err)
	return shape.Pieces
}
