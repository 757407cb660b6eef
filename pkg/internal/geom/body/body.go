// Package body describes the shape of a part as swept profiles less cuts, and works out its finished solids.
// It knows neither CIS/2 nor IFC.
package body

import (
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

const (
	// coarseSegments is how many chords stand for a circle in volumes and probes. So few are fast, and volumes are
	// corrected for the area that the chords lose.
	coarseSegments = 16
	// finerParts is how much finer than the tolerance a profile is divided into convex parts, which moves its corners.
	finerParts = 100
)

// Fineness says how solids are faceted.
type Fineness struct {
	Segments  int     // chords to a full circle
	Tolerance float64 // points closer than this are one
}

// Body is the shape of a part: its pieces, which do not overlap, less its cuts.
type Body struct {
	Pieces []Piece
	Cuts   []Piece
	stock  *solid.Solid
}

// Volume returns that of the pieces, before any cut.
func (b *Body) Volume() (volume float64) {
	for _, piece := range b.Pieces {
		volume += piece.Volume()
	}
	return volume
}

// Stock returns the uncut pieces, coarsely faceted, for probing.
func (b *Body) Stock(tolerance float64) (*solid.Solid, error) {
	if b.stock == nil {
		solids, err := allCells(b.Pieces, Fineness{coarseSegments, tolerance}, geom.NoBox)
		if err != nil {
			return nil, err
		}
		b.stock = solid.Union(solids...)
	}
	return b.stock, nil
}

// Settle drops the cuts that remove nothing, which confuse receivers, and returns the volume that is left.
func (b *Body) Settle(tolerance float64) (net float64, err error) {
	gross := b.Volume()
	defer func() { b.stock = nil }()
	if len(b.Cuts) == 0 {
		return gross, nil
	}
	stock, err := b.Stock(tolerance)
	if err != nil {
		return 0, err
	}
	cutters, err := allCells(b.Cuts, Fineness{coarseSegments, tolerance}, stock.Box)
	if err != nil {
		return 0, err
	}
	removed, err := stock.Removed(cutters, tolerance)
	if err != nil {
		return 0, err
	}
	const (
		thinnestChip = 0.01 // in tolerances, over one face of a cube of the body's volume
		leastLeft    = 1e-6 // the share of the body that may be left by rounding alone
	)
	faceted := stock.Volume()
	leastChip := thinnestChip * tolerance * math.Pow(faceted, 2.0/3)
	left := faceted
	net = gross
	var biting []Piece
	for n, cut := range b.Cuts {
		if removed[n] > leastChip {
			biting = append(biting, cut)
			left -= removed[n]
			net -= removed[n] * cut.chordLoss() * gross / faceted
		}
	}
	b.Cuts = biting
	if left < leastLeft*faceted || net <= 0 {
		return 0, solid.ErrEmpty
	}
	return net, nil
}

// OfMeshes returns a body of faceted pieces.
func OfMeshes(meshes []*solid.Mesh) (b Body) {
	for _, mesh := range meshes {
		b.Pieces = append(b.Pieces, Piece{Mesh: mesh})
	}
	return b
}

// Faceted tells whether some piece has no form but its mesh.
func (b *Body) Faceted() bool {
	return slices.ContainsFunc(b.Pieces, func(p Piece) bool { return p.Mesh != nil && p.Turn == nil })
}

// Unfinished returns the pieces as meshes, with the cuts still to be made.
func (b *Body) Unfinished(f Fineness) Body {
	unfinished := Body{Cuts: b.Cuts}
	for _, piece := range b.Pieces {
		unfinished.Pieces = append(unfinished.Pieces, Piece{Mesh: piece.Facets(f.Segments)})
	}
	return unfinished
}

// Finished returns the closed solids that are left after the cuts.
func (b *Body) Finished(f Fineness) (Body, error) {
	var finished []*solid.Mesh
	for _, piece := range b.Pieces {
		mesh := piece.Facets(f.Segments)
		meshes, err := b.finish(piece, mesh, f)
		if err != nil && !errors.Is(err, solid.ErrEmpty) {
			return Body{}, err
		}
		finished = append(finished, meshes...)
	}
	if len(finished) == 0 {
		return Body{}, solid.ErrEmpty
	}
	return OfMeshes(finished), nil
}

func (b *Body) finish(piece Piece, mesh *solid.Mesh, f Fineness) ([]*solid.Mesh, error) {
	if len(b.Cuts) == 0 && piece.Mesh == nil {
		return []*solid.Mesh{mesh}, nil
	}
	if len(b.Cuts) == 0 {
		return mesh.Merged(f.Tolerance)
	}
	stock, err := piece.cells(f, geom.NoBox)
	if err != nil {
		return nil, err
	}
	cutters, err := allCells(b.Cuts, f, stock.Box)
	if err != nil {
		return nil, err
	}
	return stock.Subtract(mesh, cutters, f.Tolerance)
}
