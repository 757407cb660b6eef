package steel

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"

// Machining is a part's body as its stock and the openings that are made in it.
type Machining struct {
	Blank    *body.Body // the stock, less only its plane cuts and those that belong to its own shape
	Openings []Opening
	IsDone   bool // the type's Body is the finished part, and not the blank
}

// Opening is one hole or cut.
type Opening struct {
	Kind   string // such as "HoleCircular"
	IsHole bool   // its one piece is an extrusion with exactly its outline
	Sizes  Set
	Pieces []body.Piece // in the product's frame; they reach a little past the steel
}
