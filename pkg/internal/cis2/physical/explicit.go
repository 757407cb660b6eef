package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostSolidItems bounds the work on one shape, whose solids may be used in each other again and again.
const mostSolidItems = 10_000

// solidReader reads one shape representation, with all that it is made of.
type solidReader struct {
	model *cis2.Model
	store *store.Store
	items int // how many it has read
	depth int
	// operands holds the indices of solids and shells that others are made of, and that so are no bodies of their own.
	operands map[int32]bool
}

func (s *shapeReader) newSolidReader() *solidReader {
	return &solidReader{model: s.model, store: s.store, operands: map[int32]bool{}}
}

// explicitShape reads the solids of a shape representation.
func (s *shapeReader) explicitShape(representation store.Instance) body.Body {
	shape := s.newSolidReader().representation(representation)
	if len(shape.Pieces) == 0 || slices.ContainsFunc(shape.Pieces, body.Piece.IsHalfSpace) {
		representation.Fail("it holds no bounded solid")
	}
	if s.store.Failed() {
		return body.Body{}
	}
	return shape
}

// explicitCutters reads a shape representation as pieces to cut with, which may be half-spaces.
func (s *shapeReader) explicitCutters(representation store.Instance) []body.Piece {
	r := s.newSolidReader()
	cutters := r.finished(representation, r.representation(representation))
	if len(cutters) == 0 {
		representation.Fail("it holds no solid")
	}
	if s.store.Failed() {
		return nil
	}
	return cutters
}

// notSolids are the items that a representation may list beside its solids, mostly to give them its units.
var notSolids = []string{
	"placement", "point", "curve", "surface", "vector", "cartesian_transformation_operator",
	"topological_representation_item", "geometric_set", "edge_based_wireframe_model", "shell_based_wireframe_model",
}

// representation unites the solids that a representation lists, but for those that others of them are made of.
func (r *solidReader) representation(in store.Instance) body.Body {
	in.Peek("context_of_items").Use()
	var solids, shells []store.Value
	for v := range in.Get("items").ReadItems() {
		if item := v.Peek(); item.Is("closed_shell") {
			shells = append(shells, v)
		} else if item.Exists() && !slices.ContainsFunc(notSolids, item.Is) {
			solids = append(solids, v)
		}
	}
	items := append(solids, shells...)
	bodies := make([]body.Body, len(items))
	for n, v := range items {
		if !r.operands[v.Peek().Index] {
			bodies[n] = r.solid(v.ReadInstance())
		}
	}
	for n, v := range items {
		if r.operands[v.Peek().Index] { // of a solid that is listed after it
			bodies[n] = body.Body{}
		}
	}
	return r.united(in, bodies...)
}

func (r *solidReader) solid(item store.Instance) (shape body.Body) {
	const deepest = 8 * cis2.MostNesting // A part's cuts may each be one more boolean around it.
	r.items++
	if r.depth > deepest {
		item.Fail("the solid contains itself, or has solids nested over %d deep", deepest)
	}
	if r.items > mostSolidItems {
		item.Fail("the solid has more than %d items", mostSolidItems)
	}
	r.depth++
	switch {
	case r.store.Failed():
	case item.Is("csg_solid"):
		shape = r.operand(item.ReadRef("tree_root_expression"))
	case item.Is("boolean_result"):
		shape = r.boolean(item)
	case item.Is("mapped_item"):
		shape = r.mapped(item)
	case item.Is("solid_replica"):
		shape = r.solid(item.ReadRef("parent_solid"))
		shape = shape.Image(r.model.ReadSimilarity(item.ReadRef("transformation")))
	default:
		shape = r.leaf(item)
	}
	r.depth--
	if r.store.Failed() {
		return body.Body{}
	}
	return shape
}

// leaf reads a solid that is not made of others.
func (r *solidReader) leaf(item store.Instance) (shape body.Body) {
	var err error
	switch {
	case item.Is("half_space_solid"):
		shape = r.halfSpace(item)
	case item.Is("swept_area_solid") || item.Is("swept_face_solid"):
		shape, err = r.swept(item)
	case item.Is("manifold_solid_brep"):
		shape, err = r.brep(item)
	case item.Is("closed_shell"):
		shape = r.enclosure(item, r.shell(item))
	case item.Is("shell_based_surface_model") || item.Is("face_based_surface_model"):
		shape = r.surfaceModel(item)
	default:
		shape, err = r.primitive(item)
	}
	item.Check(err)
	const facesPerItem = 50 // about so many take as long to make as one boolean
	for _, piece := range shape.Pieces {
		if piece.Mesh != nil {
			r.items += len(piece.Mesh.Faces) / facesPerItem
		}
	}
	return shape
}

func (r *solidReader) operand(item store.Instance) body.Body {
	r.operands[item.Index] = true
	return r.solid(item)
}

// mapped reads another representation, moved from its origin to a placement or by an operator.
func (r *solidReader) mapped(item store.Instance) body.Body {
	source, target := item.ReadRef("mapping_source"), item.ReadRef("mapping_target")
	outer := r.operands
	r.operands = map[int32]bool{}
	shape := r.representation(source.ReadRef("mapped_representation"))
	r.operands = outer
	fromOrigin := r.placement(source.ReadRef("mapping_origin")).Local(geom.World)
	if !target.Is("cartesian_transformation_operator") {
		return shape.Image(geom.Similarity{Axes: r.placement(target).Place(fromOrigin), Scale: 1})
	}
	shape = shape.Image(geom.Similarity{Axes: fromOrigin, Scale: 1})
	return shape.Image(r.model.ReadSimilarity(target))
}

func (r *solidReader) placement(in store.Instance) geom.Frame {
	if !in.Is("placement") {
		in.Fail("a mapping needs a placement here")
		return geom.World
	}
	return r.model.ReadAxes(in)
}

func bodyOf(piece body.Piece) body.Body { return body.Body{Pieces: []body.Piece{piece}} }
